"""Moved to geometry.memo."""

from freecad_rules.geometry.memo import *  # noqa: F403
