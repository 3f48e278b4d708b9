"""Sorting the positions of a trajectory into a profile, as they stream past."""
