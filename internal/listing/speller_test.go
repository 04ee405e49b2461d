package listing

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

// testNumbers has runs of numbers that are alike, as lists do, and then a mix.
func testNumbers() []int64 {
	random := rand.New(rand.NewPCG(1, 2))
	numbers := []int64{math.MaxInt64, -math.MaxInt64}
	for digits := range 19 {
		power := int64(tenTo(digits))
		numbers = append(numbers, power-1, power-1, 1-power, power-1, power, -power, power, power+1)
		for range 30 {
			// Multiples of 10^4 and 10^8, and their neighbours, are the hardest to divide.
			n, unit := random.Int64N(9*power)+power, int64(tenTo(4*random.IntN(3)))
			numbers = append(numbers, (n/unit*unit-random.Int64N(2))*(1-2*random.Int64N(2)))
		}
	}
	mix := slices.Clone(numbers)
	random.Shuffle(len(mix), func(i, j int) { mix[i], mix[j] = mix[j], mix[i] })
	return append(numbers, mix...)
}

func textOf(n *Numeral) string { return string(n.Text()[:n.Len()]) }

func TestUnitsAreSpelledAsByAppendUnits(t *testing.T) {
	numbers := testNumbers()
	numerals := make([]Numeral, len(numbers))
	for _, places := range []int{-9000, -95, -3, 0, 1, 7, 8, 9, 11, 12, 13, 14, 15, 16, 17, 18} {
		NewSpeller(places).units(numerals, numbers)
		for k, n := range numbers {
			if got, want := textOf(&numerals[k]), string(AppendUnits(nil, big.NewInt(n), places)); got != want {
				t.Fatalf("%d units to %d places: got %s, want %s", n, places, got, want)
			}
		}
	}
}

func TestIndicesAreSpelledAsByStrconv(t *testing.T) {
	var indices []uint64
	for _, n := range testNumbers() {
		indices = append(indices, abs(n))
	}
	indices = append(indices, math.MaxUint64, 1e19, 0, 1e19-1, 5)
	numerals := make([]Numeral, len(indices))
	NewSpeller(12).indices(numerals, indices)
	for k, n := range indices {
		if got := textOf(&numerals[k]); got != strconv.FormatUint(n, 10) {
			t.Fatalf("%d is spelled as %s", n, got)
		}
	}
}
