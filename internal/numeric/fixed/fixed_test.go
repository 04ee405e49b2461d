package fixed

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
)

// units returns z in units of its last place.
func units(z Number) *big.Int {
	n := big.NewInt(int64(z[len(z)-1]))
	for k := len(z) - 2; k >= 0; k-- {
		n.Lsh(n, 64).Add(n, new(big.Int).SetUint64(z[k]))
	}
	return n
}

// randomNumber has edge cases for half of its words, and is at most 1/4 in size.
func randomNumber(random *rand.Rand, length int) Number {
	z := make(Number, length)
	for n := range z {
		z[n] = []uint64{0, 1 << 63, 1<<64 - 1, random.Uint64(), random.Uint64(), random.Uint64()}[random.IntN(6)]
	}
	z[length-1] = uint64(int64(z[length-1]) >> 1)
	return z
}

func TestArithmeticKeepsItsBounds(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		length := 2 + random.IntN(5)
		a, b, z := randomNumber(random, length), randomNumber(random, length), make(Number, length)
		x, y := units(a), units(b)
		if z.Add(a, b); units(z).Cmp(new(big.Int).Add(x, y)) != 0 {
			t.Fatalf("%x + %x = %x", a, b, z)
		}
		if z.Sub(a, b); units(z).Cmp(new(big.Int).Sub(x, y)) != 0 || a.Less(b) != (x.Cmp(y) < 0) {
			t.Fatalf("%x - %x = %x", a, b, z)
		}

		z.Mul(a, b)
		off, bound := units(z), big.NewInt(int64(2*length))
		off.Lsh(off, uint(64*length)).Sub(off, new(big.Int).Mul(x, y))
		if off.CmpAbs(bound.Lsh(bound, uint(64*length))) >= 0 {
			t.Fatalf("%x · %x = %x", a, b, z)
		}

		both := make([]uint64, 2*length)
		if MulTwo(both, slices.Concat(a, a), b); !slices.Equal(both, slices.Concat(z, z)) {
			t.Fatalf("%x · %x = %x, twice", a, b, both)
		}

		if !z.SetBall(ball.Int(x, 8), 64*length) || units(z).Cmp(x) != 0 {
			t.Fatalf("%x is read as %x", a, z)
		}
	}
}

func TestRoundSum(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	const margin = 1 << 40
	for range 20_000 {
		length := 2 + random.IntN(5)
		a, b := randomNumber(random, length), randomNumber(random, length)
		sum := new(big.Int).Add(units(a), units(b))
		low, high := ball.Dyadic(sum, sum, 64).Sub(ball.Rat(big.NewRat(1, 1<<24), 64)), ball.Dyadic(sum, sum, 64)
		high = high.Add(ball.Rat(big.NewRat(1, 1<<24), 64))
		want, isClear := high.Round(), low.Round().Cmp(high.Round()) == 0

		got := new(big.Int)
		if ok := RoundSum(got, a, b, margin); ok != isClear || ok && got.Cmp(want) != 0 {
			t.Fatalf("%x + %x is rounded to %v, %v; want %v, %v", a, b, got, ok, want, isClear)
		}
		if word, ok := RoundSum64(a, b, margin); ok != isClear || ok && want.IsInt64() && word != want.Int64() {
			t.Fatalf("%x + %x is rounded to the word %v, %v; want %v, %v", a, b, word, ok, want, isClear)
		}
	}
}
