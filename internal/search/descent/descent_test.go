package descent

import (
	"fmt"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// frameAt reads an angle, and perhaps a fold word after it.
func frameAt(text string) *Frame {
	text, folds, _ := strings.Cut(text, " ")
	degrees, _ := new(big.Rat).SetString(text)
	return NewFrame(degrees).Folded(fold.Word(folds))
}

var testAngles = []string{
	"0.001", "1", "8 RL", "20", "45", "60", "60.000000000001", "72", "75", "89.9999999999999", "90", "91", "95.8", "95.97005",
	"45 RRL", "60.1 LR", "75 RLLRL", "90 LLR", "93 R",
}

// walkSample calls visit with a few nodes of each depth, down a random path of
// the tree, with their layer and the kernel's marks.
func walkSample(t *testing.T, f *Frame, level int, visit func(w *Walker, s *Layer, nodes []Node, marks []Marks)) {
	random := rand.New(rand.NewPCG(9, uint64(level)))
	w := f.Tree(level).Walker(t.Context())
	nodes := []Node{Halves()}
	for depth := 0; depth < level && len(nodes) > 0; depth++ {
		kids, err := w.Expand(depth, nodes, nil, nil)
		if err != nil {
			t.Fatal(err)
		}
		out := make([]Marks, len(nodes))
		sift(w.layer(depth, w.Tree.lettersAt(depth)[0]), nodes, out)
		visit(w, w.layer(depth, w.Tree.lettersAt(depth)[0]), nodes, out)
		random.Shuffle(len(kids), func(i, j int) { kids[i], kids[j] = kids[j], kids[i] })
		nodes = kids[:min(len(kids), 12)]
	}
}

// oneChild returns the child of nodes[i] in a lane.
func (s *Layer) oneChild(nodes []Node, i, lane int) Node {
	return s.appendChildren(nil, nodes[i:], []pick{pick(lane)})[0]
}

func wideMap(t *testing.T, f *Frame, p Words) (*ballStepper, ballMap) {
	stepper := f.Stepper(512)
	h, err := follow(t.Context(), stepper, stepper.Identity(), p, p.Depth)
	if err != nil {
		t.Fatal(err)
	}
	return stepper, h
}

func exactly(x float64) ball.Real { return ball.Rat(new(big.Rat).SetFloat64(x), 512) }

// The levels reach past an anchor at every angle.
func TestFloatValuesStayWithinTheirBounds(t *testing.T) {
	for _, text := range testAngles {
		f, deepest := frameAt(text), 0
		walkSample(t, f, 70, func(w *Walker, s *Layer, nodes []Node, _ []Marks) {
			deepest = s.Depth
			for n := range longtest.Pick(1, 4) {
				lane := (s.Depth + n) % 4
				kid := s.oneChild(nodes, 0, lane)
				stepper, h := wideMap(t, f, kid.Words(s.Depth+1))
				off := cmplx.Abs(h.B.Sub(ball.Rect(exactly(real(kid.B)), exactly(imag(kid.B)))).Float())
				if off > s.sideTol/2 || h.K != int(kid.K) || cmplx.Abs(nodes[0].B) > w.bounds[s.Depth].size+1 {
					t.Fatalf("%s°, depth %d: off by %g, bound %g", text, s.Depth+1, off, s.sideTol/2)
				}
				for _, f := range []form{{}, {tip: 1}, {turned: true}, {turned: true, shift: 1}, {real: true, tip: 1, shift: 1}} {
					if off := wideValue(stepper, h, f).Sub(exactly(floatValue(kid.B, w.turns.At(h.K), f))).Float(); max(off, -off) > s.Tol {
						t.Fatalf("%s°, depth %d: %+v is off by %g, bound %g", text, s.Depth+1, f, off, s.Tol)
					}
				}
			}
		})
		if deepest < 15 {
			t.Errorf("%s°: the sample died out at depth %d", text, deepest)
		}
	}
}

func TestKernelNeverContradictsExactArithmetic(t *testing.T) {
	for _, text := range testAngles {
		f, unsure, all := frameAt(text), 0, 0
		walkSample(t, f, 30, func(_ *Walker, s *Layer, nodes []Node, fast []Marks) {
			plain := make([]Marks, len(nodes))
			siftPlain(s, nodes, plain)
			for n := range 4 * len(nodes) {
				kid := s.oneChild(nodes, n/4, n%4)
				kind, _ := f.Classify(t.Context(), kid.Words(s.Depth+1))
				if fast[n/4] != plain[n/4] {
					t.Errorf("%s°: the kernels differ: %v and %v", text, fast[n/4], plain[n/4])
				}
				meet, cross := fast[n/4].Meet>>(n%4)&1 == 1, fast[n/4].Cross>>(n%4)&1 == 1
				if !meet && kind != None || cross && kind != Cross {
					t.Errorf("%s°, depth %d: meet %v and cross %v, but kind %d", text, s.Depth+1, meet, cross, kind)
				}
				if all++; meet && !cross {
					unsure++
				}
			}
		})
		if text == "95.8" && unsure*20 > all {
			t.Errorf("%s°: the kernel gives up on %d of %d", text, unsure, all)
		}
	}
}

// At small angles the kernel trusts values far below the error of a real part.
func TestTheKernelIsRightOnAllPairsAtSmallAngles(t *testing.T) {
	for _, text := range []string{"1e-15", "1e-7 LR", "0.00001", "0.003 RLL", "0.1", "0.5 RL", "1", "3"} {
		tree := frameAt(text).Tree(longtest.Pick(8, 10))
		w, nodes := tree.Walker(t.Context()), []Node{Halves()}
		for depth := range tree.Level - 1 {
			nodes, _ = w.Expand(depth, nodes, nil, nil)
		}
		last, marks := w.FullLayer(tree.Level-1), make([]Marks, len(nodes))
		last.Sift(nodes, marks)
		for n := range 4 * len(nodes) {
			kid, m := last.oneChild(nodes, n/4, n%4), marks[n/4]
			kind := w.ResolveExactly(last, &kid)
			if m.Meet>>(n%4)&1 == 0 && kind != None || m.Cross>>(n%4)&1 == 1 && kind != Cross {
				t.Fatalf("%s°: %+v has the kind %d, but its parent the marks %v", text, kid, kind, m)
			}
		}
	}
}

func TestATrailGivesTheMapsOfASingleWalk(t *testing.T) {
	random, f := rand.New(rand.NewPCG(5, 5)), frameAt("95.9 LLR")
	trail := newTrail(f.Stepper(512))
	for range 200 {
		level := 1 + random.IntN(9)
		words := f.EdgeWords(level, big.NewInt(random.Int64N(1<<level)), big.NewInt(random.Int64N(1<<level)))
		_, want := wideMap(t, f, words)
		if got, err := trail.mapOf(t.Context(), words); err != nil || got.K != want.K || got.B.Float() != want.B.Float() {
			t.Fatalf("%v: got %v, %v; want %v", words, got, err, want)
		}
	}
}

func TestHullsHoldTheCurve(t *testing.T) {
	random := rand.New(rand.NewPCG(11, 12))
	for _, text := range append(testAngles[1:], "120", "180", "100 LRRRLLRLLLLR", "103 any") {
		f := frameAt(text)
		lambda, tree := 1/(1-f.omega), f.Endless()
		for range 2000 {
			level, z := random.IntN(50), complex(random.Float64(), 0)
			bias := random.Float64() // long runs of one digit reach the extremes
			for a := range level {
				letters := f.Folds.Letters(a)
				lambda := Mirrored(lambda, letters[random.IntN(len(letters))])
				if random.Float64() < bias {
					z = lambda * z
				} else {
					z = 1 - cmplx.Conj(lambda)*z
				}
			}
			h, turn := tree.hulls.of(level), cmplx.Rect(1, 7*random.Float64())
			o := h.extent(turn)
			for d, s := range slabs(turn * z) {
				if room := 1.5*h.slack + 1e-9; s < o.lo[d]-room || s > o.hi[d]+room {
					t.Fatalf("%s°: %v of level %d lies outside %v", text, z, level, h)
				}
			}
		}
	}
}

func TestMergingAgreesWithTheDescent(t *testing.T) {
	for text, level := range map[string]int{"60": 11, "90": 20, "60 LLR": 9, "90 LR": 14, "90 RRLRL": 15} {
		tree := frameAt(text).Tree(level)
		merged, _, err := tree.countLattice(t.Context(), func(float64) {})
		plain, plainErr := tree.countNodes(t.Context(), func(float64) {})
		for kind := range merged {
			if err != nil || plainErr != nil || merged[kind].Cmp(&plain[kind]) != 0 {
				t.Errorf("%s°, kind %d: merged %v, plain %v", text, kind, &merged[kind], &plain[kind])
			}
		}
	}
}

func TestAnchoringChangesNoCount(t *testing.T) {
	for text, level := range map[string]int{"75": 9, "91": 15, "95.8": 24, "93 LLR": 16} {
		tree := frameAt(text).Tree(level)
		want, _ := tree.Count(t.Context(), func(float64) {})
		tree.anchorEvery = 3
		if got, err := tree.Count(t.Context(), func(float64) {}); err != nil || fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("%s°: got %v, %v; want %v", text, got, err, want)
		}
	}
}

func BenchmarkSift(b *testing.B) {
	front := frameAt("95.8").Tree(40).Front(b.Context())
	for len(front.Nodes) < Batch {
		if _, err := front.Advance(false); err != nil {
			b.Fatal(err)
		}
	}
	w, nodes := front.walkers[0], front.Nodes[:Batch]
	s := w.layer(front.Depth, fold.L)
	w.cover(s, nodes)
	marks := make([]Marks, Batch)
	for name, kernel := range map[string]func(*Layer, []Node, []Marks){"plain": siftPlain, "chosen": sift} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				kernel(s, nodes, marks)
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*Batch), "ns/node")
		})
	}
}
