package descent

import (
	"math/big"
	"math/bits"

	"github.com/dragoncross/dragoncross/internal/numeric/ball"
)

// Near 0°, 60° and 90°, a great many forms are too small for float64. A table of sums
// of terms, in long fixed-point numbers, gives their signs by a few additions each.

const (
	// The digits of a vertex are looked up in groups.
	groupDigits = 5
	groups      = termDepth/groupDigits + 1
	// limbBits leaves room in an int64 for one limb of each group of two vertices, and
	// for a carry of twice their number.
	limbBits = 56
)

// A termTable holds, for one folding, the sum of the terms of each group of digits,
// times each power of ω. It makes them on demand, and is for one goroutine.
//
// An entry is a fixed-point number. Its first limb is the whole part, with the sign, and the
// others are not negative. Cut off after any limb, it is off by less than two units of that limb.
type termTable struct {
	letters uint64
	length  int // of an entry, in limbs
	stepper *ballStepper
	chords  []ball.Complex          // (1 - ω)^r, by r
	sums    map[uint64]ball.Complex // by the digits of one group, in their place
	limbs   []int64
	// Where the entries start in limbs: for the real and the imaginary part, by group, by the
	// power of ω plus 64, and by digits. It is 0 until they are made.
	starts [2][groups][128][1 << groupDigits]int32
}

func newTermTable(degrees *big.Rat, letters uint64, length int) *termTable {
	// A term is a product of at most 3·termDepth factors, and its modulus at most 2^termDepth.
	prec := uint(length*limbBits + termDepth)
	stepper := newBallStepper(degrees, prec)
	one := stepper.Power(0)
	return &termTable{
		letters: letters, length: length, stepper: stepper,
		chords: []ball.Complex{one, one.Sub(stepper.Power(1))},
		sums:   map[uint64]ball.Complex{},
		limbs:  make([]int64, 1),
	}
}

// sign returns that of the real or the imaginary part of to - from, or 0 if the entries are
// too short to tell.
func (t *termTable) sign(from, to vertex, real bool) int {
	part := 1
	if real {
		part = 0
	}
	var plus, minus [groups]int32
	used := (bits.Len64(from.digits|to.digits) + groupDigits - 1) / groupDigits
	t.lookUp(to, part, plus[:used])
	t.lookUp(from, part, minus[:used])

	var value int64
	const doubt = 2 * 2 * groups // two units for each entry of two vertices
	for n := range int32(t.length) {
		value <<= limbBits
		for g := range used {
			value += t.limbs[plus[g]+n] - t.limbs[minus[g]+n]
		}
		if value > doubt {
			return 1
		} else if value < -doubt {
			return -1
		}
	}
	return 0
}

// lookUp finds the entries that add up to a part of a vertex's position.
func (t *termTable) lookUp(at vertex, part int, starts []int32) {
	turn := at.turn
	for g := range starts {
		shift := uint(g*groupDigits) % 64
		digits := at.digits >> shift % (1 << groupDigits)
		start := &t.starts[part][g][turn+64][digits]
		if *start == 0 {
			*start = t.add(t.sum(digits<<shift).Mul(t.stepper.Power(turn)), part)
		}
		starts[g] = *start
		word := digits << shift >> 1 // each of its digits 1 turns the terms of the earlier groups
		turn -= bits.OnesCount64(word&^t.letters) - bits.OnesCount64(word&t.letters)
	}
}

// sum adds the terms of a vertex that has only these digits.
func (t *termTable) sum(digits uint64) ball.Complex {
	if sum, ok := t.sums[digits]; ok {
		return sum
	}
	sum := t.stepper.Identity().B
	for term := range terms(digits, t.letters) {
		for len(t.chords) <= term.r {
			t.chords = append(t.chords, t.chords[len(t.chords)-1].Mul(t.chords[1]))
		}
		if z := t.chords[term.r].Mul(t.stepper.Power(term.j)); term.sign > 0 {
			sum = sum.Add(z)
		} else {
			sum = sum.Sub(z)
		}
	}
	t.sums[digits] = sum
	return sum
}

// add makes an entry of a part of z, and returns where it starts.
func (t *termTable) add(z ball.Complex, part int) int32 {
	start := len(t.limbs)
	t.limbs = append(t.limbs, make([]int64, t.length)...)
	scale := new(big.Int).Lsh(big.NewInt(1), uint(t.length-1)*limbBits)
	rest := [2]ball.Real{z.Re(), z.Im()}[part].MulInt(scale).Round()
	limb, mask := new(big.Int), big.NewInt(1<<limbBits-1)
	for n := t.length - 1; n > 0; n-- {
		t.limbs[start+n] = limb.And(rest, mask).Int64()
		rest.Rsh(rest, limbBits)
	}
	t.limbs[start] = rest.Int64()
	return int32(start)
}
