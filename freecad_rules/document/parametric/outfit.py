"""A rudder, a piece of mooring gear or an opening."""

from freecad_rules.document.outfit.records import execute

__all__ = ["execute"]
