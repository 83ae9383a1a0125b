"""Mooring: Part C 14.4."""
