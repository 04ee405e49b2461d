package verify

import (
	"math/big"
	"strings"
)

// A node is a pair of words: its parent's, with the digits x and y added. The
// spine is (0,1), (01,11) and (010,110), whose edges are neighbours.
type node struct {
	parent      *node
	x, y, depth int
	spine       bool
}

// A motion encloses a node's relative map z ↦ ω^k·z + b.
type motion struct {
	k int
	b ball
}

// A disc holds the curve of every level.
type disc struct{ x, y, r *big.Rat }

// A descent computes for all angles of one cell.
type descent struct {
	prec
	*checker
	powers  []ball  // ω^0, ω^1, …
	factor  [2]ball // ω^(-x)·(1 - ω)
	motions map[*node]motion
}

func (c *checker) descent(lo, hi *big.Rat) *descent {
	p := precision(lo, hi)
	one, omega := p.one(), p.omega(lo, hi)
	identity := map[*node]motion{nil: {0, one.minus(one)}}
	return &descent{p, c, []ball{one, omega}, [2]ball{one.minus(omega), omega.conj().minus(one)}, identity}
}

func (d *descent) power(k int) ball {
	if k < 0 {
		return d.power(-k).conj()
	}
	for len(d.powers) <= k {
		d.powers = append(d.powers, d.times(d.powers[len(d.powers)-1], d.powers[1]))
	}
	return d.powers[k]
}

// step returns the map of n from that of its parent (Lemma 3).
func (d *descent) step(h motion, n *node) motion {
	if n.y == 1 {
		h.b = h.b.plus(d.power(h.k))
	}
	if n.x == 1 {
		h.b = h.b.minus(d.power(0))
	}
	return motion{h.k + n.y - n.x, d.times(h.b, d.factor[n.x])}
}

func (d *descent) motion(n *node) motion {
	if _, ok := d.motions[n]; !ok {
		d.motions[n] = d.step(d.motion(n.parent), n)
	}
	return d.motions[n]
}

// around returns a ball that contains a disc.
func (d *descent) around(c *disc) ball {
	fixed := func(r *big.Rat) *big.Int { return floor(d.up(r.Num()), r.Denom()) }
	return ball{fixed(c.x), fixed(c.y), add(fixed(c.r), small(3))}
}

// proveDisc checks that a disc holds 0 and 1, and its own image under every
// word of one length (Lemma 4).
func (d *descent) proveDisc(c *disc, length int) *disc {
	d.must(d.factor[0].square().Cmp(mul(small(4), mul(d.factor[0].r, d.factor[0].r))) > 0, "the cell is too wide for a disc")
	one, lambda, outer := d.one(), d.inverse(d.factor[0]), d.around(c)
	inside := func(z ball) bool { // of the ball 6 units smaller, which the disc contains
		room := sub(outer.r, add(z.r, small(6)))
		return room.Sign() >= 0 && z.minus(outer).square().Cmp(mul(room, room)) <= 0
	}
	var mapsInside func(z ball, digits int) bool
	mapsInside = func(z ball, digits int) bool {
		if digits == 0 {
			return inside(z)
		}
		return mapsInside(d.times(z, lambda), digits-1) && mapsInside(one.minus(d.times(z, lambda.conj())), digits-1)
	}
	d.must(inside(one) && inside(one.minus(one)) && mapsInside(outer, length), "the disc is not shown to hold the curve")
	return c
}

// piecesApart reports whether h moves a ball clear of itself.
func (d *descent) piecesApart(h motion, z ball) bool {
	centre := ball{z.x, z.y, small(0)}
	move := d.times(d.power(h.k), centre).plus(h.b).minus(centre)
	need := add(move.r, add(z.r, z.r))
	return move.square().Cmp(mul(need, need)) > 0
}

// edgesApart reports whether [0, 1] misses h([0, 1]) (Lemma 5).
func (d *descent) edgesApart(h motion) bool {
	above := func(n, r *big.Int) bool { return n.Cmp(r) > 0 }
	clear := func(a, b ball) bool { // both lie above the real axis, or both below
		return above(a.y, a.r) && above(b.y, b.r) || above(a.conj().y, a.r) && above(b.conj().y, b.r)
	}
	right := func(a, of ball) bool { return above(sub(a.x, of.x), add(a.r, of.r)) }
	one, end, turned := d.power(0), h.b.plus(d.power(h.k)), d.times(h.b, d.power(-h.k))
	return clear(h.b, end) || clear(turned, turned.minus(d.power(-h.k))) ||
		right(h.b, one) && right(end, one) || right(one.minus(h.b), one) && right(one.minus(end), one)
}

// grow reads one tree for each open node, and returns the nodes left open (Lemma 6).
func (d *descent) grow(open []*node, trees string, bound *disc) (left []*node) {
	var visit func(n *node, h motion, written bool)
	visit = func(n *node, h motion, written bool) {
		symbol := "."
		if written {
			d.must(trees != "", "the trees end too soon")
			symbol, trees = trees[:1], trees[1:]
		}
		switch mask := strings.Index("0123456789abcdef", symbol); symbol {
		case "?":
			left = append(left, n)
		case ".":
			d.must(bound != nil && d.piecesApart(h, d.around(bound)), "two pieces are not shown to be apart")
		case "J":
			d.must(n.spine && n.depth == 3, "the junction is claimed where it is not")
		default:
			d.must(mask == 0 || mask > 0 && n.depth != d.level && n.depth < maxDepth, "a tree has an unknown symbol, or is too deep")
			d.must(n.spine || d.edgesApart(h), "two edges are not shown to be apart")
			for lane := 0; lane < 4 && n.depth != d.level; lane++ {
				kid := &node{n, lane / 2, lane % 2, n.depth + 1, n.spine && (n.depth == 1 && lane == 3 || n.depth == 2 && lane == 0)}
				visit(kid, d.step(h, kid), mask>>lane&1 == 1)
			}
		}
	}
	for _, n := range open {
		visit(n, d.motion(n), true)
	}
	d.must(trees == "" && len(left) <= 1<<20, "there are more trees than open pairs, or too many stay open")
	return left
}
