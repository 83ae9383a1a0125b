"""Rudders, mooring gear and openings as objects, and gauged thicknesses."""
