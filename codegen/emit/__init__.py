"""Stage 4: from a kernel's description to source text. The templates hold no logic."""
