"""The sweep of soft walls passes, repeats itself, and fails when a fault is planted."""

from dataclasses import replace

import pytest

from aoup import verify
from aoup.solve.engine.elements.convergence import Plan
from aoup.verify import soft_sweep


def quick_sweep(seed=0):
    """At one wall, where it begins with a barrier: without activity, and with it."""
    checks = soft_sweep.declare(verify.Settings(quick=True, seed=seed))
    return [check.run(2) for check in checks if check.geometry == "wall"]


def test_the_suite_sweeps_every_geometry_that_takes_a_potential():
    listed = verify.checks(settings=verify.Settings(quick=True), layers=[2])
    swept = [check.geometry for _, check in listed if check.what.startswith("soft walls: error")]
    assert (len(swept), len(set(swept))) == (12, 6)


def test_it_passes_and_its_seed_draws_the_models():
    first, again, other = quick_sweep(), quick_sweep(), quick_sweep(seed=1)
    assert all(result.passed and "; 0 of" in result.where for result in first + other)
    assert [result.where for result in first] == [result.where for result in again]
    assert first[0].where != other[0].where


@pytest.mark.parametrize("shared_by_the_finer_solve", [False, True])
def test_a_silent_error_at_a_barrier_fails(monkeypatch, shared_by_the_finer_solve):
    """Both of a model's own solves have the fault, so that it gives no warning.

    If the finer solve has it too, only the exact pressure shows it in the active model.
    """
    solve = Plan.solve

    def leaky(plan, zones, degree, top, before=None):
        state = solve(plan, zones, degree, top, before)
        survey = plan.problem.potential
        is_faulty = shared_by_the_finer_solve or plan.gauge.target.tolerance > 1e-9
        if not is_faulty or survey.shelter(survey.cutoff) <= 15:
            return state
        leak = 1 + 1e-6
        return replace(state, values=state.values * leak, at_near_end=state.at_near_end * leak)

    monkeypatch.setattr(Plan, "solve", leaky)
    passive, active = quick_sweep()
    assert (passive.status, active.status) == ("FAIL", "FAIL")
    assert min(passive.error, active.error) > 5
