package verify

import (
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// A damage replaces all of old by new in a sample, which is then rejected for a reason.
type damage struct{ name, file, old, new, reason string }

func (d damage) test(t *testing.T) {
	t.Helper()
	text := sample(t, d.file)
	if !strings.Contains(text, d.old) {
		t.Fatalf("%s: %s does not hold %q", d.name, d.file, d.old)
	}
	wantRejection(t, d.name, strings.ReplaceAll(text, d.old, d.new), d.reason)
}

func TestDamageToVersion1IsRejected(t *testing.T) {
	for _, d := range []damage{
		{"claim widened down", "simple-range", "simple 95.9701", "simple 95.97", "hole"},
		{"claim widened up", "crossing", "95.74 95.8\nrange", "95.74 95.8000001\nrange", "hole"},
		{"claim and range widened", "simple-range", "95.9701 96", "95.97 96", "not shown to be apart"},
		{"range widened past the crossing", "crossing", "95.74 95.8", "95.73 95.8", "not shown to meet"},
		{"touch widened below 90°", "touch", "90 93", "89.999999999999 93", "not shown to meet"},
		{"touch widened past its end", "touch", "90 93", "90 93.0644743384130362", "not shown to meet"},
		{"angle moved to one that intersects", "simple-angle", "95.88", "95.9", "not shown to be apart"},
		{"verdict turned", "simple-angle", "claim simple", "claim intersects", "hole"},
		{"verdict turned back", "crossing", "claim intersects", "claim simple", "hole"},
		{"one level made all", "simple-level", "level 18", "level all", "not shown to be apart"},
		{"level raised", "simple-level", "level 18", "level 25", "not shown to be apart"},
		{"level lowered", "crossing", "level 18", "level 17", "too high"},
		{"cell skipped", "crossing", "meet 18 114167 179694 1", "skip", "hole"},
		{"split outside its cell", "crossing", "split 95.752", "split 95.78", "outside"},
		{"trees dropped", "simple-angle", "grow", "skip\nrange 1 2\ngrow", "not shown"},
		{"subtree pruned", "simple-angle", "a03Jf808510208108111f", "a03Jf808510208108110", "not shown to be apart"},
		{"subtree left open", "simple-angle", "grow a03J", "grow a?3J", "still open"},
		{"whole tree pruned", "simple-angle", "grow a", "grow .\ngrow a", "not shown to be apart"},
		{"tree added", "simple-angle", "\nsimple", "0\nsimple", "more trees"},
		{"unknown symbol", "simple-angle", "grow a0", "grow aA", "unknown symbol"},
		{"junction claimed elsewhere", "simple-angle", "grow a0", "grow aJ", "junction"},
		{"junction claimed at the root", "simple-angle", "grow a", "grow J\ngrow a", "junction"},
		{"junction claimed too early", "simple-angle", "a03J", "a0J", "junction"},
		{"junction claimed beside itself", "simple-angle", "a03Jf", "a03JJ", "junction"},
		{"disc shrunk", "simple-angle", "0.7166", "0.7", "hold the curve"},
		{"disc shrunk to nothing", "simple-angle", "0.7166", "-1", "hold the curve"},
		{"disc moved", "simple-angle", "0.4268", "0.45", "hold the curve"},
		{"disc with no word", "simple-angle", "0.7166 8", "0.7166 0", "from 1 to 12"},
		{"disc for too wide a cell", "simple-range", "range 95.9701", "range 1", "too wide"},
		{"wrong pair", "crossing", "114166 179695", "114166 179696", "not shown to meet"},
		{"neighbours", "touch", "224 351", "350 351", "neighbours"},
		{"neighbour at the end of a run", "touch", "224 351 1", "353 351 2", "neighbours"},
		{"one edge twice", "touch", "224 351", "351 351", "neighbours"},
		{"edge beyond the level", "touch", "224 351", "224 863", "not edges"},
		{"run beyond the level", "touch", "351 1", "511 2", "not edges"},
		{"negative edge", "touch", "224", "-224", "not a whole number"},
		{"fractional edge", "touch", "224", "224/3", "not a whole number"},
		{"edge with a point", "touch", "224", "224.0", "not a whole number"},
		{"level with a sign", "touch", "meet 9", "meet +9", "not a whole number"},
		{"contact at 180°", "touch", "90 93", "180 180", "180"},
		{"angle of 0", "touch", "90 93", "0 93", "angles must rise"},
		{"range backwards", "touch", "90 93", "93 90", "angles must rise"},
		{"exponent", "touch", "90 93", "9e1 93", "not a decimal"},
		{"octal", "fraction", "540/7", "0540/7", "not a decimal"},
		{"division by zero", "fraction", "540/7", "540/0", "not a decimal"},
		{"no claim", "touch", "claim intersects 90 93\n", "", "expected"},
		{"later version", "touch", "certificate 1", "certificate 4", "version is \"4\""},
		{"fold word", "touch", "level 9", "folds L\nlevel 9", `expected "level"`},
		{"limit curve", "simple-angle", "level all", "level limit", "needs version 2"},
		{"word after a meeting", "touch", "351 1", "351 1 L", "expected 4 values"},
		{"two discs", "simple-angle", "0.7166", "0.7166 0 0 9", "expected 4 values"},
	} {
		d.test(t)
	}
}

func TestDamageToAFoldingIsRejected(t *testing.T) {
	const discs = "0.559 0.128 0.587 0.494 -0.043 0.515 0.487 -0.113 0.538"
	const turned = "0.494 -0.043 0.515 0.487 -0.113 0.538 0.559 0.128 0.587"
	for _, d := range []damage{
		{"no word", "phases", "folds LLR\n", "", `expected "folds"`},
		{"word in small letters", "phases", "LLR", "llr", "capitals L and R"},
		{"word with another letter", "phases", "LLR", "LXR", "capitals L and R"},
		{"wrong word for the discs", "phases", "LLR", "LRL", "hold the curve"},
		{"wrong word for the trees", "word-level", "RLL", "LRL", "not shown to be apart"},
		{"wrong word for a meeting", "word-crossing", "LLR", "RLL", "not shown to meet"},
		{"the dragon for a meeting", "word-crossing", "LLR", "L", "not shown to meet"},
		{"one letter of a long word", "long-word", "LRRLLLRL", "LRRLRLRL", "not shown to be apart"},
		{"word made any", "word-crossing", "LLR", "any", "expected 5 values"},
		{"level raised to a contact", "word-level", "level 10", "level 11", "not shown"},
		{"one level made all", "word-level", "level 10", "level all", "not shown to be apart"},
		{"tree below the last level", "long-word", "grow 0", "grow 10", "too deep"},
		{"last phase missing", "phases", "a01J81J", "a01J", "end too soon"},
		{"first phase missing", "phases", "grow 81J", "grow ", "not shown to be apart"},
		{"phase left open", "phases", "a01J", "?", "still open"},
		{"phase added", "phases", "a01J", "a01J81J", "more trees"},
		{"trees of phases swapped", "phases", "81Ja01J", "a01J81J", "not shown to be apart"},
		{"disc of a phase missing", "phases", " 0.487 -0.113 0.538", "", "one for each phase"},
		{"discs of phases turned", "phases", discs, turned, "hold the curve"},
		{"disc of one phase for all", "phases", discs, "0.559 0.128 0.587", "hold the curve"},
		{"disc of the last phase shrunk", "phases", "0.538", "0.52", "hold the curve"},
		{"junction claimed too early", "phases", "a01J", "a0J", "junction"},
		{"junction claimed elsewhere", "phases", "a01J", "aJ1J", "junction"},

		{"letter R missing at the root", "any", "81J1J81J1J", "81J1J", "end too soon"},
		{"letter R missing below", "any", "81J1J81J1J", "81J1J81J", "end too soon"},
		{"letter R pruned", "any", "81J1J81J1J", "81J1J0", "not shown to be apart"},
		{"no digit for the letter R", "any", "81J1J81J1J", "81J1J?", "unknown symbol"},
		{"junction claimed for a letter", "any", "81J1J81J1J", "81JJ81J1J", "unknown symbol"},
		{"junction claimed too early with R", "any", "81J1J81J1J", "81J1J8J", "junction"},
		{"the dragon's disc for all foldings", "any", "0.5 0 0.674", "0.46 -0.05 0.59", "hold the curve"},
		{"disc with too long words", "any", "0.674 6", "0.674 9", "from 1 to 8"},
		{"a disc for each letter", "any", "0.674 6", "0.674 0.5 0 0.674 6", "found 7: give one disc"},
		{"meeting without its word", "any", " LLLR", "", "expected 5 values"},
		{"meeting with a wrong word", "any", "LLLR", "LLRL", "not shown to meet"},
		{"meeting with the word any", "any", "LLLR", "any", "capitals L and R"},
	} {
		d.test(t)
	}
}

func TestDamageToTheLimitCurveIsRejected(t *testing.T) {
	const arcs = "0 1/16 22222.22.2..222.2.2..22.2.2.... 23001021 1/16 1/8 222222..."
	for _, d := range []damage{
		{"limit of another folding", "limit-simple", "folds L", "folds LR", `"folds L"`},
		{"limit of all foldings", "limit-simple", "folds L", "folds any", `"folds L"`},
		{"edges not apart", "limit-waiver", "level limit", "level all", "two edges are not shown"},
		{"no limit curve", "limit-simple", "simple 97", "simple 60", "no limit curve"},
		{"tree pruned", "limit-simple", "780850080", "0", "not shown to be apart"},
		{"polygons for the limit", "limit-coincide", "coincide 4 7 11", "meet 4 6 11 1", "polygons"},
		{"winding for the polygons", "limit-wind", "level limit", "level all", "only under"},
		{"vertices for the polygons", "limit-coincide", "level limit", "level 4", "only under"},

		{"no disc", "limit-wind", "disc 0.4081 -0.1936 0.8431 8\n", "", "no disc"},
		{"disc too small for the curve", "limit-wind", "0.8431", "0.3", "hold the curve"},
		{"disc that does not miss an end", "limit-deep", "1/8 222222...", "1/8 2222.", "miss an end"},
		{"cell too wide to miss an end", "limit-wind", "93.02", "93.3", "miss an end"},
		{"angle moved to a simple one", "limit-deep", "95.9", "95.899", "not shown"},
		{"winding number 0", "limit-deep", arcs, "0 1 . 30001021 0 1 .", "winding number is 0"},
		{"one piece twice", "limit-wind", " 43 ", " 27 ", "share no parameter"},
		{"next piece", "limit-wind", " 43 ", " 28 ", "share no parameter"},
		{"piece before", "limit-wind", " 43 ", " 26 ", "share no parameter"},
		{"piece beyond the level", "limit-wind", " 43 ", " 107 ", "not edges"},
		{"arc beyond its piece", "limit-wind", "1/8 1/4", "1/8 5/4", "from 0 to 1"},
		{"arc before its piece", "limit-wind", "1/8 1/4", "-1/8 1/4", "from 0 to 1"},
		{"arc with no length", "limit-wind", "1/8 1/4", "1/4 1/4", "must rise"},
		{"parameter of no vertex", "limit-wind", "1/8 1/4", "1/8 1/3", "multiple of 2^-60"},
		{"cover cut short", "limit-deep", "222222...", "222222..", "ends too soon"},
		{"cover too long", "limit-deep", "222222...", "222222....", "left over"},
		{"cover left open", "limit-deep", "222222...", "222222..?", "unknown symbol"},
		{"cover too deep", "limit-deep", "222222...", strings.Repeat("2", 61), "60 halvings"},

		{"other vertices", "limit-coincide", "7 11", "7 12", "do not coincide"},
		{"one vertex twice", "limit-coincide", "7 11", "7 7", "share their parameter"},
		{"vertex beyond the level", "limit-coincide", "7 11", "7 23", "not edges"},
		{"vertices at another angle", "limit-coincide", "90 90", "91 91", "90° alone"},
		{"vertices over a range", "limit-coincide", "90 90", "90 90.1", "90° alone"},
	} {
		d.test(t)
	}
}

func TestDamageToTheCurvesOfOtherFoldingsIsRejected(t *testing.T) {
	for _, d := range []damage{
		{"another phase", "polygon-wind", ".. 4\n", ".. 5\n", "winding number is 0"},
		{"no phase", "polygon-wind", ".. 4\n", "..\n", "winding number is 0"},
		{"a phase past the period", "polygon-wind", ".. 4\n", ".. 20\n", "from 0 to 19"},
		{"a level above which the covers end", "polygon-wind", "level all", "level 32", "level 33 is too high"},
		{"a phase in version 2", "polygon-wind", "certificate 3", "certificate 2", "expected 9 values"},
		{"another limit of the word", "limit-word-wind", "...\n", "... 1\n", "winding number is 0"},
		{"a word for a phase", "limit-word-wind", "...\n", "... LLR\n", "not a whole number"},
		{"no word", "limit-any-wind", " RLRLRLLL", "", "expected 10 values"},
		{"another word", "limit-any-wind", "RLRLRLLL", "LLLLLLLL", "winding number is 0"},
		{"discs of other phases", "limit-word", "LLR", "LRL", "hold the curve"},
		{"a phase without its tree", "limit-word", "81Ja01J81J", "81Ja01J", "end too soon"},
		{"a disc too small for some folding", "limit-any", "0.6950", "0.6", "hold the curve"},
	} {
		d.test(t)
	}
}

func TestDamageToALemmaWithoutSearchIsRejected(t *testing.T) {
	for _, d := range []damage{
		{"word that does not alternate", "alternate-lemma", "RLRL", "RLLR", "do not alternate"},
		{"word of odd length", "alternate-lemma", "RLRL", "RLR", "do not alternate"},
		{"one letter", "alternate-lemma", "RLRL", "L", "do not alternate"},
		{"all foldings", "alternate-lemma", "RLRL", "any", "do not alternate"},
		{"cell that holds 90°", "alternate-lemma", "90.000000000000000000001", "90", "only above 90°"},
		{"alternate in version 2", "alternate-lemma", "certificate 3", "certificate 2", "needs version 3"},

		{"cell that reaches past 90°", "acute", " 90", " 90.000000001", "up to 90°"},
		{"cell that holds 60°", "acute", "range 60.000001", "range 60", "above 60°"},
		{"acute for the polygons", "acute", "level limit", "level 3", "only under"},
		{"acute in version 2", "acute", "3\nfolds LLRLR", "2\nfolds L", "needs version 3"},
		{"acute taken for simple", "acute", "intersects", "simple", "hole"},
	} {
		d.test(t)
	}
}

func TestDamageToACycleIsRejected(t *testing.T) {
	const cell = "95.8995494697193577 95.8995494697193578"
	const clear = "clear -0.01277182 -0.06542653 0.02"
	for _, d := range []damage{
		{"a wrong factor with a root nearby", "cycle-windows", "cycle -1 0 -2 1",
			"cycle -1000000000000000000000001 0 -2000000000000000000000000 1000000000000000000000000", "no factor"},
		{"a multiple of the factor", "cycle-windows", "cycle -1 0 -2 1", "cycle -2 0 -4 2", "no factor"},
		{"another polynomial", "cycle-windows", "cycle -1 0 -2 1", "cycle -1 -2 1", "change its sign"},
		{"a polynomial that falls", "cycle-windows", "cycle -1 0 -2 1", "cycle 1 0 2 -1", "change its sign"},
		{"a constant", "cycle-windows", "cycle -1 0 -2 1", "cycle 1", "two or more"},
		{"a leading zero", "cycle-windows", "-2 1\n", "-2 1 0\n", "last is not 0"},
		{"no change of sign", "cycle-windows", cell, "95.8995494697193578 95.8995494697193579", "change its sign"},
		{"a root of three", "cycle-windows", "cycle -1 0 -2 1", "cycle -1 0 -6 3 -12 12 -11 12 -6 1", "not shown to"},
		{"one angle", "cycle-windows", cell, "95.8995494697193577 95.8995494697193577", "must be a range"},
		{"a claim on another cell", "cycle-windows", "578 windows", "579 windows", "no cell with these ends"},
		{"a claim on the cell's angles", "cycle-windows", "cycle " + cell + " windows", "simple " + cell, "hole"},
		{"windows claimed and not shown", "cycle-sides", "intersects simple", "windows", "all of the claim"},
		{"sides claimed and not shown", "cycle-windows", "8 windows", "8 simple simple", "all of the claim"},
		{"sides swapped", "cycle-sides", "intersects simple", "simple intersects", "all of the claim"},
		{"an unknown addition", "cycle-windows", "8 windows", "8 simple", "may add"},
		{"one level", "cycle-windows", "level all", "level 50", "only under"},
		{"version 2", "cycle-windows", "certificate 3", "certificate 2", "needs version 3"},

		{"another round", "cycle-windows", "round 11000 11000", "round 11000 00110", "no factor"},
		{"a round that changes k", "cycle-windows", "round 11000 11000", "round 11000 11001", "keep the phase and k"},
		{"a round with odd ones", "cycle-windows", "round 11000 11000", "round 1 1", "even number"},
		{"a round that changes the phase", "cycle-word", "round 110 110", "round 1100 1100", "keep the phase"},
		{"a round of uneven words", "cycle-windows", "round 11000 11000", "round 11000 1100", "equally long"},
		{"a branch without a round", "cycle-sides", "round 010010 010010\nnear", "near", "1 rounds for 2"},
		{"rounds of two lengths", "cycle-sides", "010010 010010\nnear", "010010010010 010010010010\nnear", "differ"},
		{"the junction for a branch", "cycle-windows", "a03J?\ncycle -1 0 -2 1\n", "a03??\ncycle -1 0 -2 1\nround 0 0\n",
			"on the spine"},
		{"too wide a neighbourhood", "cycle-windows", "near 0.1", "near 0.3", "not shown to be apart"},
		{"no neighbourhood", "cycle-windows", "near 0.1", "near 0", "above 0"},
		{"another node left open", "cycle-windows", "f810851120380808311008111?", "?", "not the 1 that should"},
		{"a ball left open", "cycle-word", "e008120", "?", "not the 0 that should"},

		{"a ball too far out", "cycle-windows", "near 0.1", "near 0.09", "line 13 is too far out"},
		{"a ball too wide to close", "cycle-windows", clear, clear + "9", "not shown to be apart"},
		{"a ball on the other side", "cycle-windows", clear, "clear 0.01277182 0.06542653 0.02", "not shown to be apart"},
		{"an empty ball", "cycle-windows", clear, "clear -0.01277182 -0.06542653 -0.02", "empty"},
		{"a ball too wide to cross", "cycle-windows", "0.02 0 ", "0.03 0 ", "not shown to cross"},
		{"other edges", "cycle-windows", "11000110011 ", "11000110111 ", "not shown to cross"},
		{"pieces for edges", "cycle-word", "1101100001 1101101100", "110110000 110110110", "phase is not 0"},
		{"no such branch", "cycle-windows", "0.02 0 ", "0.02 1 ", "no branch 1"},
		{"a stride that is too long", "cycle-windows", "windows 9", "windows 10", "too long"},
		{"a stride too long for a small ball", "cycle-windows", "0.02 0 ", "0.01 0 ", "too long for the ball of line 13"},
		{"no stride", "cycle-windows", "windows 9", "windows 0", "may be 0"},

		{"a gap between balls", "cycle-sides", "clear 0.027 0 0.012", "clear 0.027 0 0.005", "leaves a gap"},
		{"a ball off the axis", "cycle-sides", "clear 0.027 0 ", "clear 0.027 0.000001 ", "off the real axis"},
		{"less than a round", "cycle-sides", "clear 0.0046 0 0.0021 78178158120000007817815812000000\n", "", "less than one round"},
		{"sides of two kinds", "cycle-sides", "above\n", "", `expected "above"`},
	} {
		d.test(t)
	}

	turning := sample(t, "cycle-windows")
	turning = strings.Replace(strings.Replace(turning, "windows 9", "below", 1), "\ncross", "\nabove\ncross", 1)
	wantRejection(t, "sides of a cycle that turns", turning, "the cycle turns")
}

func TestEveryCutIsRejected(t *testing.T) {
	text := strings.TrimSpace(sample(t, "mixed"))
	for n := range len(text) {
		if _, err := checkText(t, text[:n]); err == nil {
			t.Errorf("accepted the first %d bytes", n)
		}
	}
}

func TestEveryDroppedLineIsRejected(t *testing.T) {
	names := []string{"simple-level", "crossing", "any-level", "cycle-word", "simple-range", "phases", "limit-wind"}
	for _, name := range longtest.Pick(names[:4], names) {
		text, at := sample(t, name), 0
		for line := range strings.Lines(text) {
			if _, err := checkText(t, text[:at]+text[at+len(line):]); err == nil {
				t.Errorf("%s is accepted without %q", name, line)
			}
			at += len(line)
		}
	}
}

// Whatever is accepted must agree with what is known of these angles.
func FuzzCheck(f *testing.F) {
	for _, name := range strings.Fields("simple-angle simple-level crossing touch mixed phases any limit-wind cycle-windows") {
		f.Add(sample(f, name))
	}
	f.Fuzz(func(t *testing.T, text string) {
		if len(text) > 2000 {
			return
		}
		s, err := checkText(t, text)
		if err != nil || s.Folds != "" {
			return
		}
		for _, c := range s.Claims {
			from, _ := c.From.Float64()
			to, _ := c.To.Float64()
			deep := s.Level == AllLevels || s.Level == LimitCurve || s.Level >= 64
			if c.Simple && (deep && from < 95.867 || s.Level >= 4 && from <= 90) || !c.Simple && to > 95.971 {
				t.Fatalf("accepted: %v", s)
			}
		}
	})
}
