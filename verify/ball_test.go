package verify

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// A point is an exact complex number, in units.
type point struct{ x, y *big.Rat }

func rat(n *big.Int) *big.Rat     { return new(big.Rat).SetInt(n) }
func less(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }

func (z point) norm() *big.Rat          { return sum(product(z.x, z.x), product(z.y, z.y)) }
func (z point) conj() point             { return point{z.x, new(big.Rat).Neg(z.y)} }
func (z point) scaled(c *big.Rat) point { return point{product(z.x, c), product(z.y, c)} }

func (z point) times(w point) point {
	return point{less(product(z.x, w.x), product(z.y, w.y)), sum(product(z.x, w.y), product(z.y, w.x))}
}

func (z *ball) holds(w point) bool {
	offset := point{less(rat(&z.x), w.x), less(rat(&z.y), w.y)}
	return offset.norm().Cmp(product(rat(&z.r), rat(&z.r))) <= 0
}

// randomBall returns a ball, and a point on its rim in a direction ±3 ± 4i.
func randomBall(random *rand.Rand) (*ball, point) {
	z := new(ball)
	for _, n := range []*big.Int{&z.x, &z.y, &z.r} {
		n.SetInt64(int64(random.Uint64()) >> random.IntN(64))
	}
	z.r.Abs(&z.r)
	dx := product(rat(&z.r), big.NewRat(6*random.Int64N(2)-3, 5))
	dy := product(rat(&z.r), big.NewRat(8*random.Int64N(2)-4, 5))
	return z, point{sum(rat(&z.x), dx), sum(rat(&z.y), dy)}
}

func TestBallsHoldTheExactResult(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range longtest.Pick(2_000, 10_000) {
		p := newArithmetic(random.IntN(70), sizes(random.IntN(2)))
		one := rat(&p.one.x)
		a, z := randomBall(random)
		b, w := randomBall(random)

		ab := new(ball).set(a)
		if !p.mul(ab, ab, b).holds(z.times(w).scaled(new(big.Rat).Inv(one))) {
			t.Fatalf("%v times %v", a, b)
		}
		d := new(big.Int).Add(&b.r, whole(1))
		if !p.scale(new(ball), a, whole(7), d).holds(z.scaled(new(big.Rat).SetFrac(whole(7), d))) {
			t.Fatalf("%v scaled by 7/%v", a, d)
		}
		inverse, ok := p.inverse(a)
		if ok && !inverse.holds(z.conj().scaled(new(big.Rat).Quo(product(one, one), z.norm()))) {
			t.Fatalf("inverse of %v", a)
		}
	}
}

func TestCoarseProductsHoldTheExactResult(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	enlarged := func() (*ball, point) {
		z, _ := randomBall(random)
		for _, n := range []*big.Int{&z.x, &z.y, &z.r} {
			n.Lsh(n, 300+random.UintN(300)).Add(n, big.NewInt(random.Int64N(2)))
		}
		return z, point{sum(rat(&z.x), rat(&z.r)), rat(&z.y)}
	}
	for range longtest.Pick(300, 3000) {
		p := newArithmetic(300+random.IntN(400), roughSizes)
		a, z := enlarged()
		b, w := enlarged()
		if !p.mul(new(ball), a, b).holds(z.times(w).scaled(new(big.Rat).Inv(rat(&p.one.x)))) {
			t.Fatalf("%v times %v, at %d bits", a, b, p.precision)
		}
	}
}

func TestTightSizesFollowThePageAndRoughOnesAreNoLess(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	tight, rough := newArithmetic(64, tightSizes), newArithmetic(64, roughSizes)
	for range 20_000 {
		a, _ := randomBall(random)
		a.x.Lsh(&a.x, random.UintN(2)*200)
		want := new(big.Int).Sqrt(point{rat(&a.x), rat(&a.y)}.norm().Num())
		want.Add(want, whole(1))
		if got := tight.size(a); got.Cmp(want) != 0 {
			t.Fatalf("the tight size of %v is %v, want %v", a, got, want)
		}
		if got := rough.size(a); got.Cmp(want) < 0 {
			t.Fatalf("the rough size of %v is %v, below %v", a, got, want)
		}
	}
}

func TestOmegaHoldsKnownAngles(t *testing.T) {
	for precision := 16; precision < 400; precision += 7 {
		p := newArithmetic(precision, sizes(precision%2))
		pi, err := p.pi(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		zero, minusOne := new(big.Rat), new(big.Rat).Neg(rat(&p.one.x))
		for _, c := range []struct {
			lo, hi *big.Rat
			want   point
		}{
			{degrees(90), degrees(90), point{zero, minusOne}},
			{big.NewRat(8999, 100), degrees(90), point{zero, minusOne}},
			{degrees(180), degrees(180), point{minusOne, zero}},
		} {
			z, err := p.omega(t.Context(), pi, c.lo, c.hi)
			if err != nil || !z.holds(c.want) {
				t.Fatalf("at %d bits, %v to %v gives %v, %v", precision, c.lo, c.hi, z, err)
			}
			if c.lo.Cmp(c.hi) == 0 && z.r.BitLen() > 16 {
				t.Errorf("at %d bits, %v has the radius %v", precision, c.lo, &z.r)
			}
		}
	}
}
