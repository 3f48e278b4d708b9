"""What `compare.py` times. `run.py` takes its first calls from here too.

A row is text, so that two copies of aoup can run the same one. It may use every public name of
aoup, and `np`. Keep to names that the releases have.
"""

from typing import NamedTuple


class Row(NamedTuple):
    """A `statement` to time, after a `setup` that is not timed.

    If it has `points`, it is repeated, and its time is divided by them. Otherwise only its first
    run counts, since a second would find the work done.
    """

    name: str
    statement: str
    setup: str = ""
    points: int | None = None


FIRST_CALLS = [
    'derive("wall", 30).density(30)',
    'derive("wall", 120).evaluate("density", 1, eps="1/2")',
    'derive("wall", 200).evaluate("density", 1, eps="1/2")',
    'Disk(0.5, 1e-3, "outside", 12).density(1)',
    'Disk(0.5, 1e-3, "outside", 24).density(1)',
    "Wall(0.01, 6).density(1)",
    "Wall(0.01).density(1)",
    "Wall(2).density(1)",
    "Ramp(2, 0.05, 30).density(1)",
    "Ramp(10, 0.05, 30).phase_current(1, 0)",
    "AbsorbingSphere(2, 1e4).density(1e4)",
    "AbsorbingSphere(5, 0.05).phase_current(1, 0, 0)",
    "Wall(300).density(1)",
    "Ramp(300, 1200, 20).density(1)",
    "Ramp(Swimmer.dimensionless(300, 3, 1), 440, 20).density(1)",
    "Sphere(Swimmer.dimensionless(30, 3, 1), 60).density(1)",
    "Sphere(Swimmer.dimensionless(100, 3, 1), 400).density(1)",
    'Disk(Swimmer.dimensionless(100, 2, 1), 60, "outside").density(60)',
    "Sphere(10, 20).density(1)",
    "AbsorbingSphere(10, 1.5).density(2)",
    "Wedge(0.5, 0.00614).density(1, 0)",
    "CorrugatedWall(0.5, Corrugation.cosine(0.63, 4)).density(0, 1)",
    "CorrugatedWall(0.5, Corrugation.sawtooth(0.5, 4, 0.5)).density(0, 1)",
]

_QUICK_FIRST_CALLS = [
    "Wall(0.01, 6).density(1)",
    "Wall(2).density(1)",
    "Wall(300).density(1)",
    "Wall(2).distribution(1, 0)",
    "TwoWalls(2, 3).density(1)",
    "Ramp(2, 0.05, 30).density(1)",
    "Ramp(10, 0.05, 30).phase_current(1, 0)",
    "Ramp(300, 1200, 20).density(1)",
    "Corner(1).density(1, 1)",
    "Disk(2, 5).density(1)",
    'Disk(0.5, 1e-3, "outside", 12).density(1)',
    "Sphere(2, 5).density(1)",
    "AbsorbingSphere(2, 1e4).density(1e4)",
    "TwoWalls(Swimmer.dimensionless(100, 2), 3).density(1)",
    "Ramp(Swimmer.dimensionless(300, 3, 1), 440, 20).density(1)",
    "Disk(Swimmer.dimensionless(30, 2), 10).density(1)",
    "Sphere(Swimmer.dimensionless(100, 3, 1), 400).density(1)",
    "Wall(2, potential=Potential.wca(1, 1)).density(1)",
    "TwoWalls(Swimmer.dimensionless(4, 2), 6, potential=Potential.wca(1, 1)).density(1)",
    "Disk(1.2, 6, potential=Potential.wca(1, 1)).density(1)",
    "Wedge(0.5, 1).density(1, 0)",
    "CorrugatedWall(0.5, Corrugation.cosine(0.63, 4)).density(0, 1)",
    "Region(0.5, Outline.ellipse(2, 1)).density(0, 0)",
    'derive("wall", 20).density(20)',
    'derive("wall", 60).evaluate("density", 1, eps="1/2")',
]

_POINTS = 1 << 20
_ARRAYS = f"""
x, y, eta = np.random.default_rng(0).uniform(0, 1, (3, {_POINTS}))
x *= 10
out = np.empty_like(x)
"""
_UFUNC = "from aoup.generated import wall"


def _on_array(model: str, field: str = "density", at: str = "x") -> Row:
    setup = f"{_ARRAYS}field = {model}.{field}\nat = [{at}]"
    return Row(f"{model}.{field}, a point of an array", "field(*at, out=out)", setup, _POINTS)


_CALLS = [
    Row("Wall(1).density, a scalar", "model.density(1.0)", "model = Wall(1)", points=1),
    Row("generated.wall.density, a scalar", "wall.density(1.0, 0.5)", _UFUNC, points=1),
    _on_array("Wall(1)"),
    _on_array("Wall(1)", "distribution", at="x, eta"),
    _on_array("TwoWalls(1, 10)", at="2 * x - 10"),
    _on_array("Ramp(1, 3)", at="x - 3"),
    _on_array("Disk(1, 10)"),
    _on_array("Wall(1, potential=Potential.wca(1, 1))"),
    _on_array("Corner(1)", at="x, 10 * y"),
    _on_array("Wedge(0.5, 1)", at="x, x * (y - 0.5)"),
    _on_array("CorrugatedWall(0.5, Corrugation.cosine(0.3, 4))", at="x, 0.3 + 10 * y"),
    _on_array("Region(1, Outline.ellipse(2, 1), order=2)", at="x / 4 - 1.25, y - 0.5"),
    Row(
        "generated.wall.density, a point of an array",
        "wall.density(x, 0.5, out=out)",
        _ARRAYS + _UFUNC,
        _POINTS,
    ),
]

_START = Row(
    "a new Python, to its first density",
    "subprocess.run([sys.executable, '-Pc', 'import aoup; aoup.Wall(1).density(1)'], check=True)",
    "import subprocess, sys",
)

_FILES = [
    Row(
        "read_profile, 10^5 rows",
        "read_profile('profile.csv')",
        "import reading; reading.write_profile('profile.csv', rows=10**5)",
    ),
    Row(
        "bin_trajectory, 100 frames of a dump",
        "bin_trajectory('run.dump', axis='x', bounds=(0, 12))",
        "import reading; reading.write_dump('run.dump', frames=100)",
    ),
]

_QUICK_FITS = ["two-walls, aoup", "two-walls, aoup, WCA", "disk, aoup"]
_OTHER_FITS = ["two-walls, rtp", "sphere, aoup", "sphere, rtp", "disk, abp, WCA"]


def _fit(name: str) -> Row:
    setup = f"import fits; case = fits.CASES[{name!r}]; profile = case.noisy_profile()"
    return Row(f"fit: {name}", "case.fit(profile)", setup)


def selection(quick: bool) -> list[Row]:
    """The quick rows, or else all of them."""
    first_calls = _QUICK_FIRST_CALLS if quick else _QUICK_FIRST_CALLS + FIRST_CALLS
    fits = _QUICK_FITS if quick else _QUICK_FITS + _OTHER_FITS
    return [
        _START,
        *(Row(call, call) for call in dict.fromkeys(first_calls)),
        *_CALLS,
        *_FILES,
        *map(_fit, fits),
    ]
