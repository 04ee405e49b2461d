package cli

import (
	"context"
	"errors"
	"testing"
)

func noFlush() error { return nil }

// The last job waits until the first result has been delivered and flushed, so the test ends
// only if results are not held back.
func TestResultsComeInOrderAsTheyAreDone(t *testing.T) {
	const count = 20_000
	var delivered int
	flushed := make(chan struct{}, 1)
	work := func(_ context.Context, n int) (int, error) {
		if n == count-1 {
			<-flushed
		}
		return 2 * n, nil
	}
	flush := func() error {
		if delivered > 0 && len(flushed) == 0 {
			flushed <- struct{}{}
		}
		return nil
	}
	err := inOrder(t.Context(), count, work, flush, func(n, result int) error {
		if n != delivered || result != 2*n {
			t.Errorf("result %d of job %d comes in place %d", result, n, delivered)
		}
		delivered++
		return nil
	})
	if err != nil || delivered != count {
		t.Errorf("got %d results, and %v", delivered, err)
	}
}

func TestAFailedDeliveryEndsTheWork(t *testing.T) {
	full := errors.New("full")
	work := func(ctx context.Context, n int) (int, error) {
		if n > 0 {
			<-ctx.Done()
		}
		return n, nil
	}
	if err := inOrder(t.Context(), 100, work, noFlush, func(int, int) error { return full }); err != full {
		t.Errorf("got %v", err)
	}
}
