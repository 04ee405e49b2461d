package project

import (
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

// floors reads the table of ARCHITECTURE.md. It numbers the floors from the top, and
// gives each package the number of its floor.
func floors(t *testing.T) map[string]int {
	page, err := os.ReadFile("../../ARCHITECTURE.md")
	if err != nil {
		t.Fatal(err)
	}
	_, section, _ := strings.Cut(string(page), "## Floors")
	section, _, _ = strings.Cut(section, "\n## ")
	floorOf := map[string]int{}
	for floor, row := range regexp.MustCompile(`(?m)^\|[^|]*\|([^|]*)\|`).FindAllStringSubmatch(section, -1) {
		for _, name := range regexp.MustCompile("`([a-z/]+)`").FindAllStringSubmatch(row[1], -1) {
			floorOf[path.Base(name[1])] = floor
		}
	}
	return floorOf
}

func TestImportsPointDown(t *testing.T) {
	floorOf := floors(t)
	list := output(t, "go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./...")
	for line := range strings.Lines(list) {
		paths := strings.Fields(line)
		name := path.Base(paths[0])
		own, placed := floorOf[name]
		if !placed {
			t.Errorf("ARCHITECTURE.md gives %s no floor", name)
		}
		for _, imported := range paths[1:] {
			other, ours := path.Base(imported), strings.HasPrefix(imported, module)
			host, _, _ := strings.Cut(imported, "/")
			switch {
			case name == "verify" && strings.Contains(host, "."):
				t.Errorf("the checker imports %s, which is not in the standard library", imported)
			case ours && placed && floorOf[other] < own:
				t.Errorf("%s imports %s, which is on a higher floor", name, other)
			case ours && other == "verify" && own > floorOf["proof"]:
				t.Errorf("%s imports the checker, which shares nothing with the search", name)
			}
		}
	}
}
