package winding

import "math/cmplx"

// A view looks at a stretch of one piece from a point of the other.
type view struct {
	*grid
	point      complex128
	start, end mark // of the stretch
	halved     int  // how many discs so far
}

// sweep returns the angle through which the stretch turns about the point, as far
// as it lies in a part. It fails unless discs cover that and keep clear of the point.
func (v *view) sweep(p part) (angle float64, isClear bool) {
	start, end := p.ends()
	if start.at < v.start.at {
		start = v.start
	}
	if end.at > v.end.at {
		end = v.end
	}
	if start.at >= end.at {
		return 0, true
	}
	if v.misses(p, v.point, v.blur) {
		return cmplx.Phase((end.point - v.point) * cmplx.Conj(start.point-v.point)), true
	}
	v.halved++
	if p.size < v.finest || p.isDeepest() || v.halved > v.discs || !isLonger(start.point-v.point, v.blur) {
		return 0, false
	}
	lower, upper := v.halves(p)
	first, isClear := v.sweep(lower)
	if !isClear {
		return 0, false
	}
	second, isClear := v.sweep(upper)
	return first + second, isClear
}

// A track is the way of one piece, as seen from a mark on the other. It has an
// entry for each of its own marks, with the sums over the stretches before that.
type track []struct {
	angle   float64
	blocked int // the number of stretches that do not keep clear
}

// between returns the angle from one mark to a later one, if all that way is clear.
func (t track) between(s span) (angle float64, isClear bool) {
	return t[s.to].angle - t[s.from].angle, t[s.to].blocked == t[s.from].blocked
}
