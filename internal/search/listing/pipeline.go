package listing

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/dragoncross/dragoncross/internal/search/position"
)

// blockRows is the number of rows at which a block is sent on. It then still fits in
// a core's cache, and is worth a system call.
const blockRows = 4096

// A pipeline runs tasks on all cores and delivers their blocks in the order of the tasks.
// Each core has a worker of type W. Only a few blocks exist, however many rows there are.
//
// Its methods are for one goroutine, on which the blocks are delivered.
type pipeline[W any] struct {
	ctx       *stoppable
	newWorker func(context.Context) W
	newBlock  func() Block
	deliver   func(block Block, rows int) error

	queue   chan *task[W]
	open    []*task[W] // not yet delivered, in order
	added   int
	spare   chan Block
	cores   int
	workers sync.WaitGroup
}

// A task makes consecutive rows.
type task[W any] struct {
	run       func(W, *output) error
	delivered func() // if set, it is called after the last block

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
func newPipeline[W any](ctx context.Context, l *list, newWorker func(context.Context) W) *pipeline[W] {
	cores := runtime.GOMAXPROCS(0)
	return &pipeline[W]{
		ctx:       &stoppable{Context: ctx},
		newWorker: newWorker,
		newBlock:  l.newBlock,
		deliver:   l.deliver,
		queue:     make(chan *task[W], 2*cores+1),
		spare:     make(chan Block, 8*cores),
		cores:     cores,
	}
}

// add starts a task, and delivers earlier ones until few are open. At first that
// is none, so that the first rows come at once and a short list needs one worker.
func (p *pipeline[W]) add(t *task[W]) error {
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
func (p *pipeline[W]) finish() error { return p.deliverUntil(0) }

func (p *pipeline[W]) deliverUntil(open int) error {
	for len(p.open) > open {
		t := p.open[0]
		for next := range t.blocks {
			if err := p.ctx.Err(); err != nil {
				return err
			}
			if err := p.deliver(next.block, next.rows); err != nil {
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
		if t.delivered != nil {
			t.delivered()
		}
	}
	return nil
}

// close stops the workers and waits for them.
func (p *pipeline[W]) close() {
	p.ctx.stopped.Store(true)
	close(p.queue)
	for _, t := range p.open {
		for range t.blocks { // a worker may be waiting to send
		}
	}
	p.workers.Wait()
}

func (p *pipeline[W]) work() {
	worker := sync.OnceValue(func() W { return p.newWorker(p.ctx) })
	for t := range p.queue {
		out := output{to: t.blocks, emptyBlock: p.emptyBlock}
		if t.err = t.run(worker(), &out); t.err == nil {
			out.send()
		}
		close(t.blocks)
	}
}

func (p *pipeline[W]) emptyBlock() Block {
	select {
	case block := <-p.spare:
		return block
	default:
		return p.newBlock()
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
