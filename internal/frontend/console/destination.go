package console

import (
	"bufio"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/output/safefile"
)

// A Destination is where a command sends a file.
type Destination struct {
	Path    string
	console *Console
	stream  io.Writer // our own standard output or error, if the path names one
}

// Destination refuses a path that cannot be written. Call it before the work, and before
// using Out: a file has its stream to itself. If it takes standard output, the result moves
// to standard error. If it takes standard error, notes are left out.
func (c *Console) Destination(path string) (Destination, error) {
	d := Destination{Path: path, console: c}
	switch {
	case NamesStdout(path):
		d.stream, c.Out = c.stdout, c.stderr
	case NamesStderr(path):
		d.stream, c.Err = c.stderr, io.Discard
	default:
		return d, c.takePath(path)
	}
	if c.streamTaken {
		return d, badinput.Errorf("only one file can go to standard output or standard error: " +
			"give the other a name")
	}
	c.streamTaken = true
	return d, nil
}

// takePath refuses a path that cannot be written, or that another file of this run has.
func (c *Console) takePath(path string) error {
	if err := safefile.Check(path); err != nil {
		return err
	}
	whole, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	if slices.Contains(c.pathsTaken, whole) && !isNull(path) {
		return badinput.Errorf("two files would be written to %s: give each a name of its own", path)
	}
	c.pathsTaken = append(c.pathsTaken, whole)
	return nil
}

// NamesStdout reports whether a file written to path would go to standard output.
func NamesStdout(path string) bool {
	return path == "-" || path == "/dev/stdout" || path != "/dev/stderr" && leadsTo(os.Stdout, path)
}

// NamesStderr reports whether a file written to path would go to standard error.
func NamesStderr(path string) bool {
	return path == "/dev/stderr" || leadsTo(os.Stderr, path)
}

// leadsTo reports whether a stream of ours leads to path. The null device does not count.
func leadsTo(stream *os.File, path string) bool {
	named, err := os.Stat(path)
	if err != nil || isNull(path) {
		return false
	}
	own, err := stream.Stat()
	return err == nil && isSameFileOn(runtime.GOOS, named, own)
}

func isNull(path string) bool { return strings.EqualFold(path, os.DevNull) }

// isSameFileOn is os.SameFile, which on Windows takes all pipes and devices for one file.
func isSameFileOn(system string, a, b os.FileInfo) bool {
	return os.SameFile(a, b) && (system != "windows" || a.Mode().IsRegular())
}

// IsOwnStream reports whether the file goes to standard output or standard error.
func (d Destination) IsOwnStream() bool { return d.stream != nil }

// Write sends what fill writes. A regular file is written whole or not at all.
func (d Destination) Write(fill func(io.Writer) error) error {
	switch {
	case d.IsOwnStream():
		return fill(d.stream)
	case isNamedPipe(d.Path):
		return d.writePipe(fill)
	}
	return safefile.Write(d.Path, fill)
}

func (d Destination) writePipe(fill func(io.Writer) error) error {
	ctx := d.console.ctx
	pipe, err := d.console.openPipe(ctx, d.Path, os.O_WRONLY)
	if err != nil {
		return err
	}
	defer pipe.Close()
	w := bufio.NewWriterSize(interruptible(ctx, pipe), 1<<16)
	if err := fill(w); err != nil {
		return err
	}
	return w.Flush()
}

// BesideExisting keeps an unfinished result from replacing an earlier file.
func (d Destination) BesideExisting() Destination {
	info, err := os.Stat(d.Path)
	if !d.IsOwnStream() && err == nil && info.Mode().IsRegular() && info.Size() > 0 {
		extension := filepath.Ext(d.Path)
		d.Path = strings.TrimSuffix(d.Path, extension) + ".partial" + extension
	}
	return d
}
