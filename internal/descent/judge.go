package descent

import "context"

// A judge decides the signs that float64 cannot: first the exact zero test,
// then balls of growing precision, which must in the end exclude zero.
type judge struct {
	frame *Frame
	ctx   context.Context
	err   error   // set once ctx is done; every later sign is void
	work  float64 // in units of one float node

	pair  Pair
	small smallMap // built on demand, like big and wide
	big   bigMap
	wheel *Wheel
	wide  Map
}

// open turns to another pair.
func (j *judge) open(p Pair) {
	j.pair = p.trimmed()
	j.small.coef, j.big.coef, j.wheel = nil, nil, nil
}

func (j *judge) sign(f form) int {
	// A deep polynomial is dear, so there a ball gets the first try.
	if j.pair.Depth > smallDepth {
		if s := j.wideSign(f); s != 0 {
			return s
		}
	}
	if j.vanishes(f) {
		return 0
	}
	s := j.wideSign(f)
	for s == 0 && j.err == nil {
		j.widen(2 * j.wide.B.Prec())
		s = j.wideSign(f)
	}
	return s
}

func (j *judge) vanishes(f form) bool {
	depth := float64(j.pair.Depth)
	if j.pair.Depth <= smallDepth {
		if j.small.coef == nil {
			j.small.set(j.pair)
		}
		j.work += 2 * depth
		return j.small.vanishes(j.frame.root, f)
	}
	if j.big.coef == nil && j.err == nil {
		j.err = j.big.set(j.ctx, j.pair)
	}
	j.work += depth * depth
	return j.err != nil || j.big.vanishes(j.frame.root, f)
}

// wideSign returns 0 if the present precision does not tell.
func (j *judge) wideSign(f form) int {
	if j.wheel == nil {
		j.widen(j.frame.precision(j.pair.Depth))
	}
	if j.err != nil {
		return 0
	}
	return j.wheel.value(j.wide, f).Sign()
}

func (j *judge) widen(prec uint) {
	if j.err == nil {
		j.wheel = j.frame.wheel(prec)
		j.wide, j.err = j.wheel.follow(j.ctx, j.wheel.Identity(), j.pair, j.pair.Depth)
		j.work += float64(j.pair.Depth) * stepCost(prec)
	}
}

// Classify tells what the edges of a pair share, without float64.
func (f *Frame) Classify(ctx context.Context, p Pair) (Kind, error) {
	j := judge{frame: f, ctx: ctx}
	j.open(p)
	kind := classify(j.sign)
	return kind, j.err
}
