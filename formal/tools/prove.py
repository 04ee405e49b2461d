"""Proves the checker sound, and with it the named theorems. Coq is installed if it is missing."""

import argparse
import re
import sys
import time

import coq
import failure
from audit import audit, theorems_in
from text import read_lines
from translate import translate

CERTIFICATES = coq.FORMAL.parent / "certificates"


def main() -> None:
    parser = argparse.ArgumentParser(prog="formal/prove", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="leave out the threshold to 100 places")
    modules = ["Theorems"] if parser.parse_args().quick else ["Theorems", "Threshold"]

    start = time.monotonic()
    theorems = ["Dragoncross.checker.Soundness.soundness"]
    with coq.workspace() as space:
        for module in modules:
            print(f"Proving {module}.v (at {time.monotonic() - start:.0f} s).", file=sys.stderr)
            source = (coq.FORMAL / f"{module}.v").read_text(encoding="utf-8")
            for name in shipped_modules(source):
                space.compile(f"Shipped/{name}", shipped_data(name))
            space.compile(module, source)
            theorems += theorems_in(module, source)
        print(audit(space, theorems))
    print(f"\nproved: Coq accepts the above, in {time.monotonic() - start:.0f} s.")


def shipped_modules(source: str) -> list[str]:
    return " ".join(re.findall(r"^From Shipped Require ([\w\s]+)\.", source, re.MULTILINE)).split()


def shipped_data(module: str) -> str:
    """Translates the certificate of a module: window_1 is window-1.cert."""
    path = CERTIFICATES / f"{module.replace('_', '-')}.cert"
    with path.open("rb") as file:
        try:
            return translate(read_lines(file)).data()
        except (failure.Rejected, failure.Refused) as cause:
            raise failure.Rejected(f"{path}: {cause}")


if __name__ == "__main__":
    failure.run(main)
