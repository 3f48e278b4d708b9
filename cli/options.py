"""Options that several commands share."""

import argparse
from typing import Any, TypeAlias

Commands: TypeAlias = "argparse._SubParsersAction[Any]"

SIZES = {
    "half_width": "half the distance between two walls or ramps",
    "radius": "of a disk or a sphere",
    "force": "of a ramp",
    "reactivity": "of a partly absorbing sphere",
}


def whole_number(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"must be an integer, got {text!r}") from None


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def add_sizes(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("sizes", "Numbers such as 1.5 or 3/2.")
    for name, meaning in SIZES.items():
        group.add_argument(flag(name), help=meaning)
    group.add_argument(
        "--half-widths", nargs="+", metavar="L", help="of a box; inf leaves a side open"
    )


def given_sizes(options: argparse.Namespace) -> dict[str, object]:
    values = {name: getattr(options, name) for name in (*SIZES, "half_widths")}
    return {name: value for name, value in values.items() if value is not None}
