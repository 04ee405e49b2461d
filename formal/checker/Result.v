(** * Tests that say why they fail *)

Require Import String.
Require List.

Inductive result (A : Type) := Passed (a : A) | Failed (reason : string).
Arguments Passed {A}.
Arguments Failed {A}.

Definition require (test : bool) (reason : string) : result unit := if test then Passed tt else Failed reason.

Definition and_then {A B} (r : result A) (next : A -> result B) : result B :=
  match r with
  | Passed a => next a
  | Failed reason => Failed reason
  end.

(** What follows the semicolons is computed only if what stands before them has passed. *)
Notation "a <- r ;; next" := (and_then r (fun a => next)) (at level 61, r at next level, right associativity).
Notation "r ;; next" := (and_then r (fun _ : unit => next)) (at level 61, right associativity).

Lemma require_passed test reason u : require test reason = Passed u -> test = true.
Proof. now destruct test. Qed.

Lemma and_then_passed {A B} r (next : A -> result B) b :
  and_then r next = Passed b -> exists a, r = Passed a /\ next a = Passed b.
Proof. destruct r; [eauto | easy]. Qed.

Lemma required {B} test reason (next : result B) b :
  require test reason ;; next = Passed b -> test = true /\ next = Passed b.
Proof. now destruct test. Qed.

Lemma passed_inj {A} (a b : A) : Passed a = Passed b -> a = b.
Proof. congruence. Qed.

(** Runs a test on each item, and collects what they give. *)
Fixpoint for_each {A B} (test : A -> result B) (items : list A) : result (list B) :=
  match items with
  | nil => Passed nil
  | cons a items => b <- test a ;; later <- for_each test items ;; Passed (cons b later)
  end.

Lemma for_each_passed {A B} (test : A -> result B) items : forall given,
  for_each test items = Passed given -> List.Forall2 (fun a b => test a = Passed b) items given.
Proof.
  induction items as [|a items IH]; intros given; [now intros [= <-]|].
  intros (b & ? & (later & ?%IH & [= <-])%and_then_passed)%and_then_passed. now constructor.
Qed.

Lemma for_each_in {A B} (test : A -> result B) items given a :
  for_each test items = Passed given -> List.In a items -> exists b, test a = Passed b.
Proof. intros all%for_each_passed. induction all; intros []; subst; eauto. Qed.
