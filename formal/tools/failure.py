"""The two ways in which a command here fails, and how it ends."""

import io
import signal
import sys
from collections.abc import Callable
from typing import NoReturn


class Rejected(Exception):
    """The certificate is wrong. The exit status is 1."""


class Refused(Exception):
    """The check could not be made. The exit status is 2."""


def run(main: Callable[[], None]) -> NoReturn:
    """Runs a command. Its exit status is 0 only if main returns."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that Coq is stopped too
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        main()
    except Rejected as cause:
        print(f"rejected: {cause}", file=sys.stderr)
        sys.exit(1)
    except (Refused, OSError) as cause:
        print(f"error: {cause}", file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        print("stopped before the proof was complete", file=sys.stderr)
        sys.exit(130)
    sys.exit(0)
