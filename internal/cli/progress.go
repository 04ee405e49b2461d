package cli

import (
	"fmt"
	"io"
	"math"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// A progress line appears on a terminal once work has taken a moment.
type progress struct {
	done atomic.Uint64 // the bits of a float64
	stop func()        // erases the line; it may be called twice
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

func startProgress(cmd *cobra.Command, doing string) *progress {
	p, w := &progress{stop: func() {}}, cmd.ErrOrStderr()
	if !isTerminal(w) {
		return p
	}
	quit, gone := make(chan struct{}), make(chan struct{})
	p.stop = func() {
		select {
		case quit <- struct{}{}:
			<-gone
		case <-gone:
		}
	}
	go func() {
		defer close(gone)
		start, ticks, shown := time.Now(), time.Tick(300*time.Millisecond), ""
		for {
			select {
			case <-ticks:
				shown = fmt.Sprintf("%s for %-8s", doing, time.Since(start).Round(time.Second))
				if percent := min(int(100*math.Float64frombits(p.done.Load())), 99); percent > 0 {
					shown += fmt.Sprintf(" [%-20s] %2d%%", strings.Repeat("#", percent/5), percent)
				}
				fmt.Fprint(w, "\r", shown)
			case <-quit:
				if shown != "" {
					fmt.Fprint(w, "\r", strings.Repeat(" ", len(shown)+2), "\r") // and the echo of Ctrl-C
				}
				return
			}
		}
	}()
	return p
}

func (p *progress) set(done float64) { p.done.Store(math.Float64bits(done)) }
