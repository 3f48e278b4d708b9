"""The fields of a model whose only coordinate is x."""

from __future__ import annotations

from typing import Any, overload

import numpy as np

from ...support.arrays import Array, FloatArray
from ..model import Model, PhaseSpaceModel
from ..signatures import Arrays, Real, Reals, Values, Wrapped, shown_with


class LineFields(Model):
    """The fields of position."""

    @overload
    def density(self, x: Real, *, out: None = None) -> np.float64: ...
    @overload
    def density(self, x: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def density(self, x: Reals, *, out: Array | None = None) -> FloatArray: ...
    def density(self, x: Reals, *, out: Array | None = None) -> Values:
        """The density over the reference density.

        Parameters
        ----------
        x : array_like
            The position. pandas, xarray and Dask keep their labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            NaN outside the fluid.
        """
        return self._evaluate("density", (x,), out)

    @overload
    def polarization(self, x: Real, *, out: None = None) -> np.float64: ...
    @overload
    def polarization(self, x: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def polarization(self, x: Reals, *, out: Array | Arrays | None = None) -> FloatArray: ...
    def polarization(self, x: Reals, *, out: Array | Arrays | None = None) -> Values:
        """The integral of eta rho over the propulsion, per reference density.

        Parameters
        ----------
        x : array_like
            The position. pandas, xarray and Dask keep their labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            In sigma, or in the particle's units. NaN outside the fluid.
            With chirality it is a pair: along x, and along y.
        """
        return self._evaluate("polarization", (x,), out)

    @overload
    def mean_propulsion(self, x: Real, *, out: None = None) -> np.float64: ...
    @overload
    def mean_propulsion(self, x: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def mean_propulsion(self, x: Reals, *, out: Array | Arrays | None = None) -> FloatArray: ...
    def mean_propulsion(self, x: Reals, *, out: Array | Arrays | None = None) -> Values:
        """The polarization over the density.

        Parameters
        ----------
        x : array_like
            The position. pandas, xarray and Dask keep their labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            In sigma, or in the particle's units. NaN outside the fluid.
            With chirality it is a pair: along x, and along y.
        """
        return self._evaluate("mean_propulsion", (x,), out)

    @overload
    def current(self, x: Real, *, out: None = None) -> np.float64: ...
    @overload
    def current(self, x: Wrapped, *, out: None = None) -> Any: ...
    @overload
    def current(self, x: Reals, *, out: Array | Arrays | None = None) -> FloatArray: ...
    def current(self, x: Reals, *, out: Array | Arrays | None = None) -> Values:
        """The current in position, integrated over the propulsion, per reference density.

        Parameters
        ----------
        x : array_like
            The position. pandas, xarray and Dask keep their labels and chunks.
        out : ndarray, optional
            Where to put the result.

        Returns
        -------
        float or ndarray
            In D / lambda, or in the particle's units. NaN outside the fluid.
            With chirality it is a pair: along x, and along y.
        """
        return self._evaluate("current", (x,), out)


class LinePhaseSpace(LineFields, PhaseSpaceModel):
    """Those, and the fields of position and propulsion."""

    @overload
    def distribution(self, x: Real, eta: Real, *, out: None = None) -> np.float64: ...
    @overload
    def distribution(self, x: Real, angle: Real, *, out: None = None) -> np.float64: ...
    @overload
    def distribution(self, x: Wrapped, *at: Reals, **named: Reals) -> Any: ...
    @overload
    def distribution(self, x: Reals, eta: Reals, *, out: Array | None = None) -> FloatArray: ...
    @overload
    def distribution(self, x: Reals, angle: Reals, *, out: Array | None = None) -> FloatArray: ...
    @overload
    def distribution(
        self, x: Reals, eta_x: Reals, eta_y: Reals, *, out: Array | None = None
    ) -> Any: ...
    @shown_with("x", "eta")
    def distribution(self, *at: Reals, out: Any = None, **named: Reals) -> Values:
        """The density in position and propulsion, over the reference density.

        Parameters
        ----------
        x : array_like
            The position. All arguments broadcast, and pandas, xarray and Dask keep their labels.
        eta : array_like
            The propulsion of an Ornstein-Uhlenbeck particle. With chirality, `eta_x` and `eta_y`.
        angle : array_like
            For a swimmer, in place of `eta`: the angle between its direction and +x.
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
        self, x: Real, eta: Real, *, out: None = None
    ) -> tuple[np.float64, np.float64]: ...
    @overload
    def phase_current(
        self, x: Real, angle: Real, *, out: None = None
    ) -> tuple[np.float64, np.float64]: ...
    @overload
    def phase_current(self, x: Wrapped, *at: Reals, **named: Reals) -> tuple[Any, Any]: ...
    @overload
    def phase_current(
        self, x: Reals, eta: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, FloatArray]: ...
    @overload
    def phase_current(
        self, x: Reals, angle: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, FloatArray]: ...
    @overload
    def phase_current(
        self, x: Reals, eta_x: Reals, eta_y: Reals, *, out: Arrays | None = None
    ) -> tuple[Any, ...]: ...
    @shown_with("x", "eta")
    def phase_current(self, *at: Reals, out: Any = None, **named: Reals) -> tuple[Values, ...]:
        """The current in position, and then that in propulsion, per reference density.

        Parameters
        ----------
        x : array_like
            The position. All arguments broadcast, and pandas, xarray and Dask keep their labels.
        eta : array_like
            The propulsion of an Ornstein-Uhlenbeck particle. With chirality, `eta_x` and `eta_y`.
        angle : array_like
            For a swimmer, in place of `eta`: the angle between its direction and +x.
        out : pair of ndarray, optional
            Where to put the result.

        Returns
        -------
        pair of float or of ndarray
            J_x and J_eta, or for a swimmer J_x and J_angle. The units are D / lambda in position,
            sigma D / lambda^2 in eta and D / lambda^2 in the angle, or the particle's. NaN outside
            the fluid. With chirality J_y follows J_x, and eta has two currents.
        """
        return self._evaluate("phase_current", at, out, named)

    @overload
    def populations(self, x: Real, *, out: None = None) -> tuple[np.float64, ...]: ...
    @overload
    def populations(self, x: Wrapped, *, out: None = None) -> tuple[Any, ...]: ...
    @overload
    def populations(self, x: Reals, *, out: Arrays | None = None) -> tuple[FloatArray, ...]: ...
    def populations(self, x: Reals, *, out: Arrays | None = None) -> tuple[Values, ...]:
        """For a `Switching` swimmer: each state's part of the density.

        Parameters
        ----------
        x : array_like
            The position. pandas, xarray and Dask keep their labels and chunks.
        out : tuple of ndarray, optional
            Where to put the result.

        Returns
        -------
        tuple of float or of ndarray
            In the order of the states. NaN outside the fluid.
        """
        return self._evaluate_states((x,), out)


class LinePopulations(LineFields):
    """Those of position, and the fields of a particle that runs either right or left."""

    @overload
    def populations(self, x: Real, *, out: None = None) -> tuple[np.float64, np.float64]: ...
    @overload
    def populations(self, x: Wrapped, *, out: None = None) -> tuple[Any, Any]: ...
    @overload
    def populations(
        self, x: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, FloatArray]: ...
    def populations(self, x: Reals, *, out: Arrays | None = None) -> tuple[Values, Values]:
        """The densities of the particles that run right, and left, over the reference density.

        Parameters
        ----------
        x : array_like
            The position. pandas, xarray and Dask keep their labels and chunks.
        out : pair of ndarray, optional
            Where to put the result.

        Returns
        -------
        pair of float or of ndarray
            NaN outside the fluid.
        """
        return self._evaluate("populations", (x,), out)

    @overload
    def population_currents(
        self, x: Real, *, out: None = None
    ) -> tuple[np.float64, np.float64]: ...
    @overload
    def population_currents(self, x: Wrapped, *, out: None = None) -> tuple[Any, Any]: ...
    @overload
    def population_currents(
        self, x: Reals, *, out: Arrays | None = None
    ) -> tuple[FloatArray, FloatArray]: ...
    def population_currents(self, x: Reals, *, out: Arrays | None = None) -> tuple[Values, Values]:
        """The currents of the particles that run right, and left, per reference density.

        Parameters
        ----------
        x : array_like
            The position. pandas, xarray and Dask keep their labels and chunks.
        out : pair of ndarray, optional
            Where to put the result.

        Returns
        -------
        pair of float or of ndarray
            In D / lambda, or in the particle's units. NaN outside the fluid.
        """
        return self._evaluate("population_currents", (x,), out)
