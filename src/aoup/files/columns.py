"""Choosing a table's columns by their names. Every usual name stands here."""

import re
from collections.abc import Iterable, Mapping, Sequence

Choice = str | int | None  # a column's name or its number from 1; None leaves it to the reader


def _names(text: str) -> tuple[str, ...]:
    return tuple(text.split(", "))


# Names are compared as `plain` gives them. Of several that a table has, the earlier here wins.
COUNTS = ("count", "counts", "ncount")
_PROFILE = {
    "x": _names(
        "x, r, position, pos, distance, radius, coord1, coord, center, centre, bin center,"
        " bin centre, coordinate, x0, z, y"
    ),
    "density": _names(
        "density, rho, \u03c1, density/number, density/mass, concentration, gray value,"
        " grey value, intensity, count, counts, ncount, value, y0"
    ),
    "error": _names(
        "error, err, density error, density err, rho error, rho err, sigma, sem, stderr, std err,"
        " standard error, uncertainty, yerr, dy"
    ),
}
# As trackpy, TrackMate, napari, Imaris, MTrackJ, and ImageJ's other trackers write them.
TRACKS = {
    "frame": _names(
        "frame, slice, timestep, step, frame number, frame index, frame id, slice n\u00b0,"
        " time index, timepoint, time point, t, time, position t"
    ),
    "particle": _names(
        "particle, track id, trackid, track, trajectory, tid, track n\u00b0, track number,"
        " particle id, trajectory id, parent, id"
    ),
    **{
        axis: (axis, f"position {axis}", f"pos {axis}", f"{axis} position", f"centroid {axis}")
        for axis in "xyz"
    },
}
SPECIES = ("type", "typelabel", "element", "species")
# What pandas and R call a table's index, which had no name.
_NAMELESS = ("", "unnamed: 0", "index", "...1")
_USUAL = frozenset().union(*_PROFILE.values(), *TRACKS.values())
_EDGES = {
    side: re.compile(rf"(?:(?:bin|edge|[xyzr]) ?)?(?:{words})(?: ?(?:bin )?(?:edge|bound)s?)?")
    for side, words in (
        ("left", "left|lower|low|lo|start|min|from"),
        ("right", "right|upper|high|hi|end|stop|max|to"),
    )
}
_ERROR = re.compile(r"(?:.* )?(?:error|err|sem|se|stderr|uncertainty)s?(?: .*)?")
_SPREAD = re.compile(r"(?:.* )?(?:std|sd|stdev|stddev|std dev|deviation|variance|var)(?: .*)?")
_BLOCK = re.compile(r"(?:block|run|replica|repeat|seed) ?\d+")


def _folded(name: str) -> str:
    return " ".join(name.casefold().replace("_", " ").split())


def plain(name: str) -> str:
    """A name without letter case, underscores, or a unit in brackets."""
    for opening, closing in ("()", "[]"):
        start, end = name.find(opening), name.rfind(closing)
        if 0 <= start < end:
            name = name[:start] + name[end + 1 :]
    return _folded(name)


def recognised(names: Sequence[str]) -> int:
    """How many of these are usual names, of a profile's columns or of tracks'."""
    return sum(plain(name) in _USUAL for name in names)


def is_nameless(name: str) -> bool:
    return plain(name) in _NAMELESS


def names_position(name: str) -> bool:
    return plain(name) in _PROFILE["x"] or edge(name) is not None


def names_density(name: str) -> bool:
    """Whether only a profile has such a column. Trackers too write an intensity or a value."""
    return plain(name) in ("density", "rho", "\u03c1", "concentration", *COUNTS)


def may_name_density(name: str) -> bool:
    return plain(name) in _PROFILE["density"]


def edge(name: str) -> str | None:
    """Which edges of bins the column holds, if any: left or right."""
    return next((side for side, words in _EDGES.items() if words.fullmatch(plain(name))), None)


def block_columns(names: Sequence[str]) -> list[int]:
    """The columns that each hold one repeat of the profile, if there are several."""
    columns = [column for column, name in enumerate(names) if _BLOCK.fullmatch(plain(name))]
    return columns if len(columns) > 1 else []


def choose(names: Sequence[str], chosen: Mapping[str, Choice]) -> dict[str, int]:
    """The index of the column of each role: x, density and perhaps error.

    The user's choices come first, and then the usual names. If exactly as many columns are left as
    roles, they fill those in order. A column without a name is taken only if nothing else can be x.
    """
    roles = {
        role: column_called(names, role, choice)
        for role, choice in chosen.items()
        if choice is not None
    }
    _assign_usual_names(names, roles)
    missing = [role for role in ("x", "density") if role not in roles]
    candidates = [
        column
        for column, name in enumerate(names)
        if column not in roles.values() and not (edge(name) or _SPREAD.fullmatch(plain(name)))
    ]
    is_first_needed_as_x = "x" in missing and len(candidates) == len(missing) and candidates[0] == 0
    if not is_first_needed_as_x:
        candidates = [column for column in candidates if not is_nameless(names[column])]
    if missing and len(candidates) != len(missing):
        raise ValueError(
            f"cannot tell which column is {missing[0]}; choose among {quoted(names)} with"
            f" --{missing[0]}"
        )
    roles |= dict(zip(missing, candidates, strict=False))
    if len(set(roles.values())) < len(roles):
        raise ValueError("the same column is chosen twice")
    return roles


def _assign_usual_names(names: Sequence[str], roles: dict[str, int]) -> None:
    """Adds to `roles` those that a usual name shows."""
    plain_names = [plain(name) for name in names]

    def unused() -> list[int]:
        return [column for column in range(len(names)) if column not in roles.values()]

    def assign(role: str, matches: list[int], called: str) -> None:
        if role in roles or not matches:
            return
        if len(matches) > 1:
            raise ValueError(
                f"{len(matches)} columns are called {called}; choose one by its number with"
                f" --{role}"
            )
        roles[role] = matches[0]

    for role in ("density", "x", "error"):
        for usual in _PROFILE[role]:
            matches = [column for column in unused() if plain_names[column] == usual]
            assign(role, matches, repr(usual))
    # A "y" that has not become the position is what was measured.
    assign("density", [column for column in unused() if plain_names[column] == "y"], "'y'")
    assign("x", [column for column in unused() if edge(names[column])][:1], "an edge")
    errors = [column for column in unused() if _ERROR.fullmatch(plain_names[column])]
    assign("error", errors, "an error")


def column_called(names: Sequence[str], role: str, choice: str | int) -> int:
    """The index of the column that the user chose for a role, by its name or its number from 1."""
    for simplified in (_folded, plain):
        wanted = simplified(str(choice))
        matches = [column for column, name in enumerate(names) if simplified(name) == wanted]
        if len(matches) == 1:
            return matches[0]
        if matches:
            raise ValueError(
                f"{len(matches)} columns are called {choice!r}; choose one by its number"
            )
    if str(choice).isdecimal() and 1 <= int(choice) <= len(names):
        return int(choice) - 1
    raise ValueError(f"there is no column {choice!r} for {role}; the columns are {quoted(names)}")


def quoted(names: Iterable[str]) -> str:
    """Names as a list in a message, which stays short whatever the file holds."""
    return ", ".join(repr(name[:40]) for name in list(names)[:20])


def listed(names: Iterable[object]) -> str:
    """As `quoted`, without the quotation marks."""
    return ", ".join(str(name)[:40] for name in list(names)[:20])
