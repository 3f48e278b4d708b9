"""Measured density profiles: reading them, and fitting the model to them."""
