(** * Alternate folding is simple above 90°

    Lemma 17. Let the first letter have the apex λ, and put q = |λ|, so that q² < 1/2. The points
    a + b·λ with a, b ≥ 0 and a + (1 - q²)·b ≤ 1 form a triangle. Both f_0 and f_1 take its mirror
    image into it, and the two images share only λ. *)

Require Import Reals.
From Dragoncross Require Export Arc.

Definition alternates (τ : sides) : Prop := forall i, τ (S i) = other_side (τ i).

Lemma alternates_skip n τ : alternates τ -> alternates (skip n τ).
Proof. intros alternate i. unfold skip. rewrite Nat.add_succ_r. apply alternate. Qed.

Section Alternate.
Variable α : R.
Hypothesis obtuse : 90 < α <= 180.

Let q2 := ratio α * ratio α.

Let above_60 : has_limit α.
Proof. unfold has_limit. lra. Qed.

Lemma q2_range : 1 / 4 <= q2 < 1 / 2.
Proof.
  pose proof (ratio_squared α (has_limit_angle α above_60)) as inverse. fold q2 in inverse.
  assert (cos (radians α) < 0) by (rewrite <- cos_90; apply cos_falls; lra).
  pose proof (COS_bound (radians α)). assert (0 <= q2) by apply Rle_0_sqr. nra.
Qed.

(** ** The triangle *)

Definition slanted (s : side) (a b : R) : point := (real a + real b * λ_of α s)%C.

Definition in_triangle (s : side) (z : point) : Prop :=
  exists a b, z = slanted s a b /\ 0 <= a /\ 0 <= b /\ a + (1 - q2) * b <= 1.

Lemma f_slanted s x a b : f_digit α s x (slanted (other_side s) a b) =
  if x then slanted s (1 - a - (1 - q2) * b) (a + b) else slanted s (q2 * b) a.
Proof.
  unfold q2, ratio. rewrite norm_squared.
  destruct x, s; unfold slanted, f_digit, λ_of, other_side, λ; by_parts; field.
Qed.

Lemma triangle_invariant s x z : in_triangle (other_side s) z -> in_triangle s (f_digit α s x z).
Proof.
  intros (a & b & -> & ?). pose proof q2_range. rewrite f_slanted.
  destruct x; do 2 eexists; (split; [reflexivity|]); repeat split; nra.
Qed.

Lemma edge_in_triangle w t : 0 <= t <= 1 -> forall τ, alternates τ -> in_triangle (τ O) (f_word α τ w (real t)).
Proof.
  intros range. induction w as [|x w IH]; intros τ alternate; cbn [f_word].
  - exists t, 0. split; [unfold slanted; by_parts; ring | lra].
  - apply triangle_invariant. rewrite <- alternate. now apply (IH (skip 1 τ)), alternates_skip.
Qed.

(** The normal to the triangle's side at λ parts the two images. *)
Lemma images_apart s z z' : in_triangle (other_side s) z -> in_triangle (other_side s) z' ->
  (1 / 2 - q2) * norm (z - 1) <= 8 * norm (f_digit α s true z' - f_digit α s false z).
Proof.
  intros (a & b & -> & ?) (a' & b' & -> & ?). rewrite !f_slanted. set (across := (slanted s _ _ - _)%C).
  pose proof q2_range. pose proof (ratio_below_1 α above_60). pose proof (norm_nonneg across).
  set (room := 1 - a - b / 2). assert ((1 / 2 - q2) * b <= room) by (unfold room; lra).
  assert (0 <= room) by nra.
  assert (norm (slanted (other_side s) a b - 1) <= room + 3 / 2 * b).
  { apply (norm_split (- real (1 - a)) (real b * λ_of α (other_side s))); [unfold slanted; by_parts; ring|].
    rewrite norm_opp, norm_mul, norm_λ_of, !norm_real by (unfold room in *; lra). unfold room. nra. }
  destruct (norm_parts (across * conjugate (λ_of α s))) as [[_ shadow] _].
  rewrite norm_mul, norm_conjugate, norm_λ_of in shadow.
  replace (fst _) with (q2 * room + (1 / 2 - q2) * (1 - a' - (1 - q2) * b') + q2 * q2 * b') in shadow
    by (unfold across, room, q2, ratio; rewrite norm_squared;
        destruct s; unfold slanted, λ_of, λ; open_parts; field).
  assert (0 <= (1 / 2 - q2) * (1 - a' - (1 - q2) * b')) by (apply Rmult_le_pos; lra).
  assert (0 <= q2 * q2 * b') by (repeat apply Rmult_le_pos; lra).
  assert (room <= 4 * norm across) by nra. nra.
Qed.

(** The closure of the triangle, which spares a proof that it is closed. *)
Definition at_triangle (s : side) (z : point) : Prop :=
  forall ε, 0 < ε -> exists near, in_triangle s near /\ norm (z - near) <= ε.

Lemma edge_at_triangle τ w t : alternates τ -> 0 <= t <= 1 ->
  at_triangle (other_side (τ O)) (f_word α (skip 1 τ) w (real t)).
Proof.
  intros alternate range ε ?. eexists. split; [|rewrite distance_self; lra].
  rewrite <- alternate. now apply (edge_in_triangle w t range (skip 1 τ)), alternates_skip.
Qed.

Lemma limit_at_triangle τ t : alternates τ -> at_triangle (other_side (τ O)) (limit α (skip 1 τ) t).
Proof.
  intros alternate ε [w near]%(limit_near_vertex α above_60 (skip 1 τ) t). eexists. split; [|exact near].
  rewrite <- alternate. apply (edge_in_triangle w 0 ltac:(lra) (skip 1 τ)). now apply alternates_skip.
Qed.

Theorem images_share_the_apex s z z' : at_triangle (other_side s) z -> at_triangle (other_side s) z' ->
  f_digit α s false z = f_digit α s true z' -> z = 1%C /\ z' = 1%C.
Proof.
  intros Z Z' same. enough (z = 1%C) as ->.
  { split; [easy|]. apply (f_injective α s true). now rewrite <- same, !f_at_1. }
  pose proof q2_range. pose proof (ratio_below_1 α above_60). apply equal_if_close. intros ε ?.
  set (δ := ε * (1 / 2 - q2) / 17). assert (positive : 0 < δ) by (unfold δ; nra).
  destruct (Z δ positive) as (y & Y & near), (Z' δ positive) as (y' & Y' & near').
  pose proof (images_apart s y y' Y Y') as apart.
  pose proof (distance_via (f_digit α s true z') (f_digit α s true y') (f_digit α s false y)) as via.
  rewrite f_digit_distance, <- same, f_digit_distance, (norm_swap y') in via.
  pose proof (distance_via y z 1). assert (ratio α * norm (z - y) <= δ /\ ratio α * norm (z' - y') <= δ) by nra.
  assert ((1 / 2 - q2) * norm (z - 1) <= 17 * δ) by nra. unfold δ in *. nra.
Qed.

(** Only the first image holds 0, and only the second holds 1. *)
Lemma image_of_an_end s x y z : at_triangle (other_side s) z -> f_digit α s x z = digit y -> x = y /\ z = 0%C.
Proof.
  intros Z same. rewrite <- (f_at_0 α s) in same.
  assert (origin : at_triangle (other_side s) 0) by (intros ε ?; exists 0%C; rewrite distance_self;
    split; [exists 0, 0; split; [unfold slanted; by_parts; ring|] |]; lra).
  assert (0%C <> 1%C) by (intros [=]; lra).
  destruct x, y; try (split; [easy | exact (f_injective _ _ _ _ _ same)]).
  - now destruct (images_share_the_apex s 0 z).
  - now destruct (images_share_the_apex s z 0).
Qed.

(** ** The polygons *)

Lemma edge_at_an_end w t : 0 <= t <= 1 -> forall τ y, alternates τ -> f_word α τ w (real t) = digit y ->
  index w = if y then (edge_count (length w) - 1)%Z else 0%Z.
Proof.
  intros range. induction w as [|x w IH]; intros τ y alternate; [now destruct y|].
  intros [-> start]%image_of_an_end; [|now apply edge_at_triangle].
  apply (IH _ false) in start; [|now apply alternates_skip].
  cbn [index length]. rewrite edge_count_succ. destruct y; lia.
Qed.

Theorem alternate_strip_simple n : forall τ, alternates τ -> ~ strip_meets_itself α τ n.
Proof.
  induction n as [|n IH]; intros τ alternate; [intros (i & j & range & _); cbn in range; lia|].
  intros [lower | (rest & _ & far & s & t & S & T & same)]%a_lowest_contact_joins_the_halves.
  - exact (IH _ (alternates_skip 1 τ alternate) lower).
  - cbn [first second map fst snd f_word] in same.
    apply images_share_the_apex in same as [one other]; [|now apply edge_at_triangle..].
    apply (edge_at_an_end _ _ S _ true) in one; [|now apply alternates_skip].
    apply (edge_at_an_end _ _ T _ true) in other; [|now apply alternates_skip].
    revert far one other. unfold not_neighbours. cbn [first second map fst snd index]. rewrite !map_length. lia.
Qed.

(** ** The limit *)

Lemma limit_at_an_end τ t y : alternates τ -> limit α τ t = digit y ->
  lies_in_half y t /\ limit α (skip 1 τ) (in_half y t) = 0%C.
Proof.
  intros alternate. pose proof (lies_in_its_half t) as own. rewrite (limit_halves α above_60 _ _ _ own).
  intros [<- ?]%image_of_an_end; [easy | now apply limit_at_triangle].
Qed.

Theorem alternate_limit_is_arc τ : alternates τ -> limit_is_arc α τ.
Proof.
  intros alternate. apply (arc_if_apart_off_spine α above_60). intros k s t [? outside].
  apply (alternates_skip k) in alternate.
  assert (late : forall u, limit α (skip 1 (skip k τ)) u = 1%C -> 3 / 4 <= u).
  { intros u [_ [early _]%(limit_at_an_end _ _ false)]%(limit_at_an_end _ _ true); auto using alternates_skip.
    cbn in early. lra. }
  rewrite (limit_halves α above_60 _ false s), (limit_halves α above_60 _ true t) by (cbn; lra).
  intros [one%late other%late]%images_share_the_apex; [cbn in one, other; lra | now apply limit_at_triangle..].
Qed.

End Alternate.
