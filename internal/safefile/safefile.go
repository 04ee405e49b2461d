// Package safefile writes a file whole or not at all.
package safefile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"

	"github.com/dragoncross/dragoncross/internal/guard"
)

// Check reports whether path could be written, and leaves nothing behind. Call
// it before long work.
func Check(path string) error {
	target, info := resolve(path)
	switch {
	case path == "":
		return guard.Errorf("the output path is empty: give a file name")
	case info != nil && info.IsDir():
		return guard.Errorf("cannot write %s: it is a folder; give a file name", path)
	case isStream(info):
		return nil
	}
	draft, err := createDraft(target, info)
	if err != nil {
		return guard.Errorf("cannot write %s: %w; choose a path in a folder that exists and that you may write", path, cause(err))
	}
	return errors.Join(draft.Close(), os.Remove(draft.Name()))
}

// Write replaces path with what fill writes. On any error an existing file
// stays as it was. A device or pipe is written directly.
func Write(path string, fill func(io.Writer) error) error {
	err := write(path, fill)
	if inner := cause(err); inner != err {
		return fmt.Errorf("cannot write %s: %w; free some space or choose another path", path, inner)
	}
	return err
}

// WriteBytes is [Write] for data that is ready.
func WriteBytes(path string, data []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

func write(path string, fill func(io.Writer) error) error {
	target, info := resolve(path)
	if isStream(info) {
		device, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		if err != nil {
			return err
		}
		return closeAfter(device, buffered(device, fill))
	}
	draft, err := createDraft(target, info)
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name()) // gone already if the rename succeeds
	if err = buffered(draft, fill); err == nil {
		err = draft.Sync()
	}
	if err = closeAfter(draft, err); err != nil {
		return err
	}
	return os.Rename(draft.Name(), target)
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
	if closing := f.Close(); err == nil {
		return closing
	}
	return err
}

// resolve follows links, so that a link is written through and not replaced.
// info is nil if nothing is there.
func resolve(path string) (target string, info fs.FileInfo) {
	info, _ = os.Stat(path)
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target, info
	}
	return path, info
}

// isStream reports whether a file is a device or a pipe, or is where our own
// output goes, as /dev/stdout may be. None of these may be replaced.
func isStream(info fs.FileInfo) bool {
	if info == nil || info.IsDir() {
		return false
	}
	for _, own := range []*os.File{os.Stdout, os.Stderr} {
		if ownInfo, err := own.Stat(); err == nil && os.SameFile(info, ownInfo) {
			return true
		}
	}
	return !info.Mode().IsRegular()
}

// createDraft opens a new file beside target, with the mode of the old one.
func createDraft(target string, old fs.FileInfo) (*os.File, error) {
	mode := fs.FileMode(0o666)
	if old != nil {
		// A rename would get round a read-only file, so ask first.
		f, err := os.OpenFile(target, os.O_WRONLY, 0)
		if err != nil {
			return nil, err
		}
		f.Close()
		mode = old.Mode().Perm()
	}
	name := filepath.Join(filepath.Dir(target), fmt.Sprintf(".dragoncross-%016x", rand.Uint64()))
	return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
}

// cause strips the draft's name from an error of the file system.
func cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}
