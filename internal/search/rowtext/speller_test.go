package rowtext

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/dragoncross/dragoncross/internal/search/position"
)

func checkTwins(t *testing.T, s *style, numbers []int64) {
	t.Helper()
	tuned, plain := make([]Numeral, len(numbers)), make([]Numeral, len(numbers))
	s.spell(tuned, numbers)
	s.spellPlain(plain, numbers)
	for k, n := range numbers {
		if got, want := string(tuned[k].Text()), string(plain[k].Text()); got != want {
			t.Fatalf("%d is spelled %q, want %q", n, got, want)
		}
	}
}

func TestSpellAgreesWithItsPlainTwin(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	numbers := []int64{1<<52 - 1, 1 - 1<<52}
	for power := int64(1); power < 1<<52; power *= 10 {
		numbers = append(numbers, power-1, 1-power, power, -power, power+1)
	}
	for range 1000 {
		// Multiples of 10^4 and 10^8, and the numbers before them, are the hardest to divide.
		n, unit := random.Int64N(1<<52)>>(random.IntN(2)*random.IntN(52)), []int64{1, 1e4, 1e8}[random.IntN(3)]
		numbers = append(numbers, (n/unit*unit-random.Int64N(2))*(1-2*random.Int64N(2)))
	}
	for _, places := range []int{-9000, -95, -3, 0, 1, 7, 8, 9, 11, 12, 13, 14, 15, 16, 17, 18, position.MostPlaces} {
		b := NewBlock(testLayout(min(max(places, 0), 18)), places)
		for _, style := range []*style{&b.indices, &b.positions.units} {
			checkTwins(t, style, numbers)
			for _, large := range []int64{1 << 52, -1 << 52, 1e16, math.MaxInt64, -math.MaxInt64} {
				checkTwins(t, style, []int64{1, 2, large, 3, 4})
			}
		}
	}
}

func TestSpellDividesEveryGroupOfFourDigits(t *testing.T) {
	var numbers []int64
	for group := range int64(1e4) {
		numbers = append(numbers, group*1_0001_0001, group*1e4+9999, group*1e4)
	}
	checkTwins(t, &NewSpeller(0).units, numbers)
}
