"""The geometries as objects that users hold, with their particles and shapes."""
