(** * Lemma 8: the sign of a polynomial

    Horner's rule on Bernstein coefficients, with every step rounded down, bounds a polynomial
    in v from below throughout a cell. *)

Require Import Rtrigo_calc.
From Dragoncross Require Export Polynomials Omega.

(** ** The Bernstein basis *)

Section Bernstein.
Variable t : R.

(** The polynomial of degree m with the Bernstein coefficients r 0, ..., r m, at t. This is
    de Casteljau's rule, which needs no binomials. *)
Fixpoint bernstein (m : nat) (r : nat -> R) : R :=
  match m with
  | O => r O
  | S m => (1 - t) * bernstein m r + t * bernstein m (fun n => r (S n))
  end.

Lemma bernstein_linear a b c m : forall r s sum, (forall n, sum n = a * r n + b * s n + c) ->
  bernstein m sum = a * bernstein m r + b * bernstein m s + c.
Proof.
  induction m as [|m IH]; intros r s sum is; cbn; [easy|].
  rewrite (IH r s sum), (IH (fun n => r (S n)) (fun n => s (S n)) (fun n => sum (S n))) by easy. ring.
Qed.

Lemma bernstein_constant c m : bernstein m (fun _ => c) = c.
Proof. induction m as [|m IH]; cbn; rewrite ?IH; ring. Qed.

Lemma bernstein_monotone m : 0 <= t <= 1 -> forall r s,
  (forall n, (n <= m)%nat -> r n <= s n) -> bernstein m r <= bernstein m s.
Proof.
  intros range. induction m as [|m IH]; intros r s below; cbn; [auto|].
  apply Rplus_le_compat; (apply Rmult_le_compat_l; [lra|]); apply IH; intros; apply below; lia.
Qed.

(** The product with (1 - t)·a + t·e, one degree higher. *)
Definition raised (a e : R) (m : nat) (r : nat -> R) (n : nat) : R :=
  (INR m - INR n) * a * r n + INR n * e * r (pred n).

Lemma bernstein_raised a e m : forall r,
  bernstein (S m) (raised a e (S m) r) = INR (S m) * ((1 - t) * a + t * e) * bernstein m r.
Proof.
  induction m as [|m IH]; intros r; [unfold raised; cbn; ring|].
  change (bernstein (S (S m)) ?s) with ((1 - t) * bernstein (S m) s + t * bernstein (S m) (fun n => s (S n))).
  rewrite (bernstein_linear 1 a 0 (S m) (raised a e (S m) r) r (raised a e (S (S m)) r)).
  rewrite (bernstein_linear 1 e 0 (S m) (raised a e (S m) (fun n => r (S n))) r
            (fun n => raised _ _ _ _ (S n))).
  - rewrite !IH, !S_INR. cbn [bernstein]. ring.
  - intros [|n]; unfold raised; rewrite !S_INR; cbn [pred INR]; ring.
  - intros n. unfold raised. rewrite !S_INR. ring.
Qed.

End Bernstein.

Section Sign.
Context {p : precision}.

(** ** From angles to v *)

(** Bounds of v at one angle, in units. *)
Definition v_bounds (degrees : rational) : bigZ * bigZ :=
  if equal degrees (whole 60) then (up 1, up 1)
  else if equal degrees (whole 90) then (up 2, up 2)
  else if equal degrees (whole 120) then (up 3, up 3)
  else
    let half := minus one (omega degrees degrees) in
    let v := plus half half in
    (BigZ.max 0 (re v - radius v), re v + radius v)%bigZ.

Lemma v_bounds_sound q : is_angle (value q) ->
  0 <= val (fst (v_bounds q)) <= scale * v_of (value q) /\ scale * v_of (value q) <= val (snd (v_bounds q)).
Proof.
  intros [? ?]. pose proof scale_positive. unfold v_bounds, v_of.
  destruct (equal q (whole 60)) eqn:at_60; [|destruct (equal q (whole 90)) eqn:at_90;
    [|destruct (equal q (whole 120)) eqn:at_120]]; cbn [fst snd].
  - rewrite (equal_spec _ _ at_60), value_whole, val_up, val_1.
    replace (radians 60) with (PI / 3) by (unfold radians; field). rewrite cos_PI3. lra.
  - rewrite (equal_spec _ _ at_90), value_whole, val_up, val_2.
    replace (radians 90) with (PI / 2) by (unfold radians; field). rewrite cos_PI2. lra.
  - rewrite (equal_spec _ _ at_120), value_whole, val_up, val_3.
    replace (radians 120) with (2 * (PI / 3)) by (unfold radians; field). rewrite cos_2PI3. lra.
  - assert (holds (omega q q) (ω (value q))) by (apply omega_holds; lra).
    set (v := plus _ _). assert (V : holds v (1 - ω (value q) + (1 - ω (value q)))) by (unfold v; by_balls).
    apply holds_parts in V as [V _]. unfold ω, clockwise in V. open_parts. autorewrite with val.
    pose proof (COS_bound (radians (value q))). repeat split; [apply Rmax_l | apply Rmax_lub; nra | lra].
Qed.

Lemma v_rises a b : 0 <= a <= b -> b <= 180 -> v_of a <= v_of b.
Proof.
  intros. pose proof PI_RGT_0. unfold v_of.
  assert (cos (radians b) <= cos (radians a)) by (apply cos_decr_1; unfold radians; nra). lra.
Qed.

(** The values of v in a cell lie from [lowest] to [highest] units. *)
Record span := { lowest : bigZ; highest : bigZ; one_angle : bool }.

Definition span_of (lo hi : rational) : span :=
  if equal lo hi then let (a, e) := v_bounds lo in {| lowest := a; highest := e; one_angle := true |}
  else {| lowest := fst (v_bounds lo); highest := snd (v_bounds hi); one_angle := false |}.

Definition in_span (s : span) (v : R) : Prop :=
  0 <= val (lowest s) <= scale * v /\ scale * v <= val (highest s).

Lemma span_of_sound lo hi α : 0 < value lo -> value hi <= 180 -> value lo <= α <= value hi ->
  in_span (span_of lo hi) (v_of α).
Proof.
  intros. pose proof scale_positive.
  pose proof (v_bounds_sound lo ltac:(split; lra)). pose proof (v_bounds_sound hi ltac:(split; lra)).
  pose proof (v_rises (value lo) α ltac:(lra) ltac:(lra)).
  pose proof (v_rises α (value hi) ltac:(lra) ltac:(lra)).
  unfold span_of, in_span. destruct (equal lo hi) eqn:same.
  - apply equal_spec in same. replace α with (value lo) by lra. now destruct (v_bounds lo).
  - cbn [lowest highest]. nra.
Qed.

(** ** Horner's rule *)

Variable s : span.

(** At one angle, one number takes the place of the list. *)
Fixpoint horner_number (P : polynomial) : bigZ :=
  (match P with
   | [] => 0
   | c :: P => let r := horner_number P in up c + down (BigZ.min (lowest s * r) (highest s * r))
   end)%bigZ.

Definition new_entry (c m n before here : bigZ) : bigZ :=
  (c + down ((m - n) * lowest s * here + n * highest s * before) / m)%bigZ.

(** The entries of r' from n on. [r] starts with r_n, and [before] is r_(n-1). *)
Fixpoint new_entries (c m n before : bigZ) (r : list bigZ) : list bigZ :=
  match r with
  | [] => [new_entry c m n before 0]
  | here :: r => new_entry c m n before here :: new_entries c m (n + 1) here r
  end.

Fixpoint horner_list (P : polynomial) : list bigZ :=
  match P with
  | [] => [0%bigZ]
  | [c] => [up c]
  | c :: P => let r := horner_list P in new_entries (up c) (BigZ.of_Z (Z.of_nat (length r))) 0 0 r
  end.

Definition lower_bound (P : polynomial) : bigZ :=
  if one_angle s then horner_number P
  else let r := horner_list P in fold_right BigZ.min (hd 0%bigZ r) r.

(** P ≥ 0 ≥ Q throughout, and if [strictly], then one of them is nowhere 0. *)
Definition above_and_below (strictly : bool) (P Q : polynomial) : bool :=
  (let a := lower_bound P in
   if 0 <=? a then
     let b := lower_bound (negative Q) in
     (0 <=? b) && implb strictly (0 <? a + b)
   else false)%bigZ.

Definition opposite (strictly : bool) (P Q : polynomial) : bool :=
  if above_and_below strictly P Q then true else above_and_below strictly Q P.

Variable v : R.
Hypothesis v_in_span : in_span s v.

Lemma v_nonneg : 0 <= v.
Proof. pose proof scale_positive. destruct v_in_span. nra. Qed.

Lemma horner_number_sound P : val (horner_number P) <= scale * at_real P v.
Proof.
  pose proof scale_positive. pose proof v_nonneg. destruct v_in_span.
  induction P as [|c P IH]; cbn [horner_number at_real]; [rewrite val_0; lra|].
  set (r := horner_number P) in *. set (least := BigZ.min _ _).
  assert (val least <= scale * v * val r).
  { unfold least. autorewrite with val. destruct (Rle_dec 0 (val r)).
    - eapply Rle_trans; [apply Rmin_l | nra].
    - eapply Rle_trans; [apply Rmin_r | nra]. }
  destruct (floor_down least) as [floor _]. rewrite val_add, val_up.
  assert (val least = val least / scale * scale) by (field; lra).
  assert (val least / scale <= v * val r) by nra. nra.
Qed.

Definition entry (r : list bigZ) (n : nat) : R := val (nth n r 0%bigZ).

Lemma new_entries_length c m r : forall n before, length (new_entries c m n before r) = S (length r).
Proof. induction r; intros; cbn [new_entries length]; auto. Qed.

Lemma new_entries_below c m : 0 < val m -> forall r n before j, (j <= length r)%nat ->
  entry (new_entries c m n before r) j <= val c +
    ((val m - (val n + INR j)) * val (lowest s) * entry r j
     + (val n + INR j) * val (highest s) * entry (before :: r) j) / scale / val m.
Proof.
  intros positive.
  assert (first : forall n before here, val (new_entry c m n before here) <= val c +
    ((val m - val n) * val (lowest s) * val here + val n * val (highest s) * val before) / scale / val m).
  { intros. unfold new_entry. set (total := (_ * here + _)%bigZ).
    destruct (floor_div _ _ m positive (floor_down total)) as [floor _].
    unfold total in floor at 2. autorewrite with val in *. lra. }
  unfold entry. induction r as [|here r IH]; intros n before [|j] size; cbn [new_entries length] in *.
  - cbn [nth INR]. rewrite Rplus_0_r. apply first.
  - lia.
  - cbn [nth INR]. rewrite Rplus_0_r. apply first.
  - eapply Rle_trans; [apply IH; lia|]. rewrite S_INR, val_add, val_1. right. cbn [nth]. unfold Rdiv. ring.
Qed.

Lemma horner_list_sound t P : 0 <= t <= 1 -> (1 - t) * val (lowest s) + t * val (highest s) = scale * v ->
  exists m, length (horner_list P) = S m /\ bernstein t m (entry (horner_list P)) <= scale * at_real P v.
Proof.
  intros range place. pose proof scale_positive. pose proof v_nonneg.
  induction P as [|c [|next P] (m & size & IH)].
  - exists O. split; [easy|]. change (0 <= scale * 0). lra.
  - exists O. split; [easy|]. change (val (up c) <= scale * (val c + v * 0)). rewrite val_up. lra.
  - set (rest := next :: P) in *. set (r := horner_list rest) in *.
    change (horner_list (c :: rest)) with (new_entries (up c) (BigZ.of_Z (Z.of_nat (length r))) 0 0 r).
    exists (S m). rewrite new_entries_length, size. split; [easy|].
    assert (positive : 0 < INR (S m)) by (apply lt_0_INR; lia).
    assert (count : val (BigZ.of_Z (Z.of_nat (S m))) = INR (S m)) by now rewrite val_of_Z, INR_IZR_INZ.
    set (exact := raised (val (lowest s)) (val (highest s)) (S m) (entry r)).
    apply Rle_trans with (bernstein t (S m) (fun n => val c * scale + exact n / scale / INR (S m))).
    + apply bernstein_monotone; [easy|]. intros n ?.
      eapply Rle_trans; [apply new_entries_below; lra || lia|]. rewrite count, val_up, val_0. right.
      unfold exact, raised, entry, Rdiv. destruct n; [cbn [INR] | cbn [nth pred]]; ring.
    + rewrite (bernstein_linear t (/ scale / INR (S m)) 0 (val c * scale) _ exact exact)
        by (intros; field; lra).
      unfold exact. rewrite bernstein_raised, place. cbn [at_real].
      apply Rle_trans with (v * bernstein t m (entry r) + val c * scale); [right; field; lra | nra].
Qed.

Theorem lower_bound_sound P : val (lower_bound P) <= scale * at_real P v.
Proof.
  unfold lower_bound. destruct (one_angle s); [apply horner_number_sound|]. destruct v_in_span.
  destruct (mean_value (val (lowest s)) (val (highest s)) (scale * v)) as (t & range & place); [nra|].
  destruct (horner_list_sound t P range place) as (m & size & bound).
  apply Rle_trans with (2 := bound). rewrite <- (bernstein_constant t _ m) at 1.
  apply bernstein_monotone; [easy|]. intros n ?. unfold entry.
  assert (member : In (nth n (horner_list P) 0%bigZ) (horner_list P)) by (apply nth_In; lia).
  revert member. generalize (nth n (horner_list P) 0%bigZ) (hd 0%bigZ (horner_list P)). clear.
  induction (horner_list P) as [|x r IH]; intros y start []; cbn [fold_right]; rewrite val_min.
  - subst. apply Rmin_l.
  - eapply Rle_trans; [apply Rmin_r | auto].
Qed.

Theorem opposite_sound strictly P Q : opposite strictly P Q = true ->
  at_real P v * at_real Q v <= 0 /\ (strictly = true -> at_real P v <> at_real Q v).
Proof.
  assert (ordered : forall P Q, above_and_below strictly P Q = true ->
    at_real Q v <= 0 <= at_real P v /\ (strictly = true -> at_real Q v < at_real P v)).
  { clear P Q. intros P Q. unfold above_and_below. destruct (0 <=? lower_bound P)%bigZ eqn:sign; [|easy].
    intros [? strict]%andb_prop. pose proof scale_positive.
    pose proof (lower_bound_sound P). pose proof (lower_bound_sound (negative Q)) as below.
    rewrite at_real_negative in below. read_tests.
    split; [|intros ->; cbn [implb] in strict; read_tests]; nra. }
  unfold opposite. destruct (above_and_below strictly P Q) eqn:test; [intros _ | clear test; intros test];
    apply ordered in test as [? strict]; (split; [nra | intros ?%strict; lra]).
Qed.

End Sign.
