"""The problems as data: particles, geometries, modes and fields. Nothing here solves them."""
