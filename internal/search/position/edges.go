package position

import (
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/fixed"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A piece has the map z ↦ start + chord·z, where the chord is that of the tables for its size and k.
type piece struct {
	k     int
	start point
}

// An edge is a piece of the smallest size.
type edge struct {
	piece
	key    uint64       // its index plus 1, or 0 if it is not to be remembered
	odd    int          // the last bit of its index
	offset fixed.Number // the distance of its line from 0, with a sign
}

// An edgeCache finds where edges lie, and remembers the latest.
type edgeCache struct {
	*tables
	edges []edge // by the low bits of the index

	// The pieces that hold the last edge, by the number of digits that they have left. The next
	// edge lies in most of them too.
	pieces         []piece
	starts         []point  // room for theirs
	word, nextWord *big.Int // of the last edge, and a buffer
	index          big.Int  // a buffer
}

// newEdgeCache returns a cache for so many edges, a power of 2.
func newEdgeCache(t *tables, size int) *edgeCache {
	c := &edgeCache{tables: t, edges: make([]edge, size), word: new(big.Int), nextWord: new(big.Int)}
	words := make([]uint64, 3*t.length*size)
	for n := range c.edges {
		own := words[3*t.length*n:]
		c.edges[n].start, c.edges[n].offset = own[:2*t.length], own[2*t.length:3*t.length]
	}
	for range t.digits + 1 {
		start := t.newPoint()
		c.pieces, c.starts = append(c.pieces, piece{start: start}), append(c.starts, start)
	}
	return c
}

// at returns the edge of an index below 2^63. The next call may overwrite it.
func (c *edgeCache) at(index uint64) *edge {
	e := &c.edges[index&uint64(len(c.edges)-1)]
	if e.key != index+1 {
		c.find(e, index+1, nil)
	}
	return e
}

// atAny is at for an index of any size.
func (c *edgeCache) atAny(index *big.Int) *edge {
	if index.IsInt64() {
		return c.at(index.Uint64())
	}
	c.find(&c.edges[0], 0, index)
	return &c.edges[0]
}

// find sets e to the edge of a key or, if that is 0, of an index.
func (c *edgeCache) find(e *edge, key uint64, index *big.Int) {
	if key != 0 {
		index = c.index.SetUint64(key - 1)
	}
	word := fold.Gray(c.nextWord, index)
	differing := descent.Words{V: word, W: c.word}.Trimmed().Depth
	c.word, c.nextWord = word, c.word
	for left := differing - 1; left >= 0; left-- {
		whole := c.pieces[left+1]
		c.pieces[left] = whole
		// The half with the digit 1 starts where the whole ends, and is turned.
		if word.Bit(left) == 1 {
			c.setEnd(c.starts[left], whole, left+1)
			c.pieces[left] = piece{whole.k + c.letters[left].Sign(), c.starts[left]}
		}
	}
	e.key, e.odd, e.k = key, int(index.Bit(0)), c.pieces[0].k
	copy(e.start, c.pieces[0].start)
	c.cross(e.offset, c.direction(e.k), e.start)
}
