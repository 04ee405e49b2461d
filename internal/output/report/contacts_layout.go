package report

import (
	"fmt"
)

// A listLayout is all of a list of contacts but its numbers. A row is one line.
type listLayout struct {
	head, between, tail string // before, between and after the rows
	empty               string // in place of all that, if there are none
	width               int    // to which an index is padded

	// The words of a row stand before each number, and at its end.
	beforeI, beforeJ   string
	beforeX            func(kind string) string
	beforeY            string
	beforeX2, beforeY2 string // only an overlap has a second point
	afterY, afterY2    string
}

func (c Contacts) layout(format string) listLayout {
	switch format {
	case "json":
		return jsonList(EchoFolds(c.Folds))
	case "csv":
		return csvList()
	}
	return textList(c.Level)
}

func textList(level int) listLayout {
	width := min(1+level*30103/100000, 12) // log₁₀ 2 digits for each level
	return listLayout{
		head:    fmt.Sprintf("%*s  %*s  kind     position\n", width, "i", width, "j"),
		between: "\n",
		tail:    "\n",
		empty:   "no contacts\n",
		width:   width,

		beforeJ:  "  ",
		beforeX:  func(kind string) string { return fmt.Sprintf("  %-9s(", kind) },
		beforeY:  ", ",
		afterY:   ")",
		beforeX2: ") to (",
		beforeY2: ", ",
		afterY2:  ")",
	}
}

func csvList() listLayout {
	const head = "i,j,kind,x,y,x2,y2\n"
	return listLayout{
		head:    head,
		between: "\n",
		tail:    "\n",
		empty:   head,

		beforeJ:  ",",
		beforeX:  func(kind string) string { return "," + kind + "," },
		beforeY:  ",",
		afterY:   ",,",
		beforeX2: ",",
		beforeY2: ",",
	}
}

func jsonList(folds string) listLayout {
	opening := `{"contacts": [`
	if folds != "" {
		opening = fmt.Sprintf(`{"folds": %q, "contacts": [`, folds)
	}
	return listLayout{
		head:    opening + "\n",
		between: ",\n",
		tail:    "\n]}\n",
		empty:   opening + "]}\n",

		beforeI:  `  {"edges": ["`,
		beforeJ:  `", "`,
		beforeX:  func(kind string) string { return `"], "kind": "` + kind + `", "x": "` },
		beforeY:  `", "y": "`,
		afterY:   `"}`,
		beforeX2: `", "x2": "`,
		beforeY2: `", "y2": "`,
		afterY2:  `"}`,
	}
}
