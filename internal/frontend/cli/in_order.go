package cli

import (
	"context"
	"runtime"
	"time"
)

// inOrder runs work(0) to work(count-1) on all cores, and hands the results to deliver in that
// order. Between them it calls flush every moment. It stops at the first error of the three.
func inOrder[T any](
	ctx context.Context, count int,
	work func(ctx context.Context, n int) (T, error), flush func() error, deliver func(n int, result T) error,
) error {
	type job struct {
		n      int
		result T
		done   chan error
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	// One job may cost a thousand times as much as another. The others run this far ahead of it.
	const lead = 4096
	waiting := make(chan *job, lead)
	defer close(waiting)
	for range min(runtime.GOMAXPROCS(0), count) {
		go func() {
			for j := range waiting {
				var err error
				j.result, err = work(ctx, j.n)
				j.done <- err
			}
		}()
	}

	moments := time.Tick(50 * time.Millisecond)
	var queue []*job
	var err error
	for next := 0; err == nil && (next < count || len(queue) > 0); {
		for ; next < count && len(queue) < lead; next++ {
			j := &job{n: next, done: make(chan error, 1)}
			queue = append(queue, j)
			waiting <- j
		}
		select {
		case <-moments:
			err = flush()
		case err = <-queue[0].done:
			if err == nil {
				err = deliver(queue[0].n, queue[0].result)
			}
			queue = queue[1:]
		}
	}
	return err
}
