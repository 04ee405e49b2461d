// Package descent finds the contacts of a dragon curve at one angle by
// descending through pairs of its self-similar pieces. docs/method.md has the
// proofs.
//
// With ω = e^(-iα), the curve is made by f₀(z) = z/(1-ω) and
// f₁(z) = 1 + ωz/(1-ω). Edge i of Q_n is f_v([0,1]), where the word v is the
// n-digit Gray code of i. A pair of words (v, w) is held as the relative map
// f_v⁻¹∘f_w, which is z ↦ ω^k·z + b, and its child (x, y) has
//
//	k' = k + y - x
//	b' = ω^(-x)·(1-ω)·(b + y·ω^k - x).
//
// So b is an integer polynomial in ω and 1/ω. The files float.go, exact.go and
// wide.go each follow this one step, in float64, in polynomials and in balls.
package descent
