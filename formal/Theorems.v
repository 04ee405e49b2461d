(** * The named theorems

    Each is stated in the terms of Statement.v, and proved by running the checker on a file
    of certificates/. [formal/prove] turns those files into the modules [Shipped.*]. *)

From Dragoncross Require Import Soundness Statement.
From Shipped Require simple_above window_1 window_2 theorem_1 intersects_below.

Lemma simple_above_accepted : check simple_above.certificate = Accepted.
Proof. by_computation. Qed.

Theorem simple_from_95_9701 :
  forall α : R, 95.9701 <= α <= 180 -> forall n : nat, simple α n.
Proof. by_claim simple_above_accepted 0%nat. Qed.

Lemma window_1_accepted : check window_1.certificate = Accepted.
Proof. by_computation. Qed.

Theorem simple_in_window_1 :
  forall α : R, 95.8674539138 <= α <= 95.8995398076 -> forall n : nat, simple α n.
Proof. by_claim window_1_accepted 0%nat. Qed.

Lemma window_2_accepted : check window_2.certificate = Accepted.
Proof. by_computation. Qed.

Theorem simple_in_window_2 :
  forall α : R, 95.9345824711 <= α <= 95.9426676936 -> forall n : nat, simple α n.
Proof. by_claim window_2_accepted 0%nat. Qed.

Lemma intersects_below_accepted : check intersects_below.certificate = Accepted.
Proof. by_computation. Qed.

Theorem level_70_meets_itself :
  forall α : R, 1 <= α <= 95.8674539137 -> meets_itself α 70.
Proof. by_claim intersects_below_accepted 0%nat. Qed.

Lemma theorem_1_accepted : check theorem_1.certificate = Accepted.
Proof. by_computation. Qed.

Theorem level_18_meets_itself :
  forall α : R, 95.752 <= α <= 95.828 -> meets_itself α 18.
Proof. by_claim theorem_1_accepted 0%nat. Qed.

(** Theorem 1 of Albers, Guo and Guo also names the two edges. A claim does not, so this
    takes Lemma 7 directly. *)
Theorem paper_theorem_1 :
  forall α : R, 95.752 <= α <= 95.828 -> edges_meet α 18 114167 179694.
Proof.
  intros α range.
  destruct (check_meet_sound (Ratio 95752 1000) (Ratio 95828 1000) 18 114167 179694 1 α)
    as (_ & k & only & meet).
  - vm_compute. reflexivity.
  - change (0 < 95752 / 1000). lra.
  - change (95752 / 1000 <= α <= 95828 / 1000). lra.
  - replace k with 179694%Z in meet by lia. exact meet.
Qed.
