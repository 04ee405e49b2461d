package descent

import (
	"math"
	"math/cmplx"
	"sync"
)

// Where ω has a low degree, a form that is not zero cannot be very small. There
// float64 alone proves the many touches. docs/lists.md has the proof.

const (
	gapOrders = 64 // beyond this order of ω, gaps are too narrow to serve
	gapDepths = 64
)

// gaps holds, by depth, a number that the modulus of a form is not below unless it
// is zero. It is for one goroutine.
type gaps struct {
	*opening
	byDepth []float64 // made on demand
}

func (g *gaps) at(depth int) float64 {
	if order := g.root.Order(); order < 3 || order > gapOrders || depth > gapDepths {
		return 0
	}
	if g.byDepth == nil {
		g.byDepth = g.findGaps()
	}
	return g.byDepth[depth]
}

// findGaps uses that twice a form, times i if it is an imaginary part, is an algebraic
// integer. Unless it is zero, the moduli of its conjugates have a product of at least 1.
// They are the same form at the other primitive roots ω^a, and a and -a give equal moduli.
func (o *opening) findGaps() []float64 {
	gaps := make([]float64, gapDepths+1)
	for depth := range gaps {
		gaps[depth] = 0.5
	}
	turns, order := o.turns(), o.root.Order()
	for a := 2; 2*a < order; a++ {
		if !coprime(a, order) {
			continue
		}
		growth := cmplx.Abs(1-turns.at(a)) + 0x1p-48
		size := 0.0 // of b at this root
		for depth := range gaps {
			gaps[depth] /= 2 * (size + 2) * up
			size = growth * (size + 2) * up
		}
	}
	return gaps
}

func coprime(a, b int) bool {
	for b != 0 {
		a, b = b, a%b
	}
	return a == 1
}

// untold is the kind of a pair whose signs float64 does not tell.
const untold = Overlap + 1

// A floatSign is what float64 tells of a form.
type floatSign uint8

const (
	unknownSign floatSign = iota
	positiveSign
	negativeSign
	zeroSign // it has the bits of both
)

func bit(b bool) floatSign {
	if b {
		return 1
	}
	return 0
}

// signOf takes a value within tol of a form, which is zero if the value is below zero in modulus.
func signOf(value, tol, zero float64) floatSign {
	return bit(value > tol)*positiveSign | bit(value < -tol)*negativeSign | bit(math.Abs(value) < zero)*zeroSign
}

// floatKind is [classify] by table, for the map z ↦ turn·z + b. It may return untold.
func floatKind(b, turn complex128, tol, zero float64) Kind {
	x, y := real(b), imag(b)
	tables := kindTables()
	signs := signOf(y, tol, zero) | signOf(y+imag(turn), tol, zero)<<2
	if signs == zeroSign|zeroSign<<2 {
		tip := x + real(turn)
		return tables.collinear[signOf(x, tol, zero)|signOf(tip, tol, zero)<<2|
			signOf(x-1, tol, zero)<<4|signOf(tip-1, tol, zero)<<6]
	}
	side := y*real(turn) - x*imag(turn)
	return tables.across[signs|signOf(side, tol, zero)<<4|signOf(side+imag(turn), tol, zero)<<6]
}

// A kindTable has the kind for the signs of four forms, two bits each.
type kindTable [256]Kind

var kindTables = sync.OnceValue(func() (tables *struct{ across, collinear kindTable }) {
	tables = new(struct{ across, collinear kindTable })
	tables.across.fill(classify, [4]form{{}, {tip: 1}, {turned: true}, {turned: true, shift: 1}})
	tables.collinear.fill(classifyCollinear,
		[4]form{{real: true}, {real: true, tip: 1}, {real: true, shift: 1}, {real: true, tip: 1, shift: 1}})
	return tables
})

// fill asks a classifier about every combination of signs.
func (t *kindTable) fill(classifier func(sign func(form) int) Kind, forms [4]form) {
	for signs := range t {
		told := true
		t[signs] = classifier(func(f form) int {
			sign := unknownSign
			for n := range forms {
				if forms[n] == f {
					sign = floatSign(signs >> (2 * n) & 3)
				}
			}
			told = told && sign != unknownSign
			return [...]int{positiveSign: 1, negativeSign: -1, zeroSign: 0}[sign]
		})
		if !told {
			t[signs] = untold
		}
	}
}
