(** * What the turns alone decide

    Neighbouring edges share only their vertex. And Lemma 18: at 90° and below every folding meets
    itself at level 4, which always has three equal turns in a row. *)

Require Import Reals.
From Dragoncross Require Export Turns Trace.

(** A turn to the side s multiplies the direction by this number, whose real part is -cos α. *)
Definition swerve (α : R) (s : side) : point := (- ω_to α (sign_of s))%C.

Lemma swerve_parts α s : fst (swerve α s) = - cos (radians α) /\ Rabs (snd (swerve α s)) = Rabs (sin (radians α)).
Proof.
  unfold swerve. destruct s; cbn [sign_of]; rewrite ?(ω_to_opp α 1 : ω_to α (-1) = _), ω_to_1;
    unfold ω, clockwise; open_parts; now rewrite ?Rabs_Ropp.
Qed.

Lemma after_a_turn α s A B C : is_angle α -> turns α s A B C -> C = (B + swerve α s * (B - A))%C.
Proof.
  intros angle ->. rewrite apex_is. unfold swerve.
  transitivity (A + (1 - ω_to α (sign_of s)) * λ_of α s * (C - A))%C; [rewrite λ_of_inverts by easy|]; ring.
Qed.

(** ** Neighbours *)

Lemma edge_length α τ n k : (0 <= k < edge_count n)%Z ->
  norm (strip α τ n (k + 1) - strip α τ n k) = ratio α ^ n.
Proof.
  intros range. destruct (edge_ends α τ (gray n k)) as [start finish].
  rewrite gray_length, index_gray in * by easy. rewrite start, finish, f_word_distance, gray_length.
  replace (norm _) with 1; [ring|]. rewrite <- norm_1.
  destruct (Z.odd k); [rewrite norm_swap|]; f_equal; cbn [digit negb]; ring.
Qed.

Theorem neighbours_share_only_their_vertex α τ n k X : 0 < α <= 180 -> (0 < k < 2 ^ Z.of_nat n)%Z ->
  on_strip_edge α τ n (k - 1) X -> on_strip_edge α τ n k X -> X = strip α τ n k.
Proof.
  intros angle range. destruct (inner_vertex α τ n k range) as [s corner]. apply after_a_turn in corner; [|easy].
  pose proof (edge_length α τ n (k - 1) ltac:(unfold edge_count; lia)) as length.
  unfold on_strip_edge. rewrite corner, Z.sub_add in *.
  set (A := strip α τ n (k - 1)) in *. set (B := strip α τ n k) in *.
  intros (x & ? & ->)%on_segment_reverse%on_segment_between (y & ? & same)%on_segment_between.
  (* The common point is B - x·(B - A), and also B + y·swerve·(B - A). *)
  assert (zero : norm (real x + real y * swerve α s) * ratio α ^ n = 0).
  { rewrite <- length, <- norm_mul, <- (distance_self (between B A x)). f_equal.
    rewrite same at 1. unfold between. ring. }
  pose proof (ratio_power_positive α n). pose proof (norm_parts (real x + real y * swerve α s)) as parts.
  replace (norm _) with 0 in parts by nra. open_parts.
  enough (x = 0) as -> by (unfold between; by_parts; ring).
  destruct (swerve_parts α s) as [along across]. rewrite along in parts. destruct (Req_dec α 180) as [-> | ?].
  - replace (radians 180) with PI in parts by (unfold radians; field). rewrite cos_PI in parts. lra.
  - pose proof PI_RGT_0. assert (0 < sin (radians α)) by (apply sin_gt_0; unfold radians; nra).
    assert (y = 0) as -> by (revert across; split_Rabs; nra). lra.
Qed.

(** ** Level 4 *)

Lemma three_equal_turns α τ : exists k s, (0 <= k <= 12)%Z /\
  turns_at α τ 4 (k + 1) s /\ turns_at α τ 4 (k + 2) s /\ turns_at α τ 4 (k + 3) s.
Proof.
  pose proof (fun j => strip_turns α τ 4 0 j ltac:(lia)) as d.
  pose proof (fun j => strip_turns α τ 4 1 j ltac:(lia)) as a.
  pose proof (fun j => strip_turns α τ 4 2 j ltac:(lia)) as b.
  pose proof (strip_turns α τ 4 3 0 ltac:(lia)) as c. cbn [Nat.sub] in *.
  (* The turns are d a d' b d a' d' c d a d' b' d a' d', where ' means the other side. *)
  pose proof (conj (a 0) (conj (d 1) (b 0)))%Z as from_1. pose proof (conj (a 1) (conj (d 3) c))%Z as from_5.
  pose proof (conj c (conj (d 4) (a 2)))%Z as from_7. pose proof (conj (a 2) (conj (d 5) (b 1)))%Z as from_9.
  clear a b c d. revert from_1 from_5 from_7 from_9. generalize (turns_at α τ 4). cbn. intros at_vertex ? ? ? ?.
  destruct (τ 0%nat), (τ 1%nat), (τ 2%nat), (τ 3%nat); cbn [other_side] in *;
    match goal with
    | run : at_vertex ?k ?s /\ at_vertex _ ?s /\ at_vertex _ ?s |- _ => now exists (k - 1)%Z, s
    end.
Qed.

(** The five vertices about those turns, in the basis of their first two edges. *)
Lemma four_chords α τ : is_angle α -> exists k (place : R -> R -> point), (0 <= k <= 12)%Z /\
  (forall x y x' y' t, between (place x y) (place x' y') t = place (x + t * (x' - x)) (y + t * (y' - y))) /\
  let c := cos (radians α) in
  strip α τ 4 k = place 0 0 /\ strip α τ 4 (k + 1) = place 1 0 /\ strip α τ 4 (k + 2) = place 1 1 /\
  strip α τ 4 (k + 3) = place 0 (1 - 2 * c) /\ strip α τ 4 (k + 4) = place (2 * c) (4 * c * c - 2 * c).
Proof.
  intros angle. destruct (three_equal_turns α τ) as (k & s & range & second & third & fourth).
  unfold turns_at, Z.sub in *. set (V := strip α τ 4) in *. clearbody V.
  apply (after_a_turn α s _ _ _ angle) in second, third, fourth.
  rewrite <- !Z.add_assoc in *. cbn [Z.add Z.opp Z.pos_sub Pos.add Pos.succ Pos.pred_double] in *.
  rewrite Z.add_0_r in second.
  set (A := V k) in *. set (e := (V (k + 1)%Z - A)%C) in *. set (r := swerve α s) in *.
  set (place := fun x y => (A + real x * e + real y * (r * e))%C). set (c := cos (radians α)).
  assert (next : forall x y x' y', (place x' y' + r * (place x' y' - place x y))%C =
                                   place (x' - (y' - y)) (y' + (x' - x) - 2 * c * (y' - y))).
  { intros. assert (square : (r * r = - (real (2 * c) * r) - 1)%C).
    { pose proof (norm_squared r) as size. unfold r at 1 2, swerve, ω_to in size.
      rewrite norm_opp, norm_clockwise in size.
      replace c with (- fst r) by (unfold r, c; destruct (swerve_parts α s); lra).
      by_parts; lra. }
    transitivity (place x' y' + real (x' - x) * (r * e) + real (y' - y) * (r * r * e))%C;
      [|rewrite square]; unfold place; by_parts; ring. }
  assert (V0 : A = place 0 0) by (unfold place; by_parts; ring).
  assert (V1 : V (k + 1)%Z = place 1 0) by (unfold place, e; by_parts; ring).
  assert (V2 : V (k + 2)%Z = place 1 1) by (rewrite second, V1; unfold place; by_parts; ring).
  rewrite V1, V2, next in third. rewrite V2, third, next in fourth.
  exists k, place. split; [easy|]. split; [intros; unfold between, place; by_parts; ring|].
  rewrite third, fourth. repeat split; easy || (f_equal; ring).
Qed.

Theorem level_4_meets_itself α τ : 0 < α <= 90 -> strip_meets_itself α τ 4.
Proof.
  intros acute. destruct (four_chords α τ) as (k & place & range & affine & V0 & V1 & V2 & V3 & V4); [split; lra|].
  set (c := cos (radians α)) in *.
  assert (0 <= c) by (pose proof PI_RGT_0; apply cos_ge_0; unfold radians; nra).
  assert (meet : forall j x y, (2 <= j <= 3)%Z -> 0 <= x <= 1 -> 0 <= y <= 1 ->
            between (place 0 0) (place 1 0) x = between (strip α τ 4 (k + j)) (strip α τ 4 (k + (j + 1))) y ->
            strip_meets_itself α τ 4).
  { intros j x y ? ? ? same. exists k, (k + j)%Z. split; [cbn; lia|].
    exists (between (place 0 0) (place 1 0) x). unfold on_strip_edge.
    rewrite !on_segment_between, V0, V1, <- Z.add_assoc. split; [exists x | exists y]; now split. }
  destruct (Rle_dec (1 / 2) c).
  - (* Up to 60° the third edge meets the first. *)
    set (y := / (2 * c)). assert (2 * c * y = 1) by (unfold y; field; lra).
    apply (meet 2%Z (1 - y) y); [lia | nra | nra |]. cbn [Z.add Pos.add]. rewrite V2, V3, !affine. f_equal; lra.
  - (* Above that the fourth does. *)
    set (y := / (1 + 2 * c)). assert ((1 + 2 * c) * y = 1) by (unfold y; field; lra).
    apply (meet 3%Z (1 - y) y); [lia | nra | nra |]. cbn [Z.add Pos.add Pos.succ].
    rewrite V3, V4, !affine. f_equal; unfold y; field; lra.
Qed.

Corollary every_folding_meets_itself α σ n : 0 < α <= 90 -> (4 <= n)%nat -> folding_meets_itself α σ n.
Proof. intros acute deep. apply (a_contact_stays α σ 4 n deep). now apply level_4_meets_itself. Qed.

(** At 90° the four edges close to a square. *)
Theorem a_square_closes τ : exists k, (0 <= k <= 12)%Z /\ strip 90 τ 4 k = strip 90 τ 4 (k + 4).
Proof.
  destruct (four_chords 90 τ) as (k & place & range & _ & V0 & _ & _ & _ & V4); [split; lra|].
  exists k. rewrite V0, V4, cos_90. split; [easy | f_equal; ring].
Qed.
