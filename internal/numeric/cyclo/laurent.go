package cyclo

import "math/big"

// A Laurent is an integer polynomial in ω and 1/ω: the sum of
// Coefficients[n]·ω^(Low+n). It is immutable, and the zero value is 0.
type Laurent struct {
	Low          int
	Coefficients []*big.Int
}

// Power returns ω^k.
func Power(k int) Laurent { return Laurent{k, []*big.Int{big.NewInt(1)}} }

// blank returns 0, with room for the powers from low up to but not including end.
func blank(low, end int) Laurent {
	store := make([]big.Int, max(end-low, 0))
	z := Laurent{low, make([]*big.Int, len(store))}
	for n := range store {
		z.Coefficients[n] = &store[n]
	}
	return z
}

func (a Laurent) end() int { return a.Low + len(a.Coefficients) }

// Add returns a + b.
func (a Laurent) Add(b Laurent) Laurent { return a.combine(b, (*big.Int).Add) }

// Sub returns a - b.
func (a Laurent) Sub(b Laurent) Laurent { return a.combine(b, (*big.Int).Sub) }

func (a Laurent) combine(b Laurent, op func(z, x, y *big.Int) *big.Int) Laurent {
	z := blank(min(a.Low, b.Low), max(a.end(), b.end()))
	for n, c := range a.Coefficients {
		z.Coefficients[a.Low-z.Low+n].Set(c)
	}
	for n, c := range b.Coefficients {
		term := z.Coefficients[b.Low-z.Low+n]
		op(term, term, c)
	}
	return z
}

// Mul returns a·b.
func (a Laurent) Mul(b Laurent) Laurent {
	z := blank(a.Low+b.Low, a.end()+b.end()-1)
	var product big.Int
	for m, c := range a.Coefficients {
		for n, d := range b.Coefficients {
			term := z.Coefficients[m+n]
			term.Add(term, product.Mul(c, d))
		}
	}
	return z
}

// Conj returns the conjugate of a, which has 1/ω in place of ω.
func (a Laurent) Conj() Laurent {
	z := Laurent{1 - a.end(), make([]*big.Int, len(a.Coefficients))}
	for n, c := range a.Coefficients {
		z.Coefficients[len(a.Coefficients)-1-n] = c
	}
	return z
}
