package ball

import (
	"math/big"
	"testing"
)

func TestArcsinUndoesSine(t *testing.T) {
	for _, prec := range []uint{1, 8, 64, 129, 1000, 5000} {
		for _, sevenths := range []int64{0, 1, 100, 210, 315, 629, 630} {
			degrees := big.NewRat(sevenths, 7)
			got := Arcsin(Cis(degrees, prec).Im())
			if lo, hi := got.Bounds(); lo.Cmp(degrees) > 0 || hi.Cmp(degrees) < 0 {
				t.Errorf("%d bits: [%s, %s] misses %s", prec, lo.FloatString(9), hi.FloatString(9), degrees)
			}
			// At 90° the arcsine has no derivative, and half the bits are lost.
			if prec >= 64 && sevenths < 630 && !got.Within(int(prec)-30) {
				t.Errorf("%d bits: the enclosure of %s is too wide", prec, degrees)
			}
		}
	}
}
