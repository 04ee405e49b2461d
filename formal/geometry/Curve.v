(** * The edges of a strip

    Lemma 9: the edges of Statement.v are the images of [0, 1] under the maps f_w, so a contact
    is a pair of words. Throughout, τ is the letters of the digits, from the first digit on. *)

Require Export FunctionalExtensionality.
From Dragoncross Require Export Angle Gray.

(** ** Letters *)

(** The letters that follow the first n. *)
Definition skip (n : nat) (τ : sides) : sides := fun i => τ (n + i)%nat.

Lemma skip_skip m n τ : skip m (skip n τ) = skip (n + m) τ.
Proof. extensionality i. unfold skip. f_equal. lia. Qed.

Lemma skip_folds_of σ d n : skip d (folds_of σ n) = folds_of σ (n - d).
Proof. extensionality i. unfold skip, folds_of. f_equal. lia. Qed.

(** ** Words and their maps *)

Definition f_digit (α : R) (s : side) (x : bool) (z : point) : point :=
  if x then (1 - z * conjugate (λ_of α s))%C else (z * λ_of α s)%C.

Fixpoint f_word (α : R) (τ : sides) (w : word) (z : point) : point :=
  match w with
  | [] => z
  | x :: rest => f_digit α (τ O) x (f_word α (skip 1 τ) rest z)
  end.

Lemma f_word_app α τ v w z : f_word α τ (v ++ w) z = f_word α τ v (f_word α (skip (length v) τ) w z).
Proof. revert τ. induction v as [|x v IH]; intros; cbn [app f_word]; [|rewrite IH]; reflexivity. Qed.

Lemma f_word_snoc α τ w x z : f_word α τ (w ++ [x]) z = f_word α τ w (f_digit α (τ (length w)) x z).
Proof. rewrite f_word_app. cbn [f_word]. unfold skip. now rewrite Nat.add_0_r. Qed.

Lemma f_word_letters α τ τ' w z :
  (forall i, (i < length w)%nat -> τ i = τ' i) -> f_word α τ w z = f_word α τ' w z.
Proof.
  revert τ τ'. induction w as [|x w IH]; intros τ τ' same; [easy|]. cbn [f_word length] in *.
  f_equal; [|apply IH; intros]; apply same; lia.
Qed.

Lemma f_word_affine α τ w z : f_word α τ w z = (f_word α τ w 0 + z * (f_word α τ w 1 - f_word α τ w 0))%C.
Proof. revert τ. induction w as [|[] w IH]; intros; cbn [f_word f_digit]; [|rewrite IH..]; ring. Qed.

Definition digit (x : bool) : point := if x then 1%C else 0%C.

Lemma f_at_0 α s x : f_digit α s x 0 = digit x.
Proof. destruct x; cbn [f_digit digit]; ring. Qed.

Lemma f_at_1 α s x : f_digit α s x 1 = λ_of α s.
Proof. destruct x; cbn [f_digit]; rewrite ?λ_of_conjugate; ring. Qed.

Lemma f_zeros α τ n : f_word α τ (repeat false n) 0 = 0%C.
Proof. revert τ. induction n as [|n IH]; intros; [easy|]. cbn [repeat f_word]. now rewrite IH, f_at_0. Qed.

Lemma f_injective α s x a b : f_digit α s x a = f_digit α s x b -> a = b.
Proof.
  assert (cancel : forall l, fst l = 1 / 2 -> (a * l = b * l)%C -> a = b).
  { intros l half same.
    assert (zero : norm (a - b) * norm l = 0).
    { rewrite <- norm_mul, <- (norm_real 0) by lra. f_equal.
      transitivity (a * l - b * l)%C; [|rewrite same; fold C0]; ring. }
    pose proof (norm_parts l). pose proof (norm_parts (a - b)) as parts.
    replace (norm (a - b)) with 0 in parts by nra. by_parts; lra. }
  destruct x; cbn [f_digit]; intros same.
  - apply (cancel (conjugate (λ_of α s))); [now destruct s|].
    transitivity (1 - (1 - a * conjugate (λ_of α s)))%C; [|rewrite same]; ring.
  - apply (cancel (λ_of α s)); [now destruct s | easy].
Qed.

Lemma f_word_injective α τ w a b : f_word α τ w a = f_word α τ w b -> a = b.
Proof. revert τ. induction w; cbn [f_word]; eauto using f_injective. Qed.

(** To swap all letters mirrors the strip. *)
Definition swapped (τ : sides) : sides := fun i => other_side (τ i).

Lemma f_word_swapped α τ w z : f_word α (swapped τ) w (conjugate z) = conjugate (f_word α τ w z).
Proof.
  revert τ. induction w as [|x w IH]; intros; [easy|]. cbn [f_word].
  change (skip 1 (swapped τ)) with (swapped (skip 1 τ)). rewrite IH. unfold swapped.
  destruct x, (τ O); cbn [f_digit λ_of other_side]; by_parts; ring.
Qed.

(** ** Edges *)

Lemma strip_even α τ n j : strip α τ (S n) (2 * j) = strip α τ n j.
Proof. cbn [strip]. now rewrite Z.even_mul, Z.mul_comm, Z.div_mul. Qed.

Lemma strip_odd α τ n j : strip α τ (S n) (2 * j + 1) =
  let (A, B) := (strip α τ n j, strip α τ n (j + 1)) in
  if Z.odd j then (B + λ_of α (τ n) * (A - B))%C else (A + λ_of α (τ n) * (B - A))%C.
Proof.
  cbn [strip]. replace ((2 * j + 1) / 2)%Z with j by (Z.div_mod_to_equations; lia).
  rewrite Z.even_add, Z.even_mul, <- (Z.negb_odd j), <- !apex_is.
  destruct (Z.odd j); [apply apex_reverse | easy].
Qed.

(** f_w(0) is the end with the even number. *)
Theorem edge_ends α τ w :
  strip α τ (length w) (index w) = f_word α τ w (digit (Z.odd (index w))) /\
  strip α τ (length w) (index w + 1) = f_word α τ w (digit (negb (Z.odd (index w)))).
Proof.
  induction w as [|x w [start finish]] using rev_ind; [easy|].
  rewrite last_length, index_snoc, !f_word_snoc, Z.odd_add, Z.odd_mul.
  assert (middle : strip α τ (S (length w)) (2 * index w + 1) = f_word α τ w (λ_of α (τ (length w)))).
  { rewrite strip_odd, start, finish, (f_word_affine α τ w (λ_of _ _)). now destruct (Z.odd (index w)). }
  destruct x, (Z.odd (index w)); cbn [xorb andb negb digit Z.odd Z.b2z];
    rewrite f_at_0, f_at_1, ?Z.add_0_r;
    replace (2 * index w + 1 + 1)%Z with (2 * (index w + 1))%Z by lia;
    now rewrite strip_even.
Qed.

Theorem on_edge_word α τ w X :
  on_strip_edge α τ (length w) (index w) X <-> exists t, 0 <= t <= 1 /\ X = f_word α τ w (real t).
Proof.
  transitivity (on_segment (f_word α τ w 0) (f_word α τ w 1) X).
  - unfold on_strip_edge. destruct (edge_ends α τ w) as [-> ->].
    destruct (Z.odd (index w)); split; auto using on_segment_reverse.
  - rewrite on_segment_between.
    split; intros (t & ? & ->); exists t; now rewrite (f_word_affine α τ w (real t)).
Qed.

(** ** Contacts *)

Definition strip_edges_meet (α : R) (τ : sides) (n : nat) (i j : Z) : Prop :=
  exists X, on_strip_edge α τ n i X /\ on_strip_edge α τ n j X.

Definition share_a_point (α : R) (τ : sides) (n : node) : Prop :=
  exists s t, 0 <= s <= 1 /\ 0 <= t <= 1 /\
    f_word α τ (first n) (real s) = f_word α τ (second n) (real t).

Definition contact (α : R) (τ : sides) (n : node) : Prop := not_neighbours n /\ share_a_point α τ n.

Lemma edges_meet_words α τ n :
  strip_edges_meet α τ (length n) (index (first n)) (index (second n)) <-> share_a_point α τ n.
Proof.
  pose proof (on_edge_word α τ (first n)) as one. rewrite first_length in one.
  pose proof (on_edge_word α τ (second n)) as other. rewrite second_length in other.
  split.
  - intros (X & (s & ? & ?)%one & (t & ? & ?)%other). exists s, t. split; [|split]; congruence || easy.
  - intros (s & t & ? & ? & ?). exists (f_word α τ (first n) (real s)).
    split; [apply one | apply other]; eauto.
Qed.

Lemma edges_meet_node_of α τ level i j : (0 <= i < edge_count level)%Z -> (0 <= j < edge_count level)%Z ->
  strip_edges_meet α τ level i j <-> share_a_point α τ (node_of level i j).
Proof.
  intros. rewrite <- edges_meet_words, node_of_length.
  destruct (node_of_words level i j) as [-> ->]. now rewrite !index_gray.
Qed.

Lemma meets_itself_either_way α τ level i j :
  (0 <= i < edge_count level)%Z -> (0 <= j < edge_count level)%Z -> (Z.abs (i - j) > 1)%Z ->
  strip_edges_meet α τ level i j -> strip_meets_itself α τ level.
Proof.
  unfold edge_count. intros ? ? ? (X & ? & ?).
  destruct (Z_lt_dec i j); [exists i, j | exists j, i]; (split; [lia | now exists X]).
Qed.

Theorem meets_itself_contact α τ level :
  strip_meets_itself α τ level <-> exists n, length n = level /\ contact α τ n.
Proof.
  split.
  - intros (i & j & range & meet). fold (edge_count level) in range.
    exists (node_of level i j). unfold contact, not_neighbours.
    rewrite node_of_length, <- edges_meet_node_of by lia.
    destruct (node_of_words level i j) as [-> ->]. rewrite !index_gray by lia.
    repeat split; easy || lia.
  - intros (n & <- & far & meet%edges_meet_words).
    pose proof (index_range (first n)) as one. rewrite first_length in one.
    pose proof (index_range (second n)) as other. rewrite second_length in other.
    exact (meets_itself_either_way _ _ _ _ _ one other far meet).
Qed.

(** Two words that start with the same digit are a contact exactly if their tails are. *)
Lemma contact_in_one_half α τ x n : contact α τ ((x, x) :: n) <-> contact α (skip 1 τ) n.
Proof.
  unfold contact, not_neighbours, share_a_point. cbn [first second map fst snd index f_word].
  fold (first n) (second n). rewrite first_length, second_length.
  split; intros (far & s & t & ? & ? & same); (split; [destruct x; lia | exists s, t]).
  - eauto using f_injective.
  - now rewrite same.
Qed.

Lemma contact_exchange α τ n : contact α τ n -> contact α τ (exchange n).
Proof.
  unfold contact, not_neighbours, share_a_point. destruct (exchange_words n) as [-> ->].
  intros (far & s & t & ? & ? & ?). split; [lia | now exists t, s].
Qed.

Lemma contact_swapped α τ n : contact α τ n -> contact α (swapped τ) n.
Proof.
  intros (far & s & t & ? & ? & same). split; [easy|]. exists s, t. do 2 (split; [easy|]).
  assert (on_axis : forall x, real x = conjugate (real x)) by (intros; by_parts; ring).
  now rewrite (on_axis s), (on_axis t), !f_word_swapped, same.
Qed.

Lemma meets_itself_letters α τ τ' n : (forall i, (i < n)%nat -> τ i = τ' i) ->
  strip_meets_itself α τ n -> strip_meets_itself α τ' n.
Proof.
  rewrite !meets_itself_contact. intros same (c & <- & far & s & t & share). exists c. repeat split; [easy|].
  exists s, t. now rewrite <- !(f_word_letters α τ τ') by now rewrite ?first_length, ?second_length.
Qed.

Lemma meets_itself_in_a_half α τ n : strip_meets_itself α (skip 1 τ) n -> strip_meets_itself α τ (S n).
Proof.
  rewrite !meets_itself_contact. intros (c & <- & ?). exists ((false, false) :: c).
  now rewrite contact_in_one_half.
Qed.

Theorem a_contact_stays α σ m n : (m <= n)%nat -> folding_meets_itself α σ m -> folding_meets_itself α σ n.
Proof.
  induction 1 as [|n _ IH]; [easy|]. intros lower%IH. apply meets_itself_in_a_half.
  rewrite skip_folds_of. now replace (S n - 1)%nat with n by lia.
Qed.

Theorem a_lowest_contact_joins_the_halves α τ n : strip_meets_itself α τ (S n) ->
  strip_meets_itself α (skip 1 τ) n \/ exists rest, length rest = n /\ contact α τ ((false, true) :: rest).
Proof.
  rewrite !meets_itself_contact. intros ([|[[] []] rest] & [= size] & Contact).
  - left. apply contact_in_one_half in Contact. eauto.
  - right. exists (exchange rest). split; [now rewrite exchange_length | exact (contact_exchange _ _ _ Contact)].
  - eauto.
  - left. apply contact_in_one_half in Contact. eauto.
Qed.

(** ** The word L is the dragon *)

Lemma repeated_L : repeated [Left] = dragon.
Proof. extensionality i. unfold repeated. cbn [length]. now rewrite Nat.mod_1_r. Qed.

Lemma backwards_L r : backwards [Left] r = dragon.
Proof. unfold backwards. cbn [rev app]. now rewrite repeated_L. Qed.

Lemma strip_dragon α n k : strip α dragon n k = vertex α n k.
Proof. revert k. induction n as [|n IH]; intros; cbn [strip vertex]; now rewrite ?IH. Qed.

Lemma meets_itself_L α n : folding_meets_itself α (repeated [Left]) n <-> meets_itself α n.
Proof.
  rewrite repeated_L. change (strip_meets_itself α dragon n <-> meets_itself α n).
  unfold strip_meets_itself, on_strip_edge. now setoid_rewrite strip_dragon.
Qed.
