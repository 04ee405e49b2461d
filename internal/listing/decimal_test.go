package listing

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestAppendUnits(t *testing.T) {
	for _, c := range []struct {
		units  string
		places int
		want   string
	}{
		{"0", 3, "0.000"}, {"-5", 3, "-0.005"}, {"12345", 3, "12.345"}, {"123", 3, "0.123"}, {"-7", 0, "-7"},
		{"1234", -5, "1.234e8"}, {"-1234", 40, "-1.234e-37"}, {"0", 40, "0"}, {"0", -11, "0"}, {"0", 0, "0"},
		{"-123456789012345678901", 20, "-1.23456789012345678901"},
	} {
		units, _ := new(big.Int).SetString(c.units, 10)
		if got := string(AppendUnits(nil, units, c.places)); got != c.want {
			t.Errorf("%s units to %d places: got %s, want %s", c.units, c.places, got, c.want)
		}
	}
}

func TestSpellerAgreesWithItsPlainTwins(t *testing.T) {
	numbers := []int64{math.MaxInt64}
	for power := int64(1); power <= 1e18 && power > 0; power *= 10 {
		numbers = append(numbers, power-1, power, power+1)
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		numbers = append(numbers, random.Int64()>>random.IntN(63))
	}
	var field Field
	for _, places := range []int{-9000, -3, 0, 1, 7, 8, 9, 12, 15, 16, 17, 21, 22, 38, 39, 40, 9000} {
		speller := NewSpeller(places)
		for _, size := range numbers {
			for _, n := range []int64{size, -size} {
				got, want := string(field[:speller.Units(&field, n)]), string(AppendUnits(nil, big.NewInt(n), places))
				if got != want {
					t.Fatalf("%d units to %d places: got %s, want %s", n, places, got, want)
				}
				if got := string(field[:speller.Whole(&field, uint64(n))]); got != strconv.FormatUint(uint64(n), 10) {
					t.Fatalf("%d is written as %s", uint64(n), got)
				}
			}
		}
	}
}
