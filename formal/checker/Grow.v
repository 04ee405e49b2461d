(** * The line "grow"

    A cell finds the maps of its open nodes afresh, from its own ω, and reads a tree for each. *)

Require Import String.
From Dragoncross Require Export Tree.
Import List.

Definition same_move (a b : move) : bool := same_side (fst a) (fst b) && same_lane (snd a) (snd b).

Lemma same_move_spec a b : same_move a b = true -> a = b.
Proof. intros [?%same_side_spec ?%same_lane_spec]%andb_prop. now apply injective_projections. Qed.

Section Grow.
Context {p : precision}.

Definition make_move (c : constants) (h : motion) (m : move) : motion := step c (fst m) h (snd m).

Definition motion_of (c : constants) (at_place : place) : motion :=
  fold_left (make_move c) (path at_place) identity.

(** Open nodes stand in the order of their words, so that each has a long start in common
    with the one before. A trail holds the maps along a node's path, and [follow] takes over
    those of the last trail for as long as the moves agree. So no step is taken twice. *)
Definition trail : Type := list (move * motion).

Fixpoint follow (c : constants) (h : motion) (moves : list move) (old : trail) : trail * motion :=
  match moves with
  | [] => ([], h)
  | m :: moves =>
      let (next, old) :=
        match old with
        | (known, next) :: old => if same_move known m then (next, old) else (make_move c h m, [])
        | [] => (make_move c h m, [])
        end in
      let (new, last) := follow c next moves old in
      ((m, next) :: new, last)
  end.

Fixpoint with_motions (c : constants) (open : list place) (old : trail) : list (place * motion) :=
  match open with
  | [] => []
  | this :: open => let (new, h) := follow c identity (path this) old in (this, h) :: with_motions c open new
  end.

(** In a cell whose ω lies in [w]. *)
Definition grow (f : folds) (l : levels) (w : ball) (D : option discs) (open : list place) (trees : string)
    : result (list place) :=
  let c := constants_of w in
  read_trees f l c (option_map (outer_balls f) D) trees (with_motions c open []).

Fixpoint true_trail (c : constants) (h : motion) (t : trail) : Prop :=
  match t with
  | [] => True
  | (m, next) :: t => next = make_move c h m /\ true_trail c next t
  end.

Lemma follow_spec c moves : forall h old, true_trail c h old ->
  true_trail c h (fst (follow c h moves old)) /\ snd (follow c h moves old) = fold_left (make_move c) moves h.
Proof.
  induction moves as [|m moves IH]; intros h old Old; [easy|]. cbn [follow fold_left].
  set (choice := match old with [] => _ | _ => _ end).
  assert (Choice : true_trail c h ((m, fst choice) :: snd choice)).
  { unfold choice. destruct old as [|[known next] old]; [easy|].
    destruct (same_move known m) eqn:same; [|easy]. apply same_move_spec in same as <-. exact Old. }
  destruct choice as [next rest], Choice as [Next Rest]. specialize (IH _ _ Rest).
  cbn [fst snd] in *. rewrite <- Next. now destruct (follow c next moves rest).
Qed.

Lemma with_motions_spec c open : forall old, true_trail c identity old ->
  with_motions c open old = map (fun this => (this, motion_of c this)) open.
Proof.
  induction open as [|this open IH]; intros old Old; cbn [with_motions map]; [easy|].
  destruct (follow_spec c (path this) _ _ Old) as [New last]. destruct follow. cbn [fst snd] in *.
  now rewrite last, IH.
Qed.

Lemma motion_along α w m W n : holds w (ω α) ->
  encloses (motion_of (constants_of w) (place_along (origin m) W n)) (map_along α identity_map W n).
Proof.
  intros. induction n as [|n IH]; [apply identity_encloses|].
  rewrite place_along_succ, map_along_succ. unfold motion_of, child. cbn [path]. rewrite fold_left_app.
  now apply step_encloses.
Qed.

Theorem grow_sound α f l w D before trees after : holds w (ω α) ->
  (forall d, D = Some d -> hold_the_curves α f d) ->
  grow f l w D before trees = Passed after -> catch_all α f l before -> catch_all α f l after.
Proof.
  unfold grow. rewrite with_motions_spec by easy. intros W discs passed caught m way offends rooted.
  destruct (caught m way offends rooted) as (n & reached & open).
  refine (read_trees_sound α f l w D W discs _ _ _ offends _ _ _ n _ passed reached _ (motion_along α w m way n W)).
  apply in_map_iff. eauto.
Qed.

End Grow.
