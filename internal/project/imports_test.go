package project

import (
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

// floors reads the table of ARCHITECTURE.md. It numbers the floors from the top, and
// gives each floor and each package that the table names that number.
func floors(t *testing.T) map[string]int {
	page, err := os.ReadFile("../../ARCHITECTURE.md")
	if err != nil {
		t.Fatal(err)
	}
	_, section, _ := strings.Cut(string(page), "## Floors")
	section, _, _ = strings.Cut(section, "\n## ")
	floorOf := map[string]int{}
	for floor, row := range regexp.MustCompile(`(?m)^\|[^|]*\|[^|]*\|`).FindAllString(section, -1) {
		for _, name := range regexp.MustCompile("`([a-z/]+)`").FindAllStringSubmatch(row, -1) {
			floorOf[path.Base(name[1])] = floor
		}
	}
	return floorOf
}

// home returns the name by which the table places a package: its folder in
// internal, or else its own name.
func home(importPath string) string {
	inside, internal := strings.CutPrefix(importPath, module+"internal/")
	if !internal || path.Base(importPath) == "wasm" {
		return path.Base(importPath)
	}
	folder, _, _ := strings.Cut(inside, "/")
	return folder
}

func TestImportsPointDown(t *testing.T) {
	floorOf := floors(t)
	list := output(t, "go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./...")
	for line := range strings.Lines(list) {
		paths := strings.Fields(line)
		name := home(paths[0])
		own, placed := floorOf[name]
		if !placed {
			t.Errorf("ARCHITECTURE.md gives %s no floor", name)
		}
		for _, imported := range paths[1:] {
			other, ours := home(imported), strings.HasPrefix(imported, module)
			host, _, _ := strings.Cut(imported, "/")
			switch {
			case name == "verify" && strings.Contains(host, "."):
				t.Errorf("the checker imports %s, which is not in the standard library", imported)
			case ours && placed && floorOf[other] < own:
				t.Errorf("%s imports %s, which is on a higher floor", paths[0], imported)
			case ours && other == "verify" && own > floorOf["proof"]:
				t.Errorf("%s imports the checker, which shares nothing with the search", paths[0])
			}
		}
	}
}
