"""Maps the top-level folders into one package, and compiles the committed kernels."""

import copy
import os
import runpy
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy
from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext

FLAGS = runpy.run_path("codegen/build/flags.py")
FOLDERS = {"aoup": "api"} | {
    f"aoup.{name}": name for name in ("cli", "verify", "solve", "codegen", "generated", "support")
}
HEADERS = sorted(str(path) for path in Path("generated/kernels").iterdir() if path.suffix != ".c")


class BuildKernels(build_ext):
    """Keeps Cython's output out of the source tree, and uses every core."""

    def build_extensions(self) -> None:
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            list(pool.map(self.build_extension, self.extensions))

    def build_extension(self, extension: Extension) -> None:
        interface, *kernels = extension.sources
        translated = Path(self.build_temp, Path(interface).with_suffix(".c").name)
        translated.parent.mkdir(parents=True, exist_ok=True)
        cython = [sys.executable, "-m", "cython", "--module-name", extension.name]
        self.spawn([*cython, interface, "-o", str(translated)])
        ready = copy.copy(extension)
        ready.sources = [str(translated), *kernels]
        ready.include_dirs = ["generated", numpy.get_include()]
        super().build_extension(ready)


setup(
    packages=[
        f"{package}{sub}"
        for package, folder in FOLDERS.items()
        for sub in ["", *(f".{name}" for name in find_packages(folder))]
    ],
    package_dir=FOLDERS,
    package_data={
        "aoup": ["py.typed"],
        "aoup.codegen.emit": ["templates/*", "runtime/*"],
        "aoup.generated": ["*.pyx", "*.pyi", "kernels/*"],
        "aoup.verify": ["*.j2"],
    },
    ext_modules=[
        Extension(
            f"aoup.generated.{path.stem}",
            [str(path), *map(str, Path("generated/kernels").glob(f"{path.stem}.c"))],
            depends=HEADERS,
            define_macros=list(FLAGS["DEFINES"]),
            extra_compile_args=list(FLAGS["COMPILE"]),
            extra_link_args=list(FLAGS["LINK"]),
        )
        for path in sorted(Path("generated").glob("*.pyx"))
    ],
    cmdclass={"build_ext": BuildKernels},
)
