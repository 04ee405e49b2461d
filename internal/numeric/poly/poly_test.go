package poly

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func randomPoly(r *rand.Rand, degree int, size int64) Poly {
	c := make([]int64, degree+1)
	for k := range c {
		c[k] = r.Int64N(2*size+1) - size
	}
	c[degree] |= 1
	return New(c...)
}

// atRat evaluates exactly, and shares nothing with the code under test.
func atRat(p Poly, u *big.Rat) *big.Rat {
	sum := new(big.Rat)
	for k := len(p) - 1; k >= 0; k-- {
		sum.Add(sum.Mul(sum, u), new(big.Rat).SetInt(p[k]))
	}
	return sum
}

func TestArithmeticMatchesValues(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		a, b, u := randomPoly(r, r.IntN(8), 9), randomPoly(r, r.IntN(8), 9), big.NewRat(r.Int64N(99), 17)
		x, y := atRat(a, u), atRat(b, u)
		if atRat(a.Add(b), u).Cmp(new(big.Rat).Add(x, y)) != 0 || atRat(a.Sub(b), u).Cmp(new(big.Rat).Sub(x, y)) != 0 ||
			atRat(a.Mul(b), u).Cmp(new(big.Rat).Mul(x, y)) != 0 {
			t.Fatalf("sum, difference or product of %v and %v is wrong at u = %v", a, b, u)
		}
		if quotient, ok := a.Mul(b).Quo(b); !ok || !quotient.Equal(a) {
			t.Fatalf("(%v)(%v) divides to %v, %t", a, b, quotient, ok)
		}
		if _, ok := a.Mul(b).Add(New(1)).Quo(b); ok && b.Degree() > 0 {
			t.Fatalf("%v divides one more than its multiple", b)
		}
	}
}

func TestGCDFindsAPlantedFactor(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 300 {
		size := int64(1) << r.IntN(50)
		shared, a := randomPoly(r, r.IntN(10), size), randomPoly(r, r.IntN(10), size)
		b := a.Mul(randomPoly(r, r.IntN(4), size)).Add(New(r.Int64N(1<<40) + 1)) // so a and b share no root
		if got := GCD(a.Mul(shared), b.Mul(shared)); !got.Equal(shared.primitive()) {
			t.Fatalf("got %v, want %v", got, shared.primitive())
		}
	}
}

func TestReduce(t *testing.T) {
	for _, c := range [][4]Poly{
		{New(0, 2, -2), New(0, 0, -4, 0, 4), New(-1), New(0, 2, 2)},
		{nil, New(0, -6, 2), nil, New(1)},
	} {
		if num, den := Reduce(c[0], c[1]); !num.Equal(c[2]) || !den.Equal(c[3]) {
			t.Errorf("(%v)/(%v): got (%v)/(%v)", c[0], c[1], num, den)
		}
	}
}

func TestSineAndCosineObeyTheirRecurrence(t *testing.T) {
	for name, f := range map[string]func(int) Poly{"Sine": Sine, "Cosine": Cosine} {
		for m := 1; m < 100; m++ {
			if want := f(m).Sub(f(m - 1).Shift(1)); !f(m + 1).Equal(want) {
				t.Fatalf("%s(%d) = %v, want %v", name, m+1, f(m+1), want)
			}
		}
	}
}

func TestFormat(t *testing.T) {
	for _, c := range [][2]string{
		{New().String(), "0"},
		{New(-1, 1, 0, -12).String(), "-1 + q^2 - 12q^6"},
		{New(0, -1).Factored(Poly.LaTeX), "-q^{2}"},
		{New(0, 0, 1, -4).Factored(Poly.String), "q^4 (1 - 4q^2)"},
		{Decimal(big.NewInt(-5), 3), "-0.005"},
		{Decimal(big.NewInt(0), 0), "0"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
