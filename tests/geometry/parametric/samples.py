"""Small parts whose measures are known in closed form."""

from dataclasses import replace

import numpy as np

from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.parametric.parts import GirderPart, PlatePart, StiffenerRun
from freecad_rules.model.profiles import Profile
from freecad_rules.model.resizing import with_members

FLAT = Profile("flat", 150.0, 12.0)


def deck(**changes):
    """6 m long and 4 m wide at z = 5, on the port side."""
    values = {"points_m": ((0, 0, 5), (6, 0, 5), (6, 4, 5), (0, 4, 5)), "thickness_mm": 10.0}
    return PlatePart(**{"name": "Deck", "label": "Deck"} | values | changes)


def shell(**changes):
    """Bottom, a bilge of radius 2 m and side, 6 m long."""
    values = {"points_m": ((0, 0, 0), (0, 5, 0), (0, 5, 4)), "sweep_m": (6, 0, 0), "corner_radius_m": 2.0}
    return deck(**{"name": "Shell", "label": "Shell"} | values | changes)


def run(**changes):
    values = {"plate": "Deck", "profile": FLAT, "spacing_m": 0.8, "first_m": 0.8, "side": "down"}
    return StiffenerRun(**{"name": "Run", "label": "Run"} | values | changes)


def girder(**changes):
    values = {"plates": ("Deck",), "axis": "x", "position_m": 3.0, "side": "down", "depth_m": 0.8}
    sizes = {"thickness_mm": 11.0, "face_plate": Profile("flat", 200.0, 20.0)}
    return GirderPart(**{"name": "Web", "label": "Web"} | values | sizes | changes)


def area_m2(plate):
    return np.linalg.norm(area_vectors(plate.surface), axis=1).sum()


def length_m(bar):
    return np.linalg.norm(np.diff(bar.trace_m, axis=0), axis=1).sum()


def with_settings(structure, member_id, **values):
    member = structure.by_id[member_id]
    return with_members(structure, {member_id: replace(member, settings=replace(member.settings, **values))})
