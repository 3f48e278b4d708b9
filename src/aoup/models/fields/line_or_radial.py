"""The fields of a model whose only coordinate is x or r, as its dimension decides."""

from __future__ import annotations

from typing import Any, overload

import numpy as np

from ...support.arrays import Array, FloatArray
from ..model import PhaseSpaceModel
from ..signatures import Arrays, Real, Reals, Values, Wrapped, shown_with


class LineOrRadialFields(PhaseSpaceModel):
    """The density has the integral 1, so every field but the mean propulsion is per volume."""

    @overload
    def density(self, x: Real, *, out: None = None) -> np.float64: ...
    @overload
    def density(self, x: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def density(self, x: Reals, *, out: Array | None = None) -> FloatArray: ...
    @overload
    def density(self, *, r: Real, out: None = None) -> np.float64: ...
    @overload
    def density(self, *, r: Wrapped, out: None = None) -> Any: ...
    @overload
    def density(self, *, r: Reals, out: Array | None = None) -> FloatArray: ...
    @shown_with("x")
    def density(self, *at: Reals, out: Any = None, **named: Reals) -> Values:
        """The probability per volume.

        Parameters
        ----------
        x : array_like
            The position, which is called `r` if `dim` is 2 or 3. pandas, xarray and Dask keep their
            labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            It is 0 far outside, and NaN for a negative r.
        """
        return self._evaluate("density", at, out, named)

    @overload
    def polarization(self, x: Real, *, out: None = None) -> np.float64: ...
    @overload
    def polarization(self, x: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def polarization(self, x: Reals, *, out: Array | Arrays | None = None) -> FloatArray: ...
    @overload
    def polarization(self, *, r: Real, out: None = None) -> np.float64: ...
    @overload
    def polarization(self, *, r: Wrapped, out: None = None) -> Any: ...
    @overload
    def polarization(self, *, r: Reals, out: Array | Arrays | None = None) -> FloatArray: ...
    @shown_with("x")
    def polarization(self, *at: Reals, out: Any = None, **named: Reals) -> Values:
        """The integral of eta rho over the propulsion.

        Parameters
        ----------
        x : array_like
            The position, which is called `r` if `dim` is 2 or 3. pandas, xarray and Dask keep their
            labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            Along x or r, in sigma per volume, or in the particle's units.
            With chirality it is a pair: that, and the part a quarter turn counter-clockwise.
        """
        return self._evaluate("polarization", at, out, named)

    @overload
    def mean_propulsion(self, x: Real, *, out: None = None) -> np.float64: ...
    @overload
    def mean_propulsion(self, x: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def mean_propulsion(self, x: Reals, *, out: Array | Arrays | None = None) -> FloatArray: ...
    @overload
    def mean_propulsion(self, *, r: Real, out: None = None) -> np.float64: ...
    @overload
    def mean_propulsion(self, *, r: Wrapped, out: None = None) -> Any: ...
    @overload
    def mean_propulsion(self, *, r: Reals, out: Array | Arrays | None = None) -> FloatArray: ...
    @shown_with("x")
    def mean_propulsion(self, *at: Reals, out: Any = None, **named: Reals) -> Values:
        """The polarization over the density.

        Parameters
        ----------
        x : array_like
            The position, which is called `r` if `dim` is 2 or 3. pandas, xarray and Dask keep their
            labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            Along x or r, in sigma, or in the particle's units. NaN where the density is 0.
            With chirality it is a pair: that, and the part a quarter turn counter-clockwise.
        """
        return self._evaluate("mean_propulsion", at, out, named)

    @overload
    def current(self, x: Real, *, out: None = None) -> np.float64: ...
    @overload
    def current(self, x: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def current(self, x: Reals, *, out: Array | Arrays | None = None) -> FloatArray: ...
    @overload
    def current(self, *, r: Real, out: None = None) -> np.float64: ...
    @overload
    def current(self, *, r: Wrapped, out: None = None) -> Any: ...
    @overload
    def current(self, *, r: Reals, out: Array | Arrays | None = None) -> FloatArray: ...
    @shown_with("x")
    def current(self, *at: Reals, out: Any = None, **named: Reals) -> Values:
        """The current in position, integrated over the propulsion.

        Parameters
        ----------
        x : array_like
            The position, which is called `r` if `dim` is 2 or 3. pandas, xarray and Dask keep their
            labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            Along x or r, where it is 0, in D / lambda per volume, or in the particle's units.
            With chirality it is a pair: that, and the part a quarter turn counter-clockwise.
        """
        return self._evaluate("current", at, out, named)

    @overload
    def populations(self, x: Real, *, out: None = None) -> tuple[np.float64, ...]: ...
    @overload
    def populations(self, x: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def populations(self, x: Reals, *, out: Arrays | None = None) -> tuple[FloatArray, ...]: ...
    @overload
    def populations(self, *, r: Real, out: None = None) -> tuple[np.float64, ...]: ...
    @overload
    def populations(self, *, r: Wrapped, out: None = None) -> Any: ...
    @overload
    def populations(self, *, r: Reals, out: Arrays | None = None) -> tuple[FloatArray, ...]: ...
    @shown_with("x")
    def populations(self, *at: Reals, out: Any = None, **named: Reals) -> tuple[Values, ...]:
        """For a `Switching` swimmer: each state's part of the density.

        Parameters
        ----------
        x : array_like
            The position, which is called `r` if `dim` is 2 or 3. pandas, xarray and Dask keep their
            labels and chunks.
        out : tuple of ndarray, optional
            Where to put the result.

        Returns
        -------
        tuple of float or of ndarray
            In the order of the states.
        """
        states = self._evaluate("populations", at, out, named)
        return states if isinstance(states, tuple) else (states,)

    @overload
    def distribution(self, x: Real, eta: Real, *, out: None = None) -> np.float64: ...
    @overload
    def distribution(self, x: Real, angle: Real, *, out: None = None) -> np.float64: ...
    @overload
    def distribution(
        self, x: Real, eta_x: Real, eta_y: Real, *, out: None = None
    ) -> np.float64: ...
    @overload
    def distribution(self, x: Wrapped, *at: Reals, **named: Reals) -> Any: ...
    @overload
    def distribution(self, x: Reals, eta: Reals, *, out: Array | None = None) -> FloatArray: ...
    @overload
    def distribution(self, x: Reals, angle: Reals, *, out: Array | None = None) -> FloatArray: ...
    @overload
    def distribution(self, r: Reals, angle: Reals, *, out: Array | None = None) -> FloatArray: ...
    @overload
    def distribution(
        self, x: Reals, eta_x: Reals, eta_y: Reals, *, out: Array | None = None
    ) -> FloatArray: ...
    @overload
    def distribution(
        self, r: Reals, eta_r: Reals, eta_t: Reals, *, out: Array | None = None
    ) -> FloatArray: ...
    @shown_with("x", "eta")
    def distribution(self, *at: Reals, out: Any = None, **named: Reals) -> Values:
        """The probability per volume of position and of propulsion.

        Parameters
        ----------
        x : array_like
            The position, which is called `r` if `dim` is 2 or 3. All arguments broadcast, and
            pandas, xarray and Dask keep their labels.
        eta : array_like
            The propulsion of an Ornstein-Uhlenbeck particle. Beside `r` it is `eta_r` and `eta_t`,
            along r and across it. On a line with chirality it is `eta_x` and `eta_y`.
        angle : array_like
            For a swimmer, in place of `eta`: the angle between its direction and +x or r.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            It is 0 far outside, and NaN for a negative r.
        """
        return self._evaluate("distribution", at, out, named)

    @overload
    def phase_current(self, x: Real, eta: Real, *, out: None = None) -> tuple[np.float64, ...]: ...
    @overload
    def phase_current(
        self, x: Real, angle: Real, *, out: None = None
    ) -> tuple[np.float64, ...]: ...
    @overload
    def phase_current(
        self, x: Real, eta_x: Real, eta_y: Real, *, out: None = None
    ) -> tuple[np.float64, ...]: ...
    @overload
    def phase_current(self, x: Wrapped, *at: Reals, **named: Reals) -> Any: ...
    @overload
    def phase_current(
        self, x: Reals, eta: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @overload
    def phase_current(
        self, x: Reals, angle: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @overload
    def phase_current(
        self, r: Reals, angle: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @overload
    def phase_current(
        self, x: Reals, eta_x: Reals, eta_y: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @overload
    def phase_current(
        self, r: Reals, eta_r: Reals, eta_t: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, ...]: ...
    @shown_with("x", "eta")
    def phase_current(self, *at: Reals, out: Any = None, **named: Reals) -> tuple[Values, ...]:
        """The current in position, and then that in propulsion.

        Parameters
        ----------
        x : array_like
            The position, which is called `r` if `dim` is 2 or 3. All arguments broadcast, and
            pandas, xarray and Dask keep their labels.
        eta : array_like
            The propulsion of an Ornstein-Uhlenbeck particle. Beside `r` it is `eta_r` and `eta_t`,
            along r and across it. On a line with chirality it is `eta_x` and `eta_y`.
        angle : array_like
            For a swimmer, in place of `eta`: the angle between its direction and +x or r.
        out : tuple of ndarray, optional
            Where to put the result.

        Returns
        -------
        tuple of float or of ndarray
            The components are those at a `Wall` if `dim` is 1, and otherwise those in a `Disk`.
        """
        return self._evaluate("phase_current", at, out, named)
