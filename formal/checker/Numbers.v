(** * Big integers and exact rationals, read as real numbers

    The checker computes with [bigZ], which is built on machine words. The proofs see each
    such number through [val]. *)

From Bignums Require Export BigZ.
From Dragoncross Require Export Plane.
Require Import QArith_base.
Open Scope R_scope.

Definition val (n : bigZ) : R := IZR (BigZ.to_Z n).

Lemma val_add a b : val (a + b) = val a + val b.
Proof. unfold val. now rewrite BigZ.spec_add, plus_IZR. Qed.

Lemma val_sub a b : val (a - b) = val a - val b.
Proof. unfold val. now rewrite BigZ.spec_sub, minus_IZR. Qed.

Lemma val_opp a : val (- a) = - val a.
Proof. unfold val. now rewrite BigZ.spec_opp, opp_IZR. Qed.

Lemma val_mul a b : val (a * b) = val a * val b.
Proof. unfold val. now rewrite BigZ.spec_mul, mult_IZR. Qed.

Lemma val_abs a : val (BigZ.abs a) = Rabs (val a).
Proof. unfold val. now rewrite BigZ.spec_abs, abs_IZR. Qed.

Lemma val_max a b : val (BigZ.max a b) = Rmax (val a) (val b).
Proof.
  unfold val. rewrite BigZ.spec_max.
  apply Z.max_case_strong; intros ?%IZR_le; [now rewrite Rmax_left | now rewrite Rmax_right].
Qed.

Lemma val_min a b : val (BigZ.min a b) = Rmin (val a) (val b).
Proof.
  unfold val. rewrite BigZ.spec_min.
  apply Z.min_case_strong; intros ?%IZR_le; [now rewrite Rmin_left | now rewrite Rmin_right].
Qed.

Lemma val_of_Z z : val (BigZ.of_Z z) = IZR z.
Proof. unfold val. now rewrite BigZ.spec_of_Z. Qed.

Lemma val_0 : val 0 = 0. Proof. reflexivity. Qed.
Lemma val_1 : val 1 = 1. Proof. reflexivity. Qed.
Lemma val_2 : val 2 = 2. Proof. reflexivity. Qed.
Lemma val_3 : val 3 = 3. Proof. reflexivity. Qed.

#[export] Hint Rewrite val_add val_sub val_opp val_mul val_abs val_max val_min val_of_Z
  val_0 val_1 val_2 val_3 : val.

Lemma val_lt a b : (a <? b)%bigZ = true <-> val a < val b.
Proof. rewrite BigZ.spec_ltb, Z.ltb_lt. split; [apply IZR_lt | apply lt_IZR]. Qed.

Lemma val_le a b : (a <=? b)%bigZ = true <-> val a <= val b.
Proof. rewrite BigZ.spec_leb, Z.leb_le. split; [apply IZR_le | apply le_IZR]. Qed.

(** Turns tests that have succeeded into facts about real numbers. *)
Ltac read_tests :=
  repeat match goal with
  | H : _ && _ = true |- _ => apply andb_prop in H; destruct H
  | H : (_ <? _)%bigZ = true |- _ => apply val_lt in H; autorewrite with val in H
  | H : (_ <=? _)%bigZ = true |- _ => apply val_le in H; autorewrite with val in H
  end.

(** ** Rounding down *)

Definition floor_of (x : R) (n : bigZ) : Prop := val n <= x < val n + 1.

Lemma floor_exact n : floor_of (val n) n.
Proof. unfold floor_of. lra. Qed.

(** Rounding down twice is rounding down once. *)
Lemma floor_quotient x (a d : Z) : 0 < IZR d -> IZR a <= x < IZR a + 1 ->
  IZR (a / d) <= x / IZR d < IZR (a / d) + 1.
Proof.
  intros positive ?. pose proof (lt_IZR _ _ positive).
  assert (bounds : (d * (a / d) <= a /\ a + 1 <= d * (a / d + 1))%Z) by (Z.div_mod_to_equations; lia).
  destruct bounds as [below%IZR_le above%IZR_le]. rewrite mult_IZR in below, above.
  set (y := x / IZR d). assert (x = y * IZR d) by (unfold y; field; lra).
  rewrite !plus_IZR in above. split; nra.
Qed.

Lemma floor_div x a d : 0 < val d -> floor_of x a -> floor_of (x / val d) (a / d).
Proof. unfold floor_of, val. rewrite BigZ.spec_div. apply floor_quotient. Qed.

Definition two_to (n : bigZ) : R := IZR (2 ^ BigZ.to_Z n).

Lemma two_to_positive n : 0 <= val n -> 0 < two_to n.
Proof. intros ?%le_IZR. now apply IZR_lt, Z.pow_pos_nonneg. Qed.

Lemma val_shiftl a n : 0 <= val n -> val (BigZ.shiftl a n) = val a * two_to n.
Proof. intros ?%le_IZR. unfold val. now rewrite BigZ.spec_shiftl, Z.shiftl_mul_pow2, mult_IZR. Qed.

Lemma floor_shiftr a n : 0 <= val n -> floor_of (val a / two_to n) (BigZ.shiftr a n).
Proof.
  intros sign. unfold floor_of, val. rewrite BigZ.spec_shiftr, Z.shiftr_div_pow2 by now apply le_IZR.
  apply floor_quotient; [now apply two_to_positive | lra].
Qed.

Lemma val_sqrt a : 0 <= val a -> let s := val (BigZ.sqrt a) in 0 <= s /\ s * s <= val a < (s + 1) * (s + 1).
Proof.
  intros sign%le_IZR. unfold val. rewrite BigZ.spec_sqrt. cbn zeta.
  rewrite <- plus_IZR, <- !mult_IZR. destruct (Z.sqrt_spec _ sign).
  auto using IZR_le, IZR_lt, Z.sqrt_nonneg.
Qed.

(** ** Rationals *)

(** A bottom below 1 is read as 1, so that every pair of integers is a rational. *)
Record rational := Ratio { numerator : bigZ; bottom : bigZ }.

Definition denominator (q : rational) : bigZ := BigZ.max 1 (bottom q).

Definition value (q : rational) : R := val (numerator q) / val (denominator q).

Lemma denominator_positive q : 0 < val (denominator q).
Proof. unfold denominator. autorewrite with val. pose proof (Rmax_l 1 (val (bottom q))). lra. Qed.

Lemma numerator_value q : val (numerator q) = value q * val (denominator q).
Proof. pose proof (denominator_positive q). unfold value. field. lra. Qed.

Definition at_most (a b : rational) : bool :=
  (numerator a * denominator b <=? numerator b * denominator a)%bigZ.

Lemma at_most_spec a b : at_most a b = true <-> value a <= value b.
Proof.
  unfold at_most. rewrite val_le, !val_mul, !numerator_value.
  pose proof (Rmult_lt_0_compat _ _ (denominator_positive a) (denominator_positive b)).
  split; nra.
Qed.

Lemma at_most_false a b : at_most a b = false -> value b < value a.
Proof. rewrite <- not_true_iff_false, at_most_spec. lra. Qed.

Definition equal (a b : rational) : bool := at_most a b && at_most b a.

Lemma equal_spec a b : equal a b = true -> value a = value b.
Proof. intros [?%at_most_spec ?%at_most_spec]%andb_prop. lra. Qed.

Definition of_Q (q : Q) : rational := Ratio (BigZ.of_Z (Qnum q)) (BigZ.of_Z (Zpos (Qden q))).

Lemma value_of_Q q : value (of_Q q) = Q2R q.
Proof.
  unfold value, denominator. cbn [of_Q numerator bottom]. autorewrite with val.
  rewrite Rmax_right; [easy | apply IZR_le; lia].
Qed.

Definition whole (n : Z) : rational := of_Q (n # 1).

Lemma value_whole n : value (whole n) = IZR n.
Proof. unfold whole. rewrite value_of_Q. unfold Q2R. cbn. field. Qed.

(** The bit length of the larger denominator, which is d in Lemma 1. *)
Definition denominator_bits (lo hi : rational) : bigZ :=
  (BigZ.log2 (BigZ.max (denominator lo) (denominator hi)) + 1)%bigZ.
