package cli

import (
	"cmp"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// TestDocsExamples runs each command in a console block of the README and the
// docs, and compares its output with what is shown. "…" stands for any text. A short run has
// only the README. Of a
// command that only writes a file, the notes are shown.
func TestDocsExamples(t *testing.T) {
	root, err := filepath.Abs("../../..")
	if err != nil {
		t.Fatal(err)
	}
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	t.Chdir(t.TempDir())
	if err := os.CopyFS("certificates", os.DirFS(filepath.Join(root, "certificates"))); err != nil {
		t.Fatal(err)
	}
	ran := 0
	for _, page := range append(longtest.Pick(nil, pages), filepath.Join(root, "README.md")) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range regexp.MustCompile("(?s)```console(\n.*?)\n```").FindAllSubmatch(text, -1) {
			for _, example := range strings.Split(string(block[1]), "\n$ dragoncross ")[1:] {
				args, shown, _ := strings.Cut(example, "\n")
				pattern := strings.ReplaceAll(regexp.QuoteMeta(strings.TrimSpace(shown)), "…", ".*")
				want := regexp.MustCompile(`(?s)^` + pattern + `$`)
				var stdout, stderr strings.Builder
				status := run(t.Context(), strings.Fields(args), strings.NewReader(""), &stdout, &stderr)
				printed := cmp.Or(stdout.String(), stderr.String())
				ran++
				if status != console.Answered || !want.MatchString(strings.TrimSpace(printed)) {
					t.Errorf("%s: %s ends with %d and prints\n%s%s",
						filepath.Base(page), args, status, &stdout, &stderr)
				}
			}
		}
	}
	if ran < longtest.Pick(3, 10) {
		t.Errorf("found only %d examples", ran)
	}
}

// TestTheHighestPracticalLevels holds the levels on the page of limits to the refusals.
func TestTheHighestPracticalLevels(t *testing.T) {
	page, err := os.ReadFile("../../../docs/limits.md")
	claims := regexp.MustCompile("`([^`]+)` reaches level (\\d+)").FindAllStringSubmatch(string(page), -1)
	if len(claims) == 0 {
		t.Fatal("no level is found on the page:", err)
	}
	for _, claim := range claims {
		var stderr strings.Builder
		run(t.Context(), strings.Fields(claim[1]+" --level 100"), nil, io.Discard, &stderr)
		if !strings.Contains(stderr.String(), "the highest practical level is "+claim[2]+";") {
			t.Errorf("%s, but the command says: %s", claim[0], &stderr)
		}
	}
}
