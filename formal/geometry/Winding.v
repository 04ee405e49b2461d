(** * Winding numbers

    The core of Lemma 15: two arcs meet if the rim of their differences winds about 0.

    [crossing] counts how a segment passes the positive real axis. Inside an open half-plane
    through 0 that count is the difference of a potential. So if the arcs do not meet, the counts
    along rays from one corner give a potential on the whole rectangle of parameters, and the
    count around its border telescopes to 0. *)

Require Import Reals.
From Dragoncross Require Export Continuity.

(** ** Counting crossings *)

Definition cross (m n : point) : R := fst m * snd n - snd m * fst n.

Definition crossing (m n : point) : Z :=
  match Rlt_dec 0 (snd m), Rlt_dec 0 (snd n) with
  | right _, left _ => if Rlt_dec 0 (cross m n) then 1 else 0
  | left _, right _ => if Rlt_dec (cross m n) 0 then -1 else 0
  | _, _ => 0
  end%Z.

(** The count along the polygon from m through the corners to n. *)
Fixpoint crossings (m : point) (corners : list point) (n : point) : Z :=
  match corners with
  | [] => crossing m n
  | next :: corners => crossing m next + crossings next corners n
  end%Z.

Definition winding_number (corners : list point) : Z :=
  match corners with
  | [] => 0%Z
  | start :: corners => crossings start corners start
  end.

(** z lies in the open half-plane through 0 into which u points. *)
Definition faces (u z : point) : Prop := 0 < fst u * fst z + snd u * snd z.

Lemma faces_swap u z : faces u z -> faces z u.
Proof. unfold faces. lra. Qed.

Lemma faces_self u z : faces u z -> faces u u.
Proof.
  unfold faces. intros. destruct (Req_dec (fst u) 0) as [zero|]; [|nra].
  rewrite zero in *. destruct (Req_dec (snd u) 0); nra.
Qed.

Lemma faces_if_near u z : norm (z - u) < norm u -> faces u z.
Proof.
  intros near. pose proof (norm_nonneg (z - u)).
  assert (squares : norm (z - u) * norm (z - u) < norm u * norm u) by nra.
  rewrite !norm_squared in squares. unfold faces. open_parts.
  pose proof (Rle_0_sqr (fst z)). pose proof (Rle_0_sqr (snd z)). unfold Rsqr in *. lra.
Qed.

Definition potential (u z : point) : Z :=
  if Rlt_dec 0 (fst u) then if Rlt_dec 0 (snd z) then 1%Z else 0%Z else 0%Z.

(** A rising segment of a half-plane passes on the right of 0 exactly if that side is in it. *)
Lemma rises_on_the_right u m n : faces u m -> faces u n -> snd m <= 0 < snd n ->
  0 < cross m n <-> 0 < fst u.
Proof.
  unfold faces. set (fm := _ + _). set (fn := _ + _). intros.
  assert (0 < fst u * cross m n); [|split; nra].
  replace (fst u * cross m n) with (fm * snd n - fn * snd m) by (unfold fm, fn, cross; ring). nra.
Qed.

Lemma crossing_in_half_plane u m n : faces u m -> faces u n ->
  crossing m n = (potential u n - potential u m)%Z.
Proof.
  intros M N. pose proof (rises_on_the_right u m n M N). pose proof (rises_on_the_right u n m N M).
  assert (cross n m = - cross m n) by (unfold cross; ring).
  unfold crossing, potential. repeat destruct Rlt_dec; reflexivity || lra.
Qed.

(** ** Chains *)

(** Each link leads on from where the one before ends. *)
Fixpoint chain {Link Place} (leads : Link -> Place -> Place -> Prop) (from : Place) (links : list Link)
    (to : Place) : Prop :=
  match links with
  | [] => from = to
  | link :: links => exists via, leads link from via /\ chain leads via links to
  end.

Lemma same_ends {Link Place} (leads : Link -> Place -> Place -> Prop) from from' links to to' :
  from = from' -> to = to' -> chain leads from links to -> chain leads from' links to'.
Proof. now intros -> ->. Qed.

Lemma chain_app {Link Place} (leads : Link -> Place -> Place -> Prop) via from one other to :
  chain leads from one via -> chain leads via other to -> chain leads from (one ++ other) to.
Proof.
  revert from. induction one as [|link one IH]; intros from; [now intros ->|].
  intros (next & ? & ?) ?. exists next. auto.
Qed.

Lemma chain_rev {Link Place} (leads : Link -> Place -> Place -> Prop) from links to :
  (forall link a b, leads link a b -> leads link b a) ->
  chain leads from links to -> chain leads to (rev' links) from.
Proof.
  intros symmetric. unfold rev'. rewrite <- rev_alt. revert from.
  induction links as [|link links IH]; intros from; [easy|].
  intros (via & ? & ?). apply (chain_app _ via); [auto | exists from; cbn; auto].
Qed.

Lemma chain_map {Link Place Link' Place'} (leads : Link -> Place -> Place -> Prop)
    (leads' : Link' -> Place' -> Place' -> Prop) (f : Link -> Link') (g : Place -> Place') from links to :
  (forall link a b, In link links -> leads link a b -> leads' (f link) (g a) (g b)) ->
  chain leads from links to -> chain leads' (g from) (map f links) (g to).
Proof.
  revert from. induction links as [|link links IH]; intros from carries; [now intros ->|].
  intros (via & ? & ?). exists (g via). cbn in carries. auto.
Qed.

(** ** A potential on the rectangle *)

Section Rectangle.
Variables (A B : curve) (S T S' T' : R).

Definition in_rectangle (p : R * R) : Prop := S <= fst p <= T /\ S' <= snd p <= T'.

Definition close (δ : R) (p q : R * R) : Prop := Rabs (fst p - fst q) <= δ /\ Rabs (snd p - snd q) <= δ.

Definition difference (p : R * R) : point := (A (fst p) - B (snd p))%C.

Hypothesis along_A : uniformly_continuous A.
Hypothesis along_B : uniformly_continuous B.
Hypothesis apart : forall s t, S <= s <= T -> S' <= t <= T' -> A s <> B t.

Lemma close_points_face : exists δ, 0 < δ /\
  forall p q, in_rectangle p -> close δ q p -> faces (difference p) (difference q).
Proof.
  destruct (keep_a_distance A B S T S' T' along_A along_B apart) as (d & ? & far).
  destruct (along_A (d / 3)) as (δA & ? & steady_A), (along_B (d / 3)) as (δB & ? & steady_B); [lra..|].
  exists (Rmin δA δB). split; [now apply Rmin_pos|]. intros [s t] [s' t'] [? ?] [? ?]. cbn [fst snd] in *.
  pose proof (Rmin_l δA δB). pose proof (Rmin_r δA δB).
  apply faces_if_near, Rle_lt_trans with (d / 3 + d / 3); [|apply Rlt_le_trans with d; [lra | now apply far]].
  apply (norm_split (A s' - A s) (- (B t' - B t))); [unfold difference; cbn [fst snd]; ring|].
  rewrite norm_opp. apply Rplus_le_compat; [apply steady_A | apply steady_B]; lra.
Qed.

(** The point at the fraction x of the way from the corner (S, S') to p. *)
Definition ray (x : R) (p : R * R) : R * R := (S + x * (fst p - S), S' + x * (snd p - S')).

Fixpoint count_along_ray (step : R) (n : nat) (p : R * R) : Z :=
  match n with
  | O => 0
  | Datatypes.S n =>
      count_along_ray step n p +
      crossing (difference (ray (INR n * step) p)) (difference (ray (INR n * step + step) p))
  end%Z.

Lemma ray_in_rectangle x p : 0 <= x <= 1 -> in_rectangle p -> in_rectangle (ray x p).
Proof. intros ? [? ?]. split; cbn; nra. Qed.

Lemma rays_close δ x y p q : 0 <= x <= 1 -> 0 <= y -> y * (T - S + (T' - S')) <= δ ->
  in_rectangle q -> close δ q p -> close (2 * δ) (ray (x + y) q) (ray x p).
Proof.
  intros ? ? ? [? ?] [? ?].
  assert (each : forall start a b size, Rabs (b - a) <= δ -> 0 <= b - start <= size -> y * size <= δ ->
                 Rabs (start + (x + y) * (b - start) - (start + x * (a - start))) <= 2 * δ).
  { intros start a b size near ? ?. assert (- δ <= b - a <= δ) by (revert near; split_Rabs; lra).
    assert (- δ <= x * (b - a) <= δ) by nra. assert (0 <= y * (b - start) <= δ) by nra.
    apply Rabs_le. lra. }
  split; apply (each _ _ _ (T - S + (T' - S'))); easy || lra.
Qed.

Definition is_potential (level : R * R -> Z) : Prop := exists δ, 0 < δ /\
  forall p q, in_rectangle p -> in_rectangle q -> close δ q p ->
    faces (difference p) (difference q) /\ crossing (difference p) (difference q) = (level q - level p)%Z.

Theorem potential_exists : exists level, is_potential level.
Proof.
  destruct close_points_face as (δ & ? & facing).
  destruct (enough_steps (δ / 2) (Rabs (T - S + (T' - S')))) as [N fine]; [lra|].
  pose proof (Rabs_pos (T - S + (T' - S'))). pose proof (Rle_abs (T - S + (T' - S'))).
  assert (0 < INR N) by nra. set (step := / INR N).
  assert (0 < step) by now apply Rinv_0_lt_compat. assert (whole : INR N * step = 1) by (unfold step; field; lra).
  assert (step * (T - S + (T' - S')) <= δ / 2) by nra.
  exists (count_along_ray step N), (δ / 2). split; [lra|]. intros p q P Q near.
  split; [apply facing; [easy | destruct near; split; lra]|].
  assert (close (δ / 2) p p) by (split; apply Rabs_le; lra).
  (* The strip between two close rays is made of small quadrangles, each in one half-plane. *)
  assert (strip : forall n, INR n * step <= 1 ->
            crossing (difference (ray (INR n * step) p)) (difference (ray (INR n * step) q)) =
            (count_along_ray step n q - count_along_ray step n p)%Z).
  { induction n as [|n IH].
    - intros _. unfold ray, crossing. cbn [INR count_along_ray]. rewrite !Rmult_0_l. now destruct Rlt_dec.
    - rewrite S_INR, Rmult_plus_distr_r, Rmult_1_l. intros ?. specialize (IH ltac:(lra)).
      assert (0 <= INR n * step) by (pose proof (pos_INR n); nra).
      cbn [count_along_ray]. set (x := INR n * step) in *. set (u := difference (ray x p)).
      assert (corners : forall r, in_rectangle r -> close (δ / 2) r p ->
                faces u (difference (ray x r)) /\ faces u (difference (ray (x + step) r))).
      { intros r ? ?. rewrite <- (Rplus_0_r x) at 1.
        split; (apply facing; [apply ray_in_rectangle; easy || lra|]);
          replace δ with (2 * (δ / 2)) by field; apply rays_close; easy || lra. }
      destruct (corners p), (corners q); try easy.
      rewrite !(crossing_in_half_plane u) in * by easy. subst u. lia. }
  rewrite <- strip, whole by lra. f_equal; f_equal; unfold ray; by_parts; ring.
Qed.

(** ** Around the rim *)

Variable level : R * R -> Z.
Hypothesis level_is_potential : is_potential level.

(** The differences at p and q face c, and the way through c counts what the potential says. *)
Definition detour (c : point) (p q : R * R) : Prop :=
  faces c (difference p) /\ faces c (difference q) /\
  (level p - potential c (difference p) = level q - potential c (difference q))%Z.

Lemma detour_back c p q : detour c p q -> detour c q p.
Proof. now intros (? & ? & ?). Qed.

Definition slow (path : R -> R * R) : Prop := forall δ x y, Rabs (x - y) <= δ -> close δ (path x) (path y).

Lemma slow_along_A t : slow (fun s => (s, t)).
Proof. intros δ x y ?. split; [easy|]. pose proof (Rabs_pos (x - y)). apply Rabs_le. cbn. lra. Qed.

Lemma slow_along_B s : slow (fun t => (s, t)).
Proof. intros δ x y ?. split; [|easy]. pose proof (Rabs_pos (x - y)). apply Rabs_le. cbn. lra. Qed.

(** In a region that has a potential of its own, the two differ by a constant along any path. *)
Lemma along_a_path (region : point -> Prop) (own : point -> Z) path a b : a <= b -> slow path ->
  (forall m n, region m -> region n -> faces m n -> crossing m n = own n - own m)%Z ->
  (forall x, a <= x <= b -> in_rectangle (path x) /\ region (difference (path x))) ->
  (level (path b) - own (difference (path b)) = level (path a) - own (difference (path a)))%Z.
Proof.
  intros order Slow Own inside. destruct level_is_potential as (δ & positive & local). pattern b.
  apply (by_small_steps _ a b δ positive order); [easy|]. intros x y [X ?]%inside [Y ?]%inside near%Slow <-.
  destruct (local _ _ X Y near) as [? count]. rewrite Own in count by easy. lia.
Qed.

Lemma detour_of_path path c a b : a <= b -> slow path ->
  (forall x, a <= x <= b -> in_rectangle (path x) /\ faces c (difference (path x))) ->
  detour c (path a) (path b).
Proof.
  intros ? ? inside. repeat split; [apply inside; lra..|].
  symmetry. apply (along_a_path (faces c)); auto using crossing_in_half_plane.
Qed.

(** The potential at the centre c, reached from the parameters p. *)
Definition level_at (c : point) (p : R * R) : Z := (level p + crossing (difference p) c)%Z.

Lemma level_at_detour c p q : detour c p q -> level_at c p = level_at c q.
Proof.
  intros (P & Q & same). pose proof (faces_self _ _ P). unfold level_at.
  rewrite !(crossing_in_half_plane c) by easy. lia.
Qed.

Lemma crossing_at_joint c c' p : faces c (difference p) -> faces c' (difference p) ->
  crossing c c' = (level_at c' p - level_at c p)%Z.
Proof.
  intros C%faces_swap C'%faces_swap. pose proof (faces_self _ _ C). unfold level_at.
  rewrite !(crossing_in_half_plane (difference p)) by easy. lia.
Qed.

Theorem closed_chain_does_not_wind centres p : chain detour p centres p -> winding_number centres = 0%Z.
Proof.
  assert (open_chain : forall last q, faces last (difference q) -> forall centres c p,
            faces c (difference p) -> chain detour p centres q ->
            crossings c centres last = (level_at last q - level_at c p)%Z).
  { clear centres p. intros last q Last. induction centres as [|next centres IH]; intros c p C.
    - intros ->. now apply crossing_at_joint.
    - intros (via & link & rest). cbn [crossings].
      rewrite (IH next via), (crossing_at_joint c next p), (level_at_detour _ _ _ link) by (easy || apply link).
      lia. }
  destruct centres as [|start centres]; [easy|]. intros (via & link & rest). cbn [winding_number].
  rewrite (open_chain start p) with (p := via), (level_at_detour _ _ _ link) by (easy || apply link). lia.
Qed.

End Rectangle.

(** ** Two curves across a band *)

Definition crosses_band (low high : R) (c : curve) : Prop :=
  snd (c 0) = low /\ snd (c 1) = high /\ forall t, 0 <= t <= 1 -> low <= snd (c t) <= high.

(** The potential of the closed upper half-plane. That of the lower one is 0. *)
Definition upper_potential (z : point) : Z :=
  if Rlt_dec 0 (snd z) then 1%Z else if Rlt_dec 0 (fst z) then 0%Z else 1%Z.

Lemma crossing_above m n : 0 <= snd m -> 0 <= snd n -> faces m n ->
  crossing m n = (upper_potential n - upper_potential m)%Z.
Proof.
  unfold faces, crossing, upper_potential, cross.
  intros [M | <-] [N | <-] ?; repeat destruct Rlt_dec; try (reflexivity || lra); exfalso; nra.
Qed.

Lemma crossing_below m n : snd m <= 0 -> snd n <= 0 -> faces m n -> crossing m n = (0 - 0)%Z.
Proof. intros. unfold crossing. repeat destruct Rlt_dec; reflexivity || lra. Qed.

(** If they do not meet, they leave the band in the order in which they enter it. *)
Theorem same_order A B low high : uniformly_continuous A -> uniformly_continuous B ->
  crosses_band low high A -> crosses_band low high B ->
  (forall s t, 0 <= s <= 1 -> 0 <= t <= 1 -> A s <> B t) ->
  fst (A 0) < fst (B 0) <-> fst (A 1) < fst (B 1).
Proof.
  intros along_A along_B (A0 & A1 & band_A) (B0 & B1 & band_B) apart.
  destruct (potential_exists A B 0 1 0 1 along_A along_B apart) as [level Level].
  pose proof (fun region own path => along_a_path _ _ _ _ _ _ _ Level region own path 0 1 Rle_0_1) as along.
  pose proof (along (fun z => 0 <= snd z) _ _ (slow_along_A 0) crossing_above) as first.
  pose proof (along (fun z => 0 <= snd z) _ _ (slow_along_B 1) crossing_above) as second.
  pose proof (along (fun z => snd z <= 0) (fun _ => 0%Z) _ (slow_along_B 0) crossing_below) as third.
  pose proof (along (fun z => snd z <= 0) (fun _ => 0%Z) _ (slow_along_A 1) crossing_below) as fourth.
  clear along. lapply first; [lapply second; [lapply third; [lapply fourth|]|]|]; clear first second third fourth.
  2-5: intros x X; specialize (band_A x X); specialize (band_B x X); repeat split; cbn; lra.
  intros. assert (same : upper_potential (A 0 - B 0) = upper_potential (A 1 - B 1))
    by (unfold difference in *; cbn [fst snd] in *; lia).
  assert (differ : forall t, 0 <= t <= 1 -> snd (A t) = snd (B t) -> fst (A t) <> fst (B t)).
  { intros t ? ? ?. now apply (apart t t), injective_projections. }
  pose proof (differ 0 ltac:(lra) ltac:(lra)). pose proof (differ 1 ltac:(lra) ltac:(lra)).
  revert same. unfold upper_potential. open_parts. repeat destruct Rlt_dec; lra || easy.
Qed.

(** ** The rim

    A set is anything that can hold points: the checker's sets are balls. *)

Section Rim.
Context {set : Type} (has : set -> point -> Prop) (minus : set -> set -> set) (middle : set -> point).
Hypothesis minus_has : forall a b z w, has a z -> has b w -> has (minus a b) (z - w)%C.

(** Sets for the ends of an arc, and for its stretches in order. *)
Record enclosure := Enclosure { start_of : set; cover_of : list set; end_of : set }.

Definition stretch (c : curve) (from to : R) (z : set) (a b : R) : Prop :=
  from <= a <= b /\ b <= to /\ forall t, a <= t <= b -> has z (c t).

Definition encloses_arc (c : curve) (from to : R) (e : enclosure) : Prop :=
  from <= to /\ has (start_of e) (c from) /\ has (end_of e) (c to) /\
  chain (stretch c from to) from (cover_of e) to.

Definition rim (a b : enclosure) : list set :=
  map (fun z => minus z (start_of b)) (cover_of a) ++
  map (minus (end_of a)) (cover_of b) ++
  rev' (map (fun z => minus z (end_of b)) (cover_of a)) ++
  rev' (map (minus (start_of a)) (cover_of b)).

Theorem arcs_meet A B S T S' T' a b : uniformly_continuous A -> uniformly_continuous B ->
  encloses_arc A S T a -> encloses_arc B S' T' b ->
  (forall z w, In z (rim a b) -> has z w -> faces (middle z) w) ->
  winding_number (map middle (rim a b)) <> 0%Z ->
  exists s t, S <= s <= T /\ S' <= t <= T' /\ A s = B t.
Proof.
  intros along_A along_B (? & ? & ? & cover_A) (? & ? & ? & cover_B) clear winds.
  apply NNPP. intros none. apply winds.
  destruct (potential_exists A B S T S' T' along_A along_B) as [level Level].
  { intros s t ? ? ?. apply none. now exists s, t. }
  set (link := fun z p q => In z (rim a b) -> detour A B level (middle z) p q).
  assert (along_s : forall t z, S' <= t <= T' -> has z (B t) ->
            chain link (S, t) (map (fun y => minus y z) (cover_of a)) (T, t)).
  { intros t z ? ?. refine (chain_map _ _ _ (fun s => (s, t)) _ _ _ _ cover_A).
    intros y from to _ (? & ? & holds) ?. apply (detour_of_path _ _ _ _ _ _ _ Level (fun s => (s, t)));
      [lra | apply slow_along_A |].
    intros s ?. split; [split; cbn; lra | apply clear, minus_has; auto]. }
  assert (along_t : forall s z, S <= s <= T -> has z (A s) ->
            chain link (s, S') (map (minus z) (cover_of b)) (s, T')).
  { intros s z ? ?. refine (chain_map _ _ _ (fun t => (s, t)) _ _ _ _ cover_B).
    intros y from to _ (? & ? & holds) ?. apply (detour_of_path _ _ _ _ _ _ _ Level (fun t => (s, t)));
      [lra | apply slow_along_B |].
    intros t ?. split; [split; cbn; lra | apply clear, minus_has; auto]. }
  assert (back : forall z p q, link z p q -> link z q p) by (unfold link; auto using detour_back).
  apply (closed_chain_does_not_wind A B level _ (S, S')).
  apply (chain_map link _ middle (fun p => p)); [now intros z p q ? leads; apply leads|].
  apply (chain_app _ (T, S')); [apply along_s; easy || lra|].
  apply (chain_app _ (T, T')); [apply along_t; easy || lra|].
  apply (chain_app _ (S, T')); apply (chain_rev _ _ _ _ back); [apply along_s | apply along_t]; easy || lra.
Qed.

End Rim.
