"""The runtime: the hand-written files of `aoup.kernels` that a generated module includes."""

import re
from importlib import resources

Files = dict[str, str]  # the text of each file, by its path within a generated folder

# How C, Cython and aoup_dispatch.h each name a file of the runtime.
_INCLUDED = re.compile(
    r'(?:include|extern from|define AOUP_KERNELS) "(?:kernels/)?(aoup_\w+\.\w+)"'
)


def source(path: str) -> str:
    """The text of a hand-written file, by the path that it has in a generated folder."""
    file = resources.files("aoup.kernels") / path.removeprefix("kernels/")
    return file.read_text(encoding="utf-8")


def helpers() -> list[str]:
    """The short names that the runtime's functions and types go by."""
    return re.findall(r"^#define (\w+)", source("kernels/aoup_names.h"), re.MULTILINE)


def needed_by(files: Files) -> Files:
    """Everything that the files include, directly or not."""
    needed: Files = {}
    unread = list(files.values())
    while unread:
        for name in _INCLUDED.findall(unread.pop()):
            path = f"kernels/{name}"
            if path not in needed:
                needed[path] = source(path)
                unread.append(needed[path])
    return needed
