"""Moved to geometry.arrays."""

from freecad_rules.geometry.arrays import *  # noqa: F403
