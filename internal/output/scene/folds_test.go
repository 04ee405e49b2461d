package scene

import (
	"fmt"
	"maps"
	"math"
	"math/big"
	"math/bits"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/plane"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// byTurns walks a strip by the rule for its turns, and brings its end to 1.
func byTurns(word string, degrees float64, level int) []complex128 {
	vertices, heading := []complex128{0, 1}, complex128(1)
	for k := uint(1); k < 1<<level; k++ {
		a := bits.TrailingZeros(k)
		turn := (180 - degrees) * math.Pi / 180
		if left := (word[a%len(word)] == 'L') == (k>>(a+1)%2 == 0); !left {
			turn = -turn
		}
		heading *= cmplx.Rect(1, turn)
		vertices = append(vertices, vertices[k]+heading)
	}
	for k := range vertices {
		vertices[k] /= vertices[1<<level]
	}
	return vertices
}

func TestFoldingsAndTheirCoarserPolygonsFollowTheTurns(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range longtest.Pick(12, 60) {
		word := ""
		for range 1 + random.IntN(12) {
			word += string("LR"[random.IntN(2)])
		}
		degrees, level := 65+random.IntN(50), 1+random.IntN(9)
		vertices := byTurns(word, float64(degrees), level)
		c := New(angle.MustParse(fmt.Sprint(degrees)), level).WithFolds(curve.Folds(word))
		view := c.Whole(screen)
		for coarser := range level + 1 {
			s := must(c.AtLevel(level-coarser).Look(t.Context(), view, screen))
			edges := 0
			for k, drawn := range s.Edges() {
				edges++
				want := s.place(wide(vertices[(k.Int64()+1)<<coarser], 0))
				alone := must(s.Edge(t.Context(), k))
				if cmplx.Abs(drawn.To-want)+cmplx.Abs(alone.To-want) > 1e-6 || !screen.Box().Holds(want) {
					t.Fatalf("%s at %d°, %d folds of %d: edge %d ends at %v and %v, want %v",
						word, degrees, level-coarser, level, k, drawn.To, alone.To, want)
				}
			}
			if edges != 1<<(level-coarser) {
				t.Fatalf("%s at %d°, %d folds of %d: %d edges", word, degrees, level-coarser, level, edges)
			}
			if back := c.AtLevel(level - coarser).AtLevel(level); back.Folds != c.Folds {
				t.Fatalf("%s comes back as %s", word, back.Folds)
			}
		}
	}
}

// The marks are placed by package contact, and the edges by the scene.
func TestMarksOfOtherFoldingsLieOnTheirEdges(t *testing.T) {
	for _, level := range []int{10, 11, 90} {
		c := New(angle.MustParse("97"), level).WithFolds("LLR")
		w := must(contact.Strip{Folds: c.Folds}.Check(t.Context(), c.Angle)).Witness
		s := must(c.Look(t.Context(), must(c.Around(t.Context(), w.I, w.J)), screen))
		marks, _, err := s.Marks(t.Context(), limits.Marks)
		if err != nil || len(marks) == 0 {
			t.Fatalf("level %d: %d marks, %v", level, len(marks), err)
		}
		for _, m := range marks {
			for _, k := range []*big.Int{m.Contact.I, m.Contact.J} {
				if off := must(s.Edge(t.Context(), k)).Distance(m.From); off > 0.01 {
					t.Errorf("level %d: a mark is %g pixels from edge %d", level, off, k)
				}
			}
		}
	}
}

func TestPilesShowEveryKindAtEveryPlace(t *testing.T) {
	looks := func(marks []Mark) map[string]bool {
		looks := map[string]bool{}
		for _, m := range marks {
			box := plane.Bounds(rounded(m.From+0.123+0.123i), rounded(m.To+0.123+0.123i))
			looks[fmt.Sprint(m.Contact.Kind, box.Min+1000+1000i, box.Max+1000+1000i)] = true
		}
		return looks
	}
	for _, folds := range []curve.Folds{"L", "LR", "LLR"} {
		c := New(angle.MustParse("60"), longtest.Pick(6, 8)).WithFolds(folds)
		s := must(c.Look(t.Context(), c.Whole(screen), screen))
		all, _, err := s.listMarks(t.Context(), 100_000)
		if err != nil || len(all) == 0 {
			t.Fatal(len(all), err)
		}
		piled, complete, err := s.markPiles(t.Context(), limits.Marks)
		if got, want := looks(piled), looks(all); err != nil || !complete || !maps.Equal(got, want) {
			t.Errorf("%s: the piles give %d marks, the list %d (%v)", folds, len(got), len(want), err)
		}
	}
	c := New(angle.MustParse("60.00000000001"), 8)
	s := must(c.Look(t.Context(), c.Whole(screen), screen))
	if marks, complete, err := s.markPiles(t.Context(), limits.Marks); complete || err != nil {
		t.Errorf("edges that only look piled give %d marks, %v", len(marks), err)
	}
}
