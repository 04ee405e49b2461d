package descent

import (
	"math/cmplx"

	"github.com/dragoncross/dragoncross/internal/search/fold"
)

// Error bounds, with ε = 2^-52. docs/method.md derives them.
const (
	// For |b| ≤ B, roundoff·(B + 2) bounds the error of evaluating a form of a child, and
	// |1-ω|/2 times that the error that the step adds.
	roundoff = 0x1p-48
	// up makes good the rounding of the few operations that compute a bound.
	up = 1 + 0x1p-40
)

// A Layer holds all that is needed to go from one depth to the next by one letter.
// Its lanes are the four children, (x, y) in lane 2x + y.
type Layer struct {
	// The kernel reads these three by their offsets.
	mx, my  [4]float64 // the factor of the step
	sideTol float64    // an imaginary part that the kernel computes beyond ±sideTol has that sign

	Tol    float64 // bounds the error of any form of a child
	Depth  int
	Letter fold.Letter
	turns  [4]int32 // what the step adds to k
	*rowTable
}

// A rowTable serves the layers that agree in letter, hull and margin.
type rowTable struct {
	hull   *hull
	margin float64 // of its octagons: a layer's Tol but at least leastMargin, plus the tree's reach
	first  int     // the k of rows[0]
	rows   []row   // by the parent's k
}

// leastMargin lets layers share their rows: it exceeds most tolerances, and yet keeps few
// more nodes alive.
const leastMargin = 0x1p-20

// A row holds what depends on the parent's k.
type row struct {
	tx, ty [4]float64    // b' = m·b + t
	cx, cy [4]float64    // ω^k'
	lo, hi [4][4]float64 // the child's octagon, by slab and lane
}

// A bound holds for every node of one depth that has not been pruned.
type bound struct {
	size float64 // of the computed b
	err  float64 // of b
	tol  float64 // of a form
}

// next returns the bound one level down.
func (t *Tree) next(depth int, b bound) bound {
	if t.anchors(depth) {
		b.size += b.err + 1
		b.err = roundoff * (b.size + 2)
	}
	local := roundoff * (b.size + 2)
	err := t.Growth * (b.err + local/2) * up
	tol := 2 * max(err, local)
	size := (t.Growth*(b.size+2) + local) * up
	// The octagon keeps |x| and |y| below this.
	side := 3*t.hulls.radius + 2.5*tol + 2*leastMargin
	if t.reach != nil {
		side += 2
	}
	return bound{min(size, 1.5*side), err, tol}
}

func (w *Walker) layer(depth int, letter fold.Letter) *Layer {
	slot := &w.layers[depth%len(w.layers)][letter]
	if *slot == nil {
		*slot = new(Layer)
	} else if (*slot).Depth == depth {
		return *slot
	}
	for len(w.bounds) <= depth+1 {
		last := len(w.bounds) - 1
		w.bounds = append(w.bounds, w.Tree.next(last, w.bounds[last]))
	}
	s, child := *slot, w.bounds[depth+1]
	*s = Layer{Depth: depth, Letter: letter, sideTol: 2 * child.err, Tol: child.tol}
	hull, table := w.Tree.hulls.of(w.Tree.Level-depth-1), &w.tables[letter]
	margin := max(s.Tol, leastMargin)
	if reach := w.Tree.reach; reach != nil {
		margin += *reach
	}
	if *table == nil || (*table).hull != hull || (*table).margin != margin {
		*table = &rowTable{hull: hull, margin: margin}
	}
	s.rowTable = *table
	for lane := range fold.Lanes {
		step := letter.Step(lane)
		m := w.Tree.Factor(step)
		s.mx[lane], s.my[lane], s.turns[lane] = real(m), imag(m), int32(step.Turn())
	}
	return s
}

// FullLayer returns the layer of a depth, ready to sift any node of that depth. It
// stays valid while the walker is at depths less than 64 away.
func (w *Walker) FullLayer(depth int) *Layer {
	s := w.layer(depth, w.Tree.lettersAt(depth)[0])
	w.cover(s, []Node{{K: int32(-depth)}, {K: int32(depth)}})
	return s
}

// Mirrored returns z for the letter L, and its conjugate for R.
func Mirrored(z complex128, letter fold.Letter) complex128 {
	if letter == fold.R {
		return cmplx.Conj(z)
	}
	return z
}

// Factor is [fold.Stepper.Factor] in float64.
func (f *Frame) Factor(step fold.Step) complex128 {
	chord := Mirrored(f.chord, step.Letter)
	if step.X == 0 {
		return chord
	}
	return -cmplx.Conj(chord)
}

// cover makes the rows that a batch needs.
func (w *Walker) cover(s *Layer, nodes []Node) {
	first, last := int32(-s.Depth), int32(s.Depth)
	if len(nodes) < 16*s.Depth { // for more nodes it is quicker to make all rows than to look
		first, last = last, first
		for i := range nodes {
			first, last = min(first, nodes[i].K), max(last, nodes[i].K)
		}
	}
	if len(s.rows) == 0 {
		s.first = int(first)
	}
	if int(first) < s.first {
		s.first, s.rows = int(first), append(w.appendRows(nil, s, int(first), s.first), s.rows...)
	}
	s.rows = w.appendRows(s.rows, s, s.first+len(s.rows), int(last)+1)
}

// appendRows appends the rows from k up to, but not including, end.
func (w *Walker) appendRows(rows []row, s *Layer, k, end int) []row {
	if k >= end {
		return rows
	}
	reach := func(k int) octagon { return s.hull.reach(w.turns.At(k), s.margin) }
	near := [3]octagon{1: reach(k - 1), 2: reach(k)} // for k-1, k and k+1
	for ; k < end; k++ {
		near = [3]octagon{near[1], near[2], reach(k + 1)}
		var r row
		for lane := range fold.Lanes {
			step := s.Letter.Step(lane)
			t := w.Tree.Factor(step) * (complex(float64(step.Y), 0)*w.turns.At(k) - complex(float64(step.X), 0))
			c, reach := w.turns.At(k+step.Turn()), &near[1+step.Turn()]
			r.tx[lane], r.ty[lane], r.cx[lane], r.cy[lane] = real(t), imag(t), real(c), imag(c)
			for d := range r.lo {
				r.lo[d][lane], r.hi[d][lane] = reach.lo[d], reach.hi[d]
			}
		}
		rows = append(rows, r)
	}
	return rows
}

// floatValue evaluates a form of the map z ↦ turn·z + b.
func floatValue(b, turn complex128, f form) float64 {
	z := b + complex(float64(f.tip), 0)*turn - complex(float64(f.shift), 0)
	if f.turned {
		z *= complex(real(turn), -imag(turn))
	}
	if f.real {
		return real(z)
	}
	return imag(z)
}

// Turns is a table of ω^k, each part rounded from a narrow ball. It is for one goroutine.
type Turns struct {
	wide  *ballStepper
	table []complex128
}

// Turns returns an empty table.
func (f *Frame) Turns() Turns { return Turns{wide: f.Stepper(FloatPrec)} }

// At returns ω^k.
func (t *Turns) At(k int) complex128 {
	n := max(k, -k)
	for len(t.table) <= n {
		t.table = append(t.table, t.wide.Power(len(t.table)).Float())
	}
	if k < 0 {
		return complex(real(t.table[n]), -imag(t.table[n]))
	}
	return t.table[n]
}
