// Package verify checks a certificate: a proof that a dragon curve is simple, or
// meets itself, at every angle of some ranges.
//
// It is the whole trusted base. It uses only the standard library, computes only
// with integers, and searches for nothing. docs/certificates.md specifies the
// format and proves the lemmas that are named here.
package verify

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// AllLevels is the Level of a statement about every level at once.
const AllLevels = -1

const (
	header   = "dragoncross certificate 1"
	maxBytes = 32 << 20
	maxDepth = 10_000 // of levels, and of splits within splits
)

// A Statement is what a certificate proves.
type Statement struct {
	Level  int
	Claims []Claim
}

// A Claim holds for every real angle from From to To degrees, ends included.
// If Simple, the curve of the statement's level (or of each level) has no
// contact. Otherwise that curve (or the curve of some level) has one.
type Claim struct {
	Simple   bool
	From, To *big.Rat
}

type checker struct {
	ctx    context.Context
	rest   string   // the lines not yet read
	line   int      // the number of the line in hand
	words  []string // and its words
	level  int
	proved []Claim
}

// A rejection travels from must to Check as a panic.
type rejection struct{ error }

func (c *checker) must(holds bool, format string, args ...any) {
	if err := c.ctx.Err(); err != nil {
		panic(rejection{err})
	} else if !holds {
		panic(rejection{fmt.Errorf("line %d: %s", c.line, fmt.Sprintf(format, args...))})
	}
}

// Check reads a certificate and returns what it proves. Any error means that
// nothing is proved.
func Check(ctx context.Context, certificate io.Reader) (_ Statement, err error) {
	data, err := io.ReadAll(io.LimitReader(certificate, maxBytes+1))
	if err != nil {
		return Statement{}, err
	}
	defer func() {
		if r := recover(); r != nil {
			err = r.(rejection).error
		}
	}()
	first, rest, _ := strings.Cut(string(bytes.TrimPrefix(data, []byte("\uFEFF"))), "\n")
	c := checker{ctx: ctx, rest: strings.TrimRight(rest, " \t\r\n"), line: 1, level: AllLevels}
	c.must(strings.TrimSpace(first) == header, "expected %q: give a certificate of that version, as UTF-8 text with LF or CRLF", header)
	c.must(len(data) <= maxBytes, "the file is larger than %d MiB: prove the range in parts", maxBytes>>20)
	c.must(strings.TrimSpace(c.rest[strings.LastIndex(c.rest, "\n")+1:]) == "end", `the file does not close with "end", so it is cut off: copy or make it again`)

	if c.next(); c.expect("level", 1) && c.words[1] != "all" {
		c.level = c.whole(1, 0, maxDepth)
	}
	var claims []Claim
	for c.next(); (claims == nil || c.words[0] == "claim") && c.expect("claim", 3); c.next() {
		c.must(c.words[1] == "simple" || c.words[1] == "intersects", "a claim is simple or intersects")
		lo, hi := c.angles(2)
		claims = append(claims, Claim{c.words[1] == "simple", lo, hi})
	}
	for ; c.rest != "" && c.expect("range", 2); c.next() {
		lo, hi := c.angles(1)
		halves := []*node{{y: 1, depth: 1, spine: true}}
		if c.level == 0 {
			halves = nil
		}
		c.cell(lo, hi, halves, nil, 0)
	}
	c.expect("end", 0)
	slices.SortFunc(c.proved, func(a, b Claim) int { return a.From.Cmp(b.From) })
	for _, claim := range claims {
		c.must(c.covers(claim), "the proof leaves a hole in the claim at %s", claim.angles())
	}
	return Statement{c.level, claims}, nil
}

// cell checks the proof for the angles from lo to hi, given the nodes that the
// cells around it left open and the disc that they proved, if any.
func (c *checker) cell(lo, hi *big.Rat, open []*node, bound *disc, depth int) {
	c.must(depth <= maxDepth, "splits are nested more than %d deep", maxDepth)
	for c.next(); c.words[0] == "disc" || c.words[0] == "grow"; c.next() {
		if d := c.descent(lo, hi); c.words[0] == "disc" && c.expect("disc", 4) {
			bound = d.proveDisc(&disc{c.number(1), c.number(2), c.number(3)}, c.whole(4, 1, 12))
		} else if c.expect("grow", 1) {
			open = d.grow(open, c.words[1], bound)
		}
	}
	switch word := c.words[0]; {
	case word == "simple" && c.expect(word, 0):
		c.must(len(open) == 0, "%d pairs of pieces are still open", len(open))
		c.proved = append(c.proved, Claim{true, lo, hi})
	case word == "meet" && c.expect(word, 4):
		c.meet(lo, hi)
		c.proved = append(c.proved, Claim{false, lo, hi})
	case word == "skip" && c.expect(word, 0):
	case c.expect("split", 1):
		mid := c.number(1)
		c.must(lo.Cmp(mid) <= 0 && mid.Cmp(hi) <= 0, "the split lies outside its cell")
		c.cell(lo, mid, open, bound, depth+1)
		c.cell(mid, hi, open, bound, depth+1)
	}
}

// covers reports whether the proved cells, sorted by From, contain a claim.
func (c *checker) covers(claim Claim) bool {
	reached := claim.From
	return slices.ContainsFunc(c.proved, func(p Claim) bool {
		if p.Simple != claim.Simple || p.From.Cmp(reached) > 0 || p.To.Cmp(reached) < 0 {
			return false
		}
		reached = p.To
		return reached.Cmp(claim.To) >= 0
	})
}

// next reads the next line that is not blank.
func (c *checker) next() {
	for c.words = nil; len(c.words) == 0; c.line++ {
		c.must(c.rest != "", "the proof stops too soon")
		text, rest, _ := strings.Cut(c.rest, "\n")
		c.words, c.rest = strings.Fields(text), rest
	}
}

func (c *checker) expect(word string, values int) bool {
	c.must(c.words[0] == word && len(c.words) == values+1, "expected %q and %d values, found %.40q and %d", word, values, c.words[0], len(c.words)-1)
	return true
}

func isDigits(s string) bool { return s != "" && len(s) <= 4100 && strings.Trim(s, "0123456789") == "" }

// number reads word n as "-12", "1.25" or "5/4", and as nothing else.
func (c *checker) number(n int) *big.Rat {
	top, bottom, fraction := strings.Cut(strings.TrimPrefix(c.words[n], "-"), "/")
	before, after, pointed := strings.Cut(top, ".")
	c.must(!fraction && isDigits(before) && (!pointed || isDigits(after)) ||
		isDigits(top) && isDigits(bottom) && top[0] != '0' && bottom[0] != '0', // math/big would read "010/3" in octal
		"%.40q is not a decimal or a fraction, or is too long", c.words[n])
	r, _ := new(big.Rat).SetString(c.words[n])
	return r
}

func (c *checker) whole(n, least, most int) int {
	value, err := strconv.Atoi(c.words[n])
	c.must(err == nil && isDigits(c.words[n]) && least <= value && value <= most, "%.40q is not a whole number from %d to %d", c.words[n], least, most)
	return value
}

func (c *checker) angles(n int) (lo, hi *big.Rat) {
	lo, hi = c.number(n), c.number(n+1)
	c.must(lo.Sign() > 0 && lo.Cmp(hi) <= 0 && hi.Cmp(big.NewRat(180, 1)) <= 0, "angles must rise, from above 0 up to 180")
	return lo, hi
}

// String says the statement in plain words, a line for each claim.
func (s Statement) String() string {
	says := map[bool]string{true: "is simple at every level", false: "meets itself at some level"}
	if s.Level != AllLevels {
		says = map[bool]string{true: fmt.Sprint("of level ", s.Level, " is simple"), false: fmt.Sprint("of level ", s.Level, " meets itself")}
	}
	var lines []string
	for _, c := range s.Claims {
		lines = append(lines, fmt.Sprintf("At %s, the dragon curve %s.", c.angles(), says[c.Simple]))
	}
	return strings.Join(lines, "\n")
}

func (c Claim) angles() string {
	spell := func(r *big.Rat) string {
		if places, exact := r.FloatPrec(); exact {
			return r.FloatString(places) + "°"
		}
		return r.String() + "°"
	}
	if c.From.Cmp(c.To) == 0 {
		return spell(c.From)
	}
	return "every angle from " + spell(c.From) + " to " + spell(c.To)
}
