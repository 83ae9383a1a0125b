"""The shear flow that a vertical shear force causes in a thin-walled section of any number of cells.

The unknowns are the warping of the nodes, not a circulating flow per cell as in UR S11A Annex 1. Both
state that no cell opens up, and give the same flows; this way no cells need be found.
"""

from dataclasses import dataclass

import numpy as np
import shapely

from freecad_rules.geometry.arrays import components, unit
from freecad_rules.geometry.hull.network import Network, lengths_m, network, share_along, welded_nodes
from freecad_rules.geometry.hull.openings import LARGE_OPENING_M
from freecad_rules.geometry.memo import Memory
from freecad_rules.messages import InputError, say
from freecad_rules.model.sections import HullSection, Longitudinals, Strips
from freecad_rules.rules.inputs import Floats, Ints

_WIDEST_HOLE_M = 2.5
_IN_LINE = np.cos(np.radians(10))
_LINK_STIFFNESS = 1e3  # thickness over length: far above that of any plate, far below rounding


@dataclass(frozen=True, eq=False)
class ShearFlow(Strips):
    """One row per straight segment. Flows are in N/mm for a force of 1 N, on the n50 section."""

    flows_per_mm: Floats  # (n, 3) at the start, middle and end; positive from start to end
    intact_share: Floats  # of the plate's breadth: divide the stress by it to allow for its holes

    @property
    def peak_per_mm(self) -> Floats:
        return np.abs(self.flows_per_mm).max(axis=1)

    def at(self, points_m: Floats, beside_holes: bool = False) -> Floats:
        """The size of the flow in the plating nearest to each point (y, z), raised for its holes if asked."""
        distinct, inverse = np.unique((points_m[:, 0] + 1j * points_m[:, 1]).round(4), return_inverse=True)
        points = np.column_stack([distinct.real, distinct.imag])
        rows = shapely.STRtree(shapely.linestrings(self.ends_m)).nearest(shapely.points(points))
        s = share_along(self.ends_m[rows], points)
        start, middle, end = self.flows_per_mm[rows].T
        flow = np.abs(start * (1 - s) * (1 - 2 * s) + middle * 4 * s * (1 - s) + end * s * (2 * s - 1))
        return (flow / self.intact_share[rows] if beside_holes else flow)[inverse]


_flows: Memory[ShearFlow] = Memory()


def shear_flow(section: HullSection) -> ShearFlow:
    """Flow passes a manhole as it passes the plate beside it, so that the hole opens no cell."""
    if section.strips is None or section.longitudinals is None or not len(section.strips):
        raise InputError(say("The section at x = {x} m has no plating to carry shear.", x=f"{section.x_m:g}"))
    strips, bars, axis = section.strips, section.longitudinals, section.n50.neutral_axis_m
    numbers = [*vars(strips).values(), *vars(bars).values()]
    return _flows.recall(numbers, lambda: _solved(network(strips, bars, axis), bars))


def _solved(net: Network, bars: Longitudinals) -> ShearFlow:
    beside, bridges = _bridges(net)
    pairs = np.concatenate([net.strip_nodes, bridges, net.links])
    length, thickness = lengths_m(net.strips.ends_m), net.strips.n50_mm / 1e3
    hole = lengths_m(net.nodes_m[bridges])
    stiffness = np.r_[thickness / length, thickness[beside] / hole, np.full(len(net.links), _LINK_STIFFNESS)]

    # Plating that is joined to nothing carries nothing.
    group = components(len(net.nodes_m), *pairs.T)
    main = group == np.bincount(group[net.strip_nodes[:, 0]], length).argmax()
    area = length * thickness * main[net.strip_nodes[:, 0]]
    lumped = bars.n50_area_m2 * main[net.longitudinal_node]
    lever, lumped_lever = _levers(net.strips.ends_m[:, :, 1], area, bars.centre_m[:, 1], lumped)
    # The rate at which the axial force in each segment grows along the ship, shared between its ends.
    loads = area[:, None] * (2 * lever + lever[:, ::-1]) / 6
    inertia = np.sum(loads * lever) + lumped @ lumped_lever**2
    at_nodes = np.bincount(
        np.r_[net.strip_nodes.ravel(), net.longitudinal_node],
        np.r_[loads.ravel(), lumped * lumped_lever],
        len(main),
    ).astype(float)
    warping = _warping(pairs, stiffness, at_nodes, np.unique(group, return_index=True)[1])

    mean = (stiffness * (warping[pairs[:, 1]] - warping[pairs[:, 0]]))[: len(length)]
    bulge = area * (lever[:, 1] - lever[:, 0]) / 24
    flows = np.column_stack([mean + loads[:, 0], mean + bulge, mean - loads[:, 1]]) / inertia / 1e3
    member = net.strips.member
    breadth = np.bincount(member, length)[member]
    holes = np.bincount(member[beside], hole, member.max() + 1)[member]
    return ShearFlow(**vars(net.strips), flows_per_mm=flows, intact_share=breadth / (breadth + holes))


def _levers(z_m: Floats, area_m2: Floats, lumped_z_m: Floats, lumped_m2: Floats) -> tuple[Floats, Floats]:
    """Heights above the network's own neutral axis, so that its forces balance exactly."""
    axis = (area_m2 @ z_m.mean(axis=1) + lumped_m2 @ lumped_z_m) / (area_m2.sum() + lumped_m2.sum())
    return z_m - axis, lumped_z_m - axis


def _warping(pairs: Ints, stiffness: Floats, loads: Floats, held: Ints) -> Floats:
    """Equilibrium of every node, with one node of each connected group held."""
    matrix = np.zeros((len(loads), len(loads)))
    first, second = pairs.T
    np.add.at(matrix, (np.r_[first, second], np.r_[first, second]), np.tile(stiffness, 2))
    np.add.at(matrix, (np.r_[first, second], np.r_[second, first]), -np.tile(stiffness, 2))
    matrix[held, held] += 1
    return np.linalg.solve(matrix, loads)


def _bridges(net: Network) -> tuple[Ints, Ints]:
    """Free edges that face one another across a hole: a segment beside each hole, and its two nodes."""
    junction = welded_nodes(net)[net.strip_nodes]
    spanning = junction[:, 0] != junction[:, 1]
    is_free = (np.bincount(junction[spanning].ravel(), minlength=len(net.nodes_m))[junction] == 1) & spanning[
        :, None
    ]
    row, end = np.nonzero(is_free)
    tips, member = net.strips.ends_m[row, end], net.strips.member[row]
    outwards = unit(tips - net.strips.ends_m[row, 1 - end])
    first, second = shapely.STRtree(shapely.points(tips)).query(
        shapely.points(tips), "dwithin", _WIDEST_HOLE_M
    )
    step = tips[second] - tips[first]
    width = np.linalg.norm(step, axis=1)
    facing = np.minimum(np.sum(step * outwards[first], axis=1), -np.sum(step * outwards[second], axis=1))
    is_hole = (facing > _IN_LINE * width) & ((member[first] == member[second]) | (width <= LARGE_OPENING_M))
    order = np.flatnonzero(is_hole)[np.argsort(width[is_hole], kind="stable")]
    nearest = order[np.unique(first[order], return_index=True)[1]]
    nearest = nearest[first[nearest] < second[nearest]]
    node = net.strip_nodes[row, end]
    return row[first[nearest]], np.column_stack([node[first[nearest]], node[second[nearest]]])
