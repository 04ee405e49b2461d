package descent

// points are on their way from an edge to its place in the curve.
type points struct {
	x, y  [2 * sweepBatch]float64
	words [2 * sweepBatch]uint64 // of their edges
}

func (p *points) set(n int, along float64, word uint64) { p.x[n], p.y[n], p.words[n] = along, 0, word }

func (p *points) at(n int) complex128 { return complex(p.x[n], p.y[n]) }

// carryPlain takes each of the first points through the map of one digit of its word.
// It is the twin of the vector kernel.
func carryPlain(p *points, count, digit int, lambda complex128) {
	// The map of the digit 1 is z ↦ 1 - λ̄z. To negate a factor changes no rounding.
	factors := [2]complex128{lambda, complex(-real(lambda), imag(lambda))}
	for n, word := range p.words[:count] {
		x := word >> digit & 1
		z := times(p.at(n), factors[x])
		p.x[n], p.y[n] = digitValues[x]+real(z), imag(z)
	}
}
