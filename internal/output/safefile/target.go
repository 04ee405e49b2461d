package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
)

// A target is what a path leads to.
type target struct {
	path   string      // with the links at its end followed
	old    fs.FileInfo // nil if nothing is there
	stream bool        // it is written to, and never replaced
}

// folder returns the folder of the target, ready for a name to be appended. It is
// never cleaned: "a/../b" is not "b" if a is missing, or is a link.
func (t target) folder() string {
	folder, _ := filepath.Split(t.path)
	return folder
}

// resolve follows links, dangling ones too, so that a link is written through and
// not replaced.
func resolve(path string) (target, error) {
	old, err := os.Stat(path)
	switch {
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return target{}, err
	case old != nil && old.IsDir():
		return target{}, obstacle("it is a folder; give a file name")
	case old != nil && old.Mode()&fs.ModeSocket != 0 && !isOwnOutput(old):
		return target{}, obstacle("it is a socket; give a file name")
	case old != nil && (!old.Mode().IsRegular() || isOwnOutput(old) || isDescriptor(path)):
		return target{path: path, old: old, stream: true}, nil
	}
	t := target{path: path, old: old}
	const mostLinks = 255
	for range mostLinks {
		if t.folder() == t.path {
			return target{}, obstacle("it ends as a folder does; give a file name")
		}
		next, err := os.Readlink(t.path)
		if err != nil { // it is no link
			return t, nil
		}
		if !filepath.IsAbs(next) {
			next = t.folder() + next
		}
		t.path = next
	}
	return target{}, syscall.ELOOP
}

// isOwnOutput reports whether a file is where our own output goes.
func isOwnOutput(info fs.FileInfo) bool {
	for _, own := range []*os.File{os.Stdout, os.Stderr} {
		ownInfo, err := own.Stat()
		if err == nil && os.SameFile(info, ownInfo) {
			return true
		}
	}
	return false
}

// isDescriptor reports whether a path names a file that the shell has opened for us.
func isDescriptor(path string) bool {
	return strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/self/fd/")
}
