// Package index reads the index of a vertex or an edge, as people type it.
package index

import (
	"math/big"
	"strings"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// Parse reads the index of a vertex or an edge, in decimal or binary.
func Parse(text string) (*big.Int, error) {
	text = strings.TrimSpace(text)
	digits, base := strings.ReplaceAll(strings.ToLower(text), "_", ""), 10
	if rest, ok := strings.CutPrefix(digits, "0b"); ok {
		digits, base = rest, 2
	}
	if len(digits) <= limits.Level+1 && strings.Trim(digits, "0123456789") == "" {
		if k, ok := new(big.Int).SetString(digits, base); ok {
			return k, nil
		}
	}
	return nil, badinput.Errorf("%s is not an index: give a whole number from 0 to 2^level, "+
		"such as 114167, 114_167 or 0b1011001", badinput.Quote(text))
}
