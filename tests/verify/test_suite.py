"""The suite passes, reports, and fails in the right layer when a fault is planted."""

import json
import math
import re
import shutil

import pytest

from aoup import verify
from aoup.codegen.build.toolchain import Toolchain
from aoup.codegen.emit import render
from aoup.codegen.emit.claims import Claims
from aoup.codegen.lower.closed_form import lower
from aoup.generated import steady_wall_rtp2
from aoup.physics.geometries import GEOMETRIES
from aoup.support import output
from aoup.verify import paper
from aoup.verify.declarations import difference
from aoup.verify.paper.places import PLACES
from aoup.verify.report import write as write_report

RUN = """
import sys
{fault}
from aoup.cli import main
sys.exit(main(["verify", "--quick", "--json", "--jobs", "1", *sys.argv[1:]]))
"""
SUBSTITUTE = "import two_walls, aoup.generated; sys.modules['aoup.generated.two_walls'] = two_walls"


def failures(python, fault, *words, **environment):
    """Runs the quick suite after the code `fault`. Returns each layer's first failed check."""
    report = json.loads(python(RUN.format(fault=fault), *words, status=1, **environment))
    return {check["layer"]: check for check in reversed(report["checks"]) if not check["passed"]}


@pytest.mark.slow
def test_a_wrong_factor_in_the_recurrence(python):
    fault = """
from aoup.physics.propulsion.gaussian import Gaussian
right = Gaussian.couplings
Gaussian.couplings = lambda *a: [(mode, w + (w == 4)) for mode, w in right(*a)]
"""
    failed = failures(python, fault, "two-walls", "--layer", "1", "--layer", "2")
    assert set(failed) == {1, 2}
    assert "order 3, mode m = 1: the Fokker-Planck equation" in failed[1]["where"]


def test_a_shipped_steady_module_that_is_off_in_its_ninth_digit(monkeypatch):
    right = steady_wall_rtp2.density
    monkeypatch.setattr(steady_wall_rtp2, "density", lambda x, eps: right(x, eps) * (1 + 1e-9))
    listed = verify.checks(["wall"], verify.Settings(quick=True), layers=[2, 4])
    results = verify.run(each for each in listed if each[1].what.startswith("steady_wall_rtp2"))
    assert [(result.status, result.error > 1) for result in results] == [("FAIL", True)] * 3


@pytest.mark.slow
def test_a_wrong_boundary_condition(python):
    fault = """
from aoup.codegen.derive import recurrence
right = recurrence._misfit
recurrence._misfit = lambda *a: right(*a[:-1], [2 * w for w in a[-1]])
"""
    failed = failures(python, fault, "disk-inside", "--layer", "1")
    assert "order 1, mode m = 1, l = 1: the boundary condition" in failed[1]["where"]


@pytest.mark.slow
def test_the_tenth_digit_of_an_emitted_constant(python, root, tmp_path):
    shutil.copytree(root / "generated/kernels", tmp_path / "kernels")
    shutil.copytree(root / "src/aoup/kernels", tmp_path / "kernels", dirs_exist_ok=True)
    shutil.copy(root / "generated/two_walls.pyx", tmp_path)
    source = tmp_path / "kernels/two_walls_basis.h"
    source.write_text(source.read_text().replace("1.4142135623730951", "1.4142135633730951", 1))
    library = Toolchain.find().for_measuring().build(tmp_path, "two_walls")
    assert set(failures(python, SUBSTITUTE, "two-walls", PYTHONPATH=str(library.parent))) == {3}


@pytest.mark.thorough
def test_a_sign_in_a_template(python, root, tmp_path, monkeypatch):
    right = render.source
    monkeypatch.setattr(
        render, "source", lambda *a: right(*a).replace("depth = ((const", "depth = -((const")
    )
    render._environment.cache_clear()
    kernel = lower(GEOMETRIES["two-walls"], 8)
    claims = Claims({0.5: 1e-12, 1.0: 1e-12}, truncation={1.0: 1.0})
    output.write(tmp_path, render.module_files(kernel, "two_walls", claims))
    shutil.copytree(root / "src/aoup/kernels", tmp_path / "kernels", dirs_exist_ok=True)
    render._environment.cache_clear()
    library = Toolchain.find().for_measuring().build(tmp_path, "two_walls")
    assert set(failures(python, SUBSTITUTE, "two-walls", PYTHONPATH=str(library.parent))) == {3}


@pytest.mark.thorough
def test_a_wrong_unit_conversion(python):
    fault = (
        "import aoup; aoup.Particle.length = property(lambda p: (p.diffusivity *"
        " p.persistence_time) ** 0.5)"
    )
    failed = failures(python, fault, "disk-inside", "--layer", "1", "--layer", "3", "--layer", "5")
    assert set(failed) == {5}


@pytest.mark.parametrize(
    "measure", [lambda: math.nan, lambda: difference([1, math.nan], 1), lambda: 1 / 0]
)
def test_nan_and_errors_never_pass(measure):
    result = verify.Check("wall", "", "", "", 1e300, measure).run(1)
    assert not result.passed
    json.dumps(result.as_json(), allow_nan=False)


def test_a_changed_verdict_fails():
    erratum = next(printed for printed in paper.results() if printed.line == 852)
    assert erratum.check().run(6).status == "erratum"
    assert erratum.check().run(6).where.startswith("section C 1, (C8): ")
    assert "verdict has changed" in erratum._replace(printed=erratum.corrected).check().run(6).where
    assert erratum._replace(corrected=None).check().run(6).status == "FAIL"


def test_the_errata_page_and_the_suite_name_the_same_places(root):
    page = (root / "docs/errata.md").read_text()
    rows = re.findall(r"^\| (.+?) \| (.+?) \| (\d+) \|", page, re.MULTILINE)
    assert {int(line): (section, equation) for section, equation, line in rows} == {
        printed.line: PLACES[printed.line] for printed in paper.results() if printed.corrected
    }


@pytest.mark.thorough
def test_residuals_at_1000_digits(python):
    geometries = ["wall", "two-ramps", "sphere-inside", "disk-outside", "corrugated-wall"]
    printed = python(RUN.format(fault=""), *geometries, "--layer", "1", "--digits", "1000")
    report = json.loads(printed)
    exponents = [
        int(check["error"].split("e")[1])
        for check in report["checks"]
        if check["tolerance"] == "1.0e-1000"
    ]
    assert len(exponents) == 34
    assert max(exponents) < -1000


def test_the_table_and_the_report(cli, tmp_path):
    status, printed, _ = cli(
        "verify", "corner", "--quick", "--layer", 6, "--jobs", 1, "--report", tmp_path / "a report"
    )
    page = (tmp_path / "a report/index.html").read_text()
    assert status == 0
    assert "11 checks: 0 failed, 1 known errata" in printed
    assert page.count('src="data:image/png;base64,iVBOR') == page.count("src=") == 1
    assert "href=" not in page
    assert "&lt;eta_x eta_y&gt;" in page


def test_a_report_shows_its_failures_first(tmp_path):
    results = [
        verify.Check("box", what, "", "", 1, lambda error=error: error).run(2)
        for what, error in (("sound", 0.5), ("<astray>", 2.0))
    ]
    page = write_report(tmp_path, verify.Settings(), results).read_text()
    top, _, rest = page.partition("<h2>Figures")
    assert page.startswith("<!DOCTYPE html>")
    assert "&lt;astray&gt;" in top
    assert "sound" not in top
    assert "sound" in rest
