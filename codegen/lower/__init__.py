"""Stage 3, lower: turns a series into plain operations on doubles.

Input: a geometry and an order, for which the series has been checked.
Output: a `ClosedForm`, the description of a kernel that takes eps and the sizes as arguments.

Start at `closed_form.py`. `description.py` holds its result, and `graph.py` the operations.
`regrouping.py`, `close_rates.py`, `obstacle.py` and `waves.py` replace functions that would cancel
in doubles.
"""
