(** * The line "wind"

    Lemma 15 as a test. Its balls hold the polygon of every level that is deep enough, so each
    of those meets itself, and then so does the limit. *)

Require Import String Ascii Wf_nat ZifyBool.
From Dragoncross Require Export Limit Winding Disc.
Import List.

(** "S T COVER", with the parameters in units of 2^-60. *)
Record arc := Arc { arc_from : Z; arc_to : Z; arc_cover : string }.

Definition whole_time : Z := 2 ^ 60.

(** The map z ↦ o + e·z, with the parameter u at z = 0 and v at z = 1. *)
Record part := Part { origin : ball; extent : ball; at_0 : Z; at_1 : Z }.

Definition lowest (a : part) : Z := Z.min (at_0 a) (at_1 a).
Definition highest (a : part) : Z := Z.max (at_0 a) (at_1 a).
Definition halfway (a : part) : Z := (at_0 a + at_1 a) / 2.
Definition has_halves (a : part) : bool := Z.even (at_0 a + at_1 a).

(** The digit of the half with the lower parameters. *)
Definition lower_half (a : part) : bool := (at_1 a <? at_0 a)%Z.

(** [crossing] and [winding_number], for the centres of balls. *)
Definition centres_crossing (m n : ball) : Z :=
  let cross := (re m * im n - im m * re n)%bigZ in
  match (0 <? im m)%bigZ, (0 <? im n)%bigZ with
  | false, true => if (0 <? cross)%bigZ then 1 else 0
  | true, false => if (cross <? 0)%bigZ then -1 else 0
  | _, _ => 0
  end%Z.

Fixpoint centres_crossings (m : ball) (corners : list ball) (n : ball) : Z :=
  match corners with
  | [] => centres_crossing m n
  | next :: corners => centres_crossing m next + centres_crossings next corners n
  end%Z.

Definition winds (balls : list ball) : bool :=
  match balls with
  | [] => false
  | start :: balls => negb (centres_crossings start balls start =? 0)%Z
  end.

Definition misses_zero (b : ball) : bool := (radius b * radius b <? square b)%bigZ.

Section Test.
Context {p : precision}.

(** After d halvings, [outer d] holds the curve, and the next halving has the letter [τ d]. *)
Variables (lambda : ball) (τ : sides) (outer : nat -> ball).

Definition half (d : nat) (x : bool) (a : part) : part :=
  let lambda := for_letter (τ d) lambda in
  if x then Part (plus (origin a) (extent a)) (minus zero (times (extent a) (mirror lambda))) (at_1 a) (halfway a)
  else Part (origin a) (times (extent a) lambda) (at_0 a) (halfway a).

(** The point at the parameter s. The part is d halvings down, and [more] of them are allowed. *)
Fixpoint point_at (s : Z) (more d : nat) (a : part) : option ball :=
  if (s =? at_0 a)%Z then Some (origin a)
  else if (s =? at_1 a)%Z then Some (plus (origin a) (extent a))
  else match more, has_halves a with
  | S more, true =>
      let in_half_0 := ((Z.min (at_0 a) (halfway a) <=? s) && (s <=? Z.max (at_0 a) (halfway a)))%Z in
      point_at s more (S d) (half d (negb in_half_0) a)
  | _, _ => None
  end.

(** The balls that cover a part, and the symbols that are left. *)
Fixpoint read_cover (from to : Z) (more d : nat) (a : part) (symbols : string) : option (list ball * string) :=
  if ((highest a <=? from) || (to <=? lowest a))%Z then Some ([], symbols)
  else match symbols with
  | EmptyString => None
  | String symbol rest =>
      if (symbol =? ".")%char then Some ([plus (origin a) (times (extent a) (outer d))], rest)
      else match more, (symbol =? "2")%char && has_halves a with
      | S more, true =>
          match read_cover from to more (S d) (half d (lower_half a) a) rest with
          | Some (lower, rest) =>
              match read_cover from to more (S d) (half d (negb (lower_half a)) a) rest with
              | Some (upper, rest) => Some (lower ++ upper, rest)
              | None => None
              end
          | None => None
          end
      | _, _ => None
      end
  end.

Definition enclose (depth : nat) (o e : ball) (A : arc) : option (@enclosure ball) :=
  let (from, to, cover) := A in
  let whole := Part o e 0 whole_time in
  if ((0 <=? from) && (from <? to) && (to <=? whole_time))%Z then
    match point_at from depth 0 whole, read_cover from to depth 0 whole cover, point_at to depth 0 whole with
    | Some start, Some (balls, EmptyString), Some finish => Some (Enclosure start balls finish)
    | _, _, _ => None
    end
  else None.

End Test.

(** The arc A of the curve meets the arc B of its image under z ↦ b + e·z. No part may be more
    than [depth] halvings down. *)
Definition wind_test {p : precision} (w : ball) (τ : sides) (outer : nat -> ball) (depth : nat) (b e : ball)
    (A B : arc) : bool :=
  let lambda := inverse (minus one w) in
  match enclose lambda τ outer depth zero one A, enclose lambda τ outer depth b e B with
  | Some first, Some second =>
      let balls := rim minus first second in
      invertible (minus one w) && forallb misses_zero balls && winds balls
  | _, _ => false
  end.

(** ** Soundness *)

Lemma centres_crossing_spec m n : centres_crossing m n = crossing (centre m) (centre n).
Proof.
  assert (compare : forall a b, (a <? b)%bigZ = if Rlt_dec (val a) (val b) then true else false).
  { intros a b. apply eq_true_iff_eq. rewrite val_lt. now destruct Rlt_dec. }
  unfold centres_crossing, crossing, cross. rewrite !compare. autorewrite with val. cbn [centre fst snd].
  now repeat destruct Rlt_dec.
Qed.

Lemma winds_sound balls : winds balls = true -> winding_number (map centre balls) <> 0%Z.
Proof.
  assert (same : forall corners m n,
            centres_crossings m corners n = crossings (centre m) (map centre corners) (centre n)).
  { induction corners as [|next corners IH]; intros; cbn [centres_crossings map crossings];
      now rewrite centres_crossing_spec, ?IH. }
  destruct balls; [easy|]. cbn [winds map winding_number]. now rewrite negb_true_iff, Z.eqb_neq, same.
Qed.

Definition time (u : Z) : R := IZR u / IZR whole_time.

Lemma time_is u : time u = IZR u / 1152921504606846976.
Proof. reflexivity. Qed.

Lemma time_le u v : (u <= v)%Z -> time u <= time v.
Proof. intros ?%IZR_le. rewrite !time_is. lra. Qed.

Lemma halfway_spec a : has_halves a = true -> (2 * halfway a = at_0 a + at_1 a)%Z.
Proof. unfold halfway. now intros [m ->]%Z.even_spec; rewrite (Z.mul_comm 2 m), Z.div_mul, Z.mul_comm. Qed.

Section Soundness.
Context {p : precision}.

Lemma misses_zero_sound b z : misses_zero b = true -> holds b z -> faces (centre b) z.
Proof.
  unfold misses_zero. intros test B. read_tests. rewrite square_spec in test. pose proof scale_positive.
  pose proof (radius_nonneg _ _ B). pose proof (norm_nonneg (centre b)).
  assert (scaled : faces (centre b) (real scale * z)) by (apply faces_if_near; unfold holds in B; nra).
  apply Rmult_lt_reg_l with (1 := scale_positive). unfold faces in scaled. open_parts. lra.
Qed.

Variables (α : R) (lambda : ball) (τ : sides) (outer : nat -> ball).
Hypothesis lambda_is_held : holds lambda (λ α).
Hypothesis outer_holds : forall d z, in_hull α (skip d τ) z -> holds (outer d) z.

(** Between the part's parameters, the curve c is the part's image of a polygon of level n. *)
Definition is_part_of (c : curve) (n d : nat) (a : part) : Prop :=
  exists o e, holds (origin a) o /\ holds (extent a) e /\ forall x, 0 <= x <= 1 ->
    c ((1 - x) * time (at_0 a) + x * time (at_1 a)) = (o + e * trace α (skip d τ) n x)%C.

Lemma half_is_part c n d x a : has_halves a = true ->
  is_part_of c (S n) d a -> is_part_of c n (S d) (half lambda τ d x a).
Proof.
  intros middle%halfway_spec%(f_equal IZR) (o & e & O & E & runs). rewrite mult_IZR, plus_IZR in middle.
  assert (Middle : time (halfway a) = (time (at_0 a) + time (at_1 a)) / 2) by (rewrite !time_is; lra).
  pose proof (for_letter_holds α (τ d) _ lambda_is_held).
  assert (halves : forall y, 0 <= y <= 1 -> trace α (skip d τ) (S n) (time_of [x] y) =
                                           f_digit α (τ d) x (trace α (skip (S d) τ) n y)).
  { intros y range. rewrite (trace_piece α [x] n y range), skip_skip, Nat.add_1_r.
    cbn [f_word]. unfold skip at 1. now rewrite Nat.add_0_r. }
  destruct x; [exists (o + e)%C, (0 - e * conjugate (λ_of α (τ d)))%C | exists o, (e * λ_of α (τ d))%C];
    cbn [half origin extent at_0 at_1]; (split; [by_balls|]); (split; [by_balls|]); intros y range;
    specialize (halves y range); cbn [time_of f_digit] in halves;
    [specialize (runs (1 - y / 2) ltac:(lra)) | specialize (runs (y / 2) ltac:(lra))];
    rewrite halves in runs; rewrite Middle; refine (eq_trans _ (eq_trans runs _)); (ring || (f_equal; field)).
Qed.

Lemma point_at_sound c s b more : forall n d a, (more <= n)%nat -> is_part_of c n d a ->
  point_at lambda τ s more d a = Some b -> holds b (c (time s)).
Proof.
  assert (ends : forall n d a, is_part_of c n d a ->
            holds (origin a) (c (time (at_0 a))) /\ holds (plus (origin a) (extent a)) (c (time (at_1 a)))).
  { intros n d a (o & e & O & E & runs). pose proof (runs 0 ltac:(lra)) as start. specialize (runs 1 ltac:(lra)).
    rewrite trace_start in start. rewrite trace_end in runs.
    replace (c (time (at_0 a))) with o by (transitivity (o + e * 0)%C; [|rewrite <- start; f_equal]; ring).
    replace (c (time (at_1 a))) with (o + e)%C by (transitivity (o + e * 1)%C; [|rewrite <- runs; f_equal]; ring).
    split; by_balls. }
  induction more as [|more IH]; intros n d a deep Part; destruct (ends n d a Part); cbn [point_at];
    (destruct (Z.eqb_spec s (at_0 a)) as [->|_]; [now intros [= <-]|]);
    (destruct (Z.eqb_spec s (at_1 a)) as [->|_]; [now intros [= <-]|]); [easy|].
  destruct (has_halves a) eqn:even; [|easy]. destruct n as [|n]; [lia|].
  apply (IH n); [lia | now apply half_is_part].
Qed.

Lemma disc_holds_part c n d a t : is_part_of c n d a -> time (lowest a) <= t <= time (highest a) ->
  holds (plus (origin a) (times (extent a) (outer d))) (c t).
Proof.
  intros (o & e & O & E & runs) range.
  destruct (mean_value (time (at_0 a)) (time (at_1 a)) t) as (x & X & <-).
  { unfold lowest, highest in range.
    destruct (Z.le_ge_cases (at_0 a) (at_1 a));
      [rewrite Z.min_l, Z.max_r in range | rewrite Z.min_r, Z.max_l in range]; easy || nra. }
  rewrite runs by easy. destruct (trace_on_an_edge α n (skip d τ) x) as (w & s & _ & S & ->).
  apply (edge_in_hull α (skip d τ) w), outer_holds in S. by_balls.
Qed.

Lemma read_cover_sound c from to more : (from <= to)%Z -> forall n d a symbols balls rest,
  (more <= n)%nat -> is_part_of c n d a ->
  read_cover lambda τ outer from to more d a symbols = Some (balls, rest) ->
  let clamp u := time (Z.max from (Z.min u to)) in
  chain (stretch holds c (time from) (time to)) (clamp (lowest a)) balls (clamp (highest a)).
Proof.
  intros order. induction more as [more IH] using lt_wf_ind. intros n d a symbols balls rest deep Part read clamp.
  assert (lowest a <= highest a)%Z by (unfold lowest, highest; lia).
  destruct more as [|more]; cbn [read_cover] in read.
  all: destruct (_ || _) eqn:outside; [injection read as <- <-; unfold clamp; cbn [chain]; f_equal; lia|].
  all: destruct symbols as [|symbol symbols]; [easy|]; destruct (symbol =? ".")%char; [|try easy].
  1, 2: injection read as <- <-; exists (clamp (highest a)); repeat split; try (apply time_le; lia);
    intros t [? ?]; apply (disc_holds_part c n); [easy|];
    split; eapply Rle_trans; try eassumption; apply time_le; lia.
  destruct (_ && _) eqn:halved; [apply andb_prop in halved as [_ even] | easy]. destruct n as [|n]; [lia|].
  destruct (read_cover _ _ _ _ _ _ _ _ symbols) as [[lower later]|] eqn:read_lower; [|easy].
  destruct (read_cover _ _ _ _ _ _ _ _ later) as [[upper left]|] eqn:read_upper; [|easy].
  injection read as <- <-.
  apply (IH more (le_n _) n) in read_lower, read_upper; try (lia || now apply half_is_part).
  apply halfway_spec in even. cbn zeta in read_lower, read_upper.
  apply (chain_app _ (clamp (halfway a))); [revert read_lower | revert read_upper];
    unfold clamp, lower_half, lowest, highest; destruct (Z.ltb_spec (at_1 a) (at_0 a)); cbn [half negb at_0 at_1];
    apply same_ends; do 3 f_equal; lia.
Qed.

Lemma enclose_sound depth n o e zo ze A balls : (depth <= n)%nat -> holds o zo -> holds e ze ->
  enclose lambda τ outer depth o e A = Some balls ->
  encloses_arc holds (fun t => zo + ze * trace α τ n t)%C (time (arc_from A)) (time (arc_to A)) balls.
Proof.
  intros deep O E. destruct A as [from to cover]. set (c := fun t => _). unfold enclose. cbn [arc_from arc_to].
  assert (Part : is_part_of c n 0 (Part o e 0 whole_time)).
  { exists zo, ze. do 2 (split; [easy|]). intros x _. unfold c. do 3 f_equal.
    cbn [at_0 at_1]. rewrite !time_is. change (IZR whole_time) with 1152921504606846976. lra. }
  destruct (_ && _) eqn:range; [|easy].
  destruct (point_at _ _ from _ _ _) as [start|] eqn:Start; [|easy].
  destruct (read_cover _ _ _ _ _ _ _ _ _) as [[found []]|] eqn:Cover; try easy.
  destruct (point_at _ _ to _ _ _) as [finish|] eqn:Finish; [|easy]. intros [= <-].
  apply (point_at_sound c _ _ _ n) in Start, Finish; try easy.
  apply (read_cover_sound c) with (n := n) in Cover; try (easy || lia).
  repeat split; [apply time_le; lia | easy | easy |]. revert Cover. unfold lowest, highest. cbn [at_0 at_1].
  apply same_ends; f_equal; lia.
Qed.

End Soundness.

(** The test shows that the polygon of each deep level meets its image. *)
Theorem wind_test_sound {p : precision} α w τ outer depth b e zb ze A B n :
  is_angle α -> holds w (ω α) -> holds b zb -> holds e ze ->
  (forall d z, in_hull α (skip d τ) z -> holds (outer d) z) ->
  wind_test w τ outer depth b e A B = true -> (depth <= n)%nat ->
  exists s t, trace α τ n s = (zb + ze * trace α τ n t)%C.
Proof.
  intros angle W Zb Ze Outer test deep. unfold wind_test in test.
  destruct (enclose _ _ _ _ _ _ A) as [first|] eqn:First; [|easy].
  destruct (enclose _ _ _ _ _ _ B) as [second|] eqn:Second; [|easy].
  rewrite !andb_true_iff, forallb_forall in test. destruct test as [[Lambda clear] winding%winds_sound].
  apply (lambda_holds α w angle W) in Lambda.
  apply (enclose_sound α _ _ _ Lambda Outer _ n _ _ _ _ _ _ deep zero_holds one_holds) in First.
  apply (enclose_sound α _ _ _ Lambda Outer _ n _ _ _ _ _ _ deep Zb Ze) in Second.
  edestruct (arcs_meet holds minus centre minus_holds) as (s & t & _ & _ & same).
  3: exact First. 3: exact Second.
  1, 2: apply continuous_copy, trace_continuous.
  - auto using misses_zero_sound.
  - exact winding.
  - exists s, t. rewrite <- same. ring.
Qed.

Theorem wind_sound {p : precision} α w τ n outer depth b e zb ze A B :
  is_angle α -> holds w (ω α) -> holds b zb -> holds e ze ->
  (forall z, f_word α τ (first n) (zb + ze * z) = f_word α τ (second n) z) -> not_neighbours n ->
  (forall d z, in_hull α (skip d (skip (length n) τ)) z -> holds (outer d) z) ->
  wind_test w (skip (length n) τ) outer depth b e A B = true ->
  (forall m, (depth <= m)%nat -> strip_meets_itself α τ (length n + m)) /\ (60 < α -> limit_meets_itself α τ).
Proof.
  intros angle W Zb Ze its_map far Outer test.
  assert (edges : forall m, (depth <= m)%nat -> exists rest, length rest = m /\ share_a_point α τ (n ++ rest)).
  { intros m deep. destruct (wind_test_sound α _ _ _ _ _ _ _ _ _ _ m angle W Zb Ze Outer test deep) as (s & t & same).
    apply (traces_meet_below α τ n m s t). now rewrite same. }
  split.
  - intros m (rest & <- & ?)%edges. apply meets_itself_contact. exists (n ++ rest).
    split; [apply app_length | split; [now apply far_below | easy]].
  - intros. assert (above_60 : has_limit α) by now destruct angle.
    apply (far_pieces_meet α above_60 τ n far), pieces_meet_like_edges; [easy|]. intros d.
    destruct (edges (depth + d)%nat) as (rest & ? & ?); [lia|]. exists rest. split; [lia | easy].
Qed.
