(** * The turns of a folding

    A check on Statement.v. Books define a folding by its turns: at vertex 2^a·(2j + 1) it
    turns to the side σ_a if j is even, and to the other side if j is odd. *)

From Dragoncross Require Export Curve.

(** The way from A over B to C turns to the side s, with legs of one length and the angle α
    between them. So B lies on the other side of the straight way from A to C. *)
Definition turns (α : R) (s : side) (A B C : point) : Prop := B = apex α (other_side s) A C.

Definition turn (s : side) (j : Z) : side := if Z.even j then s else other_side s.

Definition turns_at (α : R) (τ : sides) (n : nat) (k : Z) (s : side) : Prop :=
  turns α s (strip α τ n (k - 1)) (strip α τ n k) (strip α τ n (k + 1)).

Lemma new_turn α τ n j : turns_at α τ (S n) (2 * j + 1) (turn (τ n) j).
Proof.
  unfold turns_at, turns, turn. rewrite Z.add_simpl_r.
  replace (2 * j + 1 + 1)%Z with (2 * (j + 1))%Z by lia.
  rewrite !strip_even, strip_odd, <- !apex_is, <- Z.negb_odd.
  destruct (Z.odd j); [apply apex_reverse | easy].
Qed.

(** A fold turns and shrinks both legs of an old vertex alike. *)
Lemma a_turn_stays α τ n k s : turns_at α τ n k s -> turns_at α τ (S n) (2 * k) s.
Proof.
  unfold turns_at, turns. replace (2 * k - 1)%Z with (2 * (k - 1) + 1)%Z by lia.
  rewrite strip_even, !strip_odd, Z.sub_add, Z.odd_sub, !apex_is. intros ->.
  destruct (Z.odd k); cbn [xorb Z.odd]; ring.
Qed.

Theorem strip_turns α τ n a j : (a < n)%nat ->
  turns_at α τ n (2 ^ Z.of_nat a * (2 * j + 1)) (turn (τ (n - 1 - a)%nat) j).
Proof.
  revert n. induction a as [|a IH]; intros [|n] ?; try lia.
  - rewrite Z.mul_1_l. replace (S n - 1 - 0)%nat with n by lia. apply new_turn.
  - rewrite Nat2Z.inj_succ, Z.pow_succ_r, <- Z.mul_assoc by lia.
    replace (S n - 1 - S a)%nat with (n - 1 - a)%nat by lia. apply a_turn_stays, IH. lia.
Qed.

Theorem folding_turns α σ n a j : (a < n)%nat ->
  turns_at α (folds_of σ n) n (2 ^ Z.of_nat a * (2 * j + 1)) (turn (σ a) j).
Proof.
  intros below. replace (σ a) with (folds_of σ n (n - 1 - a)%nat) by (unfold folds_of; f_equal; lia).
  now apply strip_turns.
Qed.

Theorem inner_vertex α τ n k : (0 < k < edge_count n)%Z -> exists s, turns_at α τ n k s.
Proof.
  revert k. induction n as [|n IH]; intros k range; [cbn in range; lia|]. rewrite edge_count_succ in range.
  destruct (Z.Even_or_Odd k) as [[j ->] | [j ->]]; [|eauto using new_turn].
  destruct (IH j) as [s ?]; [lia | eauto using a_turn_stays].
Qed.
