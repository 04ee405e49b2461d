package verify

import (
	"context"
	"errors"
	"fmt"
	"strings"
)

// A node is a pair of words: its parent's, with two digits added. A root has no
// parent. Nodes are never changed.
type node struct {
	parent *node
	stepDigits
	depth, phase int
	onSpine      bool // whether it is (0, 1), (01, 11) or (010, 110)

	// given is the map of a node that starts a trial of Lemma 20. It has no parent.
	given *motion
}

func (n *node) isJunction() bool { return n.onSpine && n.depth == 3 }

func (n *node) isBelowJunction() bool {
	return n.parent != nil && (n.parent.isJunction() || n.parent.isBelowJunction())
}

// digits returns the digits of a node, from the first.
func (n *node) digits() []stepDigits {
	if n == nil {
		return nil
	}
	return append(n.parent.digits(), n.stepDigits)
}

// isSameAs reports whether the same digits lead to two nodes from one ancestor.
func (n *node) isSameAs(other *node) bool {
	if n == other {
		return true
	}
	return n.parent != nil && other.parent != nil && n.stepDigits == other.stepDigits && n.parent.isSameAs(other.parent)
}

// A forest has the rules by which a certificate's trees grow.
type forest struct {
	folding folding
	level   int
}

func (f forest) hasLastLevel() bool { return f.level != AllLevels && f.level != LimitCurve }

// roots returns the nodes that are open at the start of a range.
func (f forest) roots() []*node {
	var roots []*node
	for m, letters := range f.folding {
		if !f.hasLastLevel() || m < f.level {
			halves := stepDigits{x: 0, y: 1, letter: letters[0]}
			roots = append(roots, &node{stepDigits: halves, depth: 1, phase: m, onSpine: true})
		}
	}
	return roots
}

// childPhase returns the phase of a node's children.
func (f forest) childPhase(n *node) int { return (n.phase + len(f.folding) - 1) % len(f.folding) }

func (f forest) child(n *node, lane int, letter byte) *node {
	followsSpine := n.depth == 1 && lane == 3 || n.depth == 2 && lane == 0
	return &node{
		parent:     n,
		stepDigits: stepDigits{x: lane / 2, y: lane % 2, letter: letter},
		depth:      n.depth + 1,
		phase:      f.childPhase(n),
		onSpine:    n.onSpine && followsSpine,
	}
}

// follow returns the node that some digits lead to, under a fold word.
func (f forest) follow(n *node, w words) *node {
	for place := range len(w.first) {
		x, y := int(w.first[place]-'0'), int(w.second[place]-'0')
		n = f.child(n, 2*x+y, f.folding[f.childPhase(n)][0])
	}
	return n
}

// mayBeContact reports whether a node stands for two edges that must not meet.
func (f forest) mayBeContact(n *node) bool {
	return !n.onSpine && n.phase == 0 && f.level != LimitCurve
}

// isLast reports whether no edges of a level up to N lie below a node.
func (f forest) isLast(n *node) bool {
	return f.hasLastLevel() && n.phase == 0 && n.depth > f.level-len(f.folding)
}

// nodeTests are the tests of a tree that need numbers.
type nodeTests interface {
	piecesApart(n *node) error
	edgesApart(n *node) error
}

// untested serves to learn which nodes a line leaves open, while its cell's own
// task does the tests.
type untested struct{}

func (untested) piecesApart(*node) error { return nil }
func (untested) edgesApart(*node) error  { return nil }

// grow reads one tree for each open node, and returns the nodes that stay open.
func (f forest) grow(ctx context.Context, open []*node, trees string, tests nodeTests) ([]*node, error) {
	r := treeReader{forest: f, ctx: ctx, tests: tests, rest: trees}
	for _, n := range open {
		if err := r.tree(n); err != nil {
			return nil, err
		}
	}
	if r.rest != "" {
		return nil, errors.New("there are more trees than open pairs")
	}
	return r.left, nil
}

type treeReader struct {
	forest
	ctx   context.Context
	tests nodeTests
	rest  string  // the symbols that are not yet read
	left  []*node // the nodes that were marked "?"
}

func (r *treeReader) symbol() (byte, error) {
	if r.rest == "" {
		return 0, errors.New("the trees end too soon")
	}
	symbol := r.rest[0]
	r.rest = r.rest[1:]
	return symbol, r.ctx.Err()
}

// tree reads the tree of one node, and has the test of each symbol.
func (r *treeReader) tree(n *node) error {
	symbol, err := r.symbol()
	if err != nil {
		return err
	}
	switch symbol {
	case '.':
		return r.tests.piecesApart(n)
	case '?':
		if len(r.left) == maxOpen {
			return pastLimit("more than %d pairs of pieces stay open", maxOpen)
		}
		r.left = append(r.left, n)
		return nil
	case 'J':
		if !n.isJunction() {
			return errors.New("the junction is claimed where it is not")
		}
		return nil
	}
	return r.inner(n, symbol)
}

// inner reads the tree of a node whose first symbol should be a hex digit.
func (r *treeReader) inner(n *node, symbol byte) error {
	lanes, err := hexDigit(symbol)
	if err != nil {
		return err
	}
	if r.isLast(n) && lanes != 0 {
		return fmt.Errorf("a tree is too deep for level %d", r.level)
	}
	if r.mayBeContact(n) {
		if err := r.tests.edgesApart(n); err != nil {
			return err
		}
	}
	if r.isLast(n) {
		return nil
	}
	letters := r.folding[r.childPhase(n)]
	if err := r.children(n, letters[0], lanes); err != nil {
		return err
	}
	if len(letters) == 1 {
		return nil
	}

	// Under "folds any", a second digit speaks of the children with R.
	symbol, err = r.symbol()
	if err != nil {
		return err
	}
	lanes, err = hexDigit(symbol)
	if err != nil {
		return err
	}
	return r.children(n, letters[1], lanes)
}

// children reads the trees of the children whose lanes have their bits set. The
// others must pass the test of ".".
func (r *treeReader) children(n *node, letter byte, lanes int) error {
	if lanes != 0 && n.depth >= maxLevel {
		return pastLimit("a tree is more than %d deep", maxLevel)
	}
	for lane := range 4 {
		child := r.child(n, lane, letter)
		var err error
		if lanes&(1<<lane) != 0 {
			err = r.tree(child)
		} else {
			err = r.tests.piecesApart(child)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func hexDigit(symbol byte) (int, error) {
	value := strings.IndexByte("0123456789abcdef", symbol)
	if value < 0 {
		return 0, fmt.Errorf("a tree has the unknown symbol %q where a hex digit belongs", symbol)
	}
	return value, nil
}
