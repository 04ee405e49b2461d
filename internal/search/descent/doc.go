// Package descent finds the contacts of a folded strip at one angle by
// descending through pairs of its self-similar pieces. docs/method.md has the
// proofs.
//
// A pair of pieces is held as its map z ↦ ω^k·z + b, and package fold has the
// step that leads to its children. So b is an integer polynomial in ω and 1/ω.
// The descent itself runs in float64 with proved error bounds. Where those leave
// a sign open, it takes the same steps in polynomials or in balls.
package descent
