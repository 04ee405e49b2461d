package poly

import "math/big"

// A Root is an angle α in (0°, 180°) at which a polynomial vanishes. It is held
// by x = 1/(4u) = sin²(α/2), which rises from 0 to 1 with α. Copies of a Root
// share nothing that changes.
//
// x is the only root of inX in the open interval (at, at+1)·2^-depth, unless
// before is 0: then x is at·2^-depth itself.
type Root struct {
	factor Poly // in u, with no repeated factor
	inX    Poly
	at     *big.Int
	depth  uint
	before int  // the sign of inX in the interval, below x
	stride uint // the bits that the next refinement tries to gain, less 1
}

// dyadicRoot returns the root x = at·2^-depth.
func dyadicRoot(at *big.Int, depth uint) Root {
	factor := Poly{new(big.Int).Lsh(big.NewInt(1), depth), new(big.Int).Mul(at, big.NewInt(-4))}
	return Root{factor: factor.primitive(), at: at, depth: depth}
}

// span returns the ends of r's interval in units of 2^-depth, for a depth that
// is not below r's own.
func (r Root) span(depth uint) (lo, hi *big.Int) {
	lo, hi = new(big.Int).Set(r.at), new(big.Int).Set(r.at)
	if r.before != 0 {
		hi.Add(hi, big.NewInt(1))
	}
	return lo.Lsh(lo, depth-r.depth), hi.Lsh(hi, depth-r.depth)
}

// below reports whether the intervals show that r is less than other, which is
// a different root.
func (r Root) below(other Root) bool {
	depth := max(r.depth, other.depth)
	_, hi := r.span(depth)
	lo, _ := other.span(depth)
	return hi.Cmp(lo) <= 0
}

// refine is one step of Abbott's quadratic interval refinement. A secant picks
// one of 2^bits parts of the interval, and two signs confirm it or not. Success
// doubles the bits of the next try and failure halves them, down to bisection.
func (r Root) refine(most uint) Root {
	bits := min(r.stride+1, most)
	depth := r.depth + bits
	lo, hi := r.span(depth)
	point := r.secant(bits)
	point.Add(point, lo)
	var sides [2]int // +1 where x is above the point, -1 where below
	at := point
	for k := range sides {
		switch {
		case point.Cmp(lo) == 0:
			sides[k] = 1
		case point.Cmp(hi) == 0:
			sides[k] = -1
		default:
			value, _ := r.inX.atDyadic(point, depth, 0)
			sides[k] = value.Sign() * r.before
		}
		if sides[k] == 0 {
			return dyadicRoot(point, depth)
		}
		if sides[k] > 0 {
			at = point
		}
		point = new(big.Int).Add(point, big.NewInt(int64(sides[k])))
	}
	if sides[0] == sides[1] {
		r.stride = bits/2 - 1 // bits > 1, since bisection cannot fail
		return r
	}
	r.at, r.depth, r.stride = at, depth, 2*bits-1
	return r
}

// secant guesses which of the points 1 to 2^bits - 1 that divide the interval
// evenly is nearest to x.
func (r Root) secant(bits uint) *big.Int {
	one := big.NewInt(1)
	if bits == 1 {
		return one
	}
	lo, hi := r.span(r.depth)
	left, leftPlaces := r.inX.atDyadic(lo, r.depth, bits+4)
	right, rightPlaces := r.inX.atDyadic(hi, r.depth, bits+4)
	places := max(leftPlaces, rightPlaces)
	left.Abs(left).Lsh(left, places-leftPlaces)
	right.Abs(right).Lsh(right, places-rightPlaces)
	// The added 1 keeps the quotient defined, and below 1.
	total := right.Add(right, left).Add(right, one)
	guess := left.Lsh(left, bits).Quo(left, total)
	if guess.Sign() == 0 {
		return one
	}
	return guess
}

// atDyadic returns f(x)·2^places for x = at·2^-depth in [0, 1], with the right
// sign and a relative error below 2^-bits.
func (f Poly) atDyadic(at *big.Int, depth, bits uint) (value *big.Int, places uint) {
	// Each step of Horner's rule drops less than one unit, and x ≤ 1 does not
	// magnify it. With depth·degree places nothing is dropped.
	noise := big.NewInt(int64(len(f)))
	noise.Lsh(noise, bits)
	value = new(big.Int)
	var product, term big.Int
	for places = depth + bits + 64; ; places *= 2 {
		value.SetInt64(0)
		for k := f.Degree(); k >= 0; k-- {
			value.Add(value.Rsh(product.Mul(value, at), depth), term.Lsh(f[k], places))
		}
		if value.CmpAbs(noise) > 0 || places >= depth*uint(f.Degree()) {
			return value, places
		}
	}
}
