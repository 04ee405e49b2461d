package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/proof"
)

// A Check is the verdict on one angle or on a range.
type Check struct {
	Subject Subject
	Angles  angle.Range
	Result  proof.Result
}

func (c Check) single() bool { return c.Angles.From.Cmp(c.Angles.To) == 0 }

type checkJSON struct {
	Verdict contact.Verdict `json:"verdict"`
	Witness *Witness        `json:"witness,omitempty"`
	Pieces  *Pieces         `json:"pieces,omitempty"`
	Reason  string          `json:"reason,omitempty"` // why it is undecided, or has no certificate
	subjectJSON
	Angle        *angle.Angle `json:"angle,omitempty"`
	From         *angle.Angle `json:"from,omitempty"`
	To           *angle.Angle `json:"to,omitempty"`
	SimpleAt     *angle.Angle `json:"simple_at,omitempty"`
	IntersectsAt *angle.Angle `json:"intersects_at,omitempty"`
	Throughout   bool         `json:"throughout,omitempty"`
	Spans        []Span       `json:"spans,omitempty"`
}

// JSON gives a range more keys than one angle.
func (c Check) JSON() any {
	out := checkJSON{Verdict: c.Result.Verdict, Witness: NewWitness(c.Result.Witness)}
	out.Pieces, out.Reason = NewPieces(c.Result.Pieces), c.Result.Reason
	out.subjectJSON = c.Subject.json()
	if c.single() {
		out.Angle = &c.Angles.From
		return out
	}
	out.From, out.To = &c.Angles.From, &c.Angles.To
	out.SimpleAt, out.IntersectsAt = c.Result.SimpleAt, c.Result.IntersectsAt
	out.Throughout = c.Result.Throughout
	out.Spans = newSpans(c.Result.Spans)
	return out
}

func (c Check) WriteText(w io.Writer) {
	fmt.Fprintf(w, "%v: ", c.Result.Verdict)
	if c.single() {
		c.writeAngle(w)
	} else {
		c.writeRange(w)
	}
}

// Summary is the first sentence of the text, as in "At 95.8° the curve first meets itself
// at level 18."
func (c Check) Summary() string {
	var text strings.Builder
	c.WriteText(&text)
	first, _, _ := strings.Cut(text.String(), "\n")
	return capital(strings.TrimPrefix(first, c.Result.Verdict.String()+": "))
}

func (c Check) writeAngle(w io.Writer) {
	fmt.Fprintf(w, "at %v° ", c.Angles.From)
	switch {
	case c.Result.Witness != nil:
		c.writeFirstContact(w, NewWitness(c.Result.Witness))
	case c.Result.Verdict == contact.Simple:
		fmt.Fprintf(w, "%s.\n", c.Subject.isSimple())
	case c.Result.Verdict == contact.Intersects:
		fmt.Fprintf(w, "%s meets itself.\n", c.Subject.curve())
		if pieces := NewPieces(c.Result.Pieces); pieces != nil {
			fmt.Fprintf(w, "%s.\n", capital(pieces.String()))
		}
	case c.Result.Unfinished:
		fmt.Fprintln(w, "nothing was proved before the search was stopped.")
	default:
		fmt.Fprintf(w, "the search neither proved nor ruled out that %s meets itself.\n", c.Subject.curve())
	}
	if c.Result.Verdict == contact.Undecided && c.Result.Reason != "" {
		fmt.Fprintf(w, "%s.\n", capital(c.Result.Reason))
	}
}

func (c Check) writeFirstContact(w io.Writer, witness *Witness) {
	later := "every later level"
	if c.Subject.isAny() {
		fmt.Fprintf(w, "some folding meets itself at level %d, and none earlier.\n", witness.Level)
		fmt.Fprintf(w, "In the curve folded %s, %v.\n", witness.Folds, witness)
		later += " of that folding"
	} else {
		fmt.Fprintf(w, "the curve%s first meets itself at level %d.\n", folded(c.Subject.Folds), witness.Level)
		fmt.Fprintf(w, "%s.\n", capital(witness.String()))
	}
	if level := c.Subject.Level; level != nil && *level > witness.Level {
		later += fmt.Sprint(", so also at level ", *level)
	}
	fmt.Fprintf(w, "The same two edges %v at %s.\n", witness.Kind, later)
}

func (c Check) writeRange(w io.Writer) {
	result := c.Result
	angles := fmt.Sprintf("from %v° to %v°", c.Angles.From, c.Angles.To)
	switch result.Verdict {
	case contact.Simple:
		fmt.Fprintf(w, "at every angle %s, %s.\n", angles, c.Subject.isSimple())
	case contact.Intersects:
		fmt.Fprintf(w, "at every angle %s, %s meets itself", angles, c.Subject.curve())
		if c.Subject.Level == nil && !c.Subject.Limit {
			fmt.Fprintf(w, " by level %d", result.Spans[0].Level)
		}
		fmt.Fprintln(w, ".")
	case contact.Mixed:
		fmt.Fprintf(w, "%s there are angles of both sorts.\n", angles)
		fmt.Fprintf(w, "At %v°, %s.\n", result.SimpleAt, c.Subject.isSimple())
	default:
		fmt.Fprintf(w, "not every angle %s is settled", angles)
		if c.Subject.Limit || !isDragon(c.Subject.Folds) {
			fmt.Fprint(w, " ", c.Subject.scope())
		}
		fmt.Fprint(w, ".\n", c.Subject.legend())
		writeSpans(w, result.Spans)
		writeReasons(w, result.Spans)
		return
	}
	if witness := NewWitness(result.Witness); witness != nil {
		fmt.Fprintf(w, "At %v°, in %s, %v.\n", result.IntersectsAt, witness.inLevel(), witness)
	}
	if pieces := NewPieces(result.Pieces); pieces != nil {
		fmt.Fprintf(w, "At %v°, %v.\n", result.IntersectsAt, pieces)
	}
	if result.Throughout && result.Witness != nil {
		fmt.Fprintln(w, "The same two edges meet at every angle of the range.")
	}
}

// capital makes a clause fit to start a sentence.
func capital(clause string) string {
	return strings.ToUpper(clause[:1]) + clause[1:]
}
