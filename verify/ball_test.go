package verify

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

// holds reports whether a contains (x + iy)/scale, in its own units.
func (a ball) holds(x, y, scale *big.Int) bool {
	r := mul(a.r, scale)
	return ball{sub(mul(a.x, scale), x), sub(mul(a.y, scale), y), r}.square().Cmp(mul(r, r)) <= 0
}

func TestBallsHoldTheExactResult(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	anyInt := func() *big.Int { return big.NewInt(int64(random.Uint64()) >> random.IntN(64)) }
	// A ball, and a point on its rim in the direction ±3 ± 4i.
	anyBall := func() (ball, ball) {
		fifth := new(big.Int).Abs(anyInt())
		a := ball{anyInt(), anyInt(), mul(fifth, small(5))}
		return a, ball{add(a.x, mul(fifth, small(6*random.IntN(2)-3))), add(a.y, mul(fifth, small(8*random.IntN(2)-4))), small(0)}
	}
	for range 20_000 {
		p := prec(random.UintN(70))
		a, z := anyBall()
		b, w := anyBall()
		if size := a.size(); mul(size, size).Cmp(a.square()) < 0 {
			t.Fatalf("size of %v", a)
		}
		if !p.times(a, b).holds(sub(mul(z.x, w.x), mul(z.y, w.y)), add(mul(z.x, w.y), mul(z.y, w.x)), p.up(small(1))) {
			t.Fatalf("%v times %v", a, b)
		}
		if d := add(b.r, small(1)); !a.scaled(small(7), d).holds(mul(z.x, small(7)), mul(z.y, small(7)), d) {
			t.Fatalf("%v scaled by 7/%v", a, d)
		}
		if a.square().Cmp(mul(small(4), mul(a.r, a.r))) > 0 && !p.inverse(a).holds((2*p).up(z.x), (2*p).up(z.conj().y), z.square()) {
			t.Fatalf("inverse of %v", a)
		}
	}
}

func TestOmegaHoldsKnownAngles(t *testing.T) {
	for p := prec(16); p < 400; p += 7 {
		one, zero := p.up(small(1)), small(0)
		right, before, flat := big.NewRat(90, 1), big.NewRat(8999, 100), big.NewRat(180, 1)
		if z := p.omega(right, right); !z.holds(zero, sub(zero, one), small(1)) || z.r.BitLen() > 16 {
			t.Errorf("at %d bits, 90° gives %v", p, z)
		}
		if z := p.omega(before, right); !z.holds(zero, sub(zero, one), small(1)) {
			t.Errorf("at %d bits, a cell that ends at 90° gives %v", p, z)
		}
		if z := p.omega(flat, flat); !z.holds(sub(zero, one), zero, small(1)) {
			t.Errorf("at %d bits, 180° gives %v", p, z)
		}
	}
}
