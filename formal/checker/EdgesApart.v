(** * Edges apart

    Lemma 5: [0, 1] misses the segment from b to b + ω^k if a line separates them. *)

From Dragoncross Require Export Step.

Lemma mean_positive x y t : 0 < x -> 0 < y -> 0 <= t <= 1 -> 0 < (1 - t) * x + t * y.
Proof. intros. destruct (Rle_dec x y); nra. Qed.

Section EdgesApart.
Open Scope lazy_bool_scope.
Context {p : precision}.

(** Both lie above the real axis, or both below. *)
Definition on_one_side (a b : ball) : bool :=
  above_axis a && above_axis b || above_axis (mirror a) && above_axis (mirror b).

Definition edges_apart (c : constants) (h : motion) : bool :=
  let (k, start) := h in
  let finish := plus start (power c k) in
  on_one_side start finish
  ||| (let turned := times start (power c (- k)) in on_one_side turned (minus turned (power c (- k))))
  ||| right_of_axis (minus start (ball_1 c)) && right_of_axis (minus finish (ball_1 c))
  ||| right_of_axis (minus zero start) && right_of_axis (minus zero finish).

Lemma on_one_side_sound a b z w t : on_one_side a b = true -> holds a z -> holds b w -> 0 <= t <= 1 ->
  Im (between z w t) <> 0.
Proof.
  intros [[one other]%andb_prop | [one other]%andb_prop]%orb_prop A B range;
    (eapply above_axis_sound in one, other; [|by_balls..]);
    pose proof (mean_positive _ _ t one other range); unfold between; open_parts; lra.
Qed.

Theorem edges_apart_sound α w h exact : holds w (ω α) -> encloses h exact ->
  edges_apart (constants_of w) h = true -> ~ edges_touch α exact.
Proof.
  intros W [turn B] test (s & t & S & T & same).
  destruct h as [k start], exact as [k' b]. unfold act in same. cbn [fst snd] in *. subst k'.
  pose proof (power_holds α w W k). pose proof (power_holds α w W (- k)).
  unfold edges_apart in test. cbn [constants_of ball_1] in test.
  rewrite <- !orb_lazy_alt, !orb_true_iff, !andb_true_iff in test.
  destruct test as [[[first_line | second_line] | [one other]] | [one other]].
  - eapply (on_one_side_sound _ _ _ _ t first_line); [by_balls.. |].
    replace (between _ _ t) with (real s) by (rewrite same; unfold between; ring). easy.
  - eapply (on_one_side_sound _ _ _ _ s second_line); [by_balls.. |].
    replace (between _ _ s) with (- (ω_to α (- k) * ω_to α k) * real t)%C
      by (unfold between; rewrite same; ring).
    rewrite ω_to_cancel. open_parts. ring.
  - eapply right_of_axis_sound in one, other; [|by_balls..].
    pose proof (mean_positive _ _ t one other T). apply (f_equal fst) in same. open_parts. lra.
  - eapply right_of_axis_sound in one, other; [|by_balls..].
    pose proof (mean_positive _ _ t one other T). apply (f_equal fst) in same. open_parts. lra.
Qed.

End EdgesApart.
