(** * What a verdict means

    The table of claims in docs/certificates.md, in the terms of Statement.v, and the facts from
    which each verdict follows. *)

From Dragoncross Require Export Closed.
From Dragoncross Require Import Alternate.
Open Scope R_scope.

Inductive verdict := IsSimple | Intersects.

Definition polygons_are_simple (f : folds) (α : R) (n : nat) : Prop :=
  match f with
  | AnyFolds => forall σ, folding_simple α σ n
  | Word letters => folding_simple α (repeated letters) n
  end.

Definition a_polygon_meets_itself (f : folds) (α : R) (n : nat) : Prop :=
  match f with
  | AnyFolds => exists σ, folding_meets_itself α σ n
  | Word letters => folding_meets_itself α (repeated letters) n
  end.

Definition limits_are_arcs (f : folds) (α : R) : Prop :=
  match f with
  | AnyFolds => forall τ, limit_is_arc α τ
  | Word letters => forall r, limit_is_arc α (backwards letters r)
  end.

Definition limits_meet_themselves (f : folds) (α : R) : Prop :=
  match f with
  | AnyFolds => exists τ, limit_meets_itself α τ
  | Word letters => forall r, limit_meets_itself α (backwards letters r)
  end.

(** Under "level all", the verdict simple speaks of the limits too. *)
Definition verdict_holds (f : folds) (l : levels) (v : verdict) (α : R) : Prop :=
  match v, l with
  | IsSimple, AllLevels => (forall n, polygons_are_simple f α n) /\ (60 < α -> limits_are_arcs f α)
  | IsSimple, Level N => polygons_are_simple f α N
  | IsSimple, Limit => 60 < α -> limits_are_arcs f α
  | Intersects, AllLevels => exists n, a_polygon_meets_itself f α n
  | Intersects, Level N => a_polygon_meets_itself f α N
  | Intersects, Limit => 60 < α -> limits_meet_themselves f α
  end.

(** Under "folds L" it is a statement on the dragon. *)
Lemma in_the_terms_of_the_dragon l v α : verdict_holds (Word [Left]) l v α ->
  match v, l with
  | IsSimple, AllLevels => (forall n, simple α n) /\ (60 < α -> limit_is_arc α dragon)
  | IsSimple, Level N => simple α N
  | IsSimple, Limit => 60 < α -> limit_is_arc α dragon
  | Intersects, AllLevels => exists n, meets_itself α n
  | Intersects, Level N => meets_itself α N
  | Intersects, Limit => 60 < α -> limit_meets_itself α dragon
  end.
Proof.
  rewrite <- (backwards_L 0). unfold simple.
  destruct v, l; try setoid_rewrite <- meets_itself_L; cbn [verdict_holds limits_are_arcs limits_meet_themselves];
    intuition.
Qed.

(** ** Simple *)

Theorem simple_by_phases f l α :
  (forall n τ, within l n -> fits f (Z.of_nat n) τ -> ~ strip_meets_itself α τ n) ->
  (forall m τ, speaks_of_limits l -> 60 < α -> fits f m τ -> limit_is_arc α τ) ->
  verdict_holds f l IsSimple α.
Proof.
  intros polygons limits.
  assert (forall n, within l n -> polygons_are_simple f α n).
  { intros n level. destruct f as [|letters]; [intros σ; apply polygons; auto using fits_any|].
    intros meets%(meets_itself_letters _ _ _ _ (folds_of_repeated letters n)).
    revert meets. now apply polygons, fits_word. }
  assert (speaks_of_limits l -> 60 < α -> limits_are_arcs f α).
  { intros ? ?. destruct f; intros r; [now apply (limits 0%Z), fits_any|].
    rewrite backwards_is. now eapply limits, fits_word. }
  destruct l; cbn [verdict_holds within speaks_of_limits] in *; auto.
Qed.

Theorem simple_if_closed f l α : is_angle α -> catch_all α f l [] -> verdict_holds f l IsSimple α.
Proof.
  intros angle closed. apply simple_by_phases; intros.
  - now apply (closed_polygons α f l).
  - apply (closed_limits α f l m); try easy. split; [easy | apply angle].
Qed.

Definition word_alternates (letters : list side) : bool :=
  forallb (fun m => same_side (letter letters (m - 1)) (other_side (letter letters m))) (phases (Word letters)).

Lemma word_alternates_sound letters m τ :
  word_alternates letters = true -> fits (Word letters) m τ -> alternates τ.
Proof.
  unfold word_alternates. rewrite forallb_forall. intros test ->%fits_word i. unfold letters_below.
  specialize (test _ (in_phases _ (m - Z.of_nat i - 1))). pose proof (period_positive (Word letters)).
  replace (m - Z.of_nat (S i))%Z with (m - Z.of_nat i - 1)%Z by lia. unfold letter in *.
  rewrite Zminus_mod_idemp_l, Z.mod_mod in test by lia. now apply same_side_spec.
Qed.

Theorem simple_if_alternate letters l α : word_alternates letters = true -> 90 < α <= 180 ->
  verdict_holds (Word letters) l IsSimple α.
Proof.
  intros test obtuse.
  apply simple_by_phases; eauto using alternate_strip_simple, alternate_limit_is_arc, word_alternates_sound.
Qed.

(** ** Intersects *)

(** Under "folds any", a line names the word of its own folding. *)
Definition word_in_use (f : folds) (own : list side) : list side :=
  match f with
  | AnyFolds => own
  | Word letters => letters
  end.

Lemma word_in_use_fits f own m : fits f m (letters_below (word_in_use f own) m).
Proof. destruct f; [apply fits_any | now apply fits_word]. Qed.

Lemma letters_below_congruent letters m m' :
  (m mod period (Word letters) = m' mod period (Word letters))%Z ->
  letters_below letters m = letters_below letters m'.
Proof. intros same. now apply fits_word, (fits_congruent _ _ _ _ same), fits_word. Qed.

Theorem intersects_by_polygon f l own α n : within l n ->
  strip_meets_itself α (letters_below (word_in_use f own) (Z.of_nat n)) n -> verdict_holds f l Intersects α.
Proof.
  intros level meets.
  assert (stays : forall N, (n <= N)%nat -> a_polygon_meets_itself f α N).
  { intros N later. enough (folding_meets_itself α (repeated (word_in_use f own)) N) by (destruct f; cbn; eauto).
    apply (a_contact_stays _ _ _ _ later). revert meets. apply meets_itself_letters.
    intros. symmetry. now apply folds_of_repeated. }
  destruct l; [exists n | | easy]; now apply stays.
Qed.

(** Each limit of a word has a copy of every other as a piece. *)
Theorem intersects_by_limit f own α m : has_limit α ->
  limit_meets_itself α (letters_below (word_in_use f own) m) -> limits_meet_themselves f α.
Proof.
  intros range meets. destruct f as [|letters]; [eexists; exact meets|]. intros r.
  pose proof (period_positive (Word letters)) as positive. set (P := period (Word letters)) in *.
  apply (limit_meets_in_a_piece α range _ (Z.to_nat ((- Z.of_nat r - m) mod P))).
  rewrite backwards_is, skip_letters_below, (letters_below_congruent _ _ m); [easy|].
  rewrite Z2Nat.id, Zminus_mod_idemp_r by now apply Z.mod_pos_bound. f_equal. ring.
Qed.
