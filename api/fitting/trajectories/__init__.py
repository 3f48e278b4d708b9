"""Positions of particles over time, binned into a profile as they stream past."""
