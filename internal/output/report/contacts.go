package report

import (
	"context"
	"io"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/listing"
	"github.com/dragoncross/dragoncross/internal/search/rowtext"
)

// Contacts stands for the list that [contact.Strip.List] gives. It may be too long
// to hold, so it is made while it is written.
type Contacts struct {
	Angle   angle.Angle
	Folds   curve.Folds
	Level   int
	Options contact.Options
}

// Write prints the list as "text", "json" or "csv", and returns the number of its rows.
// If the list is refused, it prints nothing.
func (c Contacts) Write(ctx context.Context, w io.Writer, format string) (rows int, err error) {
	layout := c.layout(format)
	newBlock := func(places int) *rowtext.Block { return rowtext.NewBlock(&layout.row, places) }
	err = listing.Run(ctx, c.job(), newBlock, func(block *rowtext.Block) error {
		text := block.Text
		if rows == 0 {
			if _, err := io.WriteString(w, layout.head); err != nil {
				return err
			}
			text = text[len(layout.row.Between):]
		}
		rows += block.Rows
		_, err := w.Write(text)
		return err
	})
	if err != nil {
		return rows, err
	}
	last := layout.tail
	if rows == 0 {
		last = layout.empty
	}
	_, err = io.WriteString(w, last)
	return rows, err
}

func (c Contacts) job() listing.Job {
	return listing.Job{
		Degrees:  c.Angle.Degrees(),
		Folds:    string(c.Folds),
		Level:    c.Level,
		Kind:     descent.Kind(c.Options.Kind),
		Limit:    c.Options.Limit,
		Digits:   c.Options.Digits,
		Force:    c.Options.Force,
		Progress: c.Options.Progress,
		TooLarge: func(practical int) error {
			return &contact.TooLargeError{Level: c.Level, Practical: practical}
		},
	}
}
