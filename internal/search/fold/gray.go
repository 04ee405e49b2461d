package fold

import "math/big"

// Gray sets code to the Gray code of the index i, and returns it. They must be
// different variables. The highest bit of the code is the edge's first digit.
func Gray(code, i *big.Int) *big.Int {
	if i.IsUint64() {
		return code.SetUint64(Gray64(i.Uint64()))
	}
	return code.Xor(code.Rsh(i, 1), i)
}

// Gray64 is [Gray] in a machine word.
func Gray64(i uint64) uint64 { return i ^ i>>1 }

// Ungray turns a Gray code into its index, in place, and returns it.
func Ungray(code *big.Int) *big.Int {
	if code.IsUint64() {
		return code.SetUint64(Ungray64(code.Uint64()))
	}
	var shifted big.Int
	for by := 1; by < code.BitLen(); by *= 2 {
		code.Xor(code, shifted.Rsh(code, uint(by)))
	}
	return code
}

// Ungray64 is [Ungray] in a machine word.
func Ungray64(code uint64) uint64 {
	code ^= code >> 1
	code ^= code >> 2
	code ^= code >> 4
	code ^= code >> 8
	code ^= code >> 16
	return code ^ code>>32
}
