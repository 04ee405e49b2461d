package report

import (
	"fmt"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/rowtext"
)

// A listLayout is all of a list of contacts but its numbers. A row is one line.
type listLayout struct {
	head, tail string // before and after the rows
	empty      string // in place of all that, if there are none
	row        rowtext.Layout
}

func (c Contacts) layout(format string) listLayout {
	switch format {
	case "json":
		return jsonList(string(c.Folds))
	case "csv":
		return csvList()
	}
	return textList(c.Level)
}

func textList(level int) listLayout {
	width := min(1+level*30103/100000, 12) // log₁₀ 2 digits for each level
	return listLayout{
		head:  fmt.Sprintf("%*s  %*s  kind     position\n", width, "i", width, "j"),
		tail:  "\n",
		empty: "no contacts\n",
		row: rowtext.Layout{
			Between: "\n", Width: width, BeforeJ: "  ", BeforeX: withKind("  %-9s("), BeforeY: ", ", AfterY: ")",
			BeforeX2: ") to (", BeforeY2: ", ", AfterY2: ")",
		},
	}
}

func csvList() listLayout {
	const head = "i,j,kind,x,y,x2,y2\n"
	return listLayout{
		head:  head,
		tail:  "\n",
		empty: head,
		row: rowtext.Layout{
			Between: "\n", BeforeJ: ",", BeforeX: withKind(",%s,"), BeforeY: ",", AfterY: ",,",
			BeforeX2: ",", BeforeY2: ",",
		},
	}
}

func jsonList(folds string) listLayout {
	opening := `{"contacts": [`
	if folds != "" {
		opening = fmt.Sprintf(`{"folds": %q, "contacts": [`, folds)
	}
	return listLayout{
		head:  opening + "\n",
		tail:  "\n]}\n",
		empty: opening + "]}\n",
		row: rowtext.Layout{
			Between: ",\n", BeforeI: `  {"edges": ["`, BeforeJ: `", "`,
			BeforeX: withKind(`"], "kind": "%s", "x": "`), BeforeY: `", "y": "`, AfterY: `"}`,
			BeforeX2: `", "x2": "`, BeforeY2: `", "y2": "`, AfterY2: `"}`,
		},
	}
}

// withKind returns a function that puts the name of a kind in a format.
func withKind(format string) func(descent.Kind) string {
	return func(kind descent.Kind) string { return fmt.Sprintf(format, contact.Kind(kind)) }
}
