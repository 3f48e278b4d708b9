"""The precision suite."""
