package position

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestDoubleArithmeticKeepsItsBound(t *testing.T) {
	exact := func(a double) *big.Rat {
		return new(big.Rat).Add(new(big.Rat).SetFloat64(a.hi), new(big.Rat).SetFloat64(a.lo))
	}
	check := func(name string, got double, want *big.Rat, size float64) {
		if off, _ := want.Sub(want, exact(got)).Float64(); math.Abs(off) > 0x1p-102*math.Abs(size) {
			t.Fatalf("%s is off by %g of %g", name, off, size)
		}
	}
	random := rand.New(rand.NewPCG(3, 4))
	near := func(hi float64) double { return balanced(hi, hi*0x1p-53*random.NormFloat64()) }
	for n := range 2000 {
		a, b := near(random.NormFloat64()), near(math.Ldexp(random.NormFloat64(), random.IntN(60)))
		if n%2 == 0 {
			b = near(-a.hi) // the sum cancels
		}
		check("a sum", a.add(b), new(big.Rat).Add(exact(a), exact(b)), math.Abs(a.hi)+math.Abs(b.hi))
		check("a product", a.mul(b), new(big.Rat).Mul(exact(a), exact(b)), a.hi*b.hi)
		check("an inverse", a.inverse(), new(big.Rat).Inv(exact(a)), 1/a.hi)
	}
}

func TestCarryAgreesWithItsPlainTwin(t *testing.T) {
	check := func(tuned *points, count int, r *route) {
		t.Helper()
		plain := *tuned
		carry(tuned, count, r)
		carryPlain(&plain, count, r)
		if !slices.Equal(tuned.x[:count], plain.x[:count]) || !slices.Equal(tuned.y[:count], plain.y[:count]) {
			t.Errorf("the twins differ on %d points and %d digits", count, r.digits)
		}
	}
	random := rand.New(rand.NewPCG(5, 6))
	var p points
	for _, count := range []int{0, 1, 8, 13, 2 * MostRows} {
		for n := range count {
			p.along[n], p.words[n] = random.Float64(), random.Uint64()
		}
		r := route{scale: complex(2e14, -1e14), width: 0.5} // the last bits show
		for n := range r.heights {
			r.heights[n] = random.Float64() - 0.5
		}
		for r.digits = range maxSweepLevel + 1 {
			check(&p, count, &r)
		}
	}

	ties := p.along[:0]
	for _, whole := range []float64{0, 1, 2, 1e12, 0x1p50} {
		ties = append(ties, whole, whole+0.5, math.Nextafter(whole+0.5, 0), math.Nextafter(whole+0.5, math.Inf(1)))
	}
	check(&p, len(ties), &route{scale: 1 - 1i})
}
