package plane

import (
	"math/rand/v2"
	"testing"
)

func TestClipKeepsExactlyWhatIsInside(t *testing.T) {
	random, box := rand.New(rand.NewPCG(1, 2)), Box{-1 - 1i, 2 + 1i}
	point := func() complex128 { return complex(float64(random.IntN(9)-4), float64(random.IntN(9)-4)) }
	for range 2000 {
		s := Segment{point(), point()}
		clipped, ok := box.Clip(s)
		for k := range 65 {
			p := s.At(float64(k) / 64)
			if kept := ok && clipped.Distance(p) < 1e-12; kept != box.Holds(p) {
				t.Fatalf("%v clipped to %v, %t: the point %v is kept: %t", s, clipped, ok, p, kept)
			}
		}
	}
}

func TestNear(t *testing.T) {
	base := Segment{0, 4}
	for other, want := range map[Segment]bool{
		{2 - 1i, 2 + 1i}:   true,
		{2 + 0.1i, 2 + 1i}: true,
		{2 + 0.3i, 2 + 1i}: false,
		{3, 6}:             true,
		{5, 6}:             false,
		{5 - 1i, 5 + 1i}:   false,
	} {
		if got := base.Gap(other) <= 0.2; got != want {
			t.Errorf("Near(%v) = %t", other, got)
		}
	}
}
