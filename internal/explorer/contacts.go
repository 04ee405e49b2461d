package explorer

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/guard"
)

type namedContact struct {
	Level int          `json:"level"`
	Edges [2]string    `json:"edges"`
	Kind  contact.Kind `json:"kind"`
}

func nameContact(c contact.Contact) namedContact {
	return namedContact{c.Level, edgeNames(c.I, c.J), c.Kind}
}

type verdict struct {
	Angle   string          `json:"angle"`
	Verdict contact.Verdict `json:"verdict"`
	Witness *namedContact   `json:"witness,omitempty"`
}

// answerVerdict speaks of all levels.
func answerVerdict(ctx context.Context, q *query) (any, error) {
	a := q.angle()
	if q.err != nil {
		return nil, q.err
	}
	result, err := contact.Check(ctx, a)
	answer := verdict{Angle: a.String(), Verdict: result.Verdict}
	if result.Witness != nil {
		answer.Witness = new(nameContact(*result.Witness))
	}
	return answer, err
}

type contactList struct {
	Contacts []namedContact `json:"contacts"`        // the first few
	Count    string         `json:"count,omitempty"` // of all, if that is quick to find
}

func answerContacts(ctx context.Context, q *query) (any, error) {
	const countingTime = 300 * time.Millisecond
	a, level, format := q.angle(), q.level(), q.choice("format", "json", "csv")
	if q.err != nil {
		return nil, q.err
	}
	if format == "csv" {
		return contactsFile(ctx, a, level)
	}
	list := contactList{Contacts: []namedContact{}}
	for c, err := range contact.List(ctx, a, level, contact.Options{Limit: guard.ShownRows}) {
		if err != nil {
			return nil, err
		}
		list.Contacts = append(list.Contacts, nameContact(c))
	}
	if len(list.Contacts) < guard.ShownRows {
		list.Count = fmt.Sprint(len(list.Contacts))
		return list, nil
	}
	_, err := within(ctx, countingTime, func(ctx context.Context) error {
		counts, err := contact.Count(ctx, a, level, contact.Options{})
		if err == nil {
			sum := new(big.Int).Add(counts.Cross, counts.Touch)
			list.Count = sum.Add(sum, counts.Overlap).String()
		}
		return err
	})
	return list, err
}

// contactsFile holds all contacts or is refused, since a file that stopped early
// would look complete.
func contactsFile(ctx context.Context, a angle.Angle, level int) (any, error) {
	// Rows grow with the level, by two indices and two coordinates.
	most := min(guard.DownloadRows, 200*guard.DownloadRows/max(level, 1))
	data, rows := []byte("i,j,kind,x,y,x2,y2\n"), 0
	for c, err := range contact.List(ctx, a, level, contact.Options{Limit: most + 1}) {
		if err != nil {
			return nil, err
		}
		if rows++; rows > most {
			return nil, guard.Errorf("level %d has more than the %d contacts that a download holds: lower the level, or use dragoncross list", level, most)
		}
		data = fmt.Appendf(data, "%d,%d,%s,%s,%s,%s,%s\n", c.I, c.J, c.Kind, c.At.X, c.At.Y, c.To.X, c.To.Y)
	}
	return download{fileName("contacts", a, fmt.Sprintf("-level-%d.csv", level)), "text/csv", data}, nil
}
