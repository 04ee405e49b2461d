(** * Continuous curves

    The little analysis that the limit curve and Lemma 15 need. All compactness comes from one
    use of [completeness]: two curves that do not meet keep some distance from each other. *)

Require Import Reals.
Require Export Classical_Prop.
From Dragoncross Require Export Plane.

(** ** Distances *)

Lemma norm_0 : norm 0 = 0.
Proof. apply norm_real. lra. Qed.

Lemma norm_1 : norm 1 = 1.
Proof. apply norm_real. lra. Qed.

Lemma distance_self a : norm (a - a) = 0.
Proof. rewrite <- norm_0. f_equal. ring. Qed.

Lemma distance_via b a c : norm (a - c) <= norm (a - b) + norm (b - c).
Proof. eapply norm_split; [|apply Rle_refl]. ring. Qed.

Lemma distance_positive a b : a <> b -> 0 < norm (a - b).
Proof.
  intros differ. apply Rnot_le_lt. intros zero. apply differ.
  pose proof (norm_parts (a - b)) as parts. set (d := norm _) in *. by_parts; lra.
Qed.

Lemma equal_if_close a b : (forall ε, 0 < ε -> norm (a - b) <= ε) -> a = b.
Proof.
  intros close. pose proof (norm_parts (a - b)) as parts.
  assert (norm (a - b) <= 0) by (apply le_epsilon; intros ε ?%close; lra).
  set (d := norm _) in *. by_parts; lra.
Qed.

Lemma powers_vanish q c ε : 0 <= q < 1 -> 0 < ε -> exists N, forall n, (N <= n)%nat -> c * q ^ n < ε.
Proof.
  intros range positive. pose proof (Rabs_pos c). pose proof (Rle_abs c).
  destruct (pow_lt_1_zero q) with (y := ε / (Rabs c + 1)) as [N small].
  - rewrite Rabs_pos_eq; lra.
  - apply Rdiv_lt_0_compat; lra.
  - exists N. intros n below%small. pose proof (pow_le q n (proj1 range)).
    rewrite Rabs_pos_eq in below by easy.
    replace ε with ((Rabs c + 1) * (ε / (Rabs c + 1))) by (field; lra). nra.
Qed.

Lemma powers_grow m c bound : 1 < m -> 0 < c -> exists N, forall n, (N <= n)%nat -> bound < c * m ^ n.
Proof.
  intros. assert (m * / m = 1) by (field; lra). destruct (powers_vanish (/ m) bound c) as [N small]; [nra | easy |].
  exists N. intros n below%small. rewrite pow_inv in below. pose proof (pow_lt m n ltac:(lra)).
  replace bound with (bound * / m ^ n * m ^ n) by (field; lra). nra.
Qed.

Lemma powers_outgrow m bound : 1 < m -> exists N, forall j, (N <= j)%nat -> bound * INR j < m ^ j.
Proof.
  intros ?. pose proof (sqrt_sqrt m ltac:(lra)) as square. pose proof (sqrt_pos m). set (r := sqrt m) in *.
  assert (1 < r) by nra. destruct (powers_grow r (r - 1) bound) as [N large]; [lra..|]. exists N. intros j ?%large.
  rewrite <- square, Rpow_mult_distr. pose proof (poly j (r - 1) ltac:(lra)) as linear. rewrite Rplus_minus in linear.
  pose proof (pos_INR j). pose proof (pow_lt r j ltac:(lra)). nra.
Qed.

Lemma enough_steps δ x : 0 < δ -> exists n, x < INR n * δ.
Proof.
  intros. destruct (archimed (x / δ)) as [? _]. exists (Z.to_nat (up (x / δ))).
  assert (IZR (up (x / δ)) <= INR (Z.to_nat (up (x / δ)))) by (rewrite INR_IZR_INZ; apply IZR_le; lia).
  replace x with (x / δ * δ) at 1 by (field; lra). nra.
Qed.

Lemma by_small_steps (P : R -> Prop) a b δ : 0 < δ -> a <= b -> P a ->
  (forall x y, a <= x <= b -> a <= y <= b -> Rabs (y - x) <= δ -> P x -> P y) -> P b.
Proof.
  intros positive ? start step.
  assert (steps : forall n x, a <= x <= b -> x - a <= INR n * δ -> P x).
  { induction n as [|n IH]; intros x ?; [cbn; intros; now replace x with a by lra|]. rewrite S_INR. intros ?.
    destruct (Rle_dec (x - a) δ); [apply (step a) | apply (step (x - δ)), IH]; try apply Rabs_le; easy || lra. }
  destruct (enough_steps δ (b - a) positive) as [n ?]. apply (steps n); lra.
Qed.

(** ** Continuity *)

Definition curve : Type := R -> point.

Definition uniformly_continuous (c : curve) : Prop :=
  forall ε, 0 < ε -> exists δ, 0 < δ /\ forall s t, Rabs (s - t) <= δ -> norm (c s - c t) <= ε.

Lemma bounded_speed c speed : 0 < speed -> (forall s t, norm (c s - c t) <= speed * Rabs (s - t)) ->
  uniformly_continuous c.
Proof.
  intros positive bound ε ?. exists (ε / speed). split; [now apply Rdiv_lt_0_compat|]. intros s t close.
  replace ε with (speed * (ε / speed)) by (field; lra). specialize (bound s t). nra.
Qed.

Lemma continuous_image c (f : point -> point) factor : 0 < factor ->
  (forall a b, norm (f a - f b) <= factor * norm (a - b)) ->
  uniformly_continuous c -> uniformly_continuous (fun t => f (c t)).
Proof.
  intros positive similar continuous ε ?.
  destruct (continuous (ε / factor)) as (δ & ? & steady); [now apply Rdiv_lt_0_compat|].
  exists δ. split; [easy|]. intros s t ?%steady. specialize (similar (c s) (c t)).
  replace ε with (factor * (ε / factor)) by (field; lra). nra.
Qed.

Lemma continuous_parts c : uniformly_continuous c ->
  continuity (fun t => fst (c t)) /\ continuity (fun t => snd (c t)).
Proof.
  intros continuous.
  split; intros t ε ?; (destruct (continuous (ε / 2)) as (δ & ? & steady); [lra|]);
    exists δ; (split; [easy|]); intros s [_ close%Rlt_le%steady];
    pose proof (norm_parts (c s - c t)) as parts; set (d := norm _) in *;
    apply Rabs_def1; open_parts; lra.
Qed.

Lemma continuous_copy o e c : uniformly_continuous c -> uniformly_continuous (fun t => o + e * c t)%C.
Proof.
  apply (continuous_image c (fun z => o + e * z)%C (norm e + 1)); [pose proof (norm_nonneg e); lra|].
  intros a b. replace (_ - _)%C with (e * (a - b))%C by ring. rewrite norm_mul.
  pose proof (norm_nonneg (a - b)). lra.
Qed.

(** ** Compactness *)

(** If something holds with some margin near each point of an interval, it holds with one
    margin throughout. *)
Lemma common_margin (P : R -> R -> Prop) a b :
  (forall d d' x, d' <= d -> P d x -> P d' x) ->
  (forall x, a <= x <= b -> exists δ d, 0 < δ /\ 0 < d /\ forall y, Rabs (y - x) <= δ -> P d y) ->
  exists d, 0 < d /\ forall x, a <= x <= b -> P d x.
Proof.
  intros weaken local. destruct (Rle_dec a b); [|exists 1; split; intros; lra].
  set (reached := fun x => x <= b /\ exists d, 0 < d /\ forall y, a <= y < x -> P d y).
  assert (start : reached a) by (split; [|exists 1; split]; intros; lra).
  destruct (completeness reached) as (top & above & least); [now exists b; intros x [? _] | now exists a |].
  assert (range : a <= top <= b) by (split; [now apply above | now apply least; intros x [? _]]).
  destruct (local top range) as (δ & d & ? & ? & near).
  destruct (classic (exists x, reached x /\ top - δ < x)) as [(x & (_ & d' & ? & before) & ?) | none].
  - assert (0 < Rmin d d') by now apply Rmin_pos.
    assert (further : forall y, a <= y <= top + δ -> P (Rmin d d') y).
    { intros y ?. destruct (Rlt_dec y x).
      - apply (weaken d'); [apply Rmin_r | apply before; lra].
      - apply (weaken d); [apply Rmin_l | apply near, Rabs_le; lra]. }
    exists (Rmin d d'). split; [easy|]. intros y ?. apply further.
    destruct (Rle_dec b (top + δ)); [lra|]. enough (top + δ <= top) by lra.
    apply above. split; [lra|]. exists (Rmin d d'). split; [easy|]. intros. apply further. lra.
  - enough (top <= top - δ) by lra. apply least. intros x ?. apply Rnot_lt_le. eauto.
Qed.

Theorem keep_a_distance (A B : curve) a a' b b' : uniformly_continuous A -> uniformly_continuous B ->
  (forall s t, a <= s <= a' -> b <= t <= b' -> A s <> B t) ->
  exists d, 0 < d /\ forall s t, a <= s <= a' -> b <= t <= b' -> d <= norm (A s - B t).
Proof.
  intros along_A along_B apart.
  assert (from_a_point : forall s, a <= s <= a' ->
            exists d, 0 < d /\ forall t, b <= t <= b' -> d <= norm (A s - B t)).
  { intros s ?. apply common_margin; [intros; lra|]. intros t ?.
    assert (0 < norm (A s - B t)) by auto using distance_positive.
    destruct (along_B (norm (A s - B t) / 2)) as (δ & ? & steady); [lra|].
    exists δ, (norm (A s - B t) / 2). repeat split; [lra..|]. intros y ?%steady.
    pose proof (distance_via (B y) (A s) (B t)). lra. }
  destruct (common_margin (fun d s => forall t, b <= t <= b' -> d <= norm (A s - B t)) a a')
    as (d & ? & ?); [| |now eauto].
  - intros d d' s ? far t ?%far. lra.
  - intros s (d & ? & far)%from_a_point. destruct (along_A (d / 2)) as (δ & ? & steady); [lra|].
    exists δ, (d / 2). repeat split; [lra..|]. intros y close%steady t ?%far.
    rewrite norm_swap in close. pose proof (distance_via (A y) (A s) (B t)). lra.
Qed.
