"""From the bytes of a certificate to its lines of words."""

import codecs
import re
from dataclasses import dataclass
from typing import BinaryIO

from failure import Refused, Rejected

HEADER = "dragoncross certificate 1"
MAX_BYTES = 32 << 20
CONTROL_Z = "\x1a"  # ends a file for some old programs
WORD = re.compile("[^\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+")  # not white space


@dataclass(frozen=True)
class Line:
    number: int
    words: list[str]

    def wrong(self, cause: str) -> Rejected:
        return Rejected(f"line {self.number}: {cause}")


def read_lines(file: BinaryIO) -> list[Line]:
    """Returns the lines between the header and "end" that are not blank."""
    text = decode(file.read(2 * MAX_BYTES + 3))
    lines = [Line(number, WORD.findall(line)) for number, line in enumerate(text.split("\n"), 1)]
    lines = [line for line in lines if line.words]
    if not lines:
        raise Rejected("the file is empty")
    check_header(lines[0])
    end = next((place for place, line in enumerate(lines) if line.words == ["end"]), None)
    if end is None:
        raise Rejected('the file does not close with "end", so it is cut off: copy or make it again')
    if end + 1 < len(lines):
        raise lines[end + 1].wrong('there is text after "end": remove it')
    return lines[1:end]


def decode(data: bytes) -> str:
    if data.startswith(b"\x1f\x8b"):
        raise Rejected("the file is compressed with gzip: unpack it first")
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if len(data) > (2 * MAX_BYTES + 2 if wide else MAX_BYTES):
        raise Refused(f"the file is larger than {MAX_BYTES >> 20} MiB: prove the range in parts")
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        raise Rejected("the file is UTF-32: save it as UTF-8")
    if wide and len(data) % 2 == 1:
        data = data.removesuffix(CONTROL_Z.encode())
    text = data.decode("utf-16" if wide else "utf-8", errors="replace").lstrip("\ufeff")
    if "\0" in text:
        raise Rejected("the file has zero bytes, as UTF-16 without a byte-order mark has: save it as UTF-8")
    if "\n" not in text:
        text = text.replace("\r", "\n")
    return text.rstrip(" \t\r\n" + CONTROL_Z)


def check_header(line: Line) -> None:
    header = " ".join(line.words)
    if header == HEADER:
        return
    version = re.fullmatch("dragoncross certificate ([0-9]{1,9})", header)
    if version:
        raise Refused(
            f"this certificate is of version {version[1]}, and the proof in Coq covers version 1 only: "
            'check it with "dragoncross verify"'
        )
    if header.startswith(">"):
        raise line.wrong('the text is quoted as in a mail: remove the ">" from each line')
    raise line.wrong(f'expected "{HEADER}": give a certificate, as UTF-8 text with LF or CRLF')
