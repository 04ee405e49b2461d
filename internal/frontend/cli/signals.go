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

	"github.com/dragoncross/dragoncross/internal/output/safefile"
)

// An interruption is a context that the first Ctrl-C, SIGTERM or SIGHUP ends. A
// second signal ends the process at once. Neither leaves the draft of a file.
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
		caught := make(chan os.Signal, 2)
		signal.Notify(caught, os.Interrupt, syscall.SIGTERM)
		if !signal.Ignored(syscall.SIGHUP) { // as under nohup
			signal.Notify(caught, syscall.SIGHUP)
		}
		go obeySignals(caught, cancel)
		i.catching.Store(true)
	})
	if !onlyPrints(args) {
		i.catch()
	}
	return i
}

// obeySignals cancels the work at the first signal, and ends the process at the
// second. A closing terminal may hang up twice, which is not impatience.
func obeySignals(caught <-chan os.Signal, cancel func()) {
	<-caught
	cancel()
	for second := range caught {
		if second != syscall.SIGHUP {
			safefile.Abandon()
			dieOf(second)
		}
	}
}

// dieOf lets a signal have its usual effect, so that a shell sees the cause.
func dieOf(s os.Signal) {
	signal.Reset(s)
	self, err := os.FindProcess(os.Getpid())
	if err == nil && self.Signal(s) == nil {
		time.Sleep(100 * time.Millisecond)
	}
	os.Exit(exitFailed) // the signal cannot be sent here, or is ignored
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
		return strings.HasPrefix(arg, "-o") || strings.HasPrefix(arg, "--output") ||
			strings.HasPrefix(arg, "--certificate")
	}
	return len(args) > 0 && slices.Contains([]string{"check", "list", "count"}, args[0]) &&
		!slices.ContainsFunc(args, writesFile)
}
