"""The kinds of propulsion. Each is one file, and the solvers know it only through `Propulsion`."""

from .base import Propulsion
from .constant_speed import ConstantSpeed
from .gaussian import GAUSSIAN
from .two_state import TWO_STATE

__all__ = ["GAUSSIAN", "TWO_STATE", "ConstantSpeed", "Propulsion"]
