"""Options and help that several commands share."""

import argparse
import textwrap
from collections.abc import Callable
from typing import Any, TypeAlias

from ..catalogue import ENTRIES
from ..models.named_particles import PARTICLE_KEYWORDS, PARTICLES
from ..models.potential import KINDS, Potential
from ..physics.geometries import SIZES
from .angles import radians

Commands: TypeAlias = "argparse._SubParsersAction[Any]"

GEOMETRY_HELP = ", ".join(entry.name for entry in ENTRIES)
SIDE_HELP = "where the fluid of a disk or a sphere is: inside (the default) or outside"
DECIMAL_HELP = "the file's decimal mark, where it is ambiguous"


def add_command(
    commands: Commands,
    name: str,
    run: Callable[[argparse.Namespace], int | None],
    purpose: str,
    example: str,
    lists: str = "",
) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = commands.add_parser(
        name,
        help=purpose,
        description=textwrap.fill(f"{purpose[0].upper()}{purpose[1:]}.", 78),
        epilog=f"{lists}example:\n  aoup {name} {example}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.set_defaults(run=run)
    return parser


CONVERGED = "none"


def whole_number(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"must be an integer, got {text!r}") from None


def order_or_none(text: str) -> int | str:
    """The word stays a word here, since None means that the option was not given."""
    return CONVERGED if text.lower() == CONVERGED else whole_number(text)


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def add_sizes(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("sizes", "Numbers such as 1.5 or 3/2.")
    for name, size in SIZES.items():
        group.add_argument(flag(name), metavar=size.symbol, help=size.meaning)
    group.add_argument(
        "--half-widths", nargs="+", metavar="L", help="of a box; inf leaves a side open"
    )
    group.add_argument("--side", help=SIDE_HELP)


def add_particle(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("particle")
    kinds = "; ".join(f"{name}: {meaning}" for name, meaning in PARTICLES.items())
    group.add_argument("--particle", choices=PARTICLES, help=f"{kinds} (aoup)")
    group.add_argument("--dim", type=whole_number, help="the dimension in which it swims")
    group.add_argument(
        "--tumbling", metavar="T", help="for a mixture: the tumbles' share, from 0 (abp) to 1 (rtp)"
    )
    group.add_argument(
        "--tumble-angle",
        metavar="A",
        help="by which each tumble turns it, such as 1.19 or pi; by default any angle",
    )
    group.add_argument(
        "--chirality",
        metavar="X",
        help="in 2-D: its angular velocity times its persistence time, counter-clockwise",
    )


def add_potential(parser: argparse.ArgumentParser, units: str) -> None:
    kinds = "; ".join(f"{kind} {' '.join(names).upper()}" for kind, names in KINDS.items())
    parser.add_argument(
        "--potential", nargs="+", metavar="WORD", help=f"soft walls, {units}: {kinds}"
    )


def given_potential(options: argparse.Namespace) -> dict[str, Any]:
    if options.potential is None:
        return {}
    kind, *values = options.potential
    if kind not in KINDS:
        raise ValueError(f"--potential must begin with one of {', '.join(KINDS)}, got {kind!r}")
    if len(values) != len(KINDS[kind]):
        raise ValueError(
            f"--potential {kind} takes {' '.join(KINDS[kind]).upper()}, got {len(values)} values"
        )
    return {"potential": getattr(Potential, kind)(*values)}


def given_particle(options: argparse.Namespace) -> dict[str, Any]:
    particle = given(options, *PARTICLE_KEYWORDS)
    if "tumble_angle" in particle:
        particle["tumble_angle"] = radians("--tumble-angle", particle["tumble_angle"])
    return particle


def given(options: argparse.Namespace, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(options, name)) is not None}


def given_sizes(options: argparse.Namespace) -> dict[str, Any]:
    return given(options, *SIZES, "half_widths", "side")
