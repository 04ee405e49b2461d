package safefile

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"sync"
)

// drafts are the names of those that exist now.
var drafts = struct {
	sync.Mutex
	names map[string]bool
}{names: map[string]bool{}}

// Abandon removes all drafts, and holds up any further write. It is for a process
// that is about to be ended by a signal.
func Abandon() {
	drafts.Lock()
	for name := range drafts.names {
		os.Remove(name)
	}
}

// createDraft opens a new file beside the target, with the mode of the old one.
func createDraft(t target) (*os.File, error) {
	mode := fs.FileMode(0o666)
	if t.old != nil {
		if err := mayReplace(t); err != nil {
			return nil, err
		}
		mode = 0o600 // until it has the old file's group
	}
	draft, err := openDraft(t.folder(), mode)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, missingFolder(t)
	case errors.Is(err, fs.ErrPermission):
		return nil, obstacle("you may not create files in its folder; choose another folder")
	case err != nil:
		return nil, err
	}
	if t.old != nil {
		keepOwner(draft, t.old)
		// The umask does not touch this. It fails only on a disk that keeps no modes.
		_ = draft.Chmod(t.old.Mode())
	}
	return draft, nil
}

// mayReplace asks what a rename would get round, or would find out too late.
func mayReplace(t target) error {
	old, err := os.OpenFile(t.path, os.O_WRONLY, 0)
	if errors.Is(err, fs.ErrPermission) {
		return obstacle("you may not change that file; make it writable, or choose another name")
	}
	if err != nil {
		return err
	}
	old.Close()
	folder, err := os.Stat(t.folder() + ".")
	if err != nil {
		return err
	}
	if isKeptBySticky(t.old, folder, os.Geteuid()) {
		return obstacle("it is another user's file in a sticky folder, so only they may replace it; choose " +
			"another name")
	}
	return nil
}

func openDraft(folder string, mode fs.FileMode) (*os.File, error) {
	drafts.Lock()
	defer drafts.Unlock()
	name := fmt.Sprintf("%s.dragoncross-%016x", folder, rand.Uint64())
	draft, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err == nil {
		drafts.names[name] = true
	}
	return draft, err
}

func discard(draft *os.File) {
	drafts.Lock()
	defer drafts.Unlock()
	os.Remove(draft.Name())
	delete(drafts.names, draft.Name())
}
