package position

import (
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// A ball of a position is rounded once its radius is below 2^-ballBits units.
const ballBits = 8

// firstPrecision returns the precision at which balls are first tried.
func (l *Locator) firstPrecision() uint {
	prec := l.frame.Precision(l.level)
	for float64(prec) < 3.33*float64(l.places)+32 {
		prec *= 2
	}
	return prec
}

// inBalls sets the ends of a row from balls of growing precision.
func (l *Locator) inBalls(row Row) error {
	for prec := l.firstPrecision(); ; prec *= 2 {
		h, err := l.frame.WideMap(l.ctx, l.wordsOf(row.Contact), prec)
		if err != nil {
			return err
		}
		along, ok := l.sharedBalls(h, row.I.Bit(0))
		if !ok {
			continue
		}
		if ok, err := l.roundBalls(row, along); ok || err != nil {
			return err
		}
	}
}

// sharedBalls finds a [Share] in balls. It reports false if they are too wide.
func (l *Locator) sharedBalls(h fold.Map[ball.Complex], odd uint) (along [2]ball.Real, ok bool) {
	prec := h.B.Prec()
	power := l.frame.Stepper(prec).Power
	if !l.frame.Root.IsReal(h.K) {
		along[0], ok = h.B.Mul(power(-h.K)).Im().Neg().Quo(power(h.K).Im())
		return along, ok
	}
	start, end := h.B.Re(), h.B.Add(power(h.K)).Re()
	along[odd] = start.Min(end).Max(ball.Int64(0, prec))
	along[1-odd] = start.Max(end).Min(ball.Int64(1, prec))
	return along, true
}

// roundBalls sets the ends of a row, and reports whether their balls were narrow enough.
func (l *Locator) roundBalls(row Row, along [2]ball.Real) (bool, error) {
	for n, end := range row.Ends {
		spot, ok, err := l.OnEdge(row.I, along[n])
		if !ok {
			return false, err
		}
		end.X.Set(spot.X)
		end.Y.Set(spot.Y)
	}
	return true, nil
}

// OnEdge returns the image of s under the map that makes an edge from [0, 1]. It reports false
// if that needs a higher precision than s has.
func (l *Locator) OnEdge(edge *big.Int, s ball.Real) (spot Spot, ok bool, err error) {
	prec, word := s.Prec(), fold.Gray(l.words.V, edge)
	z, one, lambda := s.Complex(), ball.Int64(1, prec).Complex(), l.frame.WideLambda(prec)
	lambdas := [...]ball.Complex{fold.L: lambda, fold.R: lambda.Conj()}
	for digit := range word.BitLen() {
		if err := l.ctx.Err(); err != nil {
			return spot, false, err
		}
		if letter := l.frame.Folds.Letter(digit); word.Bit(digit) == 0 {
			z = z.Mul(lambdas[letter])
		} else {
			z = one.Sub(z.Mul(lambdas[1-letter]))
		}
	}
	z = z.Mul(l.leadingAt(word.BitLen(), prec))
	x, y := l.inUnits(z.Re()), l.inUnits(z.Im())
	return Spot{x.Round(), y.Round()}, x.Within(ballBits), nil
}

// inUnits returns x·10^places.
func (l *Locator) inUnits(x ball.Real) ball.Real {
	if l.places < 0 {
		return x.QuoInt(l.power)
	}
	return x.MulInt(l.power)
}

func (l *Locator) pointInUnits(z ball.Complex) ball.Complex {
	return ball.Rect(l.inUnits(z.Re()), l.inUnits(z.Im()))
}

// leadingFactor encloses the factor that comes from the zeros in front of a word's last
// digits: lambda for each zero that uses the letter L, and its conjugate for each R.
func (l *Locator) leadingFactor(digits int, lambda ball.Complex) ball.Complex {
	rights := 0
	for a := digits; a < l.level; a++ {
		rights += int(l.words.Letters.Bit(a))
	}
	product := lambda.Pow(l.level - digits - rights)
	if rights > 0 {
		product = product.Mul(lambda.Conj().Pow(rights))
	}
	return product
}

// leadingAt returns the leading factor for λ at a precision, and remembers it.
func (l *Locator) leadingAt(digits int, prec uint) ball.Complex {
	key := [2]int{digits, int(prec)}
	if _, ok := l.leading[key]; !ok {
		l.leading[key] = l.leadingFactor(digits, l.frame.WideLambda(prec))
	}
	return l.leading[key]
}
