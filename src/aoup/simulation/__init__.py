"""Particles that obey the Langevin equations, to hold a solution against."""
