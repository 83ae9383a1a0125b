"""The structure as flat arrays of triangles and trace segments, with an index over x."""

import copy

import numpy as np
import shapely

from freecad_rules.geometry.arrays import spread, unit
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.meshes import joined
from freecad_rules.model.members import Member, Plate
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Bools, Floats, Ints

# Plating and bars that turn further than this from the x axis are transverse.
_STEEPEST_PLATE = np.sin(np.radians(44))
_STEEPEST_BAR = np.cos(np.radians(40))
_STRAIGHT = 0.002


class Framework:
    """Arrays named for neither triangles nor segments have one entry per member of the structure."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        plates, bars = structure.plates, structure.bars
        self.count = len(structure.members)
        self.is_plate = np.arange(self.count) < len(plates)
        self.thickness_mm = np.array([plate.thickness_mm for plate in plates] + [0.0] * len(bars))
        self.offset_mm = np.array([_offset_mm(member) for member in structure.members])

        self.make = np.array([_make(member) for member in structure.members], dtype=np.int64)

        self.mesh = joined([plate.surface for plate in plates])
        self.triangle_member = _repeated([len(plate.surface.triangles) for plate in plates])
        self.triangle_area = area_vectors(self.mesh)

        self.point_member = len(plates) + _repeated([len(bar.trace_m) for bar in bars])
        self.points_m = _stacked([bar.moulded_trace_m for bar in bars])
        self.webs = _stacked([bar.web_direction for bar in bars])
        self.flanges = _stacked([bar.flange_direction for bar in bars])
        self.segment_start = np.flatnonzero(np.diff(self.point_member) == 0)

        self.low_m, self.high_m = self._bounds()
        self.fore_and_aft, self.prismatic = self._directions()
        self._indexed = np.flatnonzero(self.fore_and_aft)
        self._index = shapely.STRtree(
            shapely.box(self.low_m[self._indexed, 0], 0, self.high_m[self._indexed, 0], 1)
        )

    def resized(self, structure: Structure, rows: Ints) -> "Framework":
        """For a structure in which these members have other sizes, and all else is as it was."""
        other = copy.copy(self)
        other.structure, other.make = structure, self.make.copy()
        other.thickness_mm, other.offset_mm = self.thickness_mm.copy(), self.offset_mm.copy()
        for row in rows.tolist():
            member = structure.members[row]
            other.make[row], other.offset_mm[row] = _make(member), _offset_mm(member)
            if isinstance(member, Plate):
                other.thickness_mm[row] = member.thickness_mm
        return other

    def members_at(self, x_m: float) -> Ints:
        """The fore-and-aft members that reach x."""
        return np.sort(self._indexed[self._index.query(shapely.Point(x_m, 0.5))])

    def _bounds(self) -> tuple[Floats, Floats]:
        vertex_member = np.zeros(len(self.mesh.vertices_m), dtype=np.int64) - 1
        vertex_member[self.mesh.triangles] = self.triangle_member[:, None]
        used = vertex_member >= 0
        points = np.concatenate([self.mesh.vertices_m[used], self.points_m])
        members, starts = np.unique(
            np.concatenate([vertex_member[used], self.point_member]), return_index=True
        )
        low, high = np.full((self.count, 3), np.inf), np.full((self.count, 3), -np.inf)
        low[members], high[members] = np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)
        return low, high

    def _directions(self) -> tuple[Bools, Bools]:
        """Which members run fore and aft, and which do so exactly."""
        steps = self.points_m[self.segment_start + 1] - self.points_m[self.segment_start]
        vectors = np.concatenate([self.triangle_area, steps])
        member = np.concatenate([self.triangle_member, self.point_member[self.segment_start]])
        size = np.linalg.norm(vectors, axis=1)
        total = np.maximum(np.bincount(member, size, self.count), 1e-30)
        along_x = np.bincount(member, size * np.abs(unit(vectors)[:, 0]), self.count) / total
        fore_and_aft = np.where(self.is_plate, along_x < _STEEPEST_PLATE, along_x > _STEEPEST_BAR)
        prismatic = np.where(self.is_plate, along_x < _STRAIGHT, along_x > np.cos(_STRAIGHT))
        return fore_and_aft & (self.high_m[:, 0] > self.low_m[:, 0]), prismatic


def rows_of(owners: Ints, members: Ints) -> Ints:
    """The rows of a sorted column of owners that belong to these members."""
    starts = np.searchsorted(owners, members)
    counts = np.searchsorted(owners, members, side="right") - starts
    owner, place = spread(counts)
    return starts[owner] + place


def _offset_mm(member: Member) -> float:
    """From the moulded surface to the middle of a plate, or to the foot of a bar."""
    return member.offset_mm if isinstance(member, Plate) else member.standoff_mm or 0.0


def _make(member: Member) -> int:
    """Equal for members of one profile and steel."""
    return hash((getattr(member, "profile", None), member.settings.grade, member.settings.yield_mpa))


def _repeated(counts: list[int]) -> Ints:
    return np.repeat(np.arange(len(counts)), np.array(counts, dtype=np.int64))


def _stacked(points: list[Floats]) -> Floats:
    return np.concatenate([np.empty((0, 3)), *points])
