package explorer

import (
	"bytes"
	"context"
	"fmt"
	"time"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

type contactList struct {
	Contacts []report.NamedContact `json:"contacts"`        // the first few
	Count    string                `json:"count,omitempty"` // of all, if that is quick to find
}

func answerContacts(ctx context.Context, q *query) (any, error) {
	const countingTime = 300 * time.Millisecond
	a, level, format := q.angle(), q.level(), q.choice("format", "json", "csv")
	strip := contact.Strip{Folds: q.folds()}
	if q.err != nil {
		return nil, q.err
	}
	if format == "csv" {
		return contactsFile(ctx, a, strip.Folds, level)
	}
	list := contactList{Contacts: []report.NamedContact{}}
	for c, err := range strip.List(ctx, a, level, contact.Options{Limit: limits.ShownRows}) {
		if err != nil {
			return nil, err
		}
		list.Contacts = append(list.Contacts, report.NameContact(c))
	}
	if len(list.Contacts) < limits.ShownRows {
		list.Count = fmt.Sprint(len(list.Contacts))
		return list, nil
	}
	_, err := within(ctx, countingTime, func(ctx context.Context) error {
		counts, err := strip.Count(ctx, a, level, contact.Options{})
		if err == nil {
			list.Count = report.NewCounts(counts).Total
		}
		return err
	})
	return list, err
}

// contactsFile holds all contacts or is refused, since a file that stopped early
// would look complete.
func contactsFile(ctx context.Context, a angle.Angle, folds curve.Folds, level int) (any, error) {
	// Rows grow with the level, by two indices and two coordinates.
	most := min(limits.DownloadRows, 200*limits.DownloadRows/max(level, 1))
	list := report.Contacts{Angle: a, Folds: folds, Level: level, Options: contact.Options{Limit: most + 1}}
	var data bytes.Buffer
	rows, err := list.Write(ctx, &data, "csv")
	if err != nil {
		return nil, err
	}
	if rows > most {
		return nil, badinput.Errorf("level %d has more than the %d contacts that a download holds: "+
			"lower the level, or use dragoncross list", level, most)
	}
	name := fileName("contacts", a, folds, fmt.Sprintf("-level-%d.csv", level))
	return download{name, "text/csv", data.Bytes()}, nil
}
