package verify

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// The files in testdata/version1 must be accepted by every later release, as
// they are. Never make them again.
var version1 = map[string]string{
	"simple-angle": "At 95.88°, the dragon curve is simple at every level.",
	"simple-range": "At every angle from 95.9701° to 96°, the dragon curve is simple at every level.",
	"simple-level": "At every angle from 95.83° to 95.84°, the dragon curve of level 18 is simple.",
	"crossing":     "At every angle from 95.74° to 95.8°, the dragon curve of level 18 meets itself.",
	"touch":        "At every angle from 90° to 93°, the dragon curve of level 9 meets itself.",
	"fraction":     "At every angle from 540/7° to 80°, the dragon curve meets itself at some level.",
	"runs": "At every angle from 5° to 6°, the dragon curve of level 5 meets itself.\n" +
		"At every angle from 7° to 8°, the dragon curve of level 5 meets itself.",
	"mixed": "At 95.86°, the dragon curve meets itself at some level.\n" +
		"At 95.87°, the dragon curve is simple at every level.",
	"threshold": "At 95.97005°, the dragon curve meets itself at some level.\n" +
		"At every angle from 95.97006° to 180°, the dragon curve is simple at every level.",
}

// So must those in testdata/version2.
var version2 = map[string]string{
	"phases": "At every angle from 110° to 110.001°, the curve with the folds LLR is simple at every level.",
	"alternate": "At 92°, the curve with the folds LR is simple at every level.\n" +
		"At 89°, the curve with the folds LR meets itself at some level.",
	"word-level":    "At 97°, the curve with the folds RLL is simple at level 10.",
	"long-word":     "At 104°, the curve with the folds LRRLLLRLRRLRLLRRRLRL is simple at level 6.",
	"word-crossing": "At every angle from 96.99° to 97.01°, the curve with the folds LLR meets itself at level 10.",
	"any": "At 100°, the curve of some folding meets itself at some level.\n" +
		"At every angle from 112° to 112.001°, the curve of every folding is simple at every level.",
	"any-level":      "At 100°, the curve of every folding is simple at level 5.",
	"limit-simple":   "At every angle from 97° to 97.0001°, the limit of the dragon curve is a simple arc.",
	"limit-coincide": "At 90°, the limit of the dragon curve meets itself.",
	"limit-wind":     "At every angle from 93° to 93.02°, the limit of the dragon curve meets itself.",
	"limit-deep": "At 75°, the limit of the dragon curve meets itself.\n" +
		"At 95.9°, the limit of the dragon curve meets itself.",
	"word-open":    "At every angle from 103° to 104°, the curve with the folds LLR is simple at every level.",
	"any-open":     "At every angle from 104° to 105°, the curve of every folding is simple at every level.",
	"limit-waiver": "At 120°, the limit of the dragon curve is a simple arc.",
}

const withoutEnd = " On both sides of that angle, simple and intersecting angles alternate without end."

// And those in testdata/version3.
var version3 = map[string]string{
	"alternate-lemma": "At every angle from 90.000000000000000000001° to 180°, " +
		"the curve with the folds RLRL is simple at every level.",
	"acute":           "At every angle from 60.000001° to 90°, the limit of the curve with the folds LLRLR meets itself.",
	"limit-word":      "At every angle from 110° to 111°, the limit of the curve with the folds LLR is a simple arc.",
	"limit-any":       "At every angle from 110° to 111°, the limit of the curve of every folding is a simple arc.",
	"limit-word-wind": "At 97°, the limit of the curve with the folds LLR meets itself.",
	"limit-any-wind":  "At 100°, the limit of the curve of some folding meets itself.",
	"polygon-wind": "At every angle from 100.2° to 100.28°, " +
		"the curve with the folds LRLLLLLRRLLRLRLRRRRR meets itself at some level.",
	"cycle-windows": "Between 95.8995494697193577° and 95.8995494697193578°, v^3 - 2v^2 - 1 has one root, " +
		"where v = 2 - 2 cos α. There the dragon curve is simple at every level, and its limit meets itself." + withoutEnd,
	"cycle-word": "Between 101.952855890701955° and 101.952855890701956°, v^2 - 2v - 1 has one root, " +
		"where v = 2 - 2 cos α. There the curve with the folds LLR is simple at every level, " +
		"and its limit meets itself." + withoutEnd,
	"cycle-sides": "Between 101.9528558907019558° and 101.9528558907019559°, v^2 - 2v - 1 has one root, " +
		"where v = 2 - 2 cos α. There the curve with the folds LLLRRR is simple at every level, " +
		"and its limit meets itself. In that range, it meets itself at some level at every angle below the root, " +
		"and is simple at every level at every angle above it.",
}

var samples = []map[string]string{version1, version2, version3}

func sample(t testing.TB, name string) string {
	version := 1 + slices.IndexFunc(samples, func(says map[string]string) bool { return says[name] != "" })
	data, err := os.ReadFile(filepath.Join("testdata", fmt.Sprint("version", version), name+".cert"))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func checkText(t *testing.T, text string) (Statement, error) {
	return Check(t.Context(), strings.NewReader(text))
}

func wantAcceptance(t *testing.T, name, text string) {
	t.Helper()
	if _, err := checkText(t, text); err != nil {
		t.Errorf("%s: %v", name, err)
	}
}

func wantRejection(t *testing.T, name, text, reason string) {
	t.Helper()
	s, err := checkText(t, text)
	if !errors.Is(err, ErrRejected) || errors.Is(err, ErrLimit) || !strings.Contains(err.Error(), reason) || s.String() != "" {
		t.Errorf("%s: got %v, want a rejection with %q", name, err, reason)
	}
}

// oneCell returns a certificate with one claim, and one range for it.
func oneCell(folds, level, verdict, angles, cell string) string {
	const form = "dragoncross certificate 2\nfolds %s\nlevel %s\nclaim %s %s\nrange %[4]s\n%s\nend\n"
	return fmt.Sprintf(form, folds, level, verdict, angles, cell)
}

func TestSamplesAreAccepted(t *testing.T) {
	for _, says := range samples {
		for name, want := range says {
			if s, err := checkText(t, sample(t, name)); err != nil || s.String() != want {
				t.Errorf("%s: got %q, %v", name, s, err)
			}
		}
	}
}

func TestVersion1IsVersion2WithTheWordL(t *testing.T) {
	for name, want := range version1 {
		text := strings.Replace(sample(t, name), "certificate 1", "certificate 2\nfolds L", 1)
		if s, err := checkText(t, text); err != nil || s.String() != want || s.Folds != "" {
			t.Errorf("%s: got %q, %v", name, s, err)
		}
	}
}

func TestVersion3ReadsTheEarlierOnes(t *testing.T) {
	for name, want := range version2 {
		text := strings.Replace(sample(t, name), "certificate 2", "certificate 3", 1)
		if s, err := checkText(t, text); err != nil || s.String() != want {
			t.Errorf("%s: got %q, %v", name, s, err)
		}
	}
}

func TestACycleIsNoClaimOnARange(t *testing.T) {
	s, err := checkText(t, sample(t, "cycle-sides"))
	if err != nil || s.Claims != nil || len(s.Cycles) != 1 || *s.Cycles[0].Sides != (Sides{SimpleAbove: true}) {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestTreesForAllLevelsServeTheLimit(t *testing.T) {
	text := strings.Replace(sample(t, "simple-range"), "1\nlevel all", "2\nfolds L\nlevel limit", 1)
	if s, err := checkText(t, text); err != nil || s.Level != LimitCurve {
		t.Errorf("got %v, %v", s, err)
	}
}

// These radii come from a separate program that follows the page. Rough sizes alone
// would reject both.
func TestTheEdgeIsThatOfThePage(t *testing.T) {
	withRadius := func(r string) string {
		return oneCell("L", "0", "simple", "120 121", "disc 0.48 -0.04 "+r+" 4\nsimple")
	}
	wantAcceptance(t, "just above", withRadius("0.578451199025172029508080202814640873358627332"))
	wantRejection(t, "just below", withRadius("0.578451199025172029508080202814640873358627331"), "hold the curve")
}

func TestClaimsMayRestOnManyCellsInAnyOrder(t *testing.T) {
	const cells = "range 3 4\nsimple\nrange 1 2\nsimple\nrange 1.5 1.6\nsimple\nrange 2 3\nsimple\n" +
		"range 5 6\nsimple\nrange 4 5\nskip\nend"
	claim := func(angles string) string {
		return "dragoncross certificate 1\nlevel 0\nclaim simple " + angles + "\n" + cells
	}
	for _, angles := range []string{"1 4", "1 1", "1.7 3.5", "4 4", "5 6"} {
		wantAcceptance(t, angles, claim(angles))
	}
	for _, angles := range []string{"0.9 2", "1 4.0001", "4.5 4.5", "1 6", "4 5", "6 7", "7 7"} {
		wantRejection(t, angles, claim(angles), "line 3: the proof leaves a hole")
	}
}

func TestTheFirstErrorIsTheSameOnAnyNumberOfCores(t *testing.T) {
	// The first cell fails slowly, and those after it at once.
	slow := strings.Repeat("disc 0.48 -0.04 0.6 12\n", 3) + "grow 0\nsimple\n"
	text := oneCell("L", "all", "simple", "120 120", "split 120\n"+slow+"grow J\nsplit 120\nsimple\nsimple")
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, cores := range []int{1, 2, 16} {
		runtime.GOMAXPROCS(cores)
		wantRejection(t, fmt.Sprint(cores, " cores"), text, "line 10: two pieces")
	}
}

// Cells share their open nodes and the memory for their maps, but not the maps.
func TestEachCellComputesItsMapsAfresh(t *testing.T) {
	const simpleAt = "range %[1]d %[1]d\ngrow f0000\nsimple\n" // true from above 60°
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	for _, angles := range [][2]int{{100, 50}, {170, 59}} {
		text := "dragoncross certificate 1\nlevel 2\nclaim simple 100 100\n" +
			fmt.Sprintf(simpleAt, angles[0]) + fmt.Sprintf(simpleAt, angles[1]) + "end"
		wantRejection(t, fmt.Sprint(angles), text, "line 8: two edges")
	}
}

func TestProgressCountsEachLineOnce(t *testing.T) {
	text := sample(t, "simple-range")
	want := strings.Count(text, "\n") - len([]string{"header", "level", "claim", "range", "end"})
	told := 0
	_, err := CheckWithProgress(t.Context(), strings.NewReader(text), func(done, total int) {
		told++
		if done != told || total != want {
			t.Errorf("call %d tells %d of %d, and there are %d lines", told, done, total, want)
		}
	})
	if err != nil || told != want {
		t.Errorf("told of %d lines of %d: %v", told, want, err)
	}
}

func TestZeroValuesStateNothing(t *testing.T) {
	halfClaim := Claim{Simple: true, From: big.NewRat(1, 1)}
	for _, s := range []Statement{{}, {Claims: []Claim{{}}, Cycles: []Cycle{{}}}, {Level: AllLevels, Claims: []Claim{halfClaim}}} {
		if got := s.String(); got != "" {
			t.Errorf("%#v says %q", s, got)
		}
	}
	if s, err := Check(t.Context(), nil); err == nil || s.Claims != nil {
		t.Errorf("with no reader: %v, %v", s, err)
	}
	var noContext context.Context
	if s, err := Check(noContext, strings.NewReader(sample(t, "touch"))); err == nil || s.Claims != nil {
		t.Errorf("with no context: %v, %v", s, err)
	}
}
