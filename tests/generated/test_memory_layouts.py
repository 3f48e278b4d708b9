"""Inputs and outputs cut from one buffer in any way, on any number of threads."""

from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import aoup
from aoup.generated import corner, two_walls, wall

LONG = 70_000  # enough for two threads


@cache
def evaluators():
    """Each takes two arrays of values in [0, 1]. One for each kernel and each of its paths."""
    slit, tip = aoup.TwoWalls(0.7, 1.5), aoup.Wedge(0.1, 4)
    wavy = aoup.CorrugatedWall(0.1, aoup.Corrugation(3, (0.1,), mean=-0.2))
    right_angle = aoup.Corner(0.7)
    return [
        (1, wall.density),
        (1, lambda x, _, **out: wall.density(x, 0.5, **out)),
        (2, lambda x, eta, **out: two_walls.phase_current(x, eta, 0.4, 1.5, **out)),
        (2, lambda x, y, **out: corner.polarization(x, y, 0.4, **out)),
        (1, lambda x, _, **out: slit.polarization(x, **out)),
        (2, slit.phase_current),
        (1, right_angle.density),
        (2, tip.polarization),
        (1, wavy.density),
    ]


@pytest.fixture(scope="module", autouse=True)
def two_threads():
    aoup.set_num_threads(2)
    yield
    aoup.set_num_threads(1)


def cut(buffer, start, step, count):
    """`count` entries from about the middle of the buffer. A step of 0 repeats one."""
    first = len(buffer) // 2 + start
    if not step:
        return np.broadcast_to(buffer[first : first + 1], count)
    return buffer[first::step][:count]


STARTS = st.sampled_from([0, 0, 1, -1, 2, 7, 33, -300, 300, LONG // 2, -LONG // 2])


@given(
    which=st.integers(0, 8),
    count=st.sampled_from([2, 9, 64, 1000, LONG]),
    reads=st.lists(st.tuples(STARTS, st.integers(-3, 3)), min_size=2, max_size=2),
    write=st.tuples(STARTS, st.sampled_from([1, 1, 2, 3, -1, -2])),
    target=st.integers(0, 1),
)
def test_any_overlap_gives_the_bits_of_a_separate_output(which, count, reads, write, target):
    outputs, call = evaluators()[which]
    buffer = np.random.default_rng(count).random(6 * count + 2 * LONG)
    inputs = [cut(buffer, *read, count) for read in reads]
    expected = call(*(np.array(view) for view in inputs))
    out = [np.empty(count) for _ in range(outputs)]
    out[target % outputs] = cut(buffer, *write, count)
    call(*inputs, out=tuple(out))
    assert np.array_equal(out, np.reshape(expected, (outputs, count)))


@pytest.mark.parametrize("which", range(9))
def test_an_input_that_runs_ahead_of_its_output(which):
    outputs, call = evaluators()[which]
    buffer = np.random.default_rng(0).random(8 * LONG)
    expected = np.reshape(call(buffer[1::2].copy(), 0.5), (outputs, -1))
    out = (buffer[: 4 * LONG], np.empty(4 * LONG))[:outputs]
    call(buffer[1::2], 0.5, out=out)
    assert np.array_equal(out, expected)


@given(count=st.integers(2, 300), step=st.sampled_from([1, 2, -1]))
def test_reduce_and_accumulate_take_one_point_after_another(count, step):
    values = np.random.default_rng(count).uniform(0, 0.5, 2 * count)[::step][:count]
    expected = [values[0]]
    for eps in values[1:]:
        expected.append(wall.density(expected[-1], eps))
    assert np.array_equal(wall.density.accumulate(values), expected)
    assert wall.density.reduce(values) == expected[-1]


def test_reduce_with_a_constant_parameter():
    expected = [0.5]
    for _ in range(99):
        expected.append(wall.density(expected[-1], 0.5))
    assert np.array_equal(wall.density.accumulate(np.full(100, 0.5)), expected)
    assert wall.density.reduce(np.full(100, 0.5)) == expected[-1]
