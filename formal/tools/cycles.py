"""Reads the outcome "cycle" with the lines that belong to it."""

from dataclasses import dataclass
from fractions import Fraction

import values
from terms import VERDICTS, disc, listed, node, ratio, text
from text import Line

KEYWORDS = ("round", "near", "windows", "below", "above", "clear", "cross")
TRIALS = {"simple": "clear", "intersects": "cross"}


@dataclass(frozen=True)
class Cycle:
    coefficients: list[int]
    addition: list[str]  # the words that a claim may add
    term: str  # of the type [cycle] in checker/Cycle.v


class Reader:
    """Takes the lines of one cycle in turn."""

    def __init__(self, lines: list[Line]) -> None:
        self.line, *self.rest = lines

    def is_at(self, keyword: str) -> bool:
        return bool(self.rest) and self.rest[0].words[0] == keyword

    def take(self, keyword: str, count: int) -> list[str]:
        if not self.rest:
            raise self.line.wrong(f'expected "{keyword}" after this line')
        self.line = self.rest.pop(0)
        return self.line.values(keyword, count)

    def round(self) -> str:
        first, second = self.take("round", 2)
        return node(self.line, first, second)

    def trial(self, verdict: str, branches: int) -> str:
        if verdict == "simple":
            *ball, trees = self.take("clear", 4)
            return f"(Clear {disc(self.line, ball)} {text(values.trees(self.line, trees))})"
        *ball, branch, first, second = self.take("cross", 6)
        number = values.between(self.line, branch, 0, branches - 1)
        return f"(Cross {disc(self.line, ball)} {number} {node(self.line, first, second)})"

    def side(self, keyword: str, branches: int) -> tuple[str, str]:
        """Returns the verdict of a side, and the terms for it."""
        self.take(keyword, 0)
        verdict = "intersects" if self.is_at("cross") else "simple"
        trials = [self.trial(verdict, branches)]
        while self.is_at(TRIALS[verdict]):
            trials.append(self.trial(verdict, branches))
        return verdict, f"{VERDICTS[verdict]} {listed(trials)}"

    def further(self, branches: int) -> tuple[list[str], str]:
        if self.is_at("windows"):
            (word,) = self.take("windows", 1)
            stride = values.whole(self.line, word)
            trials = [self.trial(verdict, branches) for verdict in ("simple", "intersects")]
            return ["windows"], f"(Windows {stride} {' '.join(trials)})"
        if self.is_at("below"):
            below, lower = self.side("below", branches)
            above, upper = self.side("above", branches)
            return [below, above], f"(Sides {lower} {upper})"
        return [], "NoFurtherLines"


def read_cycle(lines: list[Line]) -> Cycle:
    reader = Reader(lines)
    coefficients = [values.integer(reader.line, word) for word in reader.line.words[1:]]
    if len(coefficients) < 2 or coefficients[-1] == 0:
        raise reader.line.wrong("a polynomial needs two or more coefficients, of which the last is not 0")
    rounds = [reader.round()]
    while reader.is_at("round"):
        rounds.append(reader.round())
    radius, trees = reader.take("near", 2)
    near = f"{ratio(reader.line, radius)} {text(values.trees(reader.line, trees))}"
    addition, further = reader.further(len(rounds))
    if reader.rest:
        raise reader.rest[0].wrong("the line does not belong to the cycle before it")
    return Cycle(coefficients, addition, f"(Build_cycle {integers(coefficients)} {listed(rounds)} {near} {further})")


def integers(numbers: list[int]) -> str:
    return listed(map(str, numbers)) + "%Z"


def cycles_by_cell(body: list[list[Line]]) -> list[tuple[Fraction, Fraction, Cycle]]:
    """Finds the ends of each cell that has a cycle, since a claim does not name its polynomial."""
    found = []
    cells: list[list[Fraction]] = []  # those still to come, the next one last
    for lines in body:
        keyword = lines[0].words[0]
        if keyword == "range":
            cells = [[values.rational(lines[0], word) for word in lines[0].values(keyword, 2)]]
        elif cells and keyword not in ("disc", "grow"):
            lo, hi = cells.pop()
            if keyword == "split":
                middle = values.rational(lines[0], *lines[0].values(keyword, 1))
                cells += [[middle, hi], [lo, middle]]
            elif keyword == "cycle":
                found.append((lo, hi, read_cycle(lines)))
    return found
