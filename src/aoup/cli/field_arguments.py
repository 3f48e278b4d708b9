"""The options that give a field's arguments: the position, and the propulsion or the direction."""

import argparse

from .angles import without_pi
from .options import flag, given

_MEANINGS = {
    **{name: f"the position along {name}" for name in "xyz"},
    "r": "the distance from the centre",
    "eta": "the propulsion, in one dimension",
    **{f"eta_{name}": f"the propulsion along {name}" for name in "xyzr"},
    "eta_t": "the propulsion across r",
    "direction": "the angle between a swimmer's direction and x or r, such as pi/4",
    "angle": "a wedge's opening, such as pi/4; in other geometries, the same as --direction",
}


def add_field_arguments(group: "argparse._ArgumentGroup", metavar: str) -> None:
    for name, meaning in _MEANINGS.items():
        group.add_argument(flag(name), metavar=metavar, help=meaning)


def argument_flag(name: str) -> str:
    """The option that gives a field's argument in every geometry."""
    return "--direction" if name == "angle" else flag(name)


def given_arguments(options: argparse.Namespace, names: tuple[str, ...]) -> dict[str, str]:
    """The text given for each of a field's arguments. An option for any other is an error."""
    texts = {}
    for option, text in given(options, *_MEANINGS).items():
        name = "angle" if option == "direction" else option
        if name not in names:
            accepted = ", ".join(map(argument_flag, names)) or "no position"
            raise ValueError(f"{flag(option)} does not apply: this takes {accepted}")
        if name in texts:
            raise ValueError("--angle and --direction both give the direction here: give one")
        texts[name] = without_pi(flag(option), text) if name == "angle" else text
    return texts
