(** * The named theorems

    Each is stated in the terms of Statement.v. Most are proved by running the checker on a file
    of certificates/, which [formal/prove] turns into a module [Shipped.*]. *)

From Dragoncross Require Import Soundness Turns Corners Alternate Acute Statement.
From Shipped Require simple_above window_1 window_2 theorem_1 intersects_below.
From Shipped Require any_simple_above any_intersects cycles.

(** ** The definitions say what they should *)

Theorem the_word_L_is_the_dragon :
  forall (α : R) (n : nat) (k : Z), strip α (folds_of (repeated [Left]) n) n k = vertex α n k.
Proof. rewrite repeated_L. exact strip_dragon. Qed.

(** At vertex 2^a·(2j + 1), Q_n turns to the side σ a if j is even, and to the other if j is odd.
    So that vertex is the apex over its two neighbours, on the side that it turns away from. *)
Theorem the_turns_of_a_folding :
  forall (α : R) (σ : sides) (n a : nat) (j : Z), (a < n)%nat ->
  let k := (2 ^ Z.of_nat a * (2 * j + 1))%Z in
  let turn := if Z.even j then σ a else other_side (σ a) in
  let V := strip α (folds_of σ n) n in
  V k = apex α (other_side turn) (V (k - 1)%Z) (V (k + 1)%Z).
Proof. exact folding_turns. Qed.

Theorem neighbours_share_only_their_vertex :
  forall (α : R) (τ : sides) (n : nat) (k : Z) (X : point), 0 < α <= 180 -> (0 < k < 2 ^ Z.of_nat n)%Z ->
  on_strip_edge α τ n (k - 1) X -> on_strip_edge α τ n k X -> X = strip α τ n k.
Proof. exact Corners.neighbours_share_only_their_vertex. Qed.

Theorem there_is_one_limit :
  forall (α : R) (τ : sides), 60 < α <= 180 ->
  exists γ, limit_curve α τ γ /\ forall other t, limit_curve α τ other -> 0 <= t <= 1 -> other t = γ t.
Proof. intros α τ range. exists (limit α τ). auto using limit_exists, limit_unique. Qed.

Theorem a_limit_is_an_arc_or_meets_itself :
  forall (α : R) (τ : sides), 60 < α <= 180 -> limit_meets_itself α τ <-> ~ limit_is_arc α τ.
Proof. intros α τ range. now apply limit_meets_itself_iff. Qed.

(** ** The dragon *)

Theorem simple_from_95_9701 :
  forall α : R, 95.9701 <= α <= 180 -> forall n : nat, simple α n.
Proof. by_claim simple_above.accepted. Qed.

Theorem simple_in_window_1 :
  forall α : R, 95.8674539138 <= α <= 95.8995398076 -> forall n : nat, simple α n.
Proof. by_claim window_1.accepted. Qed.

Theorem simple_in_window_2 :
  forall α : R, 95.9345824711 <= α <= 95.9426676936 -> forall n : nat, simple α n.
Proof. by_claim window_2.accepted. Qed.

Theorem level_70_meets_itself :
  forall α : R, 1 <= α <= 95.8674539137 -> meets_itself α 70.
Proof. by_claim intersects_below.accepted. Qed.

Theorem level_70_meets_itself_above_0 :
  forall α : R, 0 < α <= 95.8674539137 -> meets_itself α 70.
Proof.
  intros α range. destruct (Rle_dec 1 α); [apply level_70_meets_itself; lra|].
  apply meets_itself_L, every_folding_meets_itself; lra || lia.
Qed.

Theorem level_18_meets_itself :
  forall α : R, 95.752 <= α <= 95.828 -> meets_itself α 18.
Proof. by_claim theorem_1.accepted. Qed.

(** Theorem 1 of Albers, Guo and Guo also names the two edges. A claim does not, so this
    takes Lemma 7 directly. *)
Theorem paper_theorem_1 :
  forall α : R, 95.752 <= α <= 95.828 -> edges_meet α 18 114167 179694.
Proof.
  intros α range. set (lo := Ratio 95752 1000). set (hi := Ratio 95828 1000).
  assert (value lo = 95752 / 1000 /\ value hi = 95828 / 1000) as [? ?] by easy.
  destruct (check_run_sound lo hi α ltac:(lra) ltac:(lra) dragon 18 114167 179694 1 tt)
    as (k & only & meet & _); [vm_compute; reflexivity|].
  replace k with 179694%Z in meet by lia. revert meet.
  unfold strip_edges_meet, on_strip_edge, edges_meet, on_edge. now rewrite !strip_dragon.
Qed.

(** ** The dragon's limit *)

Theorem limit_is_arc_from_95_9701 :
  forall α : R, 95.9701 <= α <= 180 -> limit_is_arc α dragon.
Proof. by_claim simple_above.accepted. Qed.

Theorem limit_is_arc_in_window_1 :
  forall α : R, 95.8674539138 <= α <= 95.8995398076 -> limit_is_arc α dragon.
Proof. by_claim window_1.accepted. Qed.

Theorem limit_is_arc_in_window_2 :
  forall α : R, 95.9345824711 <= α <= 95.9426676936 -> limit_is_arc α dragon.
Proof. by_claim window_2.accepted. Qed.

(** ** Windows without end *)

Theorem cycle_at_95_8995 :
  exists α₀ : R, is_the_root (fun v => v ^ 3 - 2 * v ^ 2 - 1) 95.8995494697193577 95.8995494697193578 α₀ /\
    (forall n : nat, simple α₀ n) /\ limit_meets_itself α₀ dragon /\
    accumulates_at α₀ (fun α => forall n : nat, simple α n) /\
    accumulates_at α₀ (fun α => exists n : nat, meets_itself α n).
Proof. by_claim cycles.accepted. Qed.

Theorem cycle_at_95_9426 :
  exists α₀ : R,
    is_the_root (fun v => v ^ 9 - 2 * v ^ 8 - v ^ 6 - 1) 95.9426742595958393440477 95.9426742595958393440478 α₀ /\
    (forall n : nat, simple α₀ n) /\ limit_meets_itself α₀ dragon /\
    accumulates_at α₀ (fun α => forall n : nat, simple α n) /\
    accumulates_at α₀ (fun α => exists n : nat, meets_itself α n).
Proof. by_claim cycles.accepted. Qed.

Theorem simple_and_intersecting_by_turns :
  exists α : nat -> R, forall i : nat, 95.8995 < α i < α (S i) /\ α i < 95.8996 /\
    if Nat.even i then forall n : nat, simple (α i) n else exists n : nat, meets_itself (α i) n.
Proof.
  destruct cycle_at_95_8995 as (α₀ & [? _] & _ & _ & windows & contacts).
  destruct (by_turns α₀ _ _ windows contacts 95.8995) as (α & _ & turns); [lra|].
  exists α. intros i. destruct (turns i) as (? & ? & ?). split; [|split]; assumption || lra.
Qed.

Theorem simple_with_a_limit_that_is_no_arc :
  exists α : R, 95.8995 < α < 95.8996 /\ (forall n : nat, simple α n) /\ ~ limit_is_arc α dragon.
Proof.
  destruct cycle_at_95_8995 as (α₀ & [? _] & ? & ? & _). exists α₀. split; [lra|]. split; [easy|].
  apply a_limit_is_an_arc_or_meets_itself; [lra | easy].
Qed.

(** ** All foldings *)

Theorem every_folding_simple_from_102_4395 :
  forall α : R, 102.4395 <= α <= 180 -> forall (σ : sides) (n : nat), folding_simple α σ n.
Proof. by_claim any_simple_above.accepted. Qed.

Theorem every_limit_is_arc_from_102_4395 :
  forall α : R, 102.4395 <= α <= 180 -> forall τ : sides, limit_is_arc α τ.
Proof. by_claim any_simple_above.accepted. Qed.

Theorem some_folding_meets_itself_at_102_4394 :
  forall α : R, α = 102.4394 -> exists (n : nat) (σ : sides), folding_meets_itself α σ n.
Proof. by_claim any_intersects.accepted. Qed.

Theorem every_folding_meets_itself_up_to_90 :
  forall α : R, 0 < α <= 90 -> forall σ : sides, folding_meets_itself α σ 4.
Proof. intros. now apply every_folding_meets_itself. Qed.

Theorem every_limit_meets_itself_up_to_90 :
  forall α : R, 60 < α <= 90 -> forall τ : sides, limit_meets_itself α τ.
Proof. intros. now apply acute_limit. Qed.

(** ** Alternate folding *)

Theorem alternate_folding_simple_above_90 :
  forall α : R, 90 < α <= 180 -> forall n : nat, folding_simple α (repeated [Left; Right]) n.
Proof. intros α range. now apply (simple_if_alternate [Left; Right] AllLevels). Qed.

Theorem alternate_limit_is_arc_above_90 :
  forall α : R, 90 < α <= 180 -> forall r : nat, limit_is_arc α (backwards [Left; Right] r).
Proof. intros α range. apply (simple_if_alternate [Left; Right] Limit); easy || lra. Qed.
