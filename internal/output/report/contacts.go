package report

import (
	"context"
	"io"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/search/descent"
	"github.com/dragoncross/dragoncross/internal/search/listing"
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
	newBlock := func(places int) *textBlock { return newTextBlock(&layout, places) }
	err = listing.Run(ctx, c.job(layout.width), newBlock, func(block *textBlock) error {
		text := block.text
		if rows == 0 {
			if _, err := io.WriteString(w, layout.head); err != nil {
				return err
			}
			text = text[len(layout.between):]
		}
		rows += block.rows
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

func (c Contacts) job(indexWidth int) listing.Job {
	return listing.Job{
		Degrees:  c.Angle.Degrees(),
		Folds:    string(c.Folds),
		Level:    c.Level,
		Kind:     descent.Kind(c.Options.Kind),
		Limit:    c.Options.Limit,
		Digits:   c.Options.Digits,
		Force:    c.Options.Force,
		Progress: c.Options.Progress,

		IndexWidth: indexWidth,
		TooLarge: func(practical int) error {
			return &contact.TooLargeError{Level: c.Level, Practical: practical}
		},
	}
}
