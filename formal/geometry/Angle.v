(** * The numbers ω and λ of an angle

    ω is the turn from one leg of a triangle to the other, and λ the apex over [0, 1]. A fold
    to the right has their mirror images. *)

From Dragoncross Require Export Plane.

Definition is_angle (α : R) : Prop := 0 < α <= 180.

(** ω^k, where ω = e^(-iα). *)
Definition ω_to (α : R) (k : Z) : point := clockwise (IZR k * radians α).
Definition ω (α : R) : point := clockwise (radians α).

(** The apex on the right of [0, 1]. *)
Definition λ (α : R) : point := (1 / 2, - tan (radians (90 - α / 2)) / 2).

Lemma ω_to_0 α : ω_to α 0 = 1%C.
Proof. unfold ω_to, clockwise. rewrite Rmult_0_l, cos_0, sin_0. by_parts; ring. Qed.

Lemma ω_to_1 α : ω_to α 1 = ω α.
Proof. unfold ω_to. now rewrite Rmult_1_l. Qed.

Lemma ω_to_add α j k : ω_to α (j + k) = (ω_to α j * ω_to α k)%C.
Proof. unfold ω_to. rewrite <- clockwise_add, plus_IZR. f_equal. ring. Qed.

Lemma ω_to_opp α k : ω_to α (- k) = conjugate (ω_to α k).
Proof.
  unfold ω_to, clockwise. now rewrite opp_IZR, <- Ropp_mult_distr_l, cos_neg, sin_neg.
Qed.

Lemma ω_to_cancel α k : (ω_to α (- k) * ω_to α k = 1)%C.
Proof. now rewrite <- ω_to_add, Z.add_opp_diag_l, ω_to_0. Qed.

Lemma ω_to_succ α n : ω_to α (Z.of_nat (S n)) = (ω_to α (Z.of_nat n) * ω α)%C.
Proof. rewrite <- ω_to_1, <- ω_to_add. f_equal. lia. Qed.

Lemma λ_inverts α : is_angle α -> ((1 - ω α) * λ α = 1)%C.
Proof.
  intros [? ?]. pose proof PI_RGT_0. unfold λ, ω, clockwise, tan.
  set (h := radians α / 2).
  replace (radians (90 - α / 2)) with (PI / 2 - h) by (unfold h, radians; field).
  replace (radians α) with (2 * h) by (unfold h; field).
  assert (0 < sin h) by (apply sin_gt_0; unfold h, radians; nra).
  rewrite sin_shift, cos_shift, cos_2a_sin, sin_2a. by_parts.
  - transitivity ((sin h)² + (cos h)²); [unfold Rsqr; field; lra | apply sin2_cos2].
  - field. lra.
Qed.

(** A check on Statement.v: a turn by α about the apex takes one end of the base to the other.
    So the legs are equally long, and meet under the angle α. *)
Lemma apex_has_the_angle α A B : is_angle α ->
  let P := apex α Right A B in (B - P = ω α * (A - P))%C.
Proof.
  intros angle P.
  assert (place : P = (A + λ α * (B - A))%C) by (destruct A, B; unfold P, apex, λ; by_parts; field).
  transitivity ((B - A) - (1 - ω α) * λ α * (B - A) + ω α * (A - P))%C; [rewrite place; ring|].
  rewrite λ_inverts by easy. ring.
Qed.

(** ** With a letter *)

(** L counts as 1, and R as -1. *)
Definition sign_of (s : side) : Z := match s with Left => 1 | Right => -1 end.

Definition λ_of (α : R) (s : side) : point := match s with Left => λ α | Right => conjugate (λ α) end.

Lemma λ_of_inverts α s : is_angle α -> ((1 - ω_to α (sign_of s)) * λ_of α s = 1)%C.
Proof.
  intros inverts%λ_inverts. destruct s; cbn [sign_of λ_of]; [now rewrite ω_to_1|].
  rewrite (ω_to_opp α 1 : ω_to α (-1) = _), ω_to_1.
  apply pair_equal_spec in inverts. by_parts; lra.
Qed.

Lemma λ_of_conjugate α s : conjugate (λ_of α s) = (1 - λ_of α s)%C.
Proof. destruct s; unfold λ_of, λ; by_parts; lra. Qed.

Lemma ω_times_λ_of α s : is_angle α -> (ω_to α (sign_of s) * λ_of α s = - conjugate (λ_of α s))%C.
Proof. intros angle. rewrite λ_of_conjugate, <- (λ_of_inverts α s angle). ring. Qed.

(** The apex at which the way from A to B turns to the side s. *)
Lemma apex_is α s A B : apex α (other_side s) A B = (A + λ_of α s * (B - A))%C.
Proof. destruct s, A, B; unfold apex, other_side, λ_of, λ; by_parts; field. Qed.

Lemma apex_reverse α s A B : apex α s A B = apex α (other_side s) B A.
Proof. destruct s, A, B; unfold apex, other_side; f_equal; field. Qed.
