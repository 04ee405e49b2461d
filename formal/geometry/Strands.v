(** * A curve that misses its translate

    Let a curve have no horizontal chord of the length b. A strand is a stretch of it that crosses
    a horizontal band. Two strands in a row start less than b apart, or the curve would meet its
    translate. So if strands take some time, all strands of a band are within a few b of each other.
    If the curve is also nowhere flat, its points of nearly one height are nearly one point. *)

Require Import Reals.
From Dragoncross Require Export Winding.

(** ** Real functions *)

(** r lies between s and t, which may come in either order. *)
Definition amid (s t r : R) : Prop := s <= r <= t \/ t <= r <= s.

Lemma peak f s t : continuity f -> exists top, amid s t top /\ forall r, amid s t r -> f r <= f top.
Proof.
  intros continuous. unfold amid.
  destruct (Rle_dec s t); [destruct (continuity_ab_maj f s t) as (top & highest & ?) |
                           destruct (continuity_ab_maj f t s) as (top & highest & ?)]; try (easy || lra);
    exists top; (split; [|intros; apply highest]); lra.
Qed.

Lemma stays_near f t ε : continuity f -> 0 < ε ->
  exists δ, 0 < δ /\ forall r, t - δ <= r <= t + δ -> f t - ε < f r < f t + ε.
Proof.
  intros continuous positive. destruct (continuous t ε positive) as (δ & ? & steady).
  exists (δ / 2). split; [lra|]. intros r ?. destruct (Req_dec t r) as [<- | other]; [lra|].
  destruct (Rabs_def2 (f r - f t) ε); [|lra]. apply steady. split; [easy | apply Rabs_def1; lra].
Qed.

Lemma first_fall_forwards f level s t : continuity f -> s <= t -> f t <= level <= f s ->
  exists hit, s <= hit <= t /\ f hit = level /\ forall r, s <= r <= hit -> level <= f r.
Proof.
  intros continuous ? ?. set (above := fun x => x <= t /\ forall r, s <= r <= x -> level <= f r).
  assert (start : above s) by (split; [lra | intros r ?; replace r with s; lra]).
  destruct (completeness above) as (hit & bound & least); [now exists t; intros x [? _] | now exists s |].
  assert (s <= hit <= t) by (split; [now apply bound | now apply least; intros x [? _]]).
  assert (before : forall r, s <= r <= hit -> level <= f r).
  { intros r ?. apply Rnot_lt_le. intros ?. destruct (stays_near f r (level - f r) continuous) as (δ & ? & low); [lra|].
    enough (hit <= r - δ \/ r = s) as [|] by (subst; lra). destruct (Req_dec r s); [now right | left].
    assert (hit <= Rmax s (r - δ)); [|unfold Rmax in *; destruct Rle_dec; lra].
    apply least. intros x [_ high]. apply Rnot_lt_le. intros ?.
    specialize (high (Rmax s (r - δ))). specialize (low (Rmax s (r - δ))). unfold Rmax in *. destruct Rle_dec; lra. }
  exists hit. do 2 (split; try easy). destruct (before hit) as [higher|]; [lra | exfalso | easy].
  destruct (stays_near f hit (f hit - level) continuous) as (δ & ? & high); [lra|].
  assert (hit + δ <= t) by (specialize (high t); lra).
  enough (hit + δ <= hit) by lra. apply bound. split; [easy|]. intros r ?.
  specialize (before r). specialize (high r). lra.
Qed.

(** On the way from s to t, f first comes down to the level at some time. *)
Lemma first_fall f level s t : continuity f -> f t <= level <= f s ->
  exists hit, amid s t hit /\ f hit = level /\ forall r, amid s hit r -> level <= f r.
Proof.
  intros continuous ?. unfold amid. destruct (Rle_dec s t).
  - destruct (first_fall_forwards f level s t) as (hit & ? & ? & before); try easy.
    exists hit. split; [lra|]. split; [easy|]. intros. apply before. lra.
  - destruct (first_fall_forwards (fun r => f (- r)) level (- s) (- t)) as (hit & ? & ? & before).
    + exact (continuity_comp _ f (continuity_opp _ (derivable_continuous _ derivable_id)) continuous).
    + lra.
    + now rewrite !Ropp_involutive.
    + exists (- hit). split; [lra|]. split; [easy|]. intros r ?. rewrite <- (Ropp_involutive r). apply before. lra.
Qed.

(** ** Strands *)

Section Strands.
Variables (c : curve) (b : R).
Hypothesis continuous : uniformly_continuous c.
Hypothesis b_positive : 0 < b.
Hypothesis no_chord : forall s t, 0 <= s <= 1 -> 0 <= t <= 1 -> (c s - c t)%C <> real b.

Let x (t : R) : R := fst (c t).
Let y (t : R) : R := snd (c t).

Let y_continuous : continuity y := proj2 (continuous_parts c continuous).

Definition strand (low high foot head : R) : Prop :=
  (0 <= foot <= 1 /\ 0 <= head <= 1) /\ y foot = low /\ y head = high /\
  forall r, amid foot head r -> low <= y r <= high.

Lemma strand_between low high s t : 0 <= s <= 1 -> 0 <= t <= 1 -> y s <= low <= high -> high <= y t ->
  exists foot head, strand low high foot head /\ amid s t foot /\ amid foot t head /\
    forall r, amid t foot r -> low <= y r.
Proof.
  intros. destruct (first_fall y low t s y_continuous) as (foot & ? & ? & above); [lra|].
  destruct (first_fall _ (- high) foot t (continuity_opp y y_continuous)) as (head & ? & ? & below);
    unfold opp_fct in *; [lra|].
  exists foot, head. unfold strand, amid in *.
  repeat split; try (easy || lra); [apply above | specialize (below r)]; lra.
Qed.

Definition within (d s t : R) : Prop := - d <= x s - x t <= d.

(** A strand keeps its side of the translate of another. *)
Lemma strands_keep_order low high s t s' t' : strand low high s t -> strand low high s' t' ->
  x s < b + x s' <-> x t < b + x t'.
Proof.
  assert (as_curve : forall o s t, strand low high s t ->
            let A := fun r => (real o + 1 * c (s + r * (t - s))%R)%C in
            uniformly_continuous A /\ crosses_band low high A).
  { clear s t. intros o s t (? & start & finish & band). split.
    - apply continuous_copy. intros ε (δ & ? & steady)%continuous. exists δ. split; [easy|]. intros r r' ?.
      apply steady. replace (_ - _) with ((r - r') * (t - s)) by ring. rewrite Rabs_mult.
      assert (Rabs (t - s) <= 1) by (apply Rabs_le; lra). pose proof (Rabs_pos (r - r')). nra.
    - unfold crosses_band, y in *. rewrite Rmult_0_l, Rmult_1_l, Rplus_0_r, Rplus_minus. open_parts.
      do 2 (split; [lra|]). intros r ?. destruct (band (s + r * (t - s))); [|lra].
      destruct (Rle_dec s t); [left | right]; nra. }
  intros one other. destruct (as_curve 0 _ _ one) as [A band_A], (as_curve b _ _ other) as [B band_B].
  pose proof (same_order _ _ _ _ A B band_A band_B) as order. cbn beta in order.
  rewrite !Rmult_0_l, !Rmult_1_l, !Rplus_0_r, !Rplus_minus in order.
  lapply order; [unfold x; open_parts; lra|]. destruct one as [? _], other as [? _]. intros r r' ? ? same.
  apply (no_chord (s + r * (t - s)) (s' + r' * (t' - s'))); [nra..|].
  apply pair_equal_spec in same. by_parts; lra.
Qed.

Definition adjacent (s t : R) : Prop := x s < b + x t /\ x t < b + x s.

Lemma feet_like_heads low high s t s' t' : strand low high s t -> strand low high s' t' ->
  adjacent s s' <-> adjacent t t'.
Proof.
  intros one other. unfold adjacent.
  now rewrite (strands_keep_order _ _ _ _ _ _ one other), (strands_keep_order _ _ _ _ _ _ other one).
Qed.

(** The two sides of an arch are strands with one head. *)
Lemma arch s t : 0 <= s <= 1 -> 0 <= t <= 1 -> y t = y s -> (forall r, amid s t r -> y s <= y r) -> adjacent s t.
Proof.
  intros ? ? ? above. destruct (peak y s t y_continuous) as (top & ? & below).
  apply (feet_like_heads (y s) (y top) s top t top); [..|split; lra];
    unfold strand, amid in *; repeat split; try lra; (apply above || apply below); lra.
Qed.

Lemma trough s t : 0 <= s <= 1 -> 0 <= t <= 1 -> y t = y s -> (forall r, amid s t r -> y r <= y s) -> adjacent s t.
Proof.
  intros ? ? ? below. destruct (peak _ s t (continuity_opp y y_continuous)) as (bottom & ? & above).
  apply (feet_like_heads (y bottom) (y s) bottom s bottom t); [..|split; lra];
    unfold strand, amid, opp_fct in *; repeat split; try lra; (apply below || apply Ropp_le_cancel, above); lra.
Qed.

(** From here on, the curve needs more than the time [slow] to rise by δ. *)
Variables (δ slow : R).
Hypothesis δ_positive : 0 < δ.
Hypothesis takes_time : forall s t, δ <= y t - y s -> slow <= t - s \/ slow <= s - t.

Lemma feet_are_near low n : forall s t s' t', strand low (low + δ) s t -> strand low (low + δ) s' t' ->
  0 <= s' - s <= INR n * slow -> within (2 ^ S n * b - b) s s'.
Proof.
  unfold within. induction n as [|n IH]; intros s t s' t' one other gap.
  { cbn in *. replace s' with s; lra. }
  rewrite S_INR in gap. assert (b <= 2 ^ S n * b) by (pose proof (pow_R1_Rle 2 (S n)); nra).
  change (2 ^ S (S n)) with (2 * 2 ^ S n).
  pose proof one as (? & ? & ? & band). pose proof other as (? & ? & ? & band').
  destruct (classic (exists u, s <= u <= s' /\ low + δ <= y u)) as [(u & ? & ?) | none].
  - (* An arch reaches above the band, and each of its feet is nearer in time to one of ours. *)
    destruct (strand_between low (low + δ) s u) as (f & h & left & F & _ & above); [lra..|].
    destruct (strand_between low (low + δ) s' u) as (f' & h' & right & F' & _ & above'); [lra..|].
    pose proof left as (? & ? & _). pose proof right as (? & ? & _).
    assert (s <= f <= u /\ u <= f' <= s') by (unfold amid in F, F'; lra). clear F F'.
    pose proof (takes_time s u ltac:(lra)). pose proof (takes_time s' u ltac:(lra)).
    pose proof (IH _ _ _ _ one left ltac:(lra)). pose proof (IH _ _ _ _ right other ltac:(lra)).
    destruct (arch f f'); try lra. intros r ?. specialize (above r). specialize (above' r). unfold amid in *. lra.
  - (* Otherwise the heads are the ends of a trough. *)
    enough (adjacent s s') by (unfold adjacent in *; lra).
    apply (feet_like_heads _ _ _ _ _ _ one other), trough; [lra..|]. intros r ?.
    assert (amid s t r \/ amid s' t' r \/ s <= r <= s') as [?%band | [?%band' | ?]] by (unfold amid in *; lra);
      [lra..|]. apply Rnot_lt_le. intros ?. apply none. exists r. lra.
Qed.

(** ** Points of one height *)

(** Within the time [quick] the curve moves sideways by at most η, and yet leaves a band. *)
Variables (η quick : R) (count : nat).
Hypothesis enough_time : 1 <= INR count * slow.
Hypothesis quick_range : 0 < quick <= 1 / 2.
Hypothesis steady : forall s t, - quick <= s - t <= quick -> within η s t.
Hypothesis not_flat : forall s, 0 <= s <= 1 - quick ->
  exists r r', (s <= r <= s + quick /\ s <= r' <= s + quick) /\ 6 * δ <= y r' - y r.

Definition near_strand (low s : R) : Prop := exists foot head, strand low (low + δ) foot head /\ within η s foot.

Lemma near_strands low s t : near_strand low s -> near_strand low t -> within (2 * η + 2 ^ S count * b) s t.
Proof.
  intros (f & h & one & ?) (f' & h' & other & ?). pose proof one as [? _]. pose proof other as [? _].
  pose proof (feet_are_near low count _ _ _ _ one other). pose proof (feet_are_near low count _ _ _ _ other one).
  unfold within in *. lra.
Qed.

Lemma near_strand_intro low s r r' : 0 <= r <= 1 -> 0 <= r' <= 1 ->
  - quick <= s - r <= quick -> - quick <= s - r' <= quick -> y r <= low -> low + δ <= y r' -> near_strand low s.
Proof.
  intros. destruct (strand_between low (low + δ) r r') as (foot & head & ? & inside & _); [lra..|].
  exists foot, head. split; [easy|]. apply steady. unfold amid in inside. lra.
Qed.

Lemma near_above_or_below height s : 0 <= s <= 1 -> - δ <= y s - height <= δ ->
  near_strand (height + δ) s \/ near_strand (height - 2 * δ) s.
Proof.
  intros. assert (exists start, 0 <= start <= 1 - quick /\ start <= s <= start + quick) as (start & Start & ?)
    by (destruct (Rle_dec s (1 / 2)); [exists s | exists (s - quick)]; lra).
  destruct (not_flat start Start) as (r & r' & ? & ?). destruct (Rle_dec (height + 2 * δ) (y r')).
  - left. apply (near_strand_intro _ s s r'); lra.
  - right. apply (near_strand_intro _ s r s); lra.
Qed.

(** A strand across both bands is too flat to take long. *)
Lemma near_both height s t : near_strand (height + δ) s -> near_strand (height - 2 * δ) t ->
  exists r, near_strand (height + δ) r /\ near_strand (height - 2 * δ) r.
Proof.
  intros (? & top & ([_ ?] & _ & ? & _) & _) (bottom & ? & ([? _] & ? & _) & _).
  destruct (strand_between (height - 2 * δ) (height + 2 * δ) bottom top)
    as (foot & head & (? & ? & ? & band) & _); [lra..|].
  assert (short : forall start, 0 <= start <= 1 - quick -> ~ (amid foot head start /\ amid foot head (start + quick))).
  { intros start (r & r' & ? & ?)%not_flat ?. destruct (band r), (band r'); unfold amid in *; lra. }
  assert (- quick <= foot - head <= quick).
  { split; apply Rnot_lt_le; intros ?; [apply (short foot) | apply (short head)]; unfold amid; lra. }
  exists foot. split; apply (near_strand_intro _ foot foot head); lra.
Qed.

Theorem one_height_one_point s t : 0 <= s <= 1 -> 0 <= t <= 1 -> - δ <= y s - y t <= δ ->
  within (2 * (2 * η + 2 ^ S count * b)) s t.
Proof.
  intros S T level.
  assert (exists r low low', near_strand low s /\ near_strand low r /\ near_strand low' r /\ near_strand low' t)
    as (r & low & low' & A & B & C & D).
  { destruct (near_above_or_below (y t) s S level) as [one | one];
      destruct (near_above_or_below (y t) t T ltac:(lra)) as [other | other].
    - now exists t, (y t + δ), (y t + δ).
    - destruct (near_both _ _ _ one other) as (r & ? & ?). now exists r, (y t + δ), (y t - 2 * δ).
    - destruct (near_both _ _ _ other one) as (r & ? & ?). now exists r, (y t - 2 * δ), (y t + δ).
    - now exists t, (y t - 2 * δ), (y t - 2 * δ). }
  pose proof (near_strands _ _ _ A B). pose proof (near_strands _ _ _ C D). unfold within in *. lra.
Qed.

End Strands.

(** ** Two directions *)

Lemma first_hit f level s t : continuity f -> amid (f s) (f t) level ->
  exists hit, amid s t hit /\ f hit = level /\
    forall r, amid s hit r -> (f t < level -> level <= f r) /\ (level < f t -> f r <= level).
Proof.
  intros continuous [? | ?].
  - destruct (first_fall _ (- level) s t (continuity_opp f continuous)) as (hit & ? & ? & before);
      unfold opp_fct in *; [lra|].
    exists hit. split; [easy|]. split; [|intros r ?%before]; lra.
  - destruct (first_fall f level s t continuous) as (hit & ? & ? & before); [lra|].
    exists hit. split; [easy|]. split; [|intros r ?%before]; lra.
Qed.

Definition differ_by (η x x' : R) : Prop := η < x - x' \/ η < x' - x.

(** Let y and y' be the heights of a curve in two directions, and let each fix the other up to η.
    Then both put the same one of three points in the middle. *)
Lemma same_middle y y' η A B C : continuity y -> continuity y' -> 0 <= η ->
  (forall s t, 0 <= s <= 1 -> 0 <= t <= 1 -> y s = y t \/ y' s = y' t ->
     - η <= y s - y t <= η /\ - η <= y' s - y' t <= η) ->
  0 <= A <= 1 -> 0 <= B <= 1 -> 0 <= C <= 1 -> differ_by η (y B) (y C) -> differ_by η (y' B) (y' C) ->
  ~ (amid (y A) (y C) (y B) /\ amid (y' A) (y' B) (y' C)).
Proof.
  intros Y Y' ? fixes ? ? ? apart apart' [middle middle'].
  destruct (first_hit y _ _ _ Y middle) as (X & on_the_way & level & before).
  assert (0 <= X <= 1) by (destruct on_the_way; lra). destruct (fixes X B) as [_ ?]; auto.
  destruct (first_hit y' (y' C) A X Y') as (Z & earlier & ? & _); [destruct apart', middle'; unfold amid; lra|].
  destruct (fixes Z C) as [? _]; auto; [destruct earlier; lra|]. destruct (before Z earlier), apart; lra.
Qed.
