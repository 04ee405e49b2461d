package project

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func read(t *testing.T, file string) string {
	t.Helper()
	text, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// found returns the first group of each match.
func found(pattern, text string) (groups []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		groups = append(groups, match[1])
	}
	return groups
}

func TestTheResultsNameEachTheoremAndNoOther(t *testing.T) {
	const theorem = `(?m)^Theorem (\w+)`
	proved := found(theorem, read(t, "../../formal/Theorems.v")+read(t, "../../formal/Threshold.v"))
	named := found("\\| `(\\w+_\\w+)` \\|", read(t, "../../docs/results.md"))
	slices.Sort(proved)
	slices.Sort(named)
	if len(proved) == 0 || !slices.Equal(proved, named) {
		t.Errorf("Coq proves\n%v\nand docs/results.md names\n%v", proved, named)
	}
}

// anchors returns the fragments by which a link reaches the headings of a page.
func anchors(page string) map[string]bool {
	dropped := regexp.MustCompile(`[^\pL\pN _-]`)
	fragments := map[string]bool{}
	for _, heading := range found(`(?m)^#+ (.*)`, page) {
		fragments[strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(heading), ""), " ", "-")] = true
	}
	return fragments
}

func TestEveryLinkLeadsSomewhere(t *testing.T) {
	top, _ := filepath.Glob("../../*.md")
	docs, _ := filepath.Glob("../../docs/*.md")
	links := 0
	for _, page := range slices.Concat(top, docs) {
		for _, link := range found(`\]\(([^):\s]+)\)`, read(t, page)) {
			links++
			file, fragment, _ := strings.Cut(link, "#")
			target := page
			if file != "" {
				target = filepath.Join(filepath.Dir(page), file)
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s links to %s, which is not there", page, link)
			} else if fragment != "" && !anchors(read(t, target))[fragment] {
				t.Errorf("%s links to %s, but the headings are %v", page, link, slices.Sorted(maps.Keys(anchors(read(t, target)))))
			}
		}
	}
	if links == 0 {
		t.Error("no link is found")
	}
}
