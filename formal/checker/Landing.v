(** * Where the rounds of a cycle land

    The tests of Lemma 21, for a cycle that turns, and of Lemma 22, for one that does not. *)

Require Import Reals String.
From Dragoncross Require Export Spiral Root.
Import List.
Open Scope R_scope.

(** ** Rationals *)

Definition added (a b : rational) : rational :=
  Ratio (numerator a * denominator b + numerator b * denominator a) (denominator a * denominator b).
Definition multiplied (a b : rational) : rational := Ratio (numerator a * numerator b) (denominator a * denominator b).
Definition negated (a : rational) : rational := Ratio (- numerator a) (bottom a).
Definition squared (a : rational) : rational := multiplied a a.

Lemma value_over_both n a b :
  value (Ratio n (denominator a * denominator b)) = val n / (val (denominator a) * val (denominator b)).
Proof.
  unfold value, denominator. cbn [numerator bottom]. autorewrite with val. rewrite Rmax_right; [easy|].
  pose proof (Rmax_l 1 (val (bottom a))). pose proof (Rmax_l 1 (val (bottom b))). nra.
Qed.

Lemma value_added a b : value (added a b) = value a + value b.
Proof.
  pose proof (denominator_positive a). pose proof (denominator_positive b).
  unfold added. rewrite value_over_both, val_add, !val_mul. unfold value. field. lra.
Qed.

Lemma value_multiplied a b : value (multiplied a b) = value a * value b.
Proof.
  pose proof (denominator_positive a). pose proof (denominator_positive b).
  unfold multiplied. rewrite value_over_both, val_mul. unfold value. field. lra.
Qed.

Lemma value_negated a : value (negated a) = - value a.
Proof. unfold value, denominator. cbn [negated numerator bottom]. rewrite val_opp. lra. Qed.

Lemma value_squared a : value (squared a) = value a * value a.
Proof. apply value_multiplied. Qed.

#[export] Hint Rewrite value_added value_multiplied value_negated value_squared value_whole : value.

(** ** Lemma 21 *)

(** φ(α), in degrees, where [windings] is STRIDE·a₀. *)
Definition stride_turn (windings laps : Z) (α : rational) : rational :=
  added (multiplied (whole windings) (added (whole 90) (multiplied α (Ratio (-1) 2)))) (whole (-360 * laps)).

Lemma value_stride_turn windings laps α :
  value (stride_turn windings laps α) = IZR windings * β (value α) - 360 * IZR laps.
Proof.
  unfold stride_turn, β. autorewrite with value. change (value (Ratio (-1) 2)) with (-1 / 2). rewrite mult_IZR. field.
Qed.

Definition check_window (lo hi : rational) (a stride : Z) (ρ : rational) (D : disc) : result unit :=
  let first := stride_turn (stride * a) 0 lo in
  let laps := ((BigZ.to_Z (numerator first) / BigZ.to_Z (denominator first) + 180) / 360)%Z in
  let turn := stride_turn (stride * a) laps in
  let distance := added (squared (disc_x D)) (squared (disc_y D)) in (* |c|² *)
  let short α := at_most (multiplied (squared (turn α)) distance) (squared (multiplied (whole 114) (disc_radius D))) in
  require ((0 <? stride)%Z && less (whole 0) (multiplied (turn lo) (turn hi))) "the turn of the stride may be 0" ;;
  require (less (whole 0) (disc_radius D) && less (squared (disc_radius D)) distance)
    "the ball of a window is empty, or holds 0" ;;
  require (less (whole 0) ρ && at_most distance (squared ρ)) "the ball of a window is too far out" ;;
  require (short lo && short hi) "the turn of the stride is too long for the ball of a window".

Theorem check_window_sound {p : precision} lo hi F u α₀ n a stride ρ D u' :
  check_root lo hi F = Passed u -> only_root F (value lo) (value hi) α₀ -> (0 < n)%nat ->
  check_window lo hi a stride ρ D = Passed u' ->
  accumulates_at α₀ (fun α => value lo <= α <= value hi /\ lands F n a (value ρ) D α).
Proof.
  intros (cell & _ & rises)%check_root_facts [inside root] ?. unfold check_window. set (laps := (_ / 360)%Z).
  intros [[forwards%Z.ltb_lt one_sign%less_spec]%andb_prop [[filled%less_spec misses_0%less_spec]%andb_prop
         [[wide%less_spec near%at_most_spec]%andb_prop
          [at_lo%at_most_spec at_hi%at_most_spec]%require_passed%andb_prop]%required]%required]%required.
  autorewrite with value in *. rewrite !value_stride_turn in *.
  pose proof (norm_squared (disc_centre D)) as size. cbn [disc_centre fst snd] in size. rewrite <- size in *.
  clear size.
  pose proof (norm_nonneg (disc_centre D)) as not_negative. set (c := norm (disc_centre D)) in *.
  set (r := value (disc_radius D)) in *.
  set (φ := fun α => IZR (stride * a) * β α - 360 * IZR laps). fold (φ (value lo)) (φ (value hi)) in *.
  assert (between : φ (value lo) <= φ α₀ <= φ (value hi) \/ φ (value hi) <= φ α₀ <= φ (value lo)).
  { unfold φ, β. clear - inside. destruct (Rle_dec (IZR (stride * a)) 0); [left | right]; nra. }
  assert (short : forall x, x * x * (c * c) <= 114 * r * (114 * r) -> - (114 * r) <= x * c <= 114 * r)
    by (clear - filled; intros; nra).
  apply short in at_lo, at_hi. assert (0 < c) by (clear - misses_0 not_negative; nra).
  assert (c <= value ρ) by (clear - near wide; nra).
  assert (turn : INR (Z.to_nat stride) * IZR a * β α₀ - 360 * IZR laps = φ α₀)
    by (now rewrite INR_IZR_INZ, Z2Nat.id, <- mult_IZR by lia).
  apply (accumulates_weaken _ (fun α => value lo <= α <= value hi /\ hits (at_angle F) n a (disc_centre D) r α)).
  - intros α (? & j & size & close). rewrite <- offset_is in size, close. split; [easy|]. exists j. split; [|easy].
    intros i ?. eapply Rle_trans; [apply offset_grows with (j := j) | now rewrite size]; [split; lra | lia].
  - apply spiral_hits with (slope := slope F α₀) (stride := Z.to_nat stride) (laps := laps);
      rewrite ?turn; auto using at_angle_continuous, slope_spec; try (lra || lia).
    + apply root; lra.
    + apply rises. lra.
    + clear - between one_sign. nra.
    + fold c. clear - between at_lo at_hi not_negative. split_Rabs; nra.
Qed.

(** ** Lemma 22 *)

(** The reach after these balls, if each lies on the real axis and leaves no gap. *)
Fixpoint reach_after (above : bool) (balls : list disc) (reached : rational) : result rational :=
  match balls with
  | [] => Passed reached
  | D :: balls =>
      let x := if above then disc_x D else negated (disc_x D) in
      require (equal (disc_y D) (whole 0) && at_most reached (added x (disc_radius D)))
        "a ball of a side lies off the real axis, or leaves a gap" ;;
      reach_after above balls (added x (negated (disc_radius D)))
  end.

Lemma reach_after_sound above balls last x : forall first, reach_after above balls first = Passed last ->
  value last < x <= value first -> Exists (fun D => in_disc D (real (if above then x else - x))) balls.
Proof.
  induction balls as [|D balls IH]; intros first; cbn [reach_after]; [intros [= ->]; lra|].
  intros [[on_axis%equal_spec no_gap%at_most_spec]%andb_prop rest]%required ?. specialize (IH _ rest).
  apply Exists_cons. match type of IH with _ < _ <= ?next -> _ => destruct (Rle_dec x next) as [|inside] end;
    [right; now apply IH | left].
  unfold in_disc, disc_centre. rewrite <- (Rplus_0_r (value (disc_radius D))).
  destruct above; autorewrite with value in *; apply norm_le_parts; open_parts; lra.
Qed.

(** The last of the numbers m^j·x that is at most ρ. *)
Lemma last_within m x ρ : 1 < m -> 0 < x <= ρ -> exists j, m ^ j * x <= ρ < m * (m ^ j * x).
Proof.
  intros. destruct (powers_grow m x ρ) as [N large]; [easy..|]. specialize (large N (le_n N)).
  induction N as [|N IH]; cbn [pow] in large; [lra|]. destruct (Rlt_dec ρ (x * m ^ N)); [auto | exists N; lra].
Qed.

Section Sides.
Context {p : precision}.

Definition check_side (lo hi : rational) (F : polynomial) (M : ball) (ρ : rational) (above : bool)
    (balls : list disc) : result unit :=
  require (inside (outer_ball (Build_disc (whole 0) (whole 0) ρ)) (factor_ball F (omega lo hi)))
    "the ends of the cell are too far out" ;;
  last <- reach_after above balls ρ ;;
  require (at_most (multiplied last (Ratio (re M + radius M) 1)) (multiplied ρ (Ratio (Balls.up 1) 1)))
    "the balls of a side cover less than one round".

Theorem check_side_sound lo hi F u α₀ n α M ρ (above : bool) balls u' :
  check_root lo hi F = Passed u -> only_root F (value lo) (value hi) α₀ -> (0 < n)%nat ->
  value lo <= α <= value hi -> holds M (growth α n 0) -> (if above then α₀ < α else α < α₀) ->
  check_side lo hi F M ρ above balls = Passed u' -> Exists (fun D => lands F n 0 (value ρ) D α) balls.
Proof.
  intros Root [between root] ? ? [[_ most] _]%holds_parts side
    [start (last & reached & covers%require_passed%at_most_spec)%and_then_passed]%required.
  destruct (check_root_facts _ _ _ _ Root) as [cell _]. assert (range : has_limit α) by (split; lra).
  assert (zero : at_angle F α₀ = 0) by (apply root; lra).
  set (x := if above then at_angle F α else - at_angle F α). set (m := stretch α ^ n).
  assert (grows : 1 < m) by (apply Rlt_pow_R1; auto using stretch_above_1).
  assert (X : 0 < x <= value ρ).
  { apply inside_sound with (z := real (at_angle F α)) in start; [|apply factor_ball_holds, omega_holds; lra].
    unfold in_disc in start. match type of start with norm ?z <= _ => pose proof (norm_parts z) as parts end.
    set (d := norm _) in *. cbn [disc_centre disc_x disc_radius Csub real fst] in parts, start.
    rewrite value_whole in parts.
    pose proof (check_root_rises _ _ _ _ α α₀ Root). pose proof (check_root_rises _ _ _ _ α₀ α Root).
    unfold x. destruct above; lra. }
  destruct (last_within m x (value ρ) grows X) as (j & within & beyond).
  assert (positive : 0 < m ^ j * x) by (pose proof (pow_lt m j ltac:(lra)); nra).
  assert (is_real : offset F n 0 α j = real (if above then m ^ j * x else - (m ^ j * x))).
  { rewrite offset_is, Z.mul_0_r, growth_real, Nat.mul_comm, pow_mult. unfold x, m. destruct above; by_parts; ring. }
  eapply Exists_impl, (reach_after_sound _ _ _ (m ^ j * x) _ reached).
  - intros D ?. exists j. rewrite is_real. split; [|easy]. intros i ?.
    eapply Rle_trans; [apply offset_grows with (j := j); easy || lia|]. rewrite is_real, <- (Rplus_0_r (value ρ)).
    destruct above; apply norm_le_parts; open_parts; lra.
  - split; [|easy]. rewrite growth_real in most. fold m in most. cbn [Re real fst] in most.
    assert (integer : forall k, value (Ratio k 1) = val k) by (intros k; change (val k / 1 = val k); field).
    rewrite !value_multiplied, !integer, val_up, val_add, val_1 in covers. pose proof scale_positive as unit.
    revert positive beyond. generalize (m ^ j * x). intros y ? ?. clear - most covers positive beyond unit grows.
    apply Rnot_le_lt. intros ?. assert (0 < scale * m) by nra. assert (y * (scale * m) <= value ρ * scale); nra.
Qed.

End Sides.
