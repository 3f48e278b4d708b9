"""Compiled evaluators, one module for each geometry. They need only NumPy."""
