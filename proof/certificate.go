package proof

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"sort"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/verify"
)

// certify writes a certificate with a "range" for each row of adjoining tiles, and
// has it checked. It returns nil if no tile has a verdict.
func (s scope) certify(ctx context.Context, rows ...[]tile) ([]byte, error) {
	var claims []Span
	var ranges []byte
	for _, row := range rows {
		claims = append(claims, spansOf(row, false)...)
		ranges = append(ranges, s.writeRange(row)...)
	}
	claims = slices.DeleteFunc(claims, func(s Span) bool { return s.Verdict == contact.Undecided })
	if len(claims) == 0 {
		return nil, nil
	}
	certificate := s.assemble(claims, ranges)
	if err := check(ctx, certificate); err != nil {
		return nil, err
	}
	return certificate, nil
}

// assemble makes a certificate of claims and the "range" lines that prove them.
func (s scope) assemble(claims []Span, ranges ...[]byte) []byte {
	text := []byte(s.header())
	for _, claim := range claims {
		text = fmt.Appendln(text, "claim", claim.Verdict, claim.From, claim.To)
	}
	return slices.Concat(text, slices.Concat(ranges...), []byte("end\n"))
}

func check(ctx context.Context, certificate []byte) error {
	if _, err := verify.Check(ctx, bytes.NewReader(certificate)); err != nil {
		return fmt.Errorf("the checker rejects the proof that was found, so nothing is claimed: %w", err)
	}
	return nil
}

// writeRange returns the lines that prove a row of adjoining tiles.
func (s scope) writeRange(tiles []tile) []byte {
	w := writer{scope: s}
	w.line("range", toAngle(tiles[0].lo), toAngle(tiles[len(tiles)-1].hi))
	w.cell(tiles, remainder{open: s.roots()})
	return w.text
}

// A writer builds the cells of a certificate over its tiles.
type writer struct {
	scope
	text []byte
}

func (w *writer) line(words ...any) { w.text = fmt.Appendln(w.text, words...) }

// cell writes the cell that is made of some tiles.
func (w *writer) cell(tiles []tile, rest remainder) {
	if len(tiles) == 1 {
		w.leaf(tiles[0], rest)
		return
	}
	lo, hi := tiles[0].lo, tiles[len(tiles)-1].hi
	if hasSeveralSimple(tiles) {
		rest = w.share(newForecaster(lo, hi, rest.anchor), rest)
	}
	// A winding number needs the very disc that it was found with. If the first and
	// the last tile have the same, it comes from a cell that holds all between.
	if first, last := tiles[0], tiles[len(tiles)-1]; w.limit && first.bound != nil && first.bound == last.bound {
		rest = w.useBound(first.bound, rest)
	}
	middle := mix(1, fractionOf(lo), 1, fractionOf(hi), 2)
	upper := 1 + sort.Search(len(tiles)-2, func(n int) bool { return middle.atMost(fractionOf(tiles[n].hi)) })
	w.line("split", toAngle(tiles[upper].lo))
	w.cell(tiles[:upper], rest)
	w.cell(tiles[upper:], rest)
}

// useBound writes the line for some discs, unless they are in use already.
func (w *writer) useBound(b *bound, rest remainder) remainder {
	if b != rest.bound {
		rest.bound = b
		w.line(b.line())
	}
	return rest
}

func hasSeveralSimple(tiles []tile) bool {
	isSimple := func(t tile) bool { return t.verdict == contact.Simple }
	first := slices.IndexFunc(tiles, isSimple)
	return first >= 0 && slices.ContainsFunc(tiles[first+1:], isSimple)
}

// share writes what the tiles of a cell have in common, and returns what is left.
func (w *writer) share(f *forecaster, rest remainder) remainder {
	if b := w.betterBound(f, rest.bound); b != nil {
		rest = w.useBound(b, rest)
	}
	if !w.canEnd(rest) || len(rest.open) == 0 {
		return rest
	}
	trees, left := w.advance(f, rest, w.room(f))
	// For each "grow" the checker goes all the way down to the open nodes again, while
	// trees that are put off recur in every tile. The sum of the two is least if a line
	// waits until it has about the root of that way in new symbols.
	news, way := len(trees)-len(left), rest.open[0].Depth+60
	if news*news >= way {
		rest.open = left
		w.line("grow", string(trees))
	}
	rest.anchor = f.anchorFor(rest.open)
	return rest
}

func (w *writer) leaf(t tile, rest remainder) {
	switch t.verdict {
	case contact.Simple:
		w.simple(t, rest, spareSplits)
	case contact.Intersects:
		if w.limit {
			w.useBound(t.bound, rest)
		}
		w.line(t.meeting.line)
	default:
		w.line("skip")
	}
}

// spareSplits bounds the halvings of a tile that does not close after all. That is
// rare: it was laid with other open nodes than the certificate has at this place.
const spareSplits = 6

func (w *writer) simple(t tile, rest remainder, splits int) {
	f := newForecaster(t.lo, t.hi, rest.anchor)
	var trees []byte
	closed := false
	if w.canEnd(rest) {
		trees, closed = w.closeAll(f, rest, lastRoom)
	}
	if !closed && t.bound != nil && t.bound != rest.bound {
		rest = w.useBound(t.bound, rest)
		trees, closed = w.closeAll(f, rest, lastRoom)
	}
	if !closed && splits > 0 {
		lower, upper := t, t
		lower.hi = splitPoint(t.lo, t.hi)
		upper.lo = lower.hi
		w.line("split", toAngle(lower.hi))
		w.simple(lower, rest, splits-1)
		w.simple(upper, rest, splits-1)
		return
	}
	if len(trees) > 0 {
		w.line("grow", string(trees))
	}
	w.line("simple")
}
