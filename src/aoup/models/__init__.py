"""What users hold: particles, the shapes of walls, and a class for each geometry.

A geometry's class has two bases. One from `fields` gives it its methods. `Separable` or `Meshed`
checks its arguments, and chooses its solver. Both come from `Model`, which is the place to start.
"""
