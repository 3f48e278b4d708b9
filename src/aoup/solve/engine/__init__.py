"""A potential in front of a wall: the direct solve, with a force that depends on position.

`landscape` surveys the energy, `zones` cuts the distance into elements that resolve it, `state`
solves on those and estimates its error, and `axis` turns the result into tables.
"""
