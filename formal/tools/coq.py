"""Runs Coq, and builds the proved checker on first use."""

import hashlib
import resource
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from failure import Refused, Rejected

FORMAL = Path(__file__).resolve().parent.parent
BUILDS = FORMAL / ".build"  # the dot hides these copies from a Coq that is run by hand


class CoqError(Rejected):
    """Coq did not accept a file."""


@dataclass(frozen=True)
class Workspace:
    """A folder in which modules are compiled, with the options that find those before them."""

    folder: Path
    options: list[str]

    def compile(self, name: str, source: str) -> str:
        """Has Coq check the source as the file name.v, and returns what it printed."""
        path = self.folder / f"{name}.v"
        path.parent.mkdir(exist_ok=True)
        path.write_text(source, encoding="utf-8")
        return coqc(["-q", "-noglob", *self.options, f"{name}.v"], self.folder)


@contextmanager
def workspace() -> Iterator[Workspace]:
    """Gives an empty folder that sees the checker, and whose subfolder Shipped is a library."""
    checker = build_checker()
    with tempfile.TemporaryDirectory(prefix="dragoncross-") as name:
        folder = Path(name)
        (folder / "Shipped").mkdir()
        yield Workspace(folder, ["-R", str(checker), "Dragoncross", "-Q", "Shipped", "Shipped"])


def build_checker() -> Path:
    """Returns the folder of the compiled checker.

    It is named for its sources and appears whole or not at all, so it is never out of date.
    """
    found = ["Statement.v"] + [str(path.relative_to(FORMAL)) for path in sorted(FORMAL.glob("[a-z]*/*.v"))]
    sort = ["coqdep", "-sort", "-R", ".", "Dragoncross", *found]
    files = subprocess.run(sort, cwd=FORMAL, capture_output=True, text=True, check=True).stdout.split()
    sources = {file.removesuffix(".v"): (FORMAL / file).read_text(encoding="utf-8") for file in files}
    version = coqc(["--version"], FORMAL)
    built = BUILDS / hashlib.sha256(repr((version, sources)).encode()).hexdigest()[:16]
    if built.is_dir():
        return built

    print("Proving the checker sound. This is done once.", file=sys.stderr)
    BUILDS.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=BUILDS) as name:
        draft = Workspace(Path(name) / "draft", ["-R", ".", "Dragoncross"])
        draft.folder.mkdir()
        try:
            for module, source in sources.items():
                draft.compile(module, source)
        except CoqError as cause:
            raise Refused(f"the checker does not build; formal/prove installs what it needs. {cause}")
        try:
            draft.folder.rename(built)
        except OSError:
            if not built.is_dir():  # or else another run was faster
                raise
    return built


def coqc(arguments: list[str], folder: Path) -> str:
    if shutil.which("coqc") is None:
        raise Refused("Coq is not installed: run formal/prove, or install coq and libcoq-bignums")
    _, most = resource.getrlimit(resource.RLIMIT_STACK)
    resource.setrlimit(resource.RLIMIT_STACK, (most, most))  # long numbers are deep terms
    done = subprocess.run(
        ["coqc", *arguments],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if done.returncode < 0:
        raise Refused(f"Coq was ended by signal {-done.returncode}, perhaps for lack of memory")
    if done.returncode != 0:
        raise CoqError(f"Coq says:\n{done.stderr.strip()[-2000:]}")
    return done.stdout
