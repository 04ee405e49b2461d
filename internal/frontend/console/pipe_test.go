package console

import (
	"io/fs"
	"syscall"
	"testing"
)

func TestEachSystemHasItsOwnClosedPipe(t *testing.T) {
	for _, c := range []struct {
		system string
		number syscall.Errno
		closed bool
	}{
		{"windows", 109, true},  // ERROR_BROKEN_PIPE
		{"windows", 232, true},  // ERROR_NO_DATA
		{"windows", 112, false}, // ERROR_DISK_FULL
		{"linux", syscall.EPIPE, true},
		{"linux", 109, false},
		{"linux", syscall.ENOSPC, false},
	} {
		err := &fs.PathError{Op: "write", Path: "/dev/stdout", Err: c.number}
		if got := isClosedPipeOn(c.system, err); got != c.closed {
			t.Errorf("%s, error %d: got %t", c.system, c.number, got)
		}
	}
}
