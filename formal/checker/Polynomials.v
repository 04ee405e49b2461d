(** * Integer polynomials

    The second half of Lemma 7 turns the imaginary part of a polynomial in ω into a polynomial
    in v = 2 - 2·cos α. A polynomial is the list of its coefficients, the lowest first. *)

From Dragoncross Require Export Angle Numbers.

Definition polynomial : Type := list bigZ.

Fixpoint sum (a b : polynomial) : polynomial :=
  match a, b with
  | [], _ => b
  | _, [] => a
  | x :: a, y :: b => (x + y)%bigZ :: sum a b
  end.

Definition negative (a : polynomial) : polynomial := map BigZ.opp a.
Definition difference (a b : polynomial) : polynomial := sum a (negative b).

(** z^n if [present], and 0 if not. *)
Definition monomial (present : bool) (n : nat) : polynomial :=
  if present then repeat 0%bigZ n ++ [1%bigZ] else [].

(** ** Values *)

Fixpoint at_point (a : polynomial) (z : point) : point :=
  match a with
  | [] => 0%C
  | c :: a => (real (val c) + z * at_point a z)%C
  end.

Fixpoint at_real (a : polynomial) (v : R) : R :=
  match a with
  | [] => 0
  | c :: a => val c + v * at_real a v
  end.

Lemma at_point_sum a b z : at_point (sum a b) z = (at_point a z + at_point b z)%C.
Proof.
  revert b. induction a as [|x a IH]; intros [|y b];
    cbn [sum at_point]; rewrite ?IH, ?val_add; by_parts; ring.
Qed.

Lemma at_point_negative a z : at_point (negative a) z = (- at_point a z)%C.
Proof.
  unfold negative. induction a as [|x a IH]; cbn [map at_point]; rewrite ?IH, ?val_opp; by_parts; ring.
Qed.

Lemma at_point_difference a b z : at_point (difference a b) z = (at_point a z - at_point b z)%C.
Proof. unfold difference. rewrite at_point_sum, at_point_negative. ring. Qed.

Lemma at_point_monomial α present n :
  at_point (monomial present n) (ω α) = if present then ω_to α (Z.of_nat n) else 0%C.
Proof.
  destruct present; [|easy]. unfold monomial. induction n as [|n IH]; cbn [repeat app at_point].
  - rewrite ω_to_0, val_1. by_parts; ring.
  - rewrite IH, ω_to_succ, val_0. by_parts; ring.
Qed.

Lemma at_real_point a v : at_real a v = Re (at_point a (real v)).
Proof. induction a as [|c a IH]; cbn [at_real at_point]; rewrite ?IH; open_parts; ring. Qed.

Lemma at_real_sum a b v : at_real (sum a b) v = at_real a v + at_real b v.
Proof. now rewrite !at_real_point, at_point_sum. Qed.

Lemma at_real_negative a v : at_real (negative a) v = - at_real a v.
Proof. now rewrite !at_real_point, at_point_negative. Qed.

Lemma at_real_difference a b v : at_real (difference a b) v = at_real a v - at_real b v.
Proof. now rewrite !at_real_point, at_point_difference. Qed.

(** ** Sums of sines *)

Definition v_of (α : R) : R := 2 - 2 * cos (radians α).

(** Σ a_n·sin((k + n)·α) *)
Definition sines (α : R) (k : Z) (a : polynomial) : R := - Im (ω_to α k * at_point a (ω α)).

Lemma sines_nil α k : sines α k [] = 0.
Proof. unfold sines. cbn [at_point]. open_parts. ring. Qed.

Lemma sines_cons α k c a : sines α k (c :: a) = val c * sin (IZR k * radians α) + sines α (k + 1) a.
Proof. unfold sines. rewrite ω_to_add, ω_to_1. unfold ω_to, clockwise. cbn [at_point]. open_parts. ring. Qed.

Lemma sines_head α k a : sines α k a = sines α k (hd 0%bigZ a :: tl a).
Proof. destruct a; [|easy]. cbn [hd tl]. rewrite sines_cons, !sines_nil, val_0. ring. Qed.

(** The list of c_m - c_(-m) for m = 1, 2, ..., where [a] starts with c_(-z), and [lower]
    holds the coefficients before that, the nearest first. *)
Fixpoint fold_at (z : nat) (lower a : polynomial) : polynomial :=
  match z with
  | O => difference (tl a) lower
  | S z => fold_at z (hd 0%bigZ a :: lower) (tl a)
  end.

Lemma fold_at_spec α z : forall lower a,
  sines α 1 (fold_at z lower a) = sines α (- Z.of_nat z) a - sines α (Z.of_nat z + 1) lower.
Proof.
  induction z as [|z IH]; intros; rewrite (sines_head _ _ a), sines_cons; cbn [fold_at].
  - cbn [Z.of_nat Z.opp Z.add]. rewrite Rmult_0_l, sin_0. unfold sines.
    rewrite at_point_difference. open_parts. ring.
  - rewrite IH, sines_cons, opp_IZR, <- Ropp_mult_distr_l, sin_neg.
    replace (- Z.of_nat (S z) + 1)%Z with (- Z.of_nat z)%Z by lia.
    replace (Z.of_nat (S z)) with (Z.of_nat z + 1)%Z by lia. ring.
Qed.

(** Clenshaw's rule for S_(m+1) = (2 - v)·S_m - S_(m-1). *)
Fixpoint clenshaw (a : polynomial) : polynomial * polynomial :=
  match a with
  | [] => ([], [])
  | c :: a =>
      let (P, Q) := clenshaw a in
      (difference (difference (sum P P) ((- c)%bigZ :: P)) Q, P)
  end.

Lemma clenshaw_spec α a : forall k, sines α (k + 1) a =
  at_real (fst (clenshaw a)) (v_of α) * sin (IZR (k + 1) * radians α)
  - at_real (snd (clenshaw a)) (v_of α) * sin (IZR k * radians α).
Proof.
  induction a as [|c a IH]; intros k; [rewrite sines_nil; cbn; ring|].
  rewrite sines_cons, IH. cbn [clenshaw]. destruct (clenshaw a) as [P Q]. cbn [fst snd].
  rewrite !at_real_difference, at_real_sum. cbn [at_real]. rewrite val_opp.
  set (θ := IZR (k + 1) * radians α).
  replace (IZR (k + 1 + 1) * radians α) with (θ + radians α) by (unfold θ; rewrite !plus_IZR; ring).
  replace (IZR k * radians α) with (θ - radians α) by (unfold θ; rewrite plus_IZR; ring).
  rewrite sin_plus, sin_minus. unfold v_of. ring.
Qed.

(** -Im(ω^(-z)·C(ω))/sin α, as a polynomial in v. *)
Definition height (z : nat) (C : polynomial) : polynomial := fst (clenshaw (fold_at z [] C)).

Theorem height_spec α z C :
  Im (ω_to α (- Z.of_nat z) * at_point C (ω α)) = - sin (radians α) * at_real (height z C) (v_of α).
Proof.
  pose proof (clenshaw_spec α (fold_at z [] C) 0) as rule. cbn [Z.add] in rule.
  rewrite fold_at_spec, sines_nil, Rmult_0_l, Rmult_1_l, sin_0 in rule. unfold sines, height in *. lra.
Qed.
