package anglefile

import (
	"maps"
	"slices"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// A label and what follows it: "window 1: 95.88, 95.89", "angle,90,95", "angles 90 95".
var labelled = pattern(`^(\pL[^,;\t|:=]*[:=]|[^\d,;\t|]+[,;\t|]|\D+ |)\s*(.*)$`)

// cutLabels deals with a table on its side, and with other lists that start with a label. It
// reports whether the file is one.
func (r *reader) cutLabels() bool {
	var headings []line
	lines := make([]line, 0, len(r.lines))
	found, said := false, meaning(0)
	for _, l := range r.lines {
		if !startsWithDigit(l.text) && !isValue(whole(l)) {
			parts := labelled().FindStringSubmatch(l.text)
			if strings.HasSuffix(parts[1], ",") { // so the commas that follow are no decimal ones
				parts[2] = strings.Join(comma.split(parts[2]), "\t")
			}
			values := guessSeparator([]line{{text: parts[2]}}).split(parts[2])
			if parts[1] == "" || !most(values, isValue) {
				headings = append(headings, l)
				continue
			}
			l.label, l.text = strings.Trim(parts[1], " \t,;|:=\""), parts[2]
			found = found || len(values) > 1 && (r.score(l.label) > unnamed || strings.HasSuffix(parts[1], ":"))
			said |= meaningOf(l.label)
		}
		lines = append(lines, l)
	}
	if !found && !(said.has(theAngle) && said.has(setting)) || isDigits(r.column) {
		return false
	}
	r.headings = append(r.headings, headings...)
	r.lines = r.keepBestLabels(lines)
	r.wrapped = len(r.lines) == 1
	return true
}

// keepBestLabels drops the lines whose labels name the angles less well than another does.
func (r *reader) keepBestLabels(lines []line) (kept []line) {
	scores, left := map[string]int{}, map[string]bool{}
	for _, l := range lines {
		if _, known := scores[l.label]; !known {
			scores[l.label] = r.score(l.label)
		}
	}
	best := slices.Max(slices.Collect(maps.Values(scores)))
	for _, l := range lines {
		switch {
		case l.label == "":
			kept = append(kept, l)
		case scores[l.label] < best:
			left[badinput.Quote(l.label)] = true
		default:
			kept = append(kept, l)
			r.takeName(line{number: l.number, text: l.label}, l.label)
		}
	}
	if len(left) > 0 {
		r.note("the values named %s are left out; --column chooses a name",
			strings.Join(slices.Sorted(maps.Keys(left)), ", "))
	}
	return kept
}
