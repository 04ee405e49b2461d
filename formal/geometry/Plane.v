(** * The plane as the complex numbers

    The little that the lemmas need: the ring, the norm, and turns. *)

Require Import Reals.
Require Export Rbase Rfunctions Rtrigo R_sqrt ZArith List Bool Lia Lra.
Require Import Psatz.
From Dragoncross Require Export Statement.
Export ListNotations.
Open Scope R_scope.

Definition real (x : R) : point := (x, 0).
Definition Cadd (a b : point) : point := (fst a + fst b, snd a + snd b).
Definition Copp (a : point) : point := (- fst a, - snd a).
Definition Csub (a b : point) : point := (fst a - fst b, snd a - snd b).
Definition Cmul (a b : point) : point :=
  (fst a * fst b - snd a * snd b, fst a * snd b + snd a * fst b).
Definition conjugate (a : point) : point := (fst a, - snd a).
Definition C0 : point := real 0.
Definition C1 : point := real 1.

Declare Scope C_scope.
Delimit Scope C_scope with C.
Bind Scope C_scope with point.
Infix "+" := Cadd : C_scope.
Infix "-" := Csub : C_scope.
Infix "*" := Cmul : C_scope.
Notation "- a" := (Copp a) : C_scope.
Notation "0" := C0 : C_scope.
Notation "1" := C1 : C_scope.
Arguments conjugate _%C.

Definition Re (a : point) : R := fst a.
Definition Im (a : point) : R := snd a.

Ltac open_parts := unfold Re, Im, Cadd, Csub, Copp, Cmul, conjugate, C0, C1, real in *; cbn [fst snd] in *.

(** Splits an equation of points into two of real numbers. *)
Ltac by_parts := apply injective_projections; open_parts.

Lemma plane_ring : ring_theory C0 C1 Cadd Cmul Csub Copp eq.
Proof. constructor; intros; by_parts; ring. Qed.
Add Ring plane : plane_ring.

(** ** The norm *)

Definition norm (a : point) : R := sqrt (fst a * fst a + snd a * snd a).

Lemma norm_nonneg a : 0 <= norm a.
Proof. apply sqrt_pos. Qed.

Lemma norm_squared a : norm a * norm a = fst a * fst a + snd a * snd a.
Proof. apply sqrt_sqrt. nra. Qed.

Lemma norm_le a r : 0 <= r -> fst a * fst a + snd a * snd a <= r * r -> norm a <= r.
Proof. rewrite <- norm_squared. pose proof (norm_nonneg a). nra. Qed.

Lemma norm_parts a : - norm a <= fst a <= norm a /\ - norm a <= snd a <= norm a.
Proof.
  pose proof (norm_nonneg a). pose proof (norm_squared a).
  assert (bound : forall x, x * x <= norm a * norm a -> - norm a <= x <= norm a) by (intros; nra).
  split; apply bound; nra.
Qed.

Lemma norm_le_parts a x y : - x <= fst a <= x -> - y <= snd a <= y -> norm a <= x + y.
Proof. intros. apply norm_le; nra. Qed.

Lemma norm_real x : 0 <= x -> norm (real x) = x.
Proof. intros. unfold norm. cbn. rewrite Rmult_0_l, Rplus_0_r. now apply sqrt_square. Qed.

Lemma norm_mul a b : norm (a * b) = norm a * norm b.
Proof. unfold norm. rewrite <- sqrt_mult by nra. f_equal. cbn. ring. Qed.

Lemma norm_opp a : norm (- a) = norm a.
Proof. unfold norm. f_equal. cbn. ring. Qed.

Lemma norm_conjugate a : norm (conjugate a) = norm a.
Proof. unfold norm. f_equal. cbn. ring. Qed.

Lemma norm_add a b : norm (a + b) <= norm a + norm b.
Proof.
  pose proof (norm_nonneg a). pose proof (norm_nonneg b).
  pose proof (norm_squared a). pose proof (norm_squared b).
  destruct (norm_parts (a * conjugate b)) as [[_ schwarz] _].
  rewrite norm_mul, norm_conjugate in schwarz.
  apply norm_le; cbn in *; lra.
Qed.

(** The triangle inequality, in the form in which it is used. *)
Lemma norm_split (a b c : point) r : c = (a + b)%C -> norm a + norm b <= r -> norm c <= r.
Proof. intros ->. pose proof (norm_add a b). lra. Qed.

Lemma norm_swap a b : norm (a - b) = norm (b - a).
Proof. rewrite <- norm_opp. f_equal. ring. Qed.

(** ** Turns *)

(** e^(-iθ) *)
Definition clockwise (θ : R) : point := (cos θ, - sin θ).

Lemma clockwise_add a b : clockwise (a + b) = (clockwise a * clockwise b)%C.
Proof. unfold clockwise. rewrite cos_plus, sin_plus. by_parts; ring. Qed.

Lemma norm_clockwise θ : norm (clockwise θ) = 1.
Proof. rewrite <- sqrt_1, <- (sin2_cos2 θ). unfold norm, Rsqr. f_equal. cbn. ring. Qed.

(** A chord is no longer than its arc. *)
Lemma chord_le_arc a b : norm (clockwise a - clockwise b) <= Rabs (a - b).
Proof.
  assert (forward : forall a b, b <= a -> norm (clockwise a - clockwise b) <= a - b).
  { clear. intros a b order. apply norm_le; [lra|]. cbn.
    pose proof (sin2_cos2 a). pose proof (sin2_cos2 b). unfold Rsqr in *.
    pose proof (cos_minus a b) as difference.
    set (h := (a - b) / 2). replace (a - b) with (2 * h) in * by (unfold h; lra).
    rewrite cos_2a_sin in difference.
    assert (0 <= h) by (unfold h; lra).
    assert (- h <= sin h <= h); [|nra].
    split.
    - destruct (Rle_dec h 1); [|pose proof (SIN_bound h); lra].
      pose proof PI2_1. assert (0 <= sin h) by (apply sin_ge_0; lra). lra.
    - destruct (Req_dec h 0) as [->|]; [rewrite sin_0; lra|]. left. apply sin_lt_x. lra. }
  destruct (Rle_dec b a).
  - rewrite Rabs_pos_eq by lra. now apply forward.
  - rewrite norm_swap, Rabs_minus_sym, Rabs_pos_eq by lra. apply forward. lra.
Qed.

(** ** Segments *)

Definition between (a b : point) (t : R) : point := (a + real t * (b - a))%C.

Lemma on_segment_between a b x : on_segment a b x <-> exists t, 0 <= t <= 1 /\ x = between a b t.
Proof. split; intros (t & ? & ->); exists t; (split; [easy|]); unfold between; by_parts; ring. Qed.

Lemma on_segment_reverse a b x : on_segment a b x -> on_segment b a x.
Proof. intros (t & ? & ->). exists (1 - t). split; [lra|]. f_equal; ring. Qed.

(** A number between two others is a mean of them. *)
Lemma mean_value a b x : (a - x) * (b - x) <= 0 -> exists t, 0 <= t <= 1 /\ (1 - t) * a + t * b = x.
Proof.
  intros sides. destruct (Req_dec a b) as [<- | differ]; [exists 0; nra|].
  set (t := (x - a) / (b - a)). assert (place : x = a + t * (b - a)) by (unfold t; field; lra).
  exists t. split; [|lra]. assert (0 < (b - a) * (b - a)) by nra.
  assert (0 <= t * (1 - t)) by (rewrite place in sides; nra). nra.
Qed.
