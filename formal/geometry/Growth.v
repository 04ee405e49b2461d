(** * What a round multiplies by

    The number M of Lemma 20. A factor of the step is ±e^(±iβ)/|λ|, and 1/|λ| is 2·cos β. *)

From Dragoncross Require Export Maps Limit.

(** In degrees. *)
Definition β (α : R) : R := 90 - α / 2.

Definition stretch (α : R) : R := 2 * cos (radians (β α)).

(** M for a round of n digits with the winding a. *)
Definition growth (α : R) (n : nat) (a : Z) : point :=
  (real (stretch α ^ n) * clockwise (- IZR a * radians (β α)))%C.

Lemma growth_real α n : growth α n 0 = real (stretch α ^ n).
Proof. unfold growth, clockwise. rewrite Ropp_0, Rmult_0_l, cos_0, sin_0. by_parts; ring. Qed.

Lemma growth_0 α : growth α 0 0 = 1%C.
Proof. apply growth_real. Qed.

Lemma growth_add α m n a b : growth α (m + n) (a + b) = (growth α m a * growth α n b)%C.
Proof.
  unfold growth. rewrite plus_IZR, Ropp_plus_distr, Rmult_plus_distr_r, clockwise_add, pow_add. by_parts; ring.
Qed.

Lemma growth_opp α n a : growth α n (- a) = conjugate (growth α n a).
Proof.
  unfold growth, clockwise. rewrite opp_IZR, <- (Ropp_mult_distr_l (- _)), cos_neg, sin_neg. by_parts; ring.
Qed.

Lemma factor_growth α s x :
  factor α s x = ((if x then - (1) else 1) * growth α 1 (sign_of s * (1 - 2 * Z.b2z x)))%C.
Proof.
  assert (left : (1 - ω α)%C = growth α 1 1).
  { unfold growth, stretch, ω, clockwise. set (b := radians (β α)).
    replace (radians α) with (PI - 2 * b) by (unfold b, β, radians; field). replace (- (1) * b) with (- b) by ring.
    rewrite Rtrigo_facts.cos_pi_minus, sin_PI_x, cos_2a_cos, sin_2a, cos_neg, sin_neg. by_parts; ring. }
  rewrite factor_is. destruct s, x; cbn [sign_of Z.b2z Z.mul Z.sub Z.add Z.opp Z.pos_sub Pos.mul Pos.pred_double];
    rewrite ?(growth_opp α 1 1 : growth α 1 (-1) = _), <- left; by_parts; ring.
Qed.

Lemma stretch_rises a b : 0 <= a < b -> b <= 180 -> stretch a < stretch b.
Proof. intros. apply Rmult_lt_compat_l, cos_falls; unfold β; lra. Qed.

Lemma stretch_above_1 α : has_limit α -> 1 < stretch α.
Proof.
  intros [? ?]. apply Rle_lt_trans with (stretch 60); [|apply stretch_rises; lra].
  unfold stretch. replace (β 60) with 60 by (unfold β; lra). rewrite cos_60. lra.
Qed.

Lemma norm_growth α n a : has_limit α -> norm (growth α n a) = stretch α ^ n.
Proof.
  intros ?%stretch_above_1. unfold growth. rewrite norm_mul, norm_clockwise, norm_real; [ring | apply pow_le; lra].
Qed.

Lemma growth_above_1 α n a : has_limit α -> (0 < n)%nat -> 1 < norm (growth α n a).
Proof. intros. rewrite norm_growth by easy. auto using Rlt_pow_R1, stretch_above_1. Qed.

(** A node that has the same map after a round has it after each, so its pieces meet. *)
Theorem returning_map_meets α τ c r : has_limit α -> not_neighbours c -> r <> [] ->
  skip (length r) (skip (length c) τ) = skip (length c) τ -> map_of α τ (c ++ r) = map_of α τ c ->
  limit_meets_itself α τ.
Proof.
  intros range far filled periodic returns. unfold map_of in returns. rewrite walk_app in returns.
  fold (map_of α τ c) in returns. set (h := map_of α τ c) in *.
  apply (far_pieces_meet α range τ c far), (endless_branch α range τ c (norm (act α h 0) + norm 0)). intros d.
  assert (exists rest, (d <= length rest)%nat /\ walk α (skip (length c) τ) h rest = h) as (rest & deep & same).
  { induction d as [|d (rest & ? & ?)]; [now exists []|]. exists (r ++ rest).
    rewrite walk_app, periodic, returns, app_length. destruct r; [|cbn [length]; split]; easy || lia. }
  exists rest, (act α h 0), 0%C. do 2 (split; [easy || lra|]).
  rewrite <- map_of_spec by now apply has_limit_angle. unfold map_of. rewrite walk_app. now rewrite <- same at 1.
Qed.
