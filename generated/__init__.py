# Written by `aoup generate`. Do not edit.
"""Compiled evaluators in closed form, one module for each geometry. They need only NumPy."""
