(** * The checker

    A certificate of any version as data, and the function that checks it: the section
    "Checking" of docs/certificates.md. Soundness.v proves that what it accepts is true. *)

Require Import String QArith_base Orders Mergesort.
From Dragoncross Require Wind.
From Dragoncross Require Export Outcomes Cycle.
Import List.
Open Scope R_scope.

(** ** Certificates *)

(** What may be said of a range of angles. F is the polynomial of the cycle, the constant first. *)
Inductive fact := Verdict (v : verdict) | HasCycle (F : list Z) (add : addition).

Inductive claim := Claim (said : fact) (A B : Q).

(** The lines between the claims and "end". [own] is the word that a line has under "folds any". *)
Inductive line :=
  | Range (A B : rational)
  | Disc (first : disc) (later : list disc) (length : Z)
  | Grow (trees : string)
  | Split (M : rational)
  | Simple
  | Alternate
  | Meet (level : Z) (i j : bigZ) (run : Z) (own : list side)
  | Wind (level : Z) (i : bigZ) (A : Wind.arc) (j : bigZ) (B : Wind.arc) (phase : Z) (own : list side)
  | Coincide (level : Z) (i j : bigZ)
  | Acute
  | Cycle (y : cycle)
  | Skip.

Record certificate := { folds_line : folds; level_line : levels; claims_of : list claim; lines_of : list line }.

(** ** Cells *)

Record cell := Cell { lo : rational; hi : rational; open_nodes : list place; cell_discs : option discs }.

(** What has been proved of a cell. *)
Record finding := Finding { found : fact; from : rational; upto : rational }.

Definition check_disc (f : folds) (c : cell) (D : discs) (length : nat) : result unit :=
  attempt (ball_places (lo c) (hi c)) (fun _ =>
    require (disc_test f (omega (lo c) (hi c)) D length) "the disc is not shown to hold the curve").

Definition check_grow (f : folds) (l : levels) (c : cell) (trees : string) : result (list place) :=
  attempt (ball_places (lo c) (hi c)) (fun _ =>
    grow f l (omega (lo c) (hi c)) (cell_discs c) (open_nodes c) trees).

(** The cells that a line leaves in the place of c, and what it proves. *)
Definition check_in_cell (f : folds) (l : levels) (c : cell) (this : line) : result (list cell * list finding) :=
  let (a, b, open, D) := c in
  let proves v := Passed ([], [Finding (Verdict v) a b]) in
  match this with
  | Range _ _ => Failed "a range starts inside a cell"
  | Disc first later length =>
      check_disc f c (Discs first later) (Z.to_nat length) ;; Passed ([Cell a b open (Some (Discs first later))], [])
  | Grow trees => open <- check_grow f l c trees ;; Passed ([Cell a b open D], [])
  | Split M =>
      require (at_most a M && at_most M b) "the split lies outside its cell" ;;
      Passed ([Cell a M open D; Cell M b open D], [])
  | Simple => match open with [] => proves IsSimple | _ => Failed "some nodes are still open" end
  | Alternate => check_alternate f a ;; proves IsSimple
  | Meet level i j run own =>
      check_meet f l a b (Z.to_nat level) (BigZ.to_Z i) (BigZ.to_Z j) run own ;; proves Intersects
  | Wind level i A j B phase own =>
      check_wind f l a b D (Z.to_nat level) (BigZ.to_Z i) (BigZ.to_Z j) A B phase own ;; proves Intersects
  | Coincide level i j => check_coincide f l a b (Z.to_nat level) (BigZ.to_Z i) (BigZ.to_Z j) ;; proves Intersects
  | Acute => check_acute l a b ;; proves Intersects
  | Cycle y =>
      check_cycle f l a b open D y ;; Passed ([], [Finding (HasCycle (coefficients y) (addition_of (further y))) a b])
  | Skip => Passed ([], [])
  end.

(** ** Lines *)

(** The cells whose lines are still to come, the next one first, and what is proved so far. *)
Definition state : Type := list cell * list finding.

Definition check_line (f : folds) (l : levels) (s : state) (this : line) : result state :=
  let (cells, findings) := s in
  match cells, this with
  | c :: cells, _ => effect <- check_in_cell f l c this ;; Passed (fst effect ++ cells, snd effect ++ findings)
  | [], Range A B =>
      require (negb (at_most A (whole 0)) && at_most A B && at_most B (whole 180))
        "angles must rise, from above 0 up to 180" ;;
      Passed ([Cell A B (roots f l) None], findings)
  | [], _ => Failed "the line stands outside every range"
  end.

(** ** Claims *)

Module ByStart <: TotalLeBool.
  Definition t := finding.
  Definition leb (a b : finding) : bool := at_most (from a) (from b).

  Lemma leb_total a b : leb a b = true \/ leb b a = true.
  Proof. unfold leb. rewrite !at_most_spec. lra. Qed.
End ByStart.

Module Findings := Sort ByStart.

Definition same_fact (a b : fact) : bool :=
  if ltac:(repeat decide equality) : {a = b} + {a <> b} then true else false.

Definition without_addition (said : fact) : fact :=
  match said with HasCycle F _ => HasCycle F NoAddition | _ => said end.

(** The finding has these ends, and says as much or more. *)
Definition shows (said : fact) (A B : rational) (x : finding) : bool :=
  equal (from x) A && equal (upto x) B && (same_fact (found x) said || same_fact (without_addition (found x)) said).

(** The findings, in the order of their starts, cover the angles from [reached] to [goal]. *)
Fixpoint covers (v : verdict) (reached goal : rational) (findings : list finding) : bool :=
  match findings with
  | [] => false
  | next :: findings =>
      if same_fact (found next) (Verdict v) && at_most (from next) reached && at_most reached (upto next)
      then if at_most goal (upto next) then true else covers v (upto next) goal findings
      else covers v reached goal findings
  end.

Definition check_claim (findings : list finding) (this : claim) : result unit :=
  let (said, A, B) := this in
  match said with
  | Verdict v => require (covers v (of_Q A) (of_Q B) findings) "the proof leaves a hole in the claim"
  | HasCycle _ _ =>
      require (existsb (shows said (of_Q A) (of_Q B)) findings)
        "no cell with these ends has a cycle that shows all of the claim"
  end.

(** ** The whole certificate *)

(** [position] counts the claims, or the lines after them, from 0. *)
Inductive answer :=
  | Accepted
  | BadLine (position : Z) (reason : string)
  | BadClaim (position : Z) (reason : string).

Fixpoint check_claims (findings : list finding) (position : Z) (claims : list claim) : answer :=
  match claims with
  | [] => Accepted
  | this :: claims =>
      match check_claim findings this with
      | Passed _ => check_claims findings (position + 1) claims
      | Failed reason => BadClaim position reason
      end
  end.

Fixpoint check_lines (f : folds) (l : levels) (claims : list claim) (s : state) (position : Z)
    (lines : list line) : answer :=
  match lines, s with
  | [], ([], findings) => check_claims (Findings.sort findings) 0 claims
  | [], _ => BadLine position "the proof stops too soon"
  | this :: lines, _ =>
      match check_line f l s this with
      | Passed s => check_lines f l claims s (position + 1) lines
      | Failed reason => BadLine position reason
      end
  end.

Definition check (c : certificate) : answer :=
  check_lines (folds_line c) (level_line c) (claims_of c) ([], []) 0 (lines_of c).
