"""Stage 3, lower: turns a series into plain operations on doubles.

Input: a geometry and an order, for which the series has been checked.
Output: a `ClosedForm`, the description of a kernel that takes eps and the sizes as arguments.

Start at `closed_form.py`. `description.py` holds its result, and `graph.py` the operations.

The natural functions of x sometimes nearly cancel each other, which would cost digits. Others then
take their place:

- At a large radius or in a wide slit, powers of r cancel. `waves.py` uses powers of r - R, and
  derivatives of scaled Bessel functions.
- In a steep ramp, and with a size near pure tumbling, the levels' rates nearly coincide.
  `derive/merged.py` uses one Taylor series times one level's wave.
- In a small obstacle's highest mode, the levels' common power of 1/r cancels. `obstacle.py` uses
  differences between levels, fitted in Arb.
- In a wall's modes above 1, the levels from 3 on cancel, and near pure tumbling all do.
  `regrouping.py` uses Laguerre functions, and so does `close_rates.py` with chirality or gravity.
"""
