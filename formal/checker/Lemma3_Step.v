(** * Lemma 3: the step

    The map h = f_v⁻¹∘f_w of a node (v, w) is z ↦ ω^k·z + b. This file finds k and b exactly,
    and then in balls for all angles of a cell. *)

From Dragoncross Require Export Omega DragonCurve.

(** ** The exact map *)

Definition digit (x : bool) : point := if x then 1%C else 0%C.

(** ω^(-x)·(1 - ω) *)
Definition factor (α : R) (x : bool) : point := if x then (conjugate (ω α) - 1)%C else (1 - ω α)%C.

Definition exact_step (α : R) (h : Z * point) (l : lane) : Z * point :=
  let (k, b) := h in
  let (x, y) := l in
  ((k + Z.b2z y - Z.b2z x)%Z, ((b + digit y * ω_to α k - digit x) * factor α x)%C).

(** The pair (k, b) of a node. *)
Definition map_of (α : R) (n : node) : Z * point := fold_left (exact_step α) n (0%Z, 0%C).

Definition act (α : R) (h : Z * point) (z : point) : point := (ω_to α (fst h) * z + snd h)%C.

Lemma map_of_child α n l : map_of α (n ++ [l]) = exact_step α (map_of α n) l.
Proof. apply fold_left_app. Qed.

Lemma factor_is α x : factor α x = (ω_to α (- Z.b2z x) * (1 - ω α))%C.
Proof.
  destruct x; cbn [factor Z.b2z]; [|change (- 0)%Z with 0%Z; rewrite ω_to_0; ring].
  rewrite <- ω_to_1, <- ω_to_opp. rewrite <- (ω_to_cancel α 1) at 1. ring.
Qed.

Lemma f_is α x z : is_angle α -> f_digit α x z = (digit x + ω_to α (Z.b2z x) * λ α * z)%C.
Proof. intros. destruct x; cbn [f_digit digit Z.b2z]; rewrite ?ω_to_0, ?ω_to_1, ?ω_times_λ by easy; ring. Qed.

Lemma exact_step_spec α h x y z : is_angle α ->
  f_digit α x (act α (exact_step α h (x, y)) z) = act α h (f_digit α y z).
Proof.
  intros angle. destruct h as [k b]. unfold act, exact_step, Z.sub. cbn [fst snd].
  rewrite !f_is, factor_is, !ω_to_add by easy.
  pose proof (ω_to_cancel α (Z.b2z x)) as cancel. pose proof (λ_inverts α angle) as inverts.
  set (back := ω_to α (- _)) in *. set (forth := ω_to α (Z.b2z x)) in *.
  transitivity (digit x + back * forth *
    (λ α * ω_to α k * ω_to α (Z.b2z y) * z + (1 - ω α) * λ α * (b + digit y * ω_to α k - digit x)))%C;
    [|rewrite cancel, inverts]; ring.
Qed.

Theorem map_of_spec α n z : is_angle α ->
  f_word α (first n) (act α (map_of α n) z) = f_word α (second n) z.
Proof.
  intros angle. revert z. induction n as [|[x y] n IH] using rev_ind; intros z.
  - unfold act. cbn. rewrite ω_to_0. ring.
  - unfold first, second. rewrite !map_app, !f_word_app, map_of_child. cbn [map f_word fst snd].
    rewrite exact_step_spec by easy. apply IH.
Qed.

(** Whether two edges below a node share a point depends on the node's map alone. *)
Lemma share_below α n rest : is_angle α ->
  share_a_point α (n ++ rest) <->
  exists s t, 0 <= s <= 1 /\ 0 <= t <= 1 /\
    f_word α (first rest) (real s) = act α (map_of α n) (f_word α (second rest) (real t)).
Proof.
  intros angle. unfold share_a_point, first, second. rewrite !map_app.
  split; intros (s & t & ? & ? & same); exists s, t; do 2 (split; [easy|]);
    rewrite ?f_word_app, <- ?(map_of_spec α n _ angle) in *.
  - exact (f_word_injective _ _ _ _ same).
  - f_equal. exact same.
Qed.

Lemma share_by_map α n : is_angle α ->
  share_a_point α n <->
  exists s t, 0 <= s <= 1 /\ 0 <= t <= 1 /\ real s = act α (map_of α n) (real t).
Proof. rewrite <- (app_nil_r n) at 1. apply share_below. Qed.

(** ** The map in balls *)

(** What is computed once for a cell. *)
Record constants := {
  ball_1 : ball;
  ball_ω : ball;
  higher_powers : list ball; (* ω², ω³ and a few more *)
  ball_factor_0 : ball;
  ball_factor_1 : ball;
}.

Definition motion : Type := Z * ball.

Section Step.
Context {p : precision}.

Fixpoint powers_after (count : nat) (w last : ball) : list ball :=
  match count with
  | O => []
  | S count => let next := times last w in next :: powers_after count w next
  end.

Definition constants_of (w : ball) : constants :=
  {| ball_1 := one;
     ball_ω := w;
     higher_powers := powers_after 10 w w;
     ball_factor_0 := minus one w;
     ball_factor_1 := minus (mirror w) one |}.

(** last·w^count. Past the end of the table, the multiplication goes on. *)
Fixpoint look_up (count : nat) (w last : ball) (table : list ball) : ball :=
  match count, table with
  | O, _ => last
  | S count, next :: table => look_up count w next table
  | S count, [] => look_up count w (times last w) []
  end.

Definition power (c : constants) (k : Z) : ball :=
  let unsigned := look_up (Z.abs_nat k) (ball_ω c) (ball_1 c) (ball_ω c :: higher_powers c) in
  if (k <? 0)%Z then mirror unsigned else unsigned.

Definition step (c : constants) (h : motion) (l : lane) : motion :=
  let (k, b) := h in
  let (x, y) := l in
  let b := if y then plus b (power c k) else b in
  let b := if x then minus b (ball_1 c) else b in
  ((k + Z.b2z y - Z.b2z x)%Z, times b (if x then ball_factor_1 c else ball_factor_0 c)).

Definition identity : motion := (0%Z, zero).

(** Open nodes stand in the order of their words, so that each has a long start in common
    with the one before. A trail holds the maps along a node's path, and [follow] takes over
    those of the last trail for as long as the lanes agree. *)
Definition trail : Type := list (lane * motion).

Definition same_lane (a b : lane) : bool := eqb (fst a) (fst b) && eqb (snd a) (snd b).

Fixpoint follow (c : constants) (h : motion) (path : node) (old : trail) : trail * motion :=
  match path with
  | [] => ([], h)
  | l :: path =>
      let (next, old) :=
        match old with
        | (known, next) :: old => if same_lane known l then (next, old) else (step c h l, [])
        | [] => (step c h l, [])
        end in
      let (new, last) := follow c next path old in
      ((l, next) :: new, last)
  end.

(** Each node with its map. *)
Fixpoint with_maps (c : constants) (nodes : list node) (old : trail) : list (node * motion) :=
  match nodes with
  | [] => []
  | n :: nodes => let (new, h) := follow c identity n old in (n, h) :: with_maps c nodes new
  end.

Lemma same_lane_spec a b : same_lane a b = true -> a = b.
Proof. now destruct a as [[] []], b as [[] []]. Qed.

Lemma with_maps_nodes c nodes old : map fst (with_maps c nodes old) = nodes.
Proof.
  revert old. induction nodes as [|n nodes IH]; intros; cbn; [easy|].
  destruct follow. cbn. now rewrite IH.
Qed.

Definition encloses (h : motion) (exact : Z * point) : Prop := fst h = fst exact /\ holds (snd h) (snd exact).

Variables (α : R) (w : ball).
Hypothesis w_holds : holds w (ω α).
Let c := constants_of w.

Lemma look_up_holds count : forall known last j, holds last (ω_to α (Z.of_nat j)) ->
  holds (look_up count w last (powers_after known w last)) (ω_to α (Z.of_nat (count + j))).
Proof.
  induction count as [|count IH]; intros known last j Last; [easy|]. rewrite Nat.add_succ_comm.
  destruct known; [apply (IH O) | apply IH]; rewrite ω_to_succ; by_balls.
Qed.

Lemma power_holds k : holds (power c k) (ω_to α k).
Proof.
  unfold power. set (unsigned := look_up _ _ _ _).
  assert (Unsigned : holds unsigned (ω_to α (Z.abs k))).
  { unfold unsigned. rewrite <- Zabs2Nat.id_abs. destruct (Z.abs_nat k) as [|n].
    - rewrite ω_to_0. apply one_holds.
    - rewrite <- (Nat.add_1_r n) at 2. apply (look_up_holds n 10). now rewrite ω_to_1. }
  destruct (Z.ltb_spec k 0).
  - replace k with (- Z.abs k)%Z by lia. rewrite ω_to_opp. by_balls.
  - now rewrite Z.abs_eq in Unsigned.
Qed.

Theorem step_encloses h exact l : encloses h exact -> encloses (step c h l) (exact_step α exact l).
Proof.
  destruct h as [k b], exact as [k' z], l as [x y]. intros [same B]. cbn [fst snd] in *. subst k'.
  split; [easy|]. pose proof (power_holds k). cbn [step exact_step snd].
  replace (z + _ - _)%C
    with (let z := if y then z + ω_to α k else z in if x then z - 1 else z)%C
    by (destruct x, y; cbn [digit]; ring).
  destruct x, y; cbn [c constants_of ball_1 ball_factor_0 ball_factor_1 factor]; by_balls.
Qed.

Fixpoint true_trail (exact : Z * point) (t : trail) : Prop :=
  match t with
  | [] => True
  | (l, h) :: t => encloses h (exact_step α exact l) /\ true_trail (exact_step α exact l) t
  end.

Lemma follow_encloses path : forall h exact old, encloses h exact -> true_trail exact old ->
  true_trail exact (fst (follow c h path old)) /\
  encloses (snd (follow c h path old)) (fold_left (exact_step α) path exact).
Proof.
  induction path as [|l path IH]; intros h exact old H Old; [easy|]. cbn [follow fold_left].
  set (choice := match old with [] => _ | _ => _ end).
  assert (Choice : true_trail exact ((l, fst choice) :: snd choice)).
  { apply (step_encloses _ _ l) in H. unfold choice. destruct old as [|[known next] old]; [easy|].
    destruct (same_lane known l) eqn:same; [|easy]. now apply same_lane_spec in same as <-. }
  destruct choice as [next rest], Choice as [Next Rest]. specialize (IH _ _ _ Next Rest).
  cbn [fst snd] in *. now destruct (follow c next path rest).
Qed.

Definition has_its_map (entry : node * motion) : Prop := encloses (snd entry) (map_of α (fst entry)).

Lemma with_maps_enclose nodes : forall old, true_trail (0%Z, 0%C) old ->
  Forall has_its_map (with_maps c nodes old).
Proof.
  induction nodes as [|n nodes IH]; intros old Old; cbn [with_maps]; [easy|].
  destruct (follow_encloses n identity (0%Z, 0%C) old); [split; [easy | apply zero_holds] | easy |].
  destruct follow. auto.
Qed.

End Step.
