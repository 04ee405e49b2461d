package derivation

import (
	"context"
	"errors"
	"io"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/output/report"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/project/textest"
)

func derived(t *testing.T, e report.Edges, places int) string {
	t.Helper()
	var text strings.Builder
	if err := Write(t.Context(), &text, e, false, places); err != nil {
		t.Fatalf("edges %s of level %d: %v", names(e), e.Level, err)
	}
	return text.String()
}

func derivedFor(t *testing.T, e report.Edges, angles string) (string, error) {
	var text strings.Builder
	err := WriteRange(t.Context(), &text, e, false, valid(angle.ParseRange(angles)))
	return text.String(), err
}

func submit(t *testing.T, e report.Edges, text string) {
	t.Helper()
	if found := objection(e, text); found != nil {
		t.Fatalf("edges %s of level %d: %v\n%s", names(e), e.Level, found, text)
	}
}

// somePairs are all pairs of the lowest levels, a few known ones, and random ones that meet.
func somePairs(t *testing.T) []report.Edges {
	pairs := []report.Edges{
		testEdges(t, 18, "114167", "179694"), testEdges(t, 10, "446", "701"), testEdges(t, 9, "223", "351"),
		testEdges(t, 9, "351", "223"), testEdges(t, 9, "0", "93"), testEdges(t, 5, "5", "19"),
		testEdges(t, 4, "5", "11"),
	}
	for level := 2; level <= longtest.Pick(3, 4); level++ {
		for j := range int64(1) << level {
			for i := range j - 1 {
				pairs = append(pairs, valid(report.NewEdges(t.Context(), level, big.NewInt(i), big.NewInt(j))))
			}
		}
	}
	random := rand.New(rand.NewPCG(5, 6))
	for _, degrees := range []string{"36", "45", "60", "72", "540/7", "85", "90"} {
		var contacts []contact.Contact
		for c := range contact.List(t.Context(), angle.MustParse(degrees), 7, contact.Options{}) {
			contacts = append(contacts, c)
		}
		for range longtest.Pick(1, 4) {
			c := contacts[random.IntN(len(contacts))]
			pairs = append(pairs, valid(report.NewEdges(t.Context(), c.Level, c.I, c.J)))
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
		for _, printed := range valid(e.PrintedRanges(t.Context(), 2)) {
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
				t.Fatalf("edges %s of level %d, %v: %v", names(e), e.Level, printed, err)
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
	longtest.Only(t)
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
		edges        report.Edges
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

func testEdges(t testing.TB, level int, i, j string) report.Edges {
	index := func(text string) *big.Int {
		k, _ := new(big.Int).SetString(text, 0)
		return k
	}
	return valid(report.NewEdges(t.Context(), level, index(i), index(j)))
}

func TestDerivationsFitThePage(t *testing.T) {
	longtest.Only(t)
	for name, e := range map[string]report.Edges{
		"paper":      testEdges(t, 18, "114167", "179694"),
		"level 41":   testEdges(t, 41, "957638735581", "1507390353086"),
		"level 120":  testEdges(t, 120, "0x"+strings.Repeat("f", 30), "0x"+strings.Repeat("5", 30)),
		"parallel":   testEdges(t, 4, "5", "11"),
		"neighbours": testEdges(t, 1, "1", "0"),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var text strings.Builder
			if err := Write(t.Context(), &text, e, true, 120); err != nil {
				t.Fatal(err)
			}
			textest.Compile(t, text.String())
		})
	}
}

func TestCancel(t *testing.T) {
	e := testEdges(t, 10, "446", "701")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := Write(ctx, io.Discard, e, false, 4); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want context.Canceled", err)
	}
}

// The text's own definition of run must give the values that the text then uses.
func TestRunsFollowTheirDefinition(t *testing.T) {
	text := derived(t, testEdges(t, 9, "0", "93"), 3)
	if !strings.Contains(text, `\mathrm{run}(0) = 0`) {
		t.Error("run(0) is not defined")
	}
	uses := regexp.MustCompile(`= ([01]+)_2\$ of level \$(\d+)\$.*run} = (\d+)\$, so \$m = (-?\d+)\$`)
	found := uses.FindAllStringSubmatch(text, -1)
	for _, use := range found {
		run := len(slices.Compact([]byte(strings.TrimLeft(use[1], "0"))))
		if m := 2*run - valid(strconv.Atoi(use[2])); use[3] != strconv.Itoa(run) || use[4] != strconv.Itoa(m) {
			t.Errorf("%s: want run %d and m %d", use[0], run, m)
		}
	}
	if len(found) < 5 {
		t.Errorf("only %d edges are read back", len(found))
	}
}

func TestEachLetterNamesOneThing(t *testing.T) {
	for _, e := range []report.Edges{testEdges(t, 18, "114167", "179694"), testEdges(t, 9, "223", "351")} {
		text := derived(t, e, 3)
		// The deciders are stated again in the variable x.
		before, _, _ := strings.Cut(text, "The variable $x$")
		defined := map[string]bool{}
		for _, formula := range regexp.MustCompile(`\$\$\n(\S+) = `).FindAllStringSubmatch(before, -1) {
			if defined[formula[1]] {
				t.Errorf("%s is defined twice", formula[1])
			}
			defined[formula[1]] = true
		}
		if len(defined) < 15 {
			t.Errorf("only %d definitions are read back", len(defined))
		}
		// These name one vector or number each, so none may also be a family, or run as an index.
		if again := regexp.MustCompile(`\b[abcqrstAB]_|(?:[^UVN]_|_\{)[abcek]\b`).FindString(text); again != "" {
			t.Errorf("%q uses a letter again", again)
		}
	}
}
