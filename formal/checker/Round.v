(** * What a round does to a branch

    Lemma 20: a round takes b to M·b + t. If F(v) divides what it adds, then the branch is at
    b + W·(u_j - F(v)) after j rounds. This file tests that, and gives a ball for that point. *)

Require Import String.
From Dragoncross Require Export Result Branches Meeting Grow Root.
Import List.
Open Scope R_scope.

(** ** The multiplier M *)

Fixpoint multiplier (α : R) (τ : sides) (n : node) : point :=
  match n with
  | [] => 1%C
  | l :: rest => (factor α (τ O) (fst l) * multiplier α (skip 1 τ) rest)%C
  end.

Fixpoint winding_of (τ : sides) (n : node) : Z :=
  match n with
  | [] => 0
  | l :: rest => sign_of (τ O) * (1 - 2 * Z.b2z (fst l)) + winding_of (skip 1 τ) rest
  end.

Definition has_odd_ones (n : node) : bool := fold_right xorb false (first n).

Lemma multiplier_is α τ n : is_angle α ->
  multiplier α τ n = ((if has_odd_ones n then - (1) else 1) * growth α (length n) (winding_of τ n))%C.
Proof.
  intros angle. revert τ. induction n as [|l n IH]; intros; cbn [multiplier winding_of length].
  - rewrite growth_0. cbn [has_odd_ones first map fold_right]. ring.
  - change (has_odd_ones (l :: n)) with (xorb (fst l) (has_odd_ones n)).
    rewrite IH, factor_growth, (growth_add α 1 (length n) _ _ : growth α (S _) _ = _) by easy.
    destruct (fst l), (has_odd_ones n); cbn [xorb]; ring.
Qed.

Lemma walk_shifted α n : forall τ k b d,
  walk α τ (k, (b + d)%C) n = (fst (walk α τ (k, b) n), (snd (walk α τ (k, b) n) + multiplier α τ n * d)%C).
Proof.
  induction n as [|[x y] n IH]; intros; cbn [walk multiplier exact_step fst snd]; [f_equal; ring|].
  replace ((b + d + digit y * ω_to α k - digit x) * factor α (τ O) x)%C
    with ((b + digit y * ω_to α k - digit x) * factor α (τ O) x + factor α (τ O) x * d)%C by ring.
  rewrite IH. f_equal. ring.
Qed.

Lemma has_an_inverse M : 1 < norm M -> exists z, ((M - 1) * z = 1)%C.
Proof.
  intros large. set (a := (M - 1)%C).
  assert (norm M <= norm a + 1).
  { apply (norm_split a 1); [unfold a; ring|]. unfold C1. rewrite norm_real; lra. }
  assert (0 < fst a * fst a + snd a * snd a) by (rewrite <- norm_squared; nra).
  exists (conjugate a * real (/ (fst a * fst a + snd a * snd a)))%C. clearbody a. by_parts; field; lra.
Qed.

(** ** The exact factor *)

(** F̃·G, where F̃(ω) = ω^e·F(2 - ω - 1/ω). *)
Fixpoint times_factor (F G : polynomial) : polynomial :=
  match F with
  | [] => []
  | c :: F =>
      let rest := times_factor F G in
      sum (repeat 0%bigZ (length F) ++ map (BigZ.mul c) G)
          (difference (0%bigZ :: sum rest rest) (sum rest (0 :: 0 :: rest)%bigZ))
  end.

Lemma times_factor_spec α F G : (ω α * at_point (times_factor F G) (ω α) =
  ω_to α (Z.of_nat (length F)) * real (at_real F (v_of α)) * at_point G (ω α))%C.
Proof.
  assert (term : forall c n, at_point (repeat 0%bigZ n ++ map (BigZ.mul c) G) (ω α) =
                             (ω_to α (Z.of_nat n) * real (val c) * at_point G (ω α))%C).
  { intros c n. induction n as [|n IH]; cbn [repeat app at_point].
    - rewrite ω_to_0. induction G as [|x G IH]; cbn [map at_point]; rewrite ?IH, ?val_mul; by_parts; ring.
    - rewrite IH, ω_to_succ, val_0. fold C0. ring. }
  assert (v : (ω α * real (v_of α) = ω α + ω α - 1 - ω α * ω α)%C).
  { pose proof (sin2_cos2 (radians α)). unfold Rsqr, ω, clockwise, v_of in *. by_parts; lra. }
  induction F as [|c F IH]; cbn [times_factor at_real length]; [cbn [at_point]; fold C0; ring|].
  rewrite at_point_sum, term, at_point_difference, at_point_sum, ω_to_succ. cbn [at_point].
  rewrite at_point_sum, val_0. fold C0.
  replace (real (val c + _)) with (real (val c) + real (v_of α) * real (at_real F (v_of α)))%C by (by_parts; ring).
  set (rest := at_point (times_factor F G) _) in *. set (term_0 := (_ * real (val c) * _)%C).
  transitivity (ω α * term_0 + (ω α * real (v_of α)) * (ω α * rest))%C; [rewrite v | rewrite IH; unfold term_0]; ring.
Qed.

(** Long division from the constant up. It only proposes: the product is tested. *)
Fixpoint quotient (count : nat) (a divisor : polynomial) : polynomial :=
  match count with
  | O => []
  | S count =>
      let c := (hd 0 a / hd 0 divisor)%bigZ in
      c :: quotient count (tl (difference a (map (BigZ.mul c) divisor))) divisor
  end.

Definition is_zero (a : polynomial) : bool := forallb (fun c => c =? 0)%bigZ a.

Lemma is_zero_sound a z : is_zero a = true -> at_point a z = 0%C.
Proof.
  induction a as [|c a IH]; [easy|]. intros [zero rest%IH]%andb_prop. cbn [at_point].
  rewrite BigZ.spec_eqb in zero. apply Z.eqb_eq in zero. unfold val. rewrite rest, zero.
  change (real _) with C0. ring.
Qed.

(** C′ - ω^(xs′ - xs)·C *)
Definition change_between (before after : polynomial_map) : polynomial :=
  difference (C after) (repeat 0%bigZ (xs after - xs before) ++ C before).

Lemma change_between_spec α before after : (xs before <= xs after)%nat ->
  (snd (evaluate α after) =
   snd (evaluate α before) + ω_to α (- Z.of_nat (xs after)) * at_point (change_between before after) (ω α))%C.
Proof.
  intros order. unfold change_between, evaluate. cbn [snd]. rewrite at_point_difference.
  replace (- Z.of_nat (xs before))%Z with (- Z.of_nat (xs after) + Z.of_nat (xs after - xs before))%Z by lia.
  assert (shift : forall n a, at_point (repeat 0%bigZ n ++ a) (ω α) = (ω_to α (Z.of_nat n) * at_point a (ω α))%C).
  { induction n as [|n IH]; intros; cbn [repeat app at_point]; rewrite ?IH, ?ω_to_0, ?ω_to_succ, ?val_0;
      fold C0; ring. }
  rewrite shift, ω_to_add. ring.
Qed.

(** ** The tests of a branch *)

(** A branch, and the ball of its map for each ball of u. *)
Definition moving_branch : Type := branch * (ball -> motion).

Section Round.
Context {p : precision}.
Variables (fold_word : list side) (F : polynomial) (w : ball).
Let c := constants_of w.

Definition winding_of_round (B : branch) : Z := winding_of (letters_of_round fold_word B) (round B).

Fixpoint times_factors (product : ball) (τ : sides) (n : node) : ball :=
  match n with
  | [] => product
  | l :: rest => times_factors (times product (ball_factor c (τ O) (fst l))) (skip 1 τ) rest
  end.

Definition multiplier_ball (B : branch) : ball := times_factors one (letters_of_round fold_word B) (round B).

(** The round of B is like that of the first branch, which has the length n and the winding a. *)
Definition check_shape (n : nat) (a : Z) (B : branch) : result unit :=
  (let d := digits (start B) in
   require ((1 <? Z.abs (index (first d) - index (second d))) && negb (has_digits (firstn 3 (path (start B))) junction))
     "a branch lies on the spine, or below the junction" ;;
   require ((0 <? length (round B))%nat && (Z.of_nat (length (round B)) mod period (Word fold_word) =? 0)
            && negb (has_odd_ones (round B)))
     "a round must keep the phase, and its first word must have an even number of ones" ;;
   require ((length (round B) =? n)%nat && (winding_of_round B =? a))
     "the rounds differ in their length, or in their winding")%Z.

(** Gives the ball of W. *)
Definition check_factor (B : branch) : result ball :=
  let before := polynomial_map_of (letters_down_to fold_word B) (digits (start B)) in
  let after := polynomial_walk (letters_of_round fold_word B) before (round B) in
  let change := change_between before after in
  let divisor := times_factor F [1%bigZ] in
  let G := quotient (length change) change divisor in
  let rise := minus (multiplier_ball B) one in
  require ((xs before <=? xs after)%nat && (ys after + xs before =? ys before + xs after)%nat) "a round must keep k" ;;
  require (is_zero (difference change (times_factor F G))) "the polynomial is no factor of what a round adds" ;;
  require (invertible rise) "the cell is too wide for a cycle" ;;
  Passed (times (times (horner G w) (power c (Z.of_nat (length F) - 1 - Z.of_nat (xs after)))) (inverse rise)).

Definition check_branch (n : nat) (a : Z) (B : branch) : result moving_branch :=
  check_shape n a B ;;
  W <- check_factor B ;;
  let h := steps c (letters_down_to fold_word B) identity (digits (start B)) in
  let V := factor_ball F w in
  Passed (B, fun u => (fst h, plus (snd h) (times W (minus u V)))).

(** ** What they prove *)

Lemma check_shape_sound n a B u : check_shape n a B = Passed u ->
  can_go_round fold_word B /\ has_odd_ones (round B) = false /\ length (round B) = n /\ winding_of_round B = a.
Proof.
  intros [[far%Z.ltb_lt _]%andb_prop [[[long%Nat.ltb_lt whole%Z.eqb_eq]%andb_prop even%negb_true_iff]%andb_prop
          [?%Nat.eqb_eq ?%Z.eqb_eq]%require_passed%andb_prop]%required]%required.
  repeat split; try assumption; [unfold not_neighbours; lia|]. now rewrite <- Zminus_mod_idemp_r, whole, Z.sub_0_r.
Qed.

Variable α : R.
Hypothesis above_60 : has_limit α.
Hypothesis w_holds : holds w (ω α).
Let V := real (at_real F (v_of α)).
Let M (B : branch) := growth α (length (round B)) (winding_of_round B).

Lemma multiplier_of_round B : has_odd_ones (round B) = false ->
  multiplier α (letters_of_round fold_word B) (round B) = M B.
Proof. intros even. rewrite multiplier_is, even by now apply has_limit_angle. unfold M, winding_of_round. ring. Qed.

Lemma multiplier_ball_holds B : has_odd_ones (round B) = false -> holds (multiplier_ball B) (M B).
Proof.
  assert (products : forall n τ b z, holds b z -> holds (times_factors b τ n) (z * multiplier α τ n)).
  { induction n as [|l n IH]; intros τ b z Z; cbn [times_factors multiplier].
    - now replace (z * 1)%C with z by ring.
    - rewrite (Rmul_assoc plane_ring). apply IH, times_holds; [easy | now apply ball_factor_holds]. }
  intros <-%multiplier_of_round. rewrite <- (Rmul_1_l plane_ring (multiplier _ _ _)). apply products, one_holds.
Qed.

Lemma check_factor_sound B weight : check_factor B = Passed weight ->
  can_go_round fold_word B -> has_odd_ones (round B) = false ->
  let h := after_rounds fold_word α B in
  exists W, holds weight W /\ h 1%nat = (fst (h O), (snd (h O) + (M B - 1) * V * W)%C).
Proof.
  unfold check_factor. set (before := polynomial_map_of _ _). set (after := polynomial_walk _ _ _).
  set (G := quotient _ _ _). set (k := (_ - _)%Z). cbn zeta.
  intros [[order%Nat.leb_le turn%Nat.eqb_eq]%andb_prop [exact [room passed]%required]%required]%required
    [_ long _] even%multiplier_ball_holds.
  destruct (has_an_inverse (M B)) as [z inverts]; [now apply growth_above_1|].
  exists (at_point G (ω α) * ω_to α k * z)%C. split.
  - apply passed_inj in passed as <-. apply times_holds; [apply times_holds|].
    + now apply horner_holds.
    + now apply power_holds.
    + apply (inverse_holds _ (M B - 1)); [easy | by_balls | easy].
  - cbn [after_rounds]. rewrite polynomial_map_of_spec, <- polynomial_walk_spec. fold before after.
    apply injective_projections; [cbn [evaluate fst]; lia|]. rewrite (change_between_spec α before after order).
    cbn [snd]. f_equal. apply (is_zero_sound _ (ω α)) in exact. rewrite at_point_difference in exact.
    pose proof (times_factor_spec α F G) as product. fold V in product.
    pose proof (ω_to_cancel α 1) as cancel. rewrite ω_to_1 in cancel.
    set (change := at_point (change_between _ _) _) in *. set (multiple := at_point (times_factor F G) _) in *.
    set (back := ω_to α (- Z.of_nat _)).
    transitivity (back * ((change - multiple) + (ω_to α (- (1)) * ω α) * multiple))%C; [rewrite cancel; ring|].
    transitivity ((M B - 1) * z * back * ω_to α (- (1)) * (ω α * multiple))%C; [rewrite exact, inverts; ring|].
    unfold k, Z.sub. rewrite product, !ω_to_add. fold back. ring.
Qed.

(** The ball follows the branch from round to round. *)
Definition follows (u : nat -> point) (B : moving_branch) : Prop :=
  can_go_round fold_word (fst B) /\
  forall j b, holds b (u j) -> encloses (snd B b) (after_rounds fold_word α (fst B) j).

Theorem check_branch_sound n a B moving : check_branch n a B = Passed moving ->
  fst moving = B /\ follows (offset F n a α) moving /\
  (at_real F (v_of α) = 0 -> after_rounds fold_word α B 1 = after_rounds fold_word α B 0).
Proof.
  intros ([] & (shape & even & size & winds)%check_shape_sound & (weight & test & <-%passed_inj)%and_then_passed)
    %and_then_passed.
  destruct (check_factor_sound B weight test shape even) as (W & Weight & once).
  split; [easy|]. split; [split; [easy|]|].
  2: { intros root. rewrite once. unfold V. rewrite root. fold C0.
       apply injective_projections; [easy | cbn [snd]; ring]. }
  pose proof (steps_enclose α w w_holds (digits (start B)) (letters_down_to fold_word B) _ _ identity_encloses) as H.
  change (walk _ _ _ _) with (after_rounds fold_word α B 0) in H.
  change (after_rounds fold_word α B 1)
    with (walk α (letters_of_round fold_word B) (after_rounds fold_word α B 0) (round B)) in once.
  destruct (after_rounds fold_word α B 0) as [k b] eqn:first_map. cbn [fst snd] in *.
  assert (series : forall j, after_rounds fold_word α B j = (k, (b + W * (offset F n a α j - V))%C)).
  { induction j as [|j IH]; [rewrite first_map; unfold V; cbn [offset]; f_equal; ring|].
    cbn [after_rounds offset]. rewrite IH, walk_shifted, once, multiplier_of_round by easy.
    unfold M. rewrite size, winds. cbn [fst snd]. f_equal. ring. }
  intros j ball U. rewrite series. destruct H as [turn shift]. split; [exact turn|]. cbn [snd] in *.
  pose proof (factor_ball_holds F w α w_holds). by_balls.
Qed.

End Round.
