"""The values of the grammar, each from its word. The limits are those of "dragoncross verify"."""

import re
import sys
from fractions import Fraction

from failure import Refused
from text import Line, quoted

MAX_DIGITS = 4100
MAX_LEVEL = 10_000
MAX_LETTERS = 10_000
PARAMETER_BITS = 60

if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)  # MAX_DIGITS takes its place


def matching(line: Line, word: str, pattern: str, kind: str) -> str:
    if not re.fullmatch(pattern, word):
        raise line.wrong(f"{quoted(word)} is not {kind}")
    return word


def short_enough(line: Line, number: str) -> str:
    if any(len(part) > MAX_DIGITS for part in re.findall("[0-9]+", number)):
        raise Refused(f"line {line.number}: a number has more than {MAX_DIGITS} digits in one part")
    return number


def whole(line: Line, word: str) -> int:
    return int(short_enough(line, matching(line, word, "[0-9]+", "a whole number")))


def integer(line: Line, word: str) -> int:
    return int(short_enough(line, matching(line, word, "-?[0-9]+", "an integer")))


def between(line: Line, word: str, least: int, most: int) -> int:
    number = whole(line, word)
    if not least <= number <= most:
        raise line.wrong(f"{quoted(word)} is not a whole number from {least} to {most}")
    return number


def level(line: Line, word: str, least: int) -> int:
    if whole(line, word) > MAX_LEVEL:
        raise Refused(f"line {line.number}: the level is too high: it may be up to {MAX_LEVEL}")
    return between(line, word, least, MAX_LEVEL)


def rational(line: Line, word: str) -> Fraction:
    pattern = r"-?([0-9]+(\.[0-9]+)?|[1-9][0-9]*/[1-9][0-9]*)"
    return Fraction(short_enough(line, matching(line, word, pattern, "a decimal or a fraction")))


def parameter(line: Line, word: str) -> int:
    """Returns S or T in units of 2^-60."""
    number = rational(line, word)
    units = number * (1 << PARAMETER_BITS)
    if not 0 <= number <= 1 or units.denominator != 1:
        raise line.wrong(f"{quoted(word)} is not a whole multiple of 2^-{PARAMETER_BITS} from 0 to 1")
    return units.numerator


def fold_word(line: Line, word: str) -> str:
    if len(matching(line, word, "[LR]+", "a word of the capitals L and R")) > MAX_LETTERS:
        raise Refused(f"line {line.number}: the fold word is too long: it may have {MAX_LETTERS} letters")
    return word


def trees(line: Line, word: str) -> str:
    return matching(line, word, "[0-9a-f.?J]+", "a tree: it has an unknown symbol")


def cover(line: Line, word: str) -> str:
    return matching(line, word, "[2.]+", "a cover: it has an unknown symbol")
