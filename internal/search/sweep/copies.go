package sweep

import (
	"cmp"
	"math"
	"slices"

	"github.com/dragoncross/dragoncross/internal/search/position"
)

// A copyCursor runs through the contacts within the copies of the small curve.
type copyCursor struct {
	next  uint64           // the first edge of the next contact, if there is one
	start uint64           // the first edge of its copy
	rest  []position.Found // it and those after it in that copy
}

// seek returns the cursor at the first contact of an edge or of a later one.
func (c *smallCurve) seek(edge uint64) copyCursor {
	if len(c.contacts[0]) == 0 {
		return copyCursor{next: math.MaxUint64}
	}
	piece := edge >> c.level
	start, contacts := piece<<c.level, c.contacts[piece&1]
	n, _ := slices.BinarySearchFunc(contacts, edge-start, func(m position.Found, i uint64) int {
		return cmp.Compare(m.I, i)
	})
	if n == len(contacts) {
		return c.seek(start + 1<<c.level)
	}
	return copyCursor{next: start + contacts[n].I, start: start, rest: contacts[n:]}
}

// copyBelow adds the contacts within copies whose first edge is below a given one.
func (f *Finder) copyBelow(edge uint64) error {
	for c := &f.copies; c.next < edge; {
		if f.count == batchSize {
			if err := f.handOver(); err != nil {
				return err
			}
		}
		room, rest, start := f.found[f.count:], c.rest, c.start
		n := 0
		for ; n < len(room) && n < len(rest) && start+rest[n].I < edge; n++ {
			room[n] = rest[n]
			room[n].I += start
			room[n].J += start
		}
		f.count += n
		if n == len(rest) {
			*c = f.small.seek(start + 1<<f.small.level)
		} else {
			c.next, c.rest = start+rest[n].I, rest[n:]
		}
	}
	return nil
}
