package proof

import (
	"math/big"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

const (
	moreLevels   = 5    // beyond the first that has a contact, which are searched too
	mostContacts = 40   // after which no further level is searched
	mostNodes    = 3000 // at one depth, in all phases; of more, the descent goes on with the closest
	// A contact is of no use to a cell if its map has more blur than this.
	mostContactBlur = 30
	// mostRangeLevel is the checker's limit for a "meet" over more than one angle.
	mostRangeLevel = 2000
)

// firstContacts are some of the first crossings and touches at one angle, by level and
// then in order. A cell hands those at its ends down to its halves.
type firstContacts struct {
	list       []certificate.Edges
	lowest     int  // how many of them have the lowest level
	isComplete bool // whether no further level is to be searched
}

// An end is one end of a cell, where the descent is asked for contacts as they are needed.
type end struct {
	*forecast.Cell
	*firstContacts
	index   tree.Index
	descend func() *descent.Levels
	levels  *descent.Levels // once it has been called
	last    int             // the highest level at which a first contact is of use
}

// endsOf returns both ends of a cell.
func (s *search) endsOf(c *cell, f *forecast.Cell) (lower, upper *end) {
	index, last := tree.NewIndex(c.anchors), s.LastLevel()
	if !c.isPoint() {
		last = int(min(f.DepthOfBlur(mostContactBlur), float64(min(last, mostRangeLevel-moreLevels))))
	}
	at := func(degrees *big.Rat, known *firstContacts) *end {
		point := forecast.NewCell(degrees, degrees, c.anchors)
		descend := func() *descent.Levels { return s.descend(c, point) }
		return &end{point, known, index, descend, nil, last}
	}
	return at(c.lo, &c.atLo), at(c.hi, &c.atHi)
}

// descend starts the descent at one angle of a cell, in the phases that have open nodes.
func (s *search) descend(c *cell, at *forecast.Cell) *descent.Levels {
	frame := descent.NewFrame(at.Lo).Folded(s.Word)
	var levels *descent.Levels
	if s.IsOneLevel() {
		levels = frame.Tree(s.Level).Levels(s.ctx)
	} else {
		levels = frame.Endless().Levels(s.ctx)
	}
	levels.Only = tree.PhasesOf(s.Scope, c.open)
	if !c.isPoint() { // a cell can do without contacts, as its halves may find some
		widest := max(mostNodes/s.Period, 32)
		levels.Thin = func(front *descent.Front) {
			if len(front.Nodes) > widest {
				tree.KeepClosest(front, at, 0.5, widest)
			}
		}
	}
	return levels
}

func (e *end) node(edges certificate.Edges) *fold.Node { return e.index.Node(edges, 0) }

// first returns the contacts of the lowest level.
func (e *end) first() []certificate.Edges {
	if len(e.list) == 0 && e.levels == nil && !e.isComplete {
		e.levels = e.descend()
		for e.addLevel(e.last) && len(e.list) == 0 {
		}
		e.lowest, e.isComplete = len(e.list), e.levels.Done()
	}
	return e.list[:e.lowest]
}

// all is for an end that has first contacts, and adds those of the next levels.
func (e *end) all() []certificate.Edges {
	if e.levels == nil && !e.isComplete {
		e.levels = e.descend()
	}
	for !e.isComplete {
		e.isComplete = len(e.list) >= mostContacts || !e.addLevel(e.list[0].Level+moreLevels)
	}
	return e.list
}

// addLevel adds the contacts of the next level that has any, and reports whether there is one.
func (e *end) addLevel(last int) bool {
	found, err := e.levels.First(min(last, limits.Level))
	isNew := len(e.list) == 0 || e.levels.Level > e.list[len(e.list)-1].Level
	for _, w := range found {
		if isNew && w.Kind != descent.Overlap && len(e.list) < 4*mostContacts {
			e.list = append(e.list, certificate.Edges{Level: e.levels.Level, I: w.I, J: w.J, Folds: w.Folds})
		}
	}
	return err == nil && len(found) > 0
}
