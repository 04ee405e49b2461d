(** * What the theorems say

    This file is all that a sceptic must read. It defines the dragon curve Q_n as in
    Definition 1 of Albers, Guo and Guo, "Intersections of Dragon Curves of the 18th
    Iteration", and says what it means to be simple. Then it does the same for other ways of
    folding, and for the limit curve. [R] is the real numbers of Coq's standard library,
    [Z] the integers, and [nat] the numbers 0, 1, 2, ... *)

Require Import Reals ZArith List.
Open Scope R_scope.

(** ** The dragon *)

Definition point : Type := R * R.

Definition radians (degrees : R) : R := degrees * PI / 180.

Inductive side := Left | Right.

(** The apex of the isosceles triangle that stands on one side of the way from A to B, and
    has the angle α at its apex. Its angles at the base are β = 90° - α/2, so its height is
    (tan β)/2 times its base. A quarter turn to the left takes (x, y) to (-y, x). *)
Definition apex (α : R) (s : side) (A B : point) : point :=
  let (xA, yA) := A in
  let (xB, yB) := B in
  let height := tan (radians (90 - α / 2)) / 2 in
  let leftward := match s with Left => height | Right => - height end in
  ((xA + xB) / 2 - leftward * (yB - yA),
   (yA + yB) / 2 + leftward * (xB - xA)).

(** Vertex k of Q_n, for 0 <= k <= 2^n, at the angle α in degrees.

    Q_0 leads from (0, 0) to (1, 0). In the next level, vertex j becomes vertex 2j. Vertex
    2j + 1 is the apex of a triangle on edge j: on its right if j is even, and on its left
    if j is odd. *)
Fixpoint vertex (α : R) (n : nat) (k : Z) : point :=
  match n with
  | O => if (k =? 0)%Z then (0, 0) else (1, 0)
  | S previous =>
      let j := (k / 2)%Z in (* rounded down *)
      if Z.even k then vertex α previous j
      else apex α (if Z.even j then Right else Left)
             (vertex α previous j) (vertex α previous (j + 1))
  end.

(** X lies on the segment from A to B, ends included. *)
Definition on_segment (A B X : point) : Prop :=
  exists t : R, 0 <= t <= 1 /\
    X = ((1 - t) * fst A + t * fst B, (1 - t) * snd A + t * snd B).

(** Edge k of Q_n is the segment from vertex k to vertex k + 1. *)
Definition on_edge (α : R) (n : nat) (k : Z) (X : point) : Prop :=
  on_segment (vertex α n k) (vertex α n (k + 1)) X.

Definition edges_meet (α : R) (n : nat) (i j : Z) : Prop :=
  exists X : point, on_edge α n i X /\ on_edge α n j X.

(** Q_n meets itself if two of its 2^n edges, which are not neighbours, share a point. *)
Definition meets_itself (α : R) (n : nat) : Prop :=
  exists i j : Z, (0 <= i /\ i + 1 < j /\ j < 2 ^ Z.of_nat n)%Z /\ edges_meet α n i j.

Definition simple (α : R) (n : nat) : Prop := ~ meets_itself α n.

(** ** Other ways of folding *)

Definition other_side (s : side) : side := match s with Left => Right | Right => Left end.

Definition sides : Type := nat -> side.

(** Vertex k of a strip that is folded n times: first to the side τ 0, which makes the crease
    in its middle, then to τ 1, and so on. A fold to the left adds triangles as above, and a
    fold to the right puts each of them on the other side. *)
Fixpoint strip (α : R) (τ : sides) (n : nat) (k : Z) : point :=
  match n with
  | O => if (k =? 0)%Z then (0, 0) else (1, 0)
  | S previous =>
      let j := (k / 2)%Z in
      if Z.even k then strip α τ previous j
      else apex α (if Z.even j then other_side (τ previous) else τ previous)
             (strip α τ previous j) (strip α τ previous (j + 1))
  end.

Definition on_strip_edge (α : R) (τ : sides) (n : nat) (k : Z) (X : point) : Prop :=
  on_segment (strip α τ n k) (strip α τ n (k + 1)) X.

Definition strip_meets_itself (α : R) (τ : sides) (n : nat) : Prop :=
  exists i j : Z, (0 <= i /\ i + 1 < j /\ j < 2 ^ Z.of_nat n)%Z /\
    exists X : point, on_strip_edge α τ n i X /\ on_strip_edge α τ n j X.

(** A folding σ is any sequence of sides. It is read from the last fold back, so that each
    level begins with the turns of the one before: its Q_n is folded to σ (n - 1), ..., σ 0. *)
Definition folds_of (σ : sides) (n : nat) : sides := fun i => σ (n - 1 - i)%nat.

Definition folding_meets_itself (α : R) (σ : sides) (n : nat) : Prop :=
  strip_meets_itself α (folds_of σ n) n.

Definition folding_simple (α : R) (σ : sides) (n : nat) : Prop := ~ folding_meets_itself α σ n.

(** A word, such as [[Left; Left; Right]], stands for the folding that repeats it without end. *)
Definition repeated (word : list side) : sides := fun i => nth (i mod length word) word Left.

Definition dragon : sides := fun _ => Left.

(** ** The limit curve *)

(** If the strip is folded to τ 0, τ 1, ... without end, each vertex stays where it is. The
    limit is the continuous curve that passes vertex k of level n at the time k/2^n. *)
Definition limit_curve (α : R) (τ : sides) (γ : R -> point) : Prop :=
  continuity (fun t => fst (γ t)) /\ continuity (fun t => snd (γ t)) /\
  forall (n : nat) (k : Z), (0 <= k <= 2 ^ Z.of_nat n)%Z -> γ (IZR k / 2 ^ n) = strip α τ n k.

(** Both of these say that there is a limit, so neither is true for want of one. *)
Definition limit_is_arc (α : R) (τ : sides) : Prop :=
  exists γ, limit_curve α τ γ /\ forall s t, 0 <= s < t /\ t <= 1 -> γ s <> γ t.

Definition limit_meets_itself (α : R) (τ : sides) : Prop :=
  exists γ, limit_curve α τ γ /\ exists s t, (0 <= s < t /\ t <= 1) /\ γ s = γ t.

(** A word of P letters has P limits, for r = 0, ..., P - 1: those of its Q_n with n + r a
    multiple of P. Their folds repeat the word backwards, less the first r. *)
Definition backwards (word : list side) (r : nat) : sides := fun i => repeated (rev word) (r + i)%nat.

(** ** Single angles *)

(** α₀ lies between A and B, and is the only angle there at which v = 2 - 2·cos α is a root of F. *)
Definition is_the_root (F : R -> R) (A B α₀ : R) : Prop :=
  A < α₀ < B /\ forall α, A <= α <= B -> (F (2 - 2 * cos (radians α)) = 0 <-> α = α₀).

(** Two sequences of angles with the property P tend to α₀, one from each side. *)
Definition accumulates_at (α₀ : R) (P : R -> Prop) : Prop :=
  exists below above : nat -> R, forall n : nat,
    (α₀ - 1 / 2 ^ n < below n < α₀ /\ P (below n)) /\ (α₀ < above n < α₀ + 1 / 2 ^ n /\ P (above n)).
