"""Gathers the package from its folders, and compiles the kernels."""

import copy
import os
import runpy
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy
from Cython.Compiler import Main
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.errors import CompileError

FLAGS = runpy.run_path("codegen/build/flags.py")
PACKAGE = Path("src/aoup")
# Three parts stand at the top level. Links in src/aoup lead to them for the sake of editors, but a
# build does not use those, since an archive may lose them.
FOLDERS = {"aoup": PACKAGE} | {
    f"aoup.{name}": Path(name) for name in ("codegen", "generated", "verify")
}
# The folder of each package's Cython modules, and that of their C.
COMPILED = {
    "aoup.generated": (Path("generated"), Path("generated/kernels")),
    "aoup.kernels": (PACKAGE / "kernels", PACKAGE / "kernels"),
}
C_FOLDERS = [c_folder for _, c_folder in COMPILED.values()]
# A change to any of these makes every module be compiled again.
HEADERS = sorted(str(path) for path in (PACKAGE / "kernels").glob("aoup_*"))
HEADERS += sorted(str(path) for path in Path("generated/kernels").glob("*_basis.h"))


def packages() -> list[str]:
    """Every folder with an __init__.py. The search does not follow links."""
    names = []
    for package, folder in FOLDERS.items():
        for parent, _, files in os.walk(folder):
            if "__init__.py" in files:
                names.append(".".join([package, *Path(parent).relative_to(folder).parts]))
    return names


def extensions() -> list[Extension]:
    """A module for each .pyx, together with the C file of the same name if there is one."""
    modules = []
    for package, (folder, c_folder) in COMPILED.items():
        for interface in sorted(folder.glob("*.pyx")):
            sources = [interface, *c_folder.glob(f"{interface.stem}.c")]
            module = Extension(
                f"{package}.{interface.stem}",
                [str(source) for source in sources],
                depends=HEADERS,
                define_macros=list(FLAGS["DEFINES"]),
                extra_compile_args=list(FLAGS["COMPILE"]),
                extra_link_args=list(FLAGS["LINK"]),
            )
            modules.append(module)
    return modules


def arithmetic_size(extension: Extension) -> int:
    """The bytes of a module's generated arithmetic, which decide how long it takes to compile."""
    name = extension.name.rpartition(".")[2]
    arithmetic = Path(f"generated/kernels/{name}_basis.h")
    return arithmetic.stat().st_size if arithmetic.exists() else 0


class BuildKernels(build_ext):
    """Keeps Cython's output out of the source tree, and uses every core."""

    def build_extensions(self) -> None:
        slowest_first = sorted(self.extensions, key=arithmetic_size, reverse=True)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            builds = []
            for extension in slowest_first:
                # Cython is quickest in one process, but is not safe in threads, so it runs here.
                builds.append(pool.submit(self.build_extension, self.translated(extension)))
            try:
                for build in builds:
                    build.result()  # raises the compiler's error
            finally:
                pool.shutdown(cancel_futures=True)

    def build_extension(self, extension: Extension) -> None:
        """Where the arithmetic is in a C file, Cython's long glue needs little optimising."""
        interface, *kernels = extension.sources
        if kernels:
            extension = copy.copy(extension)
            extension.sources = kernels
            extension.extra_objects = self.compiler.compile(
                [interface],
                output_dir=self.build_temp,
                macros=extension.define_macros,
                include_dirs=extension.include_dirs,
                extra_postargs=[*extension.extra_compile_args, "-O1"],
            )
            extension.depends = [*extension.depends, *extension.extra_objects]
        super().build_extension(extension)

    def translated(self, extension: Extension) -> Extension:
        """The same extension, with its Cython turned into C."""
        interface, *kernels = extension.sources
        translated = Path(self.build_temp, Path(interface).with_suffix(".c").name)
        translated.parent.mkdir(parents=True, exist_ok=True)
        options = Main.CompilationOptions(
            Main.default_options, include_path=[str(PACKAGE)], output_file=str(translated)
        )
        if Main.compile_single(interface, options, extension.name).num_errors:
            raise CompileError(f"Cython failed on {interface}")
        ready = copy.copy(extension)
        ready.sources = [str(translated), *kernels]
        # A header is included by its bare name from C, and as kernels/NAME from Cython.
        folders = [*C_FOLDERS, *(folder.parent for folder in C_FOLDERS)]
        ready.include_dirs = [*map(str, folders), numpy.get_include()]
        return ready


setup(
    packages=packages(),
    package_dir={package: str(folder) for package, folder in FOLDERS.items()},
    package_data={
        "aoup": ["py.typed"],
        "aoup.codegen.emit": ["templates/*"],
        "aoup.generated": ["*.pyx", "*.pyi", "kernels/*"],
        "aoup.kernels": ["*.pyx", "*.pyi", "*.pxi", "*.c", "*.h"],
        "aoup.verify": ["*.j2"],
    },
    ext_modules=extensions(),
    cmdclass={"build_ext": BuildKernels},
)
