"""The manual's table of limits is what the classes do."""

import runpy
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

import aoup
from aoup.catalogue import ENTRIES

pytest.importorskip("ngsolve")
limits = SimpleNamespace(**runpy.run_path(str(Path(__file__).parents[1] / "docs/tools/limits.py")))


def test_the_page_is_fresh():
    assert limits.PAGE.read_text(encoding="utf-8") == limits.page(), "run docs/tools/limits.py"


def test_every_class_is_on_the_page():
    text = limits.PAGE.read_text(encoding="utf-8")
    assert {
        entry.model.__name__ for entry in ENTRIES if f"`{entry.model.__name__}`" not in text
    } == set()


def test_the_slit_of_a_particle_on_a_line_has_the_limits_that_the_page_states():
    slit = aoup.RunAndTumble.dimensionless(1, half_width=2)
    sentence = f"ε up to {slit.largest_eps:,.0f}, and orders up to {slit.highest_order}."
    assert sentence in limits.PAGE.read_text(encoding="utf-8")


def covered(row):
    """Each maker of a model that the row's class takes, with that model at a weak activity."""
    for column in limits.PARTICLES:
        for make in limits.model_makers(row, column):
            try:
                yield make, make(0.5)
            except ValueError:
                continue


@pytest.mark.parametrize("row", limits.ROWS, ids=lambda row: row.title)
def test_what_lies_beyond_a_limit_is_refused_by_name(row):
    for make, model in covered(row):
        with pytest.raises(ValueError, match=rf"\b{model.largest_eps:g}\b"):
            make(model.largest_eps + 0.01)
        if "order" not in model._given():
            assert model.highest_order is None
            continue
        highest = model.highest_order
        if highest is not None:
            assert type(model)(**model._given() | {"order": highest}).order == highest
        with pytest.raises(ValueError, match=rf"\b{highest}\b" if highest else "no series"):
            type(model)(**model._given() | {"order": (highest or 0) + 1})


@pytest.mark.parametrize("row", limits.ROWS, ids=lambda row: row.title)
def test_only_a_mesh_needs_the_extra(row, monkeypatch):
    cases = [(make, getattr(model, "needs_a_mesh", False)) for make, model in covered(row)]
    monkeypatch.setitem(sys.modules, "ngsolve", None)
    for make, needs_a_mesh in cases:
        if needs_a_mesh:
            with pytest.raises(ImportError, match="shapes"):
                make(0.5)
        else:
            assert make(0.5).eps == pytest.approx(0.5)
