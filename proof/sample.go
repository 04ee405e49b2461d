package proof

import (
	"cmp"
	"math/big"
	"slices"
	"sync"

	"github.com/dragoncross/dragoncross/internal/search/fold"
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
	sampleNodes     = 1 << 18
	sampleWidth     = 3000 // nodes of one level, for any folding
)

// A sample is some of the first contacts at one angle, by level and then in order.
// Its functions search on their first call, and are safe for concurrent use.
type sample struct {
	first func() []sighting // those of the lowest level
	all   func() []sighting
}

// level returns that of the first sightings, or 0 if there are none.
func (s *sample) level() int {
	if len(s.first()) == 0 {
		return 0
	}
	return s.first()[0].Depth
}

// sample looks below the nodes that a cell has left open, at one of its angles.
func (s scope) sample(c *cell, degrees *big.Rat) *sample {
	m := &sampler{scope: s, rest: c.remainder, last: s.lastLevel()}
	first := sync.OnceValue(func() []sighting {
		m.start(degrees, isWide(c.lo, c.hi))
		return m.find(1)
	})
	all := sync.OnceValue(func() []sighting {
		return slices.Concat(first(), m.find(sampleSightings-len(first())))
	})
	return &sample{first, all}
}

// A sampler goes down the tree at one angle, a level at a time.
type sampler struct {
	scope
	*forecaster
	rest       remainder
	waiting    map[int][]placed // by the next level that has edges at or below the node
	next, last int              // the levels that are left to search
	visited    int
}

func (m *sampler) start(degrees *big.Rat, wideCell bool) {
	m.forecaster = newForecaster(degrees, degrees, m.rest.anchor)
	if wideCell || m.rest.bound == nil {
		m.rest.bound = m.proposeBound(m.forecaster)
	}
	m.waiting, m.next = map[int][]placed{}, m.last
	for _, n := range m.rest.open {
		m.wait(n, m.motion(n.Node))
		m.next = min(m.next, n.Depth)
	}
}

// find searches further levels, until it has so many sightings or none is left.
func (m *sampler) find(wanted int) (found []sighting) {
	for ; len(found) < wanted && m.next <= m.last && len(m.waiting) > 0; m.next++ {
		found = append(found, m.search(m.next)...)
		if len(found) > 0 {
			m.last = min(m.last, m.next+sampleLevels)
		}
	}
	return found
}

// A placed is a node with its map.
type placed struct {
	node
	h   motion
	gap float64 // set by keepNearest
}

func (m *sampler) wait(n node, h motion) {
	if level := n.Depth + n.phase; !n.Repeats() && h.B.blur < sharedBlur {
		m.waiting[level] = append(m.waiting[level], placed{node: n, h: h})
	}
}

// search returns the sightings of one level, in order.
func (m *sampler) search(level int) (found []sighting) {
	if m.word == fold.Any {
		m.keepNearest(level)
	}
	// Nodes of another phase add their children to this same level.
	for n := 0; n < len(m.waiting[level]) && m.visited < sampleNodes; n++ {
		m.visited++
		p := m.waiting[level][n]
		if p.mayBeContact() {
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

// keepNearest thins out a level. With both letters at each digit there are very many
// nodes, and those whose pieces overlap most are the likeliest to hold a contact.
func (m *sampler) keepNearest(level int) {
	nodes := m.waiting[level]
	if len(nodes) <= sampleWidth {
		return
	}
	for n := range nodes {
		nodes[n].gap, _ = m.gap(nodes[n].h, m.rest.bound, 0)
	}
	slices.SortFunc(nodes, func(a, b placed) int { return cmp.Compare(a.gap, b.gap) })
	m.waiting[level] = nodes[:sampleWidth]
}

func (m *sampler) open(p placed) {
	phase, letters := m.below(p.node)
	for _, letter := range letters {
		for lane := range fold.Lanes {
			step := letter.Step(lane)
			if h := m.Child(p.h, step); !m.piecesApart(h, m.rest.bound, phase) {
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
