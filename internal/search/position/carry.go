package position

// points holds the arguments and results of [route.carry] for many points, in columns.
type points struct {
	along [2 * MostRows]float64
	words [2 * MostRows]uint64
	x, y  [2 * MostRows]int64
}

// carryPlain is [route.carry] for the first points, without the error. It is the twin of the
// vector kernel.
func carryPlain(p *points, count int, r *route) {
	for n := range count {
		z := complex(p.along[n], 0)
		for digit := range r.digits {
			z = r.step(z, digit, p.words[n]>>digit&1)
		}
		p.x[n], p.y[n] = r.arrive(z)
	}
}
