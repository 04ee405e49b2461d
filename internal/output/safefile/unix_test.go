//go:build unix

package safefile

import (
	"errors"
	"io/fs"
	"os"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func TestTheUmaskTouchesOnlyNewFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	defer syscall.Umask(syscall.Umask(0o077))
	must(t, os.WriteFile("old", nil, 0o600), os.Chmod("old", 0o664))
	for path, want := range map[string]fs.FileMode{"old": 0o664, "new": 0o600} {
		must(t, writeBytes(path, []byte("x")))
		if info, _ := os.Stat(path); info.Mode() != want {
			t.Errorf("the %s file has mode %v", path, info.Mode())
		}
	}
}

func TestADanglingLinkIsWrittenThrough(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.MkdirAll("a/b", 0o777), os.Mkdir("a/out", 0o777),
		os.Symlink("a/b", "short"), os.Symlink("../out/file", "a/b/second"),
		os.Symlink("short/second", "first"))
	must(t, Check("first"), writeBytes("first", []byte("new")))
	wantOnly(t, "a/out/file", "new")
	if _, err := os.Readlink("first"); err != nil {
		t.Errorf("the link is gone: %v", err)
	}
}

func TestEachBadPathHasItsOwnCause(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("file", nil, 0o666), os.Symlink("loop", "loop"), os.Symlink("gone/x", "astray"))
	for path, cause := range map[string]string{
		strings.Repeat("n", 300): "shorter name",
		"nope/../x":              "the folder nope/../ does not exist",
		"astray":                 "the folder gone/ does not exist",
		"file/x":                 "is a file",
		"new/":                   "ends as a folder",
		"loop":                   "circle",
		".":                      "it is a folder",
	} {
		if err := Check(path); !badinput.Is(err) || !strings.Contains(err.Error(), cause) {
			t.Errorf("Check(%.20q): %v; want %q", path, err, cause)
		}
		if err := writeBytes(path, nil); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("writeBytes(%.20q): %v; want %q", path, err, cause)
		}
	}
	must(t, Check(strings.Repeat("n", 255)))
}

func TestAStickyFolderKeepsAnotherUsersFile(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("file", nil, 0o666))
	me, stranger := os.Geteuid(), os.Geteuid()+1
	for _, sticky := range []fs.FileMode{0, fs.ModeSticky} {
		must(t, os.Chmod(".", 0o777|sticky))
		file, _ := os.Stat("file")
		folder, _ := os.Stat(".")
		if isKeptBySticky(file, folder, me) || isKeptBySticky(file, folder, stranger) != (sticky != 0) {
			t.Errorf("wrong for a folder of mode %v", folder.Mode())
		}
	}
}

func TestCheckDoesNotWaitOnAPipe(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, unix.Mkfifo("pipe", 0o600))
	must(t, Check("pipe"))
}
