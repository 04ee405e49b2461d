"""From the lines of a certificate to Coq source.

A mistake here can make Coq fail, or prove another theorem, which is then printed. No word of
the file reaches Coq unless it has matched one of the patterns below in full.
"""

import re
import sys
from dataclasses import dataclass
from fractions import Fraction
from itertools import takewhile

from failure import Refused, Rejected
from text import Line

DIGITS = re.compile("[0-9]+")
RATIONAL = re.compile(r"-?([0-9]+(\.[0-9]+)?|[1-9][0-9]*/[1-9][0-9]*)")
TREES = re.compile("[0-9a-f.?J]+")

MAX_DIGITS = 4100
MAX_LEVEL = 10_000
VALUE_COUNTS = {"range": 2, "disc": 4, "grow": 1, "split": 1, "simple": 0, "meet": 4, "skip": 0}

# Coq reads a long list or string by deep recursion, so both are written in pieces.
LINES_IN_A_PIECE = 100
SYMBOLS_IN_A_PIECE = 1000

if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)  # MAX_DIGITS takes its place


@dataclass(frozen=True)
class Translation:
    """The fields of [certificate] in checker/Checker.v, and the lines that they come from."""

    level: int | None  # None for "all"
    claims: list[Line]
    body: list[Line]

    def data(self) -> str:
        """Returns a module that defines [certificate]."""
        source = [
            "Require Import String QArith_base.",
            "From Dragoncross Require Import Checker.",
            "Import List.",
        ]
        pieces = []
        for start in range(0, len(self.body), LINES_IN_A_PIECE):
            lines = ";\n  ".join(body_line(line) for line in self.body[start : start + LINES_IN_A_PIECE])
            pieces.append(f"lines_{start}")
            source.append(f"Definition lines_{start} : list line := [\n  {lines}].")
        level = "AllLevels" if self.level is None else f"Level {natural(self.level)}"
        claims = "; ".join(claim_line(line) for line in self.claims)
        source.append(
            f"Definition certificate := {{|\n  level_of := {level};\n  claims_of := [{claims}];\n"
            f"  lines_of := concat [{'; '.join(pieces)}] |}}."
        )
        return "\n".join(source) + "\n"

    def theorems(self, module: str) -> str:
        """Returns a theorem for each claim, given the name of the module with the data."""
        source = [
            "From Dragoncross Require Import Soundness Statement.",
            f"Require {module}.",
            f"Lemma accepted : check {module}.certificate = Accepted.",
            "Proof. by_computation. Qed.",
        ]
        for place, line in enumerate(self.claims):
            verdict, start, end = read_claim(line)
            source.append(f"Theorem claim_{place + 1} :")
            source.append(f"  forall α : R, {start} <= α <= {end} -> {self.conclusion(verdict)}.")
            source.append(f"Proof. by_claim accepted {place}%nat. Qed.")
        return "\n".join(source) + "\n"

    def conclusion(self, verdict: str) -> str:
        if self.level is None:
            return "forall n : nat, simple α n" if verdict == "simple" else "exists n : nat, meets_itself α n"
        predicate = "simple" if verdict == "simple" else "meets_itself"
        return f"{predicate} α {natural(self.level)}"


def translate(lines: list[Line]) -> Translation:
    if not lines:
        raise Rejected('"end" comes before any level or claim')
    (word,) = values(lines[0], "level", 1)
    level = None if word == "all" else whole(lines[0], word, 0, MAX_LEVEL)
    claims = list(takewhile(lambda line: line.words[0] == "claim", lines[1:]))
    if not claims:
        raise lines[0].wrong("no claim follows the level")
    return Translation(level, claims, lines[1 + len(claims) :])


def read_claim(line: Line) -> tuple[str, str, str]:
    """Returns the verdict and the two angles, as they are written."""
    verdict, start, end = values(line, "claim", 3)
    if verdict not in ("simple", "intersects"):
        raise line.wrong("a claim is simple or intersects")
    if not 0 < rational(line, start) <= rational(line, end) <= 180:
        raise line.wrong("angles must rise, from above 0 up to 180")
    return verdict, start, end


def claim_line(line: Line) -> str:
    verdict, start, end = read_claim(line)
    angles = (rational(line, start), rational(line, end))
    name = "IsSimple" if verdict == "simple" else "Intersects"
    # Coq reads long numbers of this type much faster in hexadecimal.
    return f"Claim {name} " + " ".join(f"({a.numerator:#x} # {a.denominator:#x})" for a in angles)


def natural(number: int) -> str:
    """Coq prints a large number of the type nat legibly only in this form."""
    return str(number) if number < 5000 else f"(Z.to_nat {number})"


def body_line(line: Line) -> str:
    keyword = line.words[0]
    if keyword not in VALUE_COUNTS:
        raise line.wrong(f"expected a range or a line of a cell, found {quoted(keyword)}")
    words = values(line, keyword, VALUE_COUNTS[keyword])
    match keyword:
        case "disc":
            terms = [ratio(line, word) for word in words[:3]] + [str(whole(line, words[3], 1, 12))]
        case "grow":
            terms = [trees(line, words[0])]
        case "meet":
            level = whole(line, words[0], 2, MAX_LEVEL)
            edges = [whole(line, word, 0, None) for word in words[1:3]]
            terms = [str(number) for number in (level, *edges, whole(line, words[3], 1, 4))]
        case _:
            terms = [ratio(line, word) for word in words]
    return " ".join([keyword.capitalize(), *terms])


def values(line: Line, keyword: str, count: int) -> list[str]:
    found, *rest = line.words
    if found != keyword or len(rest) != count:
        raise line.wrong(f'expected "{keyword}" and {count} values, found {quoted(found)} and {len(rest)}')
    return rest


def whole(line: Line, word: str, least: int, most: int | None) -> int:
    if not DIGITS.fullmatch(word):
        raise line.wrong(f"{quoted(word)} is not a whole number")
    check_length(line, word)
    number = int(word)
    if number < least or (most is not None and number > most):
        raise line.wrong(f"{quoted(word)} is not a whole number from {least} to {most}")
    return number


def rational(line: Line, word: str) -> Fraction:
    if not RATIONAL.fullmatch(word):
        raise line.wrong(f"{quoted(word)} is not a decimal or a fraction")
    check_length(line, word)
    return Fraction(word)


def ratio(line: Line, word: str) -> str:
    number = rational(line, word)
    return f"(Ratio ({number.numerator}) {number.denominator})"


def trees(line: Line, word: str) -> str:
    if not TREES.fullmatch(word):
        raise line.wrong("a tree has an unknown symbol")
    pieces = [word[start : start + SYMBOLS_IN_A_PIECE] for start in range(0, len(word), SYMBOLS_IN_A_PIECE)]
    return "(" + " ++ ".join(f'"{piece}"' for piece in pieces) + ")"


def check_length(line: Line, word: str) -> None:
    if any(len(part) > MAX_DIGITS for part in DIGITS.findall(word)):
        raise Refused(f"line {line.number}: a number has more than {MAX_DIGITS} digits in one part")


def quoted(word: str) -> str:
    return repr(word if len(word) <= 40 else word[:40] + "…")
