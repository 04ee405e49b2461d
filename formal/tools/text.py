"""From the bytes of a certificate to its lines of words, as "dragoncross verify" reads them."""

import codecs
import re
from dataclasses import dataclass
from typing import BinaryIO

from failure import Refused, Rejected

MAX_BYTES = 32 << 20  # of the text, as UTF-8
CONTROL_Z = "\x1a"  # ends a file for some old programs
ARCHIVES = (b"PK\x03\x04", b"BZh", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd")
WORD = re.compile("[^\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+")  # not white space
VALUE = re.compile("[-0-9a-f.?J/LR=]+")


@dataclass(frozen=True)
class Line:
    number: int
    words: list[str]

    def wrong(self, cause: str) -> Rejected:
        return Rejected(f"line {self.number}: {cause}")

    def values(self, keyword: str, count: int) -> list[str]:
        """Returns the words after the keyword, which must be as described."""
        found, *rest = self.words
        if found != keyword:
            raise self.wrong(f'expected "{keyword}", found {quoted(found)}')
        if len(rest) != count:
            raise self.wrong(f'expected {count} values after "{keyword}", found {len(rest)}')
        return rest


def quoted(word: str) -> str:
    return repr(word if len(word) <= 40 else word[:40] + "…")


def read_lines(file: BinaryIO) -> list[Line]:
    """Returns the lines that are not blank, from the header to "end"."""
    text = read_text(file)
    lines = [Line(number, WORD.findall(line)) for number, line in enumerate(text.split("\n"), 1)]
    lines = [line for line in lines if line.words]
    if not lines:
        raise Rejected("the file is empty")
    for before, line in zip([None, *lines], lines):
        check_start(line, before)
    if lines[-1].words[0] != "end":
        raise lines[-1].wrong('the file does not close with "end", so it is cut off: copy or make it again')
    return lines


def check_start(line: Line, before: Line | None) -> None:
    """Names what editors and mail do to a file."""
    word = line.words[0]
    if before and before.words[0] == "end":
        raise line.wrong('text follows "end": remove it, and keep one certificate to a file')
    if word.startswith(">"):
        raise line.wrong('the line is quoted with ">", as in a reply to mail: remove the quoting')
    if not before and word != "dragoncross":
        raise line.wrong(f'the file starts with {quoted(word)}: save a certificate alone, as plain text')
    if VALUE.fullmatch(word) and not word.isalpha():
        raise line.wrong(f"{quoted(word)} belongs to the line before, which was wrapped: join the lines")


def read_text(file: BinaryIO) -> str:
    longest = 2 + 2 * MAX_BYTES  # as UTF-16
    data = file.read(longest + 1)
    text = "" if len(data) > longest else decode(data).lstrip("\ufeff")
    if len(data) > longest or len(text.encode(errors="replace")) > MAX_BYTES:
        raise Refused(f"the file is larger than {MAX_BYTES >> 20} MiB: prove the range in parts")
    if "\n" not in text:
        text = text.replace("\r", "\n")
    return text.rstrip(" \t\r\n" + CONTROL_Z)


def decode(data: bytes) -> str:
    if data.startswith(b"\x1f\x8b"):
        raise Rejected("the file is compressed with gzip: unpack it first")
    if data.startswith(ARCHIVES):
        raise Rejected("the file is compressed, or an archive: unpack it first")
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        raise Rejected("the file is UTF-32: save it as UTF-8")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        if len(data) % 2 == 1 and not data.endswith(CONTROL_Z.encode()):
            raise Rejected("the file is cut off within a character of UTF-16: copy or make it again")
        return data[: len(data) // 2 * 2].decode("utf-16", errors="replace")
    if b"\0" in data[:4]:
        raise Rejected("the file is binary, or UTF-16 without a byte-order mark: save it as UTF-8")
    return data.decode("utf-8", errors="surrogateescape")
