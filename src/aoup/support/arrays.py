"""The types of arrays and of results, for annotations."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
FloatArray = NDArray[np.float64]
# `float | MaybeNone` is None only in a case that callers know of, so they need not test for it.
MaybeNone = Any
