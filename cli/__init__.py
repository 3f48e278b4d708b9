"""The `aoup` command: parsing and display only.

Exit codes: 0 success, 1 a failed check, 2 bad usage or input.
"""

import argparse
import os
import re
import signal
import sys
import threading
import warnings
from collections.abc import Sequence
from typing import Any, NoReturn

from .. import __version__
from ..support.errors import BuildError, CheckError
from . import derive, evaluate, fit, generate, plot, verify

_COMMANDS = (evaluate, plot, fit, derive, generate, verify)


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(allow_abbrev=False, **settings)
        # So that -1:1:5, -1/2 and -1e-3 are values, and not unknown options. argparse has no public
        # way to say so. A test guards this one.
        self._negative_number_matcher = re.compile(r"-(\.?\d|inf|pi)")

    def error(self, message: str) -> NoReturn:
        raise ValueError(message)


def _say(kind: str, message: object) -> None:
    print(f"aoup: {kind}: {' '.join(str(message).split())}", file=sys.stderr)


def main(argv: Sequence[str] | None = None) -> int:
    parser = _Parser(prog="aoup", description="Steady states of active particles near boundaries.")
    parser.add_argument("--version", action="version", version=f"aoup {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for command in _COMMANDS:
        command.register(commands)
    if argv is None and threading.current_thread() is threading.main_thread():
        # So that temporary folders are removed, as after Ctrl-C.
        signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: _say("warning", message)
            options = parser.parse_args(argv)
            status = int(options.run(options) or 0)
            sys.stdout.flush()
            return status
    except (CheckError, ArithmeticError) as error:
        _say("check failed", error)
        return 1
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 128 + signal.SIGPIPE  # the work was cut short, so this is no success
    except (ValueError, TypeError, BuildError, OSError, ImportError) as error:
        _say("error", error)
        return 2
    except KeyboardInterrupt:
        _say("error", "interrupted")
        return 130
