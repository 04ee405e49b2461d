package safefile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"syscall"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// An obstacle is a cause and its mend, in our own words.
type obstacle string

func (o obstacle) Error() string { return string(o) }

// mends go with the system's words for a cause.
var mends = []struct {
	cause error
	mend  string
}{
	{syscall.ENOSPC, "free some space or choose another path"},
	{syscall.EDQUOT, "free some space or choose another path"},
	{syscall.ENAMETOOLONG, "choose a shorter name"},
	{syscall.ENOTDIR, "a part of the path is a file, so choose another path"},
	{syscall.ELOOP, "mend the links, which lead in a circle"},
	{syscall.EROFS, "choose a path on another disk"},
	{fs.ErrPermission, "choose a path that you may write"},
}

// explain words an error with the user's path in place of the draft's.
func explain(path string, err error) error {
	if errors.Is(err, syscall.ENAMETOOLONG) {
		path = badinput.Clip(path)
	}
	if _, ok := errors.AsType[obstacle](err); ok {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	} else if e, ok := errors.AsType[*os.LinkError](err); ok {
		err = e.Err
	}
	for _, known := range mends {
		if errors.Is(err, known.cause) {
			return fmt.Errorf("cannot write %s: %w; %s", path, err, known.mend)
		}
	}
	return fmt.Errorf("cannot write %s: %w; choose another path", path, err)
}

// isOfFileSystem tells our errors from those of the caller's fill.
func isOfFileSystem(err error) bool {
	return errors.As(err, new(obstacle)) || errors.As(err, new(*fs.PathError)) ||
		errors.As(err, new(*os.LinkError))
}

func missingFolder(t target) obstacle {
	if _, err := os.Stat(t.folder() + "."); err == nil { // as in /proc
		return "no file can be created in its folder; choose another folder"
	}
	return obstacle("the folder " + t.folder() + " does not exist; create it, or choose another path")
}
