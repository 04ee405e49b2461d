package explorer

import (
	"context"
	"errors"
	"time"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// A clocked context looks at the clock whenever it is asked whether it has ended.
// In WebAssembly no timer fires while Go computes, so a plain one would never end.
type clocked struct {
	context.Context
	deadline time.Time
}

func (c clocked) Err() error {
	if time.Until(c.deadline) <= 0 {
		<-c.Done() // waiting lets the timer fire
	}
	return c.Context.Err()
}

// withTimeout is [context.WithTimeout] for both transports.
func withTimeout(ctx context.Context, patience time.Duration) (context.Context, context.CancelFunc) {
	timed, cancel := context.WithTimeout(ctx, patience)
	deadline, _ := timed.Deadline()
	return clocked{timed, deadline}, cancel
}

// within gives optional work a short time. It returns false if the work does not
// finish in it, or is refused.
func within(ctx context.Context, patience time.Duration, work func(context.Context) error) (bool, error) {
	short, cancel := withTimeout(ctx, patience)
	defer cancel()
	err := work(short)
	if errors.Is(err, context.DeadlineExceeded) || badinput.Is(err) {
		return false, ctx.Err()
	}
	return err == nil, err
}
