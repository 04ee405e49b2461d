package report

import (
	"fmt"
	"io"
	"math/big"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
)

// Counts are the numbers of contacts of one level, by kind.
type Counts struct {
	Cross   string `json:"cross"`
	Touch   string `json:"touch"`
	Overlap string `json:"overlap"`
	Total   string `json:"-"`

	Folds curve.Folds `json:"folds,omitempty"`
}

// NewCounts spells the numbers and their sum.
func NewCounts(n contact.Counts) Counts {
	total := new(big.Int).Add(n.Cross, n.Touch)
	total.Add(total, n.Overlap)
	return Counts{
		Cross:   n.Cross.String(),
		Touch:   n.Touch.String(),
		Overlap: n.Overlap.String(),
		Total:   total.String(),
	}
}

func (c Counts) WriteText(w io.Writer) {
	fmt.Fprintf(w, "cross    %s\ntouch    %s\noverlap  %s\ntotal    %s\n", c.Cross, c.Touch, c.Overlap, c.Total)
}

func (c Counts) Records() [][]string {
	return [][]string{{"cross", "touch", "overlap"}, {c.Cross, c.Touch, c.Overlap}}
}
