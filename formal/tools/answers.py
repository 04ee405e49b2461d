"""Asks the checker why it does not accept a certificate. Nothing but its answer rejects one."""

import re

from coq import Workspace
from failure import Refused, Rejected
from translate import OPENING, Translation

ANSWER = re.compile(r'=\s+(?:Accepted|Bad(Line|Claim)\s+(\d+)\s+"([^"]*)")\s+:\s+answer')


def rejections(space: Workspace, certificates: list[Translation], name: str = "Answers") -> list[Rejected | None]:
    """Runs the checker on each certificate. None stands for one that it accepts."""
    source = OPENING
    for number, certificate in enumerate(certificates):
        source += f"Module File{number}.\n{certificate.definitions()}End File{number}.\n"
    source += "Open Scope string_scope.\nOpen Scope Z_scope.\n"
    for number in range(len(certificates)):
        source += f"Eval vm_compute in check File{number}.certificate.\n"
    answers = ANSWER.findall(space.compile(name, source))
    if len(answers) != len(certificates):
        raise Refused("Coq does not print the answer of the checker")
    return [rejection(certificate, *answer) for certificate, answer in zip(certificates, answers)]


def rejection(certificate: Translation, part: str, position: str, reason: str) -> Rejected | None:
    if not part:
        return None
    lines = [lines[0] for lines in certificate.body] if part == "Line" else certificate.claim_lines
    return lines[min(int(position), len(lines) - 1)].wrong(reason)
