package descent

// Marks is what float64 can tell about the four children of a node, one bit
// for each lane.
type Marks struct {
	Near  uint8 // the pieces may meet
	Meet  uint8 // near, and the edges may meet
	Cross uint8 // near, and the edges cross for certain
	_     uint8
}

// Sift marks the children of each node.
func (s *Layer) Sift(nodes []Node, out []Marks) { sift(s, nodes, out) }

// siftPlain marks the children of each node. It is the twin of the vector kernel.
func siftPlain(s *Layer, nodes []Node, out []Marks) {
	tol := s.sideTol
	for i := range nodes {
		r := &s.rows[int(nodes[i].K)-s.first]
		var m Marks
		for lane := range 4 {
			b := s.child(nodes[i].B, r, lane)
			x, y := real(b), imag(b)
			if x < r.lo[0][lane] || x > r.hi[0][lane] || y < r.lo[1][lane] || y > r.hi[1][lane] ||
				x+y < r.lo[2][lane] || x+y > r.hi[2][lane] || x-y < r.lo[3][lane] || x-y > r.hi[3][lane] {
				continue
			}
			m.Near |= 1 << lane
			// How far the ends of each edge straddle the line of the other.
			side, rise := r.cx[lane]*y-r.cy[lane]*x, r.cy[lane]
			straddle := min(-min(y, y+rise), max(y, y+rise), -min(side, side+rise), max(side, side+rise))
			if straddle >= -tol {
				m.Meet |= 1 << lane
			}
			if straddle > tol {
				m.Cross |= 1 << lane
			}
		}
		out[i] = m
	}
}
