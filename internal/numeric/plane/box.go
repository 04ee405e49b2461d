package plane

// A Box is an upright rectangle, from its lower left corner to its upper right.
type Box struct{ Min, Max complex128 }

// Around returns the box of the given size about centre.
func Around(centre, size complex128) Box { return Box{centre - size/2, centre + size/2} }

// Bounds returns the least box that holds the points.
func Bounds(first complex128, rest ...complex128) Box {
	b := Box{first, first}
	for _, p := range rest {
		b = b.With(p)
	}
	return b
}

// With returns the least box that holds b and p.
func (b Box) With(p complex128) Box {
	return Box{
		complex(min(real(b.Min), real(p)), min(imag(b.Min), imag(p))),
		complex(max(real(b.Max), real(p)), max(imag(b.Max), imag(p))),
	}
}

// Width returns the extent in x.
func (b Box) Width() float64 { return real(b.Max - b.Min) }

// Height returns the extent in y.
func (b Box) Height() float64 { return imag(b.Max - b.Min) }

// At returns the point that is the fractions x and y of the way from Min to Max.
func (b Box) At(x, y float64) complex128 { return b.Min + complex(x*b.Width(), y*b.Height()) }

// Centre returns the middle of b.
func (b Box) Centre() complex128 { return b.At(0.5, 0.5) }

// Grow returns b with a margin on every side.
func (b Box) Grow(margin float64) Box {
	return Box{b.Min - complex(margin, margin), b.Max + complex(margin, margin)}
}

// Holds reports whether p is in b. No box holds a NaN.
func (b Box) Holds(p complex128) bool {
	return real(p) >= real(b.Min) && real(p) <= real(b.Max) && imag(p) >= imag(b.Min) && imag(p) <= imag(b.Max)
}

// Meets reports whether b and c share a point.
func (b Box) Meets(c Box) bool {
	return Box{b.Min - (c.Max - c.Min), b.Max}.Holds(c.Min)
}

// Outline returns the border of b as a closed line.
func (b Box) Outline() []complex128 {
	return []complex128{b.Min, b.At(1, 0), b.Max, b.At(0, 1), b.Min}
}

// Clip returns the part of s that is in b, or false if there is none.
func (b Box) Clip(s Segment) (Segment, bool) {
	if b.Holds(s.From) && b.Holds(s.To) {
		return s, true
	}
	enter, leave := 0.0, 1.0
	narrow := func(from, to, low, high float64) {
		if from != to {
			t, u := (low-from)/(to-from), (high-from)/(to-from)
			enter, leave = max(enter, min(t, u)), min(leave, max(t, u))
		} else if from < low || from > high {
			leave = -1
		}
	}
	narrow(real(s.From), real(s.To), real(b.Min), real(b.Max))
	narrow(imag(s.From), imag(s.To), imag(b.Min), imag(b.Max))
	return Segment{s.At(enter), s.At(leave)}, enter <= leave
}

// Encloses reports whether all of c is in b.
func (b Box) Encloses(c Box) bool { return b.Holds(c.Min) && b.Holds(c.Max) }

// Nearest returns the point of b that is nearest to p.
func (b Box) Nearest(p complex128) complex128 {
	return complex(max(min(real(p), real(b.Max)), real(b.Min)), max(min(imag(p), imag(b.Max)), imag(b.Min)))
}
