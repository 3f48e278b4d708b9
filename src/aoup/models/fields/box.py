"""The fields of a model that has two axes or three."""

from __future__ import annotations

from typing import Any, overload

import numpy as np

from ...support.arrays import Array, FloatArray
from ..model import PhaseSpaceModel
from ..signatures import Arrays, Real, Reals, Values, Wrapped, shown_with


class BoxFields(PhaseSpaceModel):
    """A vector of position has one component for each axis."""

    coordinates: tuple[str, ...] = ("x", "y", "z")
    propulsions: tuple[str, ...] = ("eta_x", "eta_y", "eta_z")

    @overload
    def density(self, x: Real, y: Real, z: Real = ..., *, out: None = None) -> np.float64: ...
    @overload
    def density(self, x: Wrapped, y: Reals, z: Reals = ..., *, out: None = None) -> Any: ...
    @overload
    def density(
        self, x: Reals, y: Reals, z: Reals = ..., *, out: Array | None = None
    ) -> FloatArray: ...
    @shown_with("x", "y", "z")
    def density(self, *at: Reals, out: Any = None, **named: Reals) -> Values:
        """The density over the reference density.

        Parameters
        ----------
        x, y, z : array_like
            The position, with `z` only if there are three axes. All arguments broadcast.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            NaN outside the fluid.
        """
        return self._evaluate("density", at, out, named)

    @overload
    def polarization(
        self, x: Real, y: Real, z: Real = ..., *, out: None = None
    ) -> tuple[np.float64, ...]: ...
    @overload
    def polarization(
        self, x: Wrapped, y: Reals, z: Reals = ..., *, out: None = None
    ) -> tuple[Any, ...]: ...
    @overload
    def polarization(
        self, x: Reals, y: Reals, z: Reals = ..., *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @shown_with("x", "y", "z")
    def polarization(self, *at: Reals, out: Any = None, **named: Reals) -> tuple[Values, ...]:
        """The integral of eta rho over the propulsion, per reference density.

        Parameters
        ----------
        x, y, z : array_like
            The position, with `z` only if there are three axes. All arguments broadcast.
        out : tuple of ndarray, optional
            Where to put the result.

        Returns
        -------
        tuple of float or of ndarray
            Along each axis, in sigma, or in the particle's units. NaN outside the fluid.
        """
        return self._evaluate("polarization", at, out, named)

    @overload
    def mean_propulsion(
        self, x: Real, y: Real, z: Real = ..., *, out: None = None
    ) -> tuple[np.float64, ...]: ...
    @overload
    def mean_propulsion(
        self, x: Wrapped, y: Reals, z: Reals = ..., *, out: None = None
    ) -> tuple[Any, ...]: ...
    @overload
    def mean_propulsion(
        self, x: Reals, y: Reals, z: Reals = ..., *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @shown_with("x", "y", "z")
    def mean_propulsion(self, *at: Reals, out: Any = None, **named: Reals) -> tuple[Values, ...]:
        """The polarization over the density.

        Parameters
        ----------
        x, y, z : array_like
            The position, with `z` only if there are three axes. All arguments broadcast.
        out : tuple of ndarray, optional
            Where to put the result.

        Returns
        -------
        tuple of float or of ndarray
            Along each axis, in sigma, or in the particle's units. NaN outside the fluid.
        """
        return self._evaluate("mean_propulsion", at, out, named)

    @overload
    def current(
        self, x: Real, y: Real, z: Real = ..., *, out: None = None
    ) -> tuple[np.float64, ...]: ...
    @overload
    def current(
        self, x: Wrapped, y: Reals, z: Reals = ..., *, out: None = None
    ) -> tuple[Any, ...]: ...
    @overload
    def current(
        self, x: Reals, y: Reals, z: Reals = ..., *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @shown_with("x", "y", "z")
    def current(self, *at: Reals, out: Any = None, **named: Reals) -> tuple[Values, ...]:
        """The current in position, integrated over the propulsion, per reference density.

        Parameters
        ----------
        x, y, z : array_like
            The position, with `z` only if there are three axes. All arguments broadcast.
        out : tuple of ndarray, optional
            Where to put the result.

        Returns
        -------
        tuple of float or of ndarray
            Along each axis, in D / lambda, or in the particle's units. NaN outside the fluid.
        """
        return self._evaluate("current", at, out, named)

    @overload
    def distribution(
        self, x: Real, y: Real, z: Real, eta_x: Real, eta_y: Real, eta_z: Real, *, out: None = None
    ) -> np.float64: ...
    @overload
    def distribution(
        self, x: Real, y: Real, eta_x: Real, eta_y: Real, *, out: None = None
    ) -> np.float64: ...
    @overload
    def distribution(self, x: Real, y: Real, angle: Real, *, out: None = None) -> np.float64: ...
    @overload
    def distribution(self, x: Wrapped, *at: Reals, **named: Reals) -> Any: ...
    @overload
    def distribution(
        self,
        x: Reals,
        y: Reals,
        z: Reals,
        eta_x: Reals,
        eta_y: Reals,
        eta_z: Reals,
        *,
        out: Array | None = None,
    ) -> FloatArray: ...
    @overload
    def distribution(
        self, x: Reals, y: Reals, eta_x: Reals, eta_y: Reals, *, out: Array | None = None
    ) -> FloatArray: ...
    @overload
    def distribution(
        self, x: Reals, y: Reals, angle: Reals, *, out: Array | None = None
    ) -> FloatArray: ...
    @shown_with("x", "y", "z", "eta_x", "eta_y", "eta_z")
    def distribution(self, *at: Reals, out: Any = None, **named: Reals) -> Values:
        """The density in position and propulsion, over the reference density.

        Parameters
        ----------
        x, y, z : array_like
            The position, with `z` only if there are three axes. All arguments broadcast.
        eta_x, eta_y, eta_z : array_like
            The propulsion of an Ornstein-Uhlenbeck particle, along each axis.
        angle : array_like
            For a swimmer, in place of these: the angle between its direction and +x.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            NaN outside the fluid.
        """
        return self._evaluate("distribution", at, out, named)

    @overload
    def phase_current(
        self, x: Real, y: Real, z: Real, eta_x: Real, eta_y: Real, eta_z: Real, *, out: None = None
    ) -> tuple[np.float64, ...]: ...
    @overload
    def phase_current(
        self, x: Real, y: Real, eta_x: Real, eta_y: Real, *, out: None = None
    ) -> tuple[np.float64, ...]: ...
    @overload
    def phase_current(
        self, x: Real, y: Real, angle: Real, *, out: None = None
    ) -> tuple[np.float64, ...]: ...
    @overload
    def phase_current(self, x: Wrapped, *at: Reals, **named: Reals) -> tuple[Any, ...]: ...
    @overload
    def phase_current(
        self,
        x: Reals,
        y: Reals,
        z: Reals,
        eta_x: Reals,
        eta_y: Reals,
        eta_z: Reals,
        *,
        out: Arrays | None = None,
    ) -> tuple[FloatArray, ...]: ...
    @overload
    def phase_current(
        self, x: Reals, y: Reals, eta_x: Reals, eta_y: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @overload
    def phase_current(
        self, x: Reals, y: Reals, angle: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @shown_with("x", "y", "z", "eta_x", "eta_y", "eta_z")
    def phase_current(self, *at: Reals, out: Any = None, **named: Reals) -> tuple[Values, ...]:
        """The current in position, and then that in propulsion, per reference density.

        Parameters
        ----------
        x, y, z : array_like
            The position, with `z` only if there are three axes. All arguments broadcast.
        eta_x, eta_y, eta_z : array_like
            The propulsion of an Ornstein-Uhlenbeck particle, along each axis.
        angle : array_like
            For a swimmer, in place of these: the angle between its direction and +x.
        out : tuple of ndarray, optional
            Where to put the result.

        Returns
        -------
        tuple of float or of ndarray
            J_x, J_y and any J_z; then J_eta along each axis, or for a swimmer J_angle. The units
            are D / lambda in position, sigma D / lambda^2 in eta and D / lambda^2 in the angle, or
            the particle's. NaN outside the fluid.
        """
        return self._evaluate("phase_current", at, out, named)
