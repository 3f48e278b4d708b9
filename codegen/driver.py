"""`aoup generate`: derive, check, lower, emit, build."""

import keyword
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from . import arguments
from .build import measure, output
from .build.toolchain import Toolchain, load
from .check.series import check_balls, check_exact
from .derive.expansion import Expansion
from .emit import render
from .errors import CheckError
from .geometries import Geometry
from .lower import closed_form
from .precision import bits_for, working

Report = Callable[[str, str], None]  # a stage, and what came of it

STAGES = ("derive", "check", "lower", "emit", "build", "measure", "speed")

_DIGITS = 50
_EXACT_CHECK_ORDER = 20


@dataclass(frozen=True)
class Module:
    """What to generate. `order` is None for an exact solution."""

    geometry: Geometry
    order: int | None
    name: str
    target: str = "cython"

    @property
    def committed(self) -> bool:
        return self.geometry.committed and self == Module.of(self.geometry)

    @classmethod
    def of(
        cls, geometry: Geometry, order: object = None, name: str | None = None, target: str = "cython"
    ) -> "Module":
        checked = geometry.module_order
        if order is not None:
            highest = closed_form.max_order(geometry)
            checked = arguments.integer("order", order, 0, highest, f" to generate {geometry.name}")
        if name is not None:
            taken = {*sys.stdlib_module_names, "numpy", "aoup", "kernels", "tabulated"}
            plain = name.isascii() and name.isidentifier() and name[0] != "_" and len(name) < 64
            if not plain or keyword.iskeyword(name) or name in taken or name.startswith("aoup_"):
                raise ValueError(
                    "name must be an ASCII identifier that Python can import and that hides no "
                    f"other module, got {name!r}"
                )
        return cls(geometry, checked, geometry.module if name is None else name, target)


def generate(modules: Sequence[Module], folder: Path, report: Report, package: bool = False) -> None:
    """Leave sources and compiled modules in `folder`. With `package`, all of `aoup.generated`."""
    toolchain = Toolchain.find()
    output.require_writable(folder)
    with tempfile.TemporaryDirectory(prefix="aoup-") as temporary:
        work = Path(temporary)
        files = render.package_files() if package else {}
        output.write(work, files)
        libraries = [toolchain.build(work, "tabulated")] if package else []
        for module in modules:
            files |= _sources(module, toolchain, work, report)
            libraries.append(toolchain.build(work, module.name))
            seconds = measure.time_per_point(load(libraries[-1], module.name), module.geometry)
            report("speed", f"{seconds * 1e9:.1f} ns a point for the density")
        made = {name: work / name for name in files} | {path.name: path for path in libraries}
        output.publish(folder, made)


def require_fresh(
    modules: Sequence[Module], folder: Path, report: Report, package: bool = False
) -> None:
    """Raise `CheckError` unless `folder` holds what `generate` would write. Changes nothing."""

    def compare(files: render.Files) -> None:
        if names := output.stale(folder, files):
            raise CheckError(f"stale in {str(folder)!r}: {', '.join(names)}; run `aoup generate`")

    toolchain, expected = Toolchain.find(), render.package_files() if package else {}
    compare(expected)
    with tempfile.TemporaryDirectory(prefix="aoup-") as temporary:
        for module in modules:
            expected |= _sources(module, toolchain, Path(temporary), report, compare)
    if package:
        sources = (p for end in ("pyx", "pyi", "h", "pxi") for p in folder.rglob(f"*.{end}"))
        if extra := sorted({path.relative_to(folder).as_posix() for path in sources} - expected.keys()):
            raise CheckError(f"no longer generated in {str(folder)!r}: {', '.join(extra)}")


def _sources(
    module: Module,
    toolchain: Toolchain,
    work: Path,
    report: Report,
    inspect: Callable[[render.Files], None] = lambda _: None,
) -> render.Files:
    geometry, order, name = module.geometry, module.order, module.name
    report(name, f"{geometry.title}, " + ("exact" if order is None else f"order {order}"))
    report("derive", _derive(geometry, order))
    report("check", _check(geometry, order))
    kernel = closed_form.lower(geometry, order)
    report("lower", f"{sum(len(branch.constants) for branch in kernel.branches)} constants")
    files = render.kernel_files(kernel, name)
    inspect(files)
    report("emit", f"{sum(map(len, files.values())) // 1000} kB of C")
    # The module states its own error, so it is built once without it to be measured.
    output.write(work, files | render.interface_files(kernel, name, {}))
    built = load(toolchain.build(work, name), name)
    report("build", f"kernels for {', '.join(built.INSTRUCTION_SETS)}")
    worst = measure.measure(built, geometry, order)
    for (instructions, top), found in worst.items():
        if top == 0.5 and not found.error <= measure.tolerance(geometry, order):
            raise CheckError(f"{name}.{found.where} is off by {found.error:.1e} with {instructions}")
    largest = {top: max(w for key, w in worst.items() if key[1] == top) for top in measure.EPS_RANGES}
    report("measure", ", ".join(f"error {w.error:.1e} for eps <= {top:g}" for top, w in largest.items()))
    # Only the baseline gives the same bits on every machine, as committed output must.
    errors = {top: measure.stated(worst["baseline", top].error) for top in measure.EPS_RANGES}
    interface = render.interface_files(kernel, name, errors)
    inspect(interface)
    output.write(work, interface)
    return files | interface


def _cases(geometry: Geometry, order: int | None) -> list[dict[str, Fraction]]:
    cases = measure.size_cases(geometry, order)
    return [{name: Fraction(size) for name, size in sizes.items()} for sizes in cases]


def _derive(geometry: Geometry, order: int | None) -> str:
    expansion = Expansion.of(geometry, _cases(geometry, order)[0], order, Fraction(1, 2))
    bits = expansion.bits(bits_for(_DIGITS) + 64)
    with working(bits):
        count = sum(len(modes) for modes in expansion.derivation(bits).orders(order or 1))
    return f"{count} coefficients"


def _check(geometry: Geometry, order: int | None) -> str:
    tallies = [check_balls(geometry, sizes, order, _DIGITS) for sizes in _cases(geometry, order)]
    if geometry.sizes or order is None:
        widest = max(tallies, key=lambda tally: float(tally.radius or 0))
        return f"{widest}, at each of {len(tallies)} sizes"
    return str(check_exact(geometry, order) if order <= _EXACT_CHECK_ORDER else tallies[0])
