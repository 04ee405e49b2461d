package descent

import "iter"

// A Dive goes down a tree depth first, and so in little memory. It is for one
// goroutine, and may be used again.
type Dive struct {
	*Walker
	// The dive ends at the depth To. It tests edges from the depth From on, and
	// lists their hits if Keep is set.
	From, To int
	Keep     bool
	// Split cuts the nodes of a depth into batches, in the order in which they are to
	// be expanded. It may leave out nodes, and may reorder them in place.
	Split func(depth int, nodes []Node) iter.Seq[[]Node]
	// Visit is given the children of each batch, and the hits among them, at their
	// depth. It reports whether to go on. The next batch overwrites both.
	Visit func(depth int, kids []Node, hits *Hits) bool

	kids [][]Node // a buffer for each depth
	hits Hits
}

// Below searches below some nodes of one depth. It reports false if it was stopped.
func (d *Dive) Below(depth int, nodes []Node) (finished bool, err error) {
	if depth >= d.To || len(nodes) == 0 {
		return true, nil
	}
	for len(d.kids) <= depth {
		d.kids = append(d.kids, nil)
	}
	for batch := range d.Split(depth, nodes) {
		d.hits = Hits{Keep: d.Keep, List: d.hits.List[:0]}
		var tested *Hits
		if depth+1 >= d.From {
			tested = &d.hits
		}
		kids, err := d.Expand(depth, batch, d.kids[depth][:0], tested)
		if err != nil || !d.Visit(depth+1, kids, &d.hits) {
			return false, err
		}
		d.kids[depth] = kids
		if finished, err := d.Below(depth+1, kids); !finished {
			return false, err
		}
	}
	return true, nil
}
