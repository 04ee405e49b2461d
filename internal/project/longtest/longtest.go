// Package longtest is the switch for the long runs of the tests. They are on if
// the environment variable DRAGONCROSS_LONG is set, as it is in .ci/run.
package longtest

import (
	"os"
	"testing"
)

func on() bool { return os.Getenv("DRAGONCROSS_LONG") != "" }

// Only skips a test unless the long runs are on.
func Only(t testing.TB) {
	t.Helper()
	if !on() {
		t.Skip("a long run: set DRAGONCROSS_LONG=1")
	}
}

// Pick chooses the size of a test, or its list of cases.
func Pick[T any](short, long T) T {
	if on() {
		return long
	}
	return short
}
