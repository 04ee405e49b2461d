package console

import (
	"os"
	"testing"
)

// Windows calls any two devices or pipes the same file, so there only regular files count.
func TestOnWindowsNoDeviceIsOurOwnOutput(t *testing.T) {
	for path, want := range map[string]bool{os.DevNull: false, "destination.go": true} {
		info, err := os.Stat(path)
		if err != nil {
			t.Fatal(err)
		}
		if got := isSameFileOn("windows", info, info); got != want {
			t.Errorf("%s: got %t", path, got)
		}
	}
}
