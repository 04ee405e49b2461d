// Package table computes and prints α, β, q, s and t for two edges of the dragon, over a
// range of angles: Table 1 of Albers, Guo and Guo, for any pair.
package table

import (
	"context"
	"math/big"

	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/curve"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
	"github.com/dragoncross/dragoncross/internal/output/report"
)

// PaperPlaces asks [New] for the places of Table 1: six for q, and four
// for s and t.
const PaperPlaces = -1

// A Table is a pair and the angles of its rows. The rows are computed as they are read.
type Table struct {
	report.Edges
	Len int // rows

	// Row k has the angle (first + k·step)/unit degrees.
	first, step, unit *big.Int
	anglePlaces       int // -1 if no decimal is exact
	qPlaces, places   int
	q, s, t           poly.Surd
	runs              *big.Int // run(I) - run(J)
}

// A Row holds α and β exactly, and q, s and t correctly rounded. S and T are
// empty where the edges are parallel.
type Row struct {
	Alpha, Beta, Q, S, T string
}

// New returns the table that starts at r.From and goes on in steps for as
// long as it stays in r.
func New(e report.Edges, r angle.Range, step *big.Rat, places int) (*Table, error) {
	if step.Sign() <= 0 {
		return nil, badinput.Errorf("the step is not above 0: give degrees such as 0.001")
	}
	from, to := r.From.Degrees(), r.To.Degrees()
	steps := to.Quo(to.Sub(to, from), step)
	rows := new(big.Int).Div(steps.Num(), steps.Denom())
	if rows.Add(rows, big.NewInt(1)).Cmp(big.NewInt(limits.Rows)) > 0 {
		return nil, badinput.Errorf("the table would have %s rows, and the most is %d: give a larger step or a "+
			"narrower range", badinput.Clip(rows.String()), limits.Rows)
	}
	s, t, _ := e.Solution()
	table := &Table{
		Edges: e, Len: int(rows.Int64()), qPlaces: places, places: places,
		q:    poly.Surd{Num: poly.New(1), Den: poly.New(1), Radicand: poly.New(0, 1)},
		s:    poly.Surd{Num: poly.Poly(s.Num), Den: poly.Poly(s.Den)},
		t:    poly.Surd{Num: poly.Poly(t.Num), Den: poly.Poly(t.Den)},
		runs: big.NewInt(int64(curve.Run(e.I) - curve.Run(e.J))),
	}
	if places == PaperPlaces {
		table.qPlaces, table.places = 6, 4
	}
	table.setAngles(from, step)
	return table, table.checkWork(from)
}

// setAngles puts all angles over one denominator, a power of ten if it can be.
func (t *Table) setAngles(from, step *big.Rat) {
	fromPlaces, fromExact := from.FloatPrec()
	stepPlaces, stepExact := step.FloatPrec()
	t.anglePlaces, t.unit = -1, new(big.Int).Mul(from.Denom(), step.Denom())
	if fromExact && stepExact {
		t.anglePlaces = max(3, fromPlaces, stepPlaces)
		t.unit = poly.Pow10(t.anglePlaces)
	}
	unit := new(big.Rat).SetInt(t.unit)
	t.first, t.step = new(big.Rat).Mul(from, unit).Num(), new(big.Rat).Mul(step, unit).Num()
}

// checkWork bounds the time and the output. A row costs about the square of the
// digits that it works with, and the sharpest angle needs the most.
func (t *Table) checkWork(sharpest *big.Rat) error {
	if err := limits.CheckDigits(t.places); err != nil {
		return err
	}
	if err := limits.CheckMagnitude(t.Level, sharpest); err != nil {
		return err
	}
	size := float64(t.Level)*(1+limits.Growth(sharpest)) + float64(t.places+len(t.unit.String()))
	if most := int(limits.TableWork / (size * size)); t.Len > most {
		return badinput.Errorf("the table would have %d rows, and at this level and these digits the most is "+
			"%d: give a larger step or fewer digits", t.Len, most)
	}
	return nil
}

// Angle returns the angle of row k, counted from 0.
func (t *Table) Angle(k int) angle.Angle {
	a, _ := angle.New(new(big.Rat).SetFrac(t.numerator(k), t.unit)) // it lies between two angles
	return a
}

func (t *Table) numerator(k int) *big.Int {
	n := big.NewInt(int64(k))
	return n.Add(n.Mul(n, t.step), t.first)
}

// Row computes row k.
func (t *Table) Row(ctx context.Context, k int) (row Row, err error) {
	alpha := t.numerator(k)
	straight := new(big.Int).Mul(t.unit, big.NewInt(180))
	twiceBeta := new(big.Int).Sub(straight, alpha)
	degrees := new(big.Rat).SetFrac(alpha, t.unit)
	if t.anglePlaces >= 0 {
		row.Alpha = poly.Decimal(alpha, t.anglePlaces)
		row.Beta = poly.Decimal(new(big.Int).Mul(twiceBeta, big.NewInt(5)), t.anglePlaces+1)
	} else {
		row.Alpha = degrees.RatString()
		row.Beta = new(big.Rat).SetFrac(twiceBeta, new(big.Int).Lsh(t.unit, 1)).RatString()
	}
	u := poly.At(degrees)
	if row.Q, err = u.Round(ctx, t.q, t.qPlaces); err != nil {
		return Row{}, err
	}
	// By Lemma 2 the edges differ in direction by runs·2β.
	if between := twiceBeta.Mul(twiceBeta, t.runs); between.Rem(between, straight).Sign() == 0 {
		return row, nil
	}
	if row.S, err = u.Round(ctx, t.s, t.places); err != nil {
		return Row{}, err
	}
	if row.T, err = u.Round(ctx, t.t, t.places); err != nil {
		return Row{}, err
	}
	return row, nil
}
