package console

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/term"
)

// moment is how long a command may be silent before the progress line appears, and how
// often the line is renewed.
const moment = 300 * time.Millisecond

// A progress is the line on a terminal that shows that work goes on. Every command has
// one. It gives way to whatever else is printed.
type progress struct {
	terminal *os.File      // nil if standard error is none
	done     atomic.Uint64 // the fraction, as the bits of a float64

	mu      sync.Mutex
	timer   *time.Timer // nil unless the line is running
	began   time.Time
	doing   string
	width   int       // of the line that is on the screen
	wiped   time.Time // when it last gave way
	paused  bool
	sending time.Time // when the write to a pipe or file that is under way began
}

// IsTerminal reports whether w leads to a screen.
func IsTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

func startProgress(stderr io.Writer) *progress {
	p := &progress{doing: "working", began: time.Now()}
	if IsTerminal(stderr) {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.terminal = stderr.(*os.File)
		p.timer = time.AfterFunc(moment, p.renew)
	}
	return p
}

func (p *progress) set(done float64) { p.done.Store(math.Float64bits(done)) }

// rename returns the name that the work had.
func (p *progress) rename(doing string) string {
	p.mu.Lock()
	defer p.mu.Unlock()
	before := p.doing
	p.doing = doing
	return before
}

func (p *progress) stop() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.timer != nil {
		p.timer.Stop()
		p.timer = nil
	}
	p.erase()
}

// pause clears the line. It keeps it away while something else may use the screen, and for a
// moment after.
func (p *progress) pause(paused bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.paused = paused
	p.erase()
}

// erase is called with the lock held.
func (p *progress) erase() {
	if p.width > 0 {
		fmt.Fprint(p.terminal, "\r", strings.Repeat(" ", p.width+len("^C")), "\r")
	}
	p.width, p.wiped = 0, time.Now()
}

func (p *progress) renew() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.timer == nil {
		return
	}
	p.timer.Reset(moment)
	// A reader that takes nothing is most often a pager, which has the screen.
	stalled := !p.sending.IsZero() && time.Since(p.sending) > moment/2
	if p.paused || stalled || time.Since(p.wiped) < moment {
		return
	}
	line := progressLine(p.doing, time.Since(p.began), math.Float64frombits(p.done.Load()))
	columns, _, err := term.GetSize(int(p.terminal.Fd()))
	if room := columns - len("^C "); err == nil && room > 0 && len(line) > room {
		line = line[:room] // a line that wraps could not be erased
	}
	fmt.Fprintf(p.terminal, "\r%-*s", p.width, line)
	p.width = max(p.width, len(line))
}

func progressLine(doing string, elapsed time.Duration, done float64) string {
	line := fmt.Sprintf("%s for %-8s", doing, elapsed.Round(time.Second))
	if percent := min(int(100*done), 99); percent > 0 {
		line += fmt.Sprintf(" [%-20s] %2d%%", strings.Repeat("#", percent/5), percent)
	}
	return line
}

// share returns a writer to w whose output the line does not garble.
func (p *progress) share(w io.Writer, onScreen bool) io.Writer {
	switch {
	case p.terminal == nil:
		return w
	case onScreen:
		return &screenWriter{progress: p, w: w}
	}
	return &offScreenWriter{progress: p, w: w}
}

// A screenWriter wipes the progress line before it writes. It leaves the cursor at the
// start of a line, by holding back an unfinished one. All our output ends with a newline.
type screenWriter struct {
	progress *progress
	w        io.Writer
	held     []byte
}

func (s *screenWriter) Write(text []byte) (int, error) {
	end := bytes.LastIndexByte(text, '\n') + 1
	if end > 0 {
		s.progress.pause(true)
		_, err := s.w.Write(append(s.held, text[:end]...))
		s.progress.pause(false)
		if err != nil {
			return 0, err
		}
		s.held = nil
	}
	s.held = append(s.held, text[end:]...)
	return len(text), nil
}

// An offScreenWriter writes to a file or a pipe, while the progress line goes on.
type offScreenWriter struct {
	progress *progress
	w        io.Writer
	started  bool
}

func (o *offScreenWriter) Write(text []byte) (int, error) {
	if !o.started {
		o.started = true
		o.progress.pause(false) // which clears the line: a reader such as head is about to print
	}
	o.progress.setSending(time.Now())
	defer o.progress.setSending(time.Time{})
	return o.w.Write(text)
}

func (p *progress) setSending(since time.Time) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.sending = since
}
