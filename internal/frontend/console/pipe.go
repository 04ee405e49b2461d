package console

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"runtime"
	"syscall"
	"time"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// IsClosedPipe reports whether the reader of the output has seen enough.
func IsClosedPipe(err error) bool { return isClosedPipeOn(runtime.GOOS, err) }

func isClosedPipeOn(system string, err error) bool {
	// Windows never gives EPIPE. Elsewhere its two numbers mean other things.
	const errorBrokenPipe, errorNoData = syscall.Errno(109), syscall.Errno(232)
	if system == "windows" {
		return errors.Is(err, errorBrokenPipe) || errors.Is(err, errorNoData)
	}
	return errors.Is(err, syscall.EPIPE)
}

// await runs a call that may wait for ever on another program, or on the keyboard. Once
// ctx has ended, it gives up on a call that does not return soon, and leaves it behind.
// So a run that was stopped still delivers what it proved to a reader that is there.
func await[T any](ctx context.Context, call func() (T, error)) (T, error) {
	const grace = 300 * time.Millisecond
	type outcome struct {
		value T
		err   error
	}
	returned := make(chan outcome, 1)
	go func() {
		value, err := call()
		returned <- outcome{value, err}
	}()
	select {
	case o := <-returned:
		return o.value, o.err
	case <-ctx.Done():
	}
	select {
	case o := <-returned:
		return o.value, o.err
	case <-time.After(grace):
		var nothing T
		return nothing, ctx.Err()
	}
}

func isNamedPipe(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode()&fs.ModeNamedPipe != 0
}

// openPipe waits until a named pipe has its other end, or a signal comes.
func (c *Console) openPipe(ctx context.Context, path string, flag int) (*os.File, error) {
	doing := c.progress.rename("waiting on the pipe")
	defer c.progress.rename(doing)
	return await(ctx, func() (*os.File, error) { return os.OpenFile(path, flag, 0) })
}

// interruptible returns a writer to w on which ctx ends a write that nobody reads.
func interruptible(ctx context.Context, w io.Writer) io.Writer {
	if neverWaits(w) {
		return w
	}
	return interruptibleWriter{ctx, w}
}

type interruptibleWriter struct {
	ctx context.Context
	w   io.Writer
}

func (i interruptibleWriter) Write(p []byte) (int, error) {
	// In pieces, so that a slow reader is not taken for an absent one.
	const piece = 1 << 16
	for written := 0; written < len(p); {
		part := p[written:min(written+piece, len(p))]
		n, err := await(i.ctx, func() (int, error) { return i.w.Write(part) })
		written += n
		if err != nil {
			return written, err
		}
	}
	return len(p), nil
}

// neverWaits reports whether w is a regular file, or a device other than a terminal: they need no reader.
func neverWaits(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && (info.Mode().IsRegular() || info.Mode()&fs.ModeDevice != 0 && !IsTerminal(file))
}

// An interruptibleReader lets a signal end a read. It keeps the progress line away, since
// the user may be typing, or the program that writes may have a line of its own.
type interruptibleReader struct {
	ctx      context.Context
	progress *progress
	io.ReadCloser
}

func (i interruptibleReader) Read(p []byte) (int, error) {
	if err := i.ctx.Err(); err != nil {
		return 0, err
	}
	i.progress.pause(true)
	defer i.progress.pause(false)
	own := make([]byte, len(p)) // a read that is left behind must not fill p later
	n, err := await(i.ctx, func() (int, error) { return i.ReadCloser.Read(own) })
	return copy(p, own[:n]), err
}

// Open opens a file to read, or standard input for "-". The context ends any wait on it.
func (c *Console) Open(ctx context.Context, path string) (io.ReadCloser, error) {
	if path == "-" {
		return interruptibleReader{ctx, c.progress, io.NopCloser(c.stdin)}, nil
	}
	if path == "" {
		return nil, badinput.Errorf("the path to read is empty: give a file, or - for standard input")
	}
	info, err := os.Stat(path)
	if err == nil && info.IsDir() {
		return nil, badinput.Errorf("cannot read %s: it is a folder; give a file", path)
	}
	var file *os.File
	if isNamedPipe(path) {
		file, err = c.openPipe(ctx, path, os.O_RDONLY)
	} else {
		file, err = os.Open(path)
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, badinput.Errorf("cannot read %s: %w; check the path", path, failed.Err)
	}
	if err != nil {
		return nil, err
	}
	if info != nil && info.Mode().IsRegular() {
		return file, nil
	}
	return interruptibleReader{ctx, c.progress, file}, nil
}
