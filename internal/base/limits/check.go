package limits

import (
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// Check refuses a value outside [least, most].
func Check(name string, value, least, most int) error {
	if value < least || value > most {
		return badinput.Errorf("%s %d is out of range: give a whole number from %d to %d", name, value, least, most)
	}
	return nil
}

// CheckLevel refuses a level outside [0, Level].
func CheckLevel(level int) error {
	return Check("level", level, 0, Level)
}

// CheckEdge refuses a level out of range, or an index that names no edge of it.
func CheckEdge(level int, k *big.Int) error {
	if err := CheckLevel(level); err != nil {
		return err
	}
	if k != nil && k.Sign() >= 0 && k.BitLen() <= level {
		return nil
	}
	last := fmt.Sprintf("2^%d - 1", level)
	if level < 64 {
		last = strconv.FormatUint(1<<level-1, 10)
	}
	return badinput.Errorf("level %d has no edge %s: give an index from 0 to %s", level, badinput.Clip(k.String()), last)
}

// CheckVertex refuses a level out of range, or an index that names no vertex of it.
func CheckVertex(level int, k *big.Int) error {
	if err := CheckLevel(level); err != nil {
		return err
	}
	last := new(big.Int).Lsh(big.NewInt(1), uint(level))
	switch {
	case k != nil && k.Sign() >= 0 && k.Cmp(last) <= 0:
		return nil
	case level < 64:
		return badinput.Errorf("level %d has no vertex %s: give an index from 0 to %s", level, badinput.Clip(k.String()), last)
	}
	return badinput.Errorf("level %d has no vertex %s: give an index from 0 to 2^%[1]d", level, badinput.Clip(k.String()))
}

// CheckDigits refuses a number of places outside [0, Digits].
func CheckDigits(digits int) error {
	return Check("digits", digits, 0, Digits)
}

// Growth estimates log₁₀ q, the digits that a coordinate gains with each fold.
// It is 0 from 60° up. It sizes work and decides no result.
func Growth(degrees *big.Rat) float64 {
	if alpha, _ := degrees.Float64(); alpha > 1e-9 {
		return max(0, -math.Log10(2*math.Sin(alpha*math.Pi/360)))
	}
	var mantissa big.Float
	exponent := new(big.Float).SetRat(degrees).MantExp(&mantissa)
	m, _ := mantissa.Float64()
	return -math.Log10(m*math.Pi/180) - float64(exponent)*math.Log10(2)
}

// CheckMagnitude refuses an angle so sharp that the edges of the level are too
// long to write down.
func CheckMagnitude(level int, degrees *big.Rat) error {
	if growth := Growth(degrees); float64(level)*growth > Magnitude {
		return badinput.Errorf("at this angle an edge of level %d is over 10^%d long: give a wider angle, or a level "+
			"up to %d", level, Magnitude, int(Magnitude/growth))
	}
	return nil
}
