"""Modules that have moved since a release, under the names that programs and pickles know."""

import importlib
import importlib.machinery
import sys
from types import ModuleType

_MOVED = {
    "aoup._corrugation": "aoup.models.corrugation",
    "aoup._model": "aoup.models.model",
    "aoup._planar": "aoup.models.planar",
    "aoup._shapes": "aoup",
    "aoup._tumbling": "aoup.models.tumbling",
    "aoup._units": "aoup.models.particles",
    "aoup.codegen.derive.series": "aoup.series",
    "aoup.codegen.errors": "aoup.support.errors",
    "aoup.codegen.fields": "aoup.physics.fields",
    "aoup.codegen.modes": "aoup.physics.modes",
    "aoup.codegen.propulsion": "aoup.physics.propulsion",
    "aoup.codegen.quantities": "aoup.physics.quantities",
    "aoup.fitting.columns": "aoup.files.columns",
    "aoup.fitting.lammps": "aoup.files.lammps",
    "aoup.fitting.outlines": "aoup.files.outlines",
    "aoup.fitting.profile": "aoup.files.profile",
    "aoup.fitting.reading": "aoup.files.reading",
    "aoup.fitting.sheets": "aoup.files.sheets",
    "aoup.fitting.spacing": "aoup.files.spacing",
    "aoup.fitting.table": "aoup.files.table",
    "aoup.fitting.tabulation": "aoup.files.tabulation",
    "aoup.fitting.text": "aoup.files.text",
    "aoup.fitting.trajectories": "aoup.files.trajectories",
    "aoup.fitting.trajectories.binning": "aoup.fitting.binning.trajectory",
    "aoup.generated.corrugated_wall": "aoup.kernels.corrugated_wall",
    "aoup.generated.langevin": "aoup.kernels.langevin",
    "aoup.generated.region": "aoup.kernels.region",
    "aoup.generated.tabulated": "aoup.kernels.tabulated",
    "aoup.generated.wedge": "aoup.kernels.wedge",
    "aoup.profiles.trajectories.binning": "aoup.fitting.binning.trajectory",
    "aoup.profiles": "aoup.fitting",
    "aoup.profiles.fitting": "aoup.fitting.fit",
}


class _Aliases:
    """An import hook. The old name gives the very same module, and only when it is asked for."""

    def find_spec(self, name: str, *_: object) -> importlib.machinery.ModuleSpec | None:
        if self._home(name) is None:
            return None
        return importlib.machinery.ModuleSpec(name, self)  # type: ignore[arg-type]

    def create_module(self, spec: object) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(str(self._home(module.__name__)))

    @staticmethod
    def _home(name: str) -> str | None:
        package, _, last = name.rpartition(".")
        return _MOVED.get(name) or (f"{_MOVED[package]}.{last}" if package in _MOVED else None)


sys.meta_path.insert(0, _Aliases())
