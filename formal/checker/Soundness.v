(** * Soundness

    What [check] accepts is true, in the terms of Statement.v. *)

Require Import QArith_base Permutation.
From Dragoncross Require Export Checker.
Open Scope R_scope.

(** The table of claims in docs/certificates.md. *)
Definition verdict_holds (l : levels) (v : verdict) (α : R) : Prop :=
  match v, l with
  | IsSimple, AllLevels => forall n, simple α n
  | IsSimple, Level N => simple α N
  | Intersects, AllLevels => exists n, meets_itself α n
  | Intersects, Level N => meets_itself α N
  end.

Definition claim_holds (l : levels) (c : claim) : Prop :=
  let (v, A, B) := c in forall α, Q2R A <= α <= Q2R B -> verdict_holds l v α.

(** ** What holds from line to line *)

Definition true_cell (l : levels) (c : cell) : Prop :=
  0 < value (lo c) /\ value (hi c) <= 180 /\
  forall α, value (lo c) <= α <= value (hi c) ->
    cover_the_contacts α l (open_nodes c) /\ forall D, cell_disc c = Some D -> holds_the_curve α D.

Definition true_finding (l : levels) (x : finding) : Prop :=
  forall α, value (from x) <= α <= value (upto x) -> verdict_holds l (found x) α.

Definition true_state (l : levels) (s : state) : Prop :=
  Forall (true_cell l) (fst s) /\ Forall (true_finding l) (snd s).

(** ** The tests *)

Lemma attempt_passed {A} p test (a : A) :
  attempt p test = Passed a -> exists precise, test precise = Passed a.
Proof. unfold attempt. destruct (test _) eqn:quick; [intros <- |]; eauto. Qed.

Lemma and_then_passed {A B} r (next : A -> B) b :
  and_then r next = Passed b -> exists a, r = Passed a /\ next a = b.
Proof. destruct r; inversion 1. eauto. Qed.

Lemma check_disc_sound l c D L : check_disc c D L = Passed tt -> true_cell l c ->
  true_cell l (Cell (lo c) (hi c) (open_nodes c) (Some D)).
Proof.
  unfold check_disc. intros [p [test _]%require_passed]%attempt_passed (? & ? & before).
  do 2 (split; [easy|]).
  cbn [lo hi open_nodes cell_disc]. intros α range. split; [now apply before|]. intros _ [= <-].
  refine (disc_test_sound α _ D _ _ _ test); [split; lra | now apply omega_holds].
Qed.

Lemma check_grow_sound l c trees open : check_grow l c trees = Passed open -> true_cell l c ->
  true_cell l (Cell (lo c) (hi c) open (cell_disc c)).
Proof.
  unfold check_grow. intros [p passed]%attempt_passed (? & ? & before).
  do 2 (split; [easy|]).
  cbn [lo hi open_nodes cell_disc]. intros α range. destruct (before α range) as [covered discs].
  split; [|easy].
  refine (grow_sound α l _ _ _ _ discs _ _ _ passed covered); [split; lra | now apply omega_holds].
Qed.

Theorem check_meet_sound lo hi level i j run α : check_meet lo hi level i j run = Passed tt ->
  0 < value lo -> value lo <= α <= value hi ->
  meets_itself α (Z.to_nat level) /\ exists k, (j <= k < j + run)%Z /\ edges_meet α (Z.to_nat level) i k.
Proof.
  unfold check_meet. destruct (_ && _) eqn:edges; [|easy]. destruct (_ || _) eqn:far; [|easy].
  destruct (at_most _ hi) eqn:flat; [easy|]. apply at_most_false in flat. rewrite value_whole in flat.
  rewrite !andb_true_iff, !Z.leb_le, !Z.ltb_lt in edges. rewrite orb_true_iff, !Z.ltb_lt in far.
  cbn [negb]. intros [p [test _]%require_passed]%attempt_passed ? ?.
  destruct (meeting_test_sound _ _ _ _ _ _ α test) as (k & ? & meet); try (assumption || lia).
  split; [apply (meets_itself_either_way _ _ i k) | exists k; split]; assumption || lia.
Qed.

Lemma true_part l c a b : value (lo c) <= value a -> value b <= value (hi c) -> true_cell l c ->
  true_cell l (Cell a b (open_nodes c) (cell_disc c)).
Proof.
  intros ? ? (? & ? & before). unfold true_cell. cbn [lo hi open_nodes cell_disc].
  do 2 (split; [lra|]). intros. apply before. lra.
Qed.

Lemma check_line_sound l s this next :
  check_line l s this = Passed next -> true_state l s -> true_state l next.
Proof.
  destruct s as [[|c cells] findings]; intros passed [Cells Findings]; cbn [fst snd] in *.
  - (* range *)
    destruct this; try discriminate. apply require_passed in passed as [test <-].
    rewrite !andb_true_iff, negb_true_iff, !at_most_spec, value_whole in test.
    destruct test as [[positive%at_most_false _] ?]. rewrite value_whole in positive.
    split; [|easy]. repeat (constructor; try easy). apply first_open_covers.
  - apply Forall_cons_iff in Cells as [Cell Cells].
    destruct this; cbn [check_line] in passed; [discriminate|..].
    + (* disc *)
      apply and_then_passed in passed as ([] & test & <-).
      split; [constructor|]; eauto using check_disc_sound.
    + (* grow *)
      apply and_then_passed in passed as (open & test & <-).
      split; [constructor|]; eauto using check_grow_sound.
    + (* split *)
      apply require_passed in passed as [[?%at_most_spec ?%at_most_spec]%andb_prop <-].
      split; [|easy]. do 2 (constructor; [apply true_part; easy || lra|]). easy.
    + (* simple *)
      destruct Cell as (_ & _ & Cell). destruct (open_nodes c); [|discriminate]. injection passed as <-.
      split; [easy|]. constructor; [|easy]. intros α [covered _]%Cell.
      destruct l; [intros n|]; apply (none_open_simple _ _ _ covered); now cbn.
    + (* meet *)
      destruct (level_allowed l _) eqn:allowed; [|discriminate].
      apply and_then_passed in passed as ([] & test & <-).
      split; [easy|]. constructor; [|easy]. intros α range.
      destruct (check_meet_sound _ _ _ _ _ _ α test (proj1 Cell) range) as [meets _].
      destruct l; [eexists; exact meets|].
      apply Nat.leb_le in allowed. exact (a_contact_stays _ _ _ allowed meets).
    + (* skip *)
      now injection passed as <-.
Qed.

(** ** The claims *)

Lemma covers_sound l v goal findings : Forall (true_finding l) findings -> forall reached α,
  covers v reached goal findings = true -> value reached <= α <= value goal -> verdict_holds l v α.
Proof.
  induction 1 as [|next findings Next _ IH]; intros reached α; [easy|]. cbn [covers].
  destruct (_ && _) eqn:useful; [|apply IH].
  rewrite !andb_true_iff, !at_most_spec in useful. destruct useful as [[same ?] ?]. intros rest ?.
  destruct (Rle_dec α (value (upto next))).
  - replace v with (found next) by now destruct v, (found next). apply Next. lra.
  - destruct (at_most goal _) eqn:done; [apply at_most_spec in done | apply (IH _ _ rest)]; lra.
Qed.

Lemma check_claims_sound l findings claims : Forall (true_finding l) findings -> forall place,
  check_claims findings place claims = Accepted -> Forall (claim_holds l) claims.
Proof.
  intros Findings. induction claims as [|[v A B] claims IH]; intros place; [easy|]. cbn [check_claims].
  destruct (covers _ _ _ _) eqn:covered; [|easy]. intros ?%IH. constructor; [|easy].
  intros α ?. apply (covers_sound _ _ _ _ Findings _ _ covered). now rewrite !value_of_Q.
Qed.

Lemma check_lines_sound l claims lines : forall s place, true_state l s ->
  check_lines l claims s place lines = Accepted -> Forall (claim_holds l) claims.
Proof.
  induction lines as [|this lines IH]; intros s place State; cbn [check_lines].
  - destruct s as [[|] findings]; [|easy]. apply check_claims_sound.
    exact (Permutation_Forall (Findings.Permuted_sort findings) (proj2 State)).
  - destruct (check_line l s this) eqn:passed; [|easy].
    exact (IH _ _ (check_line_sound _ _ _ _ passed State)).
Qed.

Theorem soundness (c : certificate) : check c = Accepted -> Forall (claim_holds (level_of c)) (claims_of c).
Proof. apply check_lines_sound. split; constructor. Qed.

(** ** From a certificate to a theorem that does not mention it *)

Corollary nth_claim c place v A B :
  check c = Accepted -> nth_error (claims_of c) place = Some (Claim v A B) ->
  forall α, Q2R A <= α <= Q2R B -> verdict_holds (level_of c) v α.
Proof. intros all%soundness member%nth_error_In. rewrite Forall_forall in all. exact (all _ member). Qed.

(** Proves [check c = Accepted]. The kernel runs the checker once, at [Qed]. *)
Ltac by_computation := vm_cast_no_check (eq_refl Accepted).

(** Proves [forall α, A <= α <= B -> ...] from the claim at that place, counted from 0. *)
Ltac by_claim accepted place :=
  let α := fresh in
  intros α ?;
  refine (nth_claim _ place _ _ _ accepted eq_refl α _);
  lra.
