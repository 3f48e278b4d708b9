"""The options that give a model its activity: a bare eps, or a particle in physical units."""

from collections.abc import Mapping, Sequence
from typing import Any

from .. import Particle, Swimmer, Switching
from ..models.named_particles import bare_activity, named_propulsion
from ..models.particles import Activity
from .angles import radians
from .given import GivenOptions, OptionSettings

ACTIVITY_OPTIONS: OptionSettings = {
    "eps": {"help": "the activity; everything is then dimensionless"},
    "speed": {"help": "the root mean square swim speed"},
    "persistence_time": {"help": "over which the propulsion decorrelates"},
    "diffusivity": {"help": "the passive one"},
    "friction": {"help": "the force that gives unit velocity (1)"},
    "rotational_diffusivity": {"help": "of a swimmer's direction"},
    "tumble_rate": {"help": "how often a swimmer tumbles, or a particle on a line reverses"},
    "angular_velocity": {"help": "in 2-D: the steady rate at which it turns counter-clockwise"},
    "state": {
        "help": "in place of --speed, once for each state of a swimmer that switches: its speed,"
        " rotational diffusivity and tumble rate, and perhaps its tumble angle",
        "nargs": "+",
        "action": "append",
    },
    "rates": {"help": "from each state to each, row by row", "nargs": "+"},
}
_PHYSICAL = ("speed", "state")  # either of which asks for physical units
_TURNING_RATES: dict[str, tuple[str, ...]] = {
    "abp": ("rotational_diffusivity",),
    "rtp": ("tumble_rate",),
}


def is_physical(options: GivenOptions) -> bool:
    """Whether the options give a particle in the caller's units, and not a bare eps."""
    return "eps" not in options.unused and any(name in options.unused for name in _PHYSICAL)


def take_activity(options: GivenOptions) -> Activity:
    """A model's first argument."""
    if not is_physical(options):
        return _bare(options)
    return _switching(options) if "state" in options.unused else _particle(options)


def _bare(options: GivenOptions) -> Activity:
    """The activity that --eps gives, for the particle that the options name."""
    named = options.take((), ("particle", "tumbling", "chirality", "tumble_angle"))
    if "tumbling" in named or named.get("particle", "aoup") != "aoup":
        named |= options.take(("dim",))
    elif "chirality" in named:
        named |= options.take((), ("dim",))
    return bare_activity(options.take(("eps",))["eps"], named_propulsion(**named))


def _particle(options: GivenOptions) -> Activity:
    """A rate of turning makes it a swimmer, and --particle must then agree."""
    kind = options.unused.pop("particle", None)
    every_rate = (*_TURNING_RATES["abp"], *_TURNING_RATES["rtp"])
    required = ("speed", "diffusivity", "dim")
    optional = ("friction", "angular_velocity")
    if kind == "aoup" or not (kind or options.unused.keys() & set(every_rate)):
        return Particle(**options.take((*required, "persistence_time"), optional))
    rates = _TURNING_RATES.get(kind, ())
    if "tumble_angle" in options.unused:
        rates = (*rates, "tumble_rate")
    return Swimmer(**options.take((*required, *rates), (*optional, *every_rate, "tumble_angle")))


def _switching(options: GivenOptions) -> Switching:
    shared = options.take(("diffusivity", "dim"), ("friction",))
    described = options.take(("state", "rates"))
    states = [_state(words, shared) for words in described["state"]]
    rates = described["rates"]
    count = len(states)
    if len(rates) != count**2:
        raise ValueError(f"--rates takes {count**2} numbers for {count} states, got {len(rates)}")
    return Switching(states, [rates[row * count : (row + 1) * count] for row in range(count)])


def _state(words: Sequence[Any], shared: Mapping[str, Any]) -> Swimmer:
    if len(words) not in (3, 4):
        raise ValueError(
            "--state takes SPEED ROTATIONAL_DIFFUSIVITY TUMBLE_RATE, and perhaps TUMBLE_ANGLE; got"
            f" {len(words)} values"
        )
    return Swimmer(
        speed=words[0],
        rotational_diffusivity=words[1],
        tumble_rate=words[2],
        tumble_angle=radians("the tumble angle of --state", words[3]) if words[3:] else None,
        **shared,
    )
