package proof_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/big"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/proof"
	"github.com/dragoncross/dragoncross/verify"
)

func ExampleCycles() {
	ctx := context.Background()
	angles, _ := angle.ParseRange("95.8995..95.8996")
	list, _ := proof.Cycles(ctx, angles, proof.Options{})
	for _, c := range list.Cycles {
		bracket, _ := c.Bracket(ctx, 16)
		fmt.Println(bracket.From, "|", c.Polynomial, "|", c.Windows)
	}
	// Output: 95.8995494697193577 | 1 - 2q^2 - q^6 | true
}

func TestCyclesOfOtherFoldings(t *testing.T) {
	cases := []struct{ folds, angles, want string }{
		{"L", "95.9426742..95.9426743", "95.9426742595958393, 1 - 2q^2 - q^6 - q^18, true, undecided undecided false"},
		{"LLRLLR", "101.9528558..101.9528559", "101.9528558907019558, 1 - 2q^2 - q^4, true, undecided undecided false"},
		{"LLLRRR", "101.95..101.96", "101.9528558907019558, 1 - 2q^2 - q^4, false, intersects simple true"},
	}
	for _, c := range longtest.Pick(cases[:1], cases) {
		angles, _ := angle.ParseRange(c.angles)
		list, err := proof.Cycles(t.Context(), angles, proof.Options{Folds: curve.Folds(c.folds)})
		if err != nil || len(list.Cycles) != 1 {
			t.Fatalf("%s: got %v, %v", c.folds, list.Cycles, err)
		}
		found := list.Cycles[0]
		bracket, _ := found.Bracket(t.Context(), 16)
		got := fmt.Sprintf("%v, %v, %v, %v %v %v",
			bracket.From, found.Polynomial, found.Windows, found.Below, found.Above, found.Threshold)
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.folds, got, c.want)
		}

		// The claims on ranges are the threshold's alone, so no reader of them is misled.
		s, err := verify.Check(t.Context(), bytes.NewReader(list.Certificate))
		if err != nil || len(s.Cycles) != 1 || (len(s.Claims) == 1) != found.Threshold {
			t.Errorf("%s: the certificate proves %v, %v", c.folds, s, err)
		}
	}
}

func TestThePiecesOfACycleAreNested(t *testing.T) {
	angles, _ := angle.ParseRange("95.8995494..95.8995495")
	list, err := proof.Cycles(t.Context(), angles, proof.Options{})
	if err != nil {
		t.Fatal(err)
	}
	c := list.Cycles[0]
	outer, inner := c.Pieces(1), c.Pieces(2)
	above := func(k *big.Int) *big.Int { return new(big.Int).Rsh(k, uint(c.Round)) }
	if inner.Level != outer.Level+c.Round || above(inner.I).Cmp(outer.I) != 0 || above(inner.J).Cmp(outer.J) != 0 {
		t.Errorf("%v does not lie within %v", inner, outer)
	}
}

func TestCyclesRefuseWhatHasNone(t *testing.T) {
	angles, _ := angle.ParseRange("95..96")
	for _, opts := range []proof.Options{{Folds: curve.AnyFolds}, {Limit: true}, {Level: new(5)}, {Folds: "X"}} {
		if _, err := proof.Cycles(t.Context(), angles, opts); !errors.Is(err, contact.ErrBadInput) {
			t.Errorf("%+v: got %v", opts, err)
		}
	}
	if _, err := (proof.Cycle{}).Bracket(t.Context(), 3); !errors.Is(err, contact.ErrBadInput) {
		t.Errorf("the zero cycle has an angle: %v", err)
	}
}
