package poly

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func chart(t *testing.T, polys ...Poly) []Stretch {
	t.Helper()
	stretches, err := Chart(t.Context(), polys)
	if err != nil {
		t.Fatal(err)
	}
	return stretches
}

// The roots are planted: repeated, shared, dyadic, and 2^-200 apart.
func TestChartOfKnownRoots(t *testing.T) {
	r := rand.New(rand.NewPCG(6, 6))
	tiny := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(3), 200))
	for range 100 {
		var pool []*big.Rat
		for range 5 {
			u := big.NewRat(r.Int64N(20)-2, 1+r.Int64N(12))
			pool = append(pool, u, new(big.Rat).Add(u, tiny))
		}
		polys := []Poly{nil, New(-3), New(1, -2, 5), New(2)}
		flat := big.NewRat(1, 4)
		var roots []*big.Rat
		for range r.IntN(14) {
			u, k := pool[r.IntN(len(pool))], 1+r.IntN(3)
			polys[k] = polys[k].Mul(Poly{new(big.Int).Neg(u.Num()), u.Denom()})
			if u.Cmp(flat) > 0 {
				roots = append(roots, u)
			}
		}
		slices.SortFunc(roots, func(a, b *big.Rat) int { return b.Cmp(a) }) // u falls as α rises
		roots = slices.CompactFunc(roots, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 })

		samples := []*big.Rat{big.NewRat(1000, 1)}
		for k, u := range roots {
			between := new(big.Rat).Add(u, append(roots[:len(roots):len(roots)], flat)[k+1])
			samples = append(samples, u, between.Mul(between, big.NewRat(1, 2)))
		}
		stretches := chart(t, polys...)
		if len(stretches) != len(samples) {
			t.Fatalf("%v: got %d stretches, want %d", polys, len(stretches), len(samples))
		}
		for n, stretch := range stretches {
			for k, p := range polys {
				if want := atRat(p, samples[n]).Sign(); stretch.Signs[k] != want {
					t.Fatalf("%v at u = %v: got sign %d, want %d", p, samples[n], stretch.Signs[k], want)
				}
			}
		}
	}
}

func TestIdentifyRationalAngles(t *testing.T) {
	for _, m := range []int64{3, 4, 12, 35, 60} {
		stretches := chart(t, Sine(int(m)))
		if want := (m-1)/2*2 + 1; int64(len(stretches)) != want {
			t.Fatalf("sin %dβ: got %d stretches, want %d", m, len(stretches), want)
		}
		for k := int64(1); 2*k < m; k++ {
			want := big.NewRat(180*(m-2*k), m)
			got, defining, err := stretches[int64(len(stretches))-2*k].Root.Identify(t.Context())
			if err != nil || got == nil || got.Cmp(want) != 0 || !At(want).vanishes(defining) {
				t.Errorf("sin %dβ: got %v, %v, %v; want %v", m, got, defining, err, want)
			}
		}
	}
}

// One polynomial has the roots 72° and, 10^-60 from it, an irrational angle.
func TestIdentifyTellsANearMissApart(t *testing.T) {
	exact := minimal(int(period(big.NewRat(72, 1)).Int64()))
	miss := exact.Scale(Pow10(60)).Add(New(1))
	rational := 0
	for _, stretch := range chart(t, exact.Mul(miss)) {
		if stretch.Root == nil {
			continue
		}
		degrees, defining, err := stretch.Root.Identify(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if degrees != nil {
			rational++
		} else if !defining.Equal(miss) {
			t.Errorf("got the polynomial %v, want %v", defining, miss)
		}
	}
	if rational != 2 { // 72° and 144°
		t.Errorf("got %d rational angles, want 2", rational)
	}
}

// The digits are those of acos(1 - 1/(2u)) in PARI/GP.
func TestFloor(t *testing.T) {
	for want, p := range map[string]Poly{
		"41.40962210927085933848050218692572074178405114872853":  New(-2, 1), // x = 1/8 is found exactly
		"154.15806723683287126483046074048997061210926401846597": New(-5, 19),
	} {
		n, err := chart(t, p)[1].Root.Floor(t.Context(), 50)
		if err != nil || Decimal(n, 50) != want {
			t.Errorf("root of %v: got %v, %v; want %s", p, n, err, want)
		}
	}
}

func TestBracketsAreStrict(t *testing.T) {
	// 1/u is 0.8, 2, 2.5 and √2: a decimal, two binary fractions, and neither.
	p := New(5, -4).Mul(New(1, -2)).Mul(New(2, -5)).Mul(New(1, 0, -2))
	stretches, err := Chart(t.Context(), []Poly{p})
	if err != nil {
		t.Fatal(err)
	}
	for places, want := range []string{
		"0 1 1 2 1 3 2 3 ", "0.7 0.9 1.4 1.5 1.9 2.1 2.4 2.6 ", "0.79 0.81 1.41 1.42 1.99 2.01 2.49 2.51 ",
	} {
		got := ""
		for n := 1; n < len(stretches); n += 2 {
			lo, hi, err := stretches[n].Root.Bracket(t.Context(), places)
			if err != nil {
				t.Fatal(err)
			}
			got += lo.FloatString(places) + " " + hi.FloatString(places) + " "
		}
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
