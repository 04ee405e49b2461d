//go:build unix

package safefile

import (
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// mayWrite asks about a device or pipe without opening it, which could wait.
func mayWrite(path string) error { return unix.Access(path, unix.W_OK) }

// keepOwner gives the draft the old file's group and owner, as far as we may.
func keepOwner(draft *os.File, old fs.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok {
		_ = draft.Chown(-1, int(stat.Gid))
		_ = draft.Chown(int(stat.Uid), -1)
	}
}

// isKeptBySticky reports whether a folder such as /tmp forbids a user to replace a file.
func isKeptBySticky(file, folder fs.FileInfo, user int) bool {
	owns := func(info fs.FileInfo) bool {
		stat, ok := info.Sys().(*syscall.Stat_t)
		return !ok || int(stat.Uid) == user
	}
	return folder.Mode()&fs.ModeSticky != 0 && user != 0 && !owns(file) && !owns(folder)
}
