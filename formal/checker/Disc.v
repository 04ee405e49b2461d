(** * The discs

    Lemmas 4 and 10: discs that hold 0, and the images of each other under all words of one
    length, hold every vertex. If a node's map moves such a disc clear of itself, the hulls of
    the two pieces do not meet. *)

From Dragoncross Require Export Step Phases.
Open Scope R_scope.

Record disc := { disc_x : rational; disc_y : rational; disc_radius : rational }.

Definition disc_centre (D : disc) : point := (value (disc_x D), value (disc_y D)).

Definition in_disc (D : disc) (z : point) : Prop := norm (z - disc_centre D) <= value (disc_radius D).

(** A disc for each phase. Past the end of [later] the first serves, so one disc may stand for all. *)
Record discs := Discs { first_disc : disc; later_discs : list disc }.

(** The entry for phase m in a list that has one for each phase, or one for all. *)
Definition at_phase {A} (f : folds) (first : A) (later : list A) (m : Z) : A :=
  nth (Z.to_nat (m mod period f)) (first :: later) first.

Definition disc_at (f : folds) (D : discs) : Z -> disc := at_phase f (first_disc D) (later_discs D).

Definition hold_the_curves (α : R) (f : folds) (D : discs) : Prop :=
  forall m τ z, fits f m τ -> in_hull α τ z -> in_disc (disc_at f D m) z.

Theorem invariant_discs α f D L : (0 < L)%nat -> (forall m, in_disc (disc_at f D m) 0) ->
  (forall m τ w z, fits f m τ -> length w = L ->
     in_disc (disc_at f D (m - Z.of_nat L)) z -> in_disc (disc_at f D m) (f_word α τ w z)) ->
  hold_the_curves α f D.
Proof.
  intros positive origin invariant.
  assert (blocks : forall count m τ w, fits f m τ -> length w = (count * L)%nat ->
                   in_disc (disc_at f D m) (f_word α τ w 0)).
  { induction count as [|count IH]; intros m τ w fit size; [now destruct w|].
    assert (block : length (firstn L w) = L) by (rewrite firstn_length; lia).
    rewrite <- (firstn_skipn L w), f_word_app, block.
    apply invariant, IH; [easy | easy | now apply fits_skip | rewrite skipn_length; lia]. }
  (* A vertex is a vertex of all later levels, since f_0(0) = 0. *)
  intros m τ z fit hull. apply hull. intros w.
  rewrite <- (f_zeros α (skip (length w) τ) (length w * L - length w)), <- f_word_app.
  apply (blocks (length w)); [easy|]. rewrite app_length, repeat_length. nia.
Qed.

Lemma disc_at_congruent f D m m' : (m mod period f = m' mod period f)%Z -> disc_at f D m = disc_at f D m'.
Proof. unfold disc_at, at_phase. now intros ->. Qed.

Section Disc.
Context {p : precision}.

Definition outer_ball (D : disc) : ball :=
  Ball (in_units (disc_x D)) (in_units (disc_y D)) (in_units (disc_radius D) + 3).

(** The outer ball for each phase. Each is computed once, before the phase is given. *)
Definition outer_balls (f : folds) (D : discs) : Z -> ball :=
  at_phase f (outer_ball (first_disc D)) (map outer_ball (later_discs D)).

Lemma outer_balls_at f D m : outer_balls f D m = outer_ball (disc_at f D m).
Proof. exact (map_nth outer_ball (_ :: _) _ _). Qed.

(** [b] lies in the ball that is 6 units smaller than [outer]. *)
Definition inside (outer b : ball) : bool :=
  (let room := radius outer - (radius b + 2 * 3) in
   (0 <=? room) && (square (minus b outer) <=? room * room))%bigZ.

(** [good] holds of a ball for each f_w(D), where w has that length and may stand below phase m,
    and D is the disc of the phase at its end. *)
Fixpoint all_images (f : folds) (lambda : ball) (outer : Z -> ball) (length : nat) (m : Z)
    (good : ball -> bool) : bool :=
  match length with
  | O => good (outer m)
  | S length =>
      let letters := next_letters f m in
      let both_good b s :=
        let lambda := for_letter s lambda in
        good (times b lambda) && good (minus one (times b (mirror lambda))) in
      all_images f lambda outer length (m - 1) (fun b => forallb (both_good b) letters)
  end.

Definition disc_test (f : folds) (w : ball) (D : discs) (length : nat) : bool :=
  let outer := outer_balls f D in
  let lambda := inverse (minus one w) in
  let phase_test m :=
    let within := inside (outer m) in
    within zero && within one && all_images f lambda outer length m within in
  (0 <? length)%nat && invertible (minus one w) && forallb phase_test (phases f).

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

Lemma all_images_sound α f lambda outer : holds lambda (λ α) -> forall w m τ good z,
  all_images f lambda outer (length w) m good = true -> fits f m τ ->
  holds (outer (m - Z.of_nat (length w))%Z) z -> exists b, good b = true /\ holds b (f_word α τ w z).
Proof.
  intros Lambda. induction w as [|x w IH]; intros m τ good z test fit Z; cbn [length all_images] in *.
  { rewrite Z.sub_0_r in Z. eauto. }
  destruct (IH _ _ _ z test (fits_skip _ _ _ 1 fit)) as (b & all_good & B).
  { now replace (m - 1 - _)%Z with (m - Z.of_nat (S (length w)))%Z by lia. }
  specialize (fit O). rewrite Z.sub_0_r in fit. rewrite forallb_forall in all_good.
  apply all_good, andb_prop in fit as [good_0 good_1]. pose proof (for_letter_holds α (τ O) _ Lambda).
  destruct x; eexists; [split; [exact good_1|] | split; [exact good_0|]]; cbn [f_word f_digit]; by_balls.
Qed.

Lemma lambda_holds α w : is_angle α -> holds w (ω α) -> invertible (minus one w) = true ->
  holds (inverse (minus one w)) (λ α).
Proof. intros. apply inverse_holds with (z := (1 - ω α)%C); [easy | by_balls | now apply λ_inverts]. Qed.

Theorem disc_test_sound α f w D L : is_angle α -> holds w (ω α) ->
  disc_test f w D L = true -> hold_the_curves α f D.
Proof.
  intros angle W [[positive%Nat.ltb_lt Lambda]%andb_prop tests]%andb_prop.
  apply (lambda_holds α w angle W) in Lambda.
  rewrite forallb_forall in tests. pose proof (period_positive f).
  apply (invariant_discs α f D L positive); intros m; specialize (tests _ (in_phases f m));
    rewrite outer_balls_at, (disc_at_congruent f D _ m), !andb_true_iff in tests by (apply Z.mod_mod; lia);
    destruct tests as [[origin _] images].
  - exact (inside_sound _ _ _ origin zero_holds).
  - intros τ word z fit <- Z.
    destruct (all_images_sound α f _ _ Lambda word _ τ _ z images) as (b & within & B).
    + apply (fits_congruent f m); [now rewrite Z.mod_mod by lia | easy].
    + rewrite outer_balls_at, (disc_at_congruent f D _ _ (Zminus_mod_idemp_l _ _ _)). now apply outer_ball_holds.
    + exact (inside_sound _ _ _ within B).
Qed.

Theorem pieces_apart_sound α w outer h exact z : holds w (ω α) -> encloses h exact ->
  pieces_apart (constants_of w) outer h = true -> holds outer z -> ~ holds outer (act α exact z).
Proof.
  intros W [turn B] test T S. unfold act in S. rewrite <- turn in S. set (b := snd exact) in *.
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
