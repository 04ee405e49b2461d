package proof

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/fold"
)

// A sighting is a node whose edges seem to meet at one angle.
type sighting struct {
	*fold.Node
	posture
	i, j *big.Int
}

const (
	sampleLevels    = 5 // beyond the first that has a contact
	sampleSightings = 40
	sampleNodes     = 1 << 16
)

// sample returns some of the first contacts at one angle, by level and then in
// order. It looks below the nodes that a cell around that angle has left open.
func (s scope) sample(degrees *big.Rat, rest remainder, wideCell bool) []sighting {
	f := newForecaster(degrees, degrees, rest.anchor)
	if wideCell || rest.bound == nil {
		rest.bound = s.proposeBound(f)
	}
	m := sampler{scope: s, forecaster: f, bound: rest.bound, waiting: map[int][]placed{}}
	level := s.lastLevel()
	for _, n := range rest.open {
		m.wait(n, f.motion(n.Node))
		level = min(level, n.Depth)
	}
	var found []sighting
	for last := s.lastLevel(); level <= last && len(m.waiting) > 0 && len(found) < sampleSightings; level++ {
		if found = append(found, m.search(level)...); len(found) > 0 {
			last = min(last, found[0].Depth+sampleLevels)
		}
	}
	return found
}

// A sampler goes down the tree at one angle, a level at a time.
type sampler struct {
	scope
	*forecaster
	bound   *bound
	waiting map[int][]placed // by the next level that has edges at or below the node
	visited int
}

// A placed is a node with its map.
type placed struct {
	node
	h motion
}

func (m *sampler) wait(n node, h motion) {
	if level := n.Depth + n.phase; !n.Repeats() && h.B.blur < sharedBlur {
		m.waiting[level] = append(m.waiting[level], placed{n, h})
	}
}

// search returns the sightings of one level, in order.
func (m *sampler) search(level int) (found []sighting) {
	// Nodes of another phase add their children to this same level.
	for n := 0; n < len(m.waiting[level]) && m.visited < sampleNodes; n++ {
		m.visited++
		p := m.waiting[level][n]
		if m.mayBeContact(p.node) {
			if lie := m.posture(p.Node, p.h); lie.meets() {
				i, j := edgesOf(p.Node)
				found = append(found, sighting{p.Node, lie, i, j})
			}
		}
		m.open(p)
	}
	delete(m.waiting, level)
	slices.SortStableFunc(found, func(a, b sighting) int { return cmp.Or(a.i.Cmp(b.i), a.j.Cmp(b.j)) })
	return found
}

func (m *sampler) open(p placed) {
	phase, letters := m.below(p.node)
	for _, letter := range letters {
		for lane := range fold.Lanes {
			step := letter.Step(lane)
			if h := m.Child(p.h, step); !m.piecesApart(h, m.bound, phase) {
				child := node{p.Child(step), phase}
				m.wait(child, m.denoised(child.Node, h))
			}
		}
	}
}

// edgesOf returns the indices of a node's edges.
func edgesOf(n *fold.Node) (i, j *big.Int) {
	v, w := make([]byte, (n.Depth+7)/8), make([]byte, (n.Depth+7)/8)
	for bit := 0; n != nil; bit, n = bit+1, n.Parent {
		v[len(v)-1-bit/8] |= byte(n.X) << (bit % 8)
		w[len(w)-1-bit/8] |= byte(n.Y) << (bit % 8)
	}
	return fold.Ungray(new(big.Int).SetBytes(v)), fold.Ungray(new(big.Int).SetBytes(w))
}

// foldsOf returns the word of a folding that has the node's edges.
func foldsOf(n *fold.Node) fold.Word {
	letters := make([]fold.Letter, n.Depth)
	for ; n != nil; n = n.Parent {
		letters[n.Depth-1] = n.Letter
	}
	return fold.FromDigits(letters)
}
