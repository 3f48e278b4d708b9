"""Sphinx's settings. The site documents the installed package, and needs no network."""

import os
import re
from typing import Any

import numpy as np
from sphinx.application import Sphinx

import aoup

project, release = "aoup", aoup.__version__
extensions = [
    "myst_parser",
    "sphinx.ext.autodoc",
    "sphinx.ext.autosummary",
    "sphinx.ext.napoleon",
    "sphinx-mathjax-offline",
    "sphinx_copybutton",
    "sphinxarg.ext",
]
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
smartquotes = False  # it would turn --option into a dash

# These would share a file where file names ignore case.
autosummary_filename_map = {"aoup.Fit": "aoup.Fit-class"}
# A compiled module has its docstrings itself, and its stub has none.
os.environ["SPHINX_AUTODOC_IGNORE_NATIVE_MODULE_TYPE_STUBS"] = "1"
templates_path = ["site"]
exclude_patterns = ["site"]
default_role = "code"
autodoc_typehints = "none"  # the docstrings say it in words
napoleon_custom_sections = [("Attributes", "params_style")]
napoleon_use_rtype = napoleon_google_docstring = False
napoleon_use_param = False  # it would repeat the text of "x, y" for each name
toc_object_entries_show_parents = "hide"

html_theme, html_title = "furo", f"aoup {release}"
html_show_copyright = False
html_static_path, html_css_files = ["site/manual.css"], ["manual.css"]
copybutton_exclude = ".linenos, .go"
copybutton_prompt_text, copybutton_prompt_is_regexp = r">>> |\.\.\. ", True


def _adapt(_: Sphinx, kind: str, name: str, thing: Any, options: Any, lines: list[str]) -> None:
    if kind == "module" and name.startswith("aoup.generated."):
        # Its docstring is plain text with a table. NumPy puts a paragraph before each ufunc's.
        for ufunc in (item for item in vars(thing).values() if isinstance(item, np.ufunc)):
            signature, meaning = ufunc.__doc__.split("\n\n")[1:]
            lines += ["", signature, f"    {meaning}"]
        lines[:] = [".. code-block:: text", "", *(f"   {line}" for line in lines)]
        return
    # In reStructuredText, |value| would name a substitution.
    lines[:] = [re.sub(r"\|(\w+)\|", r"\\|\1\\|", line) for line in lines]
    if kind in ("property", "attribute") and lines:
        lines[0] = f": {lines[0]}"  # or Napoleon takes the words before a colon for a type


def _is_a_tuples_field(_: Sphinx, kind: str, name: str, thing: Any, *rest: Any) -> bool | None:
    return str(thing.__doc__).startswith("Alias for field") or None


def setup(app: Sphinx) -> None:
    app.connect("autodoc-process-docstring", _adapt, priority=100)
    app.connect("autodoc-skip-member", _is_a_tuples_field)
