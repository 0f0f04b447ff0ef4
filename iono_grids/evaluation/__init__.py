"""Compute what the catalogue describes, and label the result."""
