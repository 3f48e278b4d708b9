"""The `aoup` command: parsing and display only.

Exit codes: 0 success, 1 a failed check, 2 bad usage or input.
"""

import os
import signal
import sys
import threading
import warnings
from collections.abc import Sequence

from ..support.errors import BuildError, CheckError
from .parser import command_line


def _say(kind: str, message: object) -> None:
    print(f"aoup: {kind}: {' '.join(str(message).split())}", file=sys.stderr)


def main(argv: Sequence[str] | None = None) -> int:
    parser = command_line()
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
    except MemoryError as error:
        _say("error", str(error) or "out of memory")
        return 2
    except KeyboardInterrupt:
        _say("error", "interrupted")
        return 130
