"""Positions of particles over time, from files or from memory, a frame at a time."""
