package poly

import (
	"context"
	"math/big"
	"strings"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/cyclo"
)

// A Surd is Num/Den·√Radicand, the form of every number in the paper. An empty
// Radicand stands for no root.
type Surd struct {
	Num, Den, Radicand Poly
}

// Round returns the decimal nearest to v(u) that has so many places. A tie goes
// away from zero. Den must not vanish at u, nor Radicand be negative.
func (u *U) Round(ctx context.Context, v Surd, places int) (string, error) {
	if n, ok := v.quickRound(u.quick, places); ok {
		return Decimal(big.NewInt(n), places), ctx.Err()
	}
	return u.exactRound(ctx, v, places)
}

// exactRound narrows an enclosure until no tie is in it, or the tie is the value.
func (u *U) exactRound(ctx context.Context, v Surd, places int) (string, error) {
	halves := Pow10(places)
	halves.Lsh(halves, 1)
	tested := false
	for prec := 64 + uint(halves.BitLen()) + max(u.slack(v.Num), u.slack(v.Den)); ; prec *= 2 {
		value, ok := v.eval(ctx, u.enclose(prec))
		if err := ctx.Err(); err != nil {
			return "", err
		}
		if !ok {
			continue
		}
		// In half units of the last place, the ties are the odd integers.
		if value = value.MulInt(halves); !value.Within(2) {
			continue
		}
		tie := value.Round()
		side := value.Sub(ball.Int(tie, prec)).Sign()
		if tie.Bit(0) == 0 {
			return Decimal(tie.Rsh(tie, 1), places), nil
		}
		if side == 0 && !tested {
			if tested = true; u.equals(v, tie, halves) {
				side = tie.Sign()
			}
		}
		if side != 0 {
			tie.Add(tie, big.NewInt(int64(side)))
			return Decimal(tie.Rsh(tie, 1), places), nil
		}
	}
}

// eval encloses v(x), or returns false if the denominator may be zero.
func (v Surd) eval(ctx context.Context, x ball.Real) (ball.Real, bool) {
	num := v.Num.eval(ctx, x)
	if len(v.Radicand) > 0 {
		num = num.Mul(v.Radicand.eval(ctx, x).Sqrt())
	}
	return num.Quo(v.Den.eval(ctx, x))
}

// equals reports whether v(u) = a/b exactly, given that both have one sign.
func (u *U) equals(v Surd, a, b *big.Int) bool {
	left, right := u.thin(v.Num).Scale(b), u.thin(v.Den).Scale(a)
	if len(v.Radicand) == 0 {
		return u.vanishes(left.Sub(right))
	}
	if cyclo.New(u.degrees).Order() == 0 && v.Radicand.Degree()%2 == 1 {
		// Only the zero polynomial vanishes here, and the two sides below differ
		// in the parity of their degrees. That saves two long products.
		return false
	}
	return u.vanishes(left.Mul(left).Mul(v.Radicand).Sub(right.Mul(right)))
}

// Pow10 returns 10^n.
func Pow10(n int) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil)
}

// Decimal writes n/10^places with all its places.
func Decimal(n *big.Int, places int) string {
	digits, negative := strings.CutPrefix(n.String(), "-")
	if places > 0 {
		digits = strings.Repeat("0", max(places+1-len(digits), 0)) + digits
		digits = digits[:len(digits)-places] + "." + digits[len(digits)-places:]
	}
	if negative {
		return "-" + digits
	}
	return digits
}
