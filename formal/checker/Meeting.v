(** * A meeting

    Lemmas 7 and 12: edge i meets one of a run of edges if the run crosses the line of edge i,
    and the line of each edge of the run cuts edge i. Lemma 16: two vertices coincide at 90°. *)

From Dragoncross Require Export Maps Sign.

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
Record polynomial_map := { xs : nat; ys : nat; C : polynomial }.

Definition polynomial_step (s : side) (h : polynomial_map) (l : lane) : polynomial_map :=
  let (x, y) := l in
  let moved := difference (sum (C h) (monomial y (ys h))) (monomial x (xs h)) in
  match s with
  | Left => {| xs := Nat.b2n x + xs h; ys := Nat.b2n y + ys h; C := difference moved (0%bigZ :: moved) |}
  | Right => {| xs := Nat.b2n (negb x) + xs h; ys := Nat.b2n (negb y) + ys h;
                C := difference (0%bigZ :: moved) moved |}
  end.

Fixpoint polynomial_walk (τ : sides) (h : polynomial_map) (n : node) : polynomial_map :=
  match n with
  | [] => h
  | l :: rest => polynomial_walk (skip 1 τ) (polynomial_step (τ O) h l) rest
  end.

Definition polynomial_map_of (τ : sides) (n : node) : polynomial_map :=
  polynomial_walk τ {| xs := 0; ys := 0; C := [0%bigZ] |} n.

Definition evaluate (α : R) (h : polynomial_map) : exact_map :=
  ((Z.of_nat (ys h) - Z.of_nat (xs h))%Z, (ω_to α (- Z.of_nat (xs h)) * at_point (C h) (ω α))%C).

(** For R, the factor is ω^(-(1-x))·(ω - 1). *)
Lemma factor_as_polynomial α s x : factor α s x =
  match s with
  | Left => ω_to α (- Z.of_nat (Nat.b2n x)) * (1 - ω α)
  | Right => ω_to α (- Z.of_nat (Nat.b2n (negb x))) * (ω α - 1)
  end%C.
Proof.
  rewrite factor_is, !ω_to_opp. pose proof (sin2_cos2 (radians α)) as circle. unfold Rsqr in circle.
  destruct s, x; cbn [negb Nat.b2n Z.of_nat Pos.of_succ_nat]; rewrite ?ω_to_0, ?ω_to_1;
    unfold ω, clockwise; by_parts; lra.
Qed.

Lemma polynomial_step_spec α s h l : evaluate α (polynomial_step s h l) = exact_step α s (evaluate α h) l.
Proof.
  destruct h as [a b P], l as [x y]. unfold evaluate, exact_step. cbn [polynomial_step xs ys C].
  set (moved := difference (sum P _) _). set (before := (_ + digit y * _ - digit x)%C).
  assert (Moved : before = (ω_to α (- Z.of_nat a) * at_point moved (ω α))%C).
  { unfold before, moved, Z.sub. rewrite at_point_difference, at_point_sum, !at_point_monomial, ω_to_add.
    destruct x, y; cbn [digit]; ring [(ω_to_cancel α (Z.of_nat a))]. }
  rewrite Moved, factor_as_polynomial.
  destruct s; cbn [xs ys C sign_of]; (f_equal; [destruct x, y; cbn [negb Nat.b2n Z.b2z]; lia|]);
    rewrite Nat2Z.inj_add, Z.opp_add_distr, ω_to_add, at_point_difference; cbn [at_point];
    rewrite val_0; fold C0; ring.
Qed.

Lemma polynomial_walk_spec α τ h n : evaluate α (polynomial_walk τ h n) = walk α τ (evaluate α h) n.
Proof.
  revert τ h. induction n as [|l n IH]; intros; [easy|]. cbn [polynomial_walk walk].
  now rewrite IH, polynomial_step_spec.
Qed.

Lemma polynomial_map_of_spec α τ n : map_of α τ n = evaluate α (polynomial_map_of τ n).
Proof.
  unfold map_of, polynomial_map_of. rewrite polynomial_walk_spec. f_equal.
  unfold evaluate, identity_map. cbn [xs ys C at_point]. f_equal. rewrite val_0. by_parts; ring.
Qed.

(** Im b, or Im(b + ω^k) for the [tip]. *)
Definition end_height (h : polynomial_map) (tip : bool) : polynomial :=
  height (xs h) (sum (C h) (monomial tip (ys h))).

(** Im(b·ω^(-k)), or Im((b - 1)·ω^(-k)) if [shifted]. *)
Definition line_height (h : polynomial_map) (shifted : bool) : polynomial :=
  height (ys h) (difference (C h) (monomial shifted (xs h))).

Lemma end_height_spec α τ n tip :
  Im (act α (map_of α τ n) (digit tip)) =
  - sin (radians α) * at_real (end_height (polynomial_map_of τ n) tip) (v_of α).
Proof.
  unfold end_height. rewrite <- height_spec, polynomial_map_of_spec, at_point_sum, at_point_monomial. f_equal.
  unfold act, evaluate, Z.sub. cbn [fst snd]. rewrite ω_to_add. destruct tip; cbn [digit]; ring.
Qed.

Lemma line_height_spec α τ n shifted :
  Im ((snd (map_of α τ n) - digit shifted) * conjugate (ω_to α (fst (map_of α τ n)))) =
  - sin (radians α) * at_real (line_height (polynomial_map_of τ n) shifted) (v_of α).
Proof.
  unfold line_height. rewrite <- height_spec, polynomial_map_of_spec, at_point_difference, at_point_monomial.
  f_equal. unfold evaluate. cbn [fst snd]. rewrite <- ω_to_opp, Z.opp_sub_distr, ω_to_add.
  set (h := polynomial_map_of τ n). set (P := at_point (C h) (ω α)).
  replace P with (P * 1)%C at 2 by ring.
  rewrite <- (ω_to_cancel α (Z.of_nat (xs h))). destruct shifted; cbn [digit]; ring.
Qed.

(** ** Runs *)

(** Where edge j starts, or else finishes, if edge i is taken as [0, 1]. *)
Definition run_point (α : R) (τ : sides) (level : nat) (i j : Z) (finish : bool) : point :=
  act α (map_of α τ (node_of level i j)) (digit (xorb finish (Z.odd j))).

Lemma run_point_spec α τ level i j finish : is_angle α -> (0 <= j < edge_count level)%Z ->
  f_word α τ (gray level i) (run_point α τ level i j finish) = strip α τ level (if finish then j + 1 else j).
Proof.
  intros angle range. unfold run_point. destruct (node_of_words level i j) as [<- word].
  rewrite map_of_spec, word by easy. destruct (edge_ends α τ (gray level j)) as [one other].
  rewrite gray_length, index_gray in one, other by easy.
  destruct finish; rewrite ?one, ?other; now destruct (Z.odd j).
Qed.

Section Meeting.
Context {p : precision}.

(** Condition 1 *)
Definition line_cuts (s : span) (h : polynomial_map) : bool :=
  opposite s true (line_height h false) (line_height h true).

(** Edge i meets one of the edges from j to j + more. *)
Definition meeting_test (τ : sides) (lo hi : rational) (level : nat) (i j : Z) (more : nat) : bool :=
  let s := span_of lo hi in
  let pair_with k := polynomial_map_of τ (node_of level i k) in
  let last := (j + Z.of_nat more)%Z in
  forallb (fun m => line_cuts s (pair_with (j + Z.of_nat m)%Z)) (seq 0 (S more)) &&
  opposite s false (end_height (pair_with j) (Z.odd j)) (end_height (pair_with last) (negb (Z.odd last))).

Theorem meeting_test_sound τ lo hi level i j more α : meeting_test τ lo hi level i j more = true ->
  0 < value lo -> value hi < 180 -> value lo <= α <= value hi ->
  (0 <= i < edge_count level)%Z -> (0 <= j)%Z -> (j + Z.of_nat more < edge_count level)%Z ->
  exists k, (j <= k <= j + Z.of_nat more)%Z /\ strip_edges_meet α τ level i k.
Proof.
  intros [lines ends]%andb_prop ? ? cell ? ? ?.
  assert (angle : is_angle α) by (split; lra).
  assert (0 < sin (radians α)) by (pose proof PI_RGT_0; apply sin_gt_0; unfold radians; nra).
  assert (0 < sin (radians α) * sin (radians α)) by nra.
  assert (span : in_span (span_of lo hi) (v_of α)) by (apply span_of_sound; lra).
  (* The heights of the run's vertices. Each edge starts where the one before finishes. *)
  set (y m := Im match m with
                 | O => run_point α τ level i j false
                 | S m => run_point α τ level i (j + Z.of_nat m) true
                 end).
  assert (joined : forall m, (m <= more)%nat -> y m = Im (run_point α τ level i (j + Z.of_nat m) false)).
  { intros m ?. unfold y. f_equal. apply (f_word_injective α τ (gray level i)).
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
  pose proof (line_height_spec α τ n false) as at_0. pose proof (line_height_spec α τ n true) as at_1.
  cbn [digit] in at_0, at_1. replace (_ - 0)%C with (snd (map_of α τ n)) in at_0 by ring.
  apply segments_cross; rewrite ?at_0, ?at_1.
  - unfold act in reaches. destruct (Z.odd k); cbn [xorb digit] in reaches; open_parts; lra.
  - nra.
  - nra.
Qed.

End Meeting.

(** ** Vertices that coincide at 90° *)

(** The real and imaginary parts of a polynomial at ω = -i. *)
Fixpoint at_right_angle (a : polynomial) : bigZ * bigZ :=
  match a with
  | [] => (0, 0)%bigZ
  | c :: a => let (x, y) := at_right_angle a in (c + y, - x)%bigZ
  end.

Lemma at_right_angle_spec a : at_point a (ω 90) = (val (fst (at_right_angle a)), val (snd (at_right_angle a))).
Proof.
  induction a as [|c a IH]; [easy|]. cbn [at_point at_right_angle]. rewrite IH.
  destruct (at_right_angle a) as [x y]. unfold ω, clockwise.
  replace (radians 90) with (PI / 2) by (unfold radians; field).
  rewrite cos_PI2, sin_PI2. by_parts; autorewrite with val; ring.
Qed.

Definition coincide_test (τ : sides) (level : nat) (i j : Z) : bool :=
  let h := polynomial_map_of τ (node_of level i j) in
  let gap := difference (sum (C h) (monomial (Z.odd j) (ys h))) (monomial (Z.odd i) (xs h)) in
  let (x, y) := at_right_angle gap in
  (x * x + y * y <=? 0)%bigZ.

Theorem coincide_test_sound τ level i j : coincide_test τ level i j = true ->
  (0 <= i < edge_count level)%Z -> (0 <= j < edge_count level)%Z -> strip 90 τ level i = strip 90 τ level j.
Proof.
  unfold coincide_test. set (h := polynomial_map_of _ _). set (gap := difference _ _). intros test I J.
  assert (closed : at_point gap (ω 90) = 0%C).
  { rewrite at_right_angle_spec. destruct (at_right_angle gap). read_tests. by_parts; nra. }
  destruct (edge_ends 90 τ (gray level i)) as [start _]. rewrite gray_length, index_gray in start by easy.
  rewrite start, <- (run_point_spec 90 τ level i j false) by (easy || split; lra). f_equal.
  unfold run_point. rewrite polynomial_map_of_spec, xorb_false_l. fold h.
  transitivity (digit (Z.odd i) + ω_to 90 (- Z.of_nat (xs h)) * at_point gap (ω 90))%C; [rewrite closed; ring|].
  unfold gap, act, evaluate, Z.sub. cbn [fst snd].
  rewrite at_point_difference, at_point_sum, !at_point_monomial, ω_to_add.
  destruct (Z.odd i), (Z.odd j); cbn [digit]; ring [(ω_to_cancel 90 (Z.of_nat (xs h)))].
Qed.
