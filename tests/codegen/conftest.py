import pytest

from aoup.codegen.build.toolchain import Toolchain


@pytest.fixture
def quick_compiler(monkeypatch):
    """Makes `aoup generate` compile as `--check` does, for the same bits in half the time."""
    toolchain = Toolchain.find().for_measuring()
    monkeypatch.setattr(Toolchain, "find", lambda: toolchain)
