package limits

// Work past these estimates is refused unless it is forced. A unit of work is
// one node of the descent in float64, some 10 ns.
const (
	Work     = 3e10
	ListRows = 1e8
)
