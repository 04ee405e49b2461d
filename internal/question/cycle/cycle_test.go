package cycle

import (
	"math"
	"math/big"
	"math/cmplx"
	"testing"

	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

func cycleAt(t *testing.T, word fold.Word, degrees string) Cycle {
	t.Helper()
	lo, _ := new(big.Rat).SetString(degrees)
	cycles, err := Within(t.Context(), word, lo, new(big.Rat).Add(lo, big.NewRat(1, 1e9)))
	if err != nil || len(cycles) != 1 {
		t.Fatalf("%s at %s: got %d cycles, %v", word, degrees, len(cycles), err)
	}
	return cycles[0]
}

// The trials of a cycle forecast verdicts at angles ever nearer to it. The descent knows
// nothing of cycles, and must agree down to 10^-100 degrees.
func TestForecastsAgreeWithCheck(t *testing.T) {
	type known struct {
		word    fold.Word
		degrees string
	}
	cycles := []known{{"L", "95.899549469"}, {"LLRR", "97.093552102"}}
	more := []known{{"L", "95.942674259"}, {"LLR", "101.95285589"}, {"LLLR", "100.879761367"}, {"LLLRRR", "101.95285589"}}
	for _, k := range longtest.Pick(cycles, append(cycles, more...)) {
		c := cycleAt(t, k.word, k.degrees)
		proposal, found, err := c.Propose(t.Context())
		if err != nil || !found {
			t.Fatalf("%v: no proposal, %v", k, err)
		}
		m, err := newModel(t.Context(), c)
		if err != nil {
			t.Fatal(err)
		}
		m.degrees, _, _ = c.Bracket(t.Context(), 150)

		tested := map[contact.Verdict]int{}
		first := m.firstRound(1)
		last := int(110 / math.Log10(cmplx.Abs(m.growth)))
		for n, line := range proposal.Lines {
			trial, isTrial := line.(certificate.Trial)
			if !isTrial {
				continue
			}
			want := contact.Intersects
			if trial.Trees != nil {
				want = contact.Simple
			}
			centre := complex(float(trial.X), float(trial.Y))
			for rounds := first; rounds <= last; rounds++ {
				if !c.Turns() && (rounds+7*n)%(last-first) != 0 {
					continue // every round is in the ball, so a few will do
				}
				for _, size := range []float64{cmplx.Abs(centre), -cmplx.Abs(centre)} {
					degrees, u := m.sample(size, rounds)
					if cmplx.Abs(u-centre) > 0.99*float(trial.Radius) {
						continue
					}
					result, err := contact.Strip{Folds: curve.Folds(k.word)}.Check(t.Context(), certificate.Angle(degrees))
					if err != nil || result.Verdict != want {
						t.Errorf("%v, %d rounds, size %g: got %v, %v; want %v", k, rounds, size, result.Verdict, err, want)
					}
					if float64(rounds)*math.Log10(cmplx.Abs(m.growth)) > 50 {
						tested[want]++
					}
				}
			}
		}
		if tested[contact.Simple] == 0 || tested[contact.Intersects] == 0 {
			t.Errorf("%v: too few forecasts beyond 10^-50 degrees: %v", k, tested)
		}
	}
}

func TestASliverWithoutACycleHasNone(t *testing.T) {
	threshold, _ := new(big.Rat).SetString("95.970054724")
	cycles, err := Within(t.Context(), fold.Dragon, threshold, new(big.Rat).Add(threshold, big.NewRat(1, 1e9)))
	if err != nil || len(cycles) > 0 {
		t.Errorf("got %v, %v", cycles, err)
	}
}

func TestBracketsOfARationalAngleLeaveItInside(t *testing.T) {
	for degrees, want := range map[int64]string{1000: "99.9 100.1", 1002: "100.1 100.3"} {
		lo, hi, err := Root{degrees: big.NewRat(degrees, 10)}.Bracket(t.Context(), 1)
		if got := lo.FloatString(1) + " " + hi.FloatString(1); err != nil || got != want {
			t.Errorf("got %s, %v; want %s", got, err, want)
		}
	}
}
