package project

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/dragoncross/dragoncross/"

var record = flag.Bool("record", false, "add what this commit offers to the lists in testdata")

// keeps fails for each line of a recorded list that is not offered any more.
func keeps(t *testing.T, list string, offered []string) {
	t.Helper()
	path := filepath.Join("testdata", list)
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	if *record {
		all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(promised, offered))))
		if err := os.WriteFile(path, []byte(strings.Join(all, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if len(promised) == 0 {
		t.Fatalf("%s is empty", path)
	}
	for _, line := range promised {
		if !slices.Contains(offered, line) {
			t.Errorf("a release offered this, and it is gone or changed: %s", line)
		}
	}
}

// output runs a program at the root of the module.
func output(t *testing.T, program string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir = "../.."
	var stderr strings.Builder
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if len(out) == 0 && err != nil {
		t.Fatalf("%s %v: %v\n%s", program, args, err, &stderr)
	}
	return string(out)
}
