"""Solids as they are handed in, and the forms found in them at their places in the ship."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from freecad_rules.geometry.recognition.contacts import Surfaces
from freecad_rules.geometry.recognition.forms import Form, Run
from freecad_rules.model.members import Mesh, Settings
from freecad_rules.rules.inputs import Floats

GAP_M = 0.005  # members this far apart still touch
REACH_M = 0.07  # from a face to the middle of the thickest plate, and the gap
_WEBBED = ("tee", "angle", "bulb")


@dataclass(frozen=True, eq=False)
class Solid:
    """A closed mesh, or an open one with the thickness that the user gave it.

    The label is only passed on. Hand in the same object for as long as nothing about it changes.
    """

    id: str
    label: str
    mesh: Mesh
    group: str = ""
    settings: Settings = field(default_factory=Settings)
    thickness_mm: float | None = None


@dataclass(frozen=True, eq=False)
class Piece:
    """A form moved by `shift_m`. `key` tells the pieces of one solid apart."""

    solid: Solid
    form: Form
    shift_m: Floats
    key: str = ""

    @property
    def is_strip(self) -> bool:
        return self.form.sheet is not None and self.form.sweep is not None

    def run(self, stance: int = 0) -> Run:
        assert self.form.sweep is not None
        return self.form.sweep.run(stance)


class Plating:
    """All that a member can stand on: the sheets, and the webs of bars."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.thickness_m = np.zeros(len(pieces))
        self.breadth_m = np.full(len(pieces), np.inf)
        corners, owners = [], []
        for index, piece in enumerate(pieces):
            sheet, sweep = piece.form.sheet, piece.form.sweep
            if sweep:
                self.breadth_m[index] = sweep.profile.height_mm / 1000
            if sheet:
                self.thickness_m[index] = sheet.thickness_mm / 1000
                corners.append(sheet.corners_m + piece.shift_m)
            elif sweep and sweep.profile.kind in _WEBBED:
                self.thickness_m[index] = sweep.profile.web_thickness_mm / 1000
                corners.append(sweep.run().web_corners_m + piece.shift_m)
            else:
                continue
            owners.append(index)
        self.surfaces = Surfaces(corners, owners)


def stations_of(pieces: Sequence[Piece], stances: Sequence[int]) -> tuple[Floats, Floats, Floats]:
    """Feet, web directions and flange directions, each (piece, station, 3)."""
    stations = np.array([piece.run(stance).stations for piece, stance in zip(pieces, stances, strict=True)])
    shifts_m = np.array([piece.shift_m for piece in pieces])
    return stations[:, :, 0] + shifts_m[:, None], stations[:, :, 1], stations[:, :, 2]
