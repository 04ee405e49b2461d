package discs

import (
	"github.com/dragoncross/dragoncross/angle"
	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/question/certificate"
	"github.com/dragoncross/dragoncross/internal/question/forecast"
	"github.com/dragoncross/dragoncross/internal/question/tree"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A piece is the image of the curve under z ↦ from + along·z.
type piece struct{ from, along complex128 }

func (p piece) at(z complex128) complex128 { return p.from + p.along*z }

// A strip is one folding at one angle, seen from the first fold of one level.
type strip struct {
	certificate.Scope
	level int
	cell  *forecast.Cell
	discs *certificate.Discs
}

func newStrip(a angle.Angle, word fold.Word, level int) (*strip, error) {
	s := &strip{Scope: certificate.NewScope(word, certificate.AllLevels), level: level}
	s.cell = forecast.NewCell(a.Degrees(), a.Degrees(), nil)
	if s.discs = tree.FitDiscs(s.Scope, s.cell, 1); s.discs == nil {
		return nil, badinput.Errorf("from 60° down the curve keeps growing, so no disc holds it: give a wider angle")
	}
	return s, nil
}

// phase returns that of the pieces of a depth.
func (s *strip) phase(depth int) int { return (s.Period + (s.level-depth)%s.Period) % s.Period }

// letter returns the letter that the digit of a depth uses.
func (s *strip) letter(depth int) fold.Letter { return s.Word.Letter(s.phase(depth)) }

// half returns the half of a piece that a digit names.
func (s *strip) half(p piece, digit int, letter fold.Letter) piece {
	factor := s.cell.Factor(fold.Step{X: digit, Letter: letter})
	return piece{p.at(complex(float64(digit), 0)), p.along / factor.Centre}
}
