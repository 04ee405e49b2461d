// Package textest lets tests compile the LaTeX that the product writes.
package textest

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// Compile expects that pdflatex takes a document, and that all of it fits the pages.
// It is a long run.
func Compile(t *testing.T, document string) {
	t.Helper()
	longtest.Only(t)
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "text.tex"), []byte(document), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "pdflatex", "-draftmode", "-halt-on-error", "text.tex")
	cmd.Dir = dir
	if log, err := cmd.Output(); err != nil || strings.Contains(string(log), "Overfull") {
		t.Errorf("pdflatex: %v\n%s", err, log)
	}
}
