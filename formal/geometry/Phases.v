(** * Phases

    The line "folds" of a certificate, and the letters that it allows below a node. A phase is
    any integer here, and only its remainder modulo the period matters. *)

From Dragoncross Require Export Curve.
Open Scope Z_scope.

Definition same_side (a b : side) : bool :=
  match a, b with
  | Left, Left | Right, Right => true
  | _, _ => false
  end.

Lemma same_side_spec a b : same_side a b = true -> a = b.
Proof. now destruct a, b. Qed.

Inductive folds := AnyFolds | Word (letters : list side).

(** P. An empty word counts as L, as it does in [repeated]. *)
Definition period (f : folds) : Z :=
  match f with
  | AnyFolds => 1
  | Word letters => Z.max 1 (Z.of_nat (length letters))
  end.

Lemma period_positive f : 0 < period f.
Proof. destruct f; cbn [period]; lia. Qed.

(** 0, ..., P - 1 *)
Definition phases (f : folds) : list Z := map Z.of_nat (seq 0 (Z.to_nat (period f))).

Lemma in_phases f m : In (m mod period f) (phases f).
Proof.
  pose proof (Z.mod_pos_bound m _ (period_positive f)).
  apply in_map_iff. exists (Z.to_nat (m mod period f)). rewrite in_seq. lia.
Qed.

(** σ_m *)
Definition letter (letters : list side) (m : Z) : side :=
  nth (Z.to_nat (m mod period (Word letters))) letters Left.

(** The letters that the children of a node of phase m may have. *)
Definition next_letters (f : folds) (m : Z) : list side :=
  match f with
  | AnyFolds => [Left; Right]
  | Word letters => [letter letters (m - 1)]
  end.

(** τ may be the letters below a node of phase m. *)
Definition fits (f : folds) (m : Z) (τ : sides) : Prop :=
  forall i : nat, In (τ i) (next_letters f (m - Z.of_nat i)).

(** σ_(m-1), σ_(m-2), ... *)
Definition letters_below (letters : list side) (m : Z) : sides :=
  fun i => letter letters (m - Z.of_nat i - 1).

Lemma fits_any m τ : fits AnyFolds m τ.
Proof. intros i. cbn. destruct (τ i); auto. Qed.

Lemma fits_word letters m τ : fits (Word letters) m τ <-> τ = letters_below letters m.
Proof. split; [intros fit; extensionality i; now destruct (fit i) | intros -> i; now left]. Qed.

Lemma fits_skip f m τ n : fits f m τ -> fits f (m - Z.of_nat n) (skip n τ).
Proof. intros fit i. rewrite <- Z.sub_add_distr, <- Nat2Z.inj_add. apply fit. Qed.

Lemma skip_letters_below letters m n :
  skip n (letters_below letters m) = letters_below letters (m - Z.of_nat n).
Proof. now apply fits_word, fits_skip, fits_word. Qed.

Lemma fits_congruent f m m' τ : m mod period f = m' mod period f -> fits f m τ -> fits f m' τ.
Proof.
  intros same fit i. specialize (fit i). destruct f as [|letters]; [easy|].
  unfold next_letters, letter in *. now rewrite <- Z.sub_add_distr, <- Zminus_mod_idemp_l, <- same,
    Zminus_mod_idemp_l, Z.sub_add_distr.
Qed.

(** ** In the terms of Statement.v *)

Lemma letter_repeated letters n : letter letters (Z.of_nat n) = repeated letters n.
Proof.
  unfold letter, repeated. destruct letters as [|s rest]; [now destruct (Z.to_nat _), n|].
  unfold period. rewrite Z.max_r by (cbn [length]; lia). now rewrite <- Nat2Z.inj_mod, Nat2Z.id.
Qed.

(** Q_n has the phase n. *)
Lemma folds_of_repeated letters n i : (i < n)%nat ->
  folds_of (repeated letters) n i = letters_below letters (Z.of_nat n) i.
Proof. intros. unfold folds_of, letters_below. rewrite <- letter_repeated. f_equal. lia. Qed.

(** The limit number r has the phase -r. *)
Lemma backwards_is letters r : backwards letters r = letters_below letters (- Z.of_nat r).
Proof.
  extensionality i. unfold backwards, letters_below, letter, repeated. rewrite rev_length.
  destruct (Nat.eq_dec (length letters) 0) as [->%length_zero_iff_nil | filled].
  { now destruct (Z.to_nat _), (_ mod _)%nat. }
  pose proof (Nat.mod_upper_bound (r + i) _ filled). pose proof (Nat.div_mod_eq (r + i) (length letters)).
  rewrite rev_nth by easy. f_equal. unfold period. rewrite Z.max_r by lia.
  apply Nat2Z.inj. rewrite Z2Nat.id by (apply Z.mod_pos_bound; lia).
  apply Z.mod_unique with (q := - Z.of_nat ((r + i) / length letters) - 1); lia.
Qed.
