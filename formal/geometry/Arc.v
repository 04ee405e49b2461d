(** * When the limit is an arc

    Lemma 14. Two times are [off_spine] if they lie in different halves, and not both below the
    junction. Any other two times have the same distance, but for the factor |λ|, as two times
    twice as far apart on the next limit. So only the times off the spine need a look. *)

From Dragoncross Require Export Limit Maps.

Definition off_spine (s t : R) : Prop := (0 <= s <= 1 / 2 /\ 1 / 2 <= t <= 1) /\ (s < 3 / 8 \/ 5 / 8 < t).

Section Arc.
Variable α : R.
Hypothesis above_60 : has_limit α.

Definition gap (τ : sides) (s t : R) : R := norm (limit α τ s - limit α τ t).

Lemma near_start τ x : x <= 1 / 2 -> limit α τ x = (limit α (skip 1 τ) (2 * x) * λ_of α (τ O))%C.
Proof. apply (limit_halves α above_60 τ false). Qed.

Lemma near_end τ x : x <= 1 / 2 ->
  limit α τ (1 - x) = (1 - limit α (skip 1 τ) (2 * x) * conjugate (λ_of α (τ O)))%C.
Proof. intros. rewrite (limit_halves α above_60 τ true) by (cbn; lra). cbn. do 3 f_equal. ring. Qed.

(** Next to its middle, the curve is two copies of the start of a later one. *)
Lemma gap_at_middle τ x y : 0 <= x <= 1 / 4 -> 0 <= y <= 1 / 4 ->
  gap τ (1 / 2 - x) (1 / 2 + y) =
  ratio α * norm (limit α (skip 2 τ) (4 * x) * λ_of α (τ O) + limit α (skip 2 τ) (4 * y) * conjugate (λ_of α (τ O))).
Proof.
  intros. unfold gap. replace (1 / 2 + y) with (1 - (1 / 2 - y)) by field.
  rewrite near_start, near_end by lra.
  replace (2 * (1 / 2 - x)) with (1 - 2 * x) by field. replace (2 * (1 / 2 - y)) with (1 - 2 * y) by field.
  rewrite !near_end, skip_skip by lra. cbn [Nat.add].
  replace (2 * (2 * x)) with (4 * x) by ring. replace (2 * (2 * y)) with (4 * y) by ring.
  rewrite <- (norm_λ_of α (skip 1 τ O)), <- (norm_conjugate (λ_of _ _)), <- norm_mul, <- norm_opp.
  f_equal. rewrite (λ_of_conjugate α (τ O)). ring.
Qed.

Lemma gap_below_junction τ x y : 0 <= x <= 1 / 8 -> 0 <= y <= 1 / 8 ->
  let across x y := gap (skip 1 τ) (1 / 2 - 2 * x) (1 / 2 + 2 * y) in
  gap τ (1 / 2 - x) (1 / 2 + y) = ratio α * across x y \/ gap τ (1 / 2 - x) (1 / 2 + y) = ratio α * across y x.
Proof.
  intros. unfold across. rewrite !gap_at_middle, !(near_start (skip 2 τ)), !skip_skip by lra. cbn [Nat.add].
  replace (2 * (4 * x)) with (4 * (2 * x)) by ring. replace (2 * (4 * y)) with (4 * (2 * y)) by ring.
  assert (twice : conjugate (conjugate (λ α)) = λ α) by (by_parts; ring).
  destruct (τ O), (skip 1 τ O); [left | right | right | left]; f_equal;
    rewrite <- (norm_λ_of α (skip 2 τ O)), <- norm_mul; f_equal; cbn [λ_of]; rewrite ?twice; ring.
Qed.

Lemma zoom_in τ s t : 0 <= s < t /\ t <= 1 -> off_spine s t \/
  exists s' t', (0 <= s' < t' /\ t' <= 1) /\ t' - s' = 2 * (t - s) /\ gap τ s t = ratio α * gap (skip 1 τ) s' t'.
Proof.
  intros range. destruct (classic (off_spine s t)) as [|on_spine]; [now left | right]. unfold off_spine in on_spine.
  destruct (Rle_dec t (1 / 2)); [|destruct (Rle_dec (1 / 2) s)].
  - exists (2 * s), (2 * t). do 2 (split; [lra|]). unfold gap.
    now rewrite !(limit_halves α above_60 τ false), f_digit_distance by (cbn; lra).
  - exists (2 - 2 * t), (2 - 2 * s). do 2 (split; [lra|]). unfold gap.
    now rewrite !(limit_halves α above_60 τ true), f_digit_distance, norm_swap by (cbn; lra).
  - replace (gap τ s t) with (gap τ (1 / 2 - (1 / 2 - s)) (1 / 2 + (t - 1 / 2))) by (f_equal; ring).
    destruct (gap_below_junction τ (1 / 2 - s) (t - 1 / 2)) as [-> | ->]; [lra | lra |..];
      do 2 eexists; (split; [|split; [|reflexivity]]); lra.
Qed.

Theorem leaves_the_spine n : forall τ s t, 0 <= s < t /\ t <= 1 -> 1 < 2 ^ n * (t - s) ->
  exists k s' t', (k < n)%nat /\ off_spine s' t' /\ gap τ s t = ratio α ^ k * gap (skip k τ) s' t'.
Proof.
  induction n as [|n IH]; intros τ s t range wide; cbn [pow] in wide; [lra|].
  destruct (zoom_in τ s t range) as [off | (s' & t' & range' & doubled & ->)].
  - exists O, s, t. split; [lia|]. split; [easy | symmetry; apply Rmult_1_l].
  - destruct (IH (skip 1 τ) s' t' range') as (k & s'' & t'' & ? & ? & ->); [rewrite doubled; lra|].
    exists (S k), s'', t''. split; [lia|]. split; [easy | symmetry; apply Rmult_assoc].
Qed.

Theorem arc_if_apart_off_spine τ :
  (forall k s t, off_spine s t -> limit α (skip k τ) s <> limit α (skip k τ) t) -> limit_is_arc α τ.
Proof.
  intros apart. apply limit_is_arc_iff; [easy|]. intros s t range same.
  destruct (powers_vanish (/ 2) 1 (t - s)) as [n small]; [lra..|]. specialize (small n (le_n n)).
  destruct (leaves_the_spine n τ s t range) as (k & s' & t' & _ & far%(apart k)%distance_positive & scaled).
  - pose proof (pow_lt 2 n Rlt_0_2). rewrite <- (Rinv_r (2 ^ n)), <- pow_inv by lra. nra.
  - unfold gap in scaled. rewrite same, distance_self in scaled. pose proof (ratio_power_positive α k). nra.
Qed.

(** ** Closed trees *)

Lemma limit_in_hull τ t : in_hull α τ (limit α τ t).
Proof. intros c r vertices. now apply limit_in_disc. Qed.

(** The time in the piece of depth n that the time t lies in. *)
Definition time_in_piece (n : nat) (t : R) : R := Nat.iter n (fun t => in_half (half_of t) t) t.

(** The lanes that lead from the root to two times in different halves. *)
Definition lanes_to (s t : R) (n : nat) : lane :=
  match n with
  | O => (false, true)
  | S n => (half_of (time_in_piece n (in_half false s)), half_of (time_in_piece n (in_half true t)))
  end.

Lemma along_lanes τ s t n : s <= 1 / 2 <= t ->
  let below := prefix (lanes_to s t) (S n) in
  limit α τ s = f_word α τ (first below) (limit α (skip (S n) τ) (time_in_piece n (in_half false s))) /\
  limit α τ t = f_word α τ (second below) (limit α (skip (S n) τ) (time_in_piece n (in_half true t))).
Proof.
  intros halves. induction n as [|n [-> ->]]; [split; now apply limit_halves|].
  cbn zeta. rewrite (prefix_succ _ (S n)), first_app, second_app, !f_word_app.
  rewrite first_length, second_length, prefix_length.
  replace (skip (S (S n)) τ) with (skip 1 (skip (S n) τ)) by (rewrite skip_skip; f_equal; lia).
  split; f_equal; now apply limit_halves, lies_in_its_half.
Qed.

Theorem arc_by_junction τ : (forall n, only_the_junction α (skip n τ)) -> limit_is_arc α τ.
Proof.
  intros closed. apply arc_if_apart_off_spine. intros k s t [halves outside] same. specialize (closed k).
  set (τ' := skip k τ) in *. pose proof (has_limit_angle α above_60) as angle.
  assert (passes : prefix (lanes_to s t) 3 = junction).
  { apply closed; [easy|]. intros [|n].
    - exists (limit α τ' 0). rewrite act_identity. split; apply limit_in_hull.
    - destruct (along_lanes τ' s t n) as [S T]; [lra|].
      rewrite same, T, <- map_of_spec in S by easy. apply f_word_injective in S.
      eexists. split; [|rewrite S]; apply limit_in_hull. }
  injection passes as s_1 t_1 s_2 t_2. cbn in s_2, t_2. rewrite s_1 in s_2. rewrite t_1 in t_2.
  revert s_2 t_2. unfold half_of, in_half. do 2 destruct Rle_dec; easy || lra.
Qed.

(** ** All limits of a word are alike *)

Theorem limit_meets_in_a_piece τ n : limit_meets_itself α (skip n τ) -> limit_meets_itself α τ.
Proof.
  revert τ. induction n as [|n IH]; intros τ meets; [easy|].
  destruct (IH (skip 1 τ) meets) as (γ & Limit & s & t & range & same).
  rewrite !(limit_unique α above_60 _ γ _ Limit) in same by lra.
  apply (two_times α above_60 τ (s / 2) (t / 2)); [lra..|]. rewrite !(near_start τ) by lra.
  replace (2 * (s / 2)) with s by field. replace (2 * (t / 2)) with t by field. now rewrite same.
Qed.

End Arc.
