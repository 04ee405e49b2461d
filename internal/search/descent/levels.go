package descent

import "context"

// Levels goes through the levels of a tree, from the lowest. Each phase of the
// fold word has a front of its own, which waits until its next level is due.
type Levels struct {
	Level int // the last that was begun

	ctx    context.Context
	tree   *Tree
	fronts []*Front // by level - 1, modulo the period; nil once one is done
	widest int      // the most nodes that First takes down side by side
	budget float64  // the work that it has left for wider fronts
}

// Levels returns the levels of t, of which none is begun.
func (t *Tree) Levels(ctx context.Context) *Levels {
	return &Levels{ctx: ctx, tree: t, widest: 1 << 14, budget: 4e8}
}

// Next begins the next level, and returns the front that leads to it. The caller
// advances that front to the depth Level, or until it is done.
func (l *Levels) Next() *Front {
	l.release()
	l.Level++
	if l.Level <= l.tree.Phases {
		l.fronts = append(l.fronts, l.tree.InPhase(l.Level).Front(l.ctx))
	}
	if front := *l.current(); front != nil {
		return front
	}
	return &Front{Depth: l.Level, tree: l.tree}
}

func (l *Levels) current() **Front { return &l.fronts[(l.Level-1)%l.tree.Phases] }

// release frees the memory of the current front, if no later level needs it.
func (l *Levels) release() {
	if l.Level == 0 {
		return
	}
	if front := l.current(); *front != nil && (*front).Done() {
		*front = nil
	}
}

// Done reports whether no further level of the tree can add a hit.
func (l *Levels) Done() bool {
	if l.Level >= l.tree.Level {
		return true
	}
	if l.Level < l.tree.Phases {
		return false
	}
	for _, front := range l.fronts {
		if front != nil && !front.Done() {
			return false
		}
	}
	return true
}
