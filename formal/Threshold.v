(** * The threshold to 100 places

    The curve meets itself at the first angle, and never from the second on, which is 10^-100
    degrees more. So the supremum of the angles at which it meets itself lies between them.
    This file takes minutes, and [formal/prove --quick] leaves it out. *)

From Dragoncross Require Import Soundness Statement.
From Shipped Require threshold.

Lemma threshold_accepted : check threshold.certificate = Accepted.
Proof. by_computation. Qed.

Theorem meets_itself_below_threshold :
  forall α : R,
  α = 95.9700547242235913702451333189960132291375725054158108971537789786871486618743333456637221698904210636
  -> exists n : nat, meets_itself α n.
Proof. by_claim threshold_accepted 0%nat. Qed.

Theorem simple_above_threshold :
  forall α : R,
  95.9700547242235913702451333189960132291375725054158108971537789786871486618743333456637221698904210637
    <= α <= 180 ->
  forall n : nat, simple α n.
Proof. by_claim threshold_accepted 1%nat. Qed.
