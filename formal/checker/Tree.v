(** * Trees

    The tests of the symbols of a tree. They keep one thing true: an offending way that passes
    a node, at which a tree starts, passes one of the nodes that the tree leaves open. *)

Require Import String Ascii.
From Dragoncross Require Export Result Ways Disc EdgesApart.
Import List.
Open Scope lazy_bool_scope.

Definition same_lane (a b : lane) : bool := Bool.eqb (fst a) (fst b) && Bool.eqb (snd a) (snd b).

Lemma same_lane_spec a b : same_lane a b = true -> a = b.
Proof. now destruct a as [[] []], b as [[] []]. Qed.

Fixpoint has_digits (moves : list move) (n : node) : bool :=
  match moves, n with
  | [], [] => true
  | (_, a) :: moves, b :: n => same_lane a b &&& has_digits moves n
  | _, _ => false
  end.

Lemma has_digits_spec moves : forall n, has_digits moves n = true -> map snd moves = n.
Proof.
  induction moves as [|[s a] moves IH]; intros [|b n]; try easy.
  now intros [->%same_lane_spec <-%IH]%andb_prop.
Qed.

Definition all_lanes : list lane := [(false, false); (false, true); (true, false); (true, true)].

Definition hex_digit (symbol : ascii) : result nat :=
  match String.index 0 (String symbol "") "0123456789abcdef" with
  | Some digit => Passed digit
  | None => Failed "a tree has no hex digit where it needs one"
  end.

Definition has_lane (digit : nat) (l : lane) : bool :=
  Nat.testbit digit (2 * Nat.b2n (fst l) + Nat.b2n (snd l)).

(** What the next symbol may speak of: a node, or its children with one letter. *)
Inductive task :=
  | Node (at_place : place) (h : motion)
  | Children (s : side) (at_place : place) (h : motion).

Section Trees.
Context {p : precision}.
Variables (f : folds) (l : levels) (c : constants) (outer : option (Z -> ball)).

Definition apart_by_disc (m : Z) (h : motion) : bool :=
  match outer with
  | Some outer => pieces_apart c (outer m) h
  | None => false
  end.

Definition has_phase_0 (at_place : place) : bool := (phase at_place mod period f =? 0)%Z.

Definition no_contact_at (at_place : place) (h : motion) : bool :=
  match l with
  | Limit => true
  | _ => existsb (has_digits (path at_place)) spine ||| negb (has_phase_0 at_place) ||| edges_apart c h
  end.

Definition is_last (at_place : place) : bool :=
  match l with
  | Level N => has_phase_0 at_place && (Z.of_nat N - period f <? Z.of_nat (length (path at_place)))%Z
  | _ => false
  end.

(** The children whose trees follow a hex digit. The others must be apart. *)
Definition read_children (digit : nat) (s : side) (at_place : place) (h : motion) : result (list task) :=
  let (written, unwritten) := partition (has_lane digit) all_lanes in
  require (forallb (fun lane => apart_by_disc (phase at_place - 1) (step c s h lane)) unwritten)
    "two pieces are not shown to be apart" ;;
  Passed (map (fun lane => Node (child at_place s lane) (step c s h lane)) written).

(** The test of a symbol other than [?]. It gives the tasks that come next. *)
Definition read_symbol (symbol : ascii) (this : task) : result (list task) :=
  match this with
  | Children s at_place h => digit <- hex_digit symbol ;; read_children digit s at_place h
  | Node at_place h =>
      if (symbol =? ".")%char then
        require (apart_by_disc (phase at_place) h) "two pieces are not shown to be apart" ;; Passed []
      else if (symbol =? "J")%char then
        require (has_digits (path at_place) junction) "the junction is claimed where it is not" ;; Passed []
      else
        digit <- hex_digit symbol ;;
        require (no_contact_at at_place h) "two edges are not shown to be apart" ;;
        if is_last at_place then require (digit =? 0)%nat "a tree is deeper than the level" ;; Passed []
        else
          children <- read_children digit (first_letter f (phase at_place)) at_place h ;;
          Passed (children ++ map (fun s => Children s at_place h) (tl (next_letters f (phase at_place))))
  end.

(** Each symbol speaks of the first task that is [waiting]. The nodes marked [?] so far are
    in [marked], the latest first. *)
Fixpoint read_tasks (trees : string) (waiting : list task) (marked : list place) : result (list place) :=
  match trees, waiting with
  | EmptyString, [] => Passed (rev' marked)
  | EmptyString, _ => Failed "the trees end too soon"
  | _, [] => Failed "there are more trees than open nodes"
  | String symbol trees, this :: waiting =>
      if (symbol =? "?")%char then
        match this with
        | Node at_place _ => read_tasks trees waiting (at_place :: marked)
        | Children _ _ _ => Failed "a tree has no hex digit where it needs one"
        end
      else next <- read_symbol symbol this ;; read_tasks trees (next ++ waiting) marked
  end.

(** Reads a tree for each of these places, from any ball for its map, and gives the open nodes. *)
Definition read_trees (trees : string) (starts : list (place * motion)) : result (list place) :=
  read_tasks trees (map (fun start => Node (fst start) (snd start)) starts) [].

End Trees.

Section Soundness.
Context {p : precision}.
Variables (α : R) (f : folds) (l : levels) (w : ball) (D : option discs).
Hypothesis w_holds : holds w (ω α).
Hypothesis discs_hold : forall d, D = Some d -> hold_the_curves α f d.
Let c := constants_of w.
Let outer := option_map (outer_balls f) D.

(** One offending way is followed down the trees. *)
Variables (start : place) (g : exact_map) (W : way).
Hypothesis offends : offending α f l start g W.
Let along := place_along start W.

Definition on_the_way (this : task) : Prop :=
  exists n, reaches W n /\
    match this with
    | Node at_place h => at_place = along n /\ encloses h (map_along α g W n)
    | Children s at_place h =>
        at_place = along n /\ encloses h (map_along α g W n) /\ reaches W (S n) /\ s = letters W n
    end.

Lemma not_apart n h : reaches W n -> encloses h (map_along α g W n) ->
  apart_by_disc c outer (phase (along n)) h <> true.
Proof.
  unfold outer. destruct offends as [fit hulls _ _], D as [d|]; [|easy]. intros (z & Z & image)%hulls H test.
  apply (fits_skip _ _ _ n) in fit. cbn [option_map apart_by_disc] in test. rewrite outer_balls_at in test.
  apply (pieces_apart_sound α w _ h _ z w_holds H test); now apply outer_ball_holds, (discs_hold d eq_refl _ _ _ fit).
Qed.

Lemma read_children_sound digit n h next : reaches W (S n) -> encloses h (map_along α g W n) ->
  read_children c outer digit (letters W n) (along n) h = Passed next -> Exists on_the_way next.
Proof.
  intros further H. apply (step_encloses α w w_holds (letters W n) _ _ (lanes W n)) in H.
  rewrite <- map_along_succ in H. unfold read_children.
  destruct (partition _ all_lanes) as [written unwritten] eqn:parts. intros [test [= <-]]%required.
  assert (choice : In (lanes W n) all_lanes) by (destruct (lanes W n) as [[] []]; cbn; auto).
  apply (elements_in_partition _ _ parts) in choice as [followed | closed].
  - apply Exists_map, Exists_exists. exists (lanes W n). split; [easy|].
    exists (S n). unfold along. now rewrite place_along_succ.
  - rewrite forallb_forall in test. destruct (not_apart (S n) _ further H).
    unfold along. rewrite place_along_succ. now apply test.
Qed.

(** The way does not end at a node that has a hex digit. *)
Lemma goes_on n h : reaches W n -> encloses h (map_along α g W n) ->
  no_contact_at f l c (along n) h = true -> reaches W (S n).
Proof.
  destruct offends as [_ _ _ finish]. unfold reaches. destruct (ends_after W) as [last|]; [|easy].
  intros [earlier | ->]%Nat.lt_eq_cases H test; [easy|]. destruct finish as (touch & off_spine & whole & level).
  assert (cases : existsb (has_digits (path (along last))) spine || negb (has_phase_0 f (along last))
                  || edges_apart c h = true) by now destruct l.
  apply orb_prop in cases as [[(n & ? & <-%has_digits_spec)%existsb_exists | other]%orb_prop | apart].
  - contradiction.
  - now apply negb_true_iff, Z.eqb_neq in other.
  - now destruct (edges_apart_sound α w h _ w_holds H apart).
Qed.

(** Nor does it go on from a last node, as it would need a whole period more. *)
Lemma not_last n : reaches W (S n) -> is_last f l (along n) = false.
Proof.
  destruct offends as [_ _ _ finish]. unfold reaches, is_last, has_phase_0, along. rewrite depth_along.
  destruct l as [|N|], (ends_after W) as [last|]; try easy. destruct finish as (_ & _ & whole & level).
  intros further. apply not_true_iff_false. intros [here%Z.eqb_eq deep%Z.ltb_lt]%andb_prop.
  pose proof (period_positive f). cbn [within place_along phase] in *.
  apply Z.mod_divide in whole, here; try lia.
  pose proof (Z.divide_sub_r _ _ _ here whole) as between. apply Z.divide_pos_le in between; lia.
Qed.

Lemma read_symbol_sound symbol this next :
  read_symbol f l c outer symbol this = Passed next -> on_the_way this -> Exists on_the_way next.
Proof.
  intros passed (n & here & This). destruct this as [at_place h | s at_place h]; cbn [read_symbol] in passed.
  2: { destruct This as (-> & H & further & ->). apply and_then_passed in passed as (digit & _ & passed).
       exact (read_children_sound _ _ _ _ further H passed). }
  destruct This as [-> H]. destruct (symbol =? ".")%char; [|destruct (symbol =? "J")%char].
  - apply required in passed as [test _]. now destruct (not_apart n h).
  - apply required in passed as [test%has_digits_spec _].
    now destruct (avoids_the_junction _ _ _ _ _ _ offends n).
  - apply and_then_passed in passed as (digit & _ & [further%(goes_on n h here H) passed]%required).
    rewrite not_last in passed by easy. apply and_then_passed in passed as (children & passed & [= <-]).
    pose proof (letters_fit _ _ _ _ _ _ offends n) as allowed. unfold first_letter in passed.
    change (phase (along n)) with (phase start - Z.of_nat n)%Z in *. apply Exists_app.
    destruct (next_letters f _) as [|s others]; [easy|]. destruct allowed as [-> | later].
    + left. exact (read_children_sound _ _ _ _ further H passed).
    + right. apply Exists_map, Exists_exists. exists (letters W n). split; [easy | now exists n].
Qed.

Lemma read_tasks_sound open trees : forall waiting marked,
  read_tasks f l c outer trees waiting marked = Passed open ->
  Exists on_the_way waiting \/ passes start W marked -> passes start W open.
Proof.
  induction trees as [|symbol trees IH]; intros [|this waiting] marked; try easy; cbn [read_tasks].
  - intros [= <-] [[]%Exists_nil | (n & ? & ?)]. exists n. unfold rev'. now rewrite <- rev_alt, <- in_rev.
  - rewrite Exists_cons. destruct (symbol =? "?")%char.
    + destruct this as [at_place h|]; [|easy]. intros passed found. apply (IH _ _ passed).
      destruct found as [[(n & ? & -> & _) | ?] | (n & ? & ?)]; [right | now left | right];
        exists n; cbn [In]; auto.
    + intros (next & read & passed)%and_then_passed found. apply (IH _ _ passed).
      pose proof (read_symbol_sound _ _ _ read). rewrite Exists_app. tauto.
Qed.

(** If the way passes one of the starts, with a map in its ball, then it passes an open node.
    With n = 0, the way is any that offends below any map in the ball of a start. *)
Theorem read_trees_sound trees starts open n h : read_trees f l c outer trees starts = Passed open ->
  reaches W n -> In (along n, h) starts -> encloses h (map_along α g W n) -> passes start W open.
Proof.
  intros passed ? ? ?. apply (read_tasks_sound _ _ _ _ passed). left.
  apply Exists_map, Exists_exists. exists (along n, h). split; [easy | now exists n].
Qed.

End Soundness.
