package proof

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/numeric/rational"
	"github.com/dragoncross/dragoncross/internal/project/longtest"
	"github.com/dragoncross/dragoncross/verify"
)

func checkBounds(t *testing.T, b Bounds) {
	t.Helper()
	// The estimate of an independent program, which does not control rounding.
	below, above := angle.MustParse("95.97005472422"), angle.MustParse("95.97005472423")
	if b.Lower.Cmp(above) > 0 || b.Upper.Cmp(below) < 0 ||
		exactVerdict(t, b.Lower, &b.Witness.Level) != contact.Intersects {
		t.Errorf("bounds %v and %v", b.Lower, b.Upper)
	}
	want := []verify.Claim{
		{From: b.Lower.Degrees(), To: b.Lower.Degrees()},
		{Simple: true, From: b.Upper.Degrees(), To: straight},
	}
	if got := mustVerify(t, b.Certificate); fmt.Sprint(got.Level, got.Claims) != fmt.Sprint(verify.AllLevels, want) {
		t.Errorf("the certificate proves: %v", got)
	}
}

func TestThreshold(t *testing.T) {
	for _, digits := range longtest.Pick([]int{0, 3}, []int{0, 1, 2, 7, 12, 20}) {
		b, err := Threshold(t.Context(), digits, ThresholdOptions{})
		apart := new(big.Rat).Sub(b.Upper.Degrees(), b.Lower.Degrees())
		if err != nil || b.Unfinished || apart.Cmp(rational.Unit(digits)) > 0 {
			t.Fatalf("%d digits: %v and %v, %v", digits, b.Lower, b.Upper, err)
		}
		checkBounds(t, b)
	}
}

// stopAt returns a context, and a progress function that ends it at a fraction.
func stopAt(t *testing.T, fraction float64) (context.Context, func(float64)) {
	ctx, cancel := context.WithCancel(t.Context())
	t.Cleanup(cancel)
	return ctx, func(done float64) {
		if done >= fraction {
			cancel()
		}
	}
}

func TestThresholdResumes(t *testing.T) {
	const digits = 6
	fresh, err := Threshold(t.Context(), digits, ThresholdOptions{})
	if err != nil {
		t.Fatal(err)
	}
	for _, fraction := range some(3, []float64{0.2, 0, 0.7}) {
		ctx, progress := stopAt(t, fraction)
		stopped, err := Threshold(ctx, digits, ThresholdOptions{Progress: progress})
		if err != nil || !stopped.Unfinished {
			t.Fatalf("stopped at %v: %+v, %v", fraction, stopped, err)
		}
		checkBounds(t, stopped)
		resumed, err := Threshold(t.Context(), digits, ThresholdOptions{Resume: stopped.Certificate})
		if err != nil || resumed.Lower.Cmp(fresh.Lower) != 0 || resumed.Upper.Cmp(fresh.Upper) != 0 {
			t.Errorf("resumed from %v: %v and %v, %v", fraction, resumed.Lower, resumed.Upper, err)
		}
		checkBounds(t, resumed)
	}
	fewer, err := Threshold(t.Context(), 2, ThresholdOptions{Resume: fresh.Certificate})
	if err != nil || !bytes.Equal(fewer.Certificate, fresh.Certificate) {
		t.Errorf("resumed for fewer digits: %v and %v, %v", fewer.Lower, fewer.Upper, err)
	}
	// With no time at all, what was proved before is still there.
	ctx, progress := stopAt(t, 0)
	progress(0)
	b, err := Threshold(ctx, 30, ThresholdOptions{Resume: fresh.Certificate})
	if err != nil || b.Upper.Cmp(fresh.Upper) > 0 {
		t.Errorf("resumed with no time: %v, %v", b.Upper, err)
	}

	other, _ := Check(t.Context(), mustRange(t, "100..180"), Options{})
	for hint, certificate := range map[string][]byte{
		"not about the threshold": other.Certificate,
		"cut off":                 fresh.Certificate[:900],
	} {
		_, err := Threshold(t.Context(), digits, ThresholdOptions{Resume: certificate})
		if err == nil || !strings.Contains(err.Error(), hint) {
			t.Errorf("got %v, want %q", err, hint)
		}
	}
}

// The stages are checked one by one, so here the whole is.
func TestThresholdInStages(t *testing.T) {
	longtest.Only(t)
	const places100 = "95.97005472422359137024513331899601322913757250541581" +
		"08971537789786871486618743333456637221698904210636"
	ctx, progress := stopAt(t, 0.6) // past the first stage
	stopped, err := Threshold(ctx, 140, ThresholdOptions{Progress: progress})
	if err != nil || !stopped.Unfinished || stopped.OutOfReach ||
		!strings.HasPrefix(stopped.Upper.String(), places100[:100]) {
		t.Fatalf("got %v, %v", stopped.Upper, err)
	}
	b, err := Threshold(t.Context(), 104, ThresholdOptions{Resume: stopped.Certificate})
	if err != nil || b.Unfinished || !strings.HasPrefix(b.Lower.String(), places100) {
		t.Fatalf("got %v, %v", b.Lower, err)
	}
	checkBounds(t, b)
}

// The file was written by the first release, with `threshold --digits 5`.
func TestThresholdResumesFromTheFirstRelease(t *testing.T) {
	old, err := os.ReadFile("testdata/threshold-5.cert")
	if err != nil {
		t.Fatal(err)
	}
	for _, lineEnd := range some(3, []string{"\r", "\n", " \r\n"}) {
		saved := bytes.ReplaceAll(old, []byte("\n"), []byte(lineEnd))
		b, err := Threshold(t.Context(), 9, ThresholdOptions{Resume: saved})
		if err != nil || b.Upper.String() != "95.970054725" {
			t.Fatalf("with %q: %v, %v", lineEnd, b.Upper, err)
		}
		checkBounds(t, b)
	}
	for _, opts := range []ThresholdOptions{{Resume: old, Folds: "LLR"}, {Resume: old, Limit: true}} {
		if _, err := Threshold(t.Context(), 9, opts); !badinput.Is(err) {
			t.Errorf("folds %q, limit %v: got %v", opts.Folds, opts.Limit, err)
		}
	}

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	long := append(old, bytes.Repeat([]byte("\n"), shortCertificate)...)
	if _, err := Threshold(ctx, 9, ThresholdOptions{Resume: long}); !errors.Is(err, context.Canceled) {
		t.Errorf("a long check was stopped, and gave %v", err)
	}
}

// The values are those of an independent search in floating point.
func TestThresholdsOfOtherCurves(t *testing.T) {
	for _, c := range some(8, []struct {
		opts  ThresholdOptions
		lower string
	}{
		{ThresholdOptions{Folds: "R"}, "95.97"},
		{ThresholdOptions{Folds: "LLRR"}, "97.0935"},
		{ThresholdOptions{Folds: "LLLR"}, "100.8845"},
		{ThresholdOptions{Folds: "llr"}, "102.2161"},
		{ThresholdOptions{Folds: curve.AnyFolds}, "102.4394"},
		{ThresholdOptions{Limit: true}, "95.97"},
		{ThresholdOptions{Folds: "LLR", Limit: true}, "102.2161"},
		{ThresholdOptions{Folds: curve.AnyFolds, Limit: true}, "102.4394"},
	}) {
		coarse, err := Threshold(t.Context(), 1, c.opts)
		if err != nil {
			t.Fatal(err)
		}
		c.opts.Resume = coarse.Certificate
		b, err := Threshold(t.Context(), 4, c.opts)
		if err != nil || b.Unfinished || b.Lower.String() != c.lower {
			t.Fatalf("%q: %v and %v, %v", c.opts.Folds, b.Lower, b.Upper, err)
		}
		got := mustVerify(t, b.Certificate)
		if !strings.EqualFold(got.Folds, string(c.opts.Folds)) || (got.Level == verify.LimitCurve) != c.opts.Limit {
			t.Errorf("%q: the certificate proves: %v", c.opts.Folds, got)
		}
		namesWord := b.Witness.Folds != "" || b.Pieces != nil && b.Pieces.Folds != ""
		if (b.Pieces != nil) != c.opts.Limit || c.opts.Folds == curve.AnyFolds && !namesWord {
			t.Errorf("%q: witness %v, pieces %v", c.opts.Folds, b.Witness, b.Pieces)
		}
	}
}
