package curve

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func randomIndex(r *rand.Rand, level int) *big.Int {
	k := new(big.Int)
	bit := uint(0)
	for i := range level {
		if r.IntN(3) == 0 { // long runs exercise the signed digits
			bit ^= 1
		}
		k.SetBit(k, i, bit)
	}
	return k
}

func point(t *testing.T, v Vector, a angle.Angle) complex128 {
	x, y, err := v.Decimals(t.Context(), a, 15)
	if err != nil {
		t.Fatal(err)
	}
	return complex(must(strconv.ParseFloat(x, 64)), must(strconv.ParseFloat(y, 64)))
}

func TestConstructionWalkAndPolynomialsAgree(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	angles := []string{"60", "72", "90", "180", "20"}
	for range 25 {
		angles = append(angles, fmt.Sprintf("%d/1000", 30_000+r.IntN(150_000)))
	}
	for n, text := range angles {
		a, level := angle.MustParse(text), n%9
		built := must(Construct(a, level))
		tolerance := 1e-11 * max(1, EdgeLength(a, level))
		walked := 0
		for k, z := range must(Walk(a, level)) {
			exact := point(t, must(Vertex(t.Context(), level, big.NewInt(k))), a)
			if cmplx.Abs(z-built[k]) > tolerance || cmplx.Abs(exact-built[k]) > tolerance {
				t.Fatalf("%s°, P(%d,%d): built %v, walked %v, exact %v", text, level, k, built[k], z, exact)
			}
			walked++
		}
		if walked != len(built) {
			t.Errorf("%s°, level %d: walked %d vertices of %d", text, level, walked, len(built))
		}
	}
}

func TestTurnsAndPolarAnglesMatchTheConstruction(t *testing.T) {
	const level = 9
	a := angle.MustParse("101.3")
	built := must(Construct(a, level))
	for k := range int64(1 << level) {
		edge := built[k+1] - built[k]
		m := must(PolarAngle(level, big.NewInt(k)))
		if want := cmplx.Rect(EdgeLength(a, level), float64(m)*betaRadians(a)); cmplx.Abs(edge-want) > 1e-12 {
			t.Fatalf("edge %d is %v, not %v", k, edge, want)
		}
		want := NoTurn
		if k > 0 {
			want = Turn(math.Round(cmplx.Phase(edge/(built[k]-built[k-1])) / (2 * betaRadians(a))))
		}
		if got := must(Sigma(level, big.NewInt(k))); got != want {
			t.Fatalf("σ(%d) = %v, want %v", k, got, want)
		}
	}
	if got := must(Sigma(level, big.NewInt(1<<level))); got != NoTurn {
		t.Errorf("the last vertex turns %v", got)
	}
}

func TestChainsEdgesAndRenumberingGiveTheVertex(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for trial := range 300 {
		level := r.IntN(90)
		k := randomIndex(r, level)
		next := new(big.Int).Add(k, big.NewInt(1))
		edge := must(Vertex(t.Context(), level, next)).Sub(must(Vertex(t.Context(), level, k)))
		if got := must(Edge(level, k)); got.String() != edge.String() {
			t.Fatalf("edge %v of level %d is %v, want %v", k, level, got, edge)
		}
		if trial%2 == 0 {
			k = next // reaches the last vertex too
		}
		want := must(Vertex(t.Context(), level, k)).String()
		for _, algorithm := range []Algorithm{Binary, Signed} {
			var sum Vector
			for _, link := range must(Chain(level, k, algorithm)) {
				sum = sum.Add(must(link.Vector()))
			}
			if sum.String() != want {
				t.Fatalf("algorithm %d, P(%d,%v): got %v, want %v", algorithm, level, k, sum, want)
			}
		}
		later := must(Renumber(level, k, level+3))
		if must(Vertex(t.Context(), level+3, later)).String() != want || must(Renumber(level+3, later, level)).Cmp(k) != 0 {
			t.Fatalf("P(%d,%v) moves when it is renumbered to %v", level, k, later)
		}
	}
}

func TestSignedDigits(t *testing.T) {
	for _, c := range []struct {
		level int
		k     int64
		want  []int
	}{
		{0, 1, []int{1}},
		{2, 0b11, []int{0, 1, 1}},
		{3, 0b111, []int{1, 0, 0, -1}},
		{6, 0b110111, []int{0, 1, 1, 1, 0, 0, -1}}, // the new run stays
		{7, 0b1110111, []int{1, 0, 0, -1, 1, 0, 0, -1}},
	} {
		if got := must(Digits(c.level, big.NewInt(c.k), Signed)); !slices.Equal(got, c.want) {
			t.Errorf("digits of %b: got %v, want %v", c.k, got, c.want)
		}
	}
}

func TestConversionFormulas(t *testing.T) {
	a := angle.MustParse("77.7")
	for m := -14; m <= 14; m++ {
		got := point(t, Vector{must(Cos(m)), must(Sin(m))}, a)
		if want := cmplx.Rect(EdgeLength(a, max(m, -m)), float64(m)*betaRadians(a)); cmplx.Abs(got-want) > 1e-13 {
			t.Errorf("m = %d: got %v, want %v", m, got, want)
		}
	}
}

func TestDecimals(t *testing.T) {
	nines := strings.Repeat("9", 1990)
	for _, c := range []struct {
		level  int
		k      int64
		angle  string
		places int
		x, y   string
	}{
		{18, 114168, "95.8", 31, "0.4984378212757936821728238373185", "-0.2248919640489529269073205200211"},
		{0, 0, "1e-2000", 2, "0.00", "0.00"},
		{1, 1, "90", 0, "1", "-1"}, // two ties
		{1, 1, "89." + nines, 0, "1", "-1"},
		{1, 1, "90." + strings.Repeat("0", 1990) + "1", 0, "1", "0"},
		{3, 1, "90", 1, "-0.3", "-0.3"},
		{2, 1, "90", 3, "0.000", "-0.500"},
		{2, 1, "60", 0, "-1", "-1"},
		{3, 1, "180", 2, "0.13", "0.00"},
		{1, 1, "72", 0, "1", "-1"},
	} {
		x, y, err := must(Vertex(t.Context(), c.level, big.NewInt(c.k))).Decimals(t.Context(), angle.MustParse(c.angle), c.places)
		if err != nil || x != c.x || y != c.y {
			t.Errorf("P(%d,%d) at %.20s°: got %s, %s, %v; want %s, %s", c.level, c.k, c.angle, x, y, err, c.x, c.y)
		}
	}
}

// The two lattice points are those of Project Euler 220, with x and y swapped.
func TestLatticeAtRightAngles(t *testing.T) {
	// Edge 0 of level 40 is 2^-20 long and points along the x-axis.
	for k, want := range map[int64][2]int64{500: {16, 18}, 1e12: {963904, 139776}} {
		x, y, err := must(Vertex(t.Context(), 40, big.NewInt(k))).Decimals(t.Context(), angle.MustParse("90"), 20)
		if err != nil || x != big.NewRat(want[0], 1<<20).FloatString(20) || y != big.NewRat(want[1], 1<<20).FloatString(20) {
			t.Errorf("vertex %d: got %s, %s, %v; want %v/2^20", k, x, y, err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	second := func(_ any, err error) error { return err }
	third := func(_, _ any, err error) error { return err }
	one, sharp := big.NewInt(1), angle.MustParse("1e-2000")
	for name, err := range map[string]error{
		"vertex past the end": second(Vertex(t.Context(), 3, big.NewInt(9))),
		"nil vertex":          second(Vertex(t.Context(), 3, nil)),
		"negative vertex":     second(Sigma(3, big.NewInt(-1))),
		"edge past the end":   second(Edge(3, big.NewInt(8))),
		"level":               second(Chain(limits.Level+1, one, Signed)),
		"algorithm":           second(Chain(1, one, 7)),
		"link":                second(Link{1, one, one}.Vector()),
		"unborn vertex":       second(Renumber(3, one, 2)),
		"multiple":            second(Sin(math.MinInt)),
		"memory":              second(Construct(angle.Angle{}, 23)),
		"index of a walk":     second(Walk(angle.Angle{}, limits.WalkLevel+1)),
		"overflow":            second(Walk(sharp, 1)),
		"places":              third(Vector{}.Decimals(t.Context(), sharp, -1)),
		"magnitude":           third(must(Edge(100, one)).Decimals(t.Context(), sharp, 1)),
	} {
		if !badinput.Is(err) {
			t.Errorf("%s: got %v, want a refusal", name, err)
		}
	}
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Vertex(ctx, 100, big.NewInt(1)); !errors.Is(err, context.Canceled) {
		t.Errorf("Vertex: got %v", err)
	}
	if _, _, err := (Vector{}).Decimals(ctx, angle.Angle{}, 3); !errors.Is(err, context.Canceled) {
		t.Errorf("Decimals: got %v", err)
	}
}

func BenchmarkVertex(b *testing.B) {
	for _, level := range []int{18, 1000, 10_000} {
		k := randomIndex(rand.New(rand.NewPCG(3, 3)), level)
		b.Run(strconv.Itoa(level), func(b *testing.B) {
			for b.Loop() {
				must(Vertex(b.Context(), level, k))
			}
		})
	}
}
