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
	ctx, cancel := context.WithCancel(ctx)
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
		err := plan(ctx, start)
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
