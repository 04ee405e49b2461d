(** * Lemma 1: balls

    A ball is three integers, in units of 2^-p. Each operation gives a ball that holds the
    true result for all points of its operands. *)

From Dragoncross Require Export Numbers.

(** [places] is p. [size] looks at the highest [root_bits] bits of a centre only. Both decide
    whether a test succeeds, and never whether it is sound. *)
Class precision := { places : bigN; root_bits : bigZ }.

Record ball := Ball { re : bigZ; im : bigZ; radius : bigZ }.

Definition centre (b : ball) : point := (val (re b), val (im b)).

(** |m|² *)
Definition square (b : ball) : bigZ := (re b * re b + im b * im b)%bigZ.

Lemma square_spec b : val (square b) = norm (centre b) * norm (centre b).
Proof. unfold square. now rewrite norm_squared, val_add, !val_mul. Qed.

(** Rounding all three numbers down is paid for by 3 units of radius. *)
Lemma rounding z m r x y s : norm (z - m) <= r ->
  floor_of (fst m) x -> floor_of (snd m) y -> floor_of r s ->
  norm (z - (val x, val y)) <= val (s + 3).
Proof.
  unfold floor_of. intros. autorewrite with val.
  apply (norm_split (z - m) (m - (val x, val y))); [ring|].
  assert (norm (m - (val x, val y)) <= 1 + 1) by (apply norm_le_parts; cbn; lra). lra.
Qed.

Section Balls.
Context {p : precision}.

(** ** Units *)

(** The number of units in 1. *)
Definition scale : R := two_to (BigZ.Pos places).

Definition up (n : bigZ) : bigZ := BigZ.shiftl n (BigZ.Pos places).
Definition down (n : bigZ) : bigZ := BigZ.shiftr n (BigZ.Pos places).

Lemma places_nonneg : 0 <= val (BigZ.Pos places).
Proof. apply IZR_le, BigN.spec_pos. Qed.

Lemma scale_positive : 0 < scale.
Proof. apply two_to_positive, places_nonneg. Qed.

Lemma val_up n : val (up n) = val n * scale.
Proof. apply val_shiftl, places_nonneg. Qed.

Lemma floor_down n : floor_of (val n / scale) (down n).
Proof. apply floor_shiftr, places_nonneg. Qed.

(** A rational in units, rounded down. *)
Definition in_units (q : rational) : bigZ := (up (numerator q) / denominator q)%bigZ.

Lemma floor_in_units q : floor_of (scale * value q) (in_units q).
Proof.
  replace (scale * value q) with (val (up (numerator q)) / val (denominator q))
    by (rewrite val_up; unfold value, Rdiv; ring).
  apply floor_div; [apply denominator_positive | apply floor_exact].
Qed.

Definition holds (b : ball) (z : point) : Prop := norm (real scale * z - centre b) <= val (radius b).

Lemma radius_nonneg b z : holds b z -> 0 <= val (radius b).
Proof. apply Rle_trans, norm_nonneg. Qed.

Lemma holds_parts b z : holds b z ->
  val (re b) - val (radius b) <= scale * Re z <= val (re b) + val (radius b) /\
  val (im b) - val (radius b) <= scale * Im z <= val (im b) + val (radius b).
Proof.
  unfold holds. intros. pose proof (norm_parts (real scale * z - centre b)) as parts.
  set (distance := norm _) in *. unfold centre in parts. open_parts. lra.
Qed.

Lemma norm_scaled z : norm (real scale * z) = scale * norm z.
Proof. rewrite norm_mul, norm_real; [easy | left; apply scale_positive]. Qed.

(** ** An upper bound of |m|

    It is the integer root of |m|², plus 1, after both parts have been rounded up to
    [root_bits] bits. If they have no more bits than that, it is the bound of the page. *)

Definition size (b : ball) : bigZ :=
  (let x := BigZ.abs (re b) in
   let y := BigZ.abs (im b) in
   let cut := BigZ.max 0 (BigZ.log2 (BigZ.max x y) + 1 - root_bits) in
   let x := BigZ.shiftr (- x) cut in
   let y := BigZ.shiftr (- y) cut in
   BigZ.shiftl (BigZ.sqrt (x * x + y * y) + 1) cut)%bigZ.

Lemma size_spec b : norm (centre b) <= val (size b).
Proof.
  unfold size. set (cut := BigZ.max 0 _).
  assert (sign : 0 <= val cut) by (unfold cut; rewrite val_max; apply Rmax_l).
  pose proof (two_to_positive cut sign) as positive.
  assert (part : forall n, let top := val (BigZ.shiftr (- BigZ.abs n) cut) in
                 val n * val n <= top * top * (two_to cut * two_to cut)).
  { intros n top. destruct (floor_shiftr (- BigZ.abs n) cut sign) as [below _]. fold top in below.
    autorewrite with val in below. apply Rmult_le_compat_r with (r := two_to cut) in below; [|lra].
    replace (_ / _ * _) with (- Rabs (val n)) in below by (field; lra).
    revert below. split_Rabs; nra. }
  pose proof (part (re b)) as x_part. pose proof (part (im b)) as y_part. clear part.
  set (x := BigZ.shiftr _ cut) in *. set (y := BigZ.shiftr (- BigZ.abs (im b)) cut) in *.
  destruct (val_sqrt (x * x + y * y)) as (? & _ & above); [autorewrite with val; nra|].
  rewrite val_shiftl by easy. autorewrite with val in *. cbn zeta in *.
  apply norm_le; [nra|]. cbn [centre fst snd].
  assert (0 < two_to cut * two_to cut) by nra. nra.
Qed.

Lemma size_bound b z : holds b z -> scale * norm z <= val (size b) + val (radius b).
Proof.
  unfold holds. intros. rewrite <- norm_scaled. pose proof (size_spec b).
  apply (norm_split (centre b) (real scale * z - centre b)); [ring | lra].
Qed.

(** ** Exact operations *)

Definition zero : ball := Ball 0 0 0.
Definition one : ball := Ball (up 1) 0 0.
Definition mirror (a : ball) : ball := Ball (re a) (- im a) (radius a).
Definition plus (a b : ball) : ball := Ball (re a + re b) (im a + im b) (radius a + radius b).
Definition minus (a b : ball) : ball := Ball (re a - re b) (im a - im b) (radius a + radius b).
Definition widen (a : ball) (more : bigZ) : ball := Ball (re a) (im a) (radius a + more).

Ltac open_balls :=
  unfold holds, centre in *; cbn [re im radius zero one mirror plus minus widen] in *;
  autorewrite with val in *.

Lemma zero_holds : holds zero 0.
Proof. open_balls. apply norm_le; cbn; lra. Qed.

Lemma one_holds : holds one 1.
Proof. open_balls. rewrite val_up, val_1. apply norm_le; cbn; lra. Qed.

Lemma mirror_holds a z : holds a z -> holds (mirror a) (conjugate z).
Proof.
  intros H. open_balls. rewrite <- norm_conjugate in H.
  eapply Rle_trans; [right|exact H]. f_equal. by_parts; ring.
Qed.

Lemma plus_holds a b z w : holds a z -> holds b w -> holds (plus a b) (z + w).
Proof.
  intros A B. open_balls. eapply norm_split; [|exact (Rplus_le_compat _ _ _ _ A B)]. by_parts; ring.
Qed.

Lemma minus_holds a b z w : holds a z -> holds b w -> holds (minus a b) (z - w).
Proof.
  intros A B. open_balls. rewrite <- norm_opp in B.
  eapply norm_split; [|exact (Rplus_le_compat _ _ _ _ A B)]. by_parts; ring.
Qed.

Lemma widen_holds a z w more : holds a z -> scale * norm (w - z) <= val more -> holds (widen a more) w.
Proof.
  intros A B. open_balls. rewrite <- norm_scaled in B.
  eapply norm_split; [|exact (Rplus_le_compat _ _ _ _ A B)]. ring.
Qed.

(** ** Rounded operations *)

(** a·n/d *)
Definition scaled (a : ball) (n d : bigZ) : ball :=
  Ball (re a * n / d) (im a * n / d) (radius a * n / d + 3).

Lemma scaled_holds a z n d : holds a z -> 0 <= val n -> 0 < val d ->
  holds (scaled a n d) (z * real (val n / val d)).
Proof.
  intros A ? positive. set (c := val n / val d).
  assert (0 <= c) by (apply Rmult_le_pos; [|left; apply Rinv_0_lt_compat]; easy).
  assert (floor : forall x, floor_of (val x * c) (x * n / d)).
  { intros x. replace (val x * c) with (val (x * n) / val d) by (rewrite val_mul; unfold c; field; lra).
    auto using floor_div, floor_exact. }
  apply (rounding _ (val (re a) * c, val (im a) * c) (val (radius a) * c)); try apply floor.
  replace (_ - _)%C with ((real scale * z - centre a) * real c)%C by (unfold centre; by_parts; ring).
  rewrite norm_mul, norm_real by easy. now apply Rmult_le_compat_r.
Qed.

Definition times (a b : ball) : ball :=
  Ball (down (re a * re b - im a * im b))
       (down (re a * im b + im a * re b))
       (down ((size a + radius a) * radius b + size b * radius a) + 3).

Lemma times_holds a b z w : holds a z -> holds b w -> holds (times a b) (z * w).
Proof.
  intros A B. pose proof scale_positive as positive.
  eapply (rounding _ (_, _)); [|apply floor_down..]. autorewrite with val.
  set (da := (real scale * z - centre a)%C). set (db := (real scale * w - centre b)%C).
  replace (_ - _)%C with ((real scale * z * db + centre b * da) * real (/ scale))%C
    by (unfold da, db, centre; by_parts; field; lra).
  apply Rinv_0_lt_compat in positive. rewrite norm_mul, norm_real by lra.
  apply Rmult_le_compat_r; [lra|]. eapply norm_split; [reflexivity|].
  rewrite (norm_mul _ db), (norm_mul _ da).
  apply Rplus_le_compat; apply Rmult_le_compat; auto using norm_nonneg, size_spec.
  rewrite norm_scaled. now apply size_bound.
Qed.

(** |m| > 2r *)
Definition invertible (a : ball) : bool := (2 * radius a * (2 * radius a) <? square a)%bigZ.

Definition inverse (a : ball) : ball :=
  let least := BigZ.sqrt (square a) in
  Ball (up (up (re a)) / square a)
       (up (up (- im a)) / square a)
       (up (up (radius a)) / (least * (least - radius a)) + 3).

Lemma root_above_radius a : invertible a = true -> 0 <= val (radius a) ->
  val (radius a) < val (BigZ.sqrt (square a)) <= norm (centre a).
Proof.
  intros test sign. split.
  - apply le_IZR in sign. apply IZR_lt. unfold invertible in test.
    rewrite BigZ.spec_ltb, Z.ltb_lt, !BigZ.spec_mul in test. change (BigZ.to_Z 2) with 2%Z in test.
    rewrite BigZ.spec_sqrt. apply Z.le_succ_l, Z.sqrt_le_square; nia.
  - pose proof (norm_nonneg (centre a)).
    destruct (val_sqrt (square a)) as (? & below & _); rewrite square_spec in *; nra.
Qed.

Lemma inverse_holds a z w : invertible a = true -> holds a z -> (z * w = 1)%C -> holds (inverse a) w.
Proof.
  intros test A product. pose proof scale_positive.
  pose proof (radius_nonneg _ _ A) as sign. pose proof (root_above_radius a test sign) as root.
  unfold inverse. set (least := BigZ.sqrt _) in *.
  assert (positive : 0 < val (square a)) by (rewrite square_spec; nra).
  assert (room : 0 < val (least * (least - radius a))) by (autorewrite with val; nra).
  eapply (rounding _ (_, _)); [|apply floor_div; [easy | apply floor_exact]..].
  rewrite !val_up, val_opp. set (error := (_ - _)%C).
  (* 1/a - 1/m = (m - a)/(a·m) *)
  assert (identity : (error * centre a * (real scale * z)
                      = - (real scale * z - centre a) * real scale * real scale)%C).
  { set (guess := (_, _)) in error.
    assert (exact : (guess * centre a = real scale * real scale)%C).
    { unfold guess, centre, square in *. autorewrite with val in *. by_parts; field; lra. }
    transitivity (real scale * real scale * centre a * (z * w) - guess * centre a * real scale * z)%C;
      [unfold error | rewrite product, exact]; ring. }
  apply (f_equal norm) in identity. set (point := (real scale * z)%C) in *.
  rewrite !norm_mul, norm_opp, norm_real in identity by lra. unfold holds in A. fold point in A.
  assert (norm (centre a) <= norm point + val (radius a)).
  { apply (norm_split point (centre a - point)); [ring | rewrite norm_swap; lra]. }
  assert (val (least * (least - radius a)) <= norm (centre a) * norm point)
    by (autorewrite with val; apply Rmult_le_compat; lra).
  apply Rmult_le_reg_r with (1 := room). unfold Rdiv. rewrite Rmult_assoc, Rinv_l by lra.
  pose proof (norm_nonneg error). assert (0 < scale * scale) by nra. nra.
Qed.

(** ** Comparisons that hold for all points of a ball *)

Definition above_axis (a : ball) : bool := (radius a <? im a)%bigZ.
Definition right_of_axis (a : ball) : bool := (radius a <? re a)%bigZ.

Lemma above_axis_sound a z : above_axis a = true -> holds a z -> 0 < Im z.
Proof. intros ?%val_lt ?%holds_parts. pose proof scale_positive. nra. Qed.

Lemma right_of_axis_sound a z : right_of_axis a = true -> holds a z -> 0 < Re z.
Proof. intros ?%val_lt ?%holds_parts. pose proof scale_positive. nra. Qed.

End Balls.

(** Shows that a ball holds a number, where both are built by the same operations. *)
Ltac by_balls :=
  repeat lazymatch goal with
  | |- holds zero _ => apply zero_holds
  | |- holds one _ => apply one_holds
  | |- holds (mirror _) _ => apply mirror_holds
  | |- holds (plus _ _) _ => apply plus_holds
  | |- holds (minus _ _) _ => apply minus_holds
  | |- holds (times _ _) _ => apply times_holds
  | |- _ => eassumption
  end.
