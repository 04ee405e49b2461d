(** * Up to 90° the limit meets itself

    Lemma 19. If the limit of a word were an arc, the times off the spine would keep one distance d
    on all its limits. Then the 2^n vertices of level n would be d·|λ|^n apart from each other. But
    below 90°, where 2·|λ|² > 1, there is no room for that. *)

Require Import Reals.
From Dragoncross Require Export Arc Corners Phases.
Open Scope R_scope.

(** Points that are δ apart lie in different squares of a grid. *)
Lemma packing (P : nat -> point) count size δ : 0 < δ <= size ->
  (forall i, norm (P i) <= size) -> (forall i j, (i < j < count)%nat -> δ <= norm (P i - P j)) ->
  INR count * (δ * δ) <= 49 * (size * size).
Proof.
  intros positive bounded apart. set (side := δ / 3).
  set (column := fun x => Z.to_nat (up ((x + size) / side) - 1)).
  assert (Column : forall x, - size <= x -> INR (column x) * side <= x + size < (INR (column x) + 1) * side).
  { intros x ?. unfold column. set (y := _ / side). destruct (archimed y).
    assert (x + size = y * side) by (unfold y, side; field; lra). assert (0 < side) by (unfold side; lra).
    assert (0 < up y)%Z by (apply lt_IZR; nra). rewrite INR_IZR_INZ, Z2Nat.id, minus_IZR by lia. nra. }
  set (across := S (column size)). assert (0 < side) by (unfold side; lra).
  assert (inside : forall x, - size <= x <= size -> In (column x) (seq 0 across)).
  { intros x ?. apply in_seq. split; [lia|]. apply INR_lt. unfold across. cbn [Nat.add]. rewrite S_INR.
    destruct (Column x), (Column size); nra. }
  set (square := fun i => (column (fst (P i)), column (snd (P i)))).
  assert (parts : forall i, - size <= fst (P i) <= size /\ - size <= snd (P i) <= size).
  { intros i. pose proof (norm_parts (P i)). specialize (bounded i). lra. }
  assert (differ : forall i j, (i < j < count)%nat -> square i <> square j).
  { intros i j far%apart [= same_x same_y]. pose proof (parts i). pose proof (parts j).
    destruct (Column (fst (P i))), (Column (fst (P j))), (Column (snd (P i))), (Column (snd (P j))); try lra.
    rewrite same_x, same_y in *. assert (norm (P i - P j) <= side + side) by (apply norm_le_parts; open_parts; lra).
    unfold side in *. lra. }
  assert (few : (length (map square (seq 0 count)) <= length (list_prod (seq 0 across) (seq 0 across)))%nat).
  { apply NoDup_incl_length.
    - apply (NoDup_nth _ (square O)). rewrite map_length, seq_length. intros i j ? ?.
      rewrite !map_nth, !seq_nth by easy. intros same.
      destruct (lt_eq_lt_dec i j) as [[|]|]; [destruct (differ i j) | | destruct (differ j i)]; easy.
    - intros ? (i & <- & _)%in_map_iff. apply in_prod; apply inside, parts. }
  rewrite map_length, prod_length, !seq_length in few. apply le_INR in few. rewrite mult_INR in few.
  assert (0 <= INR across * δ <= 7 * size).
  { pose proof (pos_INR across). split; [nra|]. unfold across. rewrite S_INR. destruct (Column size); unfold side in *; lra. }
  assert (0 < δ * δ) by nra. nra.
Qed.

(** The times off the spine have the distance d or more on the limit of τ. *)
Definition has_margin (α : R) (τ : sides) (d : R) : Prop := forall s t, off_spine s t -> d <= gap α τ s t.

Theorem no_common_margin α τ d : 60 < α < 90 -> 0 < d -> ~ forall k, has_margin α (skip k τ) d.
Proof.
  intros acute positive margin. assert (range : has_limit α) by (split; lra).
  pose proof (ratio_below_1 α range). set (q := ratio α) in *. set (size := reach α + d).
  assert (bounded : forall t, norm (limit α τ t) <= reach α).
  { intros t. replace (limit α τ t) with (limit α τ t - 0)%C by ring. now apply limit_bounded. }
  assert (0 <= reach α) by (eapply Rle_trans; [apply norm_nonneg | apply (bounded 0)]).
  assert (room : forall n, (2 * (q * q)) ^ n * (d * d) <= 49 * (size * size)).
  { intros n. pose proof (pow_lt 2 n Rlt_0_2). pose proof (Rinv_0_lt_compat (2 ^ n) ltac:(easy)).
    assert (2 ^ n * / 2 ^ n = 1) by (field; lra).
    assert (shrinks : forall k, (k <= n)%nat -> 0 < q ^ n <= q ^ k).
    { intros k ?. split; [apply ratio_power_positive|]. replace n with (k + (n - k))%nat by lia. rewrite pow_add.
      pose proof (pow_incr q 1 (n - k) ltac:(lra)) as below. rewrite pow1 in below.
      pose proof (pow_le q k ltac:(lra)). nra. }
    replace (_ * (d * d)) with (INR (2 ^ n) * (q ^ n * d * (q ^ n * d)))
      by (rewrite pow_INR, !Rpow_mult_distr; change (INR 2) with 2; ring).
    apply (packing (fun i => limit α τ (INR i / 2 ^ n))); unfold size.
    - destruct (shrinks O); [lia|]. cbn [pow] in *. nra.
    - intros i. specialize (bounded (INR i / 2 ^ n)). lra.
    - intros i j [order%le_INR last%lt_INR]. rewrite S_INR in order. rewrite pow_INR in last.
      change (INR 2) with 2 in last. pose proof (pos_INR i).
      destruct (leaves_the_spine α range (S n) τ (INR i / 2 ^ n) (INR j / 2 ^ n)) as (k & s & t & ? & off & scaled).
      + repeat split; nra.
      + replace (_ * _) with (2 * (INR j - INR i)) by (cbn [pow]; field; lra). lra.
      + apply (margin k) in off. destruct (shrinks k); [lia|]. unfold gap at 1 in scaled. fold q in scaled. nra. }
  assert (grows : 1 < 2 * (q * q)).
  { pose proof (ratio_squared α (has_limit_angle α range)) as inverse. fold q in inverse.
    assert (0 < cos (radians α)) by (rewrite <- cos_90; apply cos_falls; lra). nra. }
  destruct (powers_grow _ (d * d) (49 * (size * size)) grows) as [n large]; [nra|].
  specialize (large n (le_n n)). specialize (room n). lra.
Qed.

Lemma arc_has_a_margin α τ : has_limit α -> limit_is_arc α τ -> exists d, 0 < d /\ has_margin α τ d.
Proof.
  intros range arc%limit_is_arc_iff; [|easy]. pose proof (limit_continuous α range τ) as continuous.
  destruct (keep_a_distance _ _ 0 (3 / 8) (1 / 2) 1 continuous continuous) as (d & ? & early),
           (keep_a_distance _ _ 0 (1 / 2) (5 / 8) 1 continuous continuous) as (d' & ? & late);
    try (intros; apply arc; lra).
  exists (Rmin d d'). split; [now apply Rmin_pos|]. pose proof (Rmin_l d d'). pose proof (Rmin_r d d').
  intros s t off. specialize (early s t). specialize (late s t). unfold gap, off_spine in *. lra.
Qed.

(** Each piece of an arc is an arc, so any finite number of later limits have one margin. *)
Lemma margin_for_a_while α τ n : has_limit α -> limit_is_arc α τ ->
  exists d, 0 < d /\ forall k, (k < n)%nat -> has_margin α (skip k τ) d.
Proof.
  intros range arc. induction n as [|n (d & ? & before)]; [exists 1; split; lra || lia|].
  destruct (arc_has_a_margin α (skip n τ) range) as (d' & ? & last).
  { apply NNPP. intros ?%limit_meets_itself_iff%limit_meets_in_a_piece%limit_meets_itself_iff; easy. }
  exists (Rmin d d'). split; [now apply Rmin_pos|]. intros k ? s t off. destruct (Nat.eq_dec k n) as [-> | ?].
  - eapply Rle_trans; [apply Rmin_r | now apply last].
  - eapply Rle_trans; [apply Rmin_l | apply before; easy || lia].
Qed.

Theorem right_angle τ : limit_meets_itself 90 τ.
Proof.
  destruct (a_square_closes τ) as (k & ? & same).
  apply (vertices_coincide 90 ltac:(split; lra) τ 4 k (k + 4)); cbn [edge_count]; easy || (cbn; lia).
Qed.

Theorem acute_word α w r : 60 < α <= 90 -> limit_meets_itself α (backwards w r).
Proof.
  intros [? [? | ->]]; [|apply right_angle]. assert (range : has_limit α) by (split; lra).
  apply limit_meets_itself_iff; [easy|]. rewrite backwards_is. intros arc.
  pose proof (period_positive (Word w)) as positive. set (P := period (Word w)) in *.
  destruct (margin_for_a_while α _ (Z.to_nat P) range arc) as (d & ? & margin).
  apply (no_common_margin α (letters_below w (- Z.of_nat r)) d); [easy..|]. intros k.
  pose proof (Z.mod_pos_bound (Z.of_nat k) P positive).
  replace (skip k _) with (skip (Z.to_nat (Z.of_nat k mod P)) (letters_below w (- Z.of_nat r))); [apply margin; lia|].
  rewrite !skip_letters_below, Z2Nat.id by easy. apply fits_word.
  eapply fits_congruent; [|now apply fits_word]. apply Zminus_mod_idemp_r.
Qed.
