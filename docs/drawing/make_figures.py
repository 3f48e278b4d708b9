"""Redraws the manual's pictures. Run it from the top of a checkout."""

import aoup
from aoup.verify.figures import truncations

top, _ = aoup.fit("two-walls", "examples/slit.csv", walls=(0, 10)).plot()
top.figure.set_size_inches(6.4, 3.6)
top.figure.savefig("docs/images/fit.png", dpi=90)
truncations().savefig("docs/images/truncations.png", dpi=90)
