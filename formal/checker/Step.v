(** * The step, in balls

    Lemmas 3 and 9: a ball that holds b of a node's map, for all angles of a cell. *)

From Dragoncross Require Export Omega Maps.

(** What is computed once for a cell. *)
Record constants := {
  ball_1 : ball;
  ball_ω : ball;
  higher_powers : list ball; (* ω², ω³ and a few more *)
  ball_factor_0 : ball;
  ball_factor_1 : ball;
}.

(** k, and a ball for b. *)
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

(** The letter R has the mirror image of what L has. *)
Definition for_letter (s : side) (b : ball) : ball := match s with Left => b | Right => mirror b end.

Definition ball_factor (c : constants) (s : side) (x : bool) : ball :=
  for_letter s (if x then ball_factor_1 c else ball_factor_0 c).

Definition step (c : constants) (s : side) (h : motion) (l : lane) : motion :=
  let (k, b) := h in
  let (x, y) := l in
  let b := if y then plus b (power c k) else b in
  let b := if x then minus b (ball_1 c) else b in
  ((k + sign_of s * (Z.b2z y - Z.b2z x))%Z, times b (ball_factor c s x)).

Fixpoint steps (c : constants) (τ : sides) (h : motion) (n : node) : motion :=
  match n with
  | [] => h
  | l :: rest => steps c (skip 1 τ) (step c (τ O) h l) rest
  end.

Definition identity : motion := (0%Z, zero).

Definition encloses (h : motion) (exact : exact_map) : Prop := fst h = fst exact /\ holds (snd h) (snd exact).

Lemma identity_encloses : encloses identity identity_map.
Proof. split; [easy | apply zero_holds]. Qed.

Lemma for_letter_holds α s lambda : holds lambda (λ α) -> holds (for_letter s lambda) (λ_of α s).
Proof. intros. destruct s; cbn [for_letter λ_of]; by_balls. Qed.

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

Lemma ball_factor_holds s x : holds (ball_factor c s x) (factor α s x).
Proof.
  assert (holds (ball_factor c Left x) (factor α Left x)).
  { rewrite factor_is. destruct x; cbn [c constants_of ball_factor for_letter ball_factor_0 ball_factor_1]; by_balls. }
  destruct s; [easy|]. replace (factor α Right x) with (conjugate (factor α Left x)).
  - now apply mirror_holds.
  - rewrite !factor_is. destruct x; by_parts; ring.
Qed.

Theorem step_encloses s h exact l : encloses h exact -> encloses (step c s h l) (exact_step α s exact l).
Proof.
  destruct h as [k b], exact as [k' z], l as [x y]. intros [same B]. cbn [fst snd] in *. subst k'.
  split; [easy|]. pose proof (power_holds k). pose proof (ball_factor_holds s x). cbn [step exact_step snd].
  replace (z + _ - _)%C
    with (let z := if y then z + ω_to α k else z in if x then z - 1 else z)%C
    by (destruct x, y; cbn [digit]; ring).
  destruct x, y; cbn [c constants_of ball_1]; by_balls.
Qed.

Theorem steps_enclose n : forall τ h exact, encloses h exact -> encloses (steps c τ h n) (walk α τ exact n).
Proof. induction n; cbn [steps walk]; auto using step_encloses. Qed.

End Step.
