"""Runs Coq, and builds the proved checker on first use."""

import hashlib
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path

from failure import Refused

FORMAL = Path(__file__).resolve().parent.parent
MISSING = 'Coq or its library Bignums is not installed: "formal/prove" says how to install them'
OUT_OF_MEMORY = ("out of memory", "not enough memory", "cannot allocate", "stack overflow", "failed to map")


class CoqError(Refused):
    """Coq did not accept a file. That alone says nothing against a certificate."""


@dataclass(frozen=True)
class Workspace:
    """A folder in which modules are compiled, with the options that find those before them."""

    folder: Path
    options: list[str]

    def compile(self, name: str, source: str) -> str:
        """Has Coq check the source as the file name.v, and returns what it printed."""
        self.compile_all({name: source})
        return self.printed(name, "out")

    def compile_all(self, sources: dict[str, str]) -> None:
        """Has Coq check several files on all cores, each after those that it requires."""
        for name, source in sources.items():
            path = self.folder / f"{name}.v"
            path.parent.mkdir(exist_ok=True)
            path.write_text(source, encoding="utf-8")
        order = TopologicalSorter(self.requirements(list(sources)))
        order.prepare()
        ready: list[str] = []
        running: dict[str, subprocess.Popen[bytes]] = {}
        try:
            while order.is_active():
                ready = sorted([*ready, *order.get_ready()], key=lambda name: len(sources[name]))
                while ready and len(running) < cores():
                    longest = ready.pop()
                    running[longest] = self.start(longest)
                time.sleep(0.02)
                for name in [name for name, process in running.items() if process.poll() is not None]:
                    check_ending(running.pop(name).returncode, self.printed(name, "err"))
                    order.done(name)
        finally:
            for process in running.values():
                process.kill()
                process.wait()

    def requirements(self, names: list[str]) -> dict[str, list[str]]:
        """Reads coqdep's rules, which are "A.vo ...: A.v B.vo C.vo"."""
        needs: dict[str, list[str]] = {name: [] for name in names}
        rules = output_of(["coqdep", *self.options, *(f"{name}.v" for name in names)], self.folder)
        for rule in rules.splitlines():
            made, _, used = rule.partition(": ")
            for name in modules_in(made, names):
                needs[name] = modules_in(used, names)
        return needs

    def start(self, name: str) -> subprocess.Popen[bytes]:
        _, most = resource.getrlimit(resource.RLIMIT_STACK)
        resource.setrlimit(resource.RLIMIT_STACK, (most, most))  # long numbers are deep terms
        command = ["coqc", "-q", "-noglob", *self.options, f"{name}.v"]
        with open(self.folder / f"{name}.out", "wb") as out, open(self.folder / f"{name}.err", "wb") as err:
            return subprocess.Popen(command, cwd=self.folder, stdin=subprocess.DEVNULL, stdout=out, stderr=err)

    def printed(self, name: str, extension: str) -> str:
        return (self.folder / f"{name}.{extension}").read_text(encoding="utf-8", errors="replace")


def modules_in(files: str, names: list[str]) -> list[str]:
    compiled = {os.path.normpath(file) for file in files.split()}
    return [name for name in names if f"{name}.vo" in compiled]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def check_ending(status: int, errors: str) -> None:
    if status == 0:
        return
    mend = "give it more memory, or prove the range in parts"
    if any(sign in errors.lower() for sign in OUT_OF_MEMORY):
        raise Refused(f"Coq ran out of memory: {mend}")
    if status < 0:
        raise Refused(f"Coq was ended by signal {-status}. If that was for lack of memory, {mend}")
    raise CoqError(f"Coq says:\n{errors.strip()[-2000:]}")


def output_of(command: list[str], folder: Path) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")
    check_ending(done.returncode, done.stderr)
    return done.stdout


def is_installed() -> bool:
    if shutil.which("coqc") is None:
        return False
    libraries = [Path(output_of(["coqc", "-where"], FORMAL).strip()) / "user-contrib"]
    libraries += [Path(folder) for folder in os.environ.get("COQPATH", "").split(os.pathsep) if folder]
    return any((library / "Bignums").is_dir() for library in libraries)


@contextmanager
def workspace() -> Iterator[Workspace]:
    """Gives an empty folder that sees the checker, and whose subfolder Shipped is a library."""
    if not is_installed():
        raise Refused(MISSING)
    with tempfile.TemporaryDirectory(prefix="dragoncross-") as name:
        checker = built_checker(cache_folder() or Path(name))
        folder = Path(name) / "work"
        (folder / "Shipped").mkdir(parents=True)
        yield Workspace(folder, ["-R", str(checker), "Dragoncross", "-Q", "Shipped", "Shipped"])


def cache_folder() -> Path | None:
    """Returns the user's own folder for the compiled checker, unless that cannot be written."""
    folder = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")) / "dragoncross"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return None
    return folder.resolve() if os.access(folder, os.W_OK) else None


def built_checker(cache: Path) -> Path:
    """Returns the folder of the compiled checker: Statement.v and the files in the subfolders.

    It is named for its sources and appears whole or not at all, so it is never out of date.
    """
    paths = [FORMAL / "Statement.v", *sorted(FORMAL.glob("[a-z]*/*.v"))]
    sources = {str(path.relative_to(FORMAL).with_suffix("")): path.read_text(encoding="utf-8") for path in paths}
    version = output_of(["coqc", "--version"], FORMAL)
    built = cache / ("coq-" + hashlib.sha256(repr((version, sources)).encode()).hexdigest()[:16])
    if not built.is_dir():
        print(f"Proving the checker sound, into {built}.", file=sys.stderr)
        build(sources, built)
    seal = built / "checksum"
    if not seal.is_file() or seal.read_bytes() != checksum(built):
        raise Refused(f"the compiled checker is damaged: remove the folder {built}, and run this again")
    return built


def build(sources: dict[str, str], built: Path) -> None:
    with tempfile.TemporaryDirectory(dir=built.parent) as name:
        draft = Path(name) / "draft"
        draft.mkdir()
        try:
            Workspace(draft, ["-R", ".", "Dragoncross"]).compile_all(sources)
        except CoqError as cause:
            raise Refused(f"the checker does not build. It is written for Coq 8.16. {cause}")
        (draft / "checksum").write_bytes(checksum(draft))
        try:
            draft.rename(built)
        except OSError:
            if not built.is_dir():  # or else another run was faster
                raise


def checksum(built: Path) -> bytes:
    digest = hashlib.sha256()
    for path in sorted(built.rglob("*.vo")):
        digest.update(path.read_bytes())
    return digest.hexdigest().encode()
