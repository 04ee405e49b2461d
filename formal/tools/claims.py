"""A claim as data for the checker, and as a theorem in the terms of Statement.v."""

from dataclasses import dataclass

import values
from cycles import integers
from terms import ANY, VERDICTS, letters
from text import Line


@dataclass(frozen=True)
class Claim:
    line: Line
    kind: str  # a verdict, or "cycle"
    start: str  # as it is written
    end: str
    addition: list[str]
    coefficients: list[int]  # of the cycle's polynomial

    def term(self) -> str:
        match self.kind, self.addition:
            case "cycle", []:
                said = f"HasCycle {integers(self.coefficients)} NoAddition"
            case "cycle", ["windows"]:
                said = f"HasCycle {integers(self.coefficients)} WithWindows"
            case "cycle", [below, above]:
                said = f"HasCycle {integers(self.coefficients)} (WithSides {VERDICTS[below]} {VERDICTS[above]})"
            case _:
                said = f"Verdict {VERDICTS[self.kind]}"
        angles = (values.rational(self.line, word) for word in (self.start, self.end))
        # Coq reads long numbers of this type much faster in hexadecimal.
        return f"Claim ({said}) " + " ".join(f"({a.numerator:#x} # {a.denominator:#x})" for a in angles)

    def theorem(self, folds: str, level: str) -> str:
        def at(angle: str, verdict: str) -> str:
            return conclusion(folds, level, verdict, angle)

        if self.kind != "cycle":
            return f"forall α : R, {self.start} <= α <= {self.end} -> {at('α', self.kind)}"
        parts = [
            f"is_the_root (fun v => {polynomial(self.coefficients)}) {grouped(self.start)} {grouped(self.end)} α₀",
            at("α₀", "simple"),
            conclusion(folds, "limit", "intersects", "α₀"),
        ]
        match self.addition:
            case ["windows"]:
                parts += [f"accumulates_at α₀ (fun α => {at('α', verdict)})" for verdict in VERDICTS]
            case [below, above]:
                parts.append(f"forall α : R, {self.start} <= α < α₀ -> {at('α', below)}")
                parts.append(f"forall α : R, α₀ < α <= {self.end} -> {at('α', above)}")
        return "exists α₀ : R, " + " /\\ ".join(map(grouped, parts))


def conclusion(folds: str, level: str, verdict: str, angle: str) -> str:
    """Says what a verdict means at one angle."""
    simple = verdict == "simple"
    quantifier = "forall" if simple else "exists"
    if level == "limit":
        predicate = ("limit_is_arc " if simple else "limit_meets_itself ") + angle
        if folds == ANY:
            return f"{quantifier} τ : sides, {predicate} τ"
        if folds == "L":
            return f"{predicate} dragon"
        return f"forall r : nat, {predicate} (backwards {letters(folds)} r)"
    levels, n = (f"{quantifier} n : nat, ", "n") if level == "all" else ("", level)
    predicate = ("simple " if simple else "meets_itself ") + angle
    if folds == ANY:
        return f"{levels}{quantifier} σ : sides, folding_{predicate} σ {n}"
    if folds == "L":
        return f"{levels}{predicate} {n}"
    return f"{levels}folding_{predicate} (repeated {letters(folds)}) {n}"


def polynomial(coefficients: list[int]) -> str:
    """Writes -1 0 -2 1 as v ^ 3 - 2 * v ^ 2 - 1."""
    terms = []
    for exponent, c in reversed(list(enumerate(coefficients))):
        power = "v" if exponent == 1 else f"v ^ {exponent}"
        size = str(abs(c)) if exponent == 0 else power if abs(c) == 1 else f"{abs(c)} * {power}"
        if c != 0:
            terms.append(f"{'+' if c > 0 else '-'} {size}")
    return " ".join(terms).removeprefix("+ ")


def grouped(term: str) -> str:
    return f"({term})"
