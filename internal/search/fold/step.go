package fold

// A Step leads from a node to a child: it adds the digit X to the first
// word and Y to the second, and both use one letter.
type Step struct {
	X, Y   int
	Letter Letter
}

// Lanes is the number of children that a node has for one letter.
const Lanes = 4

// Step returns the step to the child in the lane 2x + y.
func (l Letter) Step(lane int) Step { return Step{lane >> 1 & 1, lane & 1, l} }

// Lane returns 2x + y.
func (s Step) Lane() int { return 2*s.X + s.Y }

// Turn returns what the step adds to k.
func (s Step) Turn() int { return s.Letter.Sign() * (s.Y - s.X) }

// A Number is a complex number in some arithmetic: a ball, a polynomial in ω, a
// point of a lattice or a float.
type Number[T any] interface {
	Add(T) T
	Sub(T) T
	Mul(T) T
}

// A Map is z ↦ ω^K·z + B. The map of the node with the words (v, w) is
// f_v⁻¹∘f_w: it shows the second piece of the curve as seen from the first.
type Map[T any] struct {
	K int
	B T
}

// A Stepper takes steps in one arithmetic. It is safe for concurrent use if its
// Power is.
type Stepper[T Number[T]] struct {
	Power func(k int) T // ω^k

	one     T
	factors [2][2]T // by letter and x
}

// NewStepper returns the stepper that takes its powers of ω from a function.
func NewStepper[T Number[T]](power func(k int) T) *Stepper[T] {
	s := &Stepper[T]{Power: power, one: power(0)}
	for _, letter := range bothLetters {
		sign := letter.Sign()
		s.factors[letter] = [2]T{s.one.Sub(power(sign)), power(-sign).Sub(s.one)}
	}
	return s
}

// Identity returns the map of two equal words.
func (s *Stepper[T]) Identity() Map[T] { return Map[T]{0, s.one.Sub(s.one)} }

// Factor returns ω^(-σx)·(1 - ω^σ), by which a step multiplies.
func (s *Stepper[T]) Factor(step Step) T { return s.factors[step.Letter][step.X] }

// Child returns the map one step below h (Lemma 3):
//
//	k' = k + σ·(y - x)
//	b' = (b + y·ω^k - x)·ω^(-σx)·(1 - ω^σ)
func (s *Stepper[T]) Child(h Map[T], step Step) Map[T] {
	b := h.B
	if step.Y == 1 {
		b = b.Add(s.Power(h.K))
	}
	if step.X == 1 {
		b = b.Sub(s.one)
	}
	return Map[T]{h.K + step.Turn(), b.Mul(s.Factor(step))}
}
