"""Where point loads and container stacks stand on hatch covers, and their cases by UR S21 2.4."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
import shapely

from freecad_rules.assessment.covers import CoverSurvey
from freecad_rules.fem.mesh import FeMesh
from freecad_rules.fem.refusals import NoVerdict
from freecad_rules.geometry.arrays import dot, sums
from freecad_rules.messages import say
from freecad_rules.model.columns import Columns
from freecad_rules.rules.cover_loads import CornerLoads
from freecad_rules.rules.inputs import Bools, Floats, Ints

# Two feet of neighbouring stacks share one girder at about this distance from it.
_REACH_M = 0.2
_OVERHANG_M = 0.05
_SAME_ROW_M = 0.5
# Of a stack's feet, in lengths and breadths from its middle.
_CORNERS = np.array([(-0.5, -0.5), (-0.5, 0.5), (0.5, -0.5), (0.5, 0.5)])


@dataclass(frozen=True, eq=False)
class Feet(Columns):
    """Each is carried by the nearest web under the top plating, between two of its nodes."""

    nodes: Ints  # (n, 2)
    shares: Floats  # (n, 2); 0 for a foot that stands on no cover
    body: Ints  # of the mesh, or -1 off the covers
    bare_panel: Ints  # the panel that it stands on with no web near, or -1

    def forces_n(self, mesh: FeMesh, down_kn: Floats, to_port_kn: Floats | float = 0.0) -> Floats:
        forces = 1000 * np.column_stack(np.broadcast_arrays(0.0, to_port_kn, -down_kn))
        shared = (self.shares[..., None] * forces[:, None]).reshape(-1, 3)
        return sums(self.nodes.ravel(), shared, len(mesh.nodes_m))


def columns_of(records: Sequence[Any], table: str) -> dict[str, Floats]:
    """The numbers of the ship's point loads or container stacks."""
    names = [field.name for field in fields(records[0]) if field.name != "stowage"]
    for number, record in enumerate(records, 1):
        if missing := [name for name in names if getattr(record, name) is None]:
            raise NoVerdict(
                say(
                    "Supply {names} for {table} {number}.",
                    names=", ".join(missing),
                    table=table,
                    number=number,
                )
            )
    return {name: np.array([getattr(record, name) for record in records], float) for name in names}


def corners_m(stacks: dict[str, Floats]) -> Floats:
    """(4 n, 2)."""
    middles, sizes = (
        np.column_stack([stacks[a], stacks[b]]) for a, b in (("x_m", "y_m"), ("length_m", "breadth_m"))
    )
    return (middles[:, None] + sizes[:, None] * _CORNERS).reshape(-1, 2)


def feet_at(survey: CoverSurvey, mesh: FeMesh, places_m: Floats) -> Feet:
    is_top = np.append(survey.is_top, False)[mesh.cells.panel][mesh.cell]
    top, points = np.flatnonzero(is_top), shapely.points(places_m)
    plating = shapely.polygons(mesh.nodes_m[mesh.elements[top], :2])
    under = shapely.STRtree(plating).query_nearest(points, all_matches=False)[1]
    stands, element = shapely.distance(points, plating[under]) < _OVERHANG_M, top[under]

    edges = mesh.elements[~is_top][:, [0, 1, 1, 2, 2, 3, 3, 0]].reshape(-1, 2)
    edges = edges[np.isin(edges, mesh.elements[top]).all(axis=1) & (edges[:, 0] != edges[:, 1])]
    webs = shapely.linestrings(mesh.nodes_m[edges, :2])
    nearest = shapely.STRtree(webs).query_nearest(points, all_matches=False)[1]
    start, end = mesh.nodes_m[edges[nearest], :2].swapaxes(0, 1)
    share = np.clip(dot(places_m - start, end - start) / dot(end - start, end - start), 0, 1)
    is_bare = stands & (shapely.distance(points, webs[nearest]) > _REACH_M)
    return Feet(
        edges[nearest],
        np.column_stack([1 - share, share]) * stands[:, None],
        np.where(stands, mesh.body[edges[nearest, 0]], -1),
        np.where(is_bare, mesh.cells.panel[mesh.cell[element]], -1),
    )


def stack_cases(mesh: FeMesh, feet: Feet, y_m: Floats, loads: CornerLoads) -> Iterator[tuple[str, Floats]]:
    """The name and nodal forces of each dynamic case. `y_m` and the loads run over the stacks."""
    upright, high, low, sideways = (np.repeat(column, 4) for column in vars(loads).values())
    yield say("upright"), feet.forces_n(mesh, upright)
    for side, heeled, partly, partly_heeled in (
        (1, say("heeled to port"), say("upright, port row empty"), say("heeled to port, that row empty")),
        (
            -1,
            say("heeled to starboard"),
            say("upright, starboard row empty"),
            say("heeled to starboard, that row empty"),
        ),
    ):
        is_low = np.tile(side * _CORNERS[:, 1] > 0, len(y_m))
        down, across = np.where(is_low, low, high), side * is_low * sideways
        yield heeled, feet.forces_n(mesh, down, across)
        if (kept := _inboard(feet, side * np.repeat(y_m, 4))).any():
            yield partly, feet.forces_n(mesh, kept * upright)
            yield partly_heeled, feet.forces_n(mesh, kept * down, kept * across)


def _inboard(feet: Feet, outwards_m: Floats) -> Bools:
    """Table 3: each cover loses the outermost row that lies wholly on it, and whatever is beyond that."""
    is_whole = np.repeat(np.ptp(feet.body.reshape(-1, 4), axis=1) == 0, 4)
    kept = np.zeros(len(feet), bool)
    for body in np.unique(feet.body[feet.body >= 0]).tolist():
        own = feet.body == body
        outermost_m = outwards_m[own & is_whole if (own & is_whole).any() else own].max()
        kept |= own & (outwards_m < outermost_m - _SAME_ROW_M)
    return kept
