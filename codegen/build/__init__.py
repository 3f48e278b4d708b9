"""Stage 5: compile the emitted source, and measure the result against ball arithmetic."""
