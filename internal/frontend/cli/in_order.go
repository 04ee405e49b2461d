package cli

import (
	"context"
	"runtime"
	"sync"
	"time"
)

// inOrder runs work(0) to work(count-1) on all cores, and hands the results to deliver in that
// order. It calls flush every moment, and stops at the first error of the three. No two calls of
// deliver and flush overlap.
func inOrder[T any](
	ctx context.Context, count int,
	work func(ctx context.Context, n int) (T, error), flush func() error, deliver func(n int, result T) error,
) error {
	// One job may cost a thousand times as much as another. The others run this far ahead of it.
	const lead = 8192
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var (
		mu               sync.Mutex
		moved            = sync.NewCond(&mu)
		taken, delivered int
		done             = map[int]T{}
		failure          error
	)
	fail := func(err error) {
		if failure == nil && err != nil {
			failure = err
			cancel()
			moved.Broadcast()
		}
	}
	worker := func() {
		mu.Lock()
		defer mu.Unlock()
		for taken < count && failure == nil {
			if taken >= delivered+lead {
				moved.Wait()
				continue
			}
			n := taken
			taken++
			mu.Unlock()
			result, err := work(ctx, n)
			mu.Lock()
			fail(err)
			done[n] = result
			for next, ready := done[delivered]; ready && failure == nil; next, ready = done[delivered] {
				delete(done, delivered)
				fail(deliver(delivered, next))
				delivered++
				moved.Broadcast()
			}
		}
	}

	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), count) {
		workers.Go(worker)
	}
	finished := make(chan struct{})
	go func() {
		workers.Wait()
		close(finished)
	}()
	for {
		select {
		case <-finished:
			return failure
		case <-time.After(50 * time.Millisecond):
			mu.Lock()
			fail(flush())
			mu.Unlock()
		}
	}
}
