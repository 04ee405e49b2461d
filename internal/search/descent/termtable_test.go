package descent

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestSignsFromTermsAgreeWithBalls(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 30))
	tiny, zeros, beyondFloat := strings.Repeat("0", 59)+"1", 0, 0
	for _, text := range []string{
		"1e-60", "1e-30 LRR", "0.00001", "0.3", "10 RL", "360/14", "45.00000000000000000001", "179.9 RRL",
		"60." + tiny, "59." + strings.Repeat("9", 60) + " LLR", "90." + tiny + " RLLRL", "89.99999999999999",
	} {
		f := frameAt(text)
		signs := f.signFinder(t.Context())
		level := []int{12, smallDepth}[random.IntN(2)]
		stepper := f.Stepper(uint(level+2) * uint(64+f.degrees.Denom().BitLen()))
		walkSample(t, f, level, func(_ *Walker, s *Stage, nodes []Node, _ []Marks) {
			if s.Depth%5 != 1 && s.Depth < level-1 {
				return
			}
			p := nodes[0].Pair(s.Depth, NewPair())
			p.Letters = f.letters(s.Depth)
			h, _ := follow(t.Context(), stepper, stepper.Identity(), p, p.Depth)
			signs.open(p)
			for n := range 16 {
				form := form{n & 1, n >> 1 & 1, n&4 != 0, n&8 != 0}
				want := wideValue(stepper, h, form)
				if got := signs.sign(form); got != want.Sign() {
					t.Fatalf("%s°, %v, %+v: the sign is %d, want %d", text, p, form, got, want.Sign())
				}
				if want.Sign() == 0 {
					zeros++
				} else if want.MulInt(big.NewInt(1<<60)).Round().Sign() == 0 {
					beyondFloat++
				}
			}
		})
	}
	if zeros < 50 || beyondFloat < 100 {
		t.Errorf("only %d zeros and %d tiny forms were tried", zeros, beyondFloat)
	}
}

// The bound on a limb holds only if every term is enclosed more closely than its last limb.
func TestTermsAreEnclosedToTheLastLimb(t *testing.T) {
	for _, degrees := range []int64{1, 60, 91, 180} {
		table := newTermTable(big.NewRat(degrees, 1), 0, 2)
		z := table.sum(groups-1, 1<<groupDigits-1).Mul(table.stepper.Power(-smallDepth))
		if !z.Re().Within(7*limbBits + 8) {
			t.Errorf("%d°: the radius is %g", degrees, z.Radius())
		}
	}
}
