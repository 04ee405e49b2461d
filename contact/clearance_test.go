package contact

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

func TestReferenceClearances(t *testing.T) {
	for _, row := range referenceRows(t, "clearance.tsv") {
		level, _ := strconv.Atoi(row[2])
		gap, err := Strip{curve.Folds(row[0])}.ClearanceLevel(t.Context(), angle.MustParse(row[1]), level, 30)
		if gap.Verdict == Intersects {
			gap.Width += "." + strings.Repeat("0", 30)
		}
		if got := fmt.Sprint(gap.Width, " ", gap.I, " ", gap.J); err != nil || got != strings.Join(row[3:], " ") {
			t.Errorf("%v: got %s, %v", row, got, err)
		}
	}
}

// bruteSquare returns the square of the distance of two edges that do not meet.
func bruteSquare(first, second []bruteVector) bruteNumber {
	var least bruteNumber
	for n, p := range []bruteVector{second[0], second[1], first[0], first[1]} {
		edge := [][]bruteVector{first, second}[n/2]
		chord := edge[0].to(edge[1])
		s := edge[0].to(p).dot(chord).quo(chord.dot(chord))
		if s.Sign() < 0 {
			s = bruteInt(0)
		} else if s.sub(bruteInt(1)).Sign() > 0 {
			s = bruteInt(1)
		}
		way := edge[0].plus(s, chord).to(p)
		if square := way.dot(way).quo(chord.dot(chord)); n == 0 || square.Cmp(least.Float) < 0 {
			least = square
		}
	}
	return least
}

// bruteClearance compares all pairs of edges of a simple curve, in the order in which ties are settled.
func bruteClearance(points []bruteVector) (square bruteNumber, i, j int) {
	rough := make([]complex128, len(points))
	for k, p := range points {
		x, _ := p.x.Float64()
		y, _ := p.y.Float64()
		rough[k] = complex(x, y)
	}
	square = bruteInt(2)
	for half := 2; half < len(points)-1; half *= 2 {
		for a := range half {
			for b := max(half, a+2); b < 2*half; b++ {
				if cmplx.Abs(rough[a]+rough[a+1]-rough[b]-rough[b+1]) > 4.1*cmplx.Abs(rough[1]) {
					continue // the midpoints are more than two edges apart
				}
				if s := bruteSquare(points[a:], points[b:]); s.sub(square).sign() < 0 {
					square, i, j = s, a, b
				}
			}
		}
	}
	return square, i, j
}

func TestClearanceAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(20, 20))
	// At all but the last two of these, distances are equal that are not at other angles.
	special := []string{"108", "120", "105", "720/7", "96", "100", "180", "135", "90.0000000000000000001", "107.99999999999"}
	simple := 0
	trials := longtest.Pick(24, 300)
	for n := range trials {
		s, level := randomStrip(random, 1+random.IntN(9)), 2+random.IntN(8)
		text := fmt.Sprint(93_000+random.IntN(16_000), "/1000")
		switch n % 4 {
		case 0, 1:
			text = special[n/2%len(special)+n%2]
		case 2:
			text, level = fmt.Sprint(61+random.IntN(30)), 2+random.IntN(2)
		}
		if strings.HasPrefix(text, "90.") {
			s.Folds = "LR"
		}
		a, name := angle.MustParse(text), fmt.Sprint(s.Folds, " at ", text, ", level ", level)
		gap, err := s.ClearanceLevel(t.Context(), a, level, 100)
		if meets := len(bruteContacts(a.Degrees(), level, string(s.Folds))) > 0; err != nil || meets != (gap.Width == "0") {
			t.Fatalf("%s: %+v, %v", name, gap, err)
		} else if meets {
			continue
		}
		simple++
		points := bruteVertices(a.Degrees(), level, string(s.Folds))
		square, i, j := bruteClearance(points)
		want := new(big.Float).Sqrt(square.Float).Text('f', 100)
		if gap.Width != want || gap.I.Int64() != int64(i) || gap.J.Int64() != int64(j) {
			t.Errorf("%s: %s at (%v, %v), want %s at (%d, %d)", name, gap.Width, gap.I, gap.J, want, i, j)
		}
		if isRational := strings.HasSuffix(want, strings.Repeat("0", 99)); gap.Exact != isRational {
			t.Errorf("%s: %s is exact: %v", name, want, gap.Exact)
		}
		checkNearestPoints(t, name, gap, points)
	}
	if simple < trials/2 {
		t.Errorf("only %d curves were simple", simple)
	}
}

func checkNearestPoints(t *testing.T, name string, gap Gap, points []bruteVector) {
	at := func(k int64) complex128 {
		x, _ := points[k].x.Float64()
		y, _ := points[k].y.Float64()
		return complex(x, y)
	}
	var nearest [2]complex128
	for n, edge := range []int64{gap.I.Int64(), gap.J.Int64()} {
		nearest[n] = complex(gap.Nearest[n].Float64())
		want := at(edge) + complex(gap.Along[n], 0)*(at(edge+1)-at(edge))
		if cmplx.Abs(nearest[n]-want) > 2e-12 || gap.Along[n] < 0 || gap.Along[n] > 1 {
			t.Errorf("%s: %v is not at %g of edge %d", name, gap.Nearest[n], gap.Along[n], edge)
		}
	}
	if got := cmplx.Abs(nearest[0]-nearest[1]) / cmplx.Abs(at(1)); math.Abs(got-gap.Float64()) > 1e-8 {
		t.Errorf("%s: the nearest points are %g apart, not %s", name, got, gap.Width)
	}
}

func TestClearanceOfAllLevelsIsThatOfEveryLateOne(t *testing.T) {
	for _, c := range []struct {
		folds       curve.Folds
		angle, want string
	}{
		{"L", "95.97005473", "0.2557618"}, {"L", "108", "1.0000000"}, {"L", "95.88", ""}, {"LLR", "100", ""},
		{"L", "95.8995494697193577", ""}, {"LR", "90.1", ""}, {"LLRR", "97.0936", ""},
		{"LRLLLLLRRLLRLRLRRRRR", "102", ""},
	} {
		s, a := Strip{c.folds}, angle.MustParse(c.angle)
		all, err := s.Clearance(t.Context(), a, 7)
		if err != nil || all.Verdict != Simple || c.want != "" && all.Width != c.want {
			t.Fatalf("%v: %+v, %v", c, all, err)
		}
		for _, level := range []int{all.Level - 1, all.Level, 10_000} {
			one, err := s.ClearanceLevel(t.Context(), a, level, 7)
			same := one.FirstLevel == all.Level && one.Width == all.Width && one.I.Cmp(all.I) == 0
			if err != nil || same != (level >= all.Level) || one.Float64() < all.Float64() {
				t.Errorf("%v: level %d has %s from level %d, %v; all have %+v", c, level, one.Width, one.FirstLevel, err, all)
			}
		}
	}
}

func TestTooManyTiesAreTheReason(t *testing.T) {
	gap, err := Strip{"LR"}.Clearance(t.Context(), angle.MustParse("90.00000000000000000001"), 0)
	if err != nil || gap.Verdict != Undecided || !strings.Contains(gap.Reason, "nearly as close as the closest") {
		t.Errorf("got %+v, %v", gap, err)
	}
}

func TestASmallClearanceShowsItsDigits(t *testing.T) {
	gap, err := ClearanceLevel(t.Context(), angle.MustParse("90."+strings.Repeat("0", 29)+"1"), 4, 0)
	digits := strings.TrimLeft(gap.Width, "0.")
	if err != nil || gap.Verdict != Simple || len(digits) != 6 || gap.Float64() > 1e-30 || gap.Float64() < 1e-33 {
		t.Errorf("got %+v, %v", gap, err)
	}
}

func TestClearanceWithoutAValue(t *testing.T) {
	a := angle.MustParse("30")
	for level := range 2 {
		gap, err := ClearanceLevel(t.Context(), a, level, 0)
		if err != nil || gap.Verdict != Simple || gap.I != nil || !math.IsNaN(gap.Float64()) {
			t.Errorf("level %d: %+v, %v", level, gap, err)
		}
	}
	gap, err := Strip{}.clearance(t.Context(), angle.MustParse("95.9701"), levelRange{last: 20, all: true}, 0)
	if err != nil || gap.Verdict != Undecided || gap.Reason == "" || gap.Width != "" {
		t.Errorf("within 20 levels: %+v, %v", gap, err)
	}
	for _, digits := range []int{-1, 1001} {
		if _, err := Clearance(t.Context(), a, digits); !errors.Is(err, ErrBadInput) {
			t.Errorf("%d digits: %v", digits, err)
		}
	}
	if _, err := (Strip{curve.AnyFolds}).Clearance(t.Context(), a, 0); !errors.Is(err, ErrBadInput) {
		t.Errorf("any folding: %v", err)
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if _, err := Clearance(stopped, angle.MustParse("96"), 0); !errors.Is(err, context.Canceled) {
		t.Errorf("after the context has ended: %v", err)
	}
}

func BenchmarkClearance(b *testing.B) {
	for b.Loop() {
		if _, err := ClearanceLevel(b.Context(), angle.MustParse("95.88"), 20, 0); err != nil {
			b.Fatal(err)
		}
	}
}
