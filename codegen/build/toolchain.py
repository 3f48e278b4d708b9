"""Cython and the C compiler, run on one module."""

import hashlib
import importlib.util
import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType

import numpy as np

from ...support.errors import BuildError
from . import flags


@dataclass(frozen=True)
class Toolchain:
    compiler: tuple[str, ...]

    @classmethod
    def find(cls) -> "Toolchain":
        """The compiler named by CC, else Python's own, else the usual names."""
        chosen = os.environ.get("CC", "").strip()
        candidates = [chosen] if chosen else [sysconfig.get_config_var("CC") or "cc", "cc", "clang"]
        for candidate in candidates:
            command = [candidate] if shutil.which(candidate) else shlex.split(candidate)
            if shutil.which(command[0]):
                return cls(tuple(command))
        raise BuildError(
            f"no C compiler: {candidates[0]!r} not found; install GCC or Clang, or set CC"
        )

    def build(self, folder: Path, name: str) -> Path:
        """Compile `name.pyx` and its kernels. A second call reuses the kernels' object file."""
        text = (folder / f"{name}.pyx").read_bytes()
        # A library that this process has loaded must not be written over.
        folder = folder.absolute()
        work = folder / f".{name}-{hashlib.sha256(text).hexdigest()[:12]}"
        library = work / f"{name}{sysconfig.get_config_var('EXT_SUFFIX')}"
        if library.exists():
            return library
        work.mkdir(exist_ok=True)
        kernels, interface = folder / f".{name}.o", work / "interface.o"
        with ThreadPoolExecutor(1) as pool:
            stale = (folder / f"kernels/{name}.c").exists() and not kernels.exists()
            heavy = stale and pool.submit(
                self._compile, folder, folder / f"kernels/{name}.c", kernels
            )
            cython = [sys.executable, "-m", "cython", "--module-name", name, f"{name}.pyx"]
            _run([*cython, "-o", str(work / "interface.c")], folder)
            self._compile(folder, work / "interface.c", interface)
            if heavy:
                heavy.result()
        shared = (
            ["-bundle", "-undefined", "dynamic_lookup"] if sys.platform == "darwin" else ["-shared"]
        )
        _run(
            [
                *self.compiler,
                *shared,
                *(str(path) for path in (interface, kernels) if path.exists()),
                *flags.LINK,
                "-o",
                str(library),
            ]
        )
        return library

    def _compile(self, folder: Path, source: Path, target: Path) -> None:
        includes = (folder, sysconfig.get_paths()["include"], np.get_include())
        options = [*flags.COMPILE, "-fPIC", *(f"-I{path}" for path in includes)]
        options += [f"-D{name}={value}" for name, value in flags.DEFINES]
        _run([*self.compiler, *options, "-c", str(source), "-o", str(target)])


def _run(command: list[str], folder: Path | None = None) -> None:
    """The compiler runs in the caller's folder, where the relative paths in CC hold."""
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode:
        lines = (done.stderr + done.stdout).strip().splitlines()
        causes = (line for line in lines if "error" in line.lower() and line[-1] != ":")
        cause = next(causes, lines[-1] if lines else "")
        tool = "Cython" if "cython" in command else f"the C compiler {command[0]!r}"
        raise BuildError(f"{tool} failed with status {done.returncode}: {cause.strip()}")


def load(library: Path, name: str) -> ModuleType:
    spec = importlib.util.spec_from_file_location(name, library)
    if spec is None or spec.loader is None:
        raise BuildError(f"cannot load {library}")
    before = sys.modules.get(name)
    module = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    finally:
        # Cython registers the module itself, where it would hide one that the caller imports.
        if before is None:
            sys.modules.pop(name, None)
    return module
