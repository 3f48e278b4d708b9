"""Compiled series with chirality and gravity, against exact results and the converged solve."""

import shutil
import subprocess

import numpy as np
import pytest

import aoup

pytestmark = pytest.mark.usefixtures("quick_compiler")


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        ("disk-inside --chirality 1/2", "give --eps"),
        ("two-walls --chirality 1/2 --order 9", "0 to 8"),
        ("wall --chirality 1/2 --order 21", "0 to 20"),
        ("wall --chirality 1e-40", "give --eps"),
        ("wall --gravity -1", "lifts the particles"),
        ("wall --gravity nan", "gravity"),
        ("ramp --gravity 1", "gravity"),
        ("two-walls --gravity 1e-9", "give --eps"),
        ("two-walls --gravity 1000", "give --eps"),
    ],
)
def test_what_has_no_module_is_refused_in_one_line(cli, tmp_path, words, reason):
    status, printed, message = cli("generate", *words.split(), "--out", tmp_path / "out")
    assert (status, printed) == (2, "")
    assert reason in message
    assert message.count("\n") == 1
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
def test_a_chiral_wall_has_its_edge_current(tmp_path):
    chirality, eps = -0.75, np.array([0.0, 0.3, 1.0])
    wall = aoup.generate("wall", tmp_path, order=3, particle="abp", dim=2, chirality="-3/4")
    assert wall.__name__ == "wall_abp2_chiral"
    assert wall.BOUND.keys() == {"density", "polarization", "current", "edge_current"}
    exact = -chirality * eps**2 / (1 + chirality**2)
    assert wall.edge_current(eps) == pytest.approx(exact, abs=2e-16)
    with pytest.warns(RuntimeWarning):
        assert np.isnan(wall.edge_current(1.5))

    # Through eps^2 the current is 2 eps P_y, with P_x + i P_y = -eps exp(-kappa x) / kappa.
    x = np.linspace(0, 9, 300)
    kappa = np.sqrt(2 - 2j * chirality)
    normal, along = wall.current(x, 0.3)
    assert not normal.any()
    assert along == pytest.approx((-2 * 0.3**2 * np.exp(-kappa * x) / kappa).imag, abs=2e-16)
    for far in (1e300, np.inf):
        assert (wall.density(far, 0.3), *wall.polarization(far, 0.3)) == (1, 0, 0)
    assert np.isnan(wall.current([-1.0, np.nan], 0.3)).all()

    numba = pytest.importorskip("numba")
    current, edge_current = wall.current, wall.edge_current
    both = numba.njit(lambda x, eps: (current(x, eps)[1], edge_current(eps)))
    assert both(0.4, 0.3) == (current(0.4, 0.3)[1], edge_current(0.3))


@pytest.mark.slow
def test_a_slit_with_gravity_has_two_different_walls(tmp_path):
    slit = aoup.generate("two-walls", tmp_path, order=2, gravity="-3/2")
    assert (slit.__name__, slit.GRAVITY) == ("two_walls_gravity", "-3/2")
    assert slit.DOMAIN == {"eps": (0, 1), "half_width": (0.5, 1000)}
    # The walls carry the weight, at every order.
    half_width = np.geomspace(0.5, 1000, 300)
    floor = slit.density(-half_width, 0.4, half_width)
    ceiling = slit.density(half_width, 0.4, half_width)
    assert floor - ceiling == pytest.approx(-3 * half_width, rel=1e-14)
    assert [slit.density(-width, 0.4, width) for width in half_width] == floor.tolist()
    for sign in (1, -1):
        beyond = sign * half_width * (1 + 1e-12)
        assert np.isnan(slit.density(beyond, 0.4, half_width)).all()
        assert np.isnan(slit.density(beyond[7], 0.4, half_width[7]))
        assert np.isfinite(slit.density(np.float32(sign * 0.6), 0.4, 0.6))


FORTRAN = """
program caller
    use wall_chiral
    implicit none
    double precision :: normal, along
    call current(0.4d0, 0.3d0, normal, along)
    print *, edge_current(0.3d0), normal, along
end program
"""


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("gfortran"), reason="needs gfortran")
def test_fortran_gets_the_pair_and_the_scalar(tmp_path):
    aoup.generate("wall", tmp_path, order=2, chirality=2, target="fortran")
    (tmp_path / "main.f90").write_text(FORTRAN)
    strict = ["-std=c99", "-Wall", "-Wextra", "-Werror"]
    subprocess.run(["cc", *strict, "-c", "wall_chiral_binding.c"], cwd=tmp_path, check=True)
    sources = ["wall_chiral.f90", "main.f90", "wall_chiral_binding.o"]
    subprocess.run(["gfortran", *sources], cwd=tmp_path, check=True)
    printed = subprocess.run(["./a.out"], cwd=tmp_path, check=True, capture_output=True).stdout
    kappa = np.sqrt(2 - 4j)
    exact = [-2 * 0.09 / 5, 0, (-0.18 * np.exp(-0.4 * kappa) / kappa).imag]
    assert [float(word) for word in printed.split()] == pytest.approx(exact, abs=1e-16)


@pytest.mark.thorough
@pytest.mark.parametrize(
    ("geometry", "order", "swimmer", "chirality", "gravity"),
    [
        ("wall", 12, None, 0.5, None),
        ("wall", 12, "rtp", -0.125, 1.5),
        ("two-walls", 12, None, 0, 1.5),
        ("two-walls", 8, "abp", -2, None),
    ],
)
def test_every_field_is_the_converged_one_at_a_weak_activity(
    tmp_path, geometry, order, swimmer, chirality, gravity
):
    eps = 1 / 16
    named = {"particle": swimmer, "dim": 2} if swimmer else {}
    module = aoup.generate(
        geometry, tmp_path, order=order, chirality=chirality, gravity=gravity, **named
    )
    if swimmer:
        tumbling = int(swimmer == "rtp")
        activity = aoup.Swimmer.dimensionless(eps, 2, tumbling, chirality=chirality)
    else:
        activity = aoup.Particle.dimensionless(eps, 2, chirality=chirality) if chirality else eps
    sizes = [1.75] if geometry == "two-walls" else []
    model = (aoup.TwoWalls if sizes else aoup.Wall)(activity, *sizes, gravity=gravity)
    x = np.linspace(-1.75 if sizes else 0, 1.75, 15)
    for name in ("density", "polarization", "current", "distribution", "phase_current"):
        field = getattr(module, name)
        place = [x, 0.7, -0.4][: field.nin - 1 - len(sizes)]
        expected = np.array(getattr(model, name)(*place))
        assert np.array(field(*place, eps, *sizes)) == pytest.approx(expected, abs=1e-9), name
    if chirality:
        assert module.edge_current(eps, *sizes) == pytest.approx(model.edge_current, abs=1e-10)


@pytest.mark.slow
def test_a_chiral_slit_solves_in_complex_numbers(cli, tmp_path):
    """The command itself compares every field with the series in balls, at six widths."""
    words = "two-walls --particle rtp --dim 2 --chirality 2 --order 3 --target c"
    status, printed, _ = cli("generate", *words.split(), "--out", tmp_path)
    assert status == 0
    assert "edge_current" in printed  # among the proved bounds
    assert "A_1_1_1_imaginary" in (tmp_path / "two_walls_rtp2_chiral.h").read_text()
