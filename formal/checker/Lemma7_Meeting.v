(** * Lemma 7: a meeting

    Edge i meets one of a run of edges if the run crosses the line of edge i, and the line of
    each edge of the run cuts edge i. *)

From Dragoncross Require Export Lemma3_Step Sign.

(** ** The geometry *)

(** The segment from b to b + u reaches the real axis, and its line cuts that within [0, 1]. *)
Lemma segments_cross b u :
  Im b * Im (b + u) <= 0 ->
  Im (b * conjugate u) * Im ((b - 1) * conjugate u) <= 0 ->
  Im (b * conjugate u) <> Im ((b - 1) * conjugate u) ->
  exists s t, 0 <= s <= 1 /\ 0 <= t <= 1 /\ real s = (u * real t + b)%C.
Proof.
  intros reaches cuts slanted.
  destruct (mean_value (Im b) (Im (b + u)) 0) as (t & T & on_axis); [lra|].
  destruct (mean_value (Im (b * conjugate u)) (Im ((b - 1) * conjugate u)) 0) as (s & S & on_line); [lra|].
  exists s, t. do 2 (split; [easy|]). by_parts; [|lra].
  apply Rmult_eq_reg_r with (snd u); [|lra].
  replace (snd b) with (- t * snd u) in on_line by lra. lra.
Qed.

(** A sequence whose ends have opposite signs has two such neighbours. *)
Lemma sign_change (y : nat -> R) n : y O * y (S n) <= 0 -> exists m, (m <= n)%nat /\ y m * y (S m) <= 0.
Proof.
  induction n as [|n IH]; intros ends; [now exists O|].
  destruct (Rle_dec (y O * y (S n)) 0) as [(m & ? & ?)%IH | same_side%Rnot_le_lt]; [exists m; auto|].
  exists (S n). split; [easy|]. assert (0 <= y (S n) * y (S n)) by nra. nra.
Qed.

(** ** The map of a node as a polynomial *)

(** k = ys - xs and b = ω^(-xs)·C(ω) *)
Record exact_map := { xs : nat; ys : nat; C : polynomial }.

Definition polynomial_step (h : exact_map) (l : lane) : exact_map :=
  let (x, y) := l in
  let moved := difference (sum (C h) (monomial y (ys h))) (monomial x (xs h)) in
  {| xs := Nat.b2n x + xs h; ys := Nat.b2n y + ys h; C := difference moved (0%bigZ :: moved) |}.

Definition exact_map_of (n : node) : exact_map :=
  fold_left polynomial_step n {| xs := 0; ys := 0; C := [0%bigZ] |}.

Definition evaluate (α : R) (h : exact_map) : Z * point :=
  ((Z.of_nat (ys h) - Z.of_nat (xs h))%Z, (ω_to α (- Z.of_nat (xs h)) * at_point (C h) (ω α))%C).

Lemma exact_map_of_spec α n : map_of α n = evaluate α (exact_map_of n).
Proof.
  induction n as [|[x y] n IH] using rev_ind.
  { unfold evaluate. cbn [map_of exact_map_of fold_left xs ys C at_point].
    f_equal. rewrite val_0. by_parts; ring. }
  rewrite map_of_child, IH. unfold exact_map_of. rewrite fold_left_app. fold (exact_map_of n).
  destruct (exact_map_of n) as [a b P]. unfold evaluate. cbn [fold_left polynomial_step exact_step xs ys C].
  f_equal; [destruct x, y; cbn [Nat.b2n Z.b2z]; lia|].
  replace (- Z.of_nat (Nat.b2n x + a))%Z with (- Z.b2z x + - Z.of_nat a)%Z
    by (destruct x; cbn [Nat.b2n Z.b2z]; lia).
  rewrite at_point_difference. cbn [at_point]. unfold Z.sub.
  rewrite at_point_difference, at_point_sum, !at_point_monomial, factor_is, !ω_to_add, val_0. fold C0.
  replace (digit x) with (digit x * (ω_to α (- Z.of_nat a) * ω_to α (Z.of_nat a)))%C
    by (rewrite ω_to_cancel; ring).
  destruct x, y; cbn [digit]; ring.
Qed.

(** Im b, or Im(b + ω^k) for the [tip]. *)
Definition end_height (h : exact_map) (tip : bool) : polynomial :=
  height (xs h) (sum (C h) (monomial tip (ys h))).

(** Im(b·ω^(-k)), or Im((b - 1)·ω^(-k)) if [shifted]. *)
Definition line_height (h : exact_map) (shifted : bool) : polynomial :=
  height (ys h) (difference (C h) (monomial shifted (xs h))).

Lemma end_height_spec α n tip :
  Im (act α (map_of α n) (digit tip)) =
  - sin (radians α) * at_real (end_height (exact_map_of n) tip) (v_of α).
Proof.
  unfold end_height. rewrite <- height_spec, exact_map_of_spec, at_point_sum, at_point_monomial. f_equal.
  unfold act, evaluate, Z.sub. cbn [fst snd]. rewrite ω_to_add. destruct tip; cbn [digit]; ring.
Qed.

Lemma line_height_spec α n shifted :
  Im ((snd (map_of α n) - digit shifted) * conjugate (ω_to α (fst (map_of α n)))) =
  - sin (radians α) * at_real (line_height (exact_map_of n) shifted) (v_of α).
Proof.
  unfold line_height. rewrite <- height_spec, exact_map_of_spec, at_point_difference, at_point_monomial.
  f_equal. unfold evaluate. cbn [fst snd]. rewrite <- ω_to_opp, Z.opp_sub_distr, ω_to_add.
  set (h := exact_map_of n). set (P := at_point (C h) (ω α)).
  replace P with (P * 1)%C at 2 by ring.
  rewrite <- (ω_to_cancel α (Z.of_nat (xs h))). destruct shifted; cbn [digit]; ring.
Qed.

(** ** Runs *)

(** Where edge j starts, or else finishes, if edge i is taken as [0, 1]. *)
Definition run_point (α : R) (level : nat) (i j : Z) (finish : bool) : point :=
  act α (map_of α (node_of level i j)) (digit (xorb finish (Z.odd j))).

Lemma run_point_spec α level i j finish : is_angle α -> (0 <= j < edge_count level)%Z ->
  f_word α (gray level i) (run_point α level i j finish) = vertex α level (if finish then j + 1 else j).
Proof.
  intros angle range. unfold run_point. destruct (node_of_words level i j) as [<- word].
  rewrite map_of_spec, word by easy. destruct (edge_ends α (gray level j)) as [one other].
  rewrite gray_length, index_gray in one, other by easy.
  destruct finish; rewrite ?one, ?other; now destruct (Z.odd j).
Qed.

Section Meeting.
Context {p : precision}.

(** Condition 1 *)
Definition line_cuts (s : span) (h : exact_map) : bool :=
  opposite s true (line_height h false) (line_height h true).

(** Edge i meets one of the edges from j to j + more. *)
Definition meeting_test (lo hi : rational) (level : nat) (i j : Z) (more : nat) : bool :=
  let s := span_of lo hi in
  let pair_with k := exact_map_of (node_of level i k) in
  let last := (j + Z.of_nat more)%Z in
  forallb (fun m => line_cuts s (pair_with (j + Z.of_nat m)%Z)) (seq 0 (S more)) &&
  opposite s false (end_height (pair_with j) (Z.odd j)) (end_height (pair_with last) (negb (Z.odd last))).

Theorem meeting_test_sound lo hi level i j more α : meeting_test lo hi level i j more = true ->
  0 < value lo -> value hi < 180 -> value lo <= α <= value hi ->
  (0 <= i < edge_count level)%Z -> (0 <= j)%Z -> (j + Z.of_nat more < edge_count level)%Z ->
  exists k, (j <= k <= j + Z.of_nat more)%Z /\ edges_meet α level i k.
Proof.
  intros [lines ends]%andb_prop ? ? cell ? ? ?.
  assert (angle : is_angle α) by (split; lra).
  assert (0 < sin (radians α)) by (pose proof PI_RGT_0; apply sin_gt_0; unfold radians; nra).
  assert (0 < sin (radians α) * sin (radians α)) by nra.
  assert (span : in_span (span_of lo hi) (v_of α)) by (apply span_of_sound; lra).
  (* The heights of the run's vertices. Each edge starts where the one before finishes. *)
  set (y m := Im match m with
                 | O => run_point α level i j false
                 | S m => run_point α level i (j + Z.of_nat m) true
                 end).
  assert (joined : forall m, (m <= more)%nat -> y m = Im (run_point α level i (j + Z.of_nat m) false)).
  { intros m ?. unfold y. f_equal. apply (f_word_injective α (gray level i)).
    destruct m; rewrite !run_point_spec by (easy || lia); f_equal; lia. }
  destruct (sign_change y more) as (m & ? & reaches).
  { apply (opposite_sound _ _ span) in ends as [ends _]. unfold y, run_point.
    rewrite !end_height_spec, xorb_false_l, xorb_true_l. nra. }
  rewrite joined in reaches by easy. unfold y, run_point in reaches.
  rewrite forallb_forall in lines. specialize (lines m ltac:(apply in_seq; lia)).
  apply (opposite_sound _ _ span) in lines as [cuts slanted]. specialize (slanted eq_refl).
  set (k := (j + Z.of_nat m)%Z) in *. exists k. split; [lia|].
  apply edges_meet_node_of, share_by_map; [lia | lia | easy |].
  set (n := node_of level i k) in *.
  pose proof (line_height_spec α n false) as at_0. pose proof (line_height_spec α n true) as at_1.
  cbn [digit] in at_0, at_1. replace (_ - 0)%C with (snd (map_of α n)) in at_0 by ring.
  apply segments_cross; rewrite ?at_0, ?at_1.
  - unfold act in reaches. destruct (Z.odd k); cbn [xorb digit] in reaches; open_parts; lra.
  - nra.
  - nra.
Qed.

End Meeting.
