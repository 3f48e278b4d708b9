"""Stage 4, emit: writes a kernel's source text.

Input: a `ClosedForm`, a name, and the `Claims` that are known so far.
Output: `Files`, a mapping from relative path to text: a Cython module with its C, or one C header.

Start at `render.py`, which fills the holes of `templates/`. The templates compute nothing.
`kernel.py` works out what goes into the holes, `statements.py` prints the arithmetic, and
`commentary.py` the comments. `runtime.py` finds the hand-written files that the text includes.
"""
