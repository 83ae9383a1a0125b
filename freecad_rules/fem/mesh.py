"""A connected mesh of shells and rods, made from the same layout as the rule checks."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.bar_cells import Line, rod_line, stiffener_pieces, strip_pieces
from freecad_rules.fem.cells import Cells, Fineness, Pieces, Wall
from freecad_rules.fem.plate_cells import plate_pieces
from freecad_rules.fem.refusals import NoVerdict, named
from freecad_rules.fem.welding import nodes_near, paired, welded
from freecad_rules.geometry.arrays import components, cross, dot, labelled, norm, sums, unit
from freecad_rules.messages import say
from freecad_rules.model.columns import Columns
from freecad_rules.model.members import LEAST_NET_MM
from freecad_rules.rules.inputs import Bools, Floats, Ints

MOST_CELLS = 100_000
# A pillar's end is carried by the nearest node within this share of a cell.
_PILLAR_REACH = 0.75


@dataclass(frozen=True, eq=False)
class Rods(Columns):
    nodes: Ints  # (n, 2)
    member: Ints
    span: Ints
    area_mm2: Floats


@dataclass(frozen=True, eq=False)
class FeMesh:
    nodes_m: Floats
    elements: Ints  # (n, 4); a triangle repeats its last node
    cell: Ints  # of each element
    cells: Cells
    rods: Rods

    @cached_property
    def area_vectors_m2(self) -> Floats:
        corners = self.nodes_m[self.elements]
        return cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]) / 2

    @cached_property
    def corner_shares(self) -> Floats:
        """(n, 4) of each element's area."""
        is_triangle = self.elements[:, 2] == self.elements[:, 3]
        return np.where(is_triangle[:, None], (1 / 3, 1 / 3, 1 / 3, 0), 0.25)

    @cached_property
    def cell_area_m2(self) -> Floats:
        return sums(self.cell, norm(self.area_vectors_m2), len(self.cells))

    @cached_property
    def cell_centre_m(self) -> Floats:
        return self.cell_means((self.nodes_m[self.elements] * self.corner_shares[..., None]).sum(axis=1))

    @cached_property
    def cell_normal(self) -> Floats:
        return unit(sums(self.cell, self.area_vectors_m2, len(self.cells)))

    def cell_means(self, values: Floats) -> Floats:
        """Of values per element, by area."""
        shares = norm(self.area_vectors_m2) / self.cell_area_m2[self.cell]
        return sums(self.cell, (values.T * shares).T, len(self.cells))

    def lumped(self, values: Floats) -> Floats:
        """(n, k) per element, shared out over the nodes."""
        shared = self.corner_shares[..., None] * values[:, None]
        return sums(self.elements.ravel(), shared.reshape(-1, values.shape[1]), len(self.nodes_m))

    def pressure_forces_n(self, pressure_kpa: Floats) -> Floats:
        """Nodal forces of a pressure per cell, which is positive on the face that its normal points from."""
        return self.lumped(-1000 * pressure_kpa[self.cell, None] * self.area_vectors_m2)

    def steel_m3(self, cells: Bools | bool = True, rods: Bools | bool = True) -> Floats:
        """Of the chosen cells and rods, per node."""
        volumes = norm(self.area_vectors_m2) * (cells * self.cells.thickness_mm)[self.cell] / 1000
        halves = norm(np.diff(self.nodes_m[self.rods.nodes], axis=1)[:, 0]) * rods * self.rods.area_mm2 / 2e6
        of_rods = np.bincount(self.rods.nodes.ravel(), np.repeat(halves, 2), len(self.nodes_m))
        return self.lumped(volumes[:, None])[:, 0] + of_rods

    def nodes_of(self, cells: Bools) -> Ints:
        return np.unique(self.elements[cells[self.cell]])

    def cells_on(self, nodes: Bools) -> Ints:
        return np.unique(self.cell[nodes[self.elements].all(axis=1)])

    @property
    def members(self) -> Ints:
        return np.union1d(self.cells.member, self.rods.member)

    def members_at(self, nodes: Bools) -> Ints:
        return np.unique(self.cells.member[self.cell[nodes[self.elements].any(axis=1)]])

    @cached_property
    def body(self) -> Ints:
        """Labels that are equal for connected nodes."""
        first = np.append(self.elements[:, :3], self.rods.nodes[:, 0])
        return components(len(self.nodes_m), first, np.append(self.elements[:, 1:], self.rods.nodes[:, 1]))

    def only(self, nodes: Bools) -> "FeMesh":
        """What lies wholly on these nodes."""
        kept = nodes[self.elements].all(axis=1)
        used = np.isin(np.arange(len(nodes)), self.elements[kept])
        number, rods = np.cumsum(used) - 1, self.rods.take(used[self.rods.nodes].all(axis=1))
        return FeMesh(
            self.nodes_m[used],
            number[self.elements[kept]],
            labelled(self.cell[kept]),
            self.cells.take(self.cells_on(nodes)),
            replace(rods, nodes=number[rods.nodes]),
        )


def usual_spacing_m(survey: Survey) -> float:
    """The breadth of the panels that most of the plating is made of."""
    panels = survey.layout.panels
    order = np.argsort(panels.short_side_mm)
    covered = np.cumsum(panels.area_m2[order])
    middle_mm = panels.short_side_mm[order][np.searchsorted(covered, covered[-1] / 2)]
    return float(np.clip(middle_mm / 1000, 0.2, 1.0))


def build_mesh(
    survey: Survey,
    deduction_mm: Floats,
    fineness: Fineness,
    x_m: tuple[float, float] = (-np.inf, np.inf),
    port_half: bool = False,
) -> FeMesh:
    """The structure between two cross-sections, with `deduction_mm` taken off each member."""
    panels, spans, gap_m = survey.layout.panels, survey.layout.spans, fineness.gap_m
    low, high = np.array([x_m[0], 0 if port_half else -np.inf, -np.inf]), np.array([x_m[1], np.inf, np.inf])

    def reach_in(lows: Floats, highs: Floats) -> Ints:
        return np.flatnonzero(((highs > low - gap_m) & (lows < high + gap_m)).all(axis=1))

    rows = reach_in(panels.low_m, panels.high_m)
    _refuse_too_many(panels.area_m2[rows].sum() / fineness.size_m**2)
    span_rows = reach_in(np.minimum(spans.start_m, spans.end_m), np.maximum(spans.start_m, spans.end_m))
    bars, lines = stiffener_pieces(survey, span_rows, deduction_mm, fineness)
    thickness_mm = np.maximum(survey.scantlings.thickness_mm - deduction_mm, LEAST_NET_MM)
    pieces = Pieces.joined([plate_pieces(survey, rows, thickness_mm, fineness), bars])
    for axis, at_m, towards in ((0, low[0], 1), (0, high[0], -1), (1, low[1], 1)):
        pieces = pieces.clipped(axis, at_m, towards, gap_m)
    mesh = _shells(pieces, gap_m)
    members = np.flatnonzero(np.isin(survey.scantlings.kind, ("face_plate", "pillar"))).tolist()
    others = [rod_line(survey, member, float(deduction_mm[member])) for member in members]
    is_pillar = survey.scantlings.kind == "pillar"
    inside = [
        line
        for line in others
        if ((low <= line.points_m.mean(axis=0) + 1e-3) & (line.points_m.mean(axis=0) <= high)).all()
    ]
    chains = _chains(mesh.nodes_m, [line for line in lines + others if not is_pillar[line.member]], fineness)
    pillars = [_pillar(mesh.nodes_m, line, fineness) for line in inside if is_pillar[line.member]]
    mesh = replace(mesh, rods=Rods.joined([chains, *pillars]))
    refuse_loose(survey, np.setdiff1d(np.array([line.member for line in inside], np.int64), mesh.rods.member))
    return _halved_on_centreline(mesh, gap_m) if port_half else mesh


def shell_mesh(survey: Survey, chosen: Bools, fineness: Fineness) -> FeMesh:
    """These members on their net thickness, in shells alone."""
    panels, rust_mm = survey.layout.panels, survey.corrosion_mm
    rows = np.flatnonzero(chosen[panels.plate])
    _refuse_too_many(panels.area_m2[rows].sum() / fineness.size_m**2)
    spans = np.flatnonzero(chosen[survey.span_members])
    webs, lines = stiffener_pieces(survey, spans, rust_mm, fineness, every_web=True)
    others = np.flatnonzero(chosen & np.isin(survey.scantlings.kind, ("face_plate", "pillar")))
    lines += [rod_line(survey, member, float(rust_mm[member])) for member in others.tolist()]
    plating = plate_pieces(survey, rows, survey.net_mm, fineness)
    return _shells(Pieces.joined([plating, webs, strip_pieces(survey, lines, fineness)]), fineness.gap_m)


def _shells(pieces: Pieces, gap_m: float) -> FeMesh:
    is_plating = pieces.cells.wall[pieces.cell] == Wall.PLATING
    nodes, triangles, source = welded(pieces.triangles_m, pieces.cell, is_plating, gap_m)
    nobody = np.empty(0, np.int64)
    no_rods = Rods(nobody.reshape(0, 2), nobody, nobody, np.empty(0))
    mesh = FeMesh(nodes, *paired(nodes, triangles, pieces.cell[source]), pieces.cells, no_rods)
    return mesh.only(np.ones(len(nodes), bool))


def _halved_on_centreline(mesh: FeMesh, gap_m: float) -> FeMesh:
    cells, rods, centred = mesh.cells, mesh.rods, mesh.nodes_m[:, 1] < gap_m
    off_centre = np.isin(np.arange(len(cells)), mesh.cell[~centred[mesh.elements].all(axis=1)])
    return replace(
        mesh,
        cells=replace(cells, thickness_mm=cells.thickness_mm * np.where(off_centre, 1, 0.5)),
        rods=replace(rods, area_mm2=rods.area_mm2 * np.where(centred[rods.nodes].all(axis=1), 0.5, 1)),
    )


def refuse_loose(survey: Survey, members: Ints) -> None:
    if len(members):
        raise NoVerdict(
            say(
                "These members are loose, or joined in part only: {names}. Move them onto the structure "
                "that carries them, or remove them.",
                names=named(survey, members),
            )
        )


def _refuse_too_many(cells: float) -> None:
    if cells > MOST_CELLS:
        raise NoVerdict(
            say(
                "The mesh would have {count} elements of plating, and the limit is {most}. Analyse a smaller "
                "part.",
                count=f"{cells:.0f}",
                most=MOST_CELLS,
            )
        )


def _chains(nodes_m: Floats, lines: list[Line], fineness: Fineness) -> Rods:
    owner = np.repeat(np.arange(len(lines)), [len(line.points_m) - 1 for line in lines]).astype(np.int64)
    steps = [np.stack([line.points_m[:-1], line.points_m[1:]], axis=1) for line in lines]
    ends = np.concatenate([np.empty((0, 2, 3)), *steps])
    segment, node, share = nodes_near(nodes_m, ends, fineness.gap_m)
    order = np.argsort(segment + 0.999 * np.clip(share, 0, 1), kind="stable")
    segment, node = segment[order], node[order]
    line, direction = owner[segment], (ends[:, 1] - ends[:, 0])[segment]
    onwards = dot(np.diff(nodes_m[node], axis=0), direction[1:]) > 0
    rows = np.flatnonzero((np.diff(line) == 0) & onwards)
    rows = rows[np.unique(labelled(line[rows], node[rows], node[rows + 1]), return_index=True)[1]]
    member, span = (
        np.array([getattr(each, name) for each in lines], np.int64) for name in ("member", "span")
    )
    area, line = np.array([each.area_mm2 for each in lines]), line[rows]
    return Rods(np.column_stack([node[rows], node[rows + 1]]), member[line], span[line], area[line])


def _pillar(nodes_m: Floats, line: Line, fineness: Fineness) -> Rods:
    distances = norm(line.points_m[[0, -1], None] - nodes_m)
    ends = distances.argmin(axis=1)
    rod = Rods(ends[None], np.array([line.member]), np.array([-1]), np.array([line.area_mm2]))
    stands = distances.min(axis=1).max() < _PILLAR_REACH * fineness.size_m and ends[0] != ends[1]
    return rod.take(np.array([stands]))
