package descent

import (
	"math/big"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/internal/project/longtest"
)

// The oracle is one ball, so long that a form which it cannot tell from zero is zero.
func TestBothFindersOfSignsAgreeWithALongBall(t *testing.T) {
	tiny, zeros, beyondFloat := strings.Repeat("0", 59)+"1", 0, 0
	for n, text := range []string{
		"60." + tiny, "1e-60", "59." + strings.Repeat("9", 60) + " LLR", "1e-30 LRR", "90." + tiny + " RLLRL",
		"0.00001", "0.3", "10 RL", "360/14", "45.00000000000000000001", "179.9 RRL", "89.99999999999999",
		"30", "45", "60", "72", "90", "91", "540/7", "360/210", "60 LR", "90 RRL", "72 RLLRL",
	} {
		f, level := frameAt(text), []int{12, termDepth}[n%2]
		if n < 5 {
			level = longtest.Pick(12, level)
		}
		terms := f.Tree(level).termSigns()
		stepper := f.Stepper(uint(level+2) * uint(64+f.degrees.Denom().BitLen()))
		walkSample(t, f, level, func(_ *Walker, s *Layer, nodes []Node, _ []Marks) {
			if s.Depth%longtest.Pick(6, 2) != 1 && s.Depth < level-1 {
				return
			}
			edges, node := nodes[0].Words(s.Depth), nodes[0]
			edges.Letters = f.letters(s.Depth)
			h, _ := follow(t.Context(), stepper, stepper.Identity(), edges, edges.Depth)
			if node.K = int32(h.K); !terms.setEdges(&node, s.Depth) {
				t.Fatalf("%s°: depth %d is refused", text, s.Depth)
			}
			plain := f.signFinder(t.Context(), edges)
			for n := range 16 {
				form := form{n & 1, n >> 1 & 1, n&4 != 0, n&8 != 0}
				want := wideValue(stepper, h, form)
				if fast, slow := terms.sign(form), plain.sign(form); fast != want.Sign() || slow != want.Sign() {
					t.Fatalf("%s°, %v, %+v: the signs are %d and %d, want %d", text, edges, form, fast, slow, want.Sign())
				}
				if want.Sign() == 0 {
					zeros++
				} else if want.MulInt(big.NewInt(1<<60)).Round().Sign() == 0 {
					beyondFloat++
				}
			}
		})
	}
	if zeros < 100 || beyondFloat < 50 {
		t.Errorf("only %d zeros and %d tiny forms were tried", zeros, beyondFloat)
	}
}

// The bound on a limb holds only if every term is enclosed more closely than its last limb.
func TestTermsAreEnclosedToTheLastLimb(t *testing.T) {
	for _, degrees := range []int64{1, 60, 91, 180} {
		table := newTermTable(big.NewRat(degrees, 1), 0, 8)
		z := table.sum((1<<groupDigits - 1) << (termDepth + 1 - groupDigits)).Mul(table.stepper.Power(-termDepth))
		if !z.Re().Within(7*limbBits + 8) {
			t.Errorf("%d°: the radius is %g", degrees, z.Radius())
		}
	}
}

// The plain finder takes the angle as it is, and so checks the stand-in on every pair.
func TestKindsFromTermsAgreeWithThePlainFinder(t *testing.T) {
	zeros := strings.Repeat("0", 60)
	for _, text := range []string{
		"1e-12", "1e-12 LR", "60.000000000001", "59.999999999999 RL", "89.9999999999999",
		"45." + zeros + "1", "71." + strings.Repeat("9", 60), "36." + zeros + "1 LLR", "20." + zeros + "1",
	} {
		tree, contacts := frameAt(text).Tree(longtest.Pick(6, 8)), 0
		w, nodes := tree.Walker(t.Context()), []Node{Halves()}
		for depth := range tree.Level - 1 {
			nodes, _ = w.Expand(depth, nodes, nil, nil)
		}
		last := w.FullLayer(tree.Level - 1)
		for n := range 4 * len(nodes) {
			kid := last.oneChild(nodes, n/4, n%4)
			want, _ := tree.Classify(t.Context(), kid.Words(tree.Level))
			if got := w.ResolveExactly(last, &kid); got != want {
				t.Fatalf("%s°: %+v has the kind %d, want %d", text, kid, got, want)
			}
			contacts += min(int(want), 1)
		}
		if contacts == 0 {
			t.Errorf("%s°: no contact was tried", text)
		}
	}
}
