(** * Lemma 2: from degrees to ω

    Machin's formula gives π, and the series of e^(-iθ) gives ω. Each loop has fuel, because
    Coq wants to see that it ends. The result is sound even if the fuel runs out. *)

Require Import Reals Machin.
From Dragoncross Require Export Angle Balls.

(** ** The two series, over the real numbers *)

(** The sum of the first k terms of arctan x. *)
Fixpoint arctan_sum (x : R) (k : nat) : R :=
  match k with
  | O => 0
  | S k => arctan_sum x k + (-1) ^ k * Ratan_seq x k
  end.

(** The series alternates and falls, so its tail is at most its next term. *)
Lemma arctan_tail x k : 0 < x < 1 -> Rabs (atan x - arctan_sum x k) <= Ratan_seq x k.
Proof.
  intros range.
  assert (sums : forall n, sum_f_R0 (tg_alt (Ratan_seq x)) n = arctan_sum x (S n)).
  { induction n as [|n IH]; cbn [sum_f_R0]; rewrite ?IH; unfold tg_alt; cbn [arctan_sum]; ring. }
  assert (bounds : forall n, arctan_sum x (S (S (2 * n))) <= atan x <= arctan_sum x (S (2 * n))).
  { intros n. rewrite <- !sums. apply alternated_series_ineq.
    - apply Ratan_seq_decreasing. lra.
    - apply Ratan_seq_converging. lra.
    - rewrite atan_eq_ps_atan by easy. unfold ps_atan.
      destruct (Ratan.in_int x); [now destruct ps_atan_exists_1 | lra]. }
  destruct (Nat.Even_or_Odd k) as [[n ->]|[n ->]]; specialize (bounds n); rewrite ?Nat.add_1_r;
    cbn [arctan_sum] in *; rewrite ?pow_1_odd, ?pow_1_even in *; apply Rabs_le; [|lra].
  pose proof (Ratan_seq_decreasing x ltac:(lra) (2 * n)%nat). lra.
Qed.

(** t_k, and the sum of t_0 to t_k. *)
Fixpoint exp_term (θ : R) (k : nat) : point :=
  match k with
  | O => 1%C
  | S j => (exp_term θ j * (0, - θ)%R * real (1 / INR k))%C
  end.

Fixpoint exp_sum (θ : R) (k : nat) : point :=
  match k with
  | O => 1%C
  | S j => (exp_sum θ j + exp_term θ k)%C
  end.

Lemma exp_term_even θ n : exp_term θ (2 * n) = real ((-1) ^ n / INR (fact (2 * n)) * θ ^ (2 * n)).
Proof.
  induction n as [|n IH]; [cbn; by_parts; field|].
  replace (2 * S n)%nat with (S (S (2 * n))) by lia. cbn [exp_term pow].
  rewrite IH, !fact_simpl, !mult_INR. by_parts; field; auto using INR_fact_neq_0, not_0_INR.
Qed.

(** The library defines the cosine and the sine by the sums [A1] and [B1]. *)
Lemma exp_sum_parts θ n : exp_sum θ (S (2 * n)) = (A1 θ n, - B1 θ n).
Proof.
  unfold A1, B1. induction n as [|n IH]; [cbn; by_parts; field|].
  rewrite !tech5. replace (exp_sum θ (S (2 * S n)))
    with (exp_sum θ (S (2 * n)) + exp_term θ (2 * S n) + exp_term θ (S (2 * S n)))%C
    by now replace (2 * S n)%nat with (S (S (2 * n))) by lia.
  rewrite IH, Nat.add_1_r. set (even := (2 * S n)%nat). cbn [exp_term]. unfold even at 1 2.
  rewrite exp_term_even. fold even. rewrite (fact_simpl even), mult_INR. cbn [pow].
  by_parts; field; auto using INR_fact_neq_0, not_0_INR.
Qed.

Lemma exp_term_halves θ k : 0 <= θ <= 4 -> (7 <= k)%nat ->
  2 * norm (exp_term θ (S k)) <= norm (exp_term θ k).
Proof.
  intros range late%le_INR. cbn [exp_term]. rewrite S_INR. cbn [INR] in late.
  assert (0 < 1 / (INR k + 1) <= 1 / 8).
  { unfold Rdiv. rewrite !Rmult_1_l. split; [apply Rinv_0_lt_compat | apply Rinv_le_contravar]; lra. }
  rewrite !norm_mul, norm_real by lra.
  assert (norm (0, - θ) <= 0 + 4) by (apply norm_le_parts; cbn; lra).
  assert (norm (0, - θ) * (1 / (INR k + 1)) <= 1 / 2) by nra.
  pose proof (norm_nonneg (exp_term θ k)). nra.
Qed.

Lemma exp_tail θ k : 0 <= θ <= 4 -> (7 <= k)%nat ->
  norm (clockwise θ - exp_sum θ k) <= norm (exp_term θ k).
Proof.
  intros range late.
  assert (later : forall m, (k <= m)%nat ->
    norm (exp_sum θ m - exp_sum θ k) <= norm (exp_term θ k) - norm (exp_term θ m)).
  { induction 1 as [|m ? IH]; [apply norm_le; cbn; lra|].
    pose proof (exp_term_halves θ m range ltac:(lia)).
    apply (norm_split (exp_sum θ m - exp_sum θ k) (exp_term θ (S m))); [cbn [exp_sum]; ring | lra]. }
  apply le_epsilon. intros ε ?.
  destruct (A1_cvg θ (ε / 2)) as [a cosine]; [lra|]. destruct (B1_cvg θ (ε / 2)) as [b sine]; [lra|].
  set (n := (k + a + b)%nat).
  specialize (cosine n ltac:(lia)). specialize (sine n ltac:(lia)). specialize (later (S (2 * n)) ltac:(lia)).
  apply Rabs_def2 in cosine, sine. pose proof (norm_nonneg (exp_term θ (S (2 * n)))).
  assert (norm (clockwise θ - exp_sum θ (S (2 * n))) <= ε / 2 + ε / 2)
    by (rewrite exp_sum_parts; apply norm_le_parts; cbn [clockwise Csub fst snd]; lra).
  apply (norm_split (clockwise θ - exp_sum θ (S (2 * n))) (exp_sum θ (S (2 * n)) - exp_sum θ k));
    [ring | lra].
Qed.

Section Omega.
Context {p : precision}.

(** More terms than either series needs. *)
Definition enough_terms : nat := 32 + Z.to_nat (BigN.to_Z places).

(** ** π *)

(** [power] is c/n^(2k+1) in units, [sign] is (-1)^k, and [sum] has the terms before k. *)
Fixpoint arctan_loop (fuel : nat) (n k sign power sum : bigZ) : ball :=
  (match fuel, 0 <? power with
   | S fuel, true =>
       arctan_loop fuel n (k + 1) (- sign) (power / (n * n)) (sum + sign * (power / (2 * k + 1)))
   | _, _ => Ball sum 0 (k + power + 1)
   end)%bigZ.

(** c·arctan(1/n) *)
Definition arctan (c n : bigZ) : ball := arctan_loop enough_terms n 0 1 (up c / n) 0.

Lemma arctan_loop_holds c n : 0 < c -> 1 < val n -> forall fuel j k sign power sum,
  val k = INR j -> val sign = (-1) ^ j ->
  floor_of (scale * c * (/ val n) ^ (2 * j + 1)) power ->
  Rabs (scale * c * arctan_sum (/ val n) j - val sum) <= INR j ->
  holds (arctan_loop fuel n k sign power sum) (real (c * atan (/ val n))).
Proof.
  intros ? ?. set (x := / val n). pose proof scale_positive. assert (0 < scale * c) by nra.
  assert (range : 0 < x < 1).
  { rewrite <- Rinv_1. split; [apply Rinv_0_lt_compat | apply Rinv_lt_contravar]; lra. }
  assert (term : forall j, scale * c * Ratan_seq x j = scale * c * x ^ (2 * j + 1) / (2 * INR j + 1)).
  { intros j. unfold Ratan_seq. rewrite plus_INR, mult_INR. cbn [INR]. pose proof (pos_INR j). field. lra. }
  assert (stop : forall j k power sum, val k = INR j -> floor_of (scale * c * x ^ (2 * j + 1)) power ->
    Rabs (scale * c * arctan_sum x j - val sum) <= INR j ->
    holds (Ball sum 0 (k + power + 1)) (real (c * atan x))).
  { intros j k power sum count [_ floor] error. pose proof (arctan_tail x j range) as tail.
    assert (scale * c * Ratan_seq x j <= scale * c * x ^ (2 * j + 1)).
    { pose proof (pos_INR j). pose proof (Rle_trans _ _ _ (Rabs_pos _) tail).
      replace (scale * c * x ^ _) with (scale * c * Ratan_seq x j * (2 * INR j + 1))
        by (rewrite term; field; lra).
      assert (0 <= scale * c * Ratan_seq x j) by nra. nra. }
    unfold holds, centre. cbn [re im radius]. autorewrite with val. rewrite <- Rplus_0_r.
    apply norm_le_parts; open_parts; [|lra]. revert error tail. split_Rabs; nra. }
  induction fuel as [|fuel IH]; intros j k sign power sum count alternates floor error;
    cbn [arctan_loop]; [|destruct (0 <? power)%bigZ]; [eauto | | eauto].
  pose proof (pos_INR j). apply (IH (S j)); rewrite ?S_INR; autorewrite with val.
  - lra.
  - cbn [pow]. lra.
  - replace (_ * x ^ _) with (scale * c * x ^ (2 * j + 1) / val (n * n)).
    + apply floor_div; [rewrite val_mul; nra | easy].
    + replace (2 * S j + 1)%nat with (S (S (2 * j + 1))) by lia. cbn [pow].
      rewrite val_mul. unfold x. field. lra.
  - apply (floor_div _ _ (2 * k + 1)) in floor; [|autorewrite with val; lra].
    autorewrite with val in floor. rewrite count, <- term in floor. destruct floor.
    cbn [arctan_sum]. rewrite alternates. pose proof (pow_1_abs j) as unit.
    assert (either : (-1) ^ j = 1 \/ (-1) ^ j = -1) by (revert unit; split_Rabs; lra).
    clear unit. destruct either as [-> | ->]; revert error; split_Rabs; lra.
Qed.

Lemma arctan_holds c n : 0 < val c -> 1 < val n -> holds (arctan c n) (real (val c * atan (/ val n))).
Proof.
  intros. apply arctan_loop_holds with (j := O); try easy.
  - replace (_ * _) with (val (up c) / val n) by (rewrite val_up; cbn; field; lra).
    apply floor_div; [lra | apply floor_exact].
  - rewrite val_0. cbn. apply Rabs_le. lra.
Qed.

Definition pi : ball := minus (arctan 16 5) (arctan 4 239).

Lemma pi_holds : holds pi (real PI).
Proof.
  replace (real PI) with (real (16 * atan (/ 5)) - real (4 * atan (/ 239)))%C
    by (pose proof Machin_4_5_239; by_parts; lra).
  apply minus_holds; [apply (arctan_holds 16 5) | apply (arctan_holds 4 239)]; now apply IZR_lt.
Qed.

(** ** e^(-iθ) *)

(** [term] is t_k, [sum] ends with it, and [z] is -iθ. *)
Fixpoint exp_loop (fuel : nat) (z : ball) (k : bigZ) (term sum : ball) : ball :=
  match fuel, (k <? 7)%bigZ || (256 <=? square term)%bigZ with
  | S fuel, true =>
      let term := scaled (times term z) 1 (k + 1) in
      exp_loop fuel z (k + 1) term (plus sum term)
  | _, _ => widen sum (size term + radius term)
  end.

Lemma exp_loop_holds θ z : 0 <= θ <= 4 -> holds z (0, - θ) -> forall fuel j k term sum,
  val k = INR j -> (7 <= j + fuel)%nat -> holds term (exp_term θ j) -> holds sum (exp_sum θ j) ->
  holds (exp_loop fuel z k term sum) (clockwise θ).
Proof.
  intros range Z.
  assert (stop : forall j term sum, (7 <= j)%nat -> holds term (exp_term θ j) -> holds sum (exp_sum θ j) ->
    holds (widen sum (size term + radius term)) (clockwise θ)).
  { intros j term sum late ?%size_bound Sum. apply (widen_holds _ _ _ _ Sum). rewrite val_add.
    pose proof (exp_tail θ j range late). pose proof scale_positive. nra. }
  induction fuel as [|fuel IH]; intros j k term sum count late Term Sum; cbn [exp_loop].
  { apply (stop j); easy || lia. }
  destruct (_ || _) eqn:going.
  - assert (next : val (k + 1) = INR (S j)) by (rewrite S_INR; autorewrite with val; lra).
    assert (holds (scaled (times term z) 1 (k + 1)) (exp_term θ (S j))).
    { cbn [exp_term]. rewrite <- next, <- val_1.
      apply scaled_holds; [by_balls | rewrite val_1; lra | rewrite next; apply lt_0_INR; lia]. }
    apply (IH (S j)); [easy | lia | easy | cbn [exp_sum]; by_balls].
  - apply orb_false_elim in going as [early _]. rewrite <- not_true_iff_false, val_lt in early.
    change (val 7) with 7 in early. apply (stop j); try easy. apply INR_le. cbn. lra.
Qed.

(** A ball around -iθ, from one around the real number θ. *)
Definition turned (a : ball) : ball := Ball (im a) (- re a) (radius a).

Lemma turned_holds a θ : holds a (real θ) -> holds (turned a) (0, - θ).
Proof.
  apply Rle_trans. right. unfold norm, centre. cbn [turned re im]. rewrite val_opp.
  f_equal. open_parts. ring.
Qed.

(** ** ω for a cell *)

Definition omega (lo hi : rational) : ball :=
  (let π := pi in
   let low := numerator lo * denominator hi in
   let high := numerator hi * denominator lo in
   let common := denominator lo * denominator hi * 360 in
   let middle := scaled π (high + low) common in
   let half := scaled π (high - low) common in
   widen (exp_loop enough_terms (turned middle) 0 one one) (re half + radius half))%bigZ.

Theorem omega_holds lo hi α : 0 < value lo -> value hi <= 180 -> value lo <= α <= value hi ->
  holds (omega lo hi) (ω α).
Proof.
  intros ? ? ?. unfold omega.
  pose proof (denominator_positive lo). pose proof (denominator_positive hi).
  set (common := (_ * 360)%bigZ).
  assert (common_is : val common = val (denominator lo) * val (denominator hi) * 360)
    by (unfold common; now rewrite !val_mul).
  assert (in_radians : forall n d, 0 <= d -> val n = d * val common / 360 ->
                       holds (scaled pi n common) (real (radians (d / 2)))).
  { intros n d ? n_is. assert (0 < val common) by nra.
    replace (real _) with (real PI * real (val n / val common))%C
      by (rewrite n_is; unfold radians; by_parts; field; lra).
    apply scaled_holds; [apply pi_holds | nra | easy]. }
  pose proof PI_RGT_0. pose proof PI_4. pose proof scale_positive.
  apply widen_holds with (z := clockwise (radians ((value hi + value lo) / 2))).
  - apply exp_loop_holds with (j := O); try apply one_holds.
    + unfold radians. nra.
    + apply turned_holds, in_radians; [lra|].
      autorewrite with val. rewrite common_is, !numerator_value. field.
    + easy.
    + unfold enough_terms. lia.
  - set (half := scaled _ _ _).
    assert (Half : holds half (real (radians ((value hi - value lo) / 2)))).
    { apply in_radians; [lra|]. autorewrite with val. rewrite common_is, !numerator_value. field. }
    apply holds_parts in Half as [[_ Half] _]. rewrite val_add.
    apply Rle_trans with (2 := Half), Rmult_le_compat_l; [lra|].
    eapply Rle_trans; [apply chord_le_arc|]. apply Rabs_le. unfold radians. open_parts. nra.
Qed.

End Omega.
