package limits

// The limits of a list of angles.
const (
	AngleFileBytes = 16 << 20
	AngleFileLines = 200_000 // and as many angles
)
