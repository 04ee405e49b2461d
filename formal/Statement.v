(** * What the theorems say

    This file is all that a sceptic must read. It defines the dragon curve Q_n as in
    Definition 1 of Albers, Guo and Guo, "Intersections of Dragon Curves of the 18th
    Iteration", and says what it means to be simple. [R] is the real numbers of Coq's
    standard library, [Z] the integers, and [nat] the numbers 0, 1, 2, ... *)

Require Import Reals ZArith.
Open Scope R_scope.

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
