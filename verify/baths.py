"""Layer 4: obstacles in an open bath, against a disk, the far field's law, and their own motions.

Every error is one of the density, or of a field that may lose some digits more, over the tolerance
that the model was given.
"""

import math
from collections.abc import Iterator
from functools import cache, partial
from typing import Any

import numpy as np

from .. import Disk, Obstacles, Outline, Swimmer
from ..support.errors import CheckError
from .declarations import Check, Measure, Measured, Settings, difference, largest
from .shapes import is_installed

# A chevron with unequal arms, so that no symmetry hides an error.
_BODY = np.array([1, -0.8 + 1.2j, -0.1, -0.6 - 0.7j])
_DIRECTIONS = np.exp(2j * math.pi * (np.arange(32) + 0.3) / 32)
_FARTHEST = 1e12  # well beyond the end of any mesh
_LOOSER = {"density": 1, "polarization": 10, "current": 100}


def _field(model: Any, name: str, z: Any) -> Any:
    """A field at the points x + i y. A vector is a complex number too."""
    values = getattr(model, name)(z.real, z.imag)
    return values if name == "density" else values[0] + 1j * values[1]


def _over_tolerance(name: str, got: Any, expected: Any, tolerance: float) -> Measured:
    error = difference((got - expected) / np.maximum(1, np.abs(expected)), 0, scale=1)
    return Measured(error / (tolerance * _LOOSER[name]), f"{name} is off by {error:.1e}")


def _distance_from_disk(
    activity: Any, radius: float, order: int | None, tolerance: float
) -> Measured:
    """One circle against the outside of a `Disk`, from its wall to far beyond the mesh."""
    centre = 40 - 7j
    circle = Outline.circle(radius, (centre.real, centre.imag))
    bath = Obstacles(activity, [circle], order=order, tolerance=tolerance)
    disk = Disk(activity, radius, side="outside", order=order)
    r = radius + np.r_[0, np.geomspace(1e-4 * min(radius, 1), _FARTHEST, 300)][:, None]
    z = centre + r * _DIRECTIONS
    expected = {
        "density": disk.density(r),
        "polarization": disk.polarization(r) * _DIRECTIONS,
        "current": np.zeros(z.shape),
    }
    return largest(
        _over_tolerance(name, _field(bath, name, z), values, tolerance)
        for name, values in expected.items()
    )


@cache
def _body(activity: Any, tolerance: float, size: float, turn: float, shift: complex) -> Obstacles:
    """`_BODY`, magnified by `size`, turned about the origin and then shifted."""
    corners = size * np.exp(1j * turn) * _BODY + shift
    return Obstacles(activity, [np.column_stack([corners.real, corners.imag])], tolerance=tolerance)


def _distance_from_dipole(activity: Any, tolerance: float, size: float) -> Measured:
    """Beyond the layers the density is harmonic: 1 - F.r / (2 pi (1 + eps^2) r^2), and multipoles.

    On any circle its mean is therefore 1, and its first harmonic is that dipole's. The force F
    comes from the density on the walls, which knows nothing of the far field.
    """
    bath = _body(activity, tolerance, size, 0.0, 0j)
    dipole = -complex(*bath.force()) / (2 * math.pi * (1 + bath.eps**2))
    layers = math.log(1 / tolerance) / bath.propulsion.slowest_decay(bath.eps)
    r = np.geomspace(2 * size + layers, _FARTHEST, 200)
    if abs(dipole) / r[0] < 10 * tolerance:
        raise CheckError("the dipole is too weak to be checked at this tolerance")
    excess = _field(bath, "density", r[:, None] * _DIRECTIONS) - 1
    first_harmonic = 2 * (excess * _DIRECTIONS).mean(axis=1)
    # From here on the quadrupole, which is below (size / r)^2, is lost in the tolerance.
    is_far = r > 3 * size / math.sqrt(tolerance)
    of_the_dipole = (dipole * _DIRECTIONS.conj()).real / r[is_far, None]
    errors = {
        "the mean on a circle": difference(excess.mean(axis=1), 0, scale=1),
        "the dipole": difference(first_harmonic, dipole / r, scale=1),
        "a far point": difference(excess[is_far], of_the_dipole, scale=1),
    }
    return largest(
        Measured(error / tolerance, f"{name} is off by {error:.1e}")
        for name, error in errors.items()
    )


def _change_when_moved(activity: Any, tolerance: float, size: float) -> Measured:
    """A body that is turned and shifted gets another mesh, and must carry its state along."""
    turn, shift = 1.0, 300 - 20j
    rotation = np.exp(1j * turn)
    bath = _body(activity, tolerance, size, 0.0, 0j)
    moved = _body(activity, tolerance, size, turn, shift)
    on_wall = np.linspace(0, bath.holes[0].length, 100)
    x, y = bath.holes[0].at(on_wall)
    around = size * np.geomspace(1.5, 1e4, 40)[:, None] * _DIRECTIONS
    z = np.r_[x + 1j * y, around.ravel()]
    # Each model may be off by its tolerance.
    errors = [
        _over_tolerance(
            name,
            _field(moved, name, rotation * z + shift),
            _field(bath, name, z) * factor,
            2 * tolerance,
        )
        for name, factor in (("density", 1), ("polarization", rotation))
    ]
    # A load is an integral of the density over the wall.
    allowed = 2 * tolerance * bath.holes[0].length * bath.wall_density()[1].mean()
    force_error = abs(complex(*moved.force()) - rotation * complex(*bath.force()))
    torque_error = abs(moved.torque(about=(shift.real, shift.imag)) - bath.torque())
    errors.append(Measured(force_error / allowed, f"the force is off by {force_error:.1e}"))
    errors.append(
        Measured(torque_error / (allowed * size), f"the torque is off by {torque_error:.1e}")
    )
    return largest(errors)


def _check(against: str, domain: str, measure: Measure) -> Check:
    return Check("obstacles", "an open bath, over the tolerance", against, domain, 1.0, measure)


def declare(settings: Settings) -> Iterator[Check]:
    if not is_installed():
        return
    swimmer = Swimmer.dimensionless
    circles: list[tuple[Any, float, int | None, float]] = [(0.6, 1.7, 4, 1e-3)]
    if not settings.quick:
        circles += [(1.0, 0.005, None, 1e-6), (0.7, 5000.0, 2, 1e-6), (2.0, 2.0, None, 1e-3)]
        circles += [(swimmer(10, 2), 2.5, None, 1e-4), (swimmer(1, 2, 1), 1.0, 4, 1e-8)]
    for activity, radius, order, tolerance in circles:
        domain = f"{activity}, radius {radius:g}, order {order}, tolerance {tolerance:g}"
        measure = partial(_distance_from_disk, activity, radius, order, tolerance)
        yield _check("Disk", domain, measure)

    bodies: list[tuple[Any, float, float]] = [(swimmer(1, 2), 1e-4, 2.0)]
    if not settings.quick:
        bodies += [(0.7, 1e-6, 1.5), (swimmer(5, 2), 1e-4, 4.0)]
    for body in bodies:
        domain = "{}, tolerance {:g}, a chevron of size {:g}".format(*body)
        yield _check("the force's dipole", domain, partial(_distance_from_dipole, *body))
        if not settings.quick:
            yield _check("itself, turned and shifted", domain, partial(_change_when_moved, *body))
