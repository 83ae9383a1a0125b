"""Recognises plates and bars in triangle meshes, from shape alone.

`shapes` measures each distinct solid once. `roles` then decides what it is from its neighbours.
"""

from freecad_rules.geometry.recognition.pieces import Solid
from freecad_rules.geometry.recognition.recogniser import Recogniser, recognise

__all__ = ["Recogniser", "Solid", "recognise"]
