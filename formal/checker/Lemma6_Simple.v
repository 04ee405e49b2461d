(** * Lemma 6: a cell with no open node is simple

    The trees keep one thing true: a contact of the lowest level lies at or below an open
    node. So there is no contact once no node is open. *)

Require Import String Ascii Wf_nat.
From Dragoncross Require Export Lemma4_Disc Lemma5_EdgesApart.
Import List.

(** The line "level all" or "level N". *)
Inductive levels := AllLevels | Level (N : nat).

Definition within (l : levels) (depth : nat) : Prop :=
  match l with
  | AllLevels => True
  | Level N => (depth <= N)%nat
  end.

(** ** The spine *)

Definition root : node := [(false, true)].
Definition bend : node := [(false, true); (true, true)].
Definition junction : node := [(false, true); (true, true); (false, false)].

Fixpoint same_node (a b : node) : bool :=
  match a, b with
  | [], [] => true
  | x :: a, y :: b => if same_lane x y then same_node a b else false
  | _, _ => false
  end.

Lemma same_node_spec a : forall b, same_node a b = true -> a = b.
Proof.
  induction a as [|x a IH]; intros [|y b]; try easy. cbn.
  destruct (same_lane x y) eqn:same; [|easy]. now rewrite (same_lane_spec _ _ same); intros ->%IH.
Qed.

Definition on_spine (n : node) : bool := same_node n root || same_node n bend || same_node n junction.

Lemma spine_neighbours n : on_spine n = true -> ~ not_neighbours n.
Proof. now intros [[->%same_node_spec | ->%same_node_spec]%orb_prop | ->%same_node_spec]%orb_prop. Qed.

(** (01, 11) and (010, 110) both have the map z ↦ ωz. *)
Lemma junction_map α : map_of α junction = map_of α bend.
Proof.
  unfold map_of. cbn [junction bend fold_left exact_step Z.b2z digit factor].
  change (0 + 1 - 0)%Z with 1%Z. rewrite ω_to_0, ω_to_1. f_equal. ring.
Qed.

Lemma junction_repeats α rest : is_angle α -> contact α (junction ++ rest) -> contact α (bend ++ rest).
Proof.
  intros angle [far share]. split.
  - unfold not_neighbours in *. cbn [junction bend app first second map fst snd index length] in *.
    rewrite ?edge_count_succ, ?map_length in *. lia.
  - rewrite share_below in * by easy. now rewrite <- junction_map.
Qed.

(** ** Lowest contacts *)

Definition lowest_contact (α : R) (l : levels) (c : node) : Prop :=
  contact α c /\ within l (length c) /\ forall other, contact α other -> (length c <= length other)%nat.

Definition leads_to (c n : node) : Prop := exists rest, c = n ++ rest.

(** What holds of the open nodes of a cell, at each of its angles. *)
Definition cover_the_contacts (α : R) (l : levels) (open : list node) : Prop :=
  forall c, lowest_contact α l c -> leads_to c root -> Exists (leads_to c) open.

Definition first_open (l : levels) : list node :=
  match l with
  | Level O => []
  | _ => [root]
  end.

Lemma first_open_covers α l : cover_the_contacts α l (first_open l).
Proof.
  intros c (_ & depth & _) below. destruct l as [|[|N]]; try now constructor.
  destruct below as [rest ->]. cbn in depth. lia.
Qed.

Definition exchange (n : node) : node := map (fun l => (snd l, fst l)) n.

Lemma contact_exchange α n : contact α n -> contact α (exchange n).
Proof.
  unfold contact, not_neighbours, share_a_point.
  replace (first (exchange n)) with (second n) by (symmetry; apply map_map).
  replace (second (exchange n)) with (first n) by (symmetry; apply map_map).
  intros (far & s & t & ? & ? & ?). split; [lia | now exists t, s].
Qed.

Theorem none_open_simple α l n : cover_the_contacts α l [] -> within l n -> simple α n.
Proof.
  intros covered. induction n as [n IH] using lt_wf_ind. intros depth.
  assert (lowest : forall other, contact α other -> (n <= length other)%nat).
  { intros other ?. apply Nat.nlt_ge. intros lower. apply (IH _ lower).
    - destruct l; cbn in *; easy || lia.
    - apply meets_itself_contact. now exists other. }
  assert (not_at_root : forall rest, length (root ++ rest) = n -> ~ contact α (root ++ rest)).
  { intros rest <- ?. eapply Exists_nil, (covered (root ++ rest)); [easy | now exists rest]. }
  (* A lowest contact joins the halves. *)
  intros ([|[[] []] rest] & size & Contact)%meets_itself_contact.
  - now destruct Contact.
  - apply contact_in_one_half, lowest in Contact. cbn in size. lia.
  - apply (not_at_root (exchange rest)); [|exact (contact_exchange _ _ Contact)].
    unfold exchange. cbn. now rewrite map_length.
  - now apply (not_at_root rest).
  - apply contact_in_one_half, lowest in Contact. cbn in size. lia.
Qed.

(** ** Trees *)

Inductive result (A : Type) := Passed (a : A) | Failed (reason : string).
Arguments Passed {A}.
Arguments Failed {A}.

Definition require {A} (test : bool) (reason : string) (a : A) : result A :=
  if test then Passed a else Failed reason.

Lemma require_passed {A} test reason (a b : A) : require test reason a = Passed b -> test = true /\ a = b.
Proof. destruct test; now inversion 1. Qed.

Definition lanes : list lane := [(false, false); (false, true); (true, false); (true, true)].

Definition hex_digit (symbol : ascii) : option nat := String.index 0 (String symbol "") "0123456789abcdef".

Definition has_lane (digit : nat) (l : lane) : bool :=
  Nat.testbit digit (2 * Nat.b2n (fst l) + Nat.b2n (snd l)).

Definition at_last_level (l : levels) (n : node) : bool :=
  match l with
  | AllLevels => false
  | Level N => (length n =? N)%nat
  end.

Section Trees.
Context {p : precision}.
Variables (l : levels) (c : constants) (outer : option ball).

Definition apart_by_disc (h : motion) : bool :=
  match outer with
  | Some outer => pieces_apart c outer h
  | None => false
  end.

(** The test of a symbol other than [?]. It gives the children whose trees follow. *)
Definition read_symbol (symbol : ascii) (n : node) (h : motion) : result (list (node * motion)) :=
  if (symbol =? ".")%char then
    require (apart_by_disc h) "two pieces are not shown to be apart" []
  else if (symbol =? "J")%char then
    require (same_node n junction) "the junction is claimed where it is not" []
  else match hex_digit symbol with
  | None => Failed "a tree has an unknown symbol"
  | Some digit =>
      if negb (on_spine n || edges_apart c h) then Failed "two edges are not shown to be apart"
      else if at_last_level l n then require (digit =? 0)%nat "a tree is deeper than the level" []
      else
        let (written, unwritten) := partition (has_lane digit) lanes in
        require (forallb (fun lane => apart_by_disc (step c h lane)) unwritten)
          "two pieces are not shown to be apart"
          (map (fun lane => (n ++ [lane], step c h lane)) written)
  end.

(** Each symbol speaks of the first node that is [waiting]. The nodes marked [?] so far are
    in [marked], the latest first. *)
Fixpoint read_trees (trees : string) (waiting : list (node * motion)) (marked : list node)
    : result (list node) :=
  match trees, waiting with
  | EmptyString, [] => Passed (rev' marked)
  | EmptyString, _ => Failed "the trees end too soon"
  | _, [] => Failed "there are more trees than open nodes"
  | String symbol trees, (n, h) :: waiting =>
      if (symbol =? "?")%char then read_trees trees waiting (n :: marked)
      else match read_symbol symbol n h with
      | Passed children => read_trees trees (children ++ waiting) marked
      | Failed reason => Failed reason
      end
  end.

End Trees.

Section Grow.
Context {p : precision}.

(** The line "grow", in a cell whose ω lies in [w]. *)
Definition grow (l : levels) (w : ball) (D : option disc) (open : list node) (trees : string)
    : result (list node) :=
  let c := constants_of w in
  read_trees l c (option_map outer_ball D) trees (with_maps c open []) [].

Variables (α : R) (l : levels) (w : ball) (D : option disc).
Hypothesis angle : is_angle α.
Hypothesis w_holds : holds w (ω α).
Hypothesis disc_holds : forall d, D = Some d -> holds_the_curve α d.
Let c := constants_of w.
Let outer := option_map outer_ball D.

Lemma apart_by_disc_sound n h rest :
  encloses h (map_of α n) -> apart_by_disc c outer h = true -> ~ contact α (n ++ rest).
Proof.
  unfold outer. intros H test [_ share]. destruct D as [d|]; [|easy].
  exact (pieces_apart_sound α w d n h rest angle w_holds (disc_holds d eq_refl) H test share).
Qed.

Lemma child_encloses n h lane : encloses h (map_of α n) -> encloses (step c h lane) (map_of α (n ++ [lane])).
Proof. rewrite map_of_child. now apply step_encloses. Qed.

Lemma read_symbol_sound symbol n h children :
  encloses h (map_of α n) -> read_symbol l c outer symbol n h = Passed children ->
  Forall (has_its_map α) children /\
  forall low, lowest_contact α l low -> leads_to low n -> Exists (leads_to low) (map fst children).
Proof.
  intros H. unfold read_symbol. destruct (symbol =? ".")%char; [|destruct (symbol =? "J")%char].
  - intros [test <-]%require_passed. split; [easy|]. intros low [Contact _] [rest ->].
    now destruct (apart_by_disc_sound n h rest).
  - intros [->%same_node_spec <-]%require_passed. split; [easy|].
    intros low (Contact & _ & lowest) [rest ->].
    apply junction_repeats, lowest in Contact; [cbn in Contact; lia | easy].
  - destruct (hex_digit symbol) as [digit|]; [|easy].
    destruct (on_spine n || edges_apart c h) eqn:harmless; [cbn [negb] | easy].
    assert (not_here : ~ contact α (n ++ [])).
    { rewrite app_nil_r. intros [far share]. apply orb_prop in harmless as [spine | apart].
      - exact (spine_neighbours n spine far).
      - exact (edges_apart_sound α w n h angle w_holds H apart share). }
    destruct (at_last_level l n) eqn:last.
    + intros [_ <-]%require_passed. split; [easy|].
      intros low (Contact & depth & _) [[|lane rest] ->]; [easy|].
      destruct l; [easy|]. apply Nat.eqb_eq in last. rewrite app_length in depth. cbn in depth. lia.
    + destruct (partition _ lanes) as [written unwritten] eqn:parts. intros [test <-]%require_passed. split.
      { apply Forall_map, Forall_forall. intros lane _. now apply child_encloses. }
      intros low [Contact _] [[|lane rest] ->]; [easy|].
      change (lane :: rest) with ([lane] ++ rest) in *. rewrite app_assoc in *.
      assert (choice : In lane lanes) by (destruct lane as [[] []]; cbn; auto).
      apply (elements_in_partition _ _ parts) in choice as [followed | closed].
      * rewrite map_map. apply Exists_map, Exists_exists. exists lane. split; [easy | now exists rest].
      * rewrite forallb_forall in test.
        now destruct (apart_by_disc_sound _ _ rest (child_encloses n h lane H) (test _ closed)).
Qed.

Lemma read_trees_sound low open trees : lowest_contact α l low -> forall waiting marked,
  read_trees l c outer trees waiting marked = Passed open -> Forall (has_its_map α) waiting ->
  Exists (leads_to low) (map fst waiting) \/ Exists (leads_to low) marked -> Exists (leads_to low) open.
Proof.
  intros Low.
  induction trees as [|symbol trees IH]; intros [|[n h] waiting] marked; try easy; cbn [read_trees].
  - intros [= <-] _ [[]%Exists_nil | ?]. unfold rev'. rewrite <- rev_alt. now apply Exists_rev.
  - intros passed [H Waiting]%Forall_cons_iff found. cbn [map fst] in found. rewrite Exists_cons in found.
    destruct (symbol =? "?")%char.
    { apply (IH _ _ passed Waiting). rewrite Exists_cons. tauto. }
    destruct (read_symbol _ _ _ _ _ _) as [children|] eqn:read; [|easy].
    apply read_symbol_sound in read as [Children below]; [|exact H]. specialize (below low Low).
    apply (IH _ _ passed); [now apply Forall_app|]. rewrite map_app, Exists_app. tauto.
Qed.

Theorem grow_sound before trees after : grow l w D before trees = Passed after ->
  cover_the_contacts α l before -> cover_the_contacts α l after.
Proof.
  intros passed covered low Low below. apply (read_trees_sound low _ _ Low _ _ passed).
  - now apply with_maps_enclose.
  - rewrite with_maps_nodes. auto.
Qed.

End Grow.
