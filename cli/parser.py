"""The commands, gathered into one parser."""

import argparse
import re
from typing import Any, NoReturn

from .. import __version__
from . import derive, evaluate, fit, generate, plot, verify

_COMMANDS = (evaluate, plot, fit, derive, generate, verify)


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(allow_abbrev=False, **settings)
        # So that -1:1:5, -1/2 and -1e-3 are values, and not unknown options. argparse has no public
        # way to say so. A test guards this one.
        self._negative_number_matcher = re.compile(r"-(\.?\d|inf|pi)")

    def error(self, message: str) -> NoReturn:
        hint = f"; see `{self.prog} --help`" if "are required" in message else ""
        raise ValueError(message + hint)


def command_line() -> argparse.ArgumentParser:
    parser = _Parser(prog="aoup", description="Steady states of active particles near boundaries.")
    parser.add_argument("--version", action="version", version=f"aoup {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for command in _COMMANDS:
        command.register(commands)
    return parser
