package report

import (
	"fmt"
	"io"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/verify"
)

// A Verification is what the checker found: what a certificate proves, or why it proves nothing.
type Verification struct {
	Verified  bool   `json:"verified"`
	Reason    string `json:"reason,omitempty"`
	Statement string `json:"statement,omitempty"`
	subjectJSON
	Claims []Span       `json:"claims,omitempty"`
	Cycles []CycleProof `json:"cycles,omitempty"`
}

// NewVerification takes the results of [verify.Check].
func NewVerification(s verify.Statement, rejection error) Verification {
	if rejection != nil {
		return Verification{Reason: rejection.Error()}
	}
	v := Verification{Verified: true, Statement: s.String()}
	subject := Subject{Limit: s.Level == verify.LimitCurve, Folds: curve.Folds(s.Folds)}
	if !subject.Limit && s.Level != verify.AllLevels {
		subject.Level = &s.Level
	}
	v.subjectJSON = subject.json()
	for _, c := range s.Claims {
		claim := Span{From: spellDegrees(c.From), To: spellDegrees(c.To), Verdict: verdictOf(c.Simple)}
		v.Claims = append(v.Claims, claim)
	}
	for _, c := range s.Cycles {
		cycle := CycleProof{From: spellDegrees(c.From), To: spellDegrees(c.To), Windows: c.Windows}
		if c.Sides != nil {
			cycle.Below, cycle.Above = verdictOf(c.Sides.SimpleBelow), verdictOf(c.Sides.SimpleAbove)
		}
		v.Cycles = append(v.Cycles, cycle)
	}
	return v
}

func verdictOf(simple bool) contact.Verdict {
	if simple {
		return contact.Simple
	}
	return contact.Intersects
}

// A rejection has no text here, since it is told as an error.
func (v Verification) WriteText(w io.Writer) {
	if v.Verified {
		fmt.Fprintf(w, "verified: the certificate proves the following.\n%s\n", v.Statement)
	}
}
