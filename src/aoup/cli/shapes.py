"""The options that describe a corrugated wall, a region, obstacles or a channel."""

from typing import Any

from .. import Corrugation, Outline
from ..catalogue import Entry
from ..files.outlines import read_holes, read_outlines
from .given import GivenOptions, OptionSettings
from .options import flag, whole_number

SHAPE_OPTIONS: OptionSettings = {
    "shape": {"help": "of a corrugated wall, with --amplitude", "choices": ("cosine", "sawtooth")},
    "period": {"help": "of a corrugated wall, a channel or a landscape"},
    "amplitude": {"help": "half its height from trough to crest"},
    "asymmetry": {"help": "of a sawtooth, between -1 and 1 (0)"},
    "modes": {"help": "how many harmonics of a sawtooth to keep (20)", "type": whole_number},
    "cos": {"help": "or the wall's Fourier amplitudes, from the first harmonic", "nargs": "+"},
    "sin": {"help": "likewise, of the sines", "nargs": "+"},
    "amplitude_order": {"help": "expand in the wall's height too", "type": whole_number},
    "outline": {"help": "a region's wall: a table of x and y, or GeoJSON", "metavar": "FILE"},
    "ellipse": {"help": "or its semi-axes along x and y", "nargs": 2},
    "hole": {
        "help": "an obstacle, as --outline, or GeoJSON with several; may repeat",
        "metavar": "FILE",
        "action": "append",
    },
    "round_hole": {
        "help": "or a circle; may repeat",
        "nargs": 3,
        "metavar": ("X", "Y", "R"),
        "action": "append",
    },
    "smooth": {
        "help": "draw curves through the files' points",
        "action": "store_const",
        "const": True,
    },
    "cell": {"help": "repeat the obstacles with these periods", "nargs": 2, "metavar": ("A", "B")},
}
_CORRUGATION_OPTIONS = ("shape", "amplitude", "asymmetry", "modes", "cos", "sin")
_CHANNEL_WALLS = ("lower", "upper")
CHANNEL_OPTIONS: OptionSettings = {
    "width": {"help": "between its walls' mean heights; a wall without options is flat"},
    **{
        f"{wall}_{name}": SHAPE_OPTIONS[name] | {"help": f"as {flag(name)}, for the {wall} wall"}
        for wall in _CHANNEL_WALLS
        for name in _CORRUGATION_OPTIONS
    },
}


def take_shape(entry: Entry, options: GivenOptions, decimal: str | None) -> dict[str, Any]:
    """Those of the class's arguments that are corrugations or outlines."""
    match entry.name:
        case "corrugated-wall":
            shape = _corrugation(options, prefix="")
            del options.unused["period"]
            return {"shape": shape}
        case "channel":
            return _channel_walls(options)
        case "region":
            return _region_walls(options, decimal)
        case "obstacles":
            if not options.unused.keys() & {"hole", "round_hole"}:
                raise ValueError("obstacles needs --hole or --round-hole")
            return {"holes": _holes(options, _take_smooth(options, "hole"), decimal)}
    return {}


def _corrugation(options: GivenOptions, prefix: str) -> Corrugation:
    """From the options that start with `prefix`. --period stays unused, since walls share it."""

    def take(required: str, *optional: str) -> dict[str, Any]:
        taken = options.take(
            ("period", prefix + required), tuple(prefix + name for name in optional)
        )
        options.unused["period"] = taken["period"]
        return {name.removeprefix(prefix): value for name, value in taken.items()}

    given = {name for name in _CORRUGATION_OPTIONS if prefix + name in options.unused}
    if "amplitude" not in given and given & {"cos", "sin"}:
        return Corrugation.fourier(**take("sin" if "sin" in given else "cos", "cos"))
    if not given and not prefix:
        raise ValueError("corrugated-wall needs --period, and --amplitude or --cos or --sin")
    if options.unused.pop(prefix + "shape", "cosine") == "cosine":
        return Corrugation.cosine(**take("amplitude"))
    return Corrugation.sawtooth(**take("amplitude", "asymmetry", "modes"))


def _channel_walls(options: GivenOptions) -> dict[str, Any]:
    """A flat channel needs no --period. If it has one, the forces are those on that length."""
    walls = {}
    for wall in _CHANNEL_WALLS:
        if any(name.startswith(f"{wall}_") for name in options.unused):
            walls[wall] = _corrugation(options, prefix=f"{wall}_")
    for name in _CORRUGATION_OPTIONS:
        if name in options.unused:
            choices = " or ".join(flag(f"{wall}_{name}") for wall in _CHANNEL_WALLS)
            raise ValueError(f"a channel has two walls: for {flag(name)}, give {choices}")
    period = options.unused.pop("period", None)
    if period is not None and not walls:
        walls["lower"] = Corrugation(period)
    return walls


def _take_smooth(options: GivenOptions, *file_options: str) -> bool:
    """--smooth stays unused, and so is refused, unless one of these options names a file."""
    has_file = any(name in options.unused for name in file_options)
    return has_file and options.unused.pop("smooth", False)


def _region_walls(options: GivenOptions, decimal: str | None) -> dict[str, Any]:
    smooth = _take_smooth(options, "outline", "hole")
    if "ellipse" in options.unused:
        walls = [Outline.ellipse(*options.unused.pop("ellipse"))]
    else:
        walls = read_outlines(options.take(("outline",))["outline"], smooth, decimal)
    return {"outline": walls[0], "holes": walls[1:] + _holes(options, smooth, decimal)}


def _holes(options: GivenOptions, smooth: bool, decimal: str | None) -> list[Outline]:
    """Those of the files, and then the round ones."""
    holes = []
    for path in options.unused.pop("hole", ()):
        holes += read_holes(path, smooth, decimal)
    for x, y, radius in options.unused.pop("round_hole", ()):
        holes.append(Outline.circle(radius, (x, y)))
    return holes
