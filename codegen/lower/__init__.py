"""Stage 3: from a checked series to a kernel's description, in closed form or as tables."""
