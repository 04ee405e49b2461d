package descent

import (
	"context"

	"github.com/dragoncross/dragoncross/internal/numeric/cyclo"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A signFinder decides the signs that float64 cannot. It tries one enclosure, then
// the exact zero test, and then enclosures of growing precision, which must in the
// end exclude zero. It is for one goroutine.
type signFinder struct {
	frame *Frame
	ctx   context.Context
	err   error   // set once ctx is done; every later sign is void
	work  float64 // in units of one float node

	// A pair of edges of the frame's one folding, up to smallDepth, is taken in machine
	// words. There is no table until a form has needed one.
	isSmall bool
	small   smallPair
	letters uint64 // of the folding
	table   *termTable
	room    [512]int64

	// Any other pair has its map found in balls and in polynomials, on demand.
	pair  Pair
	wide  *ballMap
	exact *fold.Map[cyclo.Laurent]
}

func (f *Frame) signFinder(ctx context.Context) signFinder {
	s := signFinder{frame: f, ctx: ctx}
	for a := range smallDepth {
		s.letters |= uint64(f.Folds.Letters(a)[0]) << a
	}
	return s
}

// open turns to another pair.
func (s *signFinder) open(p Pair) {
	s.pair, s.wide, s.exact, s.isSmall = p.Trimmed(), nil, nil, false
	if s.pair.Depth <= smallDepth {
		s.openSmall(lowBits(p.V), lowBits(p.W), lowBits(p.Letters))
	}
}

// openSmall turns to a pair in machine words, and reports whether that will do.
func (s *signFinder) openSmall(v, w, letters uint64) bool {
	s.small = newSmallPair(v, w, letters)
	s.isSmall = s.small.depth <= smallDepth && s.small.letters == s.letters&(1<<s.small.depth-1)
	return s.isSmall
}

func (s *signFinder) sign(f form) (sign int) {
	if !s.isSmall {
		return s.wideSign(f)
	}
	length := 0
	if s.table != nil {
		s.work += 10
		sign, length = s.table.sign(&s.small, f), s.table.length
	}
	if sign != 0 {
		return sign
	}
	s.work += 2 * float64(s.small.depth)
	if s.small.vanishes(s.frame.Root, f, &s.room) {
		return 0
	}
	for ; sign == 0 && s.err == nil; s.err = s.ctx.Err() {
		length = max(2*length, 1)
		s.table = newTermTable(s.frame.degrees, s.letters, length)
		sign = s.table.sign(&s.small, f)
	}
	return sign
}

func (s *signFinder) wideSign(f form) int {
	if s.wide == nil {
		s.enclose(s.frame.Precision(s.pair.Depth))
	}
	for tested := false; s.err == nil; tested = true {
		prec := s.wide.B.Prec()
		if sign := wideValue(s.frame.Stepper(prec), *s.wide, f).Sign(); sign != 0 {
			return sign
		}
		if !tested && s.wideVanishes(f) {
			break
		}
		s.enclose(2 * prec)
	}
	return 0
}

func (s *signFinder) enclose(prec uint) {
	s.wide = new(ballMap)
	*s.wide, s.err = s.frame.WideMap(s.ctx, s.pair, prec)
	s.work += float64(s.pair.Depth) * StepCost(prec)
}

// wideVanishes tests z + z̄ or z - z̄ for zero, where z is the complex value of f.
func (s *signFinder) wideVanishes(f form) bool {
	if s.exact == nil {
		s.exact = new(fold.Map[cyclo.Laurent])
		*s.exact, s.err = exactMap(s.ctx, s.pair)
	}
	s.work += float64(s.pair.Depth * s.pair.Depth)
	z := complexValue(exactStepper, *s.exact, f)
	if f.real {
		return s.frame.Root.Vanishes(z.Add(z.Conj()).Coefficients)
	}
	return s.frame.Root.Vanishes(z.Sub(z.Conj()).Coefficients)
}

// Classify tells what the edges of a pair share, without float64.
func (f *Frame) Classify(ctx context.Context, p Pair) (Kind, error) {
	s := f.signFinder(ctx)
	s.open(p)
	kind := classify(s.sign)
	return kind, s.err
}
