package paper

import (
	"math/big"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

func derived(t *testing.T, e Edges, places int) string {
	t.Helper()
	var text strings.Builder
	if err := e.Derive(t.Context(), &text, false, places); err != nil {
		t.Fatalf("edges %s of level %d: %v", e.names(), e.Level, err)
	}
	return text.String()
}

func derivedFor(t *testing.T, e Edges, angles string) (string, error) {
	var text strings.Builder
	err := e.DeriveRange(t.Context(), &text, false, valid(angle.ParseRange(angles)))
	return text.String(), err
}

func submit(t *testing.T, e Edges, text string) {
	t.Helper()
	if found := objection(e, text); found != nil {
		t.Fatalf("edges %s of level %d: %v\n%s", e.names(), e.Level, found, text)
	}
}

// somePairs are all pairs up to level 4, a few known ones, and random ones that meet.
func somePairs(t *testing.T) []Edges {
	pairs := []Edges{
		testEdges(t, 18, "114167", "179694"), testEdges(t, 10, "446", "701"), testEdges(t, 9, "223", "351"),
		testEdges(t, 9, "351", "223"), testEdges(t, 9, "0", "93"), testEdges(t, 5, "5", "19"),
	}
	for level := 2; level <= 4; level++ {
		for j := range int64(1) << level {
			for i := range j - 1 {
				pairs = append(pairs, valid(NewEdges(t.Context(), level, big.NewInt(i), big.NewInt(j))))
			}
		}
	}
	random := rand.New(rand.NewPCG(5, 6))
	for _, degrees := range []string{"36", "45", "60", "72", "540/7", "85", "90"} {
		var contacts []contact.Contact
		for c := range contact.List(t.Context(), angle.MustParse(degrees), 7, contact.Options{}) {
			contacts = append(contacts, c)
		}
		for range 4 {
			c := contacts[random.IntN(len(contacts))]
			pairs = append(pairs, valid(NewEdges(t.Context(), c.Level, c.I, c.J)))
		}
	}
	return pairs
}

func TestARefereeAcceptsEachProof(t *testing.T) {
	var everything strings.Builder
	for n, e := range somePairs(t) {
		text := derived(t, e, []int{10, 0, 3}[n%3])
		submit(t, e, text)
		everything.WriteString(text)
		for _, printed := range valid(e.printedRanges(t.Context(), 2)) {
			if printed.Single && !printed.Lower.Exact {
				continue
			}
			// The angles of contact form a closed set, so the ends can be included.
			from := printed.From
			if from == "0" {
				from = "0.001"
			}
			text, err := derivedFor(t, e, from+".."+printed.To)
			if err != nil {
				t.Fatalf("edges %s of level %d, %v: %v", e.names(), e.Level, printed, err)
			}
			submit(t, e, text)
			if strings.Contains(text, "| apart |") || strings.Contains(text, "the edges are apart.") {
				t.Fatalf("a proof of contact finds the edges apart:\n%s", text)
			}
		}
	}
	for what, mark := range map[string]string{
		"an overlap": `\*\*overlap`, "always parallel edges": "always parallel",
		"a multiple root": `[FG]_\{\d+\}\^`,
		"a pole":          "two different lines", "an end such as 540/7": `\(540/7\)`,
		"a single irrational angle": "one }", "no contact": "no point at any angle",
	} {
		if !regexp.MustCompile(mark).MatchString(everything.String()) {
			t.Errorf("no proof had %s", what)
		}
	}
}

func TestARefereeAcceptsListsOfSigns(t *testing.T) {
	e := testEdges(t, 34, "0x2aaaaaaaa", "1")
	text := derived(t, e, 10)
	if !strings.Contains(text, "only the signs are listed") {
		t.Error("the coefficients are few")
	}
	submit(t, e, text)
}

func TestTheRefereeFindsDamage(t *testing.T) {
	e := testEdges(t, 18, "114167", "179694")
	full, short := derived(t, e, 10), valid(derivedFor(t, e, "95.752..95.828"))
	for _, damage := range [][3]string{
		{full, "N_s = q^{18} (-2", "N_s = q^{18} (-4"},
		{full, "F_{1} = -1", "F_{1} = -2"},
		{full, "| $0.42$ |", "| $0.429$ |"},
		{full, "$-0.786$", "$-0.796$"},
		{full, "| $-$ | $0$ | $-$ | $-$ | $-$ |", "| $-$ | $0$ | $-$ | $+$ | $-$ |"},
		{full, "**touch**", "**cross**"},
		{full, "| $120^\\circ$ | $G_{6}$ | $3$ | $3$ |  |  |\n", ""},
		{full, `95.7517602738^\circ`, `95.7517602737^\circ`},
		{short, "2.20044 <", "2.20045 <"},
		{short, "N_t < 0", "N_t > 0"},
	} {
		if objection(e, strings.ReplaceAll(damage[0], damage[1], damage[2])) == nil {
			t.Errorf("%q in place of %q passes", damage[2], damage[1])
		}
	}
}

func TestAFalseRangeNamesWhereItFails(t *testing.T) {
	paper, touching := testEdges(t, 18, "114167", "179694"), testEdges(t, 9, "223", "351")
	for _, c := range []struct {
		edges        Edges
		angles, want string
	}{
		{paper, "95.751..95.828", "do not meet at 95.751°; they cross for 95.7517602738° ≤"},
		{paper, "95.752..95.829", "up to 95.8282992331…°, but not just above it, and not at 95.829°"},
		{paper, "95.8..95.82829923315160809", "not at 95.82829923315160809°"},
		{paper, "30..95.8", "up to 38.2182223938…°, but not just above it, and not at 39°"},
		{paper, "180", "do not meet at 180°"},
		{paper, "60", "do not meet at 60°"},
		{touching, "89.999..93", "do not meet at 89.999°"},
		{testEdges(t, 4, "5", "11"), "60..61", "up to 60°, but not just above it"},
		{testEdges(t, 1, "0", "1"), "90..91", "neighbours"},
	} {
		text, err := derivedFor(t, c.edges, c.angles)
		if text != "" || !badinput.Is(err) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v; want %q", c.angles, err, c.want)
		}
	}
	submit(t, paper, valid(derivedFor(t, paper, "95.8..95.82829923315160808")))
}
