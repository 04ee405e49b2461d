(** * Below 90° the limit has every short chord

    The first half of Lemma 19. If a limit lacked a short chord, its next limit would lack one in
    two directions that are α apart. By Strands.v, the height in either direction would then nearly
    fix the point. But the corners 0, λ and 1 do not come in the same order in both directions. *)

Require Import Reals.
From Dragoncross Require Export Strands Maps Limit.

Section Chords.
Variable α : R.
Hypothesis acute : 60 < α < 90.

Lemma acute_has_limit : has_limit α.
Proof. split; lra. Qed.
Let range := acute_has_limit.

Lemma acute_cosine : 0 < cos (radians α) < 1 / 2.
Proof. split; [rewrite <- cos_90 | rewrite <- cos_60]; apply cos_falls; lra. Qed.

Lemma acute_ratio : 1 < 2 * (ratio α * ratio α).
Proof. pose proof (ratio_squared α (has_limit_angle α range)). pose proof acute_cosine. nra. Qed.

Lemma limit_middle τ : limit α τ (1 / 2) = λ_of α (τ O).
Proof.
  rewrite (limit_halves α range τ false) by (cbn; lra). replace (in_half _ _) with 1 by (cbn; lra).
  now rewrite limit_end, f_at_1.
Qed.

(** The limit, turned and scaled by e. *)
Definition view (τ : sides) (e : point) : curve := fun t => (e * limit α τ t)%C.

Lemma view_distance τ e s t : norm (view τ e s - view τ e t) = norm e * norm (limit α τ s - limit α τ t).
Proof. rewrite <- norm_mul. f_equal. unfold view. ring. Qed.

Lemma views_continuous ε : 0 < ε -> exists δ, 0 < δ <= 1 / 2 /\
  forall τ e s t, norm e <= 1 -> - δ <= s - t <= δ -> norm (view τ e s - view τ e t) <= ε.
Proof.
  intros (δ & ? & steady)%(limits_continuous α range). pose proof (Rmin_l δ (1 / 2)).
  exists (Rmin δ (1 / 2)). split; [split; [apply Rmin_pos; lra | apply Rmin_r]|]. intros τ e s t ? ?.
  specialize (steady τ s t ltac:(apply Rabs_le; lra)). rewrite view_distance.
  pose proof (norm_nonneg (limit α τ s - limit α τ t)). nra.
Qed.

Lemma view_continuous τ e : norm e <= 1 -> uniformly_continuous (view τ e).
Proof.
  intros ? ε (δ & [? _] & steady)%views_continuous. exists δ. split; [easy|]. intros s t near.
  apply steady; [easy | revert near; split_Rabs; lra].
Qed.

(** ** The limit is nowhere flat *)

Lemma has_some_height τ e :
  exists r r', (0 <= r <= 1 /\ 0 <= r' <= 1) /\ norm e / 4 <= snd (view τ e r') - snd (view τ e r).
Proof.
  apply NNPP. intros none. pose proof (norm_nonneg e).
  assert (low : forall r, 0 <= r <= 1 -> - (norm e / 4) < snd (view τ e r) < norm e / 4).
  { intros r ?. split; apply Rnot_le_lt; intros ?; apply none; [exists r, 0 | exists 0, r];
      (split; [lra|]); unfold view in *; rewrite limit_start by easy; open_parts; lra. }
  pose proof (low 1 ltac:(lra)) as at_1. pose proof (low (1 / 2) ltac:(lra)) as at_λ. clear none low.
  unfold view in *. rewrite limit_middle in at_λ. rewrite limit_end in at_1 by easy.
  pose proof (norm_squared (λ_of α (τ O))) as size. rewrite norm_λ_of in size. pose proof acute_ratio.
  assert (half : fst (λ_of α (τ O)) = 1 / 2) by now destruct (τ O). open_parts. rewrite half in *.
  set (h := snd (λ_of _ _)) in *. assert (1 / 2 < h \/ h < - (1 / 2)) as tall by nra. clear size.
  assert (- (3 / 4 * norm e) < fst e < 3 / 4 * norm e) by (destruct tall; split; nra).
  pose proof (norm_squared e). nra.
Qed.

Lemma nowhere_flat quick : 0 < quick -> exists δ, 0 < δ /\ forall τ e s, 1 / 2 <= norm e -> 0 <= s <= 1 - quick ->
  exists r r', (s <= r <= s + quick /\ s <= r' <= s + quick) /\ δ <= snd (view τ e r') - snd (view τ e r).
Proof.
  intros ?. destruct (powers_grow 2 quick 2) as [n fine]; [lra..|]. specialize (fine n (le_n n)).
  pose proof (ratio_power_positive α n). pose proof (pow_lt 2 n Rlt_0_2).
  exists (ratio α ^ n / 8). split; [lra|]. intros τ e s ? ?.
  (* The piece of this word lies between s and s + quick. *)
  destruct (archimed (s * 2 ^ n)). set (k := up _) in *. set (w := gray n k).
  assert (inside : forall r, 0 <= r <= 1 -> s <= time_of w r <= s + quick).
  { intros r ?. pose proof (time_of_index w r) as time. unfold w in time at 1 3 4.
    rewrite gray_length, index_gray in time; [destruct (Z.odd k); split; nra|].
    split; [apply le_IZR | apply lt_IZR; unfold edge_count; rewrite <- pow_IZR]; nra. }
  set (edge := (f_word α τ w 1 - f_word α τ w 0)%C).
  destruct (has_some_height (skip (length w) τ) (e * edge)) as (r & r' & [R R'] & high).
  exists (time_of w r), (time_of w r'). split; [auto|].
  assert (size : norm edge = ratio α ^ n).
  { unfold edge, w. rewrite f_word_distance, gray_length. replace (1 - 0)%C with 1%C by ring. rewrite norm_1. ring. }
  rewrite norm_mul, size in high.
  eapply Rle_trans; [|eapply Rle_trans; [exact high | right]]; [nra|].
  unfold view. rewrite !limit_piece, !(f_word_affine α τ w (limit _ _ _)) by easy. fold edge. open_parts. ring.
Qed.

(** ** One direction *)

(** No two points of the curve differ by the real number b. *)
Definition lacks_chord (c : curve) (b : R) : Prop :=
  forall s t, 0 <= s <= 1 -> 0 <= t <= 1 -> (c s - c t)%C <> real b.

(** The theorem of Strands.v, with the same δ for all limits and all directions. *)
Lemma height_fixes_the_point ε : 0 < ε -> exists δ short, 0 < δ /\ 0 < short /\
  forall τ e b, 1 / 2 <= norm e <= 1 -> 0 < b <= short -> lacks_chord (view τ e) b ->
  forall s t, 0 <= s <= 1 -> 0 <= t <= 1 -> - δ <= snd (view τ e s) - snd (view τ e t) <= δ ->
  norm (view τ e s - view τ e t) <= ε.
Proof.
  intros ?. destruct (views_continuous (ε / 16)) as (quick & Quick & steady); [lra|].
  destruct (nowhere_flat quick) as (height & ? & not_flat); [easy|].
  pose proof (Rmin_l (height / 6) (ε / 2)). pose proof (Rmin_r (height / 6) (ε / 2)). set (δ := Rmin _ _) in *.
  assert (0 < δ) by (apply Rmin_pos; lra). destruct (views_continuous (δ / 2)) as (slow & [? _] & needs_time); [lra|].
  destruct (enough_steps slow 1) as [count ?]; [easy|]. pose proof (pow_lt 2 (S count) Rlt_0_2).
  exists δ, (ε / 8 / 2 ^ S count). split; [easy|]. split; [apply Rdiv_lt_0_compat; lra|].
  intros τ e b [? small] [? short] lacks s t ? ? level.
  apply (Rmult_le_compat_l (2 ^ S count)) in short; [|lra].
  replace (_ * (ε / 8 / _)) with (ε / 8) in short by (field; lra).
  pose proof (fun r r' => norm_parts (view τ e r - view τ e r')) as parts. cbn [Csub fst snd] in parts.
  assert (sideways : within (view τ e) (2 * (2 * (ε / 16) + 2 ^ S count * b)) s t).
  { apply one_height_one_point with (δ := δ) (slow := slow) (quick := quick); auto using view_continuous; try lra.
    - intros r r' ?. specialize (needs_time τ e r r' small). specialize (parts r r'). lra.
    - intros r r' ?%(steady τ e r r' small). specialize (parts r r'). unfold within. lra.
    - intros start (r & r' & ? & ?)%(not_flat τ e); [|easy]. exists r, r'. split; [easy | lra]. }
  unfold within in sideways. replace ε with (ε / 2 + ε / 2) by field. apply norm_le_parts; cbn [Csub fst snd]; lra.
Qed.

(** ** Two directions *)

(** The times of the corners 0, λ and 1. *)
Definition corner (t : R) : Prop := t = 0 \/ t = 1 / 2 \/ t = 1.

Lemma corners_apart τ s t : corner s -> corner t -> s <> t -> ratio α <= norm (limit α τ s - limit α τ t).
Proof.
  assert (ratio α <= norm (λ_of α (τ O) - 0) /\ ratio α <= norm (1 - λ_of α (τ O)) /\ ratio α <= norm (1 - 0))
    as (? & ? & ?).
  { rewrite <- λ_of_conjugate. replace (_ - 0)%C with (λ_of α (τ O)) by ring. replace (1 - 0)%C with 1%C by ring.
    rewrite norm_conjugate, norm_λ_of, norm_1. pose proof (ratio_below_1 α range). lra. }
  intros [-> | [-> | ->]] [-> | [-> | ->]] ?; try easy;
    rewrite ?limit_start, ?limit_middle, ?limit_end by easy; easy || now rewrite norm_swap.
Qed.

(** Seen from λ, the other two corners have the heights g and h in one direction, and h and
    2·cos α·h - g in the next. Then the middle one is not the same. *)
Lemma middle_changes κ g h : 0 < κ < 1 -> h <> 0 -> let k := κ * h - g in
  amid g h 0 /\ (amid 0 k h \/ amid 0 h k) \/ amid 0 h g /\ (amid h k 0 \/ amid 0 h k) \/ amid 0 g h /\ amid h k 0.
Proof.
  intros ? ?. assert (0 < κ * h < h \/ h < κ * h < 0) as [|] by nra; unfold amid; cbn zeta;
    destruct (Rle_dec g 0), (Rle_dec g h); lra.
Qed.

Lemma corner_heights τ e s : let y t := snd (view τ e t) - snd (view τ e (1 / 2)) in
  let y' t := snd (view τ (e * ω_to α (sign_of s)) t) - snd (view τ (e * ω_to α (sign_of s)) (1 / 2)) in
  exists P Q, (P = 0 /\ Q = 1 \/ P = 1 /\ Q = 0) /\ y' P = y Q /\ y' Q = 2 * cos (radians α) * y Q - y P.
Proof.
  assert (rule : forall z s, snd (z * ω_to α (sign_of s) * ω_to α (sign_of s))%C =
                             2 * cos (radians α) * snd (z * ω_to α (sign_of s))%C - snd z).
  { intros z s'. pose proof (f_equal (Rmult (snd z)) (sin2_cos2 (radians α))) as unit. unfold Rsqr in unit.
    destruct s'; cbn [sign_of]; rewrite ?(ω_to_opp α 1 : ω_to α (-1) = _), ω_to_1; unfold ω, clockwise; open_parts;
      lra. }
  assert (from_apex : forall e t, snd (view τ e t) - snd (view τ e (1 / 2)) = snd (e * (limit α τ t - λ_of α (τ O)))%C).
  { intros. unfold view. rewrite limit_middle. open_parts. ring. }
  assert (exists P Q, (P = 0 /\ Q = 1 \/ P = 1 /\ Q = 0) /\
            (limit α τ Q - λ_of α (τ O) = ω_to α (sign_of s) * (limit α τ P - λ_of α (τ O)))%C) as (P & Q & ? & leg).
  { pose proof (λ_of_inverts α (τ O) (has_limit_angle α range)) as inverts.
    assert (sign_of s = sign_of (τ O) \/ sign_of s = - sign_of (τ O))%Z as [-> | ->] by (destruct s, (τ O); auto);
      [exists 0, 1 | exists 1, 0]; (split; [auto|]); rewrite limit_start, limit_end, <- inverts by easy;
      ring [(ω_to_cancel α (sign_of (τ O)))]. }
  exists P, Q. split; [easy|]. cbn zeta. rewrite !from_apex, leg. set (p := (limit α τ P - _)%C).
  specialize (rule (e * p)%C s). revert rule. generalize (ω_to α (sign_of s)). intros. open_parts. lra.
Qed.

(** The main step: a limit does not lack a short chord in both of two directions that are α apart. *)
Lemma one_of_two_chords : exists short, 0 < short /\ forall τ e s b, norm e = ratio α -> 0 < b <= short ->
  ~ (lacks_chord (view τ e) b /\ lacks_chord (view τ (e * ω_to α (sign_of s))) b).
Proof.
  destruct (height_fixes_the_point (1 / 2)) as (η & short & Η & ? & roughly); [lra|].
  destruct (height_fixes_the_point η Η) as (δ & short' & ? & ? & finely).
  exists (Rmin short short'). split; [now apply Rmin_pos|]. intros τ e s b size B [lacks lacks'].
  pose proof (Rmin_l short short'). pose proof (Rmin_r short short').
  pose proof acute_ratio. pose proof (ratio_below_1 α range). assert (1 / 2 <= ratio α <= 1) as Ratio by nra.
  destruct (corner_heights τ e s) as (P & Q & ends & at_P & at_Q). set (e' := (e * _)%C) in *.
  assert (size' : norm e' = ratio α) by (unfold e', ω_to; rewrite norm_mul, norm_clockwise; lra).
  set (y := fun e t => snd (view τ e t)).
  (* The corners are far apart, so their heights differ. *)
  assert (apart : forall e B C, norm e = ratio α -> lacks_chord (view τ e) b -> corner B -> corner C -> B <> C ->
            differ_by η (y e B) (y e C)).
  { intros d u v Size Lacks U V ?. apply NNPP. unfold differ_by, y. intros near.
    assert (close : norm (view τ d u - view τ d v) <= 1 / 2)
      by (apply (roughly τ d b); unfold corner in U, V; easy || lra).
    rewrite view_distance, Size in close. pose proof (corners_apart τ u v U V ltac:(easy)). nra. }
  (* Each height fixes the other, so one corner is in the middle for both. *)
  assert (same : forall A B C, corner A -> corner B -> corner C -> B <> C ->
            ~ (amid (y e A) (y e C) (y e B) /\ amid (y e' A) (y e' B) (y e' C))).
  { intros t u v T U V ?. apply (same_middle _ _ η); auto; try (apply continuous_parts, view_continuous; lra).
    1, 3-5: unfold corner in T, U, V; lra.
    intros r r' ? ? level. pose proof (norm_parts (view τ e r - view τ e r')) as parts.
    pose proof (norm_parts (view τ e' r - view τ e' r')) as parts'. cbn [Csub fst snd] in parts, parts'. unfold y in *.
    assert (norm (view τ e r - view τ e r') = norm (view τ e' r - view τ e' r'))
      by now rewrite !view_distance, size, size'.
    destruct level; [pose proof (finely τ e b ltac:(lra) ltac:(lra) lacks r r') |
                     pose proof (finely τ e' b ltac:(lra) ltac:(lra) lacks' r r')]; lra. }
  assert (corner P /\ corner Q /\ corner (1 / 2) /\ P <> Q /\ P <> 1 / 2 /\ Q <> 1 / 2) as (? & ? & ? & ? & ? & ?)
    by (unfold corner; clear - ends; lra).
  fold (y e P) (y e Q) (y e (1 / 2)) (y e' P) (y e' Q) (y e' (1 / 2)) in at_P, at_Q.
  pose proof acute_cosine. pose proof (apart e Q (1 / 2)) as not_level.
  destruct (middle_changes (2 * cos (radians α)) (y e P - y e (1 / 2)) (y e Q - y e (1 / 2)))
    as [[one [two | two]] | [[one [two | two]] | [one two]]]; [lra | destruct not_level; auto; lra |..];
    [apply (same Q (1 / 2) P) | apply (same P (1 / 2) Q) | apply (same Q P (1 / 2)) | apply (same (1 / 2) P Q) |
     apply (same P Q (1 / 2))]; auto; clear - one two at_P at_Q; unfold amid in *; lra.
Qed.

(** Any copy d·γ of any limit γ has each chord z that is short for its size. *)
Theorem every_short_chord : exists short, 0 < short /\ forall τ d z, norm z < short * norm d ->
  exists s t, 0 <= s <= 1 /\ 0 <= t <= 1 /\ (d * (limit α τ s - limit α τ t))%C = z.
Proof.
  destruct one_of_two_chords as (short & ? & chord). exists short. split; [easy|]. intros τ d z small.
  destruct (classic (z = 0%C)) as [-> | long%distance_positive]; [exists 0, 0; repeat split; lra || ring|].
  replace (z - 0)%C with z in long by ring. assert (0 < norm d) by nra. apply NNPP. intros none.
  (* The factor c turns z to the real axis, and d to the size 1. *)
  set (c := (real (/ (norm z * norm d)) * conjugate z)%C). set (b := norm z / norm d).
  assert (unit : norm (c * d) = 1).
  { unfold c. rewrite !norm_mul, norm_conjugate, norm_real; [field; lra | apply Rlt_le, Rinv_0_lt_compat; nra]. }
  assert (along : (c * z)%C = real b).
  { replace b with (/ (norm z * norm d) * (norm z * norm z)) by (unfold b; field; lra).
    rewrite norm_squared. unfold c. by_parts; ring. }
  assert (in_a_half : forall x,
    lacks_chord (view (skip 1 τ) (c * d * λ_of α (τ O) * ω_to α (sign_of (τ O) * Z.b2z x))) b).
  { intros x s t S T same. apply none. exists (time_of [x] s), (time_of [x] t).
    do 2 (split; [now apply time_of_range|]).
    apply NNPP. intros differ%distance_positive. set (miss := (_ - z)%C) in differ.
    enough (zero : norm (c * miss) = 0) by (rewrite norm_mul in zero, unit; nra).
    rewrite <- (distance_self (real b)). f_equal. rewrite <- same at 1. rewrite <- along. unfold miss, view.
    rewrite !limit_piece by easy. cbn [f_word length]. rewrite !f_is by now apply has_limit_angle. ring. }
  apply (chord (skip 1 τ) (c * d * λ_of α (τ O))%C (τ O) b).
  - rewrite norm_mul, unit, norm_λ_of. ring.
  - assert (b * norm d = norm z) by (unfold b; field; lra). split; nra.
  - pose proof (in_a_half false) as one. pose proof (in_a_half true) as other. cbn [Z.b2z] in one, other.
    rewrite Z.mul_0_r, ω_to_0 in one. rewrite Z.mul_1_r in other.
    now replace (_ * 1)%C with (c * d * λ_of α (τ O))%C in one by ring.
Qed.

End Chords.
