"""The fields of a model in the plane."""

from __future__ import annotations

from typing import Any, overload

import numpy as np

from ...support.arrays import Array, FloatArray
from ..model import PhaseSpaceModel
from ..signatures import Arrays, Real, Reals, Values, Wrapped, shown_with


class PlaneFields(PhaseSpaceModel):
    """A vector of position is a pair."""

    coordinates: tuple[str, ...] = ("x", "y")
    propulsions: tuple[str, ...] = ("eta_x", "eta_y")

    @overload
    def density(self, x: Real, y: Real, *, out: None = None) -> np.float64: ...
    @overload
    def density(self, x: Wrapped, y: Reals, *, out: None = None) -> Any: ...
    @overload
    def density(self, x: Reals, y: Reals, *, out: Array | None = None) -> FloatArray: ...
    def density(self, x: Reals, y: Reals, *, out: Array | None = None) -> Values:
        """The density over the reference density.

        Parameters
        ----------
        x, y : array_like
            The position. All arguments broadcast, and pandas, xarray and Dask keep their labels.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            NaN outside the fluid.
        """
        return self._evaluate("density", (x, y), out)

    @overload
    def polarization(
        self, x: Real, y: Real, *, out: None = None
    ) -> tuple[np.float64, np.float64]: ...
    @overload
    def polarization(self, x: Wrapped, y: Reals, *, out: None = None) -> tuple[Any, Any]: ...
    @overload
    def polarization(
        self, x: Reals, y: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, FloatArray]: ...
    def polarization(
        self, x: Reals, y: Reals, *, out: Arrays | None = None
    ) -> tuple[Values, Values]:
        """The integral of eta rho over the propulsion, per reference density.

        Parameters
        ----------
        x, y : array_like
            The position. All arguments broadcast, and pandas, xarray and Dask keep their labels.
        out : pair of ndarray, optional
            Where to put the result.

        Returns
        -------
        pair of float or of ndarray
            Along x and y, in sigma, or in the particle's units. NaN outside the fluid.
        """
        return self._evaluate("polarization", (x, y), out)

    @overload
    def mean_propulsion(
        self, x: Real, y: Real, *, out: None = None
    ) -> tuple[np.float64, np.float64]: ...
    @overload
    def mean_propulsion(self, x: Wrapped, y: Reals, *, out: None = None) -> tuple[Any, Any]: ...
    @overload
    def mean_propulsion(
        self, x: Reals, y: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, FloatArray]: ...
    def mean_propulsion(
        self, x: Reals, y: Reals, *, out: Arrays | None = None
    ) -> tuple[Values, Values]:
        """The polarization over the density.

        Parameters
        ----------
        x, y : array_like
            The position. All arguments broadcast, and pandas, xarray and Dask keep their labels.
        out : pair of ndarray, optional
            Where to put the result.

        Returns
        -------
        pair of float or of ndarray
            Along x and y, in sigma, or in the particle's units. NaN outside the fluid.
        """
        return self._evaluate("mean_propulsion", (x, y), out)

    @overload
    def current(self, x: Real, y: Real, *, out: None = None) -> tuple[np.float64, np.float64]: ...
    @overload
    def current(self, x: Wrapped, y: Reals, *, out: None = None) -> tuple[Any, Any]: ...
    @overload
    def current(
        self, x: Reals, y: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, FloatArray]: ...
    def current(self, x: Reals, y: Reals, *, out: Arrays | None = None) -> tuple[Values, Values]:
        """The current in position, integrated over the propulsion, per reference density.

        Parameters
        ----------
        x, y : array_like
            The position. All arguments broadcast, and pandas, xarray and Dask keep their labels.
        out : pair of ndarray, optional
            Where to put the result.

        Returns
        -------
        pair of float or of ndarray
            Along x and y, in D / lambda, or in the particle's units. NaN outside the fluid.
        """
        return self._evaluate("current", (x, y), out)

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
        self, x: Reals, y: Reals, eta_x: Reals, eta_y: Reals, *, out: Array | None = None
    ) -> FloatArray: ...
    @overload
    def distribution(
        self, x: Reals, y: Reals, angle: Reals, *, out: Array | None = None
    ) -> FloatArray: ...
    @shown_with("x", "y", "eta_x", "eta_y")
    def distribution(self, *at: Reals, out: Any = None, **named: Reals) -> Values:
        """The density in position and propulsion, over the reference density.

        Parameters
        ----------
        x, y : array_like
            The position. All arguments broadcast, and pandas, xarray and Dask keep their labels.
        eta_x, eta_y : array_like
            The propulsion of an Ornstein-Uhlenbeck particle.
        angle : array_like
            For a swimmer, in place of both: the angle between its direction and +x.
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
        self, x: Reals, y: Reals, eta_x: Reals, eta_y: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @overload
    def phase_current(
        self, x: Reals, y: Reals, angle: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @shown_with("x", "y", "eta_x", "eta_y")
    def phase_current(self, *at: Reals, out: Any = None, **named: Reals) -> tuple[Values, ...]:
        """The current in position, and then that in propulsion, per reference density.

        Parameters
        ----------
        x, y : array_like
            The position. All arguments broadcast, and pandas, xarray and Dask keep their labels.
        eta_x, eta_y : array_like
            The propulsion of an Ornstein-Uhlenbeck particle.
        angle : array_like
            For a swimmer, in place of both: the angle between its direction and +x.
        out : tuple of ndarray, optional
            Where to put the result.

        Returns
        -------
        tuple of float or of ndarray
            J_x, J_y, J_eta_x and J_eta_y, or for a swimmer J_x, J_y and J_angle. The units are D /
            lambda in position, sigma D / lambda^2 in eta and D / lambda^2 in the angle, or the
            particle's. NaN outside the fluid.
        """
        return self._evaluate("phase_current", at, out, named)
