package poly

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/numeric/cyclo"
)

// At four angles u is rational, so big.Rat knows every sign and every tie.
func TestSignAndRoundMatchRationals(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	for degrees, inverse := range map[int64]int64{60: 1, 90: 2, 120: 3, 180: 4} {
		u, exact := At(big.NewRat(degrees, 1)), big.NewRat(1, inverse)
		for range 500 {
			v := Surd{Num: randomPoly(r, r.IntN(5), 3), Den: randomPoly(r, r.IntN(3), 4)}
			num, den := atRat(v.Num, exact), atRat(v.Den, exact)
			if sign, err := u.Sign(t.Context(), v.Num); err != nil || sign != num.Sign() {
				t.Fatalf("sign of %v at %d°: got %d, %v", v.Num, degrees, sign, err)
			}
			if den.Sign() == 0 {
				continue
			}
			if r.IntN(2) == 0 {
				v.Radicand = New(0, 9*inverse)
				num.Mul(num, big.NewRat(3, 1))
			}
			places := r.IntN(4)
			want := num.Quo(num, den).FloatString(places)
			if strings.Trim(want, "-0.") == "" {
				want = strings.TrimPrefix(want, "-")
			}
			if got, err := u.Round(t.Context(), v, places); err != nil || got != want {
				t.Fatalf("%v at %d°: got %s, %v; want %s", v, degrees, got, err, want)
			}
		}
	}
}

func TestTiesAtIrrationalU(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	for _, degrees := range []*big.Rat{big.NewRat(72, 1), big.NewRat(540, 7), big.NewRat(91, 1), big.NewRat(1, 3)} {
		zero := minimal(int(period(degrees).Int64())).Mul(randomPoly(r, 3, 1000))
		for _, c := range []struct {
			num  int64
			want string
		}{{1, "0.13"}, {-1, "-0.13"}} {
			if got, err := At(degrees).Round(t.Context(), Surd{Num: zero.Add(New(c.num)), Den: New(8)}, 2); err != nil || got != c.want {
				t.Errorf("%d/8 at %v°: got %s, %v", c.num, degrees, got, err)
			}
		}
	}
}

func TestMinimalPolynomials(t *testing.T) {
	for m := int64(3); m < 80; m++ {
		p, count := minimal(int(m)), 0
		for k := int64(1); 2*k < m; k++ {
			degrees := big.NewRat(180*(m-2*k), m) // β = 180°·k/m
			own := period(degrees).Int64() == m
			if cyclo.New(degrees).VanishesAtU(p) != own || At(degrees).vanishes(p) != own {
				t.Fatalf("period %d at %v°: vanishing should be %t", m, degrees, own)
			}
			if own {
				count++
			}
		}
		if p.Degree() != count {
			t.Errorf("period %d: degree %d for %d angles", m, p.Degree(), count)
		}
	}
}

func TestQuickStageAgreesAndSeldomAbstains(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	const trials = 2000
	easy, abstained := 0, 0
	for range trials {
		u := At(big.NewRat(1+r.Int64N(180_000_000), 1_000_000))
		exact, _ := u.enclose(200).Bounds()
		off := new(big.Rat).SetFloat64(u.quick)
		if off.Abs(off.Quo(off.Sub(off, exact), exact)).Cmp(big.NewRat(1, 1<<47)) > 0 {
			t.Fatalf("at %v°, u is off by %s", u.degrees, off.FloatString(20))
		}
		// Sines of high degree cancel badly, which tries the bounds.
		degree, places := r.IntN(60), r.IntN(16)
		v := Surd{Num: Sine(degree).Add(randomPoly(r, 2, 5)), Den: Cosine(degree), Radicand: New(-1, 4)}
		n, ok := v.quickRound(u.quick, places)
		if degree < 10 && places < 5 {
			if easy++; !ok {
				abstained++
			}
		}
		if want, err := u.exactRound(t.Context(), v, places); err != nil || ok && Decimal(big.NewInt(n), places) != want {
			t.Fatalf("%v at %v°: got %d, want %s (%v)", v, u.degrees, n, want, err)
		}
	}
	if 10*abstained > easy {
		t.Errorf("abstained from %d of %d easy cases", abstained, easy)
	}
}

func TestReciprocalAtMatchesRationals(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for n := range 200 {
		x := big.NewRat(random.Int64N(4e15), 1e15)
		// A root at or very near x makes nearly all digits cancel.
		f := Poly{new(big.Int).Neg(x.Num()), x.Denom()}.Mul(Sine(3 + n%60)).Add(New(int64(n%3 - 1)))
		want := new(big.Rat)
		for k := f.Degree(); k >= 0; k-- {
			want.Add(want.Mul(want, x), new(big.Rat).SetInt(f[k]))
		}
		if got, _ := Reciprocal(f).At(x).Float64(); got != float64(want.Num().Int64()) || !want.IsInt() {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}
