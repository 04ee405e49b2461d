// Package descent finds the contacts of a folded strip at one angle by
// descending through its self-similar pieces, two at a time. docs/method.md has
// the proofs.
//
// A node, which is two pieces, is held as its map z ↦ ω^k·z + b, and package
// fold has the step that leads to its children. So b is an integer polynomial in
// ω and 1/ω. The descent itself runs in float64 with proved error bounds. Where
// those leave a sign open, it turns to exact arithmetic.
//
// [Walker.Expand] takes a batch of nodes one step down. A [Front] calls it breadth
// first and a [Dive] depth first; [Levels] combines the two.
package descent
