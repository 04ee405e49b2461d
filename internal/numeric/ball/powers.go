package ball

import "sync"

// Powers returns a function that encloses z^k, for every z of modulus 1 in a
// ball and any whole k. It keeps what it has computed, and is safe for concurrent
// use.
func Powers(z Complex) func(k int) Complex {
	var mu sync.Mutex
	known := []Complex{Int64(1, z.prec).Complex(), z}
	return func(k int) Complex {
		mu.Lock()
		defer mu.Unlock()
		for len(known) <= max(k, -k) {
			known = append(known, known[len(known)-1].Mul(z))
		}
		if k < 0 {
			return known[-k].Conj()
		}
		return known[k]
	}
}
