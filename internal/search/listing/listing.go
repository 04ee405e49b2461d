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

	// TooLarge makes the error that refuses the level and names a practical one.
	TooLarge func(practical int) error
}

// A Block takes consecutive rows of a list.
type Block interface {
	position.Sink
	// Keep drops all rows but the first n, which are fewer than it has.
	Keep(n int)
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
	l.newBlock = func() Block { return newBlock(l.places) }
	l.take = func(block Block) error { return take(block.(B)) }
	if err := l.run(ctx); !errors.Is(err, errLimitReached) {
		return err
	}
	return nil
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
	l.query = compose.Query{Kind: job.Kind, Limit: job.Limit}
	l.places = l.placesAt(job.Level)
	return l, nil
}

func (l *list) placesAt(level int) int {
	if l.Digits != 0 {
		return l.Digits
	}
	return position.Places(l.tree.Frame, level)
}

var errLimitReached = errors.New("the list has reached its limit")

func (l *list) run(ctx context.Context) error {
	if lacks, err := l.lacksKind(ctx); lacks || err != nil {
		return err
	}
	p, err := l.plan(ctx)
	if err != nil {
		return err
	}
	return l.follow(ctx, p)
}

func (l *list) follow(ctx context.Context, p plan) error {
	pipe := newPipeline(ctx, l)
	defer pipe.close()
	if p.level > 0 {
		if err := l.sweep(ctx, p, pipe); err != nil || p.level == l.Level {
			return err
		}
	}
	if err := l.compose(ctx, pipe); err != nil {
		return err
	}
	return pipe.finish()
}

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

// tellProgress takes the edge that the list has reached.
func (l *list) tellProgress(edge *big.Int) {
	done, _ := new(big.Float).SetMantExp(new(big.Float).SetInt(edge), -l.Level).Float64()
	if l.Limit > 0 {
		done = max(done, float64(l.taken)/float64(l.Limit))
	}
	l.Progress(done)
}
