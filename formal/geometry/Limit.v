(** * The limit curve

    Lemma 13, for every sequence of folds: above 60° the polygons tend to a continuous curve, which
    is two copies of the limit of the later folds. It is the only curve that [limit_curve] allows. *)

Require Import Reals.
From Dragoncross Require Export Trace.

Definition has_limit (α : R) : Prop := 60 < α <= 180.

Lemma has_limit_angle α : has_limit α -> is_angle α.
Proof. unfold has_limit, is_angle. lra. Qed.

Lemma ratio_below_1 α : has_limit α -> 0 <= ratio α < 1.
Proof.
  intros range. pose proof (ratio_squared α (has_limit_angle α range)). pose proof (ratio_positive α).
  assert (cos (radians α) < 1 / 2) by (rewrite <- cos_60; destruct range; apply cos_falls; lra).
  assert (0 < ratio α * ratio α) by nra. assert (ratio α * ratio α < 1) by nra. nra.
Qed.

(** ** The polygons converge *)

(** No polygon gets farther than this from 0. *)
Definition reach (α : R) : R := 1 / (1 - ratio α).

Lemma trace_bounded α n : has_limit α -> forall τ t, norm (trace α τ n t) <= reach α.
Proof.
  intros ?%ratio_below_1. assert (fixed : reach α = 1 + ratio α * reach α) by (unfold reach; field; lra).
  assert (1 <= reach α) by nra. induction n as [|n IH]; intros.
  - destruct (trace_on_an_edge α 0 τ t) as ([|] & s & ? & ? & ->); [|easy]. cbn [f_word]. rewrite norm_real; lra.
  - cbn [trace]. set (x := half_of t). specialize (IH (skip 1 τ) (in_half x t)). set (z := trace _ _ _ _) in *.
    apply (norm_split (f_digit α (τ O) x z - f_digit α (τ O) x 0) (digit x)); [rewrite f_at_0; ring|].
    rewrite f_digit_distance. replace (z - 0)%C with z by ring.
    assert (norm (digit x) <= 1) by (destruct x; cbn [digit]; rewrite ?norm_0, ?norm_1; lra). nra.
Qed.

Lemma traces_close α n m m' : has_limit α -> forall τ t,
  norm (trace α τ (n + m) t - trace α τ (n + m') t) <= 2 * reach α * ratio α ^ n.
Proof.
  intros range. induction n as [|n IH]; intros; cbn [Nat.add pow].
  - apply (norm_split (trace α τ m t) (- trace α τ m' t)); [ring|]. rewrite norm_opp.
    pose proof (trace_bounded α m range τ t). pose proof (trace_bounded α m' range τ t). lra.
  - cbn [trace]. rewrite f_digit_distance. specialize (IH (skip 1 τ) (in_half (half_of t) t)).
    pose proof (ratio_positive α). nra.
Qed.

Definition tends_to (u : nat -> point) (z : point) : Prop :=
  forall ε, 0 < ε -> exists N, forall n, (N <= n)%nat -> norm (z - u n) <= ε.

Lemma complete_plane (u : nat -> point) :
  (forall ε, 0 < ε -> exists N, forall m m', norm (u (N + m)%nat - u (N + m')%nat) < ε) -> { z | tends_to u z }.
Proof.
  intros cauchy.
  assert (parts : Cauchy_crit (fun n => fst (u n)) /\ Cauchy_crit (fun n => snd (u n))).
  { split; intros ε [N close]%cauchy; exists N; intros m m' ? ?; specialize (close (m - N) (m' - N))%nat;
      replace (N + (m - N))%nat with m in close by lia; replace (N + (m' - N))%nat with m' in close by lia;
      pose proof (norm_parts (u m - u m')); set (d := norm _) in *; apply Rabs_def1; open_parts; lra. }
  destruct (R_complete _ (proj1 parts)) as [x X], (R_complete _ (proj2 parts)) as [y Y].
  exists (x, y). intros ε ?. destruct (X (ε / 2)) as [M near_x], (Y (ε / 2)) as [N near_y]; [lra..|].
  exists (M + N)%nat. intros n ?.
  destruct (Rabs_def2 _ _ (near_x n ltac:(lia))), (Rabs_def2 _ _ (near_y n ltac:(lia))).
  replace ε with (ε / 2 + ε / 2) by field. apply norm_le_parts; open_parts; lra.
Qed.

Lemma traces_converge α τ t : { z | has_limit α -> tends_to (fun n => trace α τ n t) z }.
Proof.
  destruct (Rlt_dec 60 α), (Rle_dec α 180); try now exists 0%C; intros [? ?].
  assert (range : has_limit α) by easy. destruct (complete_plane (fun n => trace α τ n t)) as [z ?]; [|now exists z].
  intros ε positive. destruct (powers_vanish _ (2 * reach α) ε (ratio_below_1 α range) positive) as [N small].
  exists N. intros m m'. eapply Rle_lt_trans; [now apply traces_close | now apply small].
Qed.

Definition limit (α : R) (τ : sides) (t : R) : point := proj1_sig (traces_converge α τ t).

Section Limit.
Variable α : R.
Hypothesis above_60 : has_limit α.

(** A closed disc that holds all late polygons at the time t holds the limit. *)
Lemma limit_within τ t c r N : (forall m, norm (trace α τ (N + m) t - c) <= r) -> norm (limit α τ t - c) <= r.
Proof.
  intros within. apply le_epsilon. intros ε positive.
  destruct (proj2_sig (traces_converge α τ t) above_60 ε positive) as [M close]. fold (limit α τ t) in close.
  specialize (close (N + M)%nat ltac:(lia)). specialize (within M).
  pose proof (distance_via (trace α τ (N + M) t) (limit α τ t) c). lra.
Qed.

Theorem limit_near_trace τ n t : norm (limit α τ t - trace α τ n t) <= 2 * reach α * ratio α ^ n.
Proof. apply (limit_within _ _ _ _ n). intros m. rewrite <- (Nat.add_0_r n) at 2. now apply traces_close. Qed.

Lemma vanishing a b c : (forall n, norm (a - b) <= c * ratio α ^ n) -> a = b.
Proof.
  intros close. apply equal_if_close. intros ε positive.
  destruct (powers_vanish _ c ε (ratio_below_1 α above_60) positive) as [N small].
  specialize (small N (le_n N)). specialize (close N). lra.
Qed.

(** One modulus of continuity serves all sequences of folds. *)
Theorem limits_continuous ε : 0 < ε ->
  exists δ, 0 < δ /\ forall τ s t, Rabs (s - t) <= δ -> norm (limit α τ s - limit α τ t) <= ε.
Proof.
  intros ?. destruct (powers_vanish _ (2 * reach α) (ε / 3) (ratio_below_1 α above_60)) as [n small]; [lra|].
  specialize (small n (le_n n)). set (speed := (2 * ratio α) ^ n).
  assert (0 < speed) by (pose proof (ratio_positive α); apply pow_lt; lra).
  exists (ε / 3 / speed). split; [apply Rdiv_lt_0_compat; lra|]. intros τ s t close.
  assert (norm (trace α τ n s - trace α τ n t) <= ε / 3).
  { eapply Rle_trans; [apply trace_speed|]. fold speed.
    replace (ε / 3) with (speed * (ε / 3 / speed)) by (field; lra). nra. }
  pose proof (limit_near_trace τ n s). pose proof (limit_near_trace τ n t) as back. rewrite norm_swap in back.
  pose proof (distance_via (trace α τ n s) (limit α τ s) (limit α τ t)).
  pose proof (distance_via (trace α τ n t) (trace α τ n s) (limit α τ t)). lra.
Qed.

Corollary limit_continuous τ : uniformly_continuous (limit α τ).
Proof. intros ε (δ & ? & ?)%limits_continuous. eauto. Qed.

Theorem limit_vertex τ n k : (0 <= k <= edge_count n)%Z -> limit α τ (IZR k / 2 ^ n) = strip α τ n k.
Proof.
  intros range. apply equal_if_close. intros ε ?. apply (limit_within _ _ _ _ n). intros m.
  rewrite trace_vertex, distance_self by easy. lra.
Qed.

Lemma limit_start τ : limit α τ 0 = 0%C.
Proof. rewrite <- (limit_vertex τ 0 0 : _ -> _ = 0%C) by easy. f_equal. cbn. field. Qed.

Lemma limit_end τ : limit α τ 1 = 1%C.
Proof. rewrite <- (limit_vertex τ 0 1 : _ -> _ = 1%C) by easy. f_equal. cbn. field. Qed.

Theorem limit_exists τ : limit_curve α τ (limit α τ).
Proof. destruct (continuous_parts _ (limit_continuous τ)). repeat split; [easy..|]. apply limit_vertex. Qed.

(** ** Pieces *)

Theorem limit_halves τ x t : lies_in_half x t ->
  limit α τ t = f_digit α (τ O) x (limit α (skip 1 τ) (in_half x t)).
Proof.
  intros inside. apply (vanishing _ _ (4 * reach α * ratio α)). intros n.
  eapply Rle_trans; [apply (distance_via (trace α τ (S n) t))|].
  pose proof (limit_near_trace τ (S n) t) as whole. cbn [pow] in whole.
  rewrite (trace_halves _ _ _ x) at 2 by easy. rewrite f_digit_distance, (norm_swap (trace _ _ n _)).
  pose proof (limit_near_trace (skip 1 τ) n (in_half x t)). pose proof (ratio_positive α). nra.
Qed.

Theorem limit_piece w s : 0 <= s <= 1 -> forall τ,
  limit α τ (time_of w s) = f_word α τ w (limit α (skip (length w) τ) s).
Proof.
  intros range. induction w as [|x w IH]; intros; [easy|]. pose proof (time_of_range w s range).
  cbn [length f_word]. rewrite (limit_halves _ x) by (destruct x; cbn; lra).
  replace (in_half x _) with (time_of w s) by (destruct x; cbn; lra). now rewrite IH.
Qed.

(** Each point of the limit lies in a piece of each depth. *)
Lemma limit_in_a_piece n : forall τ t, exists w s,
  length w = n /\ limit α τ t = f_word α τ w (limit α (skip n τ) s).
Proof.
  induction n as [|n IH]; intros τ t; [now exists [], t|].
  rewrite (limit_halves _ _ _ (lies_in_its_half t)).
  destruct (IH (skip 1 τ) (in_half (half_of t) t)) as (w & s & <- & ->). now exists (half_of t :: w), s.
Qed.

Lemma limit_bounded τ t : norm (limit α τ t - 0) <= reach α.
Proof.
  apply (limit_within _ _ _ _ 0). intros m. replace (_ - 0)%C with (trace α τ m t) by (cbn [Nat.add]; ring).
  now apply trace_bounded.
Qed.

(** Each point of the limit is as near to vertices as one likes. *)
Lemma limit_near_vertex τ t ε : 0 < ε -> exists w, norm (limit α τ t - f_word α τ w 0) <= ε.
Proof.
  intros positive. destruct (powers_vanish _ (reach α) ε (ratio_below_1 α above_60) positive) as [N small].
  destruct (limit_in_a_piece N τ t) as (w & s & <- & ->). exists w. rewrite f_word_distance.
  specialize (small _ (le_n _)). pose proof (limit_bounded (skip (length w) τ) s).
  pose proof (ratio_power_positive α (length w)). nra.
Qed.

Theorem limit_in_disc τ c r : (forall w, norm (f_word α τ w 0 - c) <= r) -> forall t, norm (limit α τ t - c) <= r.
Proof.
  intros vertices t. apply le_epsilon. intros ε [w ?]%(limit_near_vertex τ t).
  pose proof (distance_via (f_word α τ w 0) (limit α τ t) c). specialize (vertices w). lra.
Qed.

(** ** There is no other limit *)

Lemma vertex_nearby t δ : 0 <= t <= 1 -> 0 < δ ->
  exists n k, (0 <= k <= edge_count n)%Z /\ Rabs (IZR k / 2 ^ n - t) < δ.
Proof.
  intros range positive. destruct (powers_vanish (/ 2) 1 δ ltac:(lra) positive) as [n small].
  specialize (small n (le_n n)). rewrite pow_inv in small. pose proof (pow_lt 2 n Rlt_0_2) as size.
  pose proof (Rinv_0_lt_compat _ size). destruct (archimed (t * 2 ^ n)). exists n, (up (t * 2 ^ n) - 1)%Z. split.
  - split; [enough (0 < up (t * 2 ^ n))%Z by lia; apply lt_IZR | apply le_IZR];
      unfold edge_count; rewrite ?minus_IZR, <- ?pow_IZR; nra.
  - rewrite minus_IZR. set (above := IZR (up _)) in *.
    replace (_ / _ - t) with ((above - 1 - t * 2 ^ n) * / 2 ^ n) by (field; lra). apply Rabs_def1; nra.
Qed.

Lemma equal_on_vertices (f g : R -> R) t : continuity f -> continuity g -> 0 <= t <= 1 ->
  (forall n k, (0 <= k <= edge_count n)%Z -> f (IZR k / 2 ^ n) = g (IZR k / 2 ^ n)) -> f t = g t.
Proof.
  intros F G range same. apply cond_eq. intros ε positive.
  destruct (continuity_minus _ _ F G t ε positive) as (δ & δ_positive & steady).
  destruct (vertex_nearby t δ range δ_positive) as (n & k & vertex%same & near).
  destruct (Req_dec t (IZR k / 2 ^ n)) as [-> | other]; [apply Rabs_def1; lra|].
  specialize (steady (IZR k / 2 ^ n) (conj (conj I other) near)). apply Rabs_def2 in steady.
  unfold minus_fct in steady. apply Rabs_def1; lra.
Qed.

Theorem limit_unique τ γ t : limit_curve α τ γ -> 0 <= t <= 1 -> γ t = limit α τ t.
Proof.
  intros (X & Y & passes) range. destruct (limit_exists τ) as (X' & Y' & passes').
  apply injective_projections; [apply (equal_on_vertices _ _ t X X') | apply (equal_on_vertices _ _ t Y Y')];
    try easy; intros; now rewrite passes, passes'.
Qed.

Definition one_to_one (c : curve) : Prop := forall s t, 0 <= s < t /\ t <= 1 -> c s <> c t.

Lemma limit_is_arc_iff τ : limit_is_arc α τ <-> one_to_one (limit α τ).
Proof.
  split; [|eexists; split; [apply limit_exists | easy]].
  intros (γ & Limit & arc) s t range. rewrite <- !(limit_unique τ γ) by (easy || lra). now apply arc.
Qed.

Theorem limit_meets_itself_iff τ : limit_meets_itself α τ <-> ~ limit_is_arc α τ.
Proof.
  rewrite limit_is_arc_iff. split.
  - intros (γ & Limit & s & t & range & same) arc. apply (arc s t range).
    now rewrite <- !(limit_unique τ γ) by (easy || lra).
  - intros no_arc. exists (limit α τ). split; [apply limit_exists|].
    apply NNPP. intros none. apply no_arc. intros s t ? ?. eauto.
Qed.

(** ** Ways in which the limit meets itself *)

Lemma two_times τ s t : 0 <= s <= 1 -> 0 <= t <= 1 -> s <> t -> limit α τ s = limit α τ t ->
  limit_meets_itself α τ.
Proof.
  intros. exists (limit α τ). split; [apply limit_exists|].
  destruct (Rlt_dec s t); [exists s, t | exists t, s]; (split; [lra | easy]).
Qed.

(** Lemma 16 *)
Theorem vertices_coincide τ n i j : (0 <= i <= edge_count n)%Z -> (0 <= j <= edge_count n)%Z -> i <> j ->
  strip α τ n i = strip α τ n j -> limit_meets_itself α τ.
Proof.
  intros I J differ same. apply (two_times τ (IZR i / 2 ^ n) (IZR j / 2 ^ n)).
  - destruct (vertex_as_end α τ n i I) as (w & s & _ & ? & <- & _). apply time_of_range. lra.
  - destruct (vertex_as_end α τ n j J) as (w & s & _ & ? & <- & _). apply time_of_range. lra.
  - contradict differ. apply eq_IZR, Rmult_eq_reg_r with (1 := differ), Rinv_neq_0_compat, pow_nonzero. lra.
  - now rewrite !limit_vertex.
Qed.

Definition piece (τ : sides) (w : word) : curve := fun t => f_word α τ w (limit α (skip (length w) τ) t).

Definition pieces_meet (τ : sides) (n : node) : Prop :=
  exists s t, 0 <= s <= 1 /\ 0 <= t <= 1 /\ piece τ (first n) s = piece τ (second n) t.

Theorem far_pieces_meet τ n : not_neighbours n -> pieces_meet τ n -> limit_meets_itself α τ.
Proof.
  intros far (s & t & S & T & same). unfold piece in same. rewrite <- !limit_piece in same by easy.
  refine (two_times τ _ _ _ _ _ same); auto using time_of_range. intros one_time.
  pose proof (time_of_index (first n) s) as I. pose proof (time_of_index (second n) t) as J.
  rewrite one_time, first_length in I. rewrite second_length in J.
  assert (-1 <= index (first n) - index (second n) <= 1)%Z; [|unfold not_neighbours in far; lia].
  split; apply le_IZR; rewrite minus_IZR; do 2 destruct (Z.odd _); lra.
Qed.

(** Two pieces meet if, however deep one goes, some pieces within them are near each other for
    their size. *)
Theorem endless_branch τ n bound :
  (forall d, exists rest a b, (d <= length rest)%nat /\ norm a + norm b <= bound /\
     f_word α τ (first (n ++ rest)) a = f_word α τ (second (n ++ rest)) b) ->
  pieces_meet τ n.
Proof.
  intros branch. apply NNPP. intros none.
  destruct (keep_a_distance (piece τ (first n)) (piece τ (second n)) 0 1 0 1) as (ε & positive & far).
  1, 2: apply continuous_piece, limit_continuous.
  { intros s t ? ? ?. apply none. now exists s, t. }
  destruct (powers_vanish _ bound ε (ratio_below_1 α above_60) positive) as [d small].
  destruct (branch d) as (rest & a & b & deep & near & same).
  assert (corner : forall v w, piece τ v (time_of w 0) = f_word α τ (v ++ w) 0).
  { intros. unfold piece. now rewrite limit_piece, limit_start, f_word_app by lra. }
  specialize (far _ _ (time_of_range (first rest) 0 ltac:(lra)) (time_of_range (second rest) 0 ltac:(lra))).
  rewrite !corner in far. rewrite <- first_app, <- second_app in far.
  eapply Rle_trans with (2 := distance_via (f_word α τ (first (n ++ rest)) a) _ _) in far.
  rewrite f_word_distance, same, f_word_distance, first_length, second_length, (norm_swap 0) in far.
  replace (a - 0)%C with a in far by ring. replace (b - 0)%C with b in far by ring.
  specialize (small (length (n ++ rest)) ltac:(rewrite app_length; lia)).
  pose proof (ratio_power_positive α (length (n ++ rest))). nra.
Qed.

(** Pieces meet if the polygons within them do at all deep levels. *)
Corollary pieces_meet_like_edges τ n :
  (forall d, exists rest, (d <= length rest)%nat /\ share_a_point α τ (n ++ rest)) -> pieces_meet τ n.
Proof.
  intros meet. apply (endless_branch τ n 2). intros d. destruct (meet d) as (rest & ? & s & t & ? & ? & ?).
  exists rest, (real s), (real t). rewrite !norm_real by lra. repeat split; easy || lra.
Qed.

End Limit.
