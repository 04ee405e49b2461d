package verify

import (
	"context"
	"runtime"
	"sync"
)

// A task is work that needs the result of no other.
type task func() error

// sideBySide runs the tasks that plan starts, on all cores. It returns the error
// of the first that fails, in the order of their start, or else that of plan. So
// its result is that of running them in turn. All have ended when it returns.
func sideBySide(ctx context.Context, plan func(ctx context.Context, start func(task)) error) error {
	cancellable, cancel := context.WithCancel(ctx)
	defer cancel()

	const lead = 256 // how many tasks may overtake a slow one
	results := make(chan chan error, lead)
	busy := make(chan struct{}, runtime.GOMAXPROCS(0))
	start := func(t task) {
		result := make(chan error, 1)
		results <- result
		busy <- struct{}{}
		go func() {
			result <- t()
			<-busy
		}()
	}
	go func() {
		err := plan(polled{cancellable, ctx}, start)
		start(func() error { return err })
		close(results)
	}()

	var first error
	for result := range results {
		err := <-result
		if err != nil && first == nil {
			first = err
			cancel()
		}
	}
	return first
}

// polled is a context that asks its parent each time. A parent may learn of its
// deadline only then: in WebAssembly no timer fires while Go computes.
type polled struct {
	context.Context
	parent context.Context
}

func (p polled) Err() error {
	if err := p.parent.Err(); err != nil {
		return err
	}
	return p.Context.Err()
}

// A tally counts the lines that are done, for all cores.
type tally struct {
	mutex       sync.Mutex
	done, total int
	tell        func(done, total int) // or nil
}

func (t *tally) addLine() {
	if t.tell == nil {
		return
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.done++
	t.tell(t.done, t.total)
}
