package contact

import (
	"math/big"
	"math/bits"
	"slices"
	"sync"
)

// This file is the tests' oracle. It builds every edge by Definition 1 of the
// paper in long floats and compares all pairs. It shares no code with the
// product, and unlike the product it takes what is tiny for zero.

const (
	brutePrec = 640
	bruteZero = -480 // binary exponent
)

type bruteNumber struct{ *big.Float }

func bruteInt(n int) bruteNumber {
	return bruteNumber{new(big.Float).SetPrec(brutePrec).SetInt64(int64(n))}
}

func (a bruteNumber) add(b bruteNumber) bruteNumber {
	return bruteNumber{new(big.Float).Add(a.Float, b.Float)}
}

func (a bruteNumber) sub(b bruteNumber) bruteNumber {
	return bruteNumber{new(big.Float).Sub(a.Float, b.Float)}
}

func (a bruteNumber) mul(b bruteNumber) bruteNumber {
	return bruteNumber{new(big.Float).Mul(a.Float, b.Float)}
}

func (a bruteNumber) quo(b bruteNumber) bruteNumber {
	return bruteNumber{new(big.Float).Quo(a.Float, b.Float)}
}

func (a bruteNumber) sign() int {
	if a.MantExp(nil) < bruteZero {
		return 0
	}
	return a.Sign()
}

func bruteSinCos(x bruteNumber) (sin, cos bruteNumber) {
	sin, cos = bruteInt(0), bruteInt(0)
	for k, term := 0, bruteInt(1); k < 200; k += 2 {
		cos = cos.add(term)
		term = term.mul(x).quo(bruteInt(k + 1))
		sin = sin.add(term)
		term = term.mul(x).quo(bruteInt(-k - 2))
	}
	return sin, cos
}

type bruteVector struct{ x, y bruteNumber }

func (a bruteVector) to(b bruteVector) bruteVector    { return bruteVector{b.x.sub(a.x), b.y.sub(a.y)} }
func (a bruteVector) cross(b bruteVector) bruteNumber { return a.x.mul(b.y).sub(a.y.mul(b.x)) }
func (a bruteVector) dot(b bruteVector) bruteNumber   { return a.x.mul(b.x).add(a.y.mul(b.y)) }

func (a bruteVector) plus(t bruteNumber, d bruteVector) bruteVector {
	return bruteVector{a.x.add(t.mul(d.x)), a.y.add(t.mul(d.y))}
}

var brutePi = sync.OnceValue(func() bruteNumber {
	pi := bruteInt(3)
	for range 7 {
		sin, _ := bruteSinCos(pi)
		pi = pi.add(sin)
	}
	return pi
})

// bruteTurn returns 180° - α in radians.
func bruteTurn(degrees *big.Rat) bruteNumber {
	alpha := bruteNumber{new(big.Float).SetPrec(brutePrec).SetRat(degrees)}
	return bruteInt(180).sub(alpha).mul(brutePi()).quo(bruteInt(180))
}

// bruteWalk builds a folding from its turns alone: at vertex 2^a·(2j + 1) the letter
// f_a for even j, and the other for odd j. Then it brings the last vertex to (1, 0).
func bruteWalk(degrees *big.Rat, level int, folds string) []bruteVector {
	sin, cos := bruteSinCos(bruteTurn(degrees))
	heading := bruteVector{bruteInt(1), bruteInt(0)}
	points := []bruteVector{{bruteInt(0), bruteInt(0)}, heading}
	for k := 1; k < 1<<level; k++ {
		a := bits.TrailingZeros(uint(k))
		turnsLeft := (folds[a%len(folds)] == 'L') == (k>>(a+1)%2 == 0)
		back := bruteVector{cos, sin}
		if turnsLeft {
			back.y = bruteInt(0).sub(sin)
		}
		heading = bruteVector{back.dot(heading), back.cross(heading)}
		points = append(points, points[k].plus(bruteInt(1), heading))
	}
	end := points[1<<level]
	for k, p := range points {
		points[k] = bruteVector{end.dot(p).quo(end.dot(end)), end.cross(p).quo(end.dot(end))}
	}
	return points
}

// bruteVertices builds a folding or, for the empty word, the dragon by Definition 1.
func bruteVertices(degrees *big.Rat, level int, folds string) []bruteVector {
	if folds != "" {
		return bruteWalk(degrees, level, folds)
	}
	sin, cos := bruteSinCos(bruteTurn(degrees).quo(bruteInt(2)))
	half, height := bruteInt(1).quo(bruteInt(2)), sin.quo(cos).quo(bruteInt(2))

	points := []bruteVector{{bruteInt(0), bruteInt(0)}, {bruteInt(1), bruteInt(0)}}
	for range level {
		next := points[:1:1]
		for k, end := range points[1:] {
			edge := points[k].to(end)
			right := bruteVector{edge.y, bruteInt(0).sub(edge.x)}
			next = append(next, points[k].plus(half, edge).plus(height.mul(bruteInt(1-k%2*2)), right), end)
		}
		points = next
	}
	return points
}

type bruteContact struct {
	i, j int64
	kind Kind
	ends [2]bruteVector
}

func bruteContacts(degrees *big.Rat, level int, folds string) (found []bruteContact) {
	points := bruteVertices(degrees, level, folds)
	rough := make([]complex128, len(points))
	for k, p := range points {
		x, _ := p.x.Float64()
		y, _ := p.y.Float64()
		rough[k] = complex(x, y)
	}
	square := func(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }
	for i := range len(points) - 1 {
		for j := i + 2; j < len(points)-1; j++ {
			if square(rough[i]+rough[i+1]-rough[j]-rough[j+1]) > 4.1*square(rough[1]) {
				continue // the midpoints are more than an edge apart
			}
			if kind, ends := bruteMeet(points[i], points[i+1], points[j], points[j+1]); kind != None {
				found = append(found, bruteContact{int64(i), int64(j), kind, ends})
			}
		}
	}
	return found
}

func bruteMeet(a, b, c, d bruteVector) (Kind, [2]bruteVector) {
	ab, cd, ac, one := a.to(b), c.to(d), a.to(c), bruteInt(1)
	square := ab.dot(ab)
	if det := ab.cross(cd); det.quo(square).sign() != 0 {
		s, t := ac.cross(cd).quo(det), ac.cross(ab).quo(det)
		least := min(s.sign(), t.sign(), one.sub(s).sign(), one.sub(t).sign())
		return []Kind{None, Touch, Cross}[least+1], [2]bruteVector{a.plus(s, ab)}
	}
	if ab.cross(ac).quo(square).sign() != 0 {
		return None, [2]bruteVector{}
	}
	order := func(a, b bruteNumber) int { return a.Cmp(b.Float) }
	along := []bruteNumber{ac.dot(ab).quo(square), a.to(d).dot(ab).quo(square)}
	from := slices.MaxFunc([]bruteNumber{bruteInt(0), slices.MinFunc(along, order)}, order)
	to := slices.MinFunc([]bruteNumber{one, slices.MaxFunc(along, order)}, order)
	return []Kind{None, Touch, Overlap}[to.sub(from).sign()+1], [2]bruteVector{a.plus(from, ab), a.plus(to, ab)}
}
