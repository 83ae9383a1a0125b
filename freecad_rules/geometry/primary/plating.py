"""The layout's panels sorted into walls and webs, with an index for boxes and rays."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from freecad_rules.geometry.arrays import (
    MIRROR,
    bounds,
    bounds_of_each,
    cross,
    dot,
    labelled,
    least_of_each,
    ratio,
    spread,
    unit,
)
from freecad_rules.model.columns import Columns
from freecad_rules.model.layout import Edge, Layout
from freecad_rules.model.members import SHELL, Bar
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Bools, Floats, Ints

DECKS = ("deck", "inner_deck", "inner_bottom")
INNER_SKIN = ("inner_bottom", "inner_side")
FARTHEST_M = 64.0
# Members this near each other are taken to touch: mid-surfaces stand half a thickness apart.
TOUCH_M = 0.06
# An open plate that is broader than this and has no face plate is a wash bulkhead.
_BROADEST_BARE_WEB_M = 3.0
_NARROWEST_FLAT_M = 2.0
_LARGEST_DIAPHRAGM_M = 5.0
# A shorter face plate only rings a manhole.
_SHORTEST_FACE_M = 1.3
_FACING = 0.45


@dataclass(frozen=True, eq=False)
class FaceLines(Columns):
    """The straight pieces of the face plates, each with a web panel that it lines."""

    member: Ints
    panel: Ints
    ends_m: Floats  # (n, 2, 3)


class Plating:
    """Walls are what girders stand on and end at: decks, bulkheads and shell. Masks run over the panels."""

    def __init__(self, structure: Structure, layout: Layout) -> None:
        self.structure, self.half = structure, layout.half
        self.panels = panels = layout.panels
        self.kind = np.array([plate.kind for plate in structure.plates], dtype=str)[panels.plate]
        self._is_corrugation = self.kind == "corrugation"
        self._tree = shapely.STRtree(_diagonals(panels.low_m, panels.high_m))
        self.faces = self._face_lines()
        plate = labelled(panels.plate)
        self.plate_low_m, self.plate_high_m = (
            bound[plate] for bound in bounds_of_each(plate, panels.low_m, panels.high_m)
        )
        self.is_faced = self.of_plates(self.faces.panel)
        self.has_free_edge = self.of_plates((panels.edge == Edge.FREE).any(axis=1))
        roles = np.full(len(structure.members) + 1, "", dtype=panels.role.dtype)
        roles[panels.plate] = panels.role
        outer, inner = (
            self.of_plates(np.isin(roles, skin)[panels.edge_member].any(axis=1))
            for skin in (SHELL, INNER_SKIN)
        )
        self.is_web = self._webs() & ~(self._are_flats() & ~(outer & inner))
        self.is_wall = ~self.is_web & (self.kind != "bracket") & (panels.role != "coaming")
        # A web that shows no edge need not be cut if it is small and stocky, or joins both skins.
        _, breadth, length = np.sort(self.plate_high_m - self.plate_low_m, axis=1).T
        slender = (length > np.minimum(2 * breadth, _LARGEST_DIAPHRAGM_M)) & ~(outer & inner)
        self.may_be_girder = self.is_web & (self.is_faced | self.has_free_edge | slender)

    def of_plates(self, rows: Ints | Bools) -> Bools:
        """All the panels of the plates that these belong to."""
        chosen = np.zeros(len(self.structure.plates), dtype=bool)
        chosen[self.panels.plate[rows]] = True
        return chosen[self.panels.plate]

    def _are_flats(self) -> Bools:
        """Level plates too broad for a stringer with no face plate: decks beside a hatch."""
        broad = (self.plate_high_m - self.plate_low_m)[:, :2].min(axis=1) > _NARROWEST_FLAT_M
        return broad & (np.abs(self.panels.normal[:, 2]) > 0.9) & ~self.is_faced

    def _webs(self) -> Bools:
        panels = self.panels
        narrow = np.sort(self.plate_high_m - self.plate_low_m, axis=1)[:, 1] < _BROADEST_BARE_WEB_M
        by_role = np.isin(panels.role, ("girder", "floor", "web"))
        doubtful = np.isin(panels.role, ("bulkhead", "inner_side")) & narrow & self.has_free_edge
        faced = self.is_faced & ~np.isin(panels.role, (*SHELL, *DECKS, "coaming"))
        is_open = ~panels.tight | (faced & (panels.front == panels.back))
        return (
            is_open & (self.kind != "corrugation") & (by_role | doubtful | faced | (self.kind == "bracket"))
        )

    def _face_lines(self) -> FaceLines:
        first = len(self.structure.plates)
        bars = [(first + i, bar) for i, bar in enumerate(self.structure.bars) if _is_face_plate(bar)]
        member = np.repeat([index for index, _ in bars], [len(bar.trace_m) - 1 for _, bar in bars])
        pieces = np.concatenate([np.empty((0, 10)), *(_pieces(bar) for _, bar in bars)])
        ends, across, half = pieces[:, :6].reshape(-1, 2, 3), pieces[:, 6:9], pieces[:, 9] + TOUCH_M
        low, high = bounds(ends)
        piece, panel = self.near(low - half[:, None], high + half[:, None])
        normal = self.panels.normal[panel]
        apart = np.abs(dot(ends[piece] - self.panels.centre_m[panel, None], normal[:, None])).max(axis=1)
        keep = (apart < half[piece]) & (np.abs(dot(across[piece], normal)) > 0.7)
        return FaceLines(member.astype(np.int64)[piece], panel, ends[piece]).take(keep)

    def near(self, low_m: Floats, high_m: Floats) -> tuple[Ints, Ints]:
        """The pairs (box, panel) that overlap."""
        box, panel = self._tree.query(_diagonals(low_m, high_m))
        keep = (low_m[box, 2] <= self.panels.high_m[panel, 2]) & (
            high_m[box, 2] >= self.panels.low_m[panel, 2]
        )
        return box[keep], panel[keep]

    @cached_property
    def _triangles(self) -> tuple[Floats, Ints, Ints]:
        meshes = self.panels.triangles_m
        counts = np.fromiter(map(len, meshes), np.int64, len(meshes))
        return np.concatenate(meshes.tolist()), counts, np.cumsum(counts) - counts

    def triangles(self, rows: Ints) -> tuple[Ints, Floats]:
        """The triangles of these panels, each with its place in `rows`."""
        triangles, counts, starts = self._triangles
        owner, place = spread(counts[rows])
        return owner, triangles[starts[rows][owner] + place]

    def first_hits(
        self, points_m: Floats, directions: Floats, among: Bools, reach_m: float = FARTHEST_M
    ) -> tuple[Floats, Ints]:
        """How far each ray goes to a panel that faces it, and which; inf and -1 if there is none.

        The mirror image of a half model is hit too.
        """
        directions = np.broadcast_to(directions, points_m.shape)
        distance, panel = self._first_hits(points_m, directions, among, reach_m)
        if not self.half:
            return distance, panel
        to_image, image = self._first_hits(points_m * MIRROR, directions * MIRROR, among, reach_m)
        return np.minimum(distance, to_image), np.where(to_image < distance, image, panel)

    def _first_hits(
        self, points_m: Floats, directions: Floats, among: Bools, reach_m: float
    ) -> tuple[Floats, Ints]:
        distance, panel = np.full(len(points_m), np.inf), np.full(len(points_m), -1)
        start = 0.0
        # Most rays end soon, and need not be paired with all that lies beyond.
        for stop in sorted({min(stage, reach_m) for stage in (4.0, 16.0, reach_m)}):
            rays = np.flatnonzero(panel < 0)
            ray, row, along = self._hits(points_m[rays], directions[rays], among, start, stop)
            first = least_of_each(ray, along)
            distance[rays[ray[first]]], panel[rays[ray[first]]] = along[first], row[first]
            start = stop
        return distance, panel

    def _hits(
        self, points_m: Floats, directions: Floats, among: Bools, start_m: float, stop_m: float
    ) -> tuple[Ints, Ints, Floats]:
        low, high = bounds(points_m[:, None] + directions[:, None] * np.array([[start_m], [stop_m]]))
        ray, row = self.near(low - 1e-6, high + 1e-6)
        ray, row = ray[among[row]], row[among[row]]
        facing = np.abs(dot(directions[ray], self.panels.normal[row])) > _FACING
        facing |= self._is_corrugation[row]
        ray, row = ray[facing], row[facing]
        pair, corners = self.triangles(row)
        ray, row = ray[pair], row[pair]
        corners = corners - points_m[ray, None]
        turns = cross(corners, corners[:, [1, 2, 0]])
        sides, normal = dot(turns, directions[ray, None]), turns.sum(axis=1)
        least, most = bounds(sides)
        along = ratio(dot(corners[:, 0], normal), dot(directions[ray], normal))
        hit = ((least > -1e-9) | (most < 1e-9)) & (most - least + np.abs(most) > 1e-9)
        hit &= (along >= start_m) & (along <= stop_m)
        return ray[hit], row[hit], along[hit]


def _diagonals(low_m: Floats, high_m: Floats) -> shapely.Geometry:
    return shapely.linestrings(np.stack([low_m[:, :2], high_m[:, :2]], axis=1))


def _is_face_plate(bar: Bar) -> bool:
    return bar.kind == "face_plate" and np.ptp(bar.trace_m, axis=0).max() > _SHORTEST_FACE_M


def _pieces(bar: Bar) -> Floats:
    """For each straight piece: its ends, the direction across its web, and half its width."""
    flat = bar.profile.kind == "flat"
    half_m = (bar.profile.height_mm if flat else bar.profile.flange_width_mm) / 2000
    line = bar.trace_m + flat * half_m * bar.web_direction
    across = unit(bar.web_direction if flat else bar.flange_direction)
    return np.column_stack([line[:-1], line[1:], across[:-1], np.full(len(line) - 1, half_m)])
