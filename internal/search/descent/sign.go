package descent

import (
	"context"

	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A signFinder gives the exact signs of the forms of one pair of edges, at any depth. It is
// the plain twin of [termSigns], and is for one goroutine.
type signFinder struct {
	frame *Frame
	ctx   context.Context
	words Words
	err   error   // set once ctx is done; every later sign is meaningless
	work  float64 // in units of one float node

	// The map of the words, made on demand.
	enclosed *ballMap
	exact    *fold.Map[poly.Laurent]
}

func (f *Frame) signFinder(ctx context.Context, words Words) *signFinder {
	return &signFinder{frame: f, ctx: ctx, words: words.Trimmed()}
}

// sign tries one enclosure, then the exact zero test, and then enclosures of growing
// precision, which must in the end exclude zero.
func (s *signFinder) sign(f form) int {
	if s.enclosed == nil {
		s.enclose(s.frame.Precision(s.words.Depth))
	}
	for isFirst := true; s.err == nil; isFirst = false {
		prec := s.enclosed.B.Prec()
		if sign := wideValue(s.frame.Stepper(prec), *s.enclosed, f).Sign(); sign != 0 {
			return sign
		}
		if isFirst && s.vanishes(f) {
			break
		}
		s.enclose(2 * prec)
	}
	return 0
}

func (s *signFinder) enclose(prec uint) {
	s.enclosed = new(ballMap)
	*s.enclosed, s.err = s.frame.WideMap(s.ctx, s.words, prec)
	s.work += float64(s.words.Depth) * stepCost(prec)
}

// vanishes tests z + z̄ or z - z̄ for zero, where z is the complex value of f.
func (s *signFinder) vanishes(f form) bool {
	if s.exact == nil {
		s.exact = new(fold.Map[poly.Laurent])
		*s.exact, s.err = exactMap(s.ctx, s.words)
	}
	s.work += float64(s.words.Depth * s.words.Depth)
	z := complexValue(exactStepper, *s.exact, f)
	if f.real {
		return s.frame.Root.Vanishes(z.Add(z.Conj()).Coefficients)
	}
	return s.frame.Root.Vanishes(z.Sub(z.Conj()).Coefficients)
}

// Classify tells what two edges share, without float64.
func (f *Frame) Classify(ctx context.Context, edges Words) (Kind, error) {
	s := f.signFinder(ctx, edges)
	kind := classify(s.sign)
	return kind, s.err
}
