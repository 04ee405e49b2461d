package descent

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestChordSignsAgreeWithBalls(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 30))
	for _, text := range []string{"1e-200", "1e-30", "1e-30 LRR", "0.00001", "0.3", "10 RL", "20", "360/14"} {
		f, unsure := frameAt(text), 0
		stepper := f.Stepper(1 << 15)
		if f.Growth > 1e-9 {
			stepper = f.Stepper(1 << 10)
		}
		for n := range 25 {
			level := []int{chordDepth, 2 + random.IntN(10)}[n%2]
			p := f.EdgePair(level, big.NewInt(random.Int64N(1<<level)), big.NewInt(random.Int64N(1<<level)))
			h, _ := follow(t.Context(), stepper, stepper.Identity(), p, level)
			var exact smallMap
			exact.set(p)
			for _, form := range []form{{}, {tip: 1}, {turned: true}, {turned: true, shift: 1}} {
				got, want := chordSign(exact.doubled(form), f.chord()), wideValue(stepper, h, form).Sign()
				if got != 0 && got != want {
					t.Fatalf("%s°, %v, %+v: the sign is %d, want %d", text, p, form, got, want)
				}
				if got != want {
					unsure++
				}
			}
		}
		if unsure > 0 {
			t.Errorf("%s°: %d signs were left open", text, unsure)
		}
	}
}
