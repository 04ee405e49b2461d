package descent

import (
	"math"
	"slices"
)

const (
	hullGrid = 1 << 16 // corners are multiples of 1/hullGrid, so that their hull is found exactly
	hullSize = 1 << 12 // and no larger than this, so that it is found in int64
)

// A gridPoint is x·2^32 + y, in units of the grid, so that points sort as numbers.
type gridPoint int64

func toGrid(z complex128) gridPoint {
	return gridPoint(math.RoundToEven(real(z)*hullGrid))<<32 + gridPoint(math.RoundToEven(imag(z)*hullGrid))
}

func (p gridPoint) parts() (x, y int64) {
	y = int64(int32(p))
	return (int64(p) - y) >> 32, y
}

// turnsLeft reports whether the way from a through b to c bends left.
func turnsLeft(a, b, c gridPoint) bool {
	bx, by := (b - a).parts()
	cx, cy := (c - a).parts()
	return bx*cy > by*cx
}

// convexHull is Andrew's monotone chain. It reorders points.
func convexHull(points []gridPoint) []complex128 {
	slices.Sort(points)
	chain := make([]gridPoint, 0, len(points)+1)
	for range 2 { // the lower side, then the upper
		start := len(chain)
		for _, c := range points {
			for n := len(chain); n >= start+2 && !turnsLeft(chain[n-2], chain[n-1], c); n-- {
				chain = chain[:n-1]
			}
			chain = append(chain, c)
		}
		chain = chain[:len(chain)-1]
		slices.Reverse(points)
	}
	corners := make([]complex128, len(chain))
	for n, p := range chain {
		x, y := p.parts()
		corners[n] = complex(float64(x)/hullGrid, float64(y)/hullGrid)
	}
	return corners
}
