// Package safefile writes a file whole or not at all: it fills a draft beside the
// file, and renames that.
package safefile

import (
	"bufio"
	"io"
	"os"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// Check reports whether path could be written. It leaves nothing behind, and
// never waits. Call it before long work.
func Check(path string) error {
	if path == "" {
		return badinput.Errorf("the output path is empty: give a file name")
	}
	if err := try(path); err != nil {
		return badinput.Errorf("%w", explain(path, err))
	}
	return nil
}

func try(path string) error {
	t, err := resolve(path)
	if err != nil {
		return err
	}
	if t.stream {
		return mayWrite(path)
	}
	draft, err := createDraft(t)
	if err != nil {
		return err
	}
	defer discard(draft)
	return draft.Close()
}

// Write replaces path with what fill writes, and keeps its mode. On any error an
// existing file stays as it was. A device or pipe is written directly.
func Write(path string, fill func(io.Writer) error) error {
	t, err := resolve(path)
	if err != nil {
		return explain(path, err)
	}
	if t.stream {
		err = writeStream(path, fill)
	} else {
		err = replace(t, fill)
	}
	if isOfFileSystem(err) {
		return explain(path, err)
	}
	return err
}

func writeStream(path string, fill func(io.Writer) error) error {
	device, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	return closeAfter(device, buffered(device, fill))
}

func replace(t target, fill func(io.Writer) error) error {
	draft, err := createDraft(t)
	if err != nil {
		return err
	}
	defer discard(draft) // gone already if the rename succeeds
	err = buffered(draft, fill)
	if err == nil {
		err = draft.Sync()
	}
	if err := closeAfter(draft, err); err != nil {
		return err
	}
	return os.Rename(draft.Name(), t.path)
}

func buffered(f *os.File, fill func(io.Writer) error) error {
	w := bufio.NewWriterSize(f, 1<<16)
	if err := fill(w); err != nil {
		return err
	}
	return w.Flush()
}

// closeAfter closes f and returns the first error.
func closeAfter(f *os.File, err error) error {
	closing := f.Close()
	if err != nil {
		return err
	}
	return closing
}
