package console

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/dragoncross/dragoncross/internal/output/safefile"
)

// UntilInterrupted returns a context that the first Ctrl-C, SIGTERM or SIGHUP ends. A second
// signal ends the process at once. Neither leaves the draft of a file.
func UntilInterrupted() context.Context {
	signal.Ignore(syscall.SIGPIPE)
	caught := make(chan os.Signal, 2)
	signal.Notify(caught, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // it is ignored under nohup
		signal.Notify(caught, syscall.SIGHUP)
	}
	ctx, cancel := context.WithCancel(context.Background())
	go func() {
		<-caught
		cancel()
		for second := range caught {
			if second != syscall.SIGHUP { // a closing terminal may send this one twice
				safefile.Abandon()
				dieOf(second)
			}
		}
	}()
	return ctx
}

// dieOf lets a signal have its usual effect, so that a shell sees the cause.
func dieOf(s os.Signal) {
	signal.Reset(s)
	self, err := os.FindProcess(os.Getpid())
	if err == nil && self.Signal(s) == nil {
		time.Sleep(100 * time.Millisecond)
	}
	os.Exit(int(Failed)) // the signal cannot be sent here, or is ignored
}
