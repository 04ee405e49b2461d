"""From the lines of a certificate to Coq source.

A mistake here can make Coq fail, or prove another theorem, which is then printed. No word of
the file reaches Coq unless it has matched a pattern of values.py in full.
"""

from dataclasses import dataclass
from itertools import takewhile

import values
from failure import Refused
from text import Line, quoted

ANY = "any"
OPENING = "Require Import String QArith_base.\nFrom Dragoncross Require Import Soundness.\nImport List.\n"

# Coq reads a long list by deep recursion, so the lines are written in pieces.
LINES_IN_A_PIECE = 100


@dataclass(frozen=True)
class Translation:
    """The fields of [certificate] in checker/Checker.v, and the lines that they come from."""

    version: int
    folds: str  # a word, or "any"
    level: str  # "all", "limit", or a number as Coq reads it
    claims: list[Line]
    body: list[Line]

    def definitions(self) -> str:
        """Returns what follows OPENING to define [certificate]."""
        claims = "; ".join(self.claim(line) for line in self.claims)
        source = []
        pieces = []
        for start in range(0, len(self.body), LINES_IN_A_PIECE):
            lines = ";\n  ".join(self.body_line(line) for line in self.body[start : start + LINES_IN_A_PIECE])
            pieces.append(f"lines_{start}")
            source.append(f"Definition lines_{start} : list line := [\n  {lines}].")
        folds = "AnyFolds" if self.folds == ANY else f"Word {letters(self.folds)}"
        level = {"all": "AllLevels", "limit": "Limit"}.get(self.level, f"Level {self.level}")
        source.append(
            f"Definition certificate := {{|\n  folds_line := {folds};\n  level_line := {level};\n"
            f"  claims_of := [{claims}];\n  lines_of := concat [{'; '.join(pieces)}] |}}."
        )
        return "\n".join(source) + "\n"

    def module(self) -> str:
        """Returns a module that defines [certificate], and proves that it is [accepted]."""
        proof = "Lemma accepted : check certificate = Accepted.\nProof. by_computation. Qed.\n"
        return OPENING + self.definitions() + proof

    def theorems(self, module: str) -> str:
        """Returns a theorem for each claim, given the name of that module."""
        source = ["From Dragoncross Require Import Soundness Statement.", f"Require {module}."]
        for position, line in enumerate(self.claims):
            verdict, start, end = self.read_claim(line)
            source.append(f"Theorem claim_{position + 1} :")
            source.append(f"  forall α : R, {start} <= α <= {end} -> {self.conclusion(verdict == 'simple')}.")
            source.append(f"Proof. by_nth_claim {module}.accepted {position}%nat. Qed.")
        return "\n".join(source) + "\n"

    def conclusion(self, simple: bool) -> str:
        quantifier = "forall" if simple else "exists"
        if self.level == "limit":
            predicate = "limit_is_arc" if simple else "limit_meets_itself"
            if self.folds == ANY:
                return f"{quantifier} τ : sides, {predicate} α τ"
            if self.folds == "L":
                return f"{predicate} α dragon"
            return f"forall r : nat, {predicate} α (backwards {letters(self.folds)} r)"
        levels, n = (f"{quantifier} n : nat, ", "n") if self.level == "all" else ("", self.level)
        predicate = "simple" if simple else "meets_itself"
        if self.folds == ANY:
            return f"{levels}{quantifier} σ : sides, folding_{predicate} α σ {n}"
        if self.folds == "L":
            return f"{levels}{predicate} α {n}"
        return f"{levels}folding_{predicate} α (repeated {letters(self.folds)}) {n}"

    def read_claim(self, line: Line) -> tuple[str, str, str]:
        """Returns the verdict and the two angles, as they are written."""
        if line.words[1:2] == ["cycle"] and self.version >= 3:
            raise Refused(f'line {line.number}: Coq does not check cycles: use "dragoncross verify"')
        verdict, start, end = line.values("claim", 3)
        if verdict not in ("simple", "intersects"):
            raise line.wrong("a claim is simple or intersects")
        if not 0 < values.rational(line, start) <= values.rational(line, end) <= 180:
            raise line.wrong("angles must rise, from above 0 up to 180")
        if self.level == "limit" and values.rational(line, start) <= 60:
            raise line.wrong("from 60° down there is no limit curve")
        return verdict, start, end

    def claim(self, line: Line) -> str:
        verdict, start, end = self.read_claim(line)
        angles = (values.rational(line, start), values.rational(line, end))
        name = "IsSimple" if verdict == "simple" else "Intersects"
        # Coq reads long numbers of this type much faster in hexadecimal.
        return f"Claim {name} " + " ".join(f"({a.numerator:#x} # {a.denominator:#x})" for a in angles)

    def body_line(self, line: Line) -> str:
        keyword = line.words[0]
        match keyword:
            case "range":
                terms = [ratio(line, word) for word in line.values(keyword, 2)]
            case "split":
                terms = [ratio(line, word) for word in line.values(keyword, 1)]
            case "grow":
                terms = [text(values.trees(line, word)) for word in line.values(keyword, 1)]
            case "disc":
                terms = self.disc(line)
            case "meet":
                terms = self.meet(line)
            case "wind":
                terms = self.wind(line)
            case "coincide":
                terms = self.coincide(line)
            case "simple" | "skip":
                terms = line.values(keyword, 0)
            case "alternate" | "acute":
                need_version(line, self.version, 3, f'"{keyword}"')
                terms = line.values(keyword, 0)
            case "cycle" if self.version >= 3:
                raise Refused(f'line {line.number}: Coq does not check cycles: use "dragoncross verify"')
            case _:
                raise line.wrong(f"expected a range or a line of a cell, found {quoted(keyword)}")
        return " ".join([keyword.capitalize(), *terms])

    def disc(self, line: Line) -> list[str]:
        count = 1 if self.folds == ANY or len(line.words) <= 5 else len(self.folds)
        *numbers, length = line.values("disc", 3 * count + 1)
        terms = [ratio(line, word) for word in numbers]
        first, *later = (f"(Build_disc {' '.join(terms[at : at + 3])})" for at in range(0, 3 * count, 3))
        longest = 8 if self.folds == ANY else 12
        return [first, f"[{'; '.join(later)}]", str(values.between(line, length, 1, longest))]

    def meet(self, line: Line) -> list[str]:
        level, i, j, run, *own = line.values("meet", 5 if self.folds == ANY else 4)
        word = values.fold_word(line, own[0]) if own else ""
        return [*edge_pair(line, level, i, j), str(values.between(line, run, 1, 4)), letters(word)]

    def wind(self, line: Line) -> list[str]:
        has_last = self.folds == ANY or (self.version >= 3 and len(line.words) > 10)
        words = line.values("wind", 10 if has_last else 9)
        if self.level != "limit":
            need_version(line, self.version, 3, '"wind" for polygons')
        level, i, j = edge_pair(line, words[0], words[1], words[5])
        phase, word = 0, ""
        if self.folds == ANY:
            word = values.fold_word(line, words[9])
        elif has_last:
            phase = values.between(line, words[9], 0, len(self.folds) - 1)
        return [level, i, arc(line, *words[2:5]), j, arc(line, *words[6:9]), str(phase), letters(word)]

    def coincide(self, line: Line) -> list[str]:
        if (self.folds, self.level) != ("L", "limit"):
            raise line.wrong('"coincide" stands only under "folds L" and "level limit"')
        return edge_pair(line, *line.values("coincide", 3))


def translate(lines: list[Line]) -> Translation:
    """Takes the lines from the header to "end"."""
    header, *rest = lines
    version = read_version(header)
    folds = "L"
    if version >= 2:
        line, *rest = rest
        (word,) = line.values("folds", 1)
        folds = ANY if word == ANY else values.fold_word(line, word)
    line, *rest = rest
    (level,) = line.values("level", 1)
    if level == "limit" and folds == "L":
        need_version(line, version, 2, '"level limit"')
    elif level == "limit":
        need_version(line, version, 3, '"level limit" without "folds L"')
    elif level != "all":
        level = natural(values.level(line, level, 0))
    claims = list(takewhile(lambda line: line.words[0] == "claim", rest))
    if not claims:
        raise line.wrong("no claim follows the level")
    rest[-1].values("end", 0)
    return Translation(version, folds, level, claims, rest[len(claims) : -1])


def read_version(header: Line) -> int:
    match header.words:
        case ["dragoncross", "certificate", "1" | "2" | "3" as version]:
            return int(version)
        case ["dragoncross", "certificate", version]:
            raise Refused(f"the version is {quoted(version)}, and this release reads 1 to 3: try a later one")
    raise header.wrong('expected "dragoncross certificate" and the version, on a line of their own')


def need_version(line: Line, version: int, first: int, feature: str) -> None:
    if version < first:
        raise line.wrong(f"{feature} needs version {first}")


# The terms of Coq for the values of a line.


def natural(number: int) -> str:
    """Coq prints a large number of the type nat legibly only in this form."""
    return str(number) if number < 5000 else f"(Z.to_nat {number})"


def letters(word: str) -> str:
    return "[" + "; ".join("Left" if letter == "L" else "Right" for letter in word) + "]"


def ratio(line: Line, word: str) -> str:
    number = values.rational(line, word)
    return f"(Ratio ({number.numerator}) {number.denominator})"


def text(symbols: str) -> str:
    """A long string too is written in pieces."""
    size = 1000
    return "(" + " ++ ".join(f'"{symbols[at : at + size]}"' for at in range(0, len(symbols), size)) + ")"


def edge_pair(line: Line, level: str, i: str, j: str) -> list[str]:
    return [str(values.level(line, level, 2)), str(values.whole(line, i)), str(values.whole(line, j))]


def arc(line: Line, start: str, end: str, cover: str) -> str:
    ends = f"{values.parameter(line, start)} {values.parameter(line, end)}"
    return f"(Wind.Arc {ends} {text(values.cover(line, cover))})"
