package verify

import (
	"context"
	"sync"
)

// stepDigits are the digits x and y that the two words of a node have in one
// place, and the letter of that place.
type stepDigits struct {
	x, y   int
	letter byte // 'L' or 'R'
}

func (p stepDigits) sigma() int {
	if p.letter == 'R' {
		return -1
	}
	return 1
}

// A motion encloses the map z ↦ ω^k·z + b of a node.
type motion struct {
	k int
	b ball
}

func (h *motion) set(to *motion) {
	h.k = to.k
	h.b.set(&to.b)
}

// A descent computes the maps of nodes, for all angles of one cell.
type descent struct {
	*arithmetic
	powers, conjugates []*ball  // ω^k and ω^(-k), from k = 0
	left, right        [2]*ball // ω^(-σx)·(1 - ω^σ) for x = 0 and 1, with the letters L and R

	// path has, for each depth, the node whose map was computed last. Nodes come
	// in preorder, so that is mostly the parent of the next. Depth 0 is for the
	// empty words, the parent of a root, with k = 0 and b = 0.
	path    []*visit
	pending []*node // room for motion to work in
}

type visit struct {
	node *node
	motion
}

// sparePaths keeps the memory of paths from cell to cell. They hold no node.
var sparePaths = sync.Pool{New: func() any { return new([]*visit) }}

func newDescent(ctx context.Context, c *cell, p *arithmetic) (*descent, error) {
	pi, err := p.pi(ctx)
	if err != nil {
		return nil, err
	}
	omega, err := p.omega(ctx, pi, c.lo, c.hi)
	if err != nil {
		return nil, err
	}
	conjugate := new(ball).conj(omega)
	return &descent{
		arithmetic: p,
		powers:     []*ball{p.one, omega},
		conjugates: []*ball{p.one, conjugate},
		left:       [2]*ball{new(ball).sub(p.one, omega), new(ball).sub(conjugate, p.one)},
		right:      [2]*ball{new(ball).sub(p.one, conjugate), new(ball).sub(omega, p.one)},
		path:       *sparePaths.Get().(*[]*visit),
	}, nil
}

// release ends the use of a descent.
func (d *descent) release() {
	path := d.path
	d.path = nil
	for _, v := range path {
		v.node = nil // since its map is for this cell alone
	}
	sparePaths.Put(&path)
}

// power returns ω^k.
func (d *descent) power(k int) *ball {
	for len(d.powers) <= max(k, -k) {
		next := d.mul(new(ball), d.powers[len(d.powers)-1], d.powers[1])
		d.powers = append(d.powers, next)
		d.conjugates = append(d.conjugates, new(ball).conj(next))
	}
	if k < 0 {
		return d.conjugates[-k]
	}
	return d.powers[k]
}

// lambda returns λ = 1/(1 - ω).
func (d *descent) lambda() (*ball, error) {
	lambda, ok := d.inverse(d.left[0])
	if !ok {
		return nil, notShown("the cell is too wide for a disc")
	}
	return lambda, nil
}

// factor returns what a step multiplies by.
func (d *descent) factor(next stepDigits) *ball {
	if next.letter == 'R' {
		return d.right[next.x]
	}
	return d.left[next.x]
}

// step sets child to the map that follows from h by two digits (Lemmas 3 and 9).
func (d *descent) step(child, h *motion, next stepDigits) {
	b := &h.b
	if next.y == 1 {
		b = child.b.add(b, d.power(h.k))
	}
	if next.x == 1 {
		b = child.b.sub(b, d.one)
	}
	d.mul(&child.b, b, d.factor(next))
	child.k = h.k + next.sigma()*(next.y-next.x)
}

// motion returns the map of a node. It lasts until the next call.
func (d *descent) motion(ctx context.Context, n *node) (*motion, error) {
	for len(d.path) <= n.depth {
		d.path = append(d.path, new(visit))
	}
	d.pending = d.pending[:0]
	for above := n; above != nil && d.path[above.depth].node != above; above = above.parent {
		d.pending = append(d.pending, above)
	}
	for i := len(d.pending) - 1; i >= 0; i-- {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		next := d.pending[i]
		parent, child := d.path[next.depth-1], d.path[next.depth]
		if next.given != nil {
			child.set(next.given)
		} else {
			d.step(&child.motion, &parent.motion, next.stepDigits)
		}
		child.node = next
	}
	return &d.path[n.depth].motion, nil
}

// digits pairs the words of two edges, which are their Gray codes. The first
// digit has the letter σ_(phase+level-1) of the fold word, and the last has σ_phase.
func (e edgePair) digits(folds string, phase int) []stepDigits {
	var pairs []stepDigits
	for n := e.level - 1; n >= 0; n-- {
		pairs = append(pairs, stepDigits{
			x:      int(e.i.Bit(n) ^ e.i.Bit(n+1)),
			y:      int(e.j.Bit(n) ^ e.j.Bit(n+1)),
			letter: folds[(phase+n)%len(folds)],
		})
	}
	return pairs
}
