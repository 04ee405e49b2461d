"""The terms of Coq for the values of a line."""

from collections.abc import Iterable

import values
from text import Line

ANY = "any"
VERDICTS = {"simple": "IsSimple", "intersects": "Intersects"}


def natural(number: int) -> str:
    """Coq prints a large number of the type nat legibly only in this form."""
    return str(number) if number < 5000 else f"(Z.to_nat {number})"


def letters(word: str) -> str:
    return listed("Left" if letter == "L" else "Right" for letter in word)


def ratio(line: Line, word: str) -> str:
    number = values.rational(line, word)
    return f"(Ratio ({number.numerator}) {number.denominator})"


def listed(terms: Iterable[str]) -> str:
    return "[" + "; ".join(terms) + "]"


def disc(line: Line, words: list[str]) -> str:
    return f"(Build_disc {' '.join(ratio(line, word) for word in words)})"


def text(symbols: str) -> str:
    """A long string too is written in pieces."""
    size = 1000
    return "(" + " ++ ".join(f'"{symbols[at : at + size]}"' for at in range(0, len(symbols), size)) + ")"


def edge_pair(line: Line, level: str, i: str, j: str) -> list[str]:
    return [str(values.level(line, level, 2)), str(values.whole(line, i)), str(values.whole(line, j))]


def arc(line: Line, start: str, end: str, cover: str) -> str:
    ends = f"{values.parameter(line, start)} {values.parameter(line, end)}"
    return f"(Wind.Arc {ends} {text(values.cover(line, cover))})"


def node(line: Line, first: str, second: str) -> str:
    if set(first + second) - set("01") or len(first) != len(second):
        raise line.wrong("expected two words of the digits 0 and 1, equally long")
    digit = {"0": "false", "1": "true"}
    return listed(f"({digit[x]}, {digit[y]})" for x, y in zip(first, second))
