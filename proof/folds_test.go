package proof

import (
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/verify"
)

// walk returns the vertices of a level by the turn rule alone, with edges of length 1.
func walk(word string, level int, degrees float64) []complex128 {
	vertices, heading := []complex128{0, 1}, 0.0
	for k := 1; k < 1<<level; k++ {
		a, odd := 0, k
		for odd%2 == 0 {
			a, odd = a+1, odd/2
		}
		if (word[a%len(word)] == 'L') == (odd%4 == 1) {
			heading += 180 - degrees
		} else {
			heading -= 180 - degrees
		}
		vertices = append(vertices, vertices[k]+cmplx.Rect(1, heading*math.Pi/180))
	}
	return vertices
}

// distance is that between the edges of length 1 from a to b and from c to d.
func distance(a, b, c, d complex128) float64 {
	toEdge := func(z complex128) float64 { return cmplx.Abs(z - complex(min(max(real(z), 0), 1), 0)) }
	c, d, a, b = (c-a)/(b-a), (d-a)/(b-a), (a-c)/(d-c), (b-c)/(d-c)
	const hair = 1e-20 // collinear edges are on neither side
	if imag(c)*imag(d) < -hair && imag(a)*imag(b) < -hair {
		return 0
	}
	return min(toEdge(a), toEdge(b), toEdge(c), toEdge(d))
}

// meetsItself tries all pairs of edges. The angles of the tests keep far enough from
// the end of any contact for float64.
func meetsItself(word string, level int, degrees float64) bool {
	v := walk(word, level, degrees)
	for i := range len(v) - 1 {
		for j := i + 2; j < len(v)-1; j++ {
			if forecast.Length(v[i]-v[j]) < 2.1 && distance(v[i], v[i+1], v[j], v[j+1]) < 1e-9 {
				return true
			}
		}
	}
	return false
}

func randomWord(random *rand.Rand, letters int) string {
	var word strings.Builder
	for range letters {
		word.WriteByte("LR"[random.IntN(2)])
	}
	return word.String()
}

// An oracle tells whether the curve of a level meets itself.
type oracle func(level int, degrees float64) bool

// compareAtlas holds an atlas against brute force, and counts the verdicts that it has.
func compareAtlas(t *testing.T, text string, opts Options, meets oracle) map[contact.Verdict]int {
	t.Helper()
	opts.Resolution = rational.Unit(3)
	m, err := Atlas(t.Context(), mustRange(t, text), opts)
	if err != nil || m.Undecided.Cmp(big.NewRat(1, 5)) > 0 {
		t.Fatalf("%s: %v undecided, %v", opts.Folds, m.Undecided, err)
	}
	seen := map[contact.Verdict]int{}
	for _, span := range m.Steps {
		level := span.Level
		switch {
		case span.Verdict == contact.Undecided || level > 10:
			continue
		case span.Verdict == contact.Simple && opts.Level != nil:
			level = *opts.Level
		case span.Verdict == contact.Simple:
			level = 10
		}
		seen[span.Verdict]++
		for _, n := range []int64{1, 41, 96} {
			degrees, _ := rational.Part(span.From.Degrees(), span.To.Degrees(), n, 97).Float64()
			if meets(level, degrees) != (span.Verdict == contact.Intersects) {
				t.Errorf("%s, level %d: %v, but not at %v", opts.Folds, level, span, degrees)
			}
		}
	}
	return seen
}

func TestFoldingsAgainstBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 1))
	for n := range longtest.Pick(1, 12) {
		word := randomWord(random, []int{2, 3, 4, 5, 9, 100}[n%6])
		opts, text := Options{Folds: curve.Folds(word), Level: new(2 + random.IntN(9))}, "40..180"
		if n == 1 || n > 9 {
			opts.Level, text = nil, "85..180"
		}
		seen := compareAtlas(t, text, opts, func(level int, degrees float64) bool {
			return meetsItself(word, level, degrees)
		})
		if seen[contact.Simple] == 0 || seen[contact.Intersects] == 0 {
			t.Errorf("%s: only %v were compared", word, seen)
		}
	}
}

func TestAnyFoldingAgainstAllWords(t *testing.T) {
	someWord := func(level int, degrees float64) bool {
		for n := range 1 << level {
			word := strings.NewReplacer("0", "L", "1", "R").Replace(big.NewInt(int64(1<<level + n)).Text(2)[1:])
			if meetsItself(word, level, degrees) {
				return true
			}
		}
		return false
	}
	for _, level := range longtest.Pick([]int{4}, []int{2, 3, 4, 5, 6, 7}) {
		seen := compareAtlas(t, "50..180", Options{Folds: curve.AnyFolds, Level: &level}, someWord)
		if seen[contact.Simple] == 0 || seen[contact.Intersects] == 0 {
			t.Errorf("level %d: only %v were compared", level, seen)
		}
	}
}

func TestCheckOtherCurves(t *testing.T) {
	long := curve.Folds(randomWord(rand.New(rand.NewPCG(1, 1)), 1000))
	anyFolds, limit := Options{Folds: curve.AnyFolds}, Options{Limit: true}
	for _, c := range some(9, []struct {
		text string
		opts Options
		want contact.Verdict
	}{
		{"102.4395..180", anyFolds, contact.Simple},
		{"102.4394..102.4395", anyFolds, contact.Mixed},
		{"102.418..102.419", anyFolds, contact.Simple},
		{"91..92", anyFolds, contact.Intersects},
		{"102.4394", anyFolds, contact.Intersects},
		{"100..101", Options{Folds: "LLR"}, contact.Simple},
		{"92..180", Options{Folds: "LR"}, contact.Simple},
		{"90..180", Options{Folds: "LR"}, contact.Mixed},
		{"110..180", Options{Folds: long[:32]}, contact.Simple},
		{"120..180", Options{Folds: long, Level: new(1000)}, contact.Simple},
		{"80..90", Options{Folds: long, Level: new(1000)}, contact.Intersects},
		{"95.9701..180", limit, contact.Simple},
		{"95.87..95.89", limit, contact.Simple},
		{"95..96", limit, contact.Mixed},
		{"92..93", limit, contact.Intersects},
		{"85", limit, contact.Intersects},
		{"90", limit, contact.Intersects},
		{"95.8", limit, contact.Intersects},
		{"95.94", limit, contact.Simple},
		{"75", limit, contact.Intersects},
		{"97..97.1", Options{Folds: "LLR", Limit: true}, contact.Intersects},
		{"100..101", Options{Folds: "LLR", Limit: true}, contact.Simple},
		{"100.2", Options{Folds: "LRLLLLLRRLLRLRLRRRRR", Limit: true}, contact.Intersects},
		{"102.4394..102.4395", Options{Folds: curve.AnyFolds, Limit: true}, contact.Mixed},
	}) {
		result, err := Check(t.Context(), mustRange(t, c.text), c.opts)
		if err != nil || result.Verdict != c.want {
			t.Errorf("%s, folds %.9q: %v, %v; want %v", c.text, c.opts.Folds, result.Verdict, err, c.want)
			continue
		}
		got := mustVerify(t, result.Certificate)
		if got.Folds != string(c.opts.Folds) || (got.Level == verify.LimitCurve) != c.opts.Limit {
			t.Errorf("%s: the certificate proves: %v", c.text, got)
		}
		hasPieces, hasWitness := result.Pieces != nil, result.Witness != nil
		if c.want != contact.Simple && (hasPieces != c.opts.Limit || hasWitness == c.opts.Limit) {
			t.Errorf("%s: witness %v, pieces %v", c.text, result.Witness, result.Pieces)
		}
		if w := result.Witness; w != nil && c.opts.Folds == curve.AnyFolds {
			again, err := contact.Strip{Folds: w.Folds}.Between(t.Context(), *result.IntersectsAt, w.Level, w.I, w.J)
			if err != nil || again.Kind == contact.None {
				t.Errorf("%s: the folding %q does not have the witness, %v", c.text, w.Folds, err)
			}
		}
	}
}

func TestAnyFoldingWhereThousandsOfNodesAreNear(t *testing.T) {
	longtest.Only(t)
	result, err := Check(t.Context(), mustRange(t, "101.95284..101.95285"), Options{Folds: curve.AnyFolds})
	if err != nil || result.Verdict != contact.Intersects {
		t.Errorf("got %v, %v", result.Spans, err)
	}
}

func TestTheDragonStaysInVersion1(t *testing.T) {
	result, err := Check(t.Context(), mustRange(t, "120..130"), Options{Folds: "lll"})
	if err != nil || !strings.HasPrefix(string(result.Certificate), "dragoncross certificate 1\n") {
		t.Errorf("got %.40q, %v", result.Certificate, err)
	}
}
