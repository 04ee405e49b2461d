package cli

import (
	"context"
	"os"
	"os/signal"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"time"
)

// An interruption is a context that the first Ctrl-C ends. A second ends the
// process at once.
//
// To catch signals, or to set a timer, starts threads that cost a tenth of a
// short answer's time. So it begins to catch them only when someone waits on it,
// or asks it after a while. Until then Ctrl-C just ends the process.
type interruption struct {
	context.Context
	born     time.Time
	catch    func()
	catching atomic.Bool
}

func untilInterrupted(args []string) context.Context {
	signal.Ignore(syscall.SIGPIPE)
	ctx, cancel := context.WithCancel(context.Background())
	i := &interruption{Context: ctx, born: time.Now()}
	i.catch = sync.OnceFunc(func() {
		caught, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
		context.AfterFunc(caught, func() { stop(); cancel() })
		i.catching.Store(true)
	})
	if !onlyPrints(args) {
		i.catch()
	}
	return i
}

func (i *interruption) Done() <-chan struct{} {
	i.catch()
	return i.Context.Done()
}

func (i *interruption) Err() error {
	if !i.catching.Load() && time.Since(i.born) > 10*time.Millisecond {
		i.catch()
	}
	return i.Context.Err()
}

// onlyPrints reports whether a command line is one of those that are often
// answered at once, and leaves no draft of a file to clean up.
func onlyPrints(args []string) bool {
	writesFile := func(arg string) bool {
		return strings.HasPrefix(arg, "-o") || strings.HasPrefix(arg, "--output") || strings.HasPrefix(arg, "--certificate")
	}
	return len(args) > 0 && slices.Contains([]string{"check", "list", "count"}, args[0]) && !slices.ContainsFunc(args, writesFile)
}
