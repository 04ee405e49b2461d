// Package fold says how a folded strip is made of its two halves. It is the
// searching side's one home for fold words, the Gray code, the step and the
// junction. docs/lemmas.md has the proofs.
//
// Put ω = e^(-iα), and σ = 1 for the letter L and -1 for R. The curve Q_n is two
// copies of Q_(n-1), under the maps
//
//	z ↦ x + ω^(σx)·z/(1 - ω^σ),   x = 0 or 1,
//
// where σ belongs to the letter f_(n-1). So edge i is the image of [0, 1] under n
// such maps, one for each digit of the Gray code of i. The first digit uses the
// letter f_(n-1), and the last uses f_0.
package fold
