// Package listing makes the rows of a list of contacts, in blocks and on all cores.
// It chooses the way to find them, and refuses a hopeless list. What a block holds,
// text or values, is up to the caller. docs/lists.md has the method.
package listing

import (
	"context"
	"errors"
	"math"
	"math/big"

	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/search/compose"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/internal/search/position"
)

// A Job asks for a list. Most fields are those of contact.Options.
type Job struct {
	Degrees *big.Rat
	Folds   string
	Level   int

	Kind     descent.Kind
	Limit    int
	Digits   int
	Force    bool
	Progress func(done float64) // may be nil

	IndexWidth int // to which the indices of [Rows] are padded

	// TooLarge makes the error that refuses the level and names a practical one.
	TooLarge func(practical int) error
}

// A Block takes consecutive rows of a list, all by Add or all by AddWide. It must not keep
// the rows themselves, but may keep the indices of a [WideRow].
type Block interface {
	Add(rows *Rows)
	AddWide(row WideRow)
	// Keep drops all rows but the first n, which are fewer than it has.
	Keep(n int)
}

// Rows are [position.Rows] with the text of their numbers.
type Rows struct {
	position.Rows
	Spelled struct {
		I, J [position.MostRows]Numeral
		X, Y [2 * position.MostRows]Numeral
	}
}

// A WideRow is a contact with its position, in numbers of any size.
type WideRow struct {
	descent.Contact
	At, To position.Spot // To counts for an overlap only
}

// Run gives take the blocks of a list, in order and none of them empty. After that
// a block is emptied and used again. An error of take ends the list and is returned.
//
// Blocks are made, for positions with so many places, and filled on other goroutines.
// take and the job's Progress are called on this one.
func Run[B Block](ctx context.Context, job Job, newBlock func(places int) B, take func(B) error) error {
	l, err := newList(job)
	if err != nil {
		return err
	}
	if lacks, err := compose.Lacks(ctx, l.tree, job.Kind); lacks || err != nil {
		return err
	}
	plan, err := l.plan(ctx)
	if err != nil {
		return err
	}
	l.newBlock = func() Block { return newBlock(l.places) }
	l.take = func(block Block) error { return take(block.(B)) }
	return l.run(ctx, plan)
}

// A list is a job under way.
type list struct {
	Job
	tree   *descent.Tree
	query  compose.Query
	places int

	newBlock func() Block
	take     func(Block) error
	taken    int // rows
}

func newList(job Job) (*list, error) {
	folds, foldsErr := fold.Check(job.Folds)
	for _, err := range []error{
		limits.CheckLevel(job.Level),
		limits.Check("kind", int(job.Kind), 0, int(descent.Overlap)),
		limits.Check("limit", job.Limit, 0, math.MaxInt),
		limits.CheckDigits(job.Digits),
		limits.CheckMagnitude(job.Level, job.Degrees),
		foldsErr,
		folds.CheckSingle(),
	} {
		if err != nil {
			return nil, err
		}
	}
	if job.Progress == nil {
		job.Progress = func(float64) {}
	}
	l := &list{Job: job, tree: descent.NewFrame(job.Degrees).Folded(folds).Tree(job.Level)}
	l.query = compose.Query{Kind: job.Kind, Limit: job.Limit, Progress: job.Progress}
	l.places = l.placesAt(job.Level)
	return l, nil
}

func (l *list) placesAt(level int) int {
	if l.Digits != 0 {
		return l.Digits
	}
	return position.Places(l.tree.Frame, level)
}

func (l *list) run(ctx context.Context, p plan) (err error) {
	if p.sweep {
		err = l.sweep(ctx, p.rows)
	} else {
		err = l.compose(ctx)
	}
	if errors.Is(err, errLimitReached) {
		return nil
	}
	return err
}

var errLimitReached = errors.New("the list has reached its limit")

// deliver hands the next block of so many rows to the caller.
func (l *list) deliver(block Block, rows int) error {
	if l.Limit > 0 && rows > l.Limit-l.taken {
		rows = l.Limit - l.taken
		block.Keep(rows)
	}
	l.taken += rows
	if err := l.take(block); err != nil {
		return err
	}
	if l.taken == l.Limit {
		return errLimitReached
	}
	return nil
}
