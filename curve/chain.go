package curve

import (
	"math/big"
	"slices"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
)

// An Algorithm is a way to write an index as a sum of powers of two, and so a
// vertex as a sum of edges.
type Algorithm uint8

const (
	// Signed is Algorithm 1′. Each run of three or more binary ones becomes
	// 1 0 … 0 -1, in one pass: runs that this creates stay.
	Signed Algorithm = iota
	// Binary is Algorithm 1, with the plain binary digits.
	Binary
)

// Digits returns the level+1 digits of vertex k, the highest first (step 1 of
// either algorithm). Digit n stands for 2^(level-n), which is one edge of level
// n. Digit 0 is set only for the last vertex, or by the carry of a leading run.
func Digits(level int, k *big.Int, algorithm Algorithm) ([]int, error) {
	if err := limits.CheckVertex(level, k); err != nil {
		return nil, err
	}
	if algorithm != Signed && algorithm != Binary {
		return nil, badinput.Errorf("there is no algorithm %d: give Signed or Binary", algorithm)
	}
	digits := make([]int, level+1)
	ones := 0 // length of the run just below the current digit
	for i := range digits {
		if k.Bit(i) == 1 {
			digits[i] = 1
			ones++
			continue
		}
		if algorithm == Signed && ones >= 3 {
			clear(digits[i-ones : i])
			digits[i-ones], digits[i] = -1, 1
		}
		ones = 0
	}
	slices.Reverse(digits)
	return digits, nil
}

// A Link is one edge of some level, walked forwards (To = From+1) or backwards
// (To = From-1).
type Link struct {
	Level    int
	From, To *big.Int
}

// Chain returns the vector chain from the origin to vertex k: one link for each
// digit that is not zero (steps 2 to 4 of either algorithm).
func Chain(level int, k *big.Int, algorithm Algorithm) ([]Link, error) {
	digits, err := Digits(level, k, algorithm)
	if err != nil {
		return nil, err
	}
	var chain []Link
	last := Link{To: new(big.Int)}
	for n, digit := range digits {
		if digit != 0 {
			from := new(big.Int).Lsh(last.To, uint(n-last.Level))
			last = Link{n, from, new(big.Int).Add(from, big.NewInt(int64(digit)))}
			chain = append(chain, last)
		}
	}
	return chain, nil
}

// Vector returns the vector from l.From to l.To.
func (l Link) Vector() (Vector, error) {
	if l.From == nil || l.To == nil || new(big.Int).Sub(l.To, l.From).BitLen() != 1 {
		return Vector{}, badinput.Errorf("a link joins two consecutive vertices: give To = From+1 or To = From-1")
	}
	if l.From.Cmp(l.To) < 0 {
		return Edge(l.Level, l.From)
	}
	edge, err := Edge(l.Level, l.To)
	return Vector{}.Sub(edge), err
}
