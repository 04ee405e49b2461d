package proof

import (
	"bytes"
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"runtime"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/search/fold"
	"github.com/dragoncross/dragoncross/verify"
)

var dragon = certificate.NewScope(fold.Dragon, certificate.AllLevels)

// some returns every n-th case, or all of them in a long run.
func some[T any](n int, cases []T) (picked []T) {
	for k := 0; k < len(cases); k += longtest.Pick(n, 1) {
		picked = append(picked, cases[k])
	}
	return picked
}

func levelOf(level *int) int {
	if level == nil {
		return verify.AllLevels
	}
	return *level
}

func mustRange(t testing.TB, text string) angle.Range {
	r, err := angle.ParseRange(text)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func mustVerify(t testing.TB, file []byte) verify.Statement {
	t.Helper()
	s, err := verify.Check(t.Context(), bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func exactVerdict(t *testing.T, a angle.Angle, level *int) contact.Verdict {
	result, err := contact.Check(t.Context(), a)
	if level != nil {
		result, err = contact.CheckLevel(t.Context(), a, *level)
	}
	if err != nil {
		t.Fatal(err)
	}
	return result.Verdict
}

func TestCheck(t *testing.T) {
	for _, c := range some(6, []struct {
		text  string
		level *int
		want  contact.Verdict
	}{
		{"95.752..95.828", new(18), contact.Intersects},
		{"95.9701..180", nil, contact.Simple},
		{"95.8674539138..95.8995398076", nil, contact.Simple},
		{"95.9345824711..95.9426676936", nil, contact.Simple},
		{"1e-30..95.8674539137", nil, contact.Intersects},
		{"95.970054724223591370246..95.9701", nil, contact.Simple},
		{"95.970054724223591370245..95.9701", nil, contact.Mixed},
		{"95.85..95.95", nil, contact.Mixed},
		{"95.88..95.94", nil, contact.Mixed},
		{"95.89953..95.93", nil, contact.Mixed},
		{"95.899545..95.93", nil, contact.Mixed}, // the window inside is 4·10⁻⁶ degrees wide
		{"95.126..95.752", nil, contact.Intersects},
		{"95.126..95.752", new(18), contact.Mixed},
		{"90..93", new(9), contact.Intersects}, // only touches
		{"1..90", new(4), contact.Intersects},
		{"90..180", new(4), contact.Mixed},
		{"90.000001..180", new(4), contact.Simple},
		{"1..60", new(2), contact.Intersects},
		{"60.001..180", new(2), contact.Simple},
		{"0.001..180", new(1), contact.Simple},
		{"0.001..180", new(0), contact.Simple},
		{"95.87..95.89", new(limits.Level), contact.Simple},
		{"540/7..640/7", nil, contact.Intersects},
		{"95.8", nil, contact.Intersects},
		{"95.8", new(17), contact.Simple},
		{"60", new(2), contact.Intersects},
		{"90", nil, contact.Intersects},
		{"91", nil, contact.Intersects},
		{"180", nil, contact.Simple},
		{"95.970054724223591370245133318996013229137572505415", nil, contact.Intersects},
		{"95.970054724223591370245133318996013229137572505416", nil, contact.Simple},
	}) {
		r := mustRange(t, c.text)
		result, err := Check(t.Context(), r, Options{Level: c.level})
		if err != nil || result.Verdict != c.want {
			t.Errorf("Check(%s) = %v, %v; want %v", c.text, result.Verdict, err, c.want)
			continue
		}
		want := []verify.Claim{{Simple: c.want == contact.Simple, From: r.From.Degrees(), To: r.To.Degrees()}}
		if c.want == contact.Mixed {
			meets, simple := *result.IntersectsAt, *result.SimpleAt
			want = []verify.Claim{
				{From: meets.Degrees(), To: meets.Degrees()},
				{Simple: true, From: simple.Degrees(), To: simple.Degrees()},
			}
			if min(meets.Cmp(r.From), simple.Cmp(r.From), r.To.Cmp(meets), r.To.Cmp(simple)) < 0 {
				t.Errorf("Check(%s) names %v and %v", c.text, meets, simple)
			}
		}
		got := mustVerify(t, result.Certificate)
		if fmt.Sprint(got.Level, got.Claims) != fmt.Sprint(levelOf(c.level), want) {
			t.Errorf("the certificate for %s proves: %v", c.text, got)
		}
	}
}

func TestAtlasAgreesWithSingleAngles(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 5))
	for _, c := range some(5, []struct {
		text  string
		level *int
	}{{"85..100", new(8)}, {"90..180", nil}, {"1..180", new(3)}, {"90..96", new(13)}, {"95.5..96", new(24)}}) {
		r := mustRange(t, c.text)
		m, err := Atlas(t.Context(), r, Options{Level: c.level, Resolution: rational.Unit(6)})
		if err != nil || m.Unfinished || m.Undecided.Cmp(rational.Unit(4)) > 0 {
			t.Fatalf("Atlas(%s): %v undecided, %v", c.text, m.Undecided, err)
		}
		reached := r.From
		for _, span := range m.Steps {
			if span.From.Cmp(reached) != 0 {
				t.Fatalf("Atlas(%s) jumps from %v to %v", c.text, reached, span.From)
			}
			if reached = span.To; span.Verdict == contact.Undecided {
				continue
			}
			level := c.level
			if span.Verdict == contact.Intersects {
				level = &span.Level
			}
			for _, n := range []int64{0, 1e9, random.Int64N(1e9), random.Int64N(1e9), random.Int64N(1e9)} {
				a := certificate.Angle(rational.Part(span.From.Degrees(), span.To.Degrees(), n, 1e9))
				if got := exactVerdict(t, a, level); got != span.Verdict {
					t.Errorf("%v is %v, but lies in %v, which is %v", a, got, span.Range, span.Verdict)
				}
			}
		}
		if reached.Cmp(r.To) != 0 {
			t.Errorf("Atlas(%s) stops at %v", c.text, reached)
		}
	}
}

// The checker's rule for a contact, tried on edges that nobody has searched for.
func TestAcceptedMeetingsAreContacts(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 3))
	s, accepted := newSearch(t.Context(), dragon, nil), map[int]int{}
	for range longtest.Pick(600, 6000) {
		lo := big.NewRat(3*(1+random.Int64N(32)), 1)
		hi := new(big.Rat).Add(lo, big.NewRat(random.Int64N(4)*random.Int64N(4), 1))
		i, j := big.NewInt(random.Int64N(32)), big.NewInt(random.Int64N(32))
		m := certificate.Meet{Edges: certificate.Edges{Level: 5, I: i, J: j}, Run: 1 + random.IntN(2)}
		if !s.accepts(s.newRoot(lo, hi), m) {
			continue
		}
		accepted[m.Run]++
		for n := range int64(7) {
			a, meets := certificate.Angle(rational.Part(lo, hi, n, 6)), false
			for step := range int64(m.Run) {
				c, err := contact.Between(t.Context(), a, m.Level, m.I, big.NewInt(m.J.Int64()+step))
				meets = meets || err == nil && c.Kind != contact.None
			}
			if !meets {
				t.Errorf("%v is accepted from %v to %v, but fails at %v", m, lo, hi, a)
			}
		}
	}
	if accepted[1] < longtest.Pick(3, 50) || accepted[2] < longtest.Pick(1, 15) {
		t.Errorf("too few were accepted to tell: %v", accepted)
	}
}

func TestStoppingKeepsWhatIsProved(t *testing.T) {
	ctx, progress := stopAt(t, 0.3)
	m, err := Atlas(ctx, mustRange(t, "90..180"), Options{Progress: progress})
	if err != nil || !m.Unfinished || m.Undecided.Cmp(big.NewRat(1, 1)) > 0 || m.Undecided.Cmp(rational.Unit(4)) < 0 {
		t.Fatalf("got %+v, %v", m.Spans, err)
	}
	mustVerify(t, m.Certificate)

	ctx, progress = stopAt(t, 0.2)
	result, err := Check(ctx, mustRange(t, "95.9701..180"), Options{Progress: progress})
	if err != nil || result.Verdict != contact.Undecided || !result.Unfinished ||
		len(mustVerify(t, result.Certificate).Claims) == 0 {
		t.Errorf("got %v, %v", result.Spans, err)
	}
}

func TestSearchStopsBeforeTheProofIsTooLarge(t *testing.T) {
	longtest.Only(t)
	s := newSearch(t.Context(), dragon, rational.Unit(9))
	if s.mostBytes != 30<<20 {
		t.Fatalf("a search may write %d bytes", s.mostBytes)
	}
	s.mostBytes = 20_000
	root := s.newRoot(big.NewRat(90, 1), straight)
	m, err := s.chart(root, s.refine(root, nil, func() bool { return false }))
	if err != nil || !m.Unfinished || len(m.Certificate) > s.mostBytes || m.Undecided.Cmp(big.NewRat(1, 1)) > 0 {
		t.Fatalf("%d bytes leave %v undecided, %v", len(m.Certificate), m.Undecided, err)
	}
	mustVerify(t, m.Certificate)
}

func TestSpanPrintsItsVerdict(t *testing.T) {
	got := fmt.Sprint([]Span{{Range: mustRange(t, "96..97"), Verdict: contact.Simple}, {}})
	if want := "[96..97 simple 180..180 undecided]"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestCertificatesAreTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var texts []string
	digits := longtest.Pick(1, 5)
	for _, cores := range []int{1, 7} {
		runtime.GOMAXPROCS(cores)
		m, atlasErr := Atlas(t.Context(), mustRange(t, "95..96"), Options{Resolution: rational.Unit(digits)})
		b, err := Threshold(t.Context(), digits, ThresholdOptions{})
		if err != nil || atlasErr != nil {
			t.Fatal(err, atlasErr)
		}
		texts = append(texts, string(m.Certificate)+string(b.Certificate))
	}
	if texts[0] != texts[1] {
		t.Error("one core and seven cores disagree")
	}
}

func TestBadOptionsAreRefused(t *testing.T) {
	r, errs := mustRange(t, "95..96"), map[string]error{}
	_, errs["backwards"] = Check(t.Context(), angle.Range{From: r.To, To: r.From}, Options{})
	_, errs["level"] = Check(t.Context(), r, Options{Level: new(-1)})
	_, errs["resolution 0"] = Atlas(t.Context(), r, Options{Resolution: new(big.Rat)})
	_, errs["too fine"] = Atlas(t.Context(), r, Options{Resolution: rational.Unit(limits.ProofDigits + 1)})
	_, errs["digits"] = Threshold(t.Context(), limits.ThresholdDigits+1, ThresholdOptions{})
	_, errs["word"] = Check(t.Context(), r, Options{Folds: "LXR"})
	_, errs["limit with a level"] = Atlas(t.Context(), r, Options{Limit: true, Level: new(3)})
	_, errs["limit at 60°"] = Check(t.Context(), mustRange(t, "60..100"), Options{Limit: true})
	var none context.Context
	_, errs["Check, no context"] = Check(none, r, Options{})
	_, errs["Atlas, no context"] = Atlas(none, r, Options{})
	_, errs["Threshold, no context"] = Threshold(none, 3, ThresholdOptions{})
	for name, err := range errs {
		if !badinput.Is(err) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
