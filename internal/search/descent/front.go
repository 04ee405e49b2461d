package descent

import (
	"cmp"
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"
)

// A Front goes down a tree one whole depth at a time, on all cores. The order
// of its nodes and hits does not depend on their number.
type Front struct {
	Depth int
	Nodes []Node // those still alive; the caller may remove some

	ctx     context.Context
	tree    *Tree
	walkers []*Walker
	spare   []Node
}

// Front returns a front that holds [Halves], or nothing if the tree is known to have no hit.
func (t *Tree) Front(ctx context.Context) *Front {
	f := &Front{ctx: ctx, tree: t, walkers: []*Walker{t.Walker(ctx)}}
	if t.reach != nil || !t.SimpleByLemma() {
		f.Nodes = []Node{Halves()}
	}
	return f
}

// Phase returns the number of levels below the nodes, modulo the period of the
// fold word. The next step uses the letter f_(phase-1).
func (f *Front) Phase() int { return (f.tree.Level - f.Depth) % f.tree.Phases }

// Done reports whether no further level of the tree can add a hit.
func (f *Front) Done() bool { return len(f.Nodes) == 0 || f.Depth >= f.tree.Level }

// Work measures all that the front has done, in units of one float node.
func (f *Front) Work() (work float64) {
	for _, w := range f.walkers {
		work += w.work
	}
	return work
}

// NextWork is the least that the next call of Advance adds to Work.
func (f *Front) NextWork() float64 {
	each := 1.0
	if f.tree.anchors(f.Depth) {
		each += float64(min(f.Depth, f.tree.anchorEvery)) * stepCost(f.tree.Precision(f.Depth))
	}
	return each * float64(len(f.Nodes))
}

// Advance goes one depth down and returns the hits there, listed if keep is set.
// There are none where the tree holds no edges.
func (f *Front) Advance(keep bool) (hits Hits, err error) {
	var kids []Node
	if shares := 1 + int(f.NextWork())/(8*Batch); shares > 1 {
		kids, hits, err = f.expandInShares(min(shares, runtime.GOMAXPROCS(0)), keep)
	} else {
		hits.Keep = keep
		kids, err = f.walkers[0].Expand(f.Depth, f.Nodes, f.spare[:0], &hits)
	}
	f.Depth, f.Nodes, f.spare = f.Depth+1, kids, f.Nodes
	return hits, err
}

func (f *Front) expandInShares(shares int, keep bool) ([]Node, Hits, error) {
	for len(f.walkers) < shares {
		f.walkers = append(f.walkers, f.tree.Walker(f.ctx))
	}
	kids, hits := make([][]Node, shares), make([]Hits, shares)
	kids[0] = f.spare[:0]
	expand := func(n int) (err error) {
		hits[n].Keep = keep
		share := f.Nodes[n*len(f.Nodes)/shares : (n+1)*len(f.Nodes)/shares]
		kids[n], err = f.walkers[n].Expand(f.Depth, share, kids[n], &hits[n])
		return err
	}
	var others errgroup.Group
	for n := 1; n < shares; n++ {
		others.Go(func() error { return expand(n) })
	}
	err := cmp.Or(expand(0), others.Wait())
	for n := 1; n < shares; n++ {
		kids[0] = append(kids[0], kids[n]...)
		hits[0].add(&hits[n])
	}
	return kids[0], hits[0], err
}
