(** * The outcomes that need no tree

    The tests of "meet", "wind", "coincide", "alternate" and "acute" on the angles from lo to hi,
    each with the verdict that it proves. *)

Require Import String.
From Dragoncross Require Import Wind Acute.
From Dragoncross Require Export Result Verdicts Meeting Disc.
Import List.
Open Scope R_scope.

(** ** Precision *)

(** Runs a test with p binary places. The first try bounds |m| by its highest 30 bits, which
    is quick and nearly always enough. The second takes the whole root, as Lemma 1 does. *)
Definition attempt {A} (p : bigZ) (test : precision -> result A) : result A :=
  match test {| places := BigZ.to_N p; root_bits := 30 |} with
  | Passed a => Passed a
  | Failed _ => test {| places := BigZ.to_N p; root_bits := 4 * p |}
  end.

Lemma attempt_passed {A} p test (a : A) : attempt p test = Passed a -> exists precise, test precise = Passed a.
Proof. unfold attempt. destruct (test _) eqn:quick; [intros <- |]; eauto. Qed.

Definition ball_places (lo hi : rational) : bigZ := (128 + denominator_bits lo hi)%bigZ.

Definition sign_places (lo hi : rational) (level : nat) : bigZ :=
  (96 + 2 * denominator_bits lo hi + (if equal lo hi then 4 else 1) * BigZ.of_Z (Z.of_nat level))%bigZ.

(** ** Edges and levels *)

(** Edge i, and the [run] edges from j on, are edges of the level with [gap] or more between them. *)
Definition check_edges (level : nat) (i j run gap : Z) : result unit :=
  (let edges := edge_count level in
   require ((0 <=? i) && (i <? edges) && (0 <=? j) && (0 <? run) && (j + run <=? edges))
     "these are not edges of the level" ;;
   require ((i + gap <? j) || (j + run + gap <=? i)) "the edges are neighbours, or the same")%Z.

Lemma check_edges_sound level i j run gap u : check_edges level i j run gap = Passed u ->
  (0 <= i < edge_count level /\ 0 <= j /\ 0 < run /\ j + run <= edge_count level /\
   (i + gap < j \/ j + run + gap <= i))%Z.
Proof.
  unfold check_edges. intros [edges far%require_passed]%required.
  rewrite !andb_true_iff, !Z.leb_le, !Z.ltb_lt in edges. rewrite orb_true_iff, Z.leb_le, Z.ltb_lt in far. tauto.
Qed.

Definition check_level (l : levels) (level : nat) : result unit :=
  match l with
  | AllLevels => Passed tt
  | Level N => require (level <=? N)%nat "the level is too high for the claim"
  | Limit => Failed "a polygon proves nothing of the limit"
  end.

Lemma check_level_sound l level u : check_level l level = Passed u -> within l level.
Proof. destruct l; try easy. intros ?%require_passed. now apply Nat.leb_le. Qed.

Definition is_limit (l : levels) : bool := match l with Limit => true | _ => false end.

Section Outcomes.
Variables (f : folds) (l : levels) (lo hi : rational).

(** ** The tests *)

Definition check_run (τ : sides) (level : nat) (i j run : Z) : result unit :=
  check_edges level i j run 1 ;;
  require (negb (at_most (whole 180) hi)) "nothing meets at 180 degrees" ;;
  attempt (sign_places lo hi level) (fun _ =>
    require (meeting_test τ lo hi level i j (Z.to_nat (run - 1))) "the edges are not shown to meet").

Definition check_meet (level : nat) (i j run : Z) (own : list side) : result unit :=
  check_level l level ;; check_run (letters_below (word_in_use f own) (Z.of_nat level)) level i j run.

(** The most halvings that lead to a polygon of the right phase, and of a level that the claim allows. *)
Definition most_halvings (P : Z) (level : nat) (m : Z) : Z :=
  (let room := match l with Level N => Z.of_nat N - Z.of_nat level | _ => 60 + P end in
   room - (room - m) mod P)%Z.

Definition check_wind (D : option discs) (level : nat) (i j : Z) (A B : arc) (m : Z) (own : list side)
    : result unit :=
  let letters := word_in_use f own in
  let τ := letters_below letters (m + Z.of_nat level) in
  let deeper := most_halvings (period (Word letters)) level m in
  check_edges level i j 1 1 ;;
  require (0 <=? deeper)%Z "the level is too high for the claim" ;;
  match D with
  | None => Failed "the arcs cannot be covered, since there is no disc"
  | Some D =>
      attempt (ball_places lo hi + BigZ.of_Z (Z.of_nat level)) (fun _ =>
        let w := omega lo hi in
        let c := constants_of w in
        let h := steps c τ identity (node_of level i j) in
        let outer := outer_balls f D in
        require (wind_test w (skip level τ) (fun d => outer (m - Z.of_nat d)%Z) (Z.to_nat (Z.min 60 deeper))
                   (snd h) (power c (fst h)) A B)
          "the arcs are not shown to meet, at a level that the claim allows")
  end.

Definition check_coincide (level : nat) (i j : Z) : result unit :=
  require (is_limit l) "vertices that coincide speak of the limit only" ;;
  require (equal lo (whole 90) && equal hi (whole 90)) "vertices can be shown to coincide at 90 degrees only" ;;
  check_edges level i j 1 0 ;;
  require (coincide_test (letters_below (word_in_use f []) (Z.of_nat level)) level i j)
    "the vertices do not coincide".

Definition check_alternate : result unit :=
  require (match f with Word letters => word_alternates letters | AnyFolds => false end)
    "the letters of the fold word do not alternate" ;;
  require (negb (at_most lo (whole 90))) "alternate folding is simple only above 90 degrees".

Definition check_acute : result unit :=
  require (is_limit l) "acute angles speak of the limit only" ;;
  require (negb (at_most lo (whole 60)) && at_most hi (whole 90))
    "the angles are not above 60 degrees and up to 90".

(** ** What they prove *)

Variable α : R.
Hypothesis lo_positive : 0 < value lo.
Hypothesis hi_flat : value hi <= 180.
Hypothesis in_cell : value lo <= α <= value hi.

Theorem check_run_sound τ level i j run u : check_run τ level i j run = Passed u ->
  exists k, (j <= k < j + run)%Z /\ strip_edges_meet α τ level i k /\ strip_meets_itself α τ level.
Proof.
  intros ([] & edges%check_edges_sound & [flat passed]%required)%and_then_passed.
  apply negb_true_iff, at_most_false in flat. rewrite value_whole in flat.
  apply attempt_passed in passed as [p test%require_passed].
  destruct (meeting_test_sound _ _ _ _ _ _ _ α test) as (k & ? & meet); try (assumption || lia).
  exists k. split; [lia|]. split; [easy|]. apply (meets_itself_either_way _ _ _ i k); assumption || lia.
Qed.

Theorem check_meet_sound level i j run own u :
  check_meet level i j run own = Passed u -> verdict_holds f l Intersects α.
Proof.
  intros ([] & allowed%check_level_sound & (_ & _ & _ & meets)%check_run_sound)%and_then_passed.
  exact (intersects_by_polygon _ _ _ _ _ allowed meets).
Qed.

Lemma most_halvings_spec P level m : (0 < P)%Z -> (0 <= most_halvings P level m)%Z ->
  let deep := (level + Z.to_nat (most_halvings P level m))%nat in
  ((m + Z.of_nat level) mod P = Z.of_nat deep mod P)%Z /\ (within l deep \/ l = Limit).
Proof.
  intros positive room deep. unfold deep, most_halvings in *. split.
  - rewrite Nat2Z.inj_add, Z2Nat.id, Z.add_sub_assoc, Zminus_mod_idemp_r by easy. f_equal. ring.
  - destruct l as [|N|]; [now left | left | now right]. cbn [within].
    pose proof (Z.mod_pos_bound (Z.of_nat N - Z.of_nat level - m) P positive). lia.
Qed.

Theorem check_wind_sound D level i j A B m own u : (forall d, D = Some d -> hold_the_curves α f d) ->
  check_wind D level i j A B m own = Passed u -> verdict_holds f l Intersects α.
Proof.
  unfold check_wind. set (letters := word_in_use f own). set (τ := letters_below letters _).
  set (deeper := most_halvings _ level m). assert (angle : is_angle α) by (split; lra).
  intros discs ([] & edges%check_edges_sound & [room%Z.leb_le passed]%required)%and_then_passed.
  destruct D as [D|]; [|easy]. apply attempt_passed in passed as [p test%require_passed].
  pose proof (omega_holds lo hi α lo_positive hi_flat in_cell) as W.
  pose proof (node_of_length level i j) as size. set (n := node_of level i j) in *.
  destruct (steps_enclose α _ W n τ _ _ identity_encloses) as [turn shift].
  rewrite <- size in test at 1. eapply (wind_sound α _ τ n) in test as [polygons limit];
    [| easy | exact W | exact shift | apply power_holds, W | ..].
  - destruct (most_halvings_spec (period (Word letters)) level m (period_positive _) room) as [whole allowed].
    fold deeper in whole, allowed. destruct allowed as [allowed | ->].
    + apply (intersects_by_polygon f l own α _ allowed). fold letters. rewrite <- (letters_below_congruent _ _ _ whole).
      rewrite size in polygons. apply polygons. lia.
    + intros above. eapply intersects_by_limit, limit; [split; lra | easy].
  - intros z. rewrite turn, <- (map_of_spec α τ n z angle). f_equal. unfold act, map_of. ring.
  - unfold not_neighbours, n. destruct (node_of_words level i j) as [-> ->]. rewrite !index_gray; lia.
  - intros d z hull. rewrite outer_balls_at. apply outer_ball_holds. revert hull. apply (discs D eq_refl).
    unfold τ. rewrite size, (skip_letters_below _ _ level), Z.add_simpl_r. apply fits_skip, word_in_use_fits.
Qed.

Theorem check_coincide_sound level i j u : check_coincide level i j = Passed u -> verdict_holds f l Intersects α.
Proof.
  intros [limit [[low%equal_spec high%equal_spec]%andb_prop passed]%required]%required.
  apply and_then_passed in passed as ([] & edges%check_edges_sound & test%require_passed).
  rewrite value_whole in low, high. replace α with 90 by lra. destruct l; try easy. intros _.
  assert (range : has_limit 90) by (split; lra). apply (intersects_by_limit f [] 90 (Z.of_nat level) range).
  apply (vertices_coincide 90 range _ level i j), coincide_test_sound; easy || lia.
Qed.

Theorem check_alternate_sound u : check_alternate = Passed u -> verdict_holds f l IsSimple α.
Proof.
  intros [test obtuse%require_passed%negb_true_iff%at_most_false]%required. rewrite value_whole in obtuse.
  destruct f; [easy|]. apply simple_if_alternate; [easy | lra].
Qed.

Theorem check_acute_sound u : check_acute = Passed u -> verdict_holds f l Intersects α.
Proof.
  intros [limit [_ acute%at_most_spec]%require_passed%andb_prop]%required. rewrite value_whole in acute.
  destruct l; try easy. intros ?. destruct f; [exists dragon | intros r]; apply acute_limit; lra.
Qed.

End Outcomes.
