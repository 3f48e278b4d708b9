"""The options that describe a corrugated wall or a region."""

from typing import Any

from .. import Corrugation, Outline
from ..files.outlines import read_outlines
from .given import GivenOptions, OptionSettings
from .options import whole_number

SHAPE_OPTIONS: OptionSettings = {
    "shape": {"help": "of a corrugated wall, with --amplitude", "choices": ("cosine", "sawtooth")},
    "period": {"help": "of a corrugated wall, or of a landscape"},
    "amplitude": {"help": "half its height from trough to crest"},
    "asymmetry": {"help": "of a sawtooth, between -1 and 1 (0)"},
    "modes": {"help": "how many harmonics of a sawtooth to keep (20)", "type": whole_number},
    "cos": {"help": "or the wall's Fourier amplitudes, from the first harmonic", "nargs": "+"},
    "sin": {"help": "likewise, of the sines", "nargs": "+"},
    "amplitude_order": {"help": "expand in the wall's height too", "type": whole_number},
    "outline": {"help": "a region's wall: a table of x and y, or GeoJSON", "metavar": "FILE"},
    "ellipse": {"help": "or its semi-axes along x and y", "nargs": 2},
    "hole": {
        "help": "an obstacle, as --outline; may repeat",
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
}


def corrugation(options: GivenOptions) -> Corrugation:
    if "amplitude" not in options.unused:
        first = "sin" if "sin" in options.unused else "cos"
        return Corrugation.fourier(**options.take(("period", first), ("cos",)))
    if options.unused.pop("shape", "cosine") == "cosine":
        return Corrugation.cosine(**options.take(("amplitude", "period")))
    return Corrugation.sawtooth(**options.take(("amplitude", "period"), ("asymmetry", "modes")))


def walls(options: GivenOptions, decimal: str | None) -> dict[str, Any]:
    """A region's outline and holes."""
    files = options.unused.keys() & {"outline", "hole"}
    smooth = options.unused.pop("smooth", False) if files else False
    if "ellipse" in options.unused:
        walls = [Outline.ellipse(*options.unused.pop("ellipse"))]
    else:
        walls = read_outlines(options.take(("outline",))["outline"], smooth, decimal)
    for path in options.unused.pop("hole", ()):
        hole, *islands = read_outlines(path, smooth, decimal)
        if islands:
            raise ValueError(f"the hole in {path!r} has holes of its own")
        walls.append(hole)
    walls += [Outline.circle(r, (x, y)) for x, y, r in options.unused.pop("round_hole", ())]
    return {"outline": walls[0], "holes": walls[1:]}
