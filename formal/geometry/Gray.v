(** * The Gray code

    Each edge of level n is named by a word of n digits, and each pair of edges by a node. *)

From Dragoncross Require Export Plane.

Definition word : Type := list bool.

Section Gray.
Open Scope Z_scope.

Definition edge_count (n : nat) : Z := 2 ^ Z.of_nat n.

Lemma edge_count_succ n : edge_count (S n) = 2 * edge_count n.
Proof. unfold edge_count. rewrite Nat2Z.inj_succ. apply Z.pow_succ_r. lia. Qed.

(** The number of the edge that a word names. The second half runs backwards. *)
Fixpoint index (w : word) : Z :=
  match w with
  | [] => 0
  | x :: rest => if x then 2 * edge_count (length rest) - 1 - index rest else index rest
  end.

(** The word of edge k of Q_n. *)
Fixpoint gray (n : nat) (k : Z) : word :=
  match n with
  | O => []
  | S n => gray n (Z.div2 k) ++ [xorb (Z.odd k) (Z.odd (Z.div2 k))]
  end.

Lemma index_range w : 0 <= index w < edge_count (length w).
Proof. induction w as [|[] w IH]; cbn [index length]; rewrite ?edge_count_succ; easy || lia. Qed.

Lemma index_snoc w x : index (w ++ [x]) = 2 * index w + Z.b2z (xorb x (Z.odd (index w))).
Proof.
  induction w as [|[] w IH]; [now destruct x | | exact IH].
  cbn [app index]. rewrite IH, last_length, edge_count_succ, !Z.odd_sub, Z.odd_mul.
  destruct x, (Z.odd (index w)); cbn [Z.odd xorb andb Z.b2z]; lia.
Qed.

Lemma gray_length n k : length (gray n k) = n.
Proof. revert k. induction n; intros; cbn; [|rewrite last_length]; auto. Qed.

Lemma index_gray n k : 0 <= k < edge_count n -> index (gray n k) = k.
Proof.
  revert k. induction n as [|n IH]; intros k range; [cbn in *; lia|].
  rewrite edge_count_succ in range. pose proof (Z.div2_odd k) as halves.
  cbn [gray]. rewrite index_snoc, IH.
  - now rewrite xorb_assoc, xorb_nilpotent, xorb_false_r.
  - destruct (Z.odd k); cbn [Z.b2z] in halves; lia.
Qed.

End Gray.

(** ** Nodes *)

(** A pair of words of one length, as the list of their pairs of digits. *)
Definition lane : Type := bool * bool.
Definition node : Type := list lane.
Definition first (n : node) : word := map fst n.
Definition second (n : node) : word := map snd n.

Lemma first_length n : length (first n) = length n.
Proof. apply map_length. Qed.

Lemma second_length n : length (second n) = length n.
Proof. apply map_length. Qed.

Definition node_of (level : nat) (i j : Z) : node := combine (gray level i) (gray level j).

Lemma node_of_words level i j :
  first (node_of level i j) = gray level i /\ second (node_of level i j) = gray level j.
Proof.
  assert (same : length (gray level i) = length (gray level j)) by now rewrite !gray_length.
  unfold node_of. revert same. generalize (gray level i) (gray level j).
  induction w as [|x v IH]; intros [|y w] same; try easy.
  destruct (IH w) as [? ?]; [now injection same|]. split; cbn; now f_equal.
Qed.

Lemma node_of_length level i j : length (node_of level i j) = level.
Proof. rewrite <- first_length, (proj1 (node_of_words level i j)). apply gray_length. Qed.

Definition not_neighbours (n : node) : Prop := (Z.abs (index (first n) - index (second n)) > 1)%Z.

Definition exchange (n : node) : node := map (fun l => (snd l, fst l)) n.

Lemma exchange_words n : first (exchange n) = second n /\ second (exchange n) = first n.
Proof. split; apply map_map. Qed.

Lemma exchange_length n : length (exchange n) = length n.
Proof. apply map_length. Qed.
