(** * The thresholds

    The dragon meets itself at one angle, and never from 10^-100 degrees more on. So the supremum
    of the angles at which it meets itself lies between the two. The same follows for its limit,
    and to 30 places for all foldings. That of the word LLRR is known exactly. These certificates
    take minutes, and [formal/prove --quick] leaves this file out. *)

From Dragoncross Require Import Soundness Statement.
From Shipped Require threshold limit_intersects any_threshold any_limit_intersects atlas llrr_threshold.

(** ** The dragon *)

Theorem meets_itself_below_threshold :
  forall α : R,
  α = 95.9700547242235913702451333189960132291375725054158108971537789786871486618743333456637221698904210636
  -> exists n : nat, meets_itself α n.
Proof. by_claim threshold.accepted. Qed.

Theorem simple_above_threshold :
  forall α : R,
  95.9700547242235913702451333189960132291375725054158108971537789786871486618743333456637221698904210637
    <= α <= 180 ->
  forall n : nat, simple α n.
Proof. by_claim threshold.accepted. Qed.

(** Outside the two windows, these leave less than 0.00005° in all below the threshold. *)
Theorem meets_itself_between_the_windows :
  forall α : R, 95.8995594 <= α <= 95.9345695 -> exists n : nat, meets_itself α n.
Proof. by_claim atlas.accepted. Qed.

Theorem meets_itself_above_the_windows :
  forall α : R, 95.9426773 <= α <= 95.9700547 -> exists n : nat, meets_itself α n.
Proof. by_claim atlas.accepted. Qed.

(** ** The dragon's limit *)

Theorem limit_meets_itself_below_threshold :
  forall α : R,
  α = 95.9700547242235913702451333189960132291375725054158108971537789786871486618743333456637221698904210636
  -> limit_meets_itself α dragon.
Proof. by_claim limit_intersects.accepted. Qed.

Theorem limit_is_arc_above_threshold :
  forall α : R,
  95.9700547242235913702451333189960132291375725054158108971537789786871486618743333456637221698904210637
    <= α <= 180 ->
  limit_is_arc α dragon.
Proof. by_claim threshold.accepted. Qed.

(** ** All foldings *)

Theorem some_folding_meets_itself_below_threshold :
  forall α : R, α = 102.439487191385950823042629560168 ->
  exists (n : nat) (σ : sides), folding_meets_itself α σ n.
Proof. by_claim any_threshold.accepted. Qed.

Theorem some_limit_meets_itself_below_threshold :
  forall α : R, α = 102.439487191385950823042629560168 -> exists τ : sides, limit_meets_itself α τ.
Proof. by_claim any_limit_intersects.accepted. Qed.

Theorem every_folding_simple_above_threshold :
  forall α : R, 102.439487191385950823042629560169 <= α <= 180 ->
  forall (σ : sides) (n : nat), folding_simple α σ n.
Proof. by_claim any_threshold.accepted. Qed.

Theorem every_limit_is_arc_above_threshold :
  forall α : R, 102.439487191385950823042629560169 <= α <= 180 -> forall τ : sides, limit_is_arc α τ.
Proof. by_claim any_threshold.accepted. Qed.

(** ** The word LLRR *)

Theorem threshold_of_LLRR :
  let word := [Left; Left; Right; Right] in
  exists α₀ : R, is_the_root (fun v => v ^ 3 - 2 * v ^ 2 - v + 1) 97.0935521025502207 97.0935521025502208 α₀ /\
    (forall α : R, 97.0935521025502207 <= α < α₀ -> exists n : nat, folding_meets_itself α (repeated word) n) /\
    (forall α : R, α₀ <= α <= 180 -> forall n : nat, folding_simple α (repeated word) n) /\
    (forall r : nat, limit_meets_itself α₀ (backwards word r)) /\
    (forall α : R, α₀ < α <= 180 -> forall r : nat, limit_is_arc α (backwards word r)).
Proof.
  intros word. take_claim llrr_threshold.accepted 0%nat ident:(narrow).
  take_claim llrr_threshold.accepted 1%nat ident:(beyond).
  destruct narrow as (α₀ & root & polygons & limits & below & above). pose proof (proj1 root).
  assert (simple_above : forall α, α₀ < α <= 180 -> verdict_holds (Word word) AllLevels IsSimple α).
  { intros α ?. destruct (Rle_dec α 97.0935521025502208); [apply above | apply beyond]; lra. }
  exists α₀. split; [by_root root|]. split; [by_range below|]. split; [|split; [exact limits | by_range simple_above]].
  intros α [[? | <-] ?]; [apply simple_above; lra | exact polygons].
Qed.
