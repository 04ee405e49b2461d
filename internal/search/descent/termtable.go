package descent

import (
	"math/big"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
	"github.com/dragoncross/dragoncross/internal/numeric/poly"
)

// Near 0°, 60° and 90°, a great many forms are too small for float64. A table of sums
// of terms, in long fixed-point numbers, gives their signs by a few additions each.

const (
	// The digits of a vertex are looked up in groups.
	groupDigits = 5
	groups      = smallDepth/groupDigits + 1
	// limbBits leaves room in an int64 for one limb of each group of two vertices, and
	// for a carry of twice their number.
	limbBits = 56
)

// A block is four limbs of a fixed-point number, from the highest. The number's very first
// limb is its whole part, with the sign; the others are not negative.
type block [4]int64

// A termTable holds, for one folding, the sum of the terms of each group of digits,
// times each power of ω. It makes them on demand, and is for one goroutine.
//
// Cut off after any limb, an entry is off by less than two units of that limb.
type termTable struct {
	letters uint64
	length  int // of an entry, in blocks
	stepper *ballStepper
	chords  []ball.Complex // (1 - ω)^r, by r
	groups  [groups][1 << groupDigits]digitGroup
	blocks  []block
}

type digitGroup struct {
	turn int // by which these digits turn the piece
	sum  *ball.Complex
	// Where the entries start in blocks, for the real and the imaginary part and by the
	// power of ω plus 64. It is 0 until they are made.
	starts [2][128]int32
}

func newTermTable(degrees *big.Rat, letters uint64, length int) *termTable {
	// A term is a product of at most 3·smallDepth factors, and its modulus at most 2^smallDepth.
	prec := uint(length*len(block{})*limbBits + smallDepth)
	t := &termTable{letters: letters, length: length, blocks: make([]block, 1)}
	t.stepper = newBallStepper(standIn(degrees), prec)
	one := t.stepper.Power(0)
	t.chords = []ball.Complex{one, one.Sub(t.stepper.Power(1))}
	for g := range t.groups {
		for digits := range t.groups[g] {
			t.groups[g][digits].turn = turnOf(uint64(digits)<<(g*groupDigits)>>1, letters)
		}
	}
	return t
}

// standIn returns an angle at which all forms up to smallDepth have the same signs, and
// are not needlessly small: none changes its sign within 10^-50 degrees of 0°, 60° or 90°.
func standIn(degrees *big.Rat) *big.Rat {
	for _, special := range []*big.Rat{big.NewRat(0, 1), big.NewRat(60, 1), big.NewRat(90, 1)} {
		offset := new(big.Rat).Sub(degrees, special)
		least := new(big.Rat).SetFrac(big.NewInt(int64(offset.Sign())), poly.Pow10(50))
		if new(big.Rat).Abs(offset).Cmp(new(big.Rat).Abs(least)) < 0 {
			return least.Add(least, special)
		}
	}
	return degrees
}

// sign returns that of a form of a pair, or 0 if the entries are too short to tell.
func (t *termTable) sign(p *smallPair, f form) int {
	part := 1
	if f.real {
		part = 0
	}
	var plus, minus [groups]int32
	from, to := p.vertices(f)
	used := p.depth/groupDigits + 1
	t.lookUp(to, part, plus[:used])
	t.lookUp(from, part, minus[:used])

	var value int64
	const doubt = 2 * 2 * groups
	for n := range int32(t.length) {
		var a, b, c, d int64
		for g := range used {
			x, y := &t.blocks[plus[g]+n], &t.blocks[minus[g]+n]
			a, b, c, d = a+x[0]-y[0], b+x[1]-y[1], c+x[2]-y[2], d+x[3]-y[3]
		}
		for _, limb := range (block{a, b, c, d}) {
			if value = value<<limbBits + limb; max(value, -value) > doubt {
				return int(value>>63 | 1)
			}
		}
	}
	return 0
}

// lookUp finds the entries that add up to a part of a vertex's position.
func (t *termTable) lookUp(at vertex, part int, starts []int32) {
	for g := range starts {
		digits := at.digits % (1 << groupDigits)
		group := &t.groups[g][digits]
		start := &group.starts[part][at.turn+64]
		if *start == 0 {
			*start = t.add(t.sum(g, digits).Mul(t.stepper.Power(at.turn)), part)
		}
		starts[g] = *start
		at = vertex{at.digits >> groupDigits, at.turn - group.turn}
	}
}

// sum returns that of the terms of a vertex that has only these digits, in the group g.
func (t *termTable) sum(g int, digits uint64) ball.Complex {
	group := &t.groups[g][digits]
	if group.sum == nil {
		sum := t.stepper.Identity().B
		for term := range terms(digits<<(g*groupDigits), t.letters) {
			for len(t.chords) <= term.r {
				t.chords = append(t.chords, t.chords[len(t.chords)-1].Mul(t.chords[1]))
			}
			if z := t.chords[term.r].Mul(t.stepper.Power(term.j)); term.sign > 0 {
				sum = sum.Add(z)
			} else {
				sum = sum.Sub(z)
			}
		}
		group.sum = &sum
	}
	return *group.sum
}

// add makes an entry of a part of z, and returns where it starts.
func (t *termTable) add(z ball.Complex, part int) int32 {
	start, limbs := len(t.blocks), t.length*len(block{})
	t.blocks = append(t.blocks, make([]block, t.length)...)
	scale := new(big.Int).Lsh(big.NewInt(1), uint(limbs-1)*limbBits)
	rest := [2]ball.Real{z.Re(), z.Im()}[part].MulInt(scale).Round()
	limb, mask := new(big.Int), big.NewInt(1<<limbBits-1)
	for n := limbs - 1; n > 0; n-- {
		t.blocks[start+n/len(block{})][n%len(block{})] = limb.And(rest, mask).Int64()
		rest.Rsh(rest, limbBits)
	}
	t.blocks[start][0] = rest.Int64()
	return int32(start)
}
