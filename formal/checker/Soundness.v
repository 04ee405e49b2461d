(** * Soundness

    What [check] accepts is true, in the terms of Statement.v. *)

Require Import QArith_base Permutation.
From Dragoncross Require Export Checker.
Open Scope R_scope.

Section Soundness.
Variables (f : folds) (l : levels).

Definition fact_holds (said : fact) (A B : R) : Prop :=
  match said with
  | Verdict v => forall α, A <= α <= B -> verdict_holds f l v α
  | HasCycle F add => cycle_holds f F add A B
  end.

Definition claim_holds (c : claim) : Prop := let (said, A, B) := c in fact_holds said (Q2R A) (Q2R B).

(** ** What holds from line to line *)

Definition true_cell (c : cell) : Prop :=
  0 < value (lo c) /\ value (hi c) <= 180 /\
  forall α, value (lo c) <= α <= value (hi c) ->
    catch_all α f l (open_nodes c) /\ forall D, cell_discs c = Some D -> hold_the_curves α f D.

Definition true_finding (x : finding) : Prop := fact_holds (found x) (value (from x)) (value (upto x)).

Definition true_state (s : state) : Prop := Forall true_cell (fst s) /\ Forall true_finding (snd s).

(** ** The lines *)

Lemma check_disc_sound c D length u : check_disc f c D length = Passed u -> true_cell c ->
  true_cell (Cell (lo c) (hi c) (open_nodes c) (Some D)).
Proof.
  unfold check_disc. intros [p test%require_passed]%attempt_passed (? & ? & before). do 2 (split; [easy|]).
  cbn [lo hi open_nodes cell_discs]. intros α range. split; [now apply before|]. intros _ [= <-].
  refine (disc_test_sound α f _ D _ _ _ test); [split; lra | now apply omega_holds].
Qed.

Lemma check_grow_sound c trees open : check_grow f l c trees = Passed open -> true_cell c ->
  true_cell (Cell (lo c) (hi c) open (cell_discs c)).
Proof.
  unfold check_grow. intros [p passed]%attempt_passed (? & ? & before). do 2 (split; [easy|]).
  cbn [lo hi open_nodes cell_discs]. intros α range. destruct (before α range) as [caught discs].
  split; [|easy]. refine (grow_sound α f l _ _ _ _ _ _ discs passed caught). now apply omega_holds.
Qed.

Lemma true_part c a b : true_cell c -> value (lo c) <= value a -> value b <= value (hi c) ->
  true_cell (Cell a b (open_nodes c) (cell_discs c)).
Proof.
  intros (? & ? & before) ? ?. unfold true_cell. cbn [lo hi open_nodes cell_discs].
  do 2 (split; [lra|]). intros. apply before. lra.
Qed.

Lemma only_cells cells : Forall true_cell cells -> true_state (cells, []).
Proof. split; [assumption | constructor]. Qed.

Lemma only_a_fact said a b : fact_holds said (value a) (value b) -> true_state ([], [Finding said a b]).
Proof. split; constructor; [assumption | constructor]. Qed.

Lemma check_in_cell_sound c this effect : true_cell c -> check_in_cell f l c this = Passed effect -> true_state effect.
Proof.
  intros Cell. pose proof Cell as (positive & flat & inside). destruct c as [a b open D].
  cbn [lo hi open_nodes cell_discs] in positive, flat, inside. destruct this; cbn [check_in_cell].
  - (* range *) discriminate.
  - (* disc *) intros (u & test%check_disc_sound & [= <-])%and_then_passed; auto using only_cells.
  - (* grow *) intros (after & test%check_grow_sound & [= <-])%and_then_passed; auto using only_cells.
  - (* split *) intros [[?%at_most_spec ?%at_most_spec]%andb_prop [= <-]]%required.
    apply only_cells. repeat apply Forall_cons; [apply (true_part _ _ _ Cell); cbn [lo hi]; lra.. | easy].
  - (* simple *) destruct open; [|discriminate]. intros [= <-]. apply only_a_fact. intros α range.
    apply simple_if_closed; [split; lra | now apply inside].
  - (* alternate *) intros (u & test & [= <-])%and_then_passed. apply only_a_fact. intros α range.
    eapply check_alternate_sound; eassumption.
  - (* meet *) intros (u & test & [= <-])%and_then_passed. apply only_a_fact. intros α range.
    eapply check_meet_sound; eassumption.
  - (* wind *) intros (u & test & [= <-])%and_then_passed. apply only_a_fact. intros α range.
    destruct (inside α range) as [_ discs]. eapply check_wind_sound; eassumption.
  - (* coincide *) intros (u & test & [= <-])%and_then_passed. apply only_a_fact. intros α range.
    eapply check_coincide_sound; eassumption.
  - (* acute *) intros (u & test & [= <-])%and_then_passed. apply only_a_fact. intros α range.
    eapply check_acute_sound; eassumption.
  - (* cycle *) intros (u & test & [= <-])%and_then_passed. apply only_a_fact.
    exact (check_cycle_sound _ _ _ _ _ _ _ _ test inside).
  - (* skip *) intros [= <-]. now apply only_cells.
Qed.

Lemma check_line_sound s this next : check_line f l s this = Passed next -> true_state s -> true_state next.
Proof.
  destruct s as [[|c cells] findings]; intros passed [Cells Findings]; cbn [fst snd check_line] in *.
  - destruct this; try discriminate. apply required in passed as [test [= <-]].
    rewrite !andb_true_iff, negb_true_iff, !at_most_spec, value_whole in test.
    destruct test as [[positive%at_most_false _] ?]. rewrite value_whole in positive.
    split; [|easy]. repeat (constructor; try easy).
  - apply Forall_cons_iff in Cells as [Cell Cells].
    apply and_then_passed in passed as (effect & [? ?]%(check_in_cell_sound _ _ _ Cell) & [= <-]).
    split; now apply Forall_app.
Qed.

(** ** The claims *)

Lemma same_fact_spec a b : same_fact a b = true -> a = b.
Proof. unfold same_fact. now destruct (_ : {a = b} + {a <> b}). Qed.

Lemma shows_sound said A B x : shows said A B x = true -> true_finding x -> fact_holds said (value A) (value B).
Proof.
  intros [[<-%equal_spec <-%equal_spec]%andb_prop [<-%same_fact_spec | <-%same_fact_spec]%orb_prop]%andb_prop; [easy|].
  unfold true_finding. destruct (found x); [easy|]. intros (α₀ & ? & ? & ? & _). now exists α₀.
Qed.

Lemma covers_sound v goal findings : Forall true_finding findings -> forall reached α,
  covers v reached goal findings = true -> value reached <= α <= value goal -> verdict_holds f l v α.
Proof.
  induction 1 as [|next findings Next _ IH]; intros reached α; [easy|]. cbn [covers].
  destruct (_ && _) eqn:useful; [|apply IH].
  rewrite !andb_true_iff, !at_most_spec in useful. destruct useful as [[same ?] ?]. intros rest ?.
  destruct (Rle_dec α (value (upto next))).
  - unfold true_finding in Next. rewrite (same_fact_spec _ _ same) in Next. apply Next. lra.
  - destruct (at_most goal _) eqn:done; [apply at_most_spec in done | apply (IH _ _ rest)]; lra.
Qed.

Lemma check_claim_sound findings this u : Forall true_finding findings ->
  check_claim findings this = Passed u -> claim_holds this.
Proof.
  intros Findings. destruct this as [[v|F add] A B]; intros test%require_passed; unfold claim_holds;
    rewrite <- !value_of_Q.
  - intros α. exact (covers_sound _ _ _ Findings _ _ test).
  - apply existsb_exists in test as (x & member & test). rewrite Forall_forall in Findings. eauto using shows_sound.
Qed.

Lemma check_claims_sound findings claims : Forall true_finding findings -> forall position,
  check_claims findings position claims = Accepted -> Forall claim_holds claims.
Proof.
  intros Findings. induction claims as [|this claims IH]; intros position; [easy|]. cbn [check_claims].
  destruct (check_claim _ _) eqn:passed; [|easy]. intros ?%IH. eauto using check_claim_sound.
Qed.

Lemma check_lines_sound claims lines : forall s position, true_state s ->
  check_lines f l claims s position lines = Accepted -> Forall claim_holds claims.
Proof.
  induction lines as [|this lines IH]; intros s position State; cbn [check_lines].
  - destruct s as [[|] findings]; [|easy]. apply check_claims_sound.
    exact (Permutation_Forall (Findings.Permuted_sort findings) (proj2 State)).
  - destruct (check_line f l s this) eqn:passed; [|easy].
    exact (IH _ _ (check_line_sound _ _ _ passed State)).
Qed.

End Soundness.

Theorem soundness (c : certificate) :
  check c = Accepted -> Forall (claim_holds (folds_line c) (level_line c)) (claims_of c).
Proof. apply check_lines_sound. split; constructor. Qed.

(** ** From a certificate to a theorem that does not mention it *)

Corollary nth_claim c position f l said A B : check c = Accepted ->
  (folds_line c, level_line c, nth_error (claims_of c) position) = (f, l, Some (Claim said A B)) ->
  fact_holds f l said (Q2R A) (Q2R B).
Proof.
  intros all%soundness [= <- <- member%nth_error_In]. rewrite Forall_forall in all. exact (all _ member).
Qed.

Lemma in_terms_of_a_function F G A B A' B' α₀ : only_root F A B α₀ ->
  (forall v, at_real F v = G v) -> A = A' -> B = B' -> is_the_root G A' B' α₀.
Proof. intros root same <- <-. unfold is_the_root. now setoid_rewrite <- same. Qed.

(** Proves [check c = Accepted]. The kernel runs the checker once, at [Qed]. *)
Ltac by_computation := vm_cast_no_check (eq_refl Accepted).

(** States the claim at that position, counted from 0. *)
Ltac take_claim accepted position claimed :=
  lazymatch type of accepted with check ?c = _ =>
    let f := eval hnf in (folds_line c) in
    let l := eval hnf in (level_line c) in
    pose proof (nth_claim c position f l _ _ _ accepted eq_refl) as claimed; cbn [fact_holds] in claimed
  end.

(** Proves what a verdict says, in the terms of Statement.v. *)
Ltac by_verdict claimed :=
  try apply in_the_terms_of_the_dragon in claimed;
  cbn [verdict_holds polygons_are_simple limits_are_arcs limits_meet_themselves] in claimed;
  intros; apply claimed; lra.

(** Proves [forall α, A <= α <= B -> ...] from the verdict on such a range. *)
Ltac by_range claimed := let α := fresh "α" in intros α ?; specialize (claimed α ltac:(lra)); by_verdict claimed.

Ltac by_root root :=
  apply (in_terms_of_a_function _ _ _ _ _ _ _ root); [intros; cbn [map at_real]; rewrite !val_of_Z; ring | lra..].

(** Proves [exists α₀, is_the_root ... α₀ /\ ...], with any of the things that a cycle says. *)
Ltac by_cycle claimed :=
  let α₀ := fresh "α₀" in
  let root := fresh in let polygons := fresh in let limits := fresh in let more := fresh in
  let accumulating near := refine (accumulates_weaken _ _ _ _ near); intros ? claimed; by_verdict claimed in
  destruct claimed as (α₀ & root & polygons & limits & more); exists α₀;
  pose proof (proj1 root); cbn [addition_holds] in more;
  repeat lazymatch goal with |- _ /\ _ => split end;
  lazymatch goal with
  | |- is_the_root _ _ _ _ => by_root root
  | |- accumulates_at _ _ => solve [accumulating (proj1 more) | accumulating (proj2 more)]
  | |- forall _ : R, _ => destruct more as [claimed more]; solve [by_range claimed | by_range more]
  | |- forall n, simple _ n => intros ? ?%meets_itself_L; eapply polygons; eassumption
  | |- limit_meets_itself _ dragon => rewrite <- (backwards_L 0); apply limits
  | |- _ => assumption
  end.

Ltac by_nth_claim accepted position :=
  let claimed := fresh "claimed" in
  take_claim accepted position claimed;
  lazymatch type of claimed with
  | cycle_holds _ _ _ _ _ => by_cycle claimed
  | _ => by_range claimed
  end.

(** Proves the goal from the first claim that will do. *)
Ltac by_claim accepted :=
  lazymatch type of accepted with check ?c = _ =>
    let rec from position claims :=
      lazymatch claims with
      | _ :: ?later => solve [by_nth_claim accepted position] || from (S position) later
      end in
    let claims := eval hnf in (claims_of c) in from O claims
  end.
