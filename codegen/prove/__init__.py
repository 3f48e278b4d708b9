"""Stage 6, prove: bounds the rounding of a kernel over its whole domain.

Input: the emitted source text, and the `ClosedForm` that it was written from.
Output: for each field that only rounds, a `Budget` for each range of eps.

Start at `proof.py`; docs/proofs.md gives the method and its assumptions. `listing.py` reads the C,
and `machine.py` runs it on the numbers of `arithmetics.py`. `enclosure.py` carries an error through
one operation, and `boxes.py` over the domain. `exponential.py` analyses the exponential,
`sines.py` the cosine and the sine, and `fingerprints.py` pins the files that are not read.
`stored.py` pins the kernels of tables and of regions likewise, for steady modules without ranges.
"""
