"""Meshed models under `ulimit -v`, each in a process of its own."""

import os
import re
import resource
import subprocess
import sys

import pytest

from aoup.support import memory

pytest.importorskip("ngsolve")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")

GB = 2**30
THREAD_SETTINGS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "NGS_NUM_THREADS")
# Preloaded, this makes the libraries see a node of 128 cores. They then reserve 24 GB.
MANY_CORES = """
#define _GNU_SOURCE
#include <dlfcn.h>
#include <sched.h>
#include <string.h>
#include <unistd.h>
long sysconf(int name) {
    long (*real)(int) = dlsym(RTLD_NEXT, "sysconf");
    return name == _SC_NPROCESSORS_CONF || name == _SC_NPROCESSORS_ONLN ? 128 : real(name);
}
int get_nprocs(void) { return 128; }
int sched_getaffinity(pid_t process, size_t size, cpu_set_t *cores) {
    memset(cores, 0, size);
    memset(cores, 255, 16);
    return 0;
}
"""
NEED = r"needs about ([\d.]+) GB of address space, and `ulimit -v` allows [\d.]+ GB"
L_SHAPE = [(0, 0), (4, 0), (4, 2), (2, 2), (2, 4), (0, 4)]


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Runs a program on the pretended node, within so many GB."""
    shim = tmp_path_factory.mktemp("node") / "cores.so"
    compiler = ["cc", "-shared", "-fPIC", "-xc", "-", "-o", shim, "-ldl"]
    subprocess.run(compiler, input=MANY_CORES, text=True, check=True)
    environment = {name: os.environ[name] for name in os.environ.keys() - THREAD_SETTINGS}

    def run(program, gigabytes):
        limit = int(gigabytes * GB)
        setting = f"import resource; resource.setrlimit(resource.RLIMIT_AS, ({limit}, {limit}))"
        return subprocess.run(
            [sys.executable, "-c", f"{setting}\nimport aoup\n{program}"],
            env=environment | {"LD_PRELOAD": str(shim)},
            capture_output=True,
            text=True,
            timeout=600,
            check=False,
        )

    return run


def stated_need(process):
    last_line = process.stderr.splitlines()[-1]
    assert last_line.startswith("MemoryError: ")
    return float(re.search(NEED, last_line)[1])


@pytest.mark.slow
def test_a_solve_says_what_it_needs_before_it_starts_and_that_is_enough(run):
    program = f"print(aoup.Region(0.5, {L_SHAPE}).error_estimate)"
    unassembled = "import aoup.solve.shapes.state as state; state.assemble = None"
    need = stated_need(run(f"{unassembled}\n{program}", 0.9))
    assert need < 1.5
    solved = run(program, need)
    assert solved.stderr == ""
    assert float(solved.stdout) < 1e-5


@pytest.mark.thorough
@pytest.mark.parametrize(
    "result",
    [
        f"aoup.Region(1, {L_SHAPE}).distribution(1, 1, 0, 0)",
        f"aoup.Region(1, {L_SHAPE}, order=10).density(1, 1)",
        "aoup.Region(aoup.Swimmer.dimensionless(4, 2), aoup.Outline.circle(2)).density(0, 0)",
        "aoup.Obstacles(1, [aoup.Outline.circle(1)], cell=(3, 3)).effective_diffusivity",
        "aoup.Wedge(1, 1, order=None).density(1, 0)",
    ],
)
def test_following_the_stated_needs_leads_to_a_result(run, result):
    limit = 0.3
    while (process := run(result, limit)).returncode:
        need = stated_need(process)
        assert limit < need < 3
        limit = need


def test_the_command_says_it_in_one_line(run):
    words = ["eval", "region", "--eps", "1", "--ellipse", "2", "1", "--wall", "0"]
    process = run(f"from aoup.cli import main; raise SystemExit(main({words}))", 0.6)
    assert process.returncode == 2
    assert re.fullmatch(f"aoup: error: .* {NEED}\n", process.stderr)


def limit_to(monkeypatch, size):
    monkeypatch.setattr(resource, "getrlimit", lambda kind: (size, size))


def test_an_allocation_that_fails_unforeseen_is_explained(monkeypatch):
    limit_to(monkeypatch, 50 * GB)
    explained = pytest.raises(MemoryError, match=r"the work needs more than 50\.00 GB")
    with explained, memory.room_for("the work", 1000):
        raise MemoryError


@pytest.mark.parametrize(
    ("limit", "asked", "expected"),
    [
        (resource.RLIM_INFINITY, None, (None, None)),
        (3 * GB, None, ("1", "1")),
        (3 * GB, "64", ("1", "1")),
        (10 * GB, "2", (None, "4")),
        (1000 * GB, None, (None, None)),
    ],
)
def test_threads_are_capped_only_as_far_as_a_limit_demands(monkeypatch, limit, asked, expected):
    limit_to(monkeypatch, limit)
    monkeypatch.setattr(os, "cpu_count", lambda: 128)
    monkeypatch.setattr(os, "environ", {"OMP_NUM_THREADS": asked} if asked else {})
    memory.cap_threads()
    assert (os.environ.get("OPENBLAS_NUM_THREADS"), os.environ.get("NGS_NUM_THREADS")) == expected
