(** * The map of a node

    Lemmas 3 and 9: the map h = f_v⁻¹∘f_w of a node (v, w) is z ↦ ω^k·z + b. What happens below
    a node depends only on that map, and on the letters that follow. *)

From Dragoncross Require Export Curve.

(** The pair (k, b). *)
Definition exact_map : Type := Z * point.

Definition act (α : R) (h : exact_map) (z : point) : point := (ω_to α (fst h) * z + snd h)%C.

(** ** The step *)

(** ω^(-σx)·(1 - ω^σ) *)
Definition factor (α : R) (s : side) (x : bool) : point :=
  (ω_to α (- (sign_of s * Z.b2z x)) * (1 - ω_to α (sign_of s)))%C.

Definition exact_step (α : R) (s : side) (h : exact_map) (l : lane) : exact_map :=
  let (k, b) := h in
  let (x, y) := l in
  ((k + sign_of s * (Z.b2z y - Z.b2z x))%Z, ((b + digit y * ω_to α k - digit x) * factor α s x)%C).

(** The map of the node that lies at [n] below a node with the map [h]. *)
Fixpoint walk (α : R) (τ : sides) (h : exact_map) (n : node) : exact_map :=
  match n with
  | [] => h
  | l :: rest => walk α (skip 1 τ) (exact_step α (τ O) h l) rest
  end.

Definition identity_map : exact_map := (0%Z, 0%C).

Definition map_of (α : R) (τ : sides) (n : node) : exact_map := walk α τ identity_map n.

Lemma walk_app α τ h m n : walk α τ h (m ++ n) = walk α (skip (length m) τ) (walk α τ h m) n.
Proof. revert τ h. induction m as [|l m IH]; intros; cbn [app walk]; [|rewrite IH]; reflexivity. Qed.

Lemma walk_snoc α τ h n l : walk α τ h (n ++ [l]) = exact_step α (τ (length n)) (walk α τ h n) l.
Proof. rewrite walk_app. cbn [walk]. unfold skip. now rewrite Nat.add_0_r. Qed.

Lemma factor_is α s x : factor α s x =
  let turn := match s with Left => ω α | Right => conjugate (ω α) end in
  if x then (conjugate turn - 1)%C else (1 - turn)%C.
Proof.
  replace (match s with Left => _ | Right => _ end) with (ω_to α (sign_of s))
    by (rewrite <- ω_to_1, <- ω_to_opp; now destruct s).
  unfold factor. destruct x; cbn [Z.b2z]; rewrite ?Z.mul_0_r, ?Z.mul_1_r.
  - rewrite <- ω_to_opp. rewrite <- (ω_to_cancel α (sign_of s)) at 2. ring.
  - change (- 0)%Z with 0%Z. rewrite ω_to_0. ring.
Qed.

Lemma f_is α s x z : is_angle α ->
  f_digit α s x z = (digit x + ω_to α (sign_of s * Z.b2z x) * λ_of α s * z)%C.
Proof.
  intros. destruct x; cbn [f_digit digit Z.b2z];
    rewrite ?Z.mul_0_r, ?Z.mul_1_r, ?ω_to_0, ?ω_times_λ_of by easy; ring.
Qed.

Lemma exact_step_spec α s h x y z : is_angle α ->
  f_digit α s x (act α (exact_step α s h (x, y)) z) = act α h (f_digit α s y z).
Proof.
  intros angle. destruct h as [k b]. unfold act, exact_step, factor. cbn [fst snd].
  rewrite Z.mul_sub_distr_l. unfold Z.sub. rewrite !f_is, !ω_to_add by easy.
  pose proof (ω_to_cancel α (sign_of s * Z.b2z x)) as cancel. pose proof (λ_of_inverts α s angle) as inverts.
  set (back := ω_to α (- _)) in *. set (forth := ω_to α (_ * Z.b2z x)) in *.
  transitivity (digit x + back * forth *
    (λ_of α s * ω_to α k * ω_to α (sign_of s * Z.b2z y) * z
     + (1 - ω_to α (sign_of s)) * λ_of α s * (b + digit y * ω_to α k - digit x)))%C;
    [|rewrite cancel, inverts]; ring.
Qed.

Theorem walk_spec α τ h n z : is_angle α ->
  f_word α τ (first n) (act α (walk α τ h n) z) = act α h (f_word α τ (second n) z).
Proof.
  intros angle. revert τ h. induction n as [|[x y] n IH]; intros; [easy|].
  cbn [first second map fst snd f_word walk]. fold (first n) (second n). now rewrite IH, exact_step_spec.
Qed.

Lemma act_identity α z : act α identity_map z = z.
Proof. unfold act. cbn [identity_map fst snd]. rewrite ω_to_0. ring. Qed.

Theorem map_of_spec α τ n z : is_angle α ->
  f_word α τ (first n) (act α (map_of α τ n) z) = f_word α τ (second n) z.
Proof. intros. unfold map_of. now rewrite walk_spec, act_identity. Qed.

(** ** Edges that share a point *)

(** [0, 1] and its image share a point. *)
Definition edges_touch (α : R) (h : exact_map) : Prop :=
  exists s t, 0 <= s <= 1 /\ 0 <= t <= 1 /\ real s = act α h (real t).

Lemma touch_below α τ h n : is_angle α ->
  edges_touch α (walk α τ h n) <->
  exists s t, 0 <= s <= 1 /\ 0 <= t <= 1 /\
    f_word α τ (first n) (real s) = act α h (f_word α τ (second n) (real t)).
Proof.
  intros angle. split; intros (s & t & ? & ? & same); exists s, t; do 2 (split; [easy|]);
    rewrite <- ?walk_spec in * by easy; [now f_equal | exact (f_word_injective _ _ _ _ _ same)].
Qed.

Lemma share_by_map α τ n : is_angle α -> share_a_point α τ n <-> edges_touch α (map_of α τ n).
Proof. intros. unfold map_of. rewrite touch_below by easy. now setoid_rewrite act_identity. Qed.

(** ** The hull *)

(** z lies in every closed disc that holds all the vertices. So the hull holds the polygon of
    each level, and the limit if there is one. *)
Definition in_hull (α : R) (τ : sides) (z : point) : Prop :=
  forall c r, (forall w, norm (f_word α τ w 0 - c) <= r) -> norm (z - c) <= r.

Definition hulls_meet (α : R) (τ : sides) (h : exact_map) : Prop :=
  exists z, in_hull α τ z /\ in_hull α τ (act α h z).

Lemma edge_in_hull α τ w t : 0 <= t <= 1 -> in_hull α τ (f_word α τ w (real t)).
Proof.
  intros range c r vertices. pose proof (vertices w) as start. pose proof (vertices (w ++ [true])) as finish.
  rewrite f_word_snoc, f_at_0 in finish. cbn [digit] in finish. rewrite f_word_affine.
  apply (norm_split (real (1 - t) * (f_word α τ w 0 - c)) (real t * (f_word α τ w 1 - c))); [by_parts; ring|].
  rewrite !norm_mul, !norm_real by lra. nra.
Qed.

Lemma hulls_meet_above α τ h n : is_angle α -> edges_touch α (walk α τ h n) -> hulls_meet α τ h.
Proof.
  intros angle (s & t & ? & ? & same)%touch_below; [|easy]. exists (f_word α τ (second n) (real t)).
  rewrite <- same. split; now apply edge_in_hull.
Qed.

(** ** The spine *)

Definition root : node := [(false, true)].
Definition bend : node := [(false, true); (true, true)].
Definition junction : node := [(false, true); (true, true); (false, false)].

(** Both have the map z ↦ ω^σ·z, where σ is their first letter. *)
Lemma bend_map α τ : map_of α τ bend = (sign_of (τ O), 0%C).
Proof.
  unfold map_of. cbn [bend walk identity_map exact_step]. f_equal; [cbn [Z.b2z]; lia|].
  replace (0 + _ * _)%Z with (sign_of (τ O)) by (cbn [Z.b2z]; lia).
  unfold factor at 1. cbn [Z.b2z digit]. rewrite Z.mul_0_r. change (- 0)%Z with 0%Z. rewrite ω_to_0. ring.
Qed.

Lemma junction_map α τ : map_of α τ junction = (sign_of (τ O), 0%C).
Proof.
  unfold map_of. change junction with (bend ++ [(false, false)]). rewrite walk_snoc.
  fold (map_of α τ bend). rewrite bend_map. cbn [exact_step Z.b2z digit]. f_equal; [lia | ring].
Qed.

(** ** What a closed tree says of the limit *)

(** The first n lanes of an endless way down. *)
Definition prefix (lanes : nat -> lane) (n : nat) : node := map lanes (seq 0 n).

Lemma prefix_length lanes n : length (prefix lanes n) = n.
Proof. unfold prefix. now rewrite map_length, seq_length. Qed.

Lemma prefix_succ lanes n : prefix lanes (S n) = prefix lanes n ++ [lanes n].
Proof. unfold prefix. now rewrite seq_S, map_app. Qed.

(** Every endless way down from the root, along which the hulls of the two pieces keep
    meeting, passes the junction. *)
Definition only_the_junction (α : R) (τ : sides) : Prop :=
  forall lanes, prefix lanes 1 = root ->
    (forall n, hulls_meet α (skip n τ) (map_of α τ (prefix lanes n))) -> prefix lanes 3 = junction.
