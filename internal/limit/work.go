package limit

// Work past these estimates is refused unless it is forced. A unit of work is
// one node of the descent in float64, some 10 ns.
const (
	CountWork = 3e10
	ListWork  = 1e8
	ListRows  = 1e8
)

// EdgeDigits bounds the digits before the point in the position of a contact.
// Below 60° edges grow with the level.
const EdgeDigits = 50_000
