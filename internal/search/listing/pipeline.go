package listing

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/dragoncross/dragoncross/internal/search/position"
	"github.com/dragoncross/dragoncross/internal/search/sweep"
)

// blockRows is the number of rows at which a block is sent on. It then still fits in
// a core's cache, and is worth a system call.
const blockRows = 4096

// A pipeline runs tasks on all cores and delivers their blocks in the order of the tasks.
// Only a few blocks exist, however many rows there are.
//
// Its methods are for one goroutine, on which the blocks are delivered.
type pipeline struct {
	ctx  *stoppable
	list *list

	queue   chan *task
	open    []*task // not yet delivered, in order
	added   int
	spare   chan Block
	cores   int
	workers sync.WaitGroup
}

// A worker holds what one core keeps between tasks.
type worker struct {
	locator *position.Locator
	finder  *sweep.Finder // these two are for a sweep
	batch   *position.Batch
}

// A task makes consecutive rows.
type task struct {
	run       func(*worker, *output) error
	delivered func() // called after the last block

	blocks chan filled
	err    error // set before blocks is closed
}

type filled struct {
	block Block
	rows  int
}

// A stoppable is a context whose Err also tells that the pipeline has been closed. In
// WebAssembly, a context made by WithCancel would not notice its parent's deadline.
type stoppable struct {
	context.Context
	stopped atomic.Bool
}

func (s *stoppable) Err() error {
	if s.stopped.Load() {
		return context.Canceled
	}
	return s.Context.Err()
}

// newPipeline returns a pipeline that must be closed.
func newPipeline(ctx context.Context, l *list) *pipeline {
	cores := runtime.GOMAXPROCS(0)
	return &pipeline{
		ctx:   &stoppable{Context: ctx},
		list:  l,
		queue: make(chan *task, 2*cores+1),
		spare: make(chan Block, 8*cores),
		cores: cores,
	}
}

// add starts a task, and delivers earlier ones until few are open. At first that
// is none, so that the first rows come at once and a short list needs one worker.
func (p *pipeline) add(t *task) error {
	if p.added < p.cores {
		p.workers.Go(p.work)
	}
	t.blocks = make(chan filled, 2)
	p.open = append(p.open, t)
	p.queue <- t
	p.added++
	return p.deliverUntil(min(p.added, cap(p.queue)) - 1)
}

// finish delivers all that is left.
func (p *pipeline) finish() error { return p.deliverUntil(0) }

func (p *pipeline) deliverUntil(open int) error {
	for len(p.open) > open {
		t := p.open[0]
		for next := range t.blocks {
			if err := p.ctx.Err(); err != nil {
				return err
			}
			if err := p.list.deliver(next.block, next.rows); err != nil {
				return err
			}
			next.block.Keep(0)
			select {
			case p.spare <- next.block:
			default:
			}
		}
		if t.err != nil {
			return t.err
		}
		p.open = p.open[1:]
		t.delivered()
	}
	return nil
}

// close stops the workers and waits for them.
func (p *pipeline) close() {
	p.ctx.stopped.Store(true)
	close(p.queue)
	for _, t := range p.open {
		for range t.blocks { // a worker may be waiting to send
		}
	}
	p.workers.Wait()
}

func (p *pipeline) work() {
	var w worker
	for t := range p.queue {
		if w.locator == nil {
			w.locator = position.NewLocator(p.ctx, p.list.tree.Frame, p.list.Level, p.list.places)
		}
		out := output{to: t.blocks, emptyBlock: p.emptyBlock}
		if t.err = t.run(&w, &out); t.err == nil {
			out.send()
		}
		close(t.blocks)
	}
}

func (p *pipeline) emptyBlock() Block {
	select {
	case block := <-p.spare:
		return block
	default:
		return p.list.newBlock()
	}
}

// An output gathers the rows of one task in blocks.
type output struct {
	to         chan<- filled
	emptyBlock func() Block
	current    filled
}

func (o *output) Add(row position.Row)       { o.blockFor(1).Add(row) }
func (o *output) AddAll(rows *position.Rows) { o.blockFor(len(rows.I)).AddAll(rows) }

// blockFor returns the block to which so many more rows must be added.
func (o *output) blockFor(rows int) Block {
	if o.current.rows+rows > blockRows {
		o.send()
	}
	if o.current.block == nil {
		o.current.block = o.emptyBlock()
	}
	o.current.rows += rows
	return o.current.block
}

func (o *output) send() {
	if o.current.rows > 0 {
		o.to <- o.current
		o.current = filled{}
	}
}
