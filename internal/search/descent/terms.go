package descent

import (
	"iter"
	"math/big"
	"math/bits"
	"sync"

	"github.com/dragoncross/dragoncross/internal/numeric/cyclo"
)

// smallDepth is the greatest depth of a smallPair. The sizes of a form's coefficients
// add up to less than 2^(depth+4), which cyclo needs below 2^58.
const smallDepth = 53

// A smallPair is a [Pair] in machine words, with the k of its map.
type smallPair struct {
	v, w, letters uint64
	depth, k      int
}

func newSmallPair(v, w, letters uint64) smallPair {
	depth := bits.Len64(v ^ w) // the digits before that are common, and change nothing
	own := uint64(1)<<depth - 1
	v, w, letters = v&own, w&own, letters&own
	return smallPair{v, w, letters, depth, turnOf(w, letters) - turnOf(v, letters)}
}

// turnOf returns the power of ω by which the digits of a word turn its piece.
func turnOf(word, letters uint64) int {
	return bits.OnesCount64(word&^letters) - bits.OnesCount64(word&letters)
}

// lowBits returns the last 64 digits of a word.
func lowBits(word *big.Int) (low uint64) {
	limbs := word.Bits()
	for n, limb := range limbs[:min(len(limbs), 64/bits.UintSize)] {
		low |= uint64(limb) << (n * bits.UintSize)
	}
	return low
}

// A vertex is an end of an edge. Its position, in edge lengths, is ω^turn times the sum
// of its terms.
type vertex struct {
	digits uint64 // the word of the edge, and then the end, 0 or 1
	turn   int
}

// vertices returns the two whose difference is the complex value of a form.
func (p *smallPair) vertices(f form) (from, to vertex) {
	from, to = vertex{p.v<<1 | uint64(f.shift), 0}, vertex{p.w<<1 | uint64(f.tip), p.k}
	if f.turned {
		from.turn, to.turn = -p.k, 0
	}
	return from, to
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
	for r := range smallDepth + 1 {
		row := make([]int64, r+1)
		row[0] = 1
		for n := 1; n <= r; n++ {
			row[n] = -row[n-1] * int64(r-n+1) / int64(n)
		}
		rows = append(rows, row)
	}
	return rows
})

// vanishes tests z + z̄ or z - z̄ for zero, where z is the complex value of f. It works
// in room, and is the twin of [signFinder.wideVanishes].
func (p *smallPair) vanishes(root cyclo.Root, f form, room *[512]int64) bool {
	z, rows := room[:2*p.depth+1], binomials() // the coefficients of ω^(-depth) to ω^depth
	clear(z)
	add := func(sign int, at vertex) {
		for t := range terms(at.digits, p.letters) {
			row, factor := rows[t.r], int64(sign*t.sign)
			sum := z[p.depth+at.turn+t.j:][:len(row)]
			for n, c := range row {
				sum[n] += factor * c
			}
		}
	}
	from, to := p.vertices(f)
	add(-1, from)
	add(1, to)
	mirror := int64(-1)
	if f.real {
		mirror = 1
	}
	for low, high := 0, len(z)-1; low <= high; low, high = low+1, high-1 {
		z[low], z[high] = z[low]+mirror*z[high], z[high]+mirror*z[low]
	}
	return root.Vanishes64(z)
}
