"""Has Coq print theorems and what they assume, and fails on an axiom that is not Coq's own."""

import re
import textwrap

from coq import Workspace
from failure import Refused

# The only modules whose axioms may be used. All are in Coq's standard library.
ALLOWED = {
    "Coq.Reals.ClassicalDedekindReals": "real numbers",
    "Coq.Logic.FunctionalExtensionality": "real numbers",
    "Coq.Logic.Classical_Prop": "classical logic",
    "Coq.Numbers.Cyclic.Int63.PrimInt63": "machine integers",
    "Coq.Numbers.Cyclic.Int63.Uint63": "machine integers",
}


def audit(space: Workspace, theorems: list[str]) -> str:
    """Returns the statements and the axioms of theorems that are named as Module.name."""
    modules = dict.fromkeys(theorem.rpartition(".")[0] for theorem in theorems)
    # Only numbers, lists and Statement.v are imported, so any other name is printed with its module.
    opening = (
        f"Require {' '.join(modules)}.\n"
        "Require Import Reals ZArith List Dragoncross.Statement.\n"
        "Import ListNotations.\n"
        "Set Printing Depth 100000.\n"
        "Set Printing Width 110.\n"
    )
    questions = [f'Redirect "statement_{place}" Check {name}.' for place, name in enumerate(theorems)]
    questions.append(f"Definition everything := (tt, {', '.join(theorems)}).")
    questions.append("Print Assumptions everything.")
    names = assumed_names(space.compile("Audit", opening + "\n".join(questions) + "\n"))
    axioms = full_names(space, opening, names)

    report = []
    for place in range(len(theorems)):
        statement = (space.folder / f"statement_{place}.out").read_text(encoding="utf-8")
        report.append("Theorem " + statement.strip() + "\n")
    return "\n".join(report + [list_axioms(axioms)])


def assumed_names(printed: str) -> list[str]:
    """Reads the answer to Print Assumptions. Whatever is not "name : type" is a failure."""
    heading, *entries = re.split(r"\n(?=\S)", printed.strip())
    if heading == "Closed under the global context" and not entries:
        return []
    if heading != "Axioms:" or not entries:
        raise Refused(f"Coq reports more than axioms: {heading}")
    names = []
    for entry in entries:
        if entry.startswith("used in "):  # a remark on the axiom before it
            continue
        axiom = re.match(r"([\w.']+)\s+:\s", entry)
        if not axiom:
            raise Refused(f"Coq reports more than axioms: {entry}")
        names.append(axiom[1])
    return names


def full_names(space: Workspace, opening: str, names: list[str]) -> list[str]:
    """Asks where each axiom comes from, since a short name may be anybody's."""
    printed = space.compile("Origins", opening + "".join(f"About {name}.\n" for name in names))
    found = re.findall(r"^Expands to:\s+Constant\s+(\S+)", printed, re.MULTILINE)
    if len(found) != len(names):
        raise Refused("Coq does not say where every axiom comes from")
    return found


def list_axioms(axioms: list[str]) -> str:
    by_module: dict[str, list[str]] = {module: [] for module in ALLOWED}
    for axiom in sorted(axioms):
        module, _, name = axiom.rpartition(".")
        if module not in ALLOWED:
            raise Refused(f"the proof assumes {axiom}, which is not an allowed axiom of Coq's library")
        by_module[module].append(name)
    lines = ["Axioms, all from Coq's standard library:"]
    for module, names in by_module.items():
        if names:
            lines.append(f"  {module} ({ALLOWED[module]})")
            lines.append(textwrap.indent(textwrap.fill(" ".join(names), 106), "    "))
    return "\n".join(lines)


def theorems_in(module: str, source: str) -> list[str]:
    return [f"{module}.{name}" for name in re.findall(r"^Theorem (\w+)", source, re.MULTILINE)]
