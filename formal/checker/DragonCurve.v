(** * The curve

    The section "The curve" of docs/certificates.md: the edges of Statement.v are the images
    of [0, 1] under the maps f_w, and a contact is a pair of words. *)

From Dragoncross Require Export Angle.

(** ** Words and their maps *)

Definition word : Type := list bool.

Definition f_digit (α : R) (x : bool) (z : point) : point :=
  if x then (1 - z * conjugate (λ α))%C else (z * λ α)%C.

Fixpoint f_word (α : R) (w : word) (z : point) : point :=
  match w with
  | [] => z
  | x :: rest => f_digit α x (f_word α rest z)
  end.

Lemma f_word_app α v w z : f_word α (v ++ w) z = f_word α v (f_word α w z).
Proof. induction v; cbn; congruence. Qed.

Lemma f_word_affine α w z : f_word α w z = (f_word α w 0 + z * (f_word α w 1 - f_word α w 0))%C.
Proof. induction w as [|[] w IH]; cbn; [|rewrite IH..]; ring. Qed.

Lemma f_at_0 α x : f_digit α x 0 = if x then 1%C else 0%C.
Proof. destruct x; cbn; ring. Qed.

Lemma f_at_1 α x : f_digit α x 1 = λ α.
Proof. destruct x; unfold f_digit, λ; by_parts; lra. Qed.

Lemma f_injective α x a b : f_digit α x a = f_digit α x b -> a = b.
Proof.
  assert (cancel : forall l, fst l = 1 / 2 -> (a * l = b * l)%C -> a = b).
  { intros l half same.
    assert (zero : norm (a - b) * norm l = 0).
    { rewrite <- norm_mul, <- (norm_real 0) by lra. f_equal.
      transitivity (a * l - b * l)%C; [|rewrite same; fold C0]; ring. }
    pose proof (norm_parts l). pose proof (norm_parts (a - b)) as parts.
    replace (norm (a - b)) with 0 in parts by nra. by_parts; lra. }
  destruct x; cbn; intros same; [apply (cancel (conjugate (λ α))) | apply (cancel (λ α))]; try easy.
  transitivity (1 - (1 - a * conjugate (λ α)))%C; [|rewrite same]; ring.
Qed.

Lemma f_word_injective α w a b : f_word α w a = f_word α w b -> a = b.
Proof. induction w; cbn; eauto using f_injective. Qed.

(** ** The Gray code *)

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

(** ** Edges *)

Lemma vertex_even α n j : vertex α (S n) (2 * j) = vertex α n j.
Proof. cbn [vertex]. now rewrite Z.even_mul, Z.mul_comm, Z.div_mul. Qed.

Lemma vertex_odd α n j : vertex α (S n) (2 * j + 1) =
  let (A, B) := (vertex α n j, vertex α n (j + 1)) in
  if Z.odd j then (B + λ α * (A - B))%C else (A + λ α * (B - A))%C.
Proof.
  cbn [vertex]. replace ((2 * j + 1) / 2)%Z with j by (Z.div_mod_to_equations; lia).
  rewrite Z.even_add, Z.even_mul, <- (Z.negb_odd j).
  destruct (Z.odd j), (vertex α n j), (vertex α n (j + 1)); cbn; unfold λ; by_parts; field.
Qed.

(** f_w(0) is the end with the even number. *)
Theorem edge_ends α w :
  vertex α (length w) (index w) = f_word α w (if Z.odd (index w) then 1 else 0)%C /\
  vertex α (length w) (index w + 1) = f_word α w (if Z.odd (index w) then 0 else 1)%C.
Proof.
  induction w as [|x w [start finish]] using rev_ind; [easy|].
  rewrite last_length, index_snoc, !f_word_app, Z.odd_add, Z.odd_mul.
  assert (middle : vertex α (S (length w)) (2 * index w + 1) = f_word α w (λ α)).
  { rewrite vertex_odd, start, finish, (f_word_affine α w (λ α)). now destruct (Z.odd (index w)). }
  destruct x, (Z.odd (index w)); cbn [xorb andb Z.odd Z.b2z f_word];
    rewrite f_at_0, f_at_1, ?Z.add_0_r;
    replace (2 * index w + 1 + 1)%Z with (2 * (index w + 1))%Z by lia;
    now rewrite vertex_even.
Qed.

Lemma on_edge_word α w X :
  on_edge α (length w) (index w) X <-> exists t, 0 <= t <= 1 /\ X = f_word α w (real t).
Proof.
  transitivity (on_segment (f_word α w 0) (f_word α w 1) X).
  - unfold on_edge. destruct (edge_ends α w) as [-> ->].
    destruct (Z.odd (index w)); split; auto using on_segment_reverse.
  - rewrite on_segment_between.
    split; intros (t & ? & ->); exists t; now rewrite (f_word_affine α w (real t)).
Qed.

(** ** Nodes and contacts *)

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

Definition share_a_point (α : R) (n : node) : Prop :=
  exists s t, 0 <= s <= 1 /\ 0 <= t <= 1 /\
    f_word α (first n) (real s) = f_word α (second n) (real t).

Definition not_neighbours (n : node) : Prop := (Z.abs (index (first n) - index (second n)) > 1)%Z.

Definition contact (α : R) (n : node) : Prop := not_neighbours n /\ share_a_point α n.

Lemma edges_meet_words α n :
  edges_meet α (length n) (index (first n)) (index (second n)) <-> share_a_point α n.
Proof.
  pose proof (on_edge_word α (first n)) as one. rewrite first_length in one.
  pose proof (on_edge_word α (second n)) as other. rewrite second_length in other.
  split.
  - intros (X & (s & ? & ?)%one & (t & ? & ?)%other). exists s, t. split; [|split]; congruence || easy.
  - intros (s & t & ? & ? & ?). exists (f_word α (first n) (real s)).
    split; [apply one | apply other]; eauto.
Qed.

Lemma edges_meet_node_of α level i j : (0 <= i < edge_count level)%Z -> (0 <= j < edge_count level)%Z ->
  edges_meet α level i j <-> share_a_point α (node_of level i j).
Proof.
  intros. rewrite <- edges_meet_words, <- first_length.
  destruct (node_of_words level i j) as [-> ->]. now rewrite gray_length, !index_gray.
Qed.

Lemma meets_itself_either_way α level i j :
  (0 <= i < edge_count level)%Z -> (0 <= j < edge_count level)%Z -> (Z.abs (i - j) > 1)%Z ->
  edges_meet α level i j -> meets_itself α level.
Proof.
  unfold edge_count. intros ? ? ? (X & ? & ?).
  destruct (Z_lt_dec i j); [exists i, j | exists j, i]; (split; [lia | now exists X]).
Qed.

Theorem meets_itself_contact α level :
  meets_itself α level <-> exists n, length n = level /\ contact α n.
Proof.
  split.
  - intros (i & j & range & meet). fold (edge_count level) in range.
    exists (node_of level i j). unfold contact, not_neighbours.
    rewrite <- first_length, <- edges_meet_node_of by lia.
    destruct (node_of_words level i j) as [-> ->]. rewrite gray_length, !index_gray by lia.
    repeat split; easy || lia.
  - intros (n & <- & far & meet%edges_meet_words).
    pose proof (index_range (first n)) as one. rewrite first_length in one.
    pose proof (index_range (second n)) as other. rewrite second_length in other.
    exact (meets_itself_either_way _ _ _ _ one other far meet).
Qed.

(** Two words that start with the same digit are a contact exactly if their tails are. *)
Lemma contact_in_one_half α x n : contact α ((x, x) :: n) <-> contact α n.
Proof.
  unfold contact, not_neighbours, share_a_point. cbn [first second map fst snd index f_word].
  fold (first n) (second n). rewrite first_length, second_length.
  split; intros (far & s & t & ? & ? & same); (split; [destruct x; lia | exists s, t]).
  - eauto using f_injective.
  - now rewrite same.
Qed.

Theorem a_contact_stays α m n : (m <= n)%nat -> meets_itself α m -> meets_itself α n.
Proof.
  induction 1 as [|n _ IH]; [easy|]. intros (c & <- & ?)%IH%meets_itself_contact.
  apply meets_itself_contact. exists ((false, false) :: c). now rewrite contact_in_one_half.
Qed.
