package limits

// ClearanceDigits bounds the printed places of a clearance.
const ClearanceDigits = 1_000
