"""From a kernel's source text to a proved bound on its rounding: see docs/proofs.md."""
