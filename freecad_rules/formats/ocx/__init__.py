"""Reading OCX (Open Class 3D Exchange) files of schema 2.8 to 3.2."""

from freecad_rules.formats.ocx.reader import read_ocx

__all__ = ["read_ocx"]
