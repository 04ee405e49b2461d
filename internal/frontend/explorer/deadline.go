package explorer

import (
	"context"
	"errors"
	"time"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// A polled context reads the clock whenever it is asked whether it has ended.
// In WebAssembly no timer fires while Go computes, so a plain one would never end.
type polled struct {
	context.Context
	deadline time.Time
}

func (c polled) Err() error {
	if time.Until(c.deadline) <= 0 {
		<-c.Done() // waiting lets the timer fire
	}
	return c.Context.Err()
}

// withTimeout is [context.WithTimeout] for both transports.
func withTimeout(ctx context.Context, timeout time.Duration) (context.Context, context.CancelFunc) {
	timed, cancel := context.WithTimeout(ctx, timeout)
	deadline, _ := timed.Deadline()
	return polled{timed, deadline}, cancel
}

// searchTime is the time for a search that a route can answer without: a third
// of what is left to the request.
func searchTime(ctx context.Context) time.Duration {
	deadline, _ := ctx.Deadline()
	return time.Until(deadline) / 3
}

// within runs optional work. It returns false if the work does not finish in
// time, or is refused.
func within(ctx context.Context, timeout time.Duration, work func(context.Context) error) (bool, error) {
	short, cancel := withTimeout(ctx, timeout)
	defer cancel()
	err := work(short)
	if errors.Is(err, context.DeadlineExceeded) || badinput.Is(err) {
		return false, ctx.Err()
	}
	return err == nil, err
}
