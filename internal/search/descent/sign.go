package descent

import "context"

// A signFinder decides the signs that the descent's float64 cannot: first by the
// exact zero test, then in balls of growing precision, which must in the end
// exclude zero.
type signFinder struct {
	frame *Frame
	ctx   context.Context
	err   error   // set once ctx is done; every later sign is void
	work  float64 // in units of one float node

	pair    Pair
	small   smallMap // built on demand, like big and wide
	big     *bigMap
	stepper *ballStepper
	wide    ballMap
}

// open turns to another pair.
func (s *signFinder) open(p Pair) {
	s.pair = p.Trimmed()
	s.small.coef, s.big, s.stepper = nil, nil, nil
}

func (s *signFinder) sign(f form) int {
	if s.frame.Growth < 0.5 && s.pair.Depth <= chordDepth && !f.real {
		s.work += 2 * float64(s.pair.Depth)
		if sign := chordSign(s.smallMap().doubled(f), s.frame.chord()); sign != 0 {
			return sign
		}
	}
	// A deep polynomial is dear, so there a ball gets the first try.
	if s.pair.Depth > smallDepth {
		if sign := s.wideSign(f); sign != 0 {
			return sign
		}
	}
	if s.vanishes(f) {
		return 0
	}
	sign := s.wideSign(f)
	for sign == 0 && s.err == nil {
		s.widen(2 * s.wide.B.Prec())
		sign = s.wideSign(f)
	}
	return sign
}

func (s *signFinder) smallMap() *smallMap {
	if s.small.coef == nil {
		s.small.set(s.pair)
	}
	return &s.small
}

func (s *signFinder) vanishes(f form) bool {
	depth := float64(s.pair.Depth)
	if s.pair.Depth <= smallDepth {
		s.work += 2 * depth
		return s.smallMap().vanishes(s.frame.Root, f)
	}
	if s.big == nil && s.err == nil {
		s.big, s.err = newBigMap(s.ctx, s.pair)
	}
	s.work += depth * depth
	return s.err != nil || s.big.vanishes(s.frame.Root, f)
}

// wideSign returns 0 if the present precision does not tell.
func (s *signFinder) wideSign(f form) int {
	if s.stepper == nil {
		s.widen(s.frame.Precision(s.pair.Depth))
	}
	if s.err != nil {
		return 0
	}
	return wideValue(s.stepper, s.wide, f).Sign()
}

func (s *signFinder) widen(prec uint) {
	if s.err == nil {
		s.stepper = s.frame.Stepper(prec)
		s.wide, s.err = follow(s.ctx, s.stepper, s.stepper.Identity(), s.pair, s.pair.Depth)
		s.work += float64(s.pair.Depth) * StepCost(prec)
	}
}

// Classify tells what the edges of a pair share, without float64.
func (f *Frame) Classify(ctx context.Context, p Pair) (Kind, error) {
	s := signFinder{frame: f, ctx: ctx}
	s.open(p)
	kind := classify(s.sign)
	return kind, s.err
}
