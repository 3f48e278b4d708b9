"""The hand-written files that a module needs beside its own."""

import re
from importlib import resources

Files = dict[str, str]

_INCLUDED = re.compile(
    r'(?:include|extern from|define AOUP_KERNELS) "(?:kernels/)?(aoup_\w+\.\w+)"'
)


def source(name: str) -> str:
    """The text of a hand-written file, by the path that it has in a generated folder."""
    return (resources.files("aoup.kernels") / name.removeprefix("kernels/")).read_text(
        encoding="utf-8"
    )


def helpers() -> list[str]:
    """The short names that the runtime's functions and types go by."""
    return re.findall(r"^#define (\w+)", source("kernels/aoup_names.h"), re.MULTILINE)


def needed_by(files: Files) -> Files:
    """Everything that the files include, directly or not."""
    found: Files = {}
    pending = list(files.values())
    while pending:
        for name in (f"kernels/{own}" for own in _INCLUDED.findall(pending.pop())):
            if name not in found:
                found[name] = source(name)
                pending.append(found[name])
    return found
