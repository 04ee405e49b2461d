package descent

import "github.com/dragoncross/dragoncross/internal/search/fold"

// A Kind says what two edges share. Package contact exports the same values.
type Kind uint8

const (
	None Kind = iota
	Cross
	Touch
	Overlap
)

// A form is one real number that says how the edges [0, 1] and [b, b + ω^k]
// lie: the real or imaginary part of b + tip·ω^k - shift, if turned then
// divided by ω^k.
type form struct {
	tip, shift   int
	turned, real bool
}

// complexValue returns the number whose real or imaginary part is a form of h.
func complexValue[T fold.Number[T]](s *fold.Stepper[T], h fold.Map[T], f form) T {
	z := h.B
	if f.tip == 1 {
		z = z.Add(s.Power(h.K))
	}
	if f.shift == 1 {
		z = z.Sub(s.Power(0))
	}
	if f.turned {
		z = z.Mul(s.Power(-h.K))
	}
	return z
}

// classify tells the kind of contact from the exact signs of forms. It asks for
// as few as it can.
func classify(sign func(form) int) Kind {
	start, end := sign(form{}), sign(form{tip: 1})
	if start*end > 0 {
		return None
	}
	if start == 0 && end == 0 {
		return classifyCollinear(sign)
	}
	// Each edge must reach the line of the other.
	first, last := sign(form{turned: true}), sign(form{turned: true, shift: 1})
	switch {
	case first*last > 0:
		return None
	case start*end*first*last == 0:
		return Touch
	}
	return Cross
}

func classifyCollinear(sign func(form) int) Kind {
	start, end := form{real: true}, form{real: true, tip: 1}
	pastZero := max(sign(start), sign(end))
	start.shift, end.shift = 1, 1
	pastOne := min(sign(start), sign(end))
	switch {
	case pastZero < 0 || pastOne > 0:
		return None
	case pastZero == 0 || pastOne == 0:
		return Touch
	}
	return Overlap
}
