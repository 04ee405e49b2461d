package ball

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func (a Real) holds(r *big.Rat) bool {
	lo, hi := a.Bounds()
	return lo.Cmp(r) <= 0 && r.Cmp(hi) <= 0
}

type exactComplex struct{ re, im *big.Rat }

func plus(a, b *big.Rat) *big.Rat    { return new(big.Rat).Add(a, b) }
func minus(a, b *big.Rat) *big.Rat   { return new(big.Rat).Sub(a, b) }
func product(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }

func (a exactComplex) times(b exactComplex) exactComplex {
	return exactComplex{minus(product(a.re, b.re), product(a.im, b.im)), plus(product(a.re, b.im), product(a.im, b.re))}
}

func units(n *big.Int, prec uint) *big.Rat {
	return new(big.Rat).SetFrac(n, new(big.Int).Lsh(one, prec))
}

func (z Complex) holds(p exactComplex) bool {
	x, y, r := minus(p.re, units(z.re, z.prec)), minus(p.im, units(z.im, z.prec)), units(z.rad, z.prec)
	return plus(product(x, x), product(y, y)).Cmp(product(r, r)) <= 0
}

// anyInt is tiny half of the time, where rounding matters most.
func anyInt(random *rand.Rand) *big.Int {
	if random.IntN(2) == 0 {
		return big.NewInt(random.Int64N(5) - 2)
	}
	n := big.NewInt(int64(random.Uint64()) >> random.IntN(64))
	return n.Lsh(n, random.UintN(40))
}

// anyReal returns a ball and one of its ends or its midpoint.
func anyReal(random *rand.Rand, prec uint) (Real, *big.Rat) {
	a := Real{anyInt(random), abs(anyInt(random)), prec}
	return a, units(add(a.mid, mul(a.rad, big.NewInt(random.Int64N(3)-1))), prec)
}

// anyComplex returns a disc and a point on its rim.
func anyComplex(random *rand.Rand, prec uint) (Complex, exactComplex) {
	z := Complex{anyInt(random), anyInt(random), abs(anyInt(random)), prec}
	m, n := random.Int64N(21)-10, 1+random.Int64N(10)
	rim := exactComplex{big.NewRat(m*m-n*n, m*m+n*n), big.NewRat(2*m*n, m*m+n*n)}.times(exactComplex{units(z.rad, prec), new(big.Rat)})
	return z, exactComplex{plus(rim.re, units(z.re, prec)), plus(rim.im, units(z.im, prec))}
}

func TestRealsHoldTheExactResult(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		prec, n := random.UintN(70), add(abs(anyInt(random)), one)
		a, x := anyReal(random, prec)
		b, y := anyReal(random, prec)
		least, most := x, y
		if x.Cmp(y) > 0 {
			least, most = y, x
		}
		checks := map[string]bool{
			"Add": a.Add(b).holds(plus(x, y)), "Sub": a.Sub(b).holds(minus(x, y)), "Mul": a.Mul(b).holds(product(x, y)),
			"Min": a.Min(b).holds(least), "Max": a.Max(b).holds(most), "WithPrec": a.WithPrec(random.UintN(90)).holds(x),
			"MulInt": a.MulInt(b.mid).holds(product(x, units(b.mid, 0))),
			"QuoInt": a.QuoInt(n).holds(new(big.Rat).Quo(x, units(n, 0))),
			"Rat":    Rat(product(x, big.NewRat(1, 3)), prec).holds(product(x, big.NewRat(1, 3))),
			"Sqrt":   a.Mul(a).Sqrt().holds(new(big.Rat).Abs(x)),
			"Sign":   a.Sign() == 0 || a.Sign() == x.Sign(),
		}
		if q, ok := a.Quo(b); ok {
			checks["Quo"] = q.holds(new(big.Rat).Quo(x, y))
		}
		for name, holds := range checks {
			if !holds {
				t.Fatalf("%s fails for %v and %v", name, a, b)
			}
		}
	}
}

func TestDiscsHoldTheExactResult(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 5000 {
		prec := random.UintN(70)
		z, p := anyComplex(random, prec)
		w, q := anyComplex(random, prec)
		for name, holds := range map[string]bool{
			"Add":      z.Add(w).holds(exactComplex{plus(p.re, q.re), plus(p.im, q.im)}),
			"Sub":      z.Sub(w).holds(exactComplex{minus(p.re, q.re), minus(p.im, q.im)}),
			"Mul":      z.Mul(w).holds(p.times(q)),
			"Pow":      z.Pow(3).holds(p.times(p).times(p)),
			"WithPrec": z.WithPrec(random.UintN(90)).holds(p),
			"parts":    Rect(z.Re(), z.Conj().Im().Neg()).holds(p),
		} {
			if !holds {
				t.Fatalf("%s fails for %v and %v", name, z, w)
			}
		}
	}
}

func TestPi(t *testing.T) {
	known, _ := new(big.Rat).SetString("3.14159265358979323846264338327950288419716939937510582097494459230781640628620899")
	for prec := range uint(240) {
		if pi := Pi(prec); !pi.holds(known) || !pi.Within(int(prec)-1) {
			t.Fatalf("π at %d bits is %v", prec, pi)
		}
	}
}

func TestCisHoldsRootsOfUnity(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 300 {
		prec, order := 30+random.UintN(900), 1+random.Int64N(50)
		degrees := big.NewRat(360*(random.Int64N(2*order+1)-order), order)
		z := Cis(degrees, prec)
		if !z.Re().Within(int(prec)-3) || !z.Pow(int(order)).holds(exactComplex{big.NewRat(1, 1), new(big.Rat)}) {
			t.Fatalf("cis %v° at %d bits is %v", degrees, prec, z)
		}
		if sine := Cis(big.NewRat(-30, 1), prec).Im(); !sine.holds(big.NewRat(-1, 2)) {
			t.Fatalf("sin -30° at %d bits is %v", prec, sine)
		}
	}
}

func TestLambda(t *testing.T) {
	for degrees, u := range map[int64]*big.Rat{60: big.NewRat(1, 1), 90: big.NewRat(1, 2), 120: big.NewRat(1, 3), 180: big.NewRat(1, 4)} {
		lambda := Lambda(big.NewRat(degrees, 1), 200)
		if got := lambda.Mul(lambda.Conj()).Re(); !got.holds(u) || !got.Within(190) || lambda.Im().Sign() > 0 {
			t.Errorf("at %d°, λ = %v", degrees, lambda.Float())
		}
	}
}
