(** * Lemma 4: the disc

    A disc that holds 0 and 1, and its own images under all words of one length, holds every
    Q_n. If a node's map moves that disc clear of itself, nothing below the node is a contact. *)

From Dragoncross Require Export Lemma3_Step.

Record disc := { disc_x : rational; disc_y : rational; disc_radius : rational }.

Definition disc_centre (D : disc) : point := (value (disc_x D), value (disc_y D)).

Definition in_disc (D : disc) (z : point) : Prop := norm (z - disc_centre D) <= value (disc_radius D).

Definition holds_the_curve (α : R) (D : disc) : Prop :=
  forall w t, 0 <= t <= 1 -> in_disc D (f_word α w (real t)).

Lemma disc_convex D a b t : in_disc D a -> in_disc D b -> 0 <= t <= 1 -> in_disc D (between a b t).
Proof.
  unfold in_disc, between. intros.
  apply (norm_split (real (1 - t) * (a - disc_centre D)) (real t * (b - disc_centre D))); [by_parts; ring|].
  rewrite !norm_mul, !norm_real by lra. nra.
Qed.

Theorem invariant_disc α D L : (0 < L)%nat -> in_disc D 0 ->
  (forall w z, length w = L -> in_disc D z -> in_disc D (f_word α w z)) -> holds_the_curve α D.
Proof.
  intros positive origin invariant.
  assert (blocks : forall count w, length w = (count * L)%nat -> in_disc D (f_word α w 0)).
  { induction count as [|count IH]; intros w size; [now destruct w|].
    rewrite <- (firstn_skipn L w), f_word_app.
    apply invariant; [rewrite firstn_length | apply IH; rewrite skipn_length]; lia. }
  (* A vertex is a vertex of all later levels, since f_0(0) = 0 and f_1(0) = 1. *)
  assert (zeros : forall n, f_word α (repeat false n) 0 = 0%C).
  { induction n as [|n IH]; [easy|]. cbn [repeat f_word]. now rewrite IH, f_at_0. }
  assert (vertices : forall w, in_disc D (f_word α w 0)).
  { intros w. rewrite <- (zeros (length w * L - length w)%nat), <- f_word_app.
    apply (blocks (length w)). rewrite app_length, repeat_length. nia. }
  intros w t range. rewrite f_word_affine. apply disc_convex; [easy | | easy].
  specialize (vertices (w ++ [true])). rewrite f_word_app in vertices. cbn [f_word] in vertices.
  now rewrite f_at_0 in vertices.
Qed.

Section Disc.
Context {p : precision}.

Definition outer_ball (D : disc) : ball :=
  Ball (in_units (disc_x D)) (in_units (disc_y D)) (in_units (disc_radius D) + 3).

(** [b] lies in the ball that is 6 units smaller than [outer]. *)
Definition inside (outer b : ball) : bool :=
  (let room := radius outer - (radius b + 2 * 3) in
   (0 <=? room) && (square (minus b outer) <=? room * room))%bigZ.

(** All images of [b] under words of that length are inside. *)
Fixpoint maps_inside (lambda outer : ball) (length : nat) (b : ball) : bool :=
  match length with
  | O => inside outer b
  | S length =>
      maps_inside lambda outer length (times b lambda) &&
      maps_inside lambda outer length (minus one (times b (mirror lambda)))
  end.

Definition disc_test (w : ball) (D : disc) (length : nat) : bool :=
  let outer := outer_ball D in
  (0 <? length)%nat && invertible (minus one w) &&
  inside outer zero && inside outer one &&
  maps_inside (inverse (minus one w)) outer length outer.

(** The test of the symbol [.]: h(D) misses D. *)
Definition pieces_apart (c : constants) (outer : ball) (h : motion) : bool :=
  let middle := Ball (re outer) (im outer) 0 in
  let move := minus (plus (times (power c (fst h)) middle) (snd h)) middle in
  let need := (radius move + 2 * radius outer)%bigZ in
  (need * need <? square move)%bigZ.

Lemma outer_ball_holds D z : in_disc D z -> holds (outer_ball D) z.
Proof.
  intros inside. pose proof scale_positive.
  eapply (rounding _ (_, _)); [|apply floor_in_units..].
  replace (_ - _)%C with (real scale * (z - disc_centre D))%C by (unfold disc_centre; by_parts; ring).
  rewrite norm_scaled. apply Rmult_le_compat_l; [lra | easy].
Qed.

Lemma centre_minus a b : centre (minus a b) = (centre a - centre b)%C.
Proof. unfold centre. cbn [minus re im]. now rewrite !val_sub. Qed.

Lemma inside_sound D b z : inside (outer_ball D) b = true -> holds b z -> in_disc D z.
Proof.
  unfold inside, holds, in_disc. intros test B. read_tests. rewrite square_spec, centre_minus in *.
  set (outer := outer_ball D) in *.
  assert (norm (centre b - centre outer) <= val (radius outer) - (val (radius b) + 2 * 3)) by nra.
  destruct (floor_in_units (disc_x D)), (floor_in_units (disc_y D)), (floor_in_units (disc_radius D)).
  assert (val (radius outer) = val (in_units (disc_radius D)) + 3) by apply val_add.
  assert (norm (centre outer - real scale * disc_centre D) <= 1 + 1).
  { apply norm_le_parts; unfold centre, disc_centre; cbn [outer outer_ball re im]; open_parts; lra. }
  apply Rmult_le_reg_l with (1 := scale_positive). rewrite <- norm_scaled.
  pose proof (norm_add (real scale * z - centre b) (centre b - centre outer)).
  apply (norm_split (real scale * z - centre b + (centre b - centre outer))
                    (centre outer - real scale * disc_centre D)); [ring | lra].
Qed.

Lemma maps_inside_sound α D lambda : holds lambda (λ α) -> forall w b z,
  maps_inside lambda (outer_ball D) (length w) b = true -> holds b z -> in_disc D (f_word α w z).
Proof.
  intros Lambda. induction w as [|x w IH] using rev_ind; intros b z; [apply inside_sound|].
  rewrite last_length, f_word_app. intros [test_0 test_1]%andb_prop B.
  destruct x; [apply (IH _ _ test_1) | apply (IH _ _ test_0)]; cbn [f_word f_digit]; by_balls.
Qed.

Theorem disc_test_sound α w D L : is_angle α -> holds w (ω α) ->
  disc_test w D L = true -> holds_the_curve α D.
Proof.
  intros angle W [[[[positive%Nat.ltb_lt clear]%andb_prop origin]%andb_prop _]%andb_prop maps]%andb_prop.
  apply (invariant_disc α D L positive); [exact (inside_sound _ _ _ origin zero_holds)|].
  intros word z <- Z%outer_ball_holds. refine (maps_inside_sound α D _ _ _ _ _ maps Z).
  apply inverse_holds with (z := (1 - ω α)%C); [easy | by_balls | now apply λ_inverts].
Qed.

Theorem pieces_apart_sound α w D n h rest : is_angle α -> holds w (ω α) -> holds_the_curve α D ->
  encloses h (map_of α n) -> pieces_apart (constants_of w) (outer_ball D) h = true ->
  ~ share_a_point α (n ++ rest).
Proof.
  intros angle W curve [turn B] test (s & t & S & T & same)%share_below; [|easy].
  apply (curve (first rest)), outer_ball_holds in S. apply (curve (second rest)), outer_ball_holds in T.
  rewrite same in S. clear same curve. unfold act in S. rewrite <- turn in S.
  set (z := f_word _ _ _) in *. set (b := snd (map_of α n)) in *. set (outer := outer_ball D) in *.
  pose proof scale_positive. pose proof (power_holds α w W (fst h)).
  set (m := (centre outer * real (/ scale))%C).
  assert (in_units : (real scale * m)%C = centre outer) by (unfold m; by_parts; field; lra).
  assert (holds (Ball (re outer) (im outer) 0) m).
  { unfold holds. rewrite in_units. cbn [radius]. rewrite val_0. apply norm_le; unfold centre; cbn; lra. }
  unfold pieces_apart in test. set (move := minus _ _) in test. set (u := ω_to α (fst h)) in *.
  assert (Move : holds move (u * m + b - m)) by (unfold move; by_balls).
  read_tests. rewrite square_spec in test. unfold holds in S, T, Move. rewrite <- in_units in S, T.
  (* A common point would keep the centre and its image within 2r of each other. *)
  assert (norm (real scale * (u * m + b - m)) <= 2 * val (radius outer)).
  { apply (norm_split (real scale * (u * z + b) - real scale * m)
                      (- (u * (real scale * z - real scale * m)))); [ring|].
    rewrite norm_opp, (norm_mul u). replace (norm u) with 1 by (symmetry; apply norm_clockwise). lra. }
  assert (norm (centre move) <= val (radius move) + 2 * val (radius outer)).
  { rewrite norm_swap in Move. eapply norm_split; [|apply Rplus_le_compat; eassumption]. ring. }
  pose proof (norm_nonneg (centre move)). nra.
Qed.

End Disc.
