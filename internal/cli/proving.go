package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/guard"
	"github.com/dragoncross/dragoncross/internal/safefile"
	"github.com/dragoncross/dragoncross/proof"
)

// proving holds the flags that check, atlas and threshold share.
type proving struct {
	cmd                  *cobra.Command
	certificate, timeout *string
	resumed              string // the file that this run goes on from
}

func addProving(cmd *cobra.Command) *proving {
	return &proving{
		cmd:         cmd,
		certificate: cmd.Flags().String("certificate", "", "write the proof to `FILE`, for dragoncross verify"),
		timeout:     cmd.Flags().String("timeout", "", "stop the search after `TIME`, such as 30s or 5m, and keep what is proved"),
	}
}

func (p *proving) wanted() bool { return p.cmd.Flags().Changed("certificate") }

// start checks the flags, and returns the context for the search.
func (p *proving) start() (context.Context, context.CancelFunc, error) {
	if p.wanted() {
		if err := safefile.Check(*p.certificate); err != nil {
			return nil, nil, err
		}
	}
	if !p.cmd.Flags().Changed("timeout") {
		return p.cmd.Context(), func() {}, nil
	}
	text := strings.TrimSpace(*p.timeout)
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	timeout, err := time.ParseDuration(text)
	if err != nil || timeout <= 0 {
		return nil, nil, guard.Errorf("--timeout cannot be %s: give a time above 0, such as 30s or 5m", guard.Quote(*p.timeout))
	}
	ctx, cancel := context.WithTimeout(p.cmd.Context(), timeout)
	return ctx, cancel, nil
}

// finish writes the certificate, if one is wanted, and sets the exit status.
func (p *proving) finish(certificate []byte, unfinished, undecided bool) error {
	if err := flush(p.cmd); err != nil && !isClosedPipe(err) {
		return err
	}
	notes := p.cmd.ErrOrStderr()
	if unfinished {
		fmt.Fprintln(notes, "note: the search was stopped early; what it reports as proved is proved")
	}
	switch {
	case !p.wanted():
	case certificate != nil:
		path := *p.certificate
		if unfinished && path != p.resumed {
			path = besideExisting(path)
		}
		if err := safefile.WriteBytes(path, certificate); err != nil {
			return err
		}
		fmt.Fprintf(notes, "note: wrote the proof; check it with: dragoncross verify %s\n", path)
	case unfinished || undecided:
		fmt.Fprintln(notes, "note: nothing is proved, so no certificate was written")
	default:
		return errors.New("no certificate was written: the verdict rests on a touch or overlap that exists at that one angle only, and a certificate cannot express it; a higher --level may have a crossing")
	}
	if unfinished || undecided {
		return exitStatus(exitUndecided)
	}
	return nil
}

// besideExisting keeps an unfinished result from replacing an earlier file.
func besideExisting(path string) string {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() > 0 {
		extension := filepath.Ext(path)
		return strings.TrimSuffix(path, extension) + ".partial" + extension
	}
	return path
}

// givenLevel returns the value of --level, or nil for all levels.
func givenLevel(cmd *cobra.Command, level *int) *int {
	if cmd.Flags().Changed("level") {
		return level
	}
	return nil
}

// openInput opens a file, or standard input for "-".
func openInput(cmd *cobra.Command, path string) (io.ReadCloser, error) {
	if path == "-" {
		return io.NopCloser(interruptible{cmd.Context(), cmd.InOrStdin()}), nil
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, guard.Errorf("cannot read %s: it is a folder; give a file", path)
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, guard.Errorf("cannot read %s: %w; check the path", path, errors.Unwrap(err))
	}
	return f, nil
}

// interruptible lets Ctrl-C end a read that waits for the keyboard.
type interruptible struct {
	ctx context.Context
	r   io.Reader
}

func (i interruptible) Read(p []byte) (int, error) {
	var n int
	own, done := make([]byte, len(p)), make(chan error, 1)
	go func() {
		var err error
		n, err = i.r.Read(own)
		done <- err
	}()
	select {
	case err := <-done:
		return copy(p, own[:n]), err
	case <-i.ctx.Done():
		return 0, i.ctx.Err()
	}
}

type spanJSON struct {
	From    string          `json:"from"`
	To      string          `json:"to"`
	Verdict contact.Verdict `json:"verdict"`
	Level   int             `json:"level,omitempty"`
}

func spansJSON(spans []proof.Span) (out []spanJSON) {
	for _, s := range spans {
		out = append(out, spanJSON{s.From.String(), s.To.String(), s.Verdict, s.Level})
	}
	return out
}

func printSpans(w io.Writer, spans []proof.Span) {
	for _, s := range spans {
		fmt.Fprintf(w, "  %-10s  %v° to %v°", s.Verdict, s.From, s.To)
		if s.Verdict == contact.Intersects {
			fmt.Fprintf(w, ", by level %d", s.Level)
		}
		fmt.Fprintln(w)
	}
}
