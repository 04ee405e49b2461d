(** * Up to 90° the limit meets itself

    Lemma 19, for every sequence of folds. The pieces of level n are copies of one curve, in at most
    2n + 1 directions. Below 90°, where 2·|λ|² > 1, they are so crowded that two of one direction
    are very near for their size. By Chords.v those two meet. *)

Require Import Reals.
From Dragoncross Require Export Corners.
From Dragoncross Require Import Chords.
Open Scope R_scope.

(** Points of one kind that are δ apart lie in different squares of a grid. *)
Lemma packing (P : nat -> point) (kind : nat -> nat) count kinds size δ : 0 < δ <= size ->
  (forall i, norm (P i) <= size) -> (forall i, (kind i < kinds)%nat) ->
  (forall i j, (i < j < count)%nat -> kind i = kind j -> δ <= norm (P i - P j)) ->
  INR count * (δ * δ) <= 49 * (size * size) * INR kinds.
Proof.
  intros positive bounded few_kinds apart. set (side := δ / 3).
  set (column := fun x => Z.to_nat (up ((x + size) / side) - 1)).
  assert (Column : forall x, - size <= x -> INR (column x) * side <= x + size < (INR (column x) + 1) * side).
  { intros x ?. unfold column. set (y := _ / side). destruct (archimed y).
    assert (x + size = y * side) by (unfold y, side; field; lra). assert (0 < side) by (unfold side; lra).
    assert (0 < up y)%Z by (apply lt_IZR; nra). rewrite INR_IZR_INZ, Z2Nat.id, minus_IZR by lia. nra. }
  set (across := S (column size)). assert (0 < side) by (unfold side; lra).
  assert (inside : forall x, - size <= x <= size -> In (column x) (seq 0 across)).
  { intros x ?. apply in_seq. split; [lia|]. apply INR_lt. unfold across. cbn [Nat.add]. rewrite S_INR.
    destruct (Column x), (Column size); nra. }
  set (square := fun i => (column (fst (P i)), column (snd (P i)), kind i)).
  assert (parts : forall i, - size <= fst (P i) <= size /\ - size <= snd (P i) <= size).
  { intros i. pose proof (norm_parts (P i)). specialize (bounded i). lra. }
  assert (differ : forall i j, (i < j < count)%nat -> square i <> square j).
  { intros i j pair [= same_x same_y far%(apart i j pair)]. pose proof (parts i). pose proof (parts j).
    destruct (Column (fst (P i))), (Column (fst (P j))), (Column (snd (P i))), (Column (snd (P j))); try lra.
    rewrite same_x, same_y in *. assert (norm (P i - P j) <= side + side) by (apply norm_le_parts; open_parts; lra).
    unfold side in *. lra. }
  set (grid := list_prod (list_prod (seq 0 across) (seq 0 across)) (seq 0 kinds)).
  assert (few : (length (map square (seq 0 count)) <= length grid)%nat).
  { apply NoDup_incl_length.
    - apply (NoDup_nth _ (square O)). rewrite map_length, seq_length. intros i j ? ?.
      rewrite !map_nth, !seq_nth by easy. intros same.
      destruct (lt_eq_lt_dec i j) as [[|]|]; [destruct (differ i j) | | destruct (differ j i)]; easy.
    - intros ? (i & <- & _)%in_map_iff. apply in_prod; [apply in_prod; apply inside, parts|].
      apply in_seq. split; [lia | apply few_kinds]. }
  unfold grid in few. rewrite map_length, !prod_length, !seq_length in few.
  apply le_INR in few. rewrite !mult_INR in few.
  assert (0 <= INR across * δ <= 7 * size).
  { pose proof (pos_INR across). split; [nra|]. unfold across. rewrite S_INR.
    destruct (Column size); unfold side in *; lra. }
  assert (square_bound : INR across * δ * (INR across * δ) <= 49 * (size * size)) by nra.
  assert (positive' : 0 < δ * δ) by nra. pose proof (pos_INR kinds) as K. clear - few square_bound positive' K. nra.
Qed.

(** ** The direction of a piece *)

(** The piece of w is that of 00...0, turned by ω to this power. *)
Fixpoint heading (τ : sides) (w : word) : Z :=
  match w with
  | [] => 0
  | x :: w => sign_of (τ O) * Z.b2z x + heading (skip 1 τ) w
  end.

Lemma heading_range w : forall τ, (Z.abs (heading τ w) <= Z.of_nat (length w))%Z.
Proof.
  induction w as [|x w IH]; intros; [easy|]. specialize (IH (skip 1 τ)). cbn [heading length].
  destruct (τ O), x; cbn [sign_of Z.b2z]; lia.
Qed.

Lemma heading_spec α w z : is_angle α -> forall τ,
  f_word α τ w z = (f_word α τ w 0 + ω_to α (heading τ w) * f_word α τ (repeat false (length w)) 1 * z)%C.
Proof.
  intros angle. induction w as [|x w IH]; intros; cbn [heading length repeat f_word]; [rewrite ω_to_0; ring|].
  rewrite IH, !(f_is α _ x), ω_to_add by easy. cbn [f_digit]. ring.
Qed.

Lemma even_edges_share_no_time n i j s t : (i < j < 2 ^ n)%nat -> 0 <= s <= 1 -> 0 <= t <= 1 ->
  time_of (gray (S n) (2 * Z.of_nat i)) s <> time_of (gray (S n) (2 * Z.of_nat j)) t.
Proof.
  intros pair ? ? one_time. assert (Z.of_nat (2 ^ n) = edge_count n) by apply Nat2Z.inj_pow.
  pose proof (time_of_index (gray (S n) (2 * Z.of_nat i)) s) as I.
  pose proof (time_of_index (gray (S n) (2 * Z.of_nat j)) t) as J.
  rewrite gray_length, one_time in I. rewrite gray_length, I in J.
  rewrite !index_gray, !Z.odd_mul, !mult_IZR, <- !INR_IZR_INZ in J by (rewrite edge_count_succ; lia).
  destruct pair as [order%le_INR _]. rewrite S_INR in order. cbn [Z.odd andb] in J. lra.
Qed.

(** ** The theorem *)

Theorem right_angle τ : limit_meets_itself 90 τ.
Proof.
  destruct (a_square_closes τ) as (k & ? & same).
  apply (vertices_coincide 90 ltac:(split; lra) τ 4 k (k + 4)); cbn [edge_count]; easy || (cbn; lia).
Qed.

Theorem below_a_right_angle α τ : 60 < α < 90 -> limit_meets_itself α τ.
Proof.
  intros acute. pose proof (acute_has_limit α acute) as range. pose proof (has_limit_angle α range) as angle.
  destruct (every_short_chord α acute) as (short & ? & chord). apply NNPP. intros none.
  pose proof (ratio_below_1 α range). pose proof (ratio_positive α). set (q := ratio α) in *.
  assert (bounded : forall w, norm (f_word α τ w 0) <= reach α).
  { intros w. rewrite <- (limit_start α range (skip (length w) τ)), <- limit_piece by (easy || lra).
    replace (limit _ _ _) with (limit α τ (time_of w 0) - 0)%C by ring. now apply limit_bounded. }
  assert (0 <= reach α) by (eapply Rle_trans; [apply norm_nonneg | apply (bounded [])]). set (size := reach α + short).
  (* If no two pieces of even edges meet, there must be room for all those of level n + 1. *)
  assert (room : forall n, INR (2 ^ n) * (short * q ^ S n * (short * q ^ S n)) <= 49 * (size * size) * INR (3 + 2 * n)).
  { intros n. set (w := fun i => gray (S n) (2 * Z.of_nat i)).
    assert (depth : forall i, length (w i) = S n) by (intros; apply gray_length).
    assert (turned : forall i, (Z.abs (heading τ (w i)) <= Z.of_nat (S n))%Z)
      by (intros i; rewrite <- (depth i); apply heading_range).
    apply (packing (fun i => f_word α τ (w i) 0) (fun i => Z.to_nat (heading τ (w i) + Z.of_nat (S n)))); unfold size.
    - pose proof (pow_incr q 1 (S n) ltac:(lra)) as below. rewrite pow1 in below. pose proof (pow_lt q (S n)). nra.
    - intros i. specialize (bounded (w i)). lra.
    - intros i. specialize (turned i). lia.
    - intros i j pair alike. apply Rnot_lt_le. intros near. apply none.
      assert (same : heading τ (w j) = heading τ (w i)) by (pose proof (turned i); pose proof (turned j); lia).
      destruct (chord (skip (S n) τ) (f_word α τ (w i) 1 - f_word α τ (w i) 0)%C
        (f_word α τ (w i) 0 - f_word α τ (w j) 0)%C)
        as (t & s & T & S & meet).
      { rewrite (f_word_distance _ _ _ 1), depth. replace (1 - 0)%C with 1%C by ring. rewrite norm_1. fold q. lra. }
      apply (two_times α range τ (time_of (w i) s) (time_of (w j) t)); auto using time_of_range.
      + now apply even_edges_share_no_time.
      + rewrite !limit_piece, !(heading_spec α _ (limit _ _ _)), same, !depth by easy.
        rewrite (heading_spec α _ 1), depth in meet by easy.
        replace (f_word α τ (w j) 0) with (f_word α τ (w i) 0 - (f_word α τ (w i) 0 - f_word α τ (w j) 0))%C by ring.
        rewrite <- meet. ring. }
  (* But their number times their area grows faster than n. *)
  set (unit := short * q * (short * q)). assert (0 < unit) by (apply Rmult_lt_0_compat; nra).
  destruct (powers_outgrow _ (5 * 49 * (size * size) / unit) (acute_ratio α acute)) as [n large].
  specialize (large (S n) (le_S _ _ (le_n n))). specialize (room (S n)). fold q in large.
  rewrite pow_INR, plus_INR, mult_INR, <- (tech_pow_Rmult q) in room. rewrite !Rpow_mult_distr in large.
  apply (Rmult_lt_compat_l unit) in large; [|easy].
  replace (unit * (_ / unit * _)) with (5 * 49 * (size * size) * INR (S n)) in large by (field; lra).
  pose proof (le_INR 1 (S n) ltac:(lia)) as late. rewrite (INR_IZR_INZ 1) in late.
  rewrite (INR_IZR_INZ 2), (INR_IZR_INZ 3) in room.
  cbn [Z.of_nat Pos.of_succ_nat Pos.succ] in room, late. unfold unit in large. clear - room large late. nra.
Qed.

Theorem acute_limit α τ : 60 < α <= 90 -> limit_meets_itself α τ.
Proof. intros [? [? | ->]]; [now apply below_a_right_angle | apply right_angle]. Qed.
