package descent

import (
	"iter"
	"math/big"
	"math/bits"
	"sync"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/cyclo"
	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// termDepth is the greatest depth for [termSigns]. The sizes of a form's coefficients
// add up to less than 2^(depth+4), which cyclo needs below 2^58.
const termDepth = 53

// termSigns gives the exact signs of forms in machine words, for the edges of one folding.
// It writes each vertex as a sum of terms, one for each digit 1. It is for one goroutine.
type termSigns struct {
	frame   *Frame
	deepest int
	letters uint64     // bit a is the letter f_a
	table   *termTable // nil until a form has needed one
	work    float64    // in units of one float node
	buffer  [512]int64

	// The present edges, and the k of their map.
	v, w     uint64
	depth, k int
}

func (t *Tree) termSigns() *termSigns {
	s := &termSigns{frame: t.Frame, deepest: min(t.Level, termDepth)}
	for a := range s.deepest {
		s.letters |= uint64(t.Folds.Letters(a)[0]) << a
	}
	return s
}

// setEdges turns to the edges of a node. It reports false if they are too deep, or
// of no single folding.
func (s *termSigns) setEdges(n *Node, depth int) bool {
	if depth > 64 || s.frame.Folds == fold.Any {
		return false
	}
	v, w := n.V, n.W
	if a := n.Anchor; a != nil {
		v, w = a.V.Uint64()<<(depth-a.Depth)|v, a.W.Uint64()<<(depth-a.Depth)|w
	}
	s.depth = bits.Len64(v ^ w) // the digits before that are common, and change nothing
	own := uint64(1)<<s.depth - 1
	s.v, s.w, s.k = v&own, w&own, int(n.K)
	return s.depth <= s.deepest
}

// sign tries the table, then the exact zero test, and then ever longer tables, which must
// in the end tell.
func (s *termSigns) sign(f form) (sign int) {
	from, to := vertex{s.v<<1 | uint64(f.shift), 0}, vertex{s.w<<1 | uint64(f.tip), s.k}
	if f.turned {
		from.turn, to.turn = -s.k, 0
	}
	length := 0
	if s.table != nil {
		s.work += 10
		sign, length = s.table.sign(from, to, f.real), s.table.length
	}
	if sign != 0 || s.vanishes(from, to, f.real) {
		return sign
	}
	for sign == 0 {
		length = max(2*length, 4)
		s.table = newTermTable(standIn(s.frame.degrees, s.deepest), s.letters, length)
		sign = s.table.sign(from, to, f.real)
	}
	return sign
}

// standIn returns an angle at which all forms up to a depth have the same signs, and are not
// needlessly small. No form changes its sign very near a whole degree: see docs/method.md.
func standIn(degrees *big.Rat, depth int) *big.Rat {
	whole := new(big.Rat).SetInt(ball.Rat(degrees, 8).Round())
	offset := new(big.Rat).Sub(degrees, whole)
	places := (3*depth + 4) * max(cyclo.New(whole).Degree()/2, 1)
	least := new(big.Rat).SetFrac(big.NewInt(int64(offset.Sign())), new(big.Int).Lsh(big.NewInt(1), uint(places)))
	if offset.Abs(offset).Cmp(new(big.Rat).Abs(least)) < 0 {
		return least.Add(least, whole)
	}
	return degrees
}

// A vertex is an end of an edge. Its position, in edge lengths, is ω^turn times the sum
// of its terms.
type vertex struct {
	digits uint64 // the word of the edge, and then the end, 0 or 1
	turn   int
}

// A term is sign·ω^j·(1 - ω)^r.
type term struct{ sign, j, r int }

// terms yields a term for each digit 1 of a vertex, from the last. A step adds its digit
// and multiplies by σ·ω^(-e)·(1 - ω), where e is x for the letter L and 1 - x for R.
func terms(digits, letters uint64) iter.Seq[term] {
	return func(yield func(term) bool) {
		turns := digits>>1 ^ letters
		for rest := digits; rest != 0; rest &= rest - 1 {
			r := bits.TrailingZeros64(rest)
			steps := uint64(1)<<r - 1
			if !yield(term{1 - bits.OnesCount64(letters&steps)%2*2, -bits.OnesCount64(turns & steps), r}) {
				return
			}
		}
	}
}

// binomials returns the coefficients of (1 - ω)^r, by r.
var binomials = sync.OnceValue(func() (rows [][]int64) {
	for r := range termDepth + 1 {
		row := make([]int64, r+1)
		row[0] = 1
		for n := 1; n <= r; n++ {
			row[n] = -row[n-1] * int64(r-n+1) / int64(n)
		}
		rows = append(rows, row)
	}
	return rows
})

// vanishes tests the real or the imaginary part of to - from for zero.
func (s *termSigns) vanishes(from, to vertex, real bool) bool {
	s.work += 2 * float64(s.depth)
	z, rows := s.buffer[:2*s.depth+1], binomials() // the coefficients of ω^(-depth) to ω^depth
	clear(z)
	add := func(sign int, at vertex) {
		for t := range terms(at.digits, s.letters) {
			row, factor := rows[t.r], int64(sign*t.sign)
			sum := z[s.depth+at.turn+t.j:][:len(row)]
			for n, c := range row {
				sum[n] += factor * c
			}
		}
	}
	add(-1, from)
	add(1, to)
	mirror := int64(-1)
	if real {
		mirror = 1
	}
	for low, high := 0, len(z)-1; low <= high; low, high = low+1, high-1 {
		z[low], z[high] = z[low]+mirror*z[high], z[high]+mirror*z[low]
	}
	return s.frame.Root.Vanishes64(z)
}
