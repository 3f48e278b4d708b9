import argparse
import io

import numpy as np
import pytest

import aoup
from aoup.cli.parser import command_line

SWIMMER = ["--eps", "0.3", "--particle", "abp", "--dim", "2", "--field", "distribution"]
MEANT_TO_REPEAT = {("eval", "--field"), ("verify", "--layer")} | {
    (command, flag) for command in ("eval", "plot") for flag in ("--hole", "--round-hole")
}


def test_every_option_of_every_command_is_refused_twice_unless_it_collects(cli):
    (commands,) = (action for action in command_line()._actions if action.dest == "command")
    collecting = set()
    for command, parser in commands.choices.items():
        for action in parser._actions:
            if not action.option_strings or action.dest == "help":
                continue
            flag = action.option_strings[0]
            if isinstance(action, argparse._AppendAction):
                collecting.add((command, flag))
                continue
            count = action.nargs if isinstance(action.nargs, int) else 1
            words = [flag, *[next(iter(action.choices or ["2"]))] * count]
            status, _, message = cli(command, *words, *words)
            assert (status, f"{flag} is repeated" in message) == (2, True), (command, message)
    assert collecting >= MEANT_TO_REPEAT
    assert not any(flag in ("--eps", "--angle", "--out") for _, flag in collecting)


def test_a_second_angle_points_to_the_direction(cli):
    status, printed, message = cli("eval", "wedge", *SWIMMER, "--angle", "pi/2", "--angle", 1)
    assert (status, printed, message.count("\n")) == (2, "", 1)
    assert "--direction" in message


@pytest.mark.slow
def test_a_wedge_has_an_opening_and_a_direction(cli, tmp_path):
    pytest.importorskip("ngsolve")
    words = ["wedge", *SWIMMER, "--order", 1, "--angle", "pi/2"]
    printed = cli("eval", *words, "--x", 1, "--y", 0.8, "--direction", "1,-pi/4")[1]
    assert printed.startswith("x,y,angle,distribution\n")
    *_, angle, values = np.loadtxt(io.StringIO(printed), delimiter=",", skiprows=1).T
    wedge = aoup.Wedge(aoup.Swimmer.dimensionless(0.3, 2), np.pi / 2, order=1)
    assert angle.tolist() == [1, -np.pi / 4]
    assert values == pytest.approx(wedge.distribution(1, 0.8, angle), rel=1e-9)
    assert cli("plot", *words, "--direction", "pi/3", "--out", tmp_path / "a.png")[0] == 0


def test_elsewhere_the_angle_is_the_direction(cli):
    words = ["eval", "wall", *SWIMMER, "--x", 0]
    assert cli(*words, "--angle", "0:pi:3")[:2] == (0, cli(*words, "--direction", "0:pi:3")[1])
    assert "give one" in cli(*words, "--angle", 1, "--direction", 2)[2]
    assert "--direction must be in radians" in cli(*words, "--direction", "pi/0")[2]
    assert "--direction does not apply" in cli("eval", "wall", "--eps", 1, "--direction", 1)[2]
