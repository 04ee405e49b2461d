(** * The root of a cycle

    Lemma 20: the polynomial F(v) rises through 0 in the cell. After j rounds it has grown to u_j. *)

Require Import Reals String.
From Dragoncross Require Export Growth Result Polynomials Disc.
Import List.
Open Scope R_scope.

(** F(v), as a function of the angle. *)
Definition at_angle (F : polynomial) (α : R) : R := at_real F (v_of α).

Definition only_root (F : polynomial) (A B α₀ : R) : Prop :=
  A < α₀ < B /\ forall α, A <= α <= B -> (at_real F (v_of α) = 0 <-> α = α₀).

(** ** Rounds *)

(** u_j, for rounds of n digits with the winding a. *)
Fixpoint offset (F : polynomial) (n : nat) (a : Z) (α : R) (j : nat) : point :=
  match j with
  | O => real (at_real F (v_of α))
  | S j => (growth α n a * offset F n a α j)%C
  end.

(** Some u_j lies in the disc, and those before it are within ρ. *)
Definition lands (F : polynomial) (n : nat) (a : Z) (ρ : R) (D : disc) (α : R) : Prop :=
  exists j, (forall i, (i < j)%nat -> norm (offset F n a α i) <= ρ) /\ in_disc D (offset F n a α j).

Lemma offset_is F n a α j : offset F n a α j = (growth α (j * n) (Z.of_nat j * a) * real (at_angle F α))%C.
Proof.
  induction j as [|j IH]; cbn [offset Nat.mul]; [rewrite Z.mul_0_l, growth_0; unfold at_angle; ring|].
  rewrite Nat2Z.inj_succ, Z.mul_succ_l, Z.add_comm, growth_add, IH. ring.
Qed.

Lemma offset_grows F n a α i j : has_limit α -> (i <= j)%nat -> norm (offset F n a α i) <= norm (offset F n a α j).
Proof.
  intros range ?. rewrite !offset_is, !norm_mul, !norm_growth by easy.
  apply Rmult_le_compat_r, Rle_pow; [apply norm_nonneg | now apply Rlt_le, stretch_above_1 | nia].
Qed.

(** ** The slope *)

(** (c + v·G)' = G + v·G' *)
Fixpoint derivative (F : polynomial) : polynomial :=
  match F with
  | [] | [_] => []
  | _ :: G => sum G (0%bigZ :: derivative G)
  end.

Lemma derivative_spec F v : derivable_pt_lim (at_real F) v (at_real (derivative F) v).
Proof.
  induction F as [|c G IH]; [apply (derivable_pt_lim_const 0)|].
  replace (at_real (derivative _) v) with (0 + (1 * at_real G v + v * at_real (derivative G) v)).
  - exact (derivable_pt_lim_plus _ _ _ _ _ (derivable_pt_lim_const (val c) v)
             (derivable_pt_lim_mult _ _ _ _ _ (derivable_pt_lim_id v) IH)).
  - destruct G as [|c' G]; [cbn; ring|].
    change (derivative (c :: _)) with (sum (c' :: G) (0%bigZ :: derivative (c' :: G))).
    rewrite at_real_sum. cbn [at_real]. rewrite val_0. ring.
Qed.

Definition slope (F : polynomial) (α : R) : R := at_angle (derivative F) α * (sin (radians α) * PI / 90).

Lemma slope_spec F α : derivable_pt_lim (at_angle F) α (slope F α).
Proof.
  apply (derivable_pt_lim_comp v_of), derivative_spec.
  assert (v : derivable_pt v_of α) by (unfold v_of, radians; reg).
  apply (derive_pt_eq_1 _ _ _ v). unfold v_of, radians in *. reg. unfold Rdiv. field.
Qed.

Lemma at_angle_continuous F : continuity (at_angle F).
Proof. intros α. apply derivable_continuous_pt. exact (exist _ _ (slope_spec F α)). Qed.

Lemma rises_by_slope F a b : a < b -> (forall α, a <= α <= b -> 0 < slope F α) -> at_angle F a < at_angle F b.
Proof.
  intros order positive. destruct (MVT_cor2 (at_angle F) (slope F) a b order) as (α & ? & ?); [auto using slope_spec|].
  specialize (positive α). nra.
Qed.

(** ** The test *)

Definition less (a b : rational) : bool := negb (at_most b a).

Lemma less_spec a b : less a b = true -> value a < value b.
Proof. now intros ?%negb_true_iff%at_most_false. Qed.

Section Root.
Context {p : precision}.

Fixpoint horner (F : polynomial) (z : ball) : ball :=
  match F with
  | [] => zero
  | c :: F => plus (Ball (Balls.up c) 0 0) (times (horner F z) z)
  end.

Lemma horner_holds F b z : holds b z -> holds (horner F b) (at_point F z).
Proof.
  intros. induction F as [|c F IH]; cbn [horner at_point]; [by_balls|].
  replace (z * _)%C with (at_point F z * z)%C by ring. by_balls.
  unfold holds, centre. cbn [re im radius]. rewrite val_up, val_0. apply norm_le; open_parts; nra.
Qed.

(** F(v), from a ball for ω. *)
Definition factor_ball (F : polynomial) (w : ball) : ball :=
  let half := minus one w in horner F (plus half (mirror half)).

Lemma factor_ball_holds F w α : holds w (ω α) -> holds (factor_ball F w) (real (at_real F (v_of α))).
Proof.
  intros. replace (real _) with (at_point F (1 - ω α + conjugate (1 - ω α))); [apply horner_holds; by_balls|].
  induction F as [|c F IH]; [easy|]. cbn [at_point at_real]. rewrite IH. unfold v_of, ω, clockwise. by_parts; ring.
Qed.

Definition check_root (lo hi : rational) (F : polynomial) : result unit :=
  require (less (whole 60) lo && less lo hi && less hi (whole 180))
    "the cell of a cycle must be a range between 60 and 180 degrees, without those two" ;;
  require (right_of_axis (minus zero (factor_ball F (omega lo lo))) && right_of_axis (factor_ball F (omega hi hi)))
    "the polynomial is not shown to change its sign, from below 0 to above" ;;
  require (right_of_axis (factor_ball (derivative F) (omega lo hi)))
    "the polynomial is not shown to rise throughout the cell".

Lemma check_root_facts lo hi F u : check_root lo hi F = Passed u ->
  (60 < value lo < value hi /\ value hi < 180) /\ at_angle F (value lo) < 0 < at_angle F (value hi) /\
  forall α, value lo <= α <= value hi -> 0 < slope F α.
Proof.
  intros [[[low%less_spec ?%less_spec]%andb_prop high%less_spec]%andb_prop
          [[at_lo at_hi]%andb_prop rises%require_passed]%required]%required.
  rewrite value_whole in low, high. split; [easy|]. split; [split|].
  - apply right_of_axis_sound with (z := (0 - real (at_angle F (value lo)))%C) in at_lo; [open_parts; lra|].
    by_balls. apply factor_ball_holds, omega_holds; lra.
  - apply (right_of_axis_sound _ (real _) at_hi), factor_ball_holds, omega_holds; lra.
  - intros α ?. pose proof PI_RGT_0. assert (0 < sin (radians α)) by (apply sin_gt_0; unfold radians; nra).
    apply Rmult_lt_0_compat; [|nra]. apply (right_of_axis_sound _ (real _) rises), factor_ball_holds, omega_holds; lra.
Qed.

Lemma check_root_rises lo hi F u a b : check_root lo hi F = Passed u ->
  value lo <= a < b -> b <= value hi -> at_angle F a < at_angle F b.
Proof. intros (_ & _ & positive)%check_root_facts ? ?. apply rises_by_slope; [|intros; apply positive]; lra. Qed.

Theorem check_root_sound lo hi F u : check_root lo hi F = Passed u ->
  60 < value lo /\ value hi < 180 /\ exists α₀, only_root F (value lo) (value hi) α₀.
Proof.
  intros passed. destruct (check_root_facts _ _ _ _ passed) as (? & ? & _). do 2 (split; [easy|]).
  destruct (IVT _ (value lo) (value hi) (at_angle_continuous F)) as (α₀ & inside & root); [easy..|].
  exists α₀. split; [destruct inside as [[|] [|]]; subst; lra|]. intros α ?. fold (at_angle F α).
  split; [|now intros ->]. pose proof (check_root_rises _ _ _ _ α α₀ passed).
  pose proof (check_root_rises _ _ _ _ α₀ α passed). lra.
Qed.

End Root.
