(** * The polygons as curves

    [trace α τ n] runs through the strip of level n at constant speed, as γ_n does in Lemma 13.
    It rests at 0 before the time 0, and at 1 after the time 1. *)

Require Import Reals.
From Dragoncross Require Export Curve Continuity.

(** ** The ratio of an edge to the one before *)

Definition ratio (α : R) : R := norm (λ α).

Lemma ratio_positive α : 0 < ratio α.
Proof. destruct (norm_parts (λ α)) as [[_ half] _]. unfold ratio. cbn [λ fst] in half. lra. Qed.

Lemma ratio_power_positive α n : 0 < ratio α ^ n.
Proof. apply pow_lt, ratio_positive. Qed.

Lemma norm_λ_of α s : norm (λ_of α s) = ratio α.
Proof. destruct s; [easy | apply norm_conjugate]. Qed.

(** v = 2 - 2 cos α is the inverse of its square. *)
Lemma ratio_squared α : is_angle α -> (2 - 2 * cos (radians α)) * (ratio α * ratio α) = 1.
Proof.
  intros inverts%λ_inverts%(f_equal norm). rewrite norm_mul, norm_1 in inverts. fold (ratio α) in inverts.
  replace (2 - _) with (norm (1 - ω α) * norm (1 - ω α)); [nra|].
  pose proof (sin2_cos2 (radians α)). rewrite norm_squared. unfold ω, clockwise, Rsqr in *. open_parts. lra.
Qed.

Lemma cos_falls a b : 0 <= a < b -> b <= 180 -> cos (radians b) < cos (radians a).
Proof. intros. pose proof PI_RGT_0. apply cos_decreasing_1; unfold radians; nra. Qed.

Lemma cos_60 : cos (radians 60) = 1 / 2.
Proof. rewrite <- cos_PI3. f_equal. unfold radians. field. Qed.

Lemma cos_90 : cos (radians 90) = 0.
Proof. rewrite <- cos_PI2. f_equal. unfold radians. field. Qed.

Lemma f_digit_distance α s x a b : norm (f_digit α s x a - f_digit α s x b) = ratio α * norm (a - b).
Proof.
  rewrite <- (norm_λ_of α s). destruct x; [rewrite <- (norm_conjugate (λ_of α s)), (norm_swap a)|];
    rewrite <- norm_mul; cbn [f_digit]; f_equal; ring.
Qed.

Lemma f_word_distance α τ w a b :
  norm (f_word α τ w a - f_word α τ w b) = ratio α ^ length w * norm (a - b).
Proof.
  revert τ. induction w as [|x w IH]; intros; cbn [f_word length pow]; [|rewrite f_digit_distance, IH]; ring.
Qed.

(** ** Two copies of a curve *)

(** The time in the half that the time t lies in. The second half runs backwards. *)
Definition in_half (x : bool) (t : R) : R := if x then 2 - 2 * t else 2 * t.

Definition half_of (t : R) : bool := if Rle_dec t (1 / 2) then false else true.

Definition lies_in_half (x : bool) (t : R) : Prop := if x then 1 / 2 <= t else t <= 1 / 2.

Lemma lies_in_its_half t : lies_in_half (half_of t) t.
Proof. unfold half_of. destruct Rle_dec; cbn; lra. Qed.

Fixpoint trace (α : R) (τ : sides) (n : nat) (t : R) : point :=
  match n with
  | O => real (Rmax 0 (Rmin t 1))
  | S n => f_digit α (τ O) (half_of t) (trace α (skip 1 τ) n (in_half (half_of t) t))
  end.

Lemma trace_segment α τ t : 0 <= t <= 1 -> trace α τ 0 t = real t.
Proof. intros. cbn. now rewrite Rmin_left, Rmax_right. Qed.

Lemma trace_start α n : forall τ, trace α τ n 0 = 0%C.
Proof.
  induction n as [|n IH]; intros; [apply trace_segment; lra|]. cbn [trace]. unfold half_of.
  destruct Rle_dec; [|lra]. cbn [in_half]. now rewrite Rmult_0_r, IH, f_at_0.
Qed.

Lemma trace_end α τ n : trace α τ n 1 = 1%C.
Proof.
  destruct n; [apply trace_segment; lra|]. cbn [trace]. unfold half_of. destruct Rle_dec; [lra|].
  replace (in_half true 1) with 0 by (cbn; ring). now rewrite trace_start, f_at_0.
Qed.

Theorem trace_halves α τ n x t : lies_in_half x t ->
  trace α τ (S n) t = f_digit α (τ O) x (trace α (skip 1 τ) n (in_half x t)).
Proof.
  intros inside. pose proof (lies_in_its_half t) as own. cbn [trace].
  destruct x, (half_of t); try easy; cbn in inside, own |- * ;
    replace (2 * t) with 1 by lra; replace (2 - 1) with 1 by lra; rewrite trace_end, λ_of_conjugate; ring.
Qed.

(** ** Edges and vertices *)

Lemma trace_on_an_edge α n : forall τ t,
  exists w s, length w = n /\ 0 <= s <= 1 /\ trace α τ n t = f_word α τ w (real s).
Proof.
  induction n as [|n IH]; intros τ t.
  - exists [], (Rmax 0 (Rmin t 1)). repeat split; [apply Rmax_l | apply Rmax_lub, Rmin_r; lra].
  - cbn [trace]. destruct (IH (skip 1 τ) (in_half (half_of t) t)) as (w & s & <- & ? & ->).
    now exists (half_of t :: w), s.
Qed.

(** The time at which edge w is at its point f_w(s). *)
Fixpoint time_of (w : word) (s : R) : R :=
  match w with
  | [] => s
  | x :: w => if x then 1 - time_of w s / 2 else time_of w s / 2
  end.

Lemma time_of_range w s : 0 <= s <= 1 -> 0 <= time_of w s <= 1.
Proof. intros. induction w as [|[] w IH]; cbn; lra. Qed.

Lemma time_of_index w s :
  2 ^ length w * time_of w s = IZR (index w) + if Z.odd (index w) then 1 - s else s.
Proof.
  induction w as [|[] w IH]; cbn [time_of length index pow]; [cbn; ring | | lra].
  rewrite !Z.odd_sub, Z.odd_mul, !minus_IZR, mult_IZR. unfold edge_count. rewrite <- pow_IZR.
  destruct (Z.odd (index w)); cbn [Z.odd andb xorb]; lra.
Qed.

Lemma trace_piece α w n s : 0 <= s <= 1 -> forall τ,
  trace α τ (length w + n) (time_of w s) = f_word α τ w (trace α (skip (length w) τ) n s).
Proof.
  intros range. induction w as [|x w IH]; intros; [easy|]. pose proof (time_of_range w s range).
  cbn [length Nat.add f_word]. rewrite (trace_halves _ _ _ x) by (destruct x; cbn; lra).
  replace (in_half x _) with (time_of w s) by (destruct x; cbn; lra). now rewrite IH.
Qed.

(** Each vertex is an end of some edge, and is passed at the time k/2^n. *)
Lemma vertex_as_end α τ n k : (0 <= k <= edge_count n)%Z -> exists w s,
  length w = n /\ (s = 0 \/ s = 1) /\ time_of w s = IZR k / 2 ^ n /\ strip α τ n k = f_word α τ w (real s).
Proof.
  intros range. pose proof (index_range (gray n 0)) as edges. rewrite gray_length in edges.
  assert (exists j, (0 <= j < edge_count n /\ (k = j \/ k = j + 1))%Z) as (j & J & ends)
    by (exists (Z.max 0 (k - 1)); lia).
  pose proof (time_of_index (gray n j)) as time. destruct (edge_ends α τ (gray n j)) as [start finish].
  rewrite gray_length, index_gray in * by easy. pose proof (pow_lt 2 n Rlt_0_2).
  exists (gray n j). rewrite gray_length.
  destruct ends as [-> | ->], (Z.odd j); [exists 1 | exists 0 | exists 0 | exists 1];
    (repeat split; auto; apply Rmult_eq_reg_l with (2 ^ n); [rewrite time, ?plus_IZR; field|]; lra).
Qed.

Theorem trace_vertex α τ n m k : (0 <= k <= edge_count n)%Z ->
  trace α τ (n + m) (IZR k / 2 ^ n) = strip α τ n k.
Proof.
  intros (w & s & <- & ends & <- & ->)%(vertex_as_end α τ). rewrite trace_piece by lra.
  destruct ends as [-> | ->]; now rewrite ?trace_start, ?trace_end.
Qed.

(** ** Speed *)

Lemma trace_speed α n : forall τ s t,
  norm (trace α τ n s - trace α τ n t) <= (2 * ratio α) ^ n * Rabs (s - t).
Proof.
  induction n as [|n IH]; intros τ s t.
  - cbn [trace pow]. rewrite Rmult_1_l, <- (Rplus_0_r (Rabs _)). apply norm_le_parts; open_parts; [|lra].
    unfold Rmax, Rmin. repeat destruct Rle_dec; split_Rabs; lra.
  - assert (within : forall x s t, lies_in_half x s -> lies_in_half x t ->
              norm (trace α τ (S n) s - trace α τ (S n) t) <= (2 * ratio α) ^ S n * Rabs (s - t)).
    { clear s t. intros x s t S T. rewrite !(trace_halves _ _ _ x), f_digit_distance by easy.
      specialize (IH (skip 1 τ) (in_half x s) (in_half x t)). pose proof (ratio_positive α).
      replace (Rabs (in_half x s - _)) with (2 * Rabs (s - t)) in IH by (destruct x; cbn; split_Rabs; lra).
      cbn [pow]. nra. }
    pose proof (lies_in_its_half s) as S. pose proof (lies_in_its_half t) as T.
    destruct (bool_dec (half_of s) (half_of t)) as [same | differ]; [rewrite same in S; eauto|].
    assert (middle : forall x, lies_in_half x (1 / 2)) by (intros []; cbn; lra).
    replace (Rabs (s - t)) with (Rabs (s - 1 / 2) + Rabs (1 / 2 - t))
      by (destruct (half_of s), (half_of t); try easy; cbn in S, T; split_Rabs; lra).
    rewrite Rmult_plus_distr_l. eapply Rle_trans; [apply distance_via | apply Rplus_le_compat; eauto].
Qed.

Theorem trace_continuous α τ n : uniformly_continuous (trace α τ n).
Proof.
  refine (bounded_speed _ _ _ (trace_speed α n τ)). pose proof (ratio_positive α). apply pow_lt. lra.
Qed.

Lemma continuous_piece α τ w c : uniformly_continuous c -> uniformly_continuous (fun t => f_word α τ w (c t)).
Proof.
  apply (continuous_image _ _ _ (ratio_power_positive α (length w))). intros. right. apply f_word_distance.
Qed.

(** ** Contacts *)

Lemma first_app m n : first (m ++ n) = first m ++ first n.
Proof. apply map_app. Qed.

Lemma second_app m n : second (m ++ n) = second m ++ second n.
Proof. apply map_app. Qed.

Lemma far_below n rest : not_neighbours n -> not_neighbours (n ++ rest).
Proof.
  intros far. induction rest as [|l rest IH] using rev_ind; [now rewrite app_nil_r|].
  rewrite app_assoc. unfold not_neighbours in *. rewrite first_app, second_app. cbn [first second map].
  rewrite !index_snoc. do 2 destruct (xorb _ _); cbn [Z.b2z]; lia.
Qed.

Lemma words_of_a_node v : forall w, length v = length w -> exists n, first n = v /\ second n = w.
Proof.
  induction v as [|x v IH]; intros [|y w] [=]; [now exists []|].
  destruct (IH w) as (n & <- & <-); [easy|]. now exists ((x, y) :: n).
Qed.

Lemma traces_meet_below α τ n m s t :
  f_word α τ (first n) (trace α (skip (length n) τ) m s) = f_word α τ (second n) (trace α (skip (length n) τ) m t) ->
  exists rest, length rest = m /\ share_a_point α τ (n ++ rest).
Proof.
  destruct (trace_on_an_edge α m (skip (length n) τ) s) as (v & x & V & ? & ->).
  destruct (trace_on_an_edge α m (skip (length n) τ) t) as (w & y & W & ? & ->).
  destruct (words_of_a_node v w) as (rest & <- & <-); [congruence|]. intros same.
  exists rest. rewrite first_length in V. split; [easy|]. exists x, y. do 2 (split; [easy|]).
  now rewrite first_app, second_app, !f_word_app, first_length, second_length.
Qed.
