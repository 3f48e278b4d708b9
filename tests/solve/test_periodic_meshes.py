"""The meshes of lattices and channels: each is exactly one period, and its seams close."""

import math
from dataclasses import replace

import numpy as np
import pytest

import aoup
from aoup import Corrugation, Outline
from aoup.solve.shapes import seams

pytest.importorskip("ngsolve")
pytest.importorskip("shapely")


def polygon(z):
    return Outline.polygon(np.column_stack([z.real, z.imag]))


def chevron(thickness):
    return np.array([0, -1 + 1j, thickness - 1 + 1j, thickness, thickness - 1 - 1j, -1 - 1j])


def rod(half_length, half_width):
    return half_length * np.array([-1, 1, 1, -1]) + 1j * half_width * np.array([-1, -1, 1, 1])


def area_of(hole):
    if hole.kind == "ellipse":
        return math.pi * math.prod(hole.points[1])
    return hole.polygon_of().area


def require_one_period(model, area):
    cells = model._solution.plan(0).cells
    assert cells.area == pytest.approx(area, rel=1e-6)
    numbers = seams.point_numbers(cells)
    originals, copies = seams.paired_sides(cells)
    assert np.array_equal(np.diff(numbers[originals]) > 0, np.diff(numbers[copies]) > 0)

    # Euler's formula for the joined mesh: a torus less its holes, or a cylinder.
    points = len(set(seams.first_copies(cells)))
    sides = (sum(map(len, cells.corners)) + len(cells.wall_edges)) // 2
    holes = len(model.holes) if isinstance(model, aoup.Obstacles) else 0
    assert points - sides + len(cells.corners) == -holes


def require_one_cell(model):
    require_one_period(model, math.prod(model.cell) - sum(map(area_of, model.holes)))


@pytest.mark.parametrize(
    ("holes", "cell"),
    [
        pytest.param([Outline.circle(1, (1.5, 31.5))], (3, 3), id="on a distant corner"),
        pytest.param([Outline.circle(1)], (2.02, 2.5), id="nearly touching"),
        pytest.param([polygon(chevron(0.3))], (0.8, 2.5), id="nested"),
        pytest.param([polygon(rod(3, 0.05) * np.exp(0.5j))], (2, 2), id="longer than the cell"),
        pytest.param(
            [Outline.circle(1), Outline.circle(1, (-6, 10.4))], (2.4, 4.16), id="staggered"
        ),
        pytest.param([[(-1, 0), (0, -0.1), (1, 0), (0, 0.1)]], (2.01, 1), id="tip to tip"),
        pytest.param([Outline.circle(0.3)], (20, 1), id="a slender cell"),
    ],
)
def test_a_lattice_is_meshed_wherever_its_holes_lie(holes, cell):
    require_one_cell(aoup.Obstacles(0.5, holes, cell, tolerance=1e-3))


def test_a_channel_is_meshed_where_its_walls_overlap_in_height():
    wall = Corrugation(4, sin=[1.5])
    require_one_period(aoup.Channel(0.5, wall, wall, 0.7, tolerance=1e-3), 4 * 0.7)


def test_a_seam_that_does_not_close_is_refused():
    cells = aoup.Channel(0.5, None, None, 2, tolerance=1e-3)._solution.plan(0).cells
    _, copies = seams.paired_sides(cells)
    cells.points[copies[0, 0]] += 1e-6j
    with pytest.raises(ValueError, match="seam does not close"):
        seams.paired_sides(cells)


def random_hole(seeded, cell):
    """A disk, an ellipse, a rod, a chevron or a star. Some lie exactly on an edge or a corner."""
    is_on_grid = seeded.random() < 0.3
    x, y = (seeded.integers(-4, 5, 2) / 2 if is_on_grid else seeded.uniform(-2, 2, 2)) * cell
    turn = 1j ** (seeded.integers(8) / 2 if is_on_grid else seeded.uniform(0, 4))
    size = min(cell) * seeded.uniform(0.1, 0.6)
    kind = seeded.integers(5)
    if kind < 2:
        return Outline.ellipse(size, size * (seeded.uniform(0.3, 2) if kind else 1), (x, y))
    if kind == 2:
        corners = rod(seeded.uniform(1, 3), seeded.uniform(0.02, 0.2))
    elif kind == 3:
        corners = chevron(seeded.uniform(0.1, 0.6)) * seeded.uniform(1, 2)
    else:
        corners = seeded.uniform(0.3, 1.6, 7) * np.exp(2j * np.pi * np.arange(7) / 7)
    return polygon(complex(x, y) + size * turn * corners)


def random_lattice(seed):
    seeded = np.random.default_rng(seed)
    count = seeded.integers(1, 5)
    while True:
        cell = np.exp(seeded.uniform(0, 1.5, 2))
        holes = [random_hole(seeded, cell) for _ in range(count)]
        try:
            return aoup.Obstacles(0.5, holes, tuple(cell), tolerance=1e-3)
        except ValueError as error:
            if "touch" not in str(error):
                raise


def random_channel(seed):
    seeded = np.random.default_rng(seed)
    period = math.exp(seeded.uniform(-1, 3))
    walls = []
    for _ in range(2):
        harmonics = np.arange(1, seeded.integers(1, 5))
        height = period * 10 ** seeded.uniform(-2, -0.3)
        cos, sin = height * seeded.uniform(-1, 1, (2, len(harmonics))) / harmonics**2
        walls.append(Corrugation(period, cos, sin))
    lower, upper = walls if seeded.random() < 0.7 else walls[:1] * 2
    x = np.linspace(0, period, 1000)
    width = (lower(x) - upper(x)).max() + period * 10 ** seeded.uniform(-1.3, 1.5)
    return aoup.Channel(0.5, lower, upper, width, tolerance=1e-3)


@pytest.mark.thorough
@pytest.mark.parametrize("seed", range(200))
def test_a_random_lattice_is_meshed(seed):
    require_one_cell(random_lattice(seed))


@pytest.mark.thorough
@pytest.mark.parametrize("seed", range(80))
def test_a_random_channel_is_meshed(seed):
    channel = random_channel(seed)
    require_one_period(channel, channel.period * channel.width)


def mirrored_and_moved(hole, shift):
    """With x and y swapped, and then shifted."""
    if hole.kind == "ellipse":
        (x, y), (a, b) = hole.points
        return Outline.ellipse(b, a, np.add((y, x), shift))
    return Outline.polygon(np.fliplr(hole.points) + shift)


@pytest.mark.thorough
@pytest.mark.parametrize("seed", range(16))
def test_a_random_lattice_does_not_depend_on_its_placement(seed):
    lattice = replace(random_lattice(seed), order=2)
    seeded = np.random.default_rng(seed)
    cell = lattice.cell[::-1]
    common_shift = seeded.uniform(-3, 3, 2)
    shifts = common_shift + seeded.integers(-3, 4, (len(lattice.holes), 2)) * cell
    image = replace(lattice, holes=list(map(mirrored_and_moved, lattice.holes, shifts)), cell=cell)

    def close_to(expected):
        return pytest.approx(expected, rel=1e-3, abs=1e-3, nan_ok=True)

    x, y = seeded.uniform(-9, 9, (2, 500))
    assert image.density(y + common_shift[0], x + common_shift[1]) == close_to(
        lattice.density(x, y)
    )
    assert np.fliplr(image.forces) == close_to(np.array(lattice.forces))
    torques = [-image.torque(wall, about=shift) for wall, shift in enumerate(shifts)]
    assert torques == close_to(lattice.torques)
    assert image.net_current[::-1] == close_to(lattice.net_current)
    assert np.flip(image.effective_diffusivity) == close_to(lattice.effective_diffusivity)
