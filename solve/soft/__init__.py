"""A potential in front of a wall: the direct solve, with a force that depends on position."""
