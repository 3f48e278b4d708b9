"""Choosing a table's columns by name."""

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
        "y",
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
    return sum(any(plain(name) in usual for usual in _USUAL.values()) for name in names)


def choose(names: Sequence[str], chosen: Mapping[str, Choice]) -> dict[str, int]:
    """The index of x, of density and perhaps of error. A choice is a name, or a number from 1."""
    found = {
        role: _named(names, role, choice) for role, choice in chosen.items() if choice is not None
    }
    for role in ("density", "x", "error"):
        for usual in _USUAL[role] if role not in found else ():
            matches = [
                k
                for k, name in enumerate(names)
                if plain(name) == usual and k not in found.values()
            ]
            if len(matches) > 1:
                raise ValueError(
                    f"{len(matches)} columns are called {usual!r}; choose one by its number with"
                    f" --{role}"
                )
            if matches:
                found[role] = matches[0]
                break
    missing = [role for role in ("x", "density") if role not in found]
    # A column without a name holds a spreadsheet's or ImageJ's row numbers.
    rest = [k for k, name in enumerate(names) if name and k not in found.values()]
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
