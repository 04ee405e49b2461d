package poly

import (
	"math/big"
	"slices"
)

// From is [Trim] for coefficients that a program gave, of which nil counts as 0.
func From(c []*big.Int) Poly {
	if !slices.Contains(c, nil) {
		return Trim(c)
	}
	filled := slices.Clone(c)
	for k := range filled {
		if filled[k] == nil {
			filled[k] = new(big.Int)
		}
	}
	return Trim(filled)
}
