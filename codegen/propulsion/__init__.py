"""The kinds of propulsion."""
