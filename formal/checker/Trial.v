(** * Trials

    The lines "near", "clear" and "cross" of Lemma 20. Each tests the branches for all u in a
    ball, and so speaks of every round whose u_j lies there. *)

Require Import String.
From Dragoncross Require Export Round.
Import List.
Open Scope R_scope.

Inductive trial := Clear (D : disc) (trees : string) | Cross (D : disc) (branch : Z) (rest : node).

Definition disc_of (t : trial) : disc := match t with Clear D _ | Cross D _ _ => D end.

Definition same_node (a b : node) : bool :=
  if list_eq_dec (ltac:(repeat decide equality) : forall a b : lane, {a = b} + {a <> b}) a b then true else false.

Lemma same_node_spec a b : same_node a b = true <-> a = b.
Proof. unfold same_node. now destruct list_eq_dec. Qed.

(** If the place lies below the branch, then it is the branch after one round. *)
Definition only_after_round (B : branch) (open : place) : bool :=
  let above := digits (start B) in
  if (top_phase open =? top_phase (start B))%Z && same_node (firstn (length above) (digits open)) above
  then same_node (digits open) (above ++ round B) else true.

Lemma only_after_round_sound B W n :
  only_after_round B (place_along (start B) W n) = true -> prefix (lanes W) n = round B.
Proof.
  unfold only_after_round. rewrite top_phase_along, Z.eqb_refl, digits_along, firstn_app, Nat.sub_diag, firstn_all.
  rewrite (proj2 (same_node_spec _ _) (app_nil_r _)). now intros ?%same_node_spec%app_inv_head.
Qed.

Section Trials.
Context {p : precision}.
Variables (fold_word : list side) (w : ball) (D : option discs) (branches : list moving_branch).
Let f := Word fold_word.
Let c := constants_of w.

(** ** The tests *)

Definition left_open (u : disc) (trees : string) : result (list place) :=
  read_trees f AllLevels c (option_map (outer_balls f) D) trees
    (map (fun B => (start (fst B), snd B (outer_ball u))) branches).

Definition about_0 (ρ : rational) : disc := Build_disc (whole 0) (whole 0) ρ.

Definition check_near (ρ : rational) (trees : string) : result unit :=
  open <- left_open (about_0 ρ) trees ;;
  require ((length open =? length branches)%nat && forallb (fun B => forallb (only_after_round (fst B)) open) branches)
    "the nodes that stay open are not the branches after one round".

Definition on_both_sides (a b : ball) : bool := on_one_side a (mirror b).

Definition edges_cross (h : motion) : bool :=
  let (k, b) := h in
  let turned := times b (power c (- k)) in
  on_both_sides b (plus b (power c k)) && on_both_sides turned (minus turned (power c (- k))).

(** The trial shows the verdict v. *)
Definition check_trial (v : verdict) (t : trial) : result unit :=
  match v, t with
  | IsSimple, Clear u trees =>
      open <- left_open u trees ;; match open with [] => Passed tt | _ => Failed "some nodes are still open" end
  | Intersects, Cross u number rest =>
      match nth_error branches (Z.to_nat number) with
      | None => Failed "there is no such branch"
      | Some (B, moved) =>
          require ((phase (start B) - Z.of_nat (length rest)) mod period f =? 0)%Z
            "the digits lead to pieces, and not to edges: their phase is not 0" ;;
          require (edges_cross (steps c (letters_of_round fold_word B) (moved (outer_ball u)) rest))
            "two edges are not shown to cross"
      end
  | _, _ => Failed "a trial is of the wrong kind"
  end.

(** ** What they prove *)

Variables (α : R) (u : nat -> point).
Hypothesis angle : is_angle α.
Hypothesis w_holds : holds w (ω α).
Hypothesis discs_hold : forall d, D = Some d -> hold_the_curves α f d.
Hypothesis all_follow : forall B, In B branches -> follows fold_word α u B.

Lemma left_open_sound ball trees open B j W : left_open ball trees = Passed open -> in_disc ball (u j) ->
  In B branches -> offends_after fold_word α (fst B) j W -> passes (start (fst B)) W open.
Proof.
  intros passed inside member offends.
  apply (read_trees_sound α f AllLevels w D w_holds discs_hold _ _ W offends _ _ _ O (snd B (outer_ball ball)) passed).
  - unfold reaches. destruct (ends_after W); lia.
  - rewrite place_along_0. apply in_map_iff. now exists B.
  - now apply (all_follow B member), outer_ball_holds.
Qed.

Theorem check_near_sound ρ trees done B j : check_near ρ trees = Passed done -> norm (u j) <= value ρ ->
  In B (map fst branches) -> must_go_round fold_word α B j.
Proof.
  intros (open & passed & [_ test]%require_passed%andb_prop)%and_then_passed near (M & <- & member)%in_map_iff W offends.
  destruct (left_open_sound _ _ _ M j W passed) as (n & reached & here); try assumption.
  - unfold in_disc, disc_centre. cbn [about_0 disc_x disc_y disc_radius]. rewrite value_whole.
    now replace (_ - _)%C with (u j) by (by_parts; ring).
  - rewrite forallb_forall in test. specialize (test M member). rewrite forallb_forall in test.
    apply test, only_after_round_sound in here as <-. now rewrite prefix_length.
Qed.

Lemma on_both_sides_sound a b y z : on_both_sides a b = true -> holds a y -> holds b z -> Im y * Im z < 0.
Proof.
  intros [[one other]%andb_prop | [one other]%andb_prop]%orb_prop A B;
    (eapply above_axis_sound in one, other; [|by_balls..]); open_parts; nra.
Qed.

Lemma edges_cross_sound h exact : edges_cross h = true -> encloses h exact -> edges_touch α exact.
Proof.
  destruct h as [k ball], exact as [k' b]. intros [one other]%andb_prop [turn B]. cbn [fst snd] in *. subst k'.
  pose proof (power_holds α w w_holds k). pose proof (power_holds α w w_holds (- k)).
  eapply on_both_sides_sound in one, other; [|by_balls..]. rewrite ω_to_opp in other.
  replace (_ - _)%C with ((b - 1) * conjugate (ω_to α k))%C in other by ring.
  apply segments_cross; cbn [fst snd]; [lra | lra | nra].
Qed.

Hypothesis caught : catch_all α f AllLevels (map start (map fst branches)).

Lemma all_can_go_round B : In B (map fst branches) -> can_go_round fold_word B.
Proof. now intros (M & <- & []%all_follow)%in_map_iff. Qed.

Theorem check_trial_sound ρ trees v t done done' j :
  check_near ρ trees = Passed done -> (forall i, (i < j)%nat -> norm (u i) <= value ρ) ->
  check_trial v t = Passed done' -> in_disc (disc_of t) (u j) -> verdict_holds f AllLevels v α.
Proof.
  intros near earlier passed inside.
  destruct v, t as [ball later | ball number rest]; try discriminate; cbn [check_trial disc_of] in passed, inside.
  - apply and_then_passed in passed as ([|] & passed & ?); [|easy].
    apply (simple_if_clear fold_word α angle _ all_can_go_round caught j); [eauto using check_near_sound|].
    intros B W (M & <- & member)%in_map_iff offends.
    now destruct (left_open_sound _ _ _ M j W passed inside member offends) as (_ & _ & []).
  - destruct (nth_error _ _) as [[B moved]|] eqn:member; [|easy].
    apply nth_error_In, all_follow in member as [shape encloses].
    apply required in passed as [whole%Z.eqb_eq test%require_passed].
    apply (intersects_below_a_branch fold_word α angle B j rest shape whole), (edges_cross_sound _ _ test).
    now apply steps_enclose, encloses, outer_ball_holds.
Qed.

End Trials.
