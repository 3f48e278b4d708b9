"""The commands, gathered into one parser."""

import argparse
import re
from functools import partial
from typing import Any, NoReturn

from .. import __version__
from . import derive, evaluate, fit, generate, plot, verify

_COMMANDS = (evaluate, plot, fit, derive, generate, verify)
_ADVICE_ON_REPEATS = {"angle": "give it once, and give a swimmer's direction with --direction"}


class _StoreOnce(argparse.Action):
    """Stores an option's value. argparse would let a second value replace it in silence."""

    def __call__(
        self,
        parser: argparse.ArgumentParser,
        options: argparse.Namespace,
        value: Any,
        flag: str | None = None,
    ) -> None:
        already_given = vars(options).setdefault("_already_given", set())
        if self.dest in already_given:
            advice = _ADVICE_ON_REPEATS.get(self.dest, "give it once")
            parser.error(f"{flag} is repeated: {advice}")
        already_given.add(self.dest)
        setattr(options, self.dest, self.const if self.nargs == 0 else value)


class _Parser(argparse.ArgumentParser):
    """Raises its errors, and lets an option repeat only if its action is "append"."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(allow_abbrev=False, **settings)
        self.register("action", None, _StoreOnce)
        self.register("action", "store", _StoreOnce)
        self.register("action", "store_const", partial(_StoreOnce, nargs=0))
        switch = partial(_StoreOnce, nargs=0, const=True, default=False)
        self.register("action", "store_true", switch)
        # So that -1:1:5, -1/2, -1e-3 and -cos(x) are values, and not unknown options. argparse has
        # no public way to say so. A test guards this one.
        self._negative_number_matcher = re.compile(r"-(\.?\d|inf|pi|[a-z]*[(+*/^%]|[xr]-)")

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
