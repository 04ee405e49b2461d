(** * Windows without end

    Lemma 21. As the angle nears a simple root of f, the numbers M^j·f(α) run along a spiral. If a
    stride of rounds turns them by little enough, they keep passing through a given disc. *)

Require Import Reals Machin ConstructiveEpsilon ClassicalDedekindReals.
From Dragoncross Require Export Growth.

(** ** Directions *)

Lemma PI_bound : 114 * PI < 359.
Proof.
  destruct (PI_2_3_7_ineq 1) as [_ bound]. revert bound. unfold tg_alt, PI_2_3_7_tg, Ratan_seq. cbn. lra.
Qed.

Lemma has_a_direction z : 0 < norm z -> exists θ, z = (real (norm z) * clockwise θ)%C.
Proof.
  intros positive. pose proof (norm_squared z) as size. set (x := fst z / norm z). set (y := snd z / norm z).
  assert (X : fst z = norm z * x) by (unfold x; field; lra). assert (Y : snd z = norm z * y) by (unfold y; field; lra).
  assert (unit : 1 - x² = y²) by (rewrite X, Y in size; unfold Rsqr; apply (Rmult_eq_reg_l (norm z * norm z)); nra).
  assert (range : -1 <= x <= 1) by (unfold Rsqr in unit; nra).
  unfold clockwise. destruct (Rcase_abs y); [exists (acos x) | exists (- acos x); rewrite cos_neg, sin_neg];
    rewrite cos_acos, sin_acos, unit, sqrt_Rsqr_abs by easy; set (radius := norm z) in *; by_parts; split_Rabs; nra.
Qed.

Lemma clockwise_laps θ k : clockwise (θ + IZR k * (2 * PI)) = clockwise θ.
Proof.
  assert (zero : sin (IZR k * PI) = 0) by (apply sin_eq_0_1; eauto).
  rewrite clockwise_add. unfold clockwise at 2. replace (IZR k * _) with (2 * (IZR k * PI)) by ring.
  rewrite cos_2a_sin, sin_2a, zero. by_parts; ring.
Qed.

(** Steps of φ come within half a step of each direction, again and again. *)
Lemma passes_each_direction φ θ N : φ <> 0 ->
  exists m k, (N <= m)%nat /\ Rabs (INR m * φ - (θ + IZR k * (2 * PI))) <= Rabs φ / 2.
Proof.
  assert (forwards : forall φ θ, 0 < φ ->
            exists m k, (N <= m)%nat /\ - φ / 2 <= INR m * φ - (θ + IZR k * (2 * PI)) <= φ / 2).
  { clear. intros φ θ ?. pose proof PI_RGT_0. destruct (enough_steps (2 * PI) (INR N * φ - θ)) as [k far]; [lra|].
    set (steps := (θ + INR k * (2 * PI)) / φ).
    assert (θ + INR k * (2 * PI) = steps * φ) by (unfold steps; field; lra). destruct (archimed (steps - 1 / 2)).
    assert (Z.of_nat N - 1 < up (steps - 1 / 2))%Z by (apply lt_IZR; rewrite minus_IZR, <- INR_IZR_INZ; nra).
    exists (Z.to_nat (up (steps - 1 / 2))), (Z.of_nat k). split; [lia|].
    rewrite <- INR_IZR_INZ, (INR_IZR_INZ (Z.to_nat _)), Z2Nat.id by lia. nra. }
  intros ?. destruct (Rlt_dec 0 φ).
  - destruct (forwards φ θ) as (m & k & ? & ?); [easy|]. exists m, k. split; [easy | split_Rabs; lra].
  - destruct (forwards (- φ) (- θ)) as (m & k & ? & ?); [lra|]. exists m, (- k)%Z. rewrite opp_IZR.
    split; [easy | split_Rabs; lra].
Qed.

(** ** Choices that need no axiom of choice *)

Lemma choose_indices (P : nat -> nat -> Prop) : (forall n, exists j, P n j) -> exists pick, forall n, P n (pick n).
Proof.
  intros some. assert (decide : forall n j, {P n j} + {~ P n j}).
  { intros. destruct (sig_not_dec (P n j)); [left; now apply NNPP | now right]. }
  exists (fun n => proj1_sig (constructive_indefinite_ground_description_nat _ (decide n) (some n))).
  intros n. apply proj2_sig.
Qed.

Lemma choose_a_zero g b : continuity g -> { x | 0 < b -> g 0 < 0 -> 0 < g b -> 0 < x <= b /\ g x = 0 }.
Proof.
  intros continuous. destruct (Rlt_dec 0 b), (Rlt_dec (g 0) 0), (Rlt_dec 0 (g b)); try now exists 0.
  destruct (IVT g 0 b) as (x & inside & ?); [easy..|]. exists x. destruct inside as [[|] ?]; subst; lra.
Qed.

(** ** The spiral *)

Section Spiral.
Variables (f : R -> R) (α₀ slope : R) (n : nat) (a : Z).
Hypothesis continuous : continuity f.
Hypothesis root : f α₀ = 0.
Hypothesis has_slope : derivable_pt_lim f α₀ slope.
Hypothesis slope_positive : 0 < slope.
Hypothesis range : 60 < α₀ < 180.
Hypothesis n_positive : (0 < n)%nat.

(** For all large j, the size of M^j·f(α) takes a given value within η/j of the root, on the side e. *)
Lemma reaches_a_size e size η : e = 1 \/ e = -1 -> 0 < size -> 0 < η ->
  exists x N, forall j, (N <= j)%nat ->
    0 < x j /\ INR j * x j <= η /\ stretch (α₀ + e * x j) ^ (j * n) * f (α₀ + e * x j) = e * size.
Proof.
  intros side ? ?. set (excess := fun j x => stretch (α₀ + e * x) ^ (j * n) * (e * f (α₀ + e * x)) - size).
  assert (steady : forall j, continuity (excess j)).
  { intros j. apply continuity_minus; [apply continuity_mult | now apply continuity_const].
    - apply (continuity_comp _ (fun x => x ^ (j * n))); unfold stretch, β, radians; reg.
    - apply (continuity_scal (comp f (fun x => α₀ + e * x))), continuity_comp; [reg | easy]. }
  exists (fun j => proj1_sig (choose_a_zero _ (η / INR j) (steady j))).
  destruct (has_slope (slope / 2)) as [[δ ?] steep]; [lra|]. cbn [pos] in steep.
  set (least := stretch ((60 + α₀) / 2)). assert (1 < least) by (apply stretch_above_1; split; lra).
  destruct (powers_outgrow least (2 * size / (slope * η))) as [N large]; [easy|].
  set (room := Rmin δ (Rmin ((α₀ - 60) / 2) (180 - α₀))).
  assert (Room : 0 < room <= δ /\ room <= (α₀ - 60) / 2 /\ room <= 180 - α₀)
    by (unfold room, Rmin; repeat destruct Rle_dec; lra).
  destruct (enough_steps room η) as [N' many]; [easy|]. exists (S (N + N')). intros j late.
  assert (1 <= INR j /\ INR N' <= INR j) as [? ?] by (split; [apply (le_INR 1) | apply le_INR]; lia).
  set (far := η / INR j). assert (INR j * far = η) by (unfold far; field; lra).
  assert (0 < far < room) by (split; nra).
  destruct (choose_a_zero _ far _) as [x found]. cbn [proj1_sig]. unfold excess in found. destruct found as [? zero].
  - easy.
  - rewrite Rmult_0_r, Rplus_0_r, root. lra.
  - assert (rise : slope / 2 * far <= e * f (α₀ + e * far)).
    { destruct (Rabs_def2 _ _ (steep (e * far) ltac:(nra) ltac:(apply Rabs_def1; nra))) as [_ bound].
      rewrite root in bound. replace (e * f _) with ((f (α₀ + e * far) - 0) / (e * far) * far); [nra|].
      destruct side as [-> | ->]; field; lra. }
    assert (least ^ j <= stretch (α₀ + e * far) ^ (j * n)).
    { apply Rle_trans with (least ^ (j * n)); [apply Rle_pow; lra || nia|].
      apply pow_incr. split; [lra|]. apply Rlt_le, stretch_rises; destruct side; subst e; lra. }
    specialize (large j ltac:(lia)). set (need := _ * INR j) in large.
    assert (need * (slope / 2 * far) = size) by (unfold need, far; field; lra).
    assert (0 < slope / 2 * far) by nra. assert (0 < need) by nra. nra.
  - split; [lra|]. split; [nra|]. destruct side; subst e; lra.
Qed.

Variables (stride : nat) (laps : Z) (c : point) (r : R).
Let turn := INR stride * IZR a * β α₀ - 360 * IZR laps.
Hypothesis stride_positive : (0 < stride)%nat.
Hypothesis turns : turn <> 0.
Hypothesis off_centre : 0 < norm c.
Hypothesis short_turn : Rabs turn * norm c <= 114 * r.

Definition hits (α : R) : Prop := exists j,
  let u := (growth α (j * n) (Z.of_nat j * a) * real (f α))%C in norm u = norm c /\ norm (u - c) <= r.

Lemma hits_on_a_side e : e = 1 \/ e = -1 ->
  exists x : nat -> R, forall ε, 0 < ε -> exists j, 0 < x j < ε /\ hits (α₀ + e * x j).
Proof.
  intros side. pose proof PI_RGT_0 as π_positive. pose proof PI_bound as π_small. pose proof (Rabs_pos_lt _ turns).
  assert (unit : norm (real e) = 1) by (rewrite <- sqrt_1; unfold norm; f_equal; cbn; clear - side; nra).
  destruct (has_a_direction (real e * c)) as [θ direction]; rewrite norm_mul, unit, Rmult_1_l in *; [easy|].
  (* Within slack/j of the root, the direction after j rounds is near enough to that at the root. *)
  pose proof (Rabs_pos (IZR a)). set (slack := Rabs turn / 360 / (Rabs (IZR a) + 1)).
  assert (0 < slack) by (apply Rdiv_lt_0_compat; lra).
  assert (Rabs turn = 360 * slack * (Rabs (IZR a) + 1)) by (unfold slack; field; lra).
  destruct (reaches_a_size e (norm c) slack) as (xs & N & large); [easy..|]. exists xs. intros ε ?.
  destruct (enough_steps ε slack) as [N' many]; [easy|].
  destruct (passes_each_direction (- radians turn) θ (N + N')) as (m & k & ? & aimed); [unfold radians; nra|].
  set (j := (m * stride)%nat). destruct (large j) as (? & near & size); [nia|]. exists j. set (x := xs j) in *.
  split; [pose proof (le_INR N' j ltac:(nia)); pose proof (pos_INR j); nra|]. exists j.
  set (drift := radians (INR j * x * (e * IZR a) / 2)).
  assert (drifts_little : Rabs drift <= radians (Rabs turn / 360) / 2).
  { pose proof (pos_INR j). assert (0 <= INR j * x <= slack) as Y by nra. unfold drift, radians.
    revert Y. generalize (INR j * x). intros y ?.
    assert (- Rabs (IZR a) <= e * IZR a <= Rabs (IZR a)) by (clear - side; destruct side; subst e; split_Rabs; lra).
    assert (- (Rabs turn / 360) <= y * (e * IZR a) <= Rabs turn / 360) as bound by nra.
    clear - bound π_positive. apply Rabs_le. nra. }
  replace (growth _ _ _ * _)%C with (real e * real (norm c) * clockwise (INR m * - radians turn + drift))%C.
  2: { unfold growth. rewrite <- (clockwise_laps _ (- (Z.of_nat m * laps))).
       replace (_ + IZR _ * _) with (- IZR (Z.of_nat j * a) * radians (β (α₀ + e * x))).
       - transitivity (real (e * norm c) * clockwise (- IZR (Z.of_nat j * a) * radians (β (α₀ + e * x))))%C;
           [|rewrite <- size]; by_parts; ring.
       - rewrite opp_IZR, !mult_IZR, <- !INR_IZR_INZ. unfold drift, turn, j, radians, β. rewrite mult_INR. field. }
  split; [rewrite !norm_mul, unit, norm_clockwise, norm_real; lra|].
  replace (_ - c)%C with (real e * real (norm c) * (clockwise (INR m * - radians turn + drift) - clockwise θ))%C.
  2: { replace c with (real e * (real e * c))%C at 3 by (destruct side; subst e; by_parts; ring).
       rewrite direction. ring. }
  rewrite !norm_mul, unit, norm_real, <- (clockwise_laps θ k) by lra.
  eapply Rle_trans; [apply Rmult_le_compat_l, chord_le_arc; lra|].
  replace (_ + drift - _) with (INR m * - radians turn - (θ + IZR k * (2 * PI)) + drift) by ring.
  eapply Rle_trans; [apply Rmult_le_compat_l, Rabs_triang; lra|].
  replace (Rabs (- radians turn)) with (radians (Rabs turn)) in aimed
    by (clear - π_positive; unfold radians; split_Rabs; nra).
  eapply Rle_trans; [apply Rmult_le_compat_l, Rplus_le_compat; [lra | exact aimed | exact drifts_little]|].
  assert (positive : 0 < Rabs turn * norm c) by nra. clear - positive short_turn π_positive π_small. unfold radians.
  nra.
Qed.

Theorem spiral_hits A B : A < α₀ < B -> accumulates_at α₀ (fun α => A <= α <= B /\ hits α).
Proof.
  intros inside. assert (on_a_side : forall e room, e = 1 \/ e = -1 -> 0 < room ->
    exists x, forall i, 0 < x i < room /\ x i < 1 / 2 ^ i /\ hits (α₀ + e * x i)).
  { intros e room [x near]%hits_on_a_side ?.
    destruct (choose_indices (fun i j => 0 < x j < Rmin room (1 / 2 ^ i) /\ hits (α₀ + e * x j))) as [pick good].
    - intros i. apply near, Rmin_pos, Rdiv_lt_0_compat, pow_lt; lra.
    - exists (fun i => x (pick i)). intros i. destruct (good i) as [[? ?%Rmin_Rgt] ?]. easy. }
  destruct (on_a_side (-1) (α₀ - A)) as [x below], (on_a_side 1 (B - α₀)) as [y above]; [lra..|].
  exists (fun i => α₀ + -1 * x i), (fun i => α₀ + 1 * y i). intros i.
  destruct (below i) as (? & ? & ?), (above i) as (? & ? & ?). repeat split; easy || lra.
Qed.

End Spiral.

(** ** Two kinds of angle by turns *)

Lemma accumulates_weaken α₀ (P Q : R -> Prop) : (forall α, P α -> Q α) -> accumulates_at α₀ P -> accumulates_at α₀ Q.
Proof. intros weaken (below & above & near). exists below, above. intros i. specialize (near i). intuition. Qed.

Lemma halving_vanishes ε : 0 < ε -> exists N, forall i, (N <= i)%nat -> 1 / 2 ^ i < ε.
Proof.
  intros [N small]%(powers_vanish (/ 2) 1); [|lra]. exists N. intros i ?. unfold Rdiv. rewrite <- pow_inv. auto.
Qed.

Lemma both_below a b c : Rmax a b < c -> a < c /\ b < c.
Proof. unfold Rmax. destruct Rle_dec; lra. Qed.

Theorem by_turns α₀ P Q : accumulates_at α₀ P -> accumulates_at α₀ Q -> forall A, A < α₀ ->
  exists s : nat -> R, Un_cv s α₀ /\
    forall i, A < s i < s (S i) /\ s i < α₀ /\ (if Nat.even i then P (s i) else Q (s i)).
Proof.
  intros (p & ? & near_p) (q & ? & near_q) A ?. set (angle := fun i k => if Nat.even i then p k else q k).
  assert (near : forall i k, α₀ - 1 / 2 ^ k < angle i k < α₀ /\ if Nat.even i then P (angle i k) else Q (angle i k)).
  { intros. unfold angle. destruct (Nat.even i); [apply near_p | apply near_q]. }
  (* After the index k comes one at which both sequences are past both angles of k. *)
  destruct (choose_indices (fun k next => (k < next)%nat /\ Rmax A (Rmax (p k) (q k)) < α₀ - 1 / 2 ^ next))
    as [next Next].
  { intros k. destruct (halving_vanishes (α₀ - Rmax A (Rmax (p k) (q k)))) as [N small].
    - apply Rlt_Rminus. repeat apply Rmax_lub_lt; [easy | apply near_p | apply near_q].
    - exists (S k + N)%nat. split; [lia|]. specialize (small (S k + N)%nat ltac:(lia)). lra. }
  set (index := fun i => Nat.iter i next O). exists (fun i => angle i (next (index i))). split.
  - intros ε [N small]%halving_vanishes. exists N. intros i ?.
    assert (late : forall i, (i <= index i)%nat).
    { intros j. induction j; [easy|]. change (index (S j)) with (next (index j)). destruct (Next (index j)). lia. }
    specialize (small (index (S i)) ltac:(specialize (late (S i)); lia)). destruct (near i (index (S i))) as [? _].
    change (next (index i)) with (index (S i)). apply Rabs_def1; lra.
  - intros i. change (index (S i)) with (next (index i)). set (k := index i).
    destruct (near i (next k)) as [? ?], (near (S i) (next (next k))) as [? _].
    destruct (Next k) as [_ [? _]%both_below], (Next (next k)) as [_ [_ [? ?]%both_below]%both_below].
    repeat split; try (easy || lra). unfold angle at 1. destruct (Nat.even i); lra.
Qed.
