package limit

// Work past these estimates is refused unless it is forced. A unit of work is
// one node of the descent in float64, some 10 ns.
const (
	Work     = 3e10
	ListRows = 1e8
)

// The limits of proofs over ranges.
const (
	ProofDigits = 300      // places of a threshold or a resolution
	ProofBytes  = 30 << 20 // the search stops before a certificate outgrows the checker
)

// The limits of a list of angles.
const (
	AngleFileBytes = 16 << 20
	AngleFileLines = 200_000
)
