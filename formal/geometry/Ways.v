(** * Ways down to a common point

    A contact is a way down from the root that ends at two edges which share a point. A common
    point of two pieces of the limit is a way that never ends. Trees rule out both alike, since
    the hulls of the two pieces meet at each node on the way. *)

From Dragoncross Require Export Maps Phases.
Open Scope Z_scope.

(** The line "level all", "level N" or "level limit". *)
Inductive levels := AllLevels | Level (N : nat) | Limit.

(** ** Places *)

(** From a node to one of its children. *)
Definition move : Type := side * lane.

(** A node with its letters and its phase. *)
Record place := Place { phase : Z; path : list move }.

Definition digits (p : place) : node := map snd (path p).

Definition child (p : place) (s : side) (l : lane) : place := Place (phase p - 1) (path p ++ [(s, l)]).

(** The pair of empty words. *)
Definition origin (m : Z) : place := Place m [].

Definition spine : list node := [root; bend; junction].

(** ** Ways *)

(** [ends_after] is the number of moves, if they end. Letters and lanes go on regardless. *)
Record way := Way { letters : sides; lanes : nat -> lane; ends_after : option nat }.

Definition reaches (W : way) (n : nat) : Prop :=
  match ends_after W with
  | Some last => (n <= last)%nat
  | None => True
  end.

(** The place, and the map, that n moves of the way lead to. *)
Definition place_along (p : place) (W : way) (n : nat) : place :=
  Place (phase p - Z.of_nat n) (path p ++ map (fun i => (letters W i, lanes W i)) (seq 0 n)).

Definition map_along (α : R) (h : exact_map) (W : way) (n : nat) : exact_map :=
  walk α (letters W) h (prefix (lanes W) n).

Lemma place_along_0 p W : place_along p W 0 = p.
Proof. destruct p. unfold place_along. cbn. now rewrite Z.sub_0_r, app_nil_r. Qed.

Lemma place_along_succ p W n : place_along p W (S n) = child (place_along p W n) (letters W n) (lanes W n).
Proof. unfold place_along, child. cbn [phase path]. rewrite seq_S, map_app, app_assoc. f_equal. lia. Qed.

Lemma map_along_succ α h W n :
  map_along α h W (S n) = exact_step α (letters W n) (map_along α h W n) (lanes W n).
Proof. unfold map_along. now rewrite prefix_succ, walk_snoc, prefix_length. Qed.

Lemma digits_along p W n : digits (place_along p W n) = digits p ++ prefix (lanes W) n.
Proof. unfold digits, place_along. cbn [path]. now rewrite map_app, map_map. Qed.

Lemma depth_along p W n : length (path (place_along p W n)) = (length (path p) + n)%nat.
Proof. cbn [place_along path]. now rewrite app_length, map_length, seq_length. Qed.

(** The line "level" speaks of the polygon of that level. *)
Definition within (l : levels) (level : nat) : Prop :=
  match l with
  | AllLevels => True
  | Level N => (level <= N)%nat
  | Limit => False
  end.

Definition speaks_of_limits (l : levels) : Prop := match l with Level _ => False | _ => True end.

(** What a tree must not lose sight of: a way from the place p, if that had the map h, to a
    common point that the claim forbids. Any h will do, and not only the place's own. *)
Record offending (α : R) (f : folds) (l : levels) (p : place) (h : exact_map) (W : way) : Prop := {
  letters_fit : fits f (phase p) (letters W);
  hulls_keep_meeting : forall n, reaches W n -> hulls_meet α (skip n (letters W)) (map_along α h W n);
  avoids_the_junction : forall n, reaches W n -> digits (place_along p W n) <> junction;
  at_its_end :
    match ends_after W with
    | Some n =>
        edges_touch α (map_along α h W n) /\ ~ In (digits (place_along p W n)) spine /\
        (phase p - Z.of_nat n) mod period f = 0 /\ within l (length (path p) + n)
    | None => speaks_of_limits l
    end;
}.

(** The way from p passes one of these places. *)
Definition passes (p : place) (W : way) (open : list place) : Prop :=
  exists n, reaches W n /\ In (place_along p W n) open.

(** ** The roots *)

(** Under "folds any" the first letter is L, since R only mirrors the curve. *)
Definition first_letter (f : folds) (m : Z) : side := hd Left (next_letters f m).

Definition has_root (l : levels) (m : Z) : bool := match l with Level N => m <? Z.of_nat N | _ => true end.

Definition roots (f : folds) (l : levels) : list place :=
  map (fun m => child (origin (m + 1)) (first_letter f (m + 1)) (false, true)) (filter (has_root l) (phases f)).

(** What holds of the open nodes of a cell, at each of its angles. *)
Definition catch_all (α : R) (f : folds) (l : levels) (open : list place) : Prop :=
  forall m W, offending α f l (origin m) identity_map W ->
    passes (origin m) W (roots f l) -> passes (origin m) W open.

Lemma roots_catch_all α f l : catch_all α f l (roots f l).
Proof. now intros m W. Qed.
