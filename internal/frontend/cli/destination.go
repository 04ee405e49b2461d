package cli

import (
	"bufio"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/output/safefile"
)

// A destination is where --output or --certificate sends its file.
type destination struct {
	cmd    *cobra.Command
	path   string
	stream io.Writer // our own standard output or error, if the path names one
}

// newDestination refuses a path that cannot be written. Call it before the work, and
// before cmd.OutOrStdout: a file has its stream to itself. If it takes standard output,
// the result moves to standard error. If it takes standard error, notes are left out.
func newDestination(cmd *cobra.Command, path string) (destination, error) {
	d := destination{cmd: cmd, path: path}
	c := consoleOf(cmd)
	switch {
	case namesStdout(path):
		d.stream = c.out
		cmd.SetOut(c.err)
	case namesStderr(path):
		d.stream = c.err
		cmd.SetErr(io.Discard)
	default:
		return d, c.takePath(path)
	}
	if c.streamTaken {
		return d, badinput.Errorf("only one file can go to standard output or standard error: give the other a name")
	}
	c.streamTaken = true
	return d, nil
}

// takePath refuses a path that cannot be written, or that another file of this run has.
func (c *console) takePath(path string) error {
	if err := safefile.Check(path); err != nil {
		return err
	}
	whole, err := filepath.Abs(path)
	if err != nil {
		whole = path
	}
	if slices.Contains(c.pathsTaken, whole) && path != os.DevNull {
		return badinput.Errorf("two files would be written to %s: give each a name of its own", path)
	}
	c.pathsTaken = append(c.pathsTaken, whole)
	return nil
}

func namesStdout(path string) bool {
	return path == "-" || path == "/dev/stdout" || path != "/dev/stderr" && isSameFile(path, os.Stdout)
}

func namesStderr(path string) bool {
	return path == "/dev/stderr" || isSameFile(path, os.Stderr)
}

// isSameFile reports whether a stream of ours leads to path. The null device is nobody's.
func isSameFile(path string, stream *os.File) bool {
	named, err := os.Stat(path)
	if err != nil || path == os.DevNull {
		return false
	}
	own, err := stream.Stat()
	return err == nil && os.SameFile(named, own)
}

// isOwnStream reports whether the file goes to standard output or standard error.
func (d destination) isOwnStream() bool { return d.stream != nil }

// write sends what fill writes. A regular file is written whole or not at all.
func (d destination) write(fill func(io.Writer) error) error {
	switch {
	case d.isOwnStream():
		return fill(d.stream)
	case isNamedPipe(d.path):
		return d.writePipe(fill)
	}
	return safefile.Write(d.path, fill)
}

func (d destination) writePipe(fill func(io.Writer) error) error {
	pipe, err := openPipe(d.cmd, d.path, os.O_WRONLY)
	if err != nil {
		return err
	}
	defer pipe.Close()
	w := bufio.NewWriterSize(&interruptibleWriter{ctx: d.cmd.Context(), w: pipe}, 1<<16)
	if err := fill(w); err != nil {
		return err
	}
	return w.Flush()
}

// besideExisting keeps an unfinished result from replacing an earlier file.
func (d destination) besideExisting() destination {
	info, err := os.Stat(d.path)
	if !d.isOwnStream() && err == nil && info.Mode().IsRegular() && info.Size() > 0 {
		extension := filepath.Ext(d.path)
		d.path = strings.TrimSuffix(d.path, extension) + ".partial" + extension
	}
	return d
}
