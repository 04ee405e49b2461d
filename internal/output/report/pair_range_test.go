package report

import (
	"testing"

	"github.com/dragoncross/dragoncross/contact"
)

func TestPairRangeWords(t *testing.T) {
	in, out := Bound{Exact: true, Included: true}, Bound{Exact: true, Kind: contact.Touch}
	for want, span := range map[string]PairRange{
		"60° < α ≤ 72°":              {From: "60", To: "72", Lower: out, Upper: in},
		"1.5° ≤ α < 540/7°":          {From: "1.5", To: "540/7", Upper: out},
		"α = 90°":                    {From: "90", To: "90", Single: true, Lower: in, Upper: in},
		"one α with 1.5° < α < 1.6°": {From: "1.6", To: "1.5", Single: true},
	} {
		if span.String() != want {
			t.Errorf("got %q, want %q", span, want)
		}
	}
}
