"""From the lines of a certificate to Coq source.

A mistake here can make Coq fail, or prove another theorem, which is then printed. No word of
the file reaches Coq unless it has matched a pattern of values.py in full.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile

import cycles
import values
from claims import Claim
from failure import Refused
from terms import ANY, VERDICTS, arc, disc, edge_pair, letters, listed, natural, ratio, text
from text import Line, quoted

OPENING = "Require Import String QArith_base.\nFrom Dragoncross Require Import Soundness.\nImport List.\n"

# Coq reads a long list by deep recursion, so the lines are written in pieces.
LINES_IN_A_PIECE = 100


@dataclass(frozen=True)
class Translation:
    """The fields of [certificate] in checker/Checker.v, and the lines that they come from."""

    version: int
    folds: str  # a word, or "any"
    level: str  # "all", "limit", or a number as Coq reads it
    claim_lines: list[Line]
    body: list[list[Line]]  # each line alone, but a cycle with those that belong to it

    @cached_property
    def claims(self) -> list[Claim]:
        return [self.claim(line) for line in self.claim_lines]

    def definitions(self) -> str:
        """Returns what follows OPENING to define [certificate]."""
        claims = listed(claim.term() for claim in self.claims)
        source = []
        pieces = []
        for start in range(0, len(self.body), LINES_IN_A_PIECE):
            lines = ";\n  ".join(self.body_line(*lines) for lines in self.body[start : start + LINES_IN_A_PIECE])
            pieces.append(f"lines_{start}")
            source.append(f"Definition lines_{start} : list line := [\n  {lines}].")
        folds = "AnyFolds" if self.folds == ANY else f"Word {letters(self.folds)}"
        level = {"all": "AllLevels", "limit": "Limit"}.get(self.level, f"Level {self.level}")
        source.append(
            f"Definition certificate := {{|\n  folds_line := {folds};\n  level_line := {level};\n"
            f"  claims_of := {claims};\n  lines_of := concat {listed(pieces)} |}}."
        )
        return "\n".join(source) + "\n"

    def module(self) -> str:
        """Returns a module that defines [certificate], and proves that it is [accepted]."""
        proof = "Lemma accepted : check certificate = Accepted.\nProof. by_computation. Qed.\n"
        return OPENING + self.definitions() + proof

    def theorems(self, module: str) -> str:
        """Returns a theorem for each claim, given the name of that module."""
        source = ["From Dragoncross Require Import Soundness Statement.", f"Require {module}."]
        for position, claim in enumerate(self.claims):
            source.append(f"Theorem claim_{position + 1} :\n  {claim.theorem(self.folds, self.level)}.")
            source.append(f"Proof. by_nth_claim {module}.accepted {position}%nat. Qed.")
        return "\n".join(source) + "\n"

    def claim(self, line: Line) -> Claim:
        is_cycle = line.words[1:2] == ["cycle"]
        kind, start, end, *addition = line.values("claim", max(3, len(line.words) - 1) if is_cycle else 3)
        if not is_cycle and kind not in VERDICTS:
            raise line.wrong("a claim is simple, intersects or cycle")
        angles = values.rational(line, start), values.rational(line, end)
        if not 0 < angles[0] <= angles[1] <= 180:
            raise line.wrong("angles must rise, from above 0 up to 180")
        if self.level == "limit" and angles[0] <= 60:
            raise line.wrong("from 60° down there is no limit curve")
        if not is_cycle:
            return Claim(line, kind, start, end, [], [])
        need_version(line, self.version, 3, '"claim cycle"')
        if addition not in ([], ["windows"]) and not (len(addition) == 2 and set(addition) <= set(VERDICTS)):
            raise line.wrong('a claim of a cycle may add "windows" or two verdicts')
        for lo, hi, cycle in cycles.cycles_by_cell(self.body):
            if (lo, hi) == angles and addition in ([], cycle.addition):
                return Claim(line, kind, start, end, addition, cycle.coefficients)
        return Claim(line, kind, start, end, addition, [])  # for the checker to reject

    def body_line(self, line: Line, *belonging: Line) -> str:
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
            case "cycle":
                need_version(line, self.version, 3, '"cycle"')
                terms = [cycles.read_cycle([line, *belonging]).term]
            case _:
                raise line.wrong(f"expected a range or a line of a cell, found {quoted(keyword)}")
        return " ".join([keyword.capitalize(), *terms])

    def disc(self, line: Line) -> list[str]:
        count = 1 if self.folds == ANY or len(line.words) <= 5 else len(self.folds)
        *numbers, length = line.values("disc", 3 * count + 1)
        first, *later = (disc(line, numbers[at : at + 3]) for at in range(0, 3 * count, 3))
        longest = 8 if self.folds == ANY else 12
        return [first, listed(later), str(values.between(line, length, 1, longest))]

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
    body: list[list[Line]] = []
    for line in rest[len(claims) : -1]:
        if body and body[-1][0].words[0] == "cycle" and line.words[0] in cycles.KEYWORDS:
            body[-1].append(line)
        else:
            body.append([line])
    return Translation(version, folds, level, claims, body)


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
