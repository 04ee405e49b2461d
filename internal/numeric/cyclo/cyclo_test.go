package cyclo

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func times(a, b []int64) []int64 {
	product := make([]int64, len(a)+len(b)-1)
	for i, x := range a {
		for j, y := range b {
			product[i+j] += x * y
		}
	}
	return product
}

// cyclotomic divides x^n - 1 by the polynomials of all proper divisors of n.
func cyclotomic(n int) []int64 {
	rest := make([]int64, n+1)
	rest[0], rest[n] = -1, 1
	for d := 1; d < n; d++ {
		if n%d != 0 {
			continue
		}
		divisor := cyclotomic(d)
		quotient := make([]int64, len(rest)-len(divisor)+1)
		for k := len(quotient) - 1; k >= 0; k-- {
			quotient[k] = rest[k+len(divisor)-1]
			for m, c := range divisor {
				rest[k+m] -= quotient[k] * c
			}
		}
		rest = quotient
	}
	return rest
}

func wide(c []int64) (out []*big.Int) {
	for _, n := range c {
		out = append(out, big.NewInt(n))
	}
	return out
}

func TestExactlyTheMultiplesOfTheMinimalPolynomialVanish(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for order := 2; order <= 210; order++ {
		root := New(big.NewRat(360, int64(order)))
		factor := make([]int64, 1+random.IntN(40))
		for k := range factor {
			factor[k] = random.Int64N(19) - 9
		}
		multiple := times(cyclotomic(order), factor)
		off := slices.Clone(multiple)
		off[random.IntN(len(off))]++
		for _, c := range []struct {
			poly []int64
			want bool
		}{{multiple, true}, {off, false}, {cyclotomic(order / 2), false}} {
			if root.Vanishes(wide(c.poly)) != c.want || root.Vanishes64(slices.Clone(c.poly)) != c.want {
				t.Fatalf("order %d, %v: want %v", order, c.poly, c.want)
			}
		}
	}
}

func TestVanishesAtU(t *testing.T) {
	minimal := map[int64][]int64{60: {-1, 1}, 90: {-1, 2}, 120: {-1, 3}, 180: {-1, 4}, 72: {1, -5, 5}, 45: {1, -4, 2}, 30: {1, -4, 1}}
	for degrees := range minimal {
		for other, poly := range minimal {
			if got := New(big.NewRat(degrees, 1)).VanishesAtU(wide(times(poly, []int64{3, 0, 7}))); got != (degrees == other) {
				t.Errorf("the polynomial of %d° at %d°: %v", other, degrees, got)
			}
		}
	}
}

func TestHugeOrder(t *testing.T) {
	root := New(big.NewRat(90e15+1, 1e15))
	if root.Vanishes(wide([]int64{1, 0, 1})) || !root.Vanishes(wide([]int64{0, 0})) || root.IsReal(2) || !root.IsReal(0) {
		t.Error("an angle near 90° is taken for 90°")
	}
}
