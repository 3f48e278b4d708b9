"""Cython and the C compiler, run on one module."""

import hashlib
import importlib.util
import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from types import ModuleType

import numpy as np

from ...support.errors import BuildError
from . import flags


@dataclass(frozen=True)
class Toolchain:
    """A C compiler's command. Every method that runs it raises `BuildError` if it fails."""

    compiler: tuple[str, ...]
    options: tuple[str, ...] = ()  # which follow the usual flags, and so override them

    @classmethod
    def find(cls) -> "Toolchain":
        """The compiler named by CC, else Python's own, else the usual names."""
        chosen = os.environ.get("CC", "").strip()
        candidates = [chosen] if chosen else [sysconfig.get_config_var("CC") or "cc", "cc", "clang"]
        for candidate in candidates:
            # It may be a path with spaces, or a command with options.
            command = [candidate] if shutil.which(candidate) else shlex.split(candidate)
            if shutil.which(command[0]):
                return cls(tuple(command))
        raise BuildError(
            f"no C compiler: {candidates[0]!r} not found; install GCC or Clang, or set CC"
        )

    def for_measuring(self) -> "Toolchain":
        """A quicker one, for kernels that are measured and then thrown away.

        Optimising less changes no bit. Nor does leaving out what this processor cannot run.
        """
        runs_here = importlib.import_module("aoup.kernels.tabulated").INSTRUCTION_SETS
        left_out = () if "avx512" in runs_here else ("-DAOUP_WITHOUT_AVX512",)
        return replace(self, options=("-O1", *left_out))

    def build(self, folder: Path, name: str) -> Path:
        """The Python module of `name.pyx` and its kernels."""
        folder = folder.absolute()
        # A library that this process has loaded must not be written over.
        digest = hashlib.sha256((folder / f"{name}.pyx").read_bytes()).hexdigest()
        work = folder / f".{name}-{digest[:12]}"
        library = work / f"{name}{sysconfig.get_config_var('EXT_SUFFIX')}"
        if library.exists():
            return library
        work.mkdir(exist_ok=True)
        with ThreadPoolExecutor(1) as pool:  # The kernels compile while Cython runs.
            kernels = pool.submit(self.kernels, folder, name)
            cython = [sys.executable, "-m", "cython", "--module-name", name, f"{name}.pyx"]
            _run([*cython, "-o", str(work / "interface.c")], folder)
            includes = [str(folder), sysconfig.get_paths()["include"], np.get_include()]
            self._compile(work / "interface.c", work / "interface.o", includes)
            objects = [work / "interface.o", kernels.result()]
        is_mac = sys.platform == "darwin"
        kind = ["-bundle", "-undefined", "dynamic_lookup"] if is_mac else ["-shared"]
        _run([*self.compiler, *kind, *map(str, objects), *flags.LINK, "-o", str(library)])
        return library

    def kernels(self, folder: Path, name: str) -> Path:
        """The object file of a module's kernels. It is compiled once for each folder."""
        target = folder / f".{name}.o"
        if not target.exists():
            self._compile(folder / f"kernels/{name}.c", target, [str(folder)])
        return target

    def shared_library(self, inputs: Sequence[Path], folder: Path, *options: str) -> Path:
        """A library for ctypes, from C sources and object files. It is put in a new folder."""
        library = Path(tempfile.mkdtemp(dir=folder, prefix=".library-"), "library.so")
        command = [*self.compiler, *flags.COMPILE, "-fPIC", "-shared", *map(str, inputs)]
        _run([*command, *flags.LINK, *self.options, *options, "-o", str(library)])
        return library

    def _compile(self, source: Path, target: Path, includes: Sequence[str]) -> None:
        options = [*flags.COMPILE, *self.options, "-fPIC", *(f"-I{path}" for path in includes)]
        options += [f"-D{name}={value}" for name, value in flags.DEFINES]
        _run([*self.compiler, *options, "-c", str(source), "-o", str(target)])


def _run(command: list[str], folder: Path | None = None) -> None:
    """Runs a tool, and turns a failure into an error of one line.

    The compiler is given no `folder`: it runs in the caller's, where relative paths in CC hold.
    """
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode:
        cause = _cause(done.stderr + done.stdout)
        tool = "Cython" if "cython" in command else f"the C compiler {command[0]!r}"
        raise BuildError(f"{tool} failed with status {done.returncode}: {cause}")


def _cause(printed: str) -> str:
    """The first line that reports an error and is no mere heading, or else the last line."""
    lines = printed.strip().splitlines()
    for line in lines:
        if "error" in line.lower() and not line.endswith(":"):
            return line.strip()
    return lines[-1].strip() if lines else ""


def load(library: Path, name: str) -> ModuleType:
    """Imports a compiled module from its path."""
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
