"""The fields of a model whose only coordinate is r, the distance from a centre."""

from __future__ import annotations

from typing import Any, overload

import numpy as np

from ...support.arrays import Array, FloatArray
from ..model import PhaseSpaceModel
from ..signatures import Arrays, Real, Reals, Values, Wrapped, shown_with


class RadialFields(PhaseSpaceModel):
    """Without chirality a vector of position points along r, and so is one number."""

    coordinates: tuple[str, ...] = ("r",)
    propulsions: tuple[str, ...] = ("eta_r", "eta_t")

    @overload
    def density(self, r: Real, *, out: None = None) -> np.float64: ...
    @overload
    def density(self, r: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def density(self, r: Reals, *, out: Array | None = None) -> FloatArray: ...
    def density(self, r: Reals, *, out: Array | None = None) -> Values:
        """The density over the reference density.

        Parameters
        ----------
        r : array_like
            The distance from the centre. pandas, xarray and Dask keep their labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            NaN outside the fluid.
        """
        return self._evaluate("density", (r,), out)

    @overload
    def polarization(self, r: Real, *, out: None = None) -> np.float64: ...
    @overload
    def polarization(self, r: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def polarization(self, r: Reals, *, out: Array | Arrays | None = None) -> FloatArray: ...
    def polarization(self, r: Reals, *, out: Array | Arrays | None = None) -> Values:
        """The integral of eta rho over the propulsion, per reference density.

        Parameters
        ----------
        r : array_like
            The distance from the centre. pandas, xarray and Dask keep their labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            Outwards, in sigma, or in the particle's units. NaN outside the fluid.
            With chirality it is a pair: outwards, and counter-clockwise.
        """
        return self._evaluate("polarization", (r,), out)

    @overload
    def mean_propulsion(self, r: Real, *, out: None = None) -> np.float64: ...
    @overload
    def mean_propulsion(self, r: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def mean_propulsion(self, r: Reals, *, out: Array | Arrays | None = None) -> FloatArray: ...
    def mean_propulsion(self, r: Reals, *, out: Array | Arrays | None = None) -> Values:
        """The polarization over the density.

        Parameters
        ----------
        r : array_like
            The distance from the centre. pandas, xarray and Dask keep their labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            Outwards, in sigma, or in the particle's units. NaN outside the fluid.
            With chirality it is a pair: outwards, and counter-clockwise.
        """
        return self._evaluate("mean_propulsion", (r,), out)

    @overload
    def current(self, r: Real, *, out: None = None) -> np.float64: ...
    @overload
    def current(self, r: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def current(self, r: Reals, *, out: Array | Arrays | None = None) -> FloatArray: ...
    def current(self, r: Reals, *, out: Array | Arrays | None = None) -> Values:
        """The current in position, integrated over the propulsion, per reference density.

        Parameters
        ----------
        r : array_like
            The distance from the centre. pandas, xarray and Dask keep their labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            Outwards, in D / lambda, or in the particle's units. NaN outside the fluid.
            With chirality it is a pair: outwards, and counter-clockwise.
        """
        return self._evaluate("current", (r,), out)

    @overload
    def distribution(
        self, r: Real, eta_r: Real, eta_t: Real, *, out: None = None
    ) -> np.float64: ...
    @overload
    def distribution(self, r: Real, angle: Real, *, out: None = None) -> np.float64: ...
    @overload
    def distribution(self, r: Wrapped, *at: Reals, **named: Reals) -> Any: ...
    @overload
    def distribution(
        self, r: Reals, eta_r: Reals, eta_t: Reals, *, out: Array | None = None
    ) -> FloatArray: ...
    @overload
    def distribution(self, r: Reals, angle: Reals, *, out: Array | None = None) -> FloatArray: ...
    @shown_with("r", "eta_r", "eta_t")
    def distribution(self, *at: Reals, out: Any = None, **named: Reals) -> Values:
        """The density in position and propulsion, over the reference density.

        Parameters
        ----------
        r : array_like
            The distance from the centre. All arguments broadcast, and pandas, xarray and Dask keep
            their labels.
        eta_r, eta_t : array_like
            The propulsion of an Ornstein-Uhlenbeck particle, along r and across it.
        angle : array_like
            For a swimmer, in place of both: the angle between its direction and r.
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
        self, r: Real, eta_r: Real, eta_t: Real, *, out: None = None
    ) -> tuple[np.float64, ...]: ...
    @overload
    def phase_current(
        self, r: Real, angle: Real, *, out: None = None
    ) -> tuple[np.float64, ...]: ...
    @overload
    def phase_current(self, r: Wrapped, *at: Reals, **named: Reals) -> tuple[Any, ...]: ...
    @overload
    def phase_current(
        self, r: Reals, eta_r: Reals, eta_t: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @overload
    def phase_current(
        self, r: Reals, angle: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @shown_with("r", "eta_r", "eta_t")
    def phase_current(self, *at: Reals, out: Any = None, **named: Reals) -> tuple[Values, ...]:
        """The current in position, and then that in propulsion, per reference density.

        Parameters
        ----------
        r : array_like
            The distance from the centre. All arguments broadcast, and pandas, xarray and Dask keep
            their labels.
        eta_r, eta_t : array_like
            The propulsion of an Ornstein-Uhlenbeck particle, along r and across it.
        angle : array_like
            For a swimmer, in place of both: the angle between its direction and r.
        out : tuple of ndarray, optional
            Where to put the result.

        Returns
        -------
        tuple of float or of ndarray
            J_r, J_t, J_eta_r and J_eta_t, or for a swimmer J_r and J_angle. The units are D /
            lambda in position, sigma D / lambda^2 in eta and D / lambda^2 in the angle, or the
            particle's. NaN outside the fluid. A swimmer with chirality has J_t too.
        """
        return self._evaluate("phase_current", at, out, named)

    @overload
    def populations(self, r: Real, *, out: None = None) -> tuple[np.float64, ...]: ...
    @overload
    def populations(self, r: Wrapped, *, out: None = None) -> tuple[Any, ...]: ...
    @overload
    def populations(self, r: Reals, *, out: Arrays | None = None) -> tuple[FloatArray, ...]: ...
    def populations(self, r: Reals, *, out: Arrays | None = None) -> tuple[Values, ...]:
        """For a `Switching` swimmer: each state's part of the density.

        Parameters
        ----------
        r : array_like
            The distance from the centre. pandas, xarray and Dask keep their labels and chunks.
        out : tuple of ndarray, optional
            Where to put the result.

        Returns
        -------
        tuple of float or of ndarray
            In the order of the states. NaN outside the fluid.
        """
        return self._evaluate_states((r,), out)
