package limits

// The limits of proofs over ranges.
const (
	ProofDigits     = 300      // places of a resolution
	ThresholdDigits = 1000     // places of a threshold
	ProofBytes      = 30 << 20 // the search stops before a certificate outgrows the checker
)
