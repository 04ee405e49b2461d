(** * The checker

    A certificate of version 1 as data, and the function that checks it: the section
    "Checking" of docs/certificates.md. Soundness.v proves that what it accepts is true. *)

Require Import String QArith_base Orders Mergesort.
From Dragoncross Require Export Lemma6_Simple Lemma7_Meeting.
Import List.
Open Scope R_scope.

(** ** Certificates *)

Inductive verdict := IsSimple | Intersects.

Inductive claim := Claim (v : verdict) (A B : Q).

(** The lines between the claims and "end". *)
Inductive line :=
  | Range (A B : rational)
  | Disc (X Y R : rational) (L : Z)
  | Grow (trees : string)
  | Split (M : rational)
  | Simple
  | Meet (level : Z) (i j : bigZ) (run : Z)
  | Skip.

Record certificate := { level_of : levels; claims_of : list claim; lines_of : list line }.

(** ** Cells *)

Record cell := Cell { lo : rational; hi : rational; open_nodes : list node; cell_disc : option disc }.

(** A cell that has been proved to have a verdict. *)
Record finding := Finding { found : verdict; from : rational; upto : rational }.

(** Runs a test with p binary places. The first try bounds |m| by its highest 30 bits, which
    is quick and nearly always enough. The second takes the whole root, as the page does. *)
Definition attempt {A} (p : bigZ) (test : precision -> result A) : result A :=
  match test {| places := BigZ.to_N p; root_bits := 30 |} with
  | Passed a => Passed a
  | Failed _ => test {| places := BigZ.to_N p; root_bits := 4 * p |}
  end.

Definition ball_places (c : cell) : bigZ := (128 + denominator_bits (lo c) (hi c))%bigZ.

Definition sign_places (lo hi : rational) (level : Z) : bigZ :=
  (96 + 2 * denominator_bits lo hi + (if equal lo hi then 4 else 1) * BigZ.of_Z level)%bigZ.

Definition check_disc (c : cell) (D : disc) (L : Z) : result unit :=
  attempt (ball_places c) (fun _ =>
    require (disc_test (omega (lo c) (hi c)) D (Z.to_nat L)) "the disc is not shown to hold the curve" tt).

Definition check_grow (l : levels) (c : cell) (trees : string) : result (list node) :=
  attempt (ball_places c) (fun _ => grow l (omega (lo c) (hi c)) (cell_disc c) (open_nodes c) trees).

Definition check_meet (lo hi : rational) (level i j run : Z) : result unit :=
  (let edges := edge_count (Z.to_nat level) in
   if negb ((0 <=? i) && (i <? edges) && (0 <=? j) && (0 <? run) && (j + run <=? edges))
   then Failed "these are not edges of the level"
   else if negb ((i + 1 <? j) || (j + run <? i)) then Failed "the edges are neighbours"
   else if at_most (whole 180) hi then Failed "nothing meets at 180 degrees"
   else attempt (sign_places lo hi level) (fun _ =>
     require (meeting_test lo hi (Z.to_nat level) i j (Z.to_nat (run - 1)))
       "the edges are not shown to meet" tt))%Z.

Definition level_allowed (l : levels) (level : nat) : bool :=
  match l with
  | AllLevels => true
  | Level N => (level <=? N)%nat
  end.

(** ** Lines *)

(** The cells whose lines are still to come, the next one first, and what is proved so far. *)
Definition state : Type := list cell * list finding.

Definition and_then {A B} (r : result A) (next : A -> B) : result B :=
  match r with
  | Passed a => Passed (next a)
  | Failed reason => Failed reason
  end.

Definition check_line (l : levels) (s : state) (this : line) : result state :=
  let (cells, findings) := s in
  match this, cells with
  | Range A B, [] =>
      require (negb (at_most A (whole 0)) && at_most A B && at_most B (whole 180))
        "angles must rise, from above 0 up to 180"
        ([Cell A B (first_open l) None], findings)
  | Range _ _, _ :: _ => Failed "a range starts inside a cell"
  | _, [] => Failed "the line stands outside every range"
  | Disc X Y R L, c :: cells =>
      let D := {| disc_x := X; disc_y := Y; disc_radius := R |} in
      and_then (check_disc c D L) (fun _ => (Cell (lo c) (hi c) (open_nodes c) (Some D) :: cells, findings))
  | Grow trees, c :: cells =>
      and_then (check_grow l c trees) (fun open => (Cell (lo c) (hi c) open (cell_disc c) :: cells, findings))
  | Split M, c :: cells =>
      let part a b := Cell a b (open_nodes c) (cell_disc c) in
      require (at_most (lo c) M && at_most M (hi c)) "the split lies outside its cell"
        (part (lo c) M :: part M (hi c) :: cells, findings)
  | Simple, c :: cells =>
      match open_nodes c with
      | [] => Passed (cells, Finding IsSimple (lo c) (hi c) :: findings)
      | _ => Failed "some nodes are still open"
      end
  | Meet level i j run, c :: cells =>
      if level_allowed l (Z.to_nat level) then
        and_then (check_meet (lo c) (hi c) level (BigZ.to_Z i) (BigZ.to_Z j) run)
          (fun _ => (cells, Finding Intersects (lo c) (hi c) :: findings))
      else Failed "the level is too high for the claim"
  | Skip, _ :: cells => Passed (cells, findings)
  end.

(** ** Claims *)

Module ByStart <: TotalLeBool.
  Definition t := finding.
  Definition leb (a b : finding) : bool := at_most (from a) (from b).

  Lemma leb_total a b : leb a b = true \/ leb b a = true.
  Proof. unfold leb. rewrite !at_most_spec. lra. Qed.
End ByStart.

Module Findings := Sort ByStart.

Definition same_verdict (a b : verdict) : bool :=
  match a, b with
  | IsSimple, IsSimple | Intersects, Intersects => true
  | _, _ => false
  end.

(** The findings, in the order of their starts, cover the angles from [reached] to [goal]. *)
Fixpoint covers (v : verdict) (reached goal : rational) (findings : list finding) : bool :=
  match findings with
  | [] => false
  | next :: findings =>
      if same_verdict v (found next) && at_most (from next) reached && at_most reached (upto next)
      then if at_most goal (upto next) then true else covers v (upto next) goal findings
      else covers v reached goal findings
  end.

(** ** The whole certificate *)

(** [place] counts the claims, or the lines after them, from 0. *)
Inductive answer :=
  | Accepted
  | BadLine (place : Z) (reason : string)
  | BadClaim (place : Z) (reason : string).

Fixpoint check_claims (findings : list finding) (place : Z) (claims : list claim) : answer :=
  match claims with
  | [] => Accepted
  | Claim v A B :: claims =>
      if covers v (of_Q A) (of_Q B) findings then check_claims findings (place + 1) claims
      else BadClaim place "the proof leaves a hole in the claim"
  end.

Fixpoint check_lines (l : levels) (claims : list claim) (s : state) (place : Z) (lines : list line)
    : answer :=
  match lines, s with
  | [], ([], findings) => check_claims (Findings.sort findings) 0 claims
  | [], _ => BadLine place "the proof stops too soon"
  | this :: lines, _ =>
      match check_line l s this with
      | Passed s => check_lines l claims s (place + 1) lines
      | Failed reason => BadLine place reason
      end
  end.

Definition check (c : certificate) : answer := check_lines (level_of c) (claims_of c) ([], []) 0 (lines_of c).
