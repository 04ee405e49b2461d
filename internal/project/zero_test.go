package project

import (
	"context"
	"fmt"
	"math/big"
	"reflect"
	"runtime"
	"testing"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/contact"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/proof"
	"github.com/dragoncross/dragoncross/verify"
)

var publicFunctions = []any{
	angle.New, angle.Parse, angle.ParseRange,
	contact.Between, contact.Check, contact.CheckLevel, contact.Count, contact.List, contact.NewPair,
	curve.Beta, curve.Chain, curve.Construct, curve.Cos, curve.Digits, curve.Edge, curve.EdgeLength, curve.ParseFolds,
	curve.PolarAngle, curve.Q, curve.Renumber, curve.Run, curve.Sigma, curve.Sin, curve.Vertex, curve.Walk,
	proof.Atlas, proof.Check, proof.Threshold,
	verify.Check, verify.CheckWithProgress,
}

// Each of these is a zero value, or has nil where a number belongs.
var emptyValues = []any{
	new(angle.Angle), new(angle.Range),
	new(contact.Contact), new(contact.Counts), new(contact.End), new(contact.Fraction), new(contact.Kind),
	new(contact.Pair), new(contact.Range), new(contact.Strip), new(contact.TooLargeError), new(contact.Verdict),
	new(curve.Folds), new(curve.Link), new(curve.Polynomial), new(curve.Turn), new(curve.Vector),
	new(proof.Bounds), new(proof.Map), new(proof.Result), new(proof.Span),
	new(verify.Claim), new(verify.Statement),

	(*contact.Pair)(nil), (*contact.TooLargeError)(nil),
	&curve.Polynomial{nil, big.NewInt(1)}, &curve.Vector{X: curve.Polynomial{nil}},
	&contact.Fraction{Num: curve.Polynomial{big.NewInt(1), nil}}, &verify.Statement{Claims: make([]verify.Claim, 1)},
}

// callWithZeros gives a function a context, if it takes one, and otherwise zeros.
func callWithZeros(t *testing.T, name string, function reflect.Value) {
	defer func() {
		if r := recover(); r != nil {
			t.Errorf("%s panics: %v", name, r)
		}
	}()
	var args []reflect.Value
	for parameter := range function.Type().Ins() {
		if parameter == reflect.TypeFor[context.Context]() {
			args = append(args, reflect.ValueOf(t.Context()))
		} else {
			args = append(args, reflect.Zero(parameter))
		}
	}
	function.Call(args)
}

func TestZeroValuesAndNilNeverPanic(t *testing.T) {
	for _, function := range publicFunctions {
		value := reflect.ValueOf(function)
		callWithZeros(t, runtime.FuncForPC(value.Pointer()).Name(), value)
	}
	for _, empty := range emptyValues {
		for method, bound := range reflect.ValueOf(empty).Methods() {
			callWithZeros(t, fmt.Sprintf("%T.%s", empty, method.Name), bound)
		}
	}
}

func TestAPairWithoutEdgesGivesNoVerdict(t *testing.T) {
	for _, pair := range []*contact.Pair{nil, {}} {
		if meeting, err := pair.At(t.Context(), angle.MustParse("95"), 4); err == nil {
			t.Errorf("At = %v", meeting)
		}
		if ranges, err := pair.Ranges(t.Context()); err == nil {
			t.Errorf("Ranges = %v", ranges)
		}
	}
}
