package proof

import (
	"bytes"
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/verify"
)

// certify writes the certificate for the decided spans among claims, and has it
// checked. It returns nil if there is nothing to claim.
func certify(ctx context.Context, level int, claims []Span, roots ...*cell) ([]byte, error) {
	claims = slices.DeleteFunc(slices.Clone(claims), func(s Span) bool { return s.Verdict == contact.Undecided })
	if len(claims) == 0 {
		return nil, nil
	}
	levels := strconv.Itoa(level)
	if level == verify.AllLevels {
		levels = "all"
	}
	var text bytes.Buffer
	fmt.Fprintf(&text, "dragoncross certificate 1\nlevel %s\n", levels)
	for _, s := range claims {
		fmt.Fprintln(&text, "claim", s.Verdict, s.From, s.To)
	}
	for _, root := range roots {
		fmt.Fprintln(&text, "range", toAngle(root.lo.degrees), toAngle(root.hi.degrees))
		root.write(&text)
	}
	text.WriteString("end\n")
	if _, err := verify.Check(ctx, bytes.NewReader(text.Bytes())); err != nil {
		return nil, fmt.Errorf("the checker rejects the proof that was found, so nothing is claimed: %w", err)
	}
	return text.Bytes(), nil
}

// write leaves out whatever leads to no verdict.
func (c *cell) write(text *bytes.Buffer) {
	simple := c.holds(contact.Simple)
	if simple {
		for _, step := range c.steps {
			fmt.Fprintln(text, step)
		}
	}
	switch {
	case !simple && !c.holds(contact.Intersects):
		fmt.Fprintln(text, "skip")
	case c.lower != nil:
		fmt.Fprintln(text, "split", toAngle(c.lower.hi.degrees))
		c.lower.write(text)
		c.upper.write(text)
	case simple:
		fmt.Fprintln(text, "simple")
	default:
		fmt.Fprintln(text, c.meeting.line())
	}
}

// A reader rebuilds cells from the words of a certificate for all levels. The
// checker has accepted it, so the reader looks for no errors.
type reader struct{ words []string }

func (r *reader) word() (word string) {
	word, r.words = r.words[0], r.words[1:]
	return word
}

func (r *reader) number() *big.Rat {
	n, _ := new(big.Rat).SetString(r.word())
	return n
}

// lastRange returns the root cell of the certificate's last range.
func lastRange(certificate []byte) *cell {
	r := reader{strings.Fields(string(certificate[bytes.LastIndex(certificate, []byte("range")):]))[1:]}
	root := newRoot(r.number(), r.number(), verify.AllLevels)
	r.read(root)
	return root
}

// read keeps the simple cells, and takes all others for undecided.
func (r *reader) read(c *cell) {
	for {
		switch line := r.words; r.word() {
		case "disc":
			float := func() float64 { x, _ := r.number().Float64(); return x }
			c.bound = &disc{complex(float(), float()), float()}
			r.word()
			c.steps = append(c.steps, strings.Join(line[:5], " "))
		case "grow":
			c.open = regrow(c.open, r.word())
			c.steps = append(c.steps, strings.Join(line[:2], " "))
		case "split":
			c.split(r.number())
			r.read(c.lower)
			r.read(c.upper)
			return
		case "simple":
			c.verdict = contact.Simple
			return
		case "meet":
			r.words = r.words[4:]
			return
		default:
			return
		}
	}
}

// regrow returns the nodes that trees leave open.
func regrow(open []*node, trees string) (left []*node) {
	var visit func(n *node)
	visit = func(n *node) {
		symbol := trees[0]
		if trees = trees[1:]; symbol == '?' {
			left = append(left, n)
		}
		for lane := range 4 {
			if max(strings.IndexByte(hexDigits, symbol), 0)>>lane&1 == 1 {
				visit(new(n.child(lane)))
			}
		}
	}
	for _, n := range open {
		visit(n)
	}
	return left
}
