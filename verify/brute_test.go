package verify

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// These tests hold the checker against polygons that are built from the turn rule.

// polygon returns the vertices of a level of a folding, from 0 to 1.
func polygon(folds string, level int, angle float64) []complex128 {
	left := cmplx.Rect(1, math.Pi-angle*math.Pi/180)
	vertices, edge := []complex128{0, 1}, complex(1, 0)
	for k := 1; k < 1<<level; k++ {
		a := 0
		for k>>a%2 == 0 {
			a++
		}
		if j := k >> (a + 1); (folds[a%len(folds)] == 'L') == (j%2 == 0) {
			edge *= left
		} else {
			edge /= left
		}
		vertices = append(vertices, vertices[k]+edge)
	}
	end := vertices[1<<level]
	for k := range vertices {
		vertices[k] /= end
	}
	return vertices
}

// overlap is positive if two edges cross, negative if they are apart, and near 0 if
// they touch or lie on parallel lines.
func overlap(vertices []complex128, i, j int) float64 {
	edge := vertices[i+1] - vertices[i]
	from, to := (vertices[j]-vertices[i])/edge, (vertices[j+1]-vertices[i])/edge
	if math.Abs(imag(to-from)) < 1e-9 {
		return -max(math.Abs(imag(from)), min(real(from), real(to))-1, -max(real(from), real(to)), 0)
	}
	t := -imag(from) / imag(to-from)
	s := real(from) + t*real(to-from)
	return min(s, 1-s, t, 1-t)
}

func isSimple(vertices []complex128) bool {
	for j := range len(vertices) - 1 {
		for i := range j - 1 {
			if overlap(vertices, i, j) > -1e-9 {
				return false
			}
		}
	}
	return true
}

func randomWord(random *rand.Rand, letters int) string {
	word := make([]byte, letters)
	for n := range word {
		word[n] = "LR"[random.IntN(2)]
	}
	return string(word)
}

// randomAngle returns an angle that is no special one, and its cell.
func randomAngle(random *rand.Rand, lo, hi int) (angle float64, cell string) {
	angle = float64(1000*lo+10*random.IntN(100*(hi-lo))+7) / 1000
	return angle, fmt.Sprintf("%.3f %.3f", angle, angle)
}

// wantBoth fails a test that has hardly seen one of the two results.
func wantBoth(t *testing.T, accepted map[bool]int) {
	t.Helper()
	if accepted[true] < 10 || accepted[false] < 10 {
		t.Errorf("%d were accepted and %d rejected", accepted[true], accepted[false])
	}
}

func TestMeetIsAcceptedExactlyWhereEdgesCross(t *testing.T) {
	random, accepted := rand.New(rand.NewPCG(1, 1)), map[bool]int{}
	for range 2000 {
		folds, level := randomWord(random, 1+random.IntN(7)), 3+random.IntN(4)
		angle, cell := randomAngle(random, 20, 80)
		i, j := random.IntN(1<<level), random.IntN(1<<level)
		crossing := overlap(polygon(folds, level, angle), i, j)
		if max(i-j, j-i) < 2 || math.Abs(crossing) < 1e-6 {
			continue
		}
		line := fmt.Sprint("meet ", level, " ", i, " ", j, " 1")
		text := oneCell(folds, "all", "intersects", cell, line)
		if random.IntN(2) == 0 {
			text = oneCell("any", "all", "intersects", cell, line+" "+folds)
		}
		_, err := checkText(t, text)
		if (err == nil) != (crossing > 0) {
			t.Fatalf("got %v for\n%s", err, text)
		}
		accepted[err == nil]++
	}
	wantBoth(t, accepted)
}

// wholeTree returns the tree that needs no disc, for a node with so many digits to
// come. It stops only at the junction. Each node has children with so many letters.
func wholeTree(digitsToCome, letters int, lanes string) string {
	switch {
	case lanes == "30":
		return "J"
	case digitsToCome == 0:
		return "0"
	}
	tree := "f"
	for _, lane := range "0123" {
		tree += wholeTree(digitsToCome-1, letters, lanes+string(lane))
	}
	return strings.Repeat(tree, letters)
}

func TestWholeTreesAreAcceptedExactlyWhereAFoldingIsSimple(t *testing.T) {
	random, accepted := rand.New(rand.NewPCG(2, 2)), map[bool]int{}
	for range 400 {
		folds, level := randomWord(random, 1+random.IntN(8)), 2+random.IntN(5)
		angle, cell := randomAngle(random, 75, 100)
		trees := ""
		for phase := range min(len(folds), level) {
			highest := level - (level-1-phase)%len(folds) // of the levels that this root serves
			trees += wholeTree(highest-1, 1, "")
		}
		text := oneCell(folds, fmt.Sprint(level), "simple", cell, "grow "+trees+"\nsimple")
		_, err := checkText(t, text)
		if (err == nil) != isSimple(polygon(folds, level, angle)) {
			t.Fatalf("got %v for\n%.200s", err, text)
		}
		accepted[err == nil]++
	}
	wantBoth(t, accepted)
}

func TestWholeTreesAreAcceptedExactlyWhereAllFoldingsAreSimple(t *testing.T) {
	random, accepted := rand.New(rand.NewPCG(3, 3)), map[bool]int{}
	for range longtest.Pick(30, 100) {
		level := 2 + random.IntN(5)
		angle, cell := randomAngle(random, 80, 98)
		allSimple := true
		for n := range 1 << level {
			folds := strings.NewReplacer("0", "L", "1", "R").Replace(fmt.Sprintf("%0*b", level, n))
			allSimple = allSimple && isSimple(polygon(folds, level, angle))
		}
		text := oneCell("any", fmt.Sprint(level), "simple", cell, "grow "+wholeTree(level-1, 2, "")+"\nsimple")
		_, err := checkText(t, text)
		if (err == nil) != allSimple {
			t.Fatalf("got %v for\n%.200s", err, text)
		}
		accepted[err == nil]++
	}
	wantBoth(t, accepted)
}

// Discs that are drawn about the polygons pass with a little room, and never without.
func TestDiscsAreAcceptedOnlyIfEachHoldsItsPhase(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for range longtest.Pick(5, 30) {
		folds := randomWord(random, 1+random.IntN(4))
		angle, cell := randomAngle(random, 100, 120)
		short := random.IntN(len(folds))
		roomy, tight := "disc", "disc"
		for phase := range len(folds) {
			centre, radius := complex(0.5, float64(random.IntN(21)-10)/100), 0.0
			for _, vertex := range polygon(folds, 12+phase, angle) { // every period divides 12
				radius = max(radius, cmplx.Abs(vertex-centre))
			}
			roomy += fmt.Sprintf(" 0.5 %.2f %.5f", imag(centre), radius+0.015)
			if phase == short {
				radius -= 0.0151
			}
			tight += fmt.Sprintf(" 0.5 %.2f %.5f", imag(centre), radius+0.015)
		}
		length := fmt.Sprint(" ", 10+random.IntN(2), "\nsimple")
		wantAcceptance(t, folds+" "+roomy, oneCell(folds, "0", "simple", cell, roomy+length))
		wantRejection(t, folds+" "+tight, oneCell(folds, "0", "simple", cell, tight+length), "hold the curve")
	}
}

func TestCoincideIsAcceptedExactlyWhereVerticesDo(t *testing.T) {
	const level = 6
	vertices, accepted := polygon("L", level, 90), map[bool]int{}
	for i := range 1 << level {
		for j := range 1 << level {
			_, err := checkText(t, oneCell("L", "limit", "intersects", "90 90", fmt.Sprint("coincide ", level, i, j)))
			if (err == nil) != (i != j && cmplx.Abs(vertices[i]-vertices[j]) < 1e-9) {
				t.Fatalf("vertices %d and %d: got %v", i, j, err)
			}
			accepted[err == nil]++
		}
	}
	wantBoth(t, accepted)
}

// evenCover halves all parts between two parameters, down to one depth.
func evenCover(lo, hi, from, to float64, depth int) string {
	switch middle := (lo + hi) / 2; {
	case hi <= from || lo >= to:
		return ""
	case depth == 0:
		return "."
	default:
		return "2" + evenCover(lo, middle, from, to, depth-1) + evenCover(middle, hi, from, to, depth-1)
	}
}

// firstCrossing returns two edges of a low level that cross well inside both.
func firstCrossing(folds string, angle float64) (level, i, j int) {
	for level = 4; ; level++ {
		vertices := polygon(folds, level, angle)
		for j := range len(vertices) - 1 {
			for i := range j - 1 {
				if overlap(vertices, i, j) > 0.15 {
					return level, i, j
				}
			}
		}
	}
}

// Where the discs miss the ends, the winding number is that of the polygon within
// them: the crossings of the two arcs, counted with their signs.
func TestWindIsAcceptedExactlyWhereCrossingsDoNotCancel(t *testing.T) {
	const halvings, marks = 10, 32
	random := rand.New(rand.NewPCG(5, 5))
	cases := []struct {
		folds        string
		phase, below int // the levels below the pieces, in the first polygon of that phase
	}{{"LLR", 2, 11}, {"L", 0, 10}, {"LLR", 1, 10}, {"RLLL", 3, 11}, {"LRRLR", 0, 10}}
	for _, c := range longtest.Pick(cases[:1], cases) {
		level, i, j := firstCrossing(c.folds[c.phase:]+c.folds[:c.phase], 93)
		vertices := polygon(c.folds, level+c.below, 93)
		// stretch returns the vertices of a piece from one mark to another.
		stretch := func(piece, s, t int) []complex128 {
			if piece%2 == 1 {
				s, t = marks-t, marks-s
			}
			return vertices[piece<<c.below+s<<c.below/marks : piece<<c.below+t<<c.below/marks+1]
		}
		var crossings [][2]int
		for n := range marks * marks {
			if s, t := n/marks, n%marks; signedCrossings(stretch(i, s, s+1), stretch(j, t, t+1)) != 0 {
				crossings = append(crossings, [2]int{s, t})
			}
		}
		// arc returns the words of an arc near a mark, and its vertices.
		arc := func(piece, near int) (string, []complex128) {
			s := min(max(near+1-random.IntN(4), 0), marks-1)
			t := min(s+1+random.IntN(4), marks)
			from, to := float64(s)/marks, float64(t)/marks
			return fmt.Sprint(piece, from, to, " ", evenCover(0, 1, from, to, halvings)), stretch(piece, s, t)
		}
		accepted := map[bool]int{}
		for range longtest.Pick(40, 100) {
			near := crossings[random.IntN(len(crossings))]
			a, ofA := arc(i, near[0])
			b, ofB := arc(j, near[1])
			lines := fmt.Sprint("disc 0.5 0 1.1 4\nwind ", level, " ", a, " ", b, " ", c.phase)
			atLevel := func(n int) string {
				text := oneCell(c.folds, fmt.Sprint(n), "intersects", "93 93", lines)
				return strings.Replace(text, "certificate 2", "certificate 3", 1)
			}
			_, err := checkText(t, atLevel(level+c.below))
			if err != nil && strings.Contains(err.Error(), "miss an end") {
				continue
			}
			if sum := signedCrossings(ofA, ofB); (err == nil) != (sum != 0) {
				t.Fatalf("%v: %d crossings, but got %v for %.40s and %.40s", c, sum, err, a, b)
			}
			if err == nil {
				wantRejection(t, "one level lower", atLevel(level+c.below-1), "too high")
			}
			accepted[err == nil]++
		}
		if accepted[true] == 0 || accepted[false] == 0 {
			t.Errorf("%v: one result is missing: %v", c, accepted)
		}
	}
}

// signedCrossings shifts the second path by a trifle, so that it only crosses.
func signedCrossings(a, b []complex128) (sum int) {
	const trifle = 3e-9 + 1e-9i
	isLeft := func(from, to, z complex128) bool { return imag((z-from)*cmplx.Conj(to-from)) > 0 }
	for i := 1; i < len(a); i++ {
		for j := 1; j < len(b); j++ {
			from, to := b[j-1]+trifle, b[j]+trifle
			endsLeft := isLeft(a[i-1], a[i], to)
			if isLeft(a[i-1], a[i], from) == endsLeft || isLeft(from, to, a[i-1]) == isLeft(from, to, a[i]) {
				continue
			}
			if endsLeft {
				sum++
			} else {
				sum--
			}
		}
	}
	return sum
}
