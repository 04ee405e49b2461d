package proof

import (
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
	*forecast.Cell // of that one angle
	*firstContacts
	search *search
	of     *cell
	index  tree.Index
	last   int             // the highest level at which a first contact is of use
	levels *descent.Levels // once the descent has started
}

// endsOf returns both ends of a cell.
func (s *search) endsOf(c *cell, f *forecast.Cell) (lower, upper *end) {
	index, last := tree.NewIndex(c.anchors), s.LastLevel()
	if !c.isPoint() {
		last = int(min(f.DepthOfBlur(mostContactBlur), float64(min(last, mostRangeLevel-moreLevels))))
	}
	lower = &end{forecast.NewCell(c.lo, c.lo, c.anchors), &c.atLo, s, c, index, last, nil}
	upper = &end{forecast.NewCell(c.hi, c.hi, c.anchors), &c.atHi, s, c, index, last, nil}
	return lower, upper
}

// descend starts the descent, in the phases in which the cell has open nodes.
func (e *end) descend() {
	s := e.search
	frame := descent.NewFrame(e.Lo).Folded(s.Word)
	if s.IsOneLevel() {
		e.levels = frame.Tree(s.Level).Levels(s.ctx)
	} else {
		e.levels = frame.Endless().Levels(s.ctx)
	}
	e.levels.Only = tree.PhasesOf(s.Scope, e.of.open)
	if widest := max(mostNodes/s.Period, 32); !e.of.isPoint() { // a cell may miss contacts, as its halves try again
		e.levels.Thin = func(front *descent.Front) {
			if len(front.Nodes) > widest {
				tree.KeepClosest(front, e.Cell, 0.5, widest)
			}
		}
	}
}

func (e *end) node(edges certificate.Edges) *fold.Node { return e.index.Node(edges, 0) }

// first returns the contacts of the lowest level.
func (e *end) first() []certificate.Edges {
	if len(e.list) == 0 && e.levels == nil && !e.isComplete {
		e.descend()
		for e.addLevel(e.last) && len(e.list) == 0 {
		}
		e.lowest, e.isComplete = len(e.list), e.levels.Done()
	}
	return e.list[:e.lowest]
}

// all is for an end that has first contacts, and adds those of the next levels.
func (e *end) all() []certificate.Edges {
	if e.levels == nil && !e.isComplete {
		e.descend()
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
