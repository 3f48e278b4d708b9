"""Maps the top-level folders into one package, and compiles the kernels."""

import copy
import os
import runpy
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy
from Cython.Compiler import Main
from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext
from setuptools.errors import CompileError

FLAGS = runpy.run_path("codegen/build/flags.py")
LINKED = ("verify", "codegen", "generated")
FOLDERS = {"aoup": "src/aoup"} | {f"aoup.{name}": name for name in LINKED}
# The hand-written modules are compiled into aoup.generated too, beside the generated ones.
SOURCES = [Path("generated"), Path("codegen/runtime"), Path("src/aoup/solve")]
KERNELS = [folder / "kernels" for folder in SOURCES[:2]]
HEADERS = sorted(str(path) for folder in KERNELS for path in folder.glob("*.[hp]*"))


class BuildKernels(build_ext):
    """Keeps Cython's output out of the source tree, and uses every core."""

    def build_extensions(self) -> None:
        def size(extension: Extension) -> int:
            stem = extension.name.rpartition(".")[2]
            return sum(path.stat().st_size for path in KERNELS[0].glob(f"{stem}_basis.h"))

        # The slowest go first. Cython is quickest in one process, but is not safe in threads.
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            ordered = sorted(self.extensions, key=size, reverse=True)
            list(pool.map(self.build_extension, map(self.translated, ordered)))

    def translated(self, extension: Extension) -> Extension:
        interface, *kernels = extension.sources
        translated = Path(self.build_temp, Path(interface).with_suffix(".c").name)
        translated.parent.mkdir(parents=True, exist_ok=True)
        options = Main.CompilationOptions(
            Main.default_options, include_path=["codegen/runtime"], output_file=str(translated)
        )
        if Main.compile_single(interface, options, extension.name).num_errors:
            raise CompileError(f"Cython failed on {interface}")
        ready = copy.copy(extension)
        ready.sources = [str(translated), *kernels]
        ready.include_dirs = [*map(str, SOURCES + KERNELS), numpy.get_include()]
        library = Path(self.get_ext_fullpath(extension.name))
        library.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(Path(interface).with_suffix(".pyi"), library.parent)
        return ready


setup(
    packages=[
        f"{package}{sub}"
        for package, folder in FOLDERS.items()
        for sub in [
            "",
            *(f".{name}" for name in find_packages(folder, [f"{name}*" for name in LINKED])),
        ]
    ],
    package_dir=FOLDERS,
    package_data={
        "aoup": ["py.typed"],
        "aoup.codegen.emit": ["templates/*"],
        "aoup.codegen.runtime": ["*.pyx", "*.pyi", "kernels/*"],
        "aoup.generated": ["*.pyx", "*.pyi", "kernels/*"],
        "aoup.verify": ["*.j2"],
    },
    ext_modules=[
        Extension(
            f"aoup.generated.{path.stem}",
            [str(path), *map(str, path.parent.glob(f"kernels/{path.stem}.c"))],
            depends=HEADERS,
            define_macros=list(FLAGS["DEFINES"]),
            extra_compile_args=list(FLAGS["COMPILE"]),
            extra_link_args=list(FLAGS["LINK"]),
        )
        for folder in SOURCES
        for path in sorted(folder.glob("*.pyx"))
    ],
    cmdclass={"build_ext": BuildKernels},
)
