package fold

import (
	"math"
	"math/big"
	"math/bits"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
)

// turnAt is the turn rule: f_a at 2^a·(2j + 1) for even j, and the other letter for odd j.
func turnAt(w Word, vertex int) Letter {
	a := bits.TrailingZeros(uint(vertex))
	return w.Letter(a) ^ Letter(vertex>>(a+1)&1)
}

// walk returns the vertices of a level by the turn rule alone, from 0 to 1.
func walk(w Word, alpha float64, level int) []complex128 {
	points, heading := []complex128{0, 1}, complex(1, 0)
	for k := 1; k < 1<<level; k++ {
		heading *= cmplx.Rect(1, float64(turnAt(w, k).Sign())*(math.Pi-alpha))
		points = append(points, points[k]+heading)
	}
	end := points[1<<level]
	for k := range points {
		points[k] /= end
	}
	return points
}

// relative returns the turn and shift that show edge j as seen from edge i.
func relative(points []complex128, i, j int) (turn, shift complex128) {
	start := func(k int) complex128 { return points[k+k%2] }
	along := func(k int) complex128 { return points[k+1-k%2] - start(k) }
	return along(j) / along(i), (start(j) - start(i)) / along(i)
}

func randomWord(random *rand.Rand) Word {
	letters := make([]Letter, 1+random.IntN(9))
	for n := range letters {
		letters[n] = Letter(random.IntN(2))
	}
	return FromDigits(letters)
}

type float complex128

func (a float) Add(b float) float { return a + b }
func (a float) Sub(b float) float { return a - b }
func (a float) Mul(b float) float { return a * b }

func TestFirstTurns(t *testing.T) {
	for word, want := range map[Word]string{"": "LLRLLRRLLLRRLRR", "LR": "LRRLLLRRLRRRLLR", "LLR": "LLRRLRRLLLRLLRR"} {
		got := ""
		for k := 1; k < 16; k++ {
			got += turnAt(word, k).String()
		}
		if got != want {
			t.Errorf("%q turns %s, want %s", word, got, want)
		}
	}
}

func TestStepsFollowTheTurnRule(t *testing.T) {
	const level = 7
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		word, alpha := randomWord(random), 1+2*random.Float64()
		stepper := NewStepper(func(k int) float { return float(cmplx.Rect(1, -alpha*float64(k))) })
		i, j := random.IntN(1<<level), random.IntN(1<<level)
		h := stepper.Identity()
		for a := level - 1; a >= 0; a-- {
			h = stepper.Child(h, Step{int(Gray64(uint64(i)) >> a & 1), int(Gray64(uint64(j)) >> a & 1), word.Letter(a)})
		}
		turn, shift := relative(walk(word, alpha, level), i, j)
		if cmplx.Abs(turn-complex128(stepper.Power(h.K)))+cmplx.Abs(shift-complex128(h.B)) > 1e-9 {
			t.Fatalf("%s, edges %d and %d: got %v, want the shift %v", word, i, j, h, shift)
		}
	}
}

func TestPairsRecurAtTheJunction(t *testing.T) {
	const level, half = 6, 32
	random := rand.New(rand.NewPCG(3, 4))
	for range 200 {
		word := randomWord(random)
		i, j := half-1-random.IntN(half/2), half+random.IntN(half/2)
		nextI, nextJ := big.NewInt(int64(i)), big.NewInt(int64(j))
		word.Recur(level, nextI, nextJ)
		if word.Letter(level) != word.Letter(level-1) {
			i, j = j, i
		}
		_, want := relative(walk(word, 1.7, level), i, j)
		_, got := relative(walk(word, 1.7, level+1), int(nextI.Int64()), int(nextJ.Int64()))
		if cmplx.Abs(got-want) > 1e-9 {
			t.Fatalf("%s: (%d, %d) does not recur as (%v, %v)", word, i, j, nextI, nextJ)
		}
	}
}

func TestTrianglesAndCoarserLevels(t *testing.T) {
	for _, word := range []Word{"L", "R", "LR", "RRL"} {
		fine, coarse := walk(word, 2, 5), walk(word.Without(1), 2, 4)
		for k := range 16 {
			onRight := imag((fine[2*k+1]-coarse[k])/(coarse[k+1]-coarse[k])) < 0
			if cmplx.Abs(fine[2*k]-coarse[k]) > 1e-9 || onRight != word.Letter(0).OnRight(k%2 == 1) {
				t.Errorf("%s: the triangle over edge %d is misplaced", word, k)
			}
		}
	}
}

func TestTheSpineHoldsTheNeighbours(t *testing.T) {
	n := Root(R)
	v, w := uint64(n.X), uint64(n.Y)
	for !n.Repeats() {
		n = n.Child(L.Step(SpineLane(n.Depth)))
		v, w = v<<1|uint64(n.X), w<<1|uint64(n.Y)
	}
	if Ungray64(v) != 3 || Ungray64(w) != 4 || n.Parent.Child(L.Step(1)).Spine {
		t.Errorf("the spine repeats at (%b, %b)", v, w)
	}
}

func TestGrayCodesGoBothWays(t *testing.T) {
	for _, text := range []string{"0", "5", "18446744073709551615", "18446744073709551616", strings.Repeat("9", 90)} {
		i, _ := new(big.Int).SetString(text, 10)
		want := new(big.Int).Xor(i, new(big.Int).Rsh(i, 1))
		if code := Gray(new(big.Int), i); code.Cmp(want) != 0 || Ungray(code).Cmp(i) != 0 {
			t.Errorf("%s does not come back", text)
		}
	}
}

func TestParse(t *testing.T) {
	for text, want := range map[string]Word{"l": "L", " lRl\n": "LRL", "ANY": Any} {
		if got, err := Parse(text); got != want || err != nil {
			t.Errorf("Parse(%q) = %q, %v", text, got, err)
		}
	}
	bad := map[string]string{"": "empty", "LXR": "'X' at place 2", "L R": "place 2", "01": "L and R", strings.Repeat("L", 10_001): "at most"}
	for text, cause := range bad {
		if _, err := Parse(text); !badinput.Is(err) || !strings.Contains(err.Error(), cause) {
			t.Errorf("Parse(%.20q): %v; want %q", text, err, cause)
		}
	}
}

func TestPeriods(t *testing.T) {
	for word, want := range map[Word]int{"": 1, "LLL": 1, "LRLR": 2, "LRL": 3, Any: 1} {
		if got := word.Period(); got != want {
			t.Errorf("%q has the period %d, want %d", word, got, want)
		}
	}
}
