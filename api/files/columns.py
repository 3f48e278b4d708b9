"""Choosing a table's columns by name."""

import re
from collections.abc import Mapping, Sequence

Choice = str | int | None

_USUAL = {
    "x": (
        "x",
        "r",
        "position",
        "pos",
        "distance",
        "radius",
        "coord1",
        "coord",
        "center",
        "centre",
        "bin center",
        "bin centre",
        "coordinate",
        "x0",
        "z",
        "y",
    ),
    "density": (
        "density",
        "rho",
        "\u03c1",
        "density/number",
        "density/mass",
        "concentration",
        "gray value",
        "grey value",
        "intensity",
        "count",
        "counts",
        "ncount",
        "value",
        "y0",
    ),
    "error": (
        "error",
        "err",
        "density error",
        "density err",
        "rho error",
        "rho err",
        "sigma",
        "sem",
        "stderr",
        "std err",
        "standard error",
        "uncertainty",
        "yerr",
        "dy",
    ),
}
COUNTS = ("count", "counts", "ncount")
# Of trackpy, TrackMate and others.
TRACKS = {
    "frame": ("frame", "slice", "timestep", "step"),
    "particle": ("particle", "track id", "trackid", "track", "trajectory", "id"),
    **{x: (x, f"position {x}") for x in "xyz"},
}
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
    """Without letter case, underscores, or a unit in brackets."""
    for opening, closing in ("()", "[]"):
        start, end = name.find(opening), name.rfind(closing)
        if 0 <= start < end:
            name = name[:start] + name[end + 1 :]
    return _folded(name)


def recognised(names: Sequence[str]) -> int:
    return sum(
        any(plain(name) in usual for usual in (*_USUAL.values(), *TRACKS.values()))
        for name in names
    )


def edge(name: str) -> str | None:
    """Which edges of bins the column holds, if any: left or right."""
    return next((side for side, own in _EDGES.items() if own.fullmatch(plain(name))), None)


def block_columns(names: Sequence[str]) -> list[int]:
    found = [k for k, name in enumerate(names) if _BLOCK.fullmatch(plain(name))]
    return found if len(found) > 1 else []


def _only(matches: Sequence[int], what: str, role: str) -> int:
    if len(matches) > 1:
        raise ValueError(
            f"{len(matches)} columns are called {what}; choose one by its number with --{role}"
        )
    return matches[0]


def choose(names: Sequence[str], chosen: Mapping[str, Choice]) -> dict[str, int]:
    """The index of x, of density and perhaps of error. A choice is a name, or a number from 1."""
    found = {
        role: _named(names, role, choice) for role, choice in chosen.items() if choice is not None
    }
    folded = [plain(name) for name in names]

    def unused() -> list[int]:
        return [k for k in range(len(names)) if k not in found.values()]

    # A "y" is the position unless another column is.
    for role, usual in (
        *((role, _USUAL[role]) for role in ("density", "x", "error")),
        ("density", ("y",)),
    ):
        for name in usual:
            if role not in found and (matches := [k for k in unused() if folded[k] == name]):
                found[role] = _only(matches, repr(name), role)
    if "x" not in found and (edges := [k for k in unused() if edge(names[k])]):
        found["x"] = edges[0]
    if "error" not in found and (matches := [k for k in unused() if _ERROR.fullmatch(folded[k])]):
        found["error"] = _only(matches, "an error", "error")
    missing = [role for role in ("x", "density") if role not in found]
    rest = [k for k in unused() if not (edge(names[k]) or _SPREAD.fullmatch(folded[k]))]
    # A first column without a name is an index, which holds row numbers unless nothing else is x.
    if rest[:1] == [0] and not names[0] and "x" in missing and len(rest) == len(missing):
        found["x"] = rest.pop(0)
        missing.remove("x")
    rest = [k for k in rest if names[k]]
    if missing and len(rest) != len(missing):
        raise ValueError(
            f"cannot tell which column is {missing[0]}; choose among {_listed(names)} with"
            f" --{missing[0]}"
        )
    found |= dict(zip(missing, rest, strict=False))
    if len(set(found.values())) < len(found):
        raise ValueError("the same column is chosen twice")
    return found


def _named(names: Sequence[str], role: str, choice: str | int) -> int:
    for same in (_folded, plain):
        matches = [k for k, name in enumerate(names) if same(name) == same(str(choice))]
        if len(matches) == 1:
            return matches[0]
        if matches:
            raise ValueError(
                f"{len(matches)} columns are called {choice!r}; choose one by its number"
            )
    if str(choice).isdecimal() and 1 <= int(choice) <= len(names):
        return int(choice) - 1
    raise ValueError(f"there is no column {choice!r} for {role}; the columns are {_listed(names)}")


def _listed(names: Sequence[str]) -> str:
    return ", ".join(repr(name[:40]) for name in names[:20])
