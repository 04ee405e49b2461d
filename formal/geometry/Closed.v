(** * A cell with no open node is simple

    Lemmas 6 and 11: a contact of the lowest level would be an offending way. So would an
    endless way that avoids the junction, and Arc.v draws Lemma 14 from that. *)

Require Import Wf_nat.
From Dragoncross Require Export Ways Arc.
Open Scope Z_scope.

(** ** Every way may be taken to start at a root *)

Definition root_phase (f : folds) (m : Z) : Z := (m - 1) mod period f + 1.

Lemma root_phase_congruent f m : root_phase f m mod period f = m mod period f.
Proof. unfold root_phase. now rewrite Zplus_mod_idemp_l, Z.sub_add. Qed.

Lemma no_offender α f l m W : catch_all α f l [] -> has_root l ((m - 1) mod period f) = true ->
  reaches W 1 -> letters W O = first_letter f (root_phase f m) -> prefix (lanes W) 1 = root ->
  ~ offending α f l (origin (root_phase f m)) identity_map W.
Proof.
  intros closed open reached letter [= lane] offends. destruct (closed _ _ offends) as (_ & _ & []).
  exists 1%nat. split; [easy|]. rewrite place_along_succ, place_along_0, letter, lane.
  apply in_map_iff. exists ((m - 1) mod period f). split; [easy|]. apply filter_In. auto using in_phases.
Qed.

(** Under "folds any", a folding or its mirror image starts with L. *)
Lemma as_is_or_swapped f m τ : fits f m τ ->
  exists τ', (τ' = τ \/ τ' = swapped τ) /\ fits f (root_phase f m) τ' /\ τ' O = first_letter f (root_phase f m).
Proof.
  intros fit. apply (fits_congruent f m (root_phase f m)) in fit; [|now rewrite root_phase_congruent].
  destruct f as [|letters].
  - destruct (τ O) eqn:letter; [exists τ | exists (swapped τ); unfold swapped at 5; rewrite letter];
      auto using fits_any.
  - exists τ. repeat split; auto. destruct (fit O) as [<- | []]. now rewrite Z.sub_0_r.
Qed.

(** ** Polygons *)

Lemma spine_neighbours n : In n spine -> ~ not_neighbours n.
Proof. now intros [<- | [<- | [<- | []]]]. Qed.

(** A contact below the junction repeats one of the level before, below (01, 11). *)
Lemma junction_repeats α τ rest : is_angle α ->
  contact α τ (junction ++ rest) -> strip_meets_itself α (skip 1 τ) (2 + length rest).
Proof.
  intros angle [far share]. apply meets_itself_contact.
  assert (below : forall τ n rest, share_a_point α τ (n ++ rest) <->
            edges_touch α (walk α (skip (length n) τ) (map_of α τ n) rest)).
  { intros. unfold map_of. rewrite <- walk_app. now apply share_by_map. }
  apply below in share. rewrite junction_map in share.
  assert (apart : not_neighbours (bend ++ rest) /\ not_neighbours (bend ++ exchange rest)).
  { unfold not_neighbours in *. pose proof (index_range (first rest)). pose proof (index_range (second rest)).
    destruct (exchange_words rest) as [one other]. unfold first, second in *.
    cbn [junction bend app map fst snd index length] in *.
    rewrite one, other. rewrite ?edge_count_succ, ?map_length in *. lia. }
  assert (sign_of (τ 1%nat) = sign_of (τ O) \/ sign_of (τ 1%nat) = - sign_of (τ O)) as [same | opposed]
    by (destruct (τ O), (τ 1%nat); auto).
  - exists (bend ++ rest). repeat split; [easy|]. apply below. rewrite bend_map. now rewrite <- same in share.
  - (* The two letters differ, so the exchanged words have the inverse map. *)
    exists (bend ++ exchange rest). repeat split; [now rewrite app_length, exchange_length | easy |].
    apply touch_below in share as (s & t & ? & ? & same); [|easy].
    apply below, touch_below; [easy|]. exists t, s. do 2 (split; [easy|]).
    destruct (exchange_words rest) as [-> ->]. rewrite bend_map.
    change (skip (length bend) (skip 1 τ)) with (skip (length junction) τ). rewrite same.
    change (skip 1 τ O) with (τ 1%nat). unfold act. cbn [fst snd]. rewrite opposed.
    ring [(ω_to_cancel α (sign_of (τ O)))].
Qed.

Definition way_to (τ : sides) (c : node) : way := Way τ (fun i => nth i c (false, false)) (Some (length c)).

Lemma prefix_way_to τ c n : (n <= length c)%nat -> prefix (lanes (way_to τ c)) n = firstn n c.
Proof.
  revert c. induction n as [|n IH]; intros [|l c] ?; try easy.
  unfold prefix. cbn [seq map firstn]. rewrite <- seq_shift, map_map, <- IH by (cbn in *; lia). reflexivity.
Qed.

Lemma lowest_contact_offends α f l m τ c : is_angle α -> fits f m τ ->
  (m - Z.of_nat (length c)) mod period f = 0 -> within l (length c) ->
  contact α τ c -> ~ strip_meets_itself α (skip 1 τ) (length c - 1) ->
  offending α f l (origin m) identity_map (way_to τ c).
Proof.
  intros angle fit whole level Contact lowest. pose proof Contact as [far touch%share_by_map]; [|easy].
  split; [easy | intros n reached.. | cbn [way_to ends_after]]; unfold map_along;
    rewrite ?digits_along, prefix_way_to by easy.
  - apply (hulls_meet_above _ _ _ (skipn n c) angle). rewrite <- (firstn_skipn n c) in touch.
    unfold map_of in touch. now rewrite walk_app, firstn_length_le in touch.
  - intros start. cbn [origin digits path map app] in start.
    rewrite <- (firstn_skipn n c), start in Contact, lowest. now apply junction_repeats in Contact.
  - rewrite firstn_all. repeat split; try easy. intros on_spine. now apply spine_neighbours in on_spine.
Qed.

Theorem closed_polygons α f l n : is_angle α -> catch_all α f l [] -> within l n ->
  forall τ, fits f (Z.of_nat n) τ -> ~ strip_meets_itself α τ n.
Proof.
  intros angle closed. induction n as [|n IH]; intros level τ fit.
  { intros (i & j & range & _). cbn in range. lia. }
  destruct (as_is_or_swapped _ _ _ fit) as (τ' & mirror & fit' & letter). intros meets.
  assert (meets' : strip_meets_itself α τ' (S n)).
  { destruct mirror as [-> | ->]; [easy|]. rewrite meets_itself_contact in *.
    destruct meets as (c & ? & ?). eauto using contact_swapped. }
  assert (lowest : ~ strip_meets_itself α (skip 1 τ') n).
  { apply IH; [destruct l; cbn in *; easy || lia|]. replace (Z.of_nat n) with (Z.of_nat (S n) - 1) by lia.
    apply (fits_skip _ _ _ 1), (fits_congruent _ _ _ _ (root_phase_congruent _ _) fit'). }
  apply a_lowest_contact_joins_the_halves in meets' as [? | (rest & <- & Contact)]; [easy|].
  apply (no_offender α f l (Z.of_nat (S (length rest))) (way_to τ' ((false, true) :: rest)) closed); try easy.
  - destruct l as [|N|]; [easy | | easy]. apply Z.ltb_lt. cbn [within] in level.
    pose proof (Z.mod_le (Z.of_nat (S (length rest)) - 1) _ ltac:(lia) (period_positive f)). lia.
  - cbn. lia.
  - apply lowest_contact_offends; try easy; cbn [length].
    + now rewrite <- Zminus_mod_idemp_l, root_phase_congruent, Zminus_mod_idemp_l, Z.sub_diag.
    + now rewrite Nat.sub_1_r.
Qed.

(** ** Limits *)

Lemma hulls_meet_swapped α τ n : is_angle α -> hulls_meet α (skip (length n) τ) (map_of α τ n) ->
  hulls_meet α (skip (length n) (swapped τ)) (map_of α (swapped τ) n).
Proof.
  assert (mirrored : forall τ z, in_hull α τ z -> in_hull α (swapped τ) (conjugate z)).
  { intros τ' z hull c r vertices.
    assert (distance : forall a, norm (conjugate a - c) = norm (a - conjugate c)).
    { intros. rewrite <- norm_conjugate. f_equal. by_parts; ring. }
    rewrite distance. apply hull. intros w. rewrite <- distance, <- f_word_swapped.
    now replace (conjugate 0) with 0%C by (by_parts; ring). }
  intros angle (z & Z & image). exists (conjugate z).
  replace (act α _ (conjugate z)) with (conjugate (act α (map_of α τ n) z)); [split; now apply (mirrored (skip _ τ))|].
  apply (f_word_injective α (swapped τ) (first n)). now rewrite map_of_spec, !f_word_swapped, map_of_spec.
Qed.

Lemma closed_ways α f l m τ : is_angle α -> catch_all α f l [] -> speaks_of_limits l -> fits f m τ ->
  only_the_junction α τ.
Proof.
  intros angle closed level (τ' & mirror & fit & letter)%as_is_or_swapped u start hulls.
  destruct (list_eq_dec (ltac:(repeat decide equality) : forall a b : lane, {a = b} + {a <> b})
              (prefix u 3) junction) as [|other]; [easy|].
  destruct (no_offender α f l m (Way τ' u None) closed); try easy; [now destruct l|].
  split; [easy | intros n _.. | easy].
  - destruct mirror as [-> | ->]; [apply hulls|]. specialize (hulls n).
    rewrite <- (prefix_length u n) in hulls at 1. apply hulls_meet_swapped in hulls; [|easy].
    now rewrite prefix_length in hulls.
  - rewrite digits_along. intros same. assert (n = 3%nat) as ->; [|easy].
    rewrite <- (prefix_length u n). exact (f_equal (@length _) same).
Qed.

Theorem closed_limits α f l m τ : has_limit α -> catch_all α f l [] -> speaks_of_limits l -> fits f m τ ->
  limit_is_arc α τ.
Proof.
  intros range closed level fit. apply (arc_by_junction _ range). intros n.
  refine (closed_ways α f l _ _ _ closed level (fits_skip _ _ _ n fit)). destruct range. split; lra.
Qed.
