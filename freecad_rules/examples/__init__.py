"""Parametric example ships."""
