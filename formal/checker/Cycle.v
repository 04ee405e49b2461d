(** * The outcome "cycle"

    Lemmas 20 to 22 put together: the root, the rounds and the trials give the claim. *)

Require Import String.
From Dragoncross Require Export Trial Landing.
From Dragoncross Require Import Outcomes.
Import List.
Open Scope R_scope.

(** ** The claim *)

Inductive addition := NoAddition | WithWindows | WithSides (below above : verdict).

Definition addition_holds (f : folds) (add : addition) (A B α₀ : R) : Prop :=
  let has v := verdict_holds f AllLevels v in
  match add with
  | NoAddition => True
  | WithWindows => accumulates_at α₀ (has IsSimple) /\ accumulates_at α₀ (has Intersects)
  | WithSides below above => (forall α, A <= α < α₀ -> has below α) /\ (forall α, α₀ < α <= B -> has above α)
  end.

Definition cycle_holds (f : folds) (F : list Z) (add : addition) (A B : R) : Prop :=
  exists α₀, only_root (map BigZ.of_Z F) A B α₀ /\
    (forall n, polygons_are_simple f α₀ n) /\ limits_meet_themselves f α₀ /\ addition_holds f add A B α₀.

(** ** The lines *)

Inductive further_lines :=
  | NoFurtherLines
  | Windows (stride : Z) (clear cross : trial)
  | Sides (below : verdict) (lower : list trial) (above : verdict) (upper : list trial).

Record cycle := { coefficients : list Z; rounds : list node; reach : rational; near : string; further : further_lines }.

Definition addition_of (lines : further_lines) : addition :=
  match lines with
  | NoFurtherLines => NoAddition
  | Windows _ _ _ => WithWindows
  | Sides below _ above _ => WithSides below above
  end.

Fixpoint branches_of (open : list place) (rounds : list node) : result (list branch) :=
  match open, rounds with
  | [], [] => Passed []
  | this :: open, r :: rounds => later <- branches_of open rounds ;; Passed (Branch this r :: later)
  | _, _ => Failed "there is not one round for each open node"
  end.

Lemma branches_of_sound open : forall rounds branches, branches_of open rounds = Passed branches -> map start branches = open.
Proof.
  induction open as [|this open IH]; intros [|r later] branches; try easy; [now intros [= <-]|].
  now intros (? & <-%IH & [= <-])%and_then_passed.
Qed.

Section Cycle.
Context {p : precision}.
Variables (fold_word : list side) (lo hi : rational) (D : option discs) (y : cycle) (first : branch).
Let f := Word fold_word.
Let F := map BigZ.of_Z (coefficients y).
Let n := length (round first).
Let a := winding_of_round fold_word first.

Definition check_further (w : ball) (moving : list moving_branch) : result unit :=
  let window stride v t :=
    check_trial fold_word w D moving v t ;; check_window lo hi a stride (reach y) (disc_of t) in
  let side is_above v trials :=
    _ <- for_each (check_trial fold_word w D moving v) trials ;;
    check_side lo hi F (multiplier_ball fold_word w first) (reach y) is_above (map disc_of trials) in
  match further y with
  | NoFurtherLines => Passed tt
  | Windows stride clear cross => window stride IsSimple clear ;; window stride Intersects cross
  | Sides below lower above upper =>
      require (a =? 0)%Z "the cycle turns, so its sides have no single verdict" ;;
      side false below lower ;; side true above upper
  end.

Definition check_branches (later : list branch) : result unit :=
  let w := omega lo hi in
  check_root lo hi F ;;
  moving <- for_each (check_branch fold_word F w n a) (first :: later) ;;
  check_near fold_word w D moving (reach y) (near y) ;;
  check_further w moving.

(** ** What they prove *)

Section Passed.
Variables (later : list branch) (moving : list moving_branch) (α₀ : R).
Let w := omega lo hi.
Let in_cell α := value lo <= α <= value hi.
Hypothesis true_cell : forall α, in_cell α ->
  catch_all α f AllLevels (map start (first :: later)) /\ forall d, D = Some d -> hold_the_curves α f d.
Hypothesis root_passed : check_root lo hi F = Passed tt.
Hypothesis root : only_root F (value lo) (value hi) α₀.
Hypothesis branches_passed : Forall2 (fun B M => check_branch fold_word F w n a B = Passed M) (first :: later) moving.
Hypothesis near_passed : check_near fold_word w D moving (reach y) (near y) = Passed tt.

Lemma at_each_angle α : in_cell α -> has_limit α /\ is_angle α /\ holds w (ω α) /\
  map fst moving = first :: later /\ forall B, In B moving -> follows fold_word α (offset F n a α) B.
Proof.
  intros inside. destruct (check_root_sound _ _ _ _ root_passed) as (? & ? & _). unfold in_cell in inside.
  assert (range : has_limit α) by (split; lra). assert (W : holds w (ω α)) by (apply omega_holds; lra).
  split; [easy|]. split; [now apply has_limit_angle|]. split; [easy|]. rewrite <- Forall_forall.
  elim branches_passed; [easy|]. intros B M ? ? test _ [<- ?].
  apply (check_branch_sound _ _ _ α range W) in test as (<- & ? & _). auto.
Qed.

Lemma first_passed : exists M, check_branch fold_word F w n a first = Passed M.
Proof. inversion branches_passed. eauto. Qed.

Lemma first_shape : can_go_round fold_word first /\ has_odd_ones (round first) = false.
Proof. destruct first_passed as (M & (? & ?%check_shape_sound & _)%and_then_passed). tauto. Qed.

Lemma verdict_where_it_lands v t done α : check_trial fold_word w D moving v t = Passed done ->
  in_cell α -> lands F n a (value (reach y)) (disc_of t) α -> verdict_holds f AllLevels v α.
Proof.
  intros passed inside (j & earlier & landed). destruct (true_cell α inside) as [caught discs].
  destruct (at_each_angle α inside) as (_ & angle & W & same & follow). rewrite <- same in caught.
  exact (check_trial_sound _ _ _ _ _ _ angle W discs follow caught _ _ _ _ _ _ _ near_passed earlier passed landed).
Qed.

Lemma at_the_root : 0 <= value (reach y) ->
  (forall level, polygons_are_simple f α₀ level) /\ limits_meet_themselves f α₀.
Proof.
  intros ?. assert (inside : in_cell α₀) by (destruct root; unfold in_cell; lra).
  assert (zero : at_real F (v_of α₀) = 0) by now apply root.
  destruct (true_cell α₀ inside) as [caught discs], (at_each_angle α₀ inside) as (range & angle & W & same & follow).
  rewrite <- same in caught. split.
  - intros level. apply (simple_if_endless _ _ angle _ (all_can_go_round _ _ _ _ follow) caught). intros B j.
    apply (check_near_sound _ _ _ _ _ _ W discs follow _ _ _ _ _ near_passed).
    rewrite offset_is, norm_mul. unfold at_angle. rewrite zero, norm_real; lra.
  - destruct first_passed as (M & (_ & _ & returns)%(check_branch_sound _ _ _ α₀ range W)).
    apply (limits_meet_if_it_returns _ _ first range); [apply first_shape | auto].
Qed.

Lemma check_further_sound done : check_further w moving = Passed done ->
  addition_holds f (addition_of (further y)) (value lo) (value hi) α₀.
Proof.
  destruct first_shape as [[_ long _] even]. unfold check_further.
  destruct (further y) as [|stride clear cross|below lower above upper]; [easy | |].
  - intros ([] & one & other)%and_then_passed.
    split; [revert one | revert other]; intros ([] & trial & window)%and_then_passed;
      refine (accumulates_weaken _ _ _ _ (check_window_sound _ _ _ _ _ _ _ _ _ _ _ root_passed root long window));
      intros α []; now apply (verdict_where_it_lands _ _ _ _ trial).
  - intros [straight%Z.eqb_eq ([] & one & other)%and_then_passed]%required.
    assert (side : forall is_above v trials done α,
      _ <- for_each (check_trial fold_word w D moving v) trials ;;
      check_side lo hi F (multiplier_ball fold_word w first) (reach y) is_above (map disc_of trials) = Passed done ->
      in_cell α -> (if is_above then α₀ < α else α < α₀) -> verdict_holds f AllLevels v α).
    { intros is_above v trials ? α (results & passed & covered)%and_then_passed inside on_side.
      destruct (at_each_angle α inside) as (range & _ & W & _).
      assert (M : holds (multiplier_ball fold_word w first) (growth α n 0))
        by (rewrite <- straight; now apply multiplier_ball_holds).
      apply (check_side_sound _ _ _ _ _ _ _ _ _ _ _ _ root_passed root long inside M on_side) in covered.
      rewrite <- straight, Exists_map, Exists_exists in covered. destruct covered as (t & member & landed).
      destruct (for_each_in _ _ _ _ passed member) as [? trial]. now apply (verdict_where_it_lands _ _ _ _ trial). }
    destruct root as [? _]. split; intros α ?; [apply (side _ _ _ _ _ one) | apply (side _ _ _ _ _ other)];
      unfold in_cell; lra.
Qed.

End Passed.

Theorem check_branches_sound later done : check_branches later = Passed done -> 0 <= value (reach y) ->
  (forall α, value lo <= α <= value hi ->
     catch_all α f AllLevels (map start (first :: later)) /\ forall d, D = Some d -> hold_the_curves α f d) ->
  cycle_holds f (coefficients y) (addition_of (further y)) (value lo) (value hi).
Proof.
  intros ([] & rises & (moving & branches%for_each_passed & ([] & near & further)%and_then_passed)%and_then_passed)
    %and_then_passed positive cell.
  destruct (check_root_sound _ _ _ _ rises) as (_ & _ & α₀ & root). exists α₀. split; [easy|].
  apply and_assoc. split; [eapply at_the_root | eapply check_further_sound]; eassumption.
Qed.

End Cycle.

Definition check_cycle (f : folds) (l : levels) (lo hi : rational) (open : list place) (D : option discs) (y : cycle)
    : result unit :=
  branches <- branches_of open (rounds y) ;;
  require (less (whole 0) (reach y)) "the radius must be above 0" ;;
  match f, l, branches with
  | Word fold_word, AllLevels, first :: later =>
      attempt (ball_places lo hi) (fun _ => check_branches fold_word lo hi D y first later)
  | _, _, _ => Failed "a cycle needs a fold word, all levels and a branch"
  end.

Theorem check_cycle_sound f l lo hi open D y done : check_cycle f l lo hi open D y = Passed done ->
  (forall α, value lo <= α <= value hi -> catch_all α f l open /\ forall d, D = Some d -> hold_the_curves α f d) ->
  cycle_holds f (coefficients y) (addition_of (further y)) (value lo) (value hi).
Proof.
  intros (branches & <-%branches_of_sound & [positive%less_spec passed]%required)%and_then_passed.
  rewrite value_whole in positive. destruct f, l, branches; try discriminate.
  apply attempt_passed in passed as [p passed]. apply (check_branches_sound _ _ _ _ _ _ _ _ passed). lra.
Qed.
