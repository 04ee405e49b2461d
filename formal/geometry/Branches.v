(** * Branches and their rounds

    The geometry of Lemma 20. A branch is an open node, and its round the digits that may follow
    it again and again. If offending ways can only go round, then what holds after some number of
    rounds decides the verdict. *)

From Dragoncross Require Export Verdicts Growth.
Open Scope Z_scope.

(** ** The rest of a way *)

Definition way_after (n : nat) (W : way) : way :=
  Way (skip n (letters W)) (fun i => lanes W (n + i)) (option_map (fun last => (last - n)%nat) (ends_after W)).

Lemma prefix_after W n i : prefix (lanes W) (n + i) = prefix (lanes W) n ++ prefix (lanes (way_after n W)) i.
Proof.
  induction i as [|i IH]; [now rewrite Nat.add_0_r, app_nil_r|].
  now rewrite Nat.add_succ_r, !prefix_succ, IH, app_assoc.
Qed.

Lemma map_along_after α h W n i : map_along α (map_along α h W n) (way_after n W) i = map_along α h W (n + i).
Proof. unfold map_along. now rewrite prefix_after, walk_app, prefix_length. Qed.

Lemma not_neighbours_below n rest : not_neighbours n -> not_neighbours (n ++ rest).
Proof.
  intros far. induction rest as [|l rest IH] using rev_ind; [now rewrite app_nil_r|].
  unfold not_neighbours in *. rewrite app_assoc, first_app, second_app. cbn [first second map].
  rewrite !index_snoc. destruct (xorb (fst l) _), (xorb (snd l) _); cbn [Z.b2z]; lia.
Qed.

(** The rest of an offending way offends below any node of the right phase that is off the spine. *)
Lemma offending_after α f p q h W n : offending α f AllLevels p h W -> reaches W n ->
  (phase p - Z.of_nat n) mod period f = phase q mod period f -> not_neighbours (digits q) ->
  offending α f AllLevels q (map_along α h W n) (way_after n W).
Proof.
  intros [fit hulls _ finish] reached same far.
  assert (off_spine : forall i, ~ In (digits (place_along q (way_after n W) i)) spine).
  { intros i []%spine_neighbours. rewrite digits_along. now apply not_neighbours_below. }
  split.
  - now apply (fits_congruent _ _ _ _ same), fits_skip.
  - intros i further. rewrite map_along_after. cbn [way_after letters]. rewrite skip_skip. apply hulls.
    unfold reaches in *. cbn [way_after ends_after] in further. destruct (ends_after W); cbn in *; easy || lia.
  - intros i _ at_junction. apply (off_spine i). rewrite at_junction. cbn. auto.
  - unfold reaches in reached. cbn [way_after ends_after]. destruct (ends_after W) as [last|]; [|easy].
    destruct finish as (touch & _ & whole & _). cbn [option_map]. rewrite map_along_after.
    replace (n + (last - n))%nat with last by lia. split; [easy|]. split; [apply off_spine|]. split; [|easy].
    rewrite <- Zminus_mod_idemp_l, <- same, Zminus_mod_idemp_l, <- whole. f_equal. lia.
Qed.

(** ** Branches *)

Record branch := Branch { start : place; round : node }.

(** The phase of the origin from which a place was reached. *)
Definition top_phase (p : place) : Z := phase p + Z.of_nat (length (digits p)).

Lemma top_phase_along p W n : top_phase (place_along p W n) = top_phase p.
Proof. unfold top_phase. rewrite digits_along, app_length, prefix_length. cbn [place_along phase]. lia. Qed.

Section Branches.
Variable fold_word : list side.
Let f := Word fold_word.

Definition letters_down_to (B : branch) : sides := letters_below fold_word (top_phase (start B)).
Definition letters_of_round (B : branch) : sides := letters_below fold_word (phase (start B)).

Lemma letters_go_on B : skip (length (digits (start B))) (letters_down_to B) = letters_of_round B.
Proof. unfold letters_down_to, top_phase. now rewrite skip_letters_below, Z.add_simpl_r. Qed.

Record can_go_round (B : branch) : Prop := {
  is_off_spine : not_neighbours (digits (start B));
  has_a_round : (0 < length (round B))%nat;
  keeps_its_phase : (phase (start B) - Z.of_nat (length (round B))) mod period f = phase (start B) mod period f;
}.

Variable α : R.
Hypothesis angle : is_angle α.

(** The map of a branch after j rounds. *)
Fixpoint after_rounds (B : branch) (j : nat) : exact_map :=
  match j with
  | O => map_of α (letters_down_to B) (digits (start B))
  | S j => walk α (letters_of_round B) (after_rounds B j) (round B)
  end.

Definition offends_after (B : branch) (j : nat) : way -> Prop :=
  offending α f AllLevels (start B) (after_rounds B j).

(** After j rounds, each offending way takes one more. *)
Definition must_go_round (B : branch) (j : nat) : Prop :=
  forall W, offends_after B j W -> reaches W (length (round B)) /\ prefix (lanes W) (length (round B)) = round B.

Lemma next_round B j W : can_go_round B -> must_go_round B j -> offends_after B j W ->
  reaches W (length (round B)) /\ offends_after B (S j) (way_after (length (round B)) W).
Proof.
  intros [far _ same] forced offends. destruct (forced W offends) as [reached lanes]. split; [easy|].
  pose proof (offending_after _ _ _ _ _ _ _ offends reached same far) as rest. unfold map_along in rest.
  destruct offends as [fit%fits_word _ _ _]. now rewrite lanes, fit in rest.
Qed.

(** ** Simple *)

Section Simple.
Variable branches : list branch.
Hypothesis all_go_round : forall B, In B branches -> can_go_round B.
Hypothesis caught : catch_all α f AllLevels (map start branches).

Lemma reaches_a_branch m W : offending α f AllLevels (origin m) identity_map W ->
  passes (origin m) W (roots f AllLevels) -> exists B n, In B branches /\ offends_after B 0 (way_after n W).
Proof.
  intros offends rooted. destruct (caught m W offends rooted) as (n & reached & (B & here & member)%in_map_iff).
  exists B, n. split; [easy|]. unfold offends_after.
  replace (after_rounds B 0) with (map_along α identity_map W n).
  - apply (offending_after _ _ _ _ _ _ _ offends reached); [now rewrite here | now apply all_go_round].
  - destruct offends as [fit%fits_word _ _ _]. cbn [after_rounds]. unfold letters_down_to, map_along.
    rewrite here, top_phase_along, digits_along, fit. unfold top_phase. cbn. now rewrite Z.add_0_r.
Qed.

Theorem simple_if_clear j : (forall B i, In B branches -> (i < j)%nat -> must_go_round B i) ->
  (forall B W, In B branches -> ~ offends_after B j W) -> verdict_holds f AllLevels IsSimple α.
Proof.
  intros forced clear. apply simple_if_closed; [easy|]. intros m W offends rooted.
  destruct (reaches_a_branch m W offends rooted) as (B & n & member & first).
  enough (exists W, offends_after B j W) as [? []%(clear _ _ member)].
  clear clear. induction j as [|j IH]; [eauto|]. destruct IH as [V before]; [auto|].
  eexists. apply next_round; eauto.
Qed.

(** A contact has a finite depth, so it cannot go round for ever. *)
Theorem simple_if_endless level : (forall B j, In B branches -> must_go_round B j) -> polygons_are_simple f α level.
Proof.
  intros forced. apply (simple_if_closed f (Level level)); [easy|].
  intros m W [fit hulls avoids finish] (n & reached & root). exfalso.
  destruct (ends_after W) as [last|] eqn:ends; [|easy].
  destruct (reaches_a_branch m W) as (B & depth & member & offends).
  { split; try easy. now rewrite ends. }
  { exists n. split; [easy|]. revert root. apply incl_map. intros r [? _]%filter_In. now apply filter_In. }
  assert (never : forall left j V, ends_after V = Some left -> ~ offends_after B j V).
  { induction left as [left IH] using Wf_nat.lt_wf_ind. intros j V stops [further rest]%next_round; auto.
    unfold reaches in further. rewrite stops in further. destruct (all_go_round B member).
    apply (IH (left - length (round B))%nat) in rest; [easy | lia | cbn; now rewrite stops]. }
  apply (never (last - depth)%nat) in offends; [easy | cbn; now rewrite ends].
Qed.

End Simple.

(** ** Intersects *)

Lemma is_a_node B j : can_go_round B -> exists m n, not_neighbours n /\
  (m - Z.of_nat (length n)) mod period f = phase (start B) mod period f /\
  map_of α (letters_below fold_word m) n = after_rounds B j.
Proof.
  intros [far _ same]. induction j as [|j (m & n & apart & below & map)].
  - exists (top_phase (start B)), (digits (start B)). unfold top_phase at 1. now rewrite Z.add_simpl_r.
  - exists m, (n ++ round B). split; [now apply not_neighbours_below|]. split.
    + now rewrite app_length, Nat2Z.inj_add, Z.sub_add_distr, <- Zminus_mod_idemp_l, below, Zminus_mod_idemp_l.
    + cbn [after_rounds]. rewrite <- map. unfold map_of.
      now rewrite walk_app, skip_letters_below, (letters_below_congruent _ _ _ below).
Qed.

Theorem intersects_below_a_branch B j rest : can_go_round B ->
  (phase (start B) - Z.of_nat (length rest)) mod period f = 0 ->
  edges_touch α (walk α (letters_of_round B) (after_rounds B j) rest) -> verdict_holds f AllLevels Intersects α.
Proof.
  intros (m & n & far & below & <-)%(is_a_node B j) whole touch.
  apply (intersects_by_polygon f AllLevels [] α (length (n ++ rest)) I), meets_itself_contact.
  exists (n ++ rest). split; [easy|]. split; [now apply not_neighbours_below|].
  apply share_by_map; [easy|]. cbn [word_in_use f]. rewrite (letters_below_congruent _ _ m).
  - unfold map_of. now rewrite walk_app, skip_letters_below, (letters_below_congruent _ _ _ below).
  - rewrite <- Zminus_mod_idemp_l, <- below, Zminus_mod_idemp_l in whole. fold f.
    rewrite <- (Z.add_0_l (Z.of_nat _)), <- whole, Zplus_mod_idemp_l, app_length. f_equal. lia.
Qed.

Theorem limits_meet_if_it_returns B : has_limit α -> can_go_round B ->
  after_rounds B 1 = after_rounds B 0 -> limits_meet_themselves f α.
Proof.
  intros range [far long same] returns. apply (intersects_by_limit f [] α (top_phase (start B)) range).
  apply (returning_map_meets α (letters_down_to B) (digits (start B)) (round B)); try easy.
  - now destruct (round B).
  - rewrite letters_go_on. unfold letters_of_round. rewrite skip_letters_below. now apply letters_below_congruent.
  - unfold map_of at 1. now rewrite walk_app, letters_go_on.
Qed.

End Branches.
