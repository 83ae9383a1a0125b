"""Whether a model lies where its particulars put the ship. If not, every load is in doubt.

Each test needs positive evidence, such as a flat bottom or a deck edge, so that a deckhouse, an end block
or a single panel raises none.
"""

from collections.abc import Iterator

import numpy as np

from freecad_rules.messages import say
from freecad_rules.model.contradictions import contradictions
from freecad_rules.model.layout import Panels
from freecad_rules.model.ship import Ship
from freecad_rules.rules.inputs import Floats

# Moulded lines and the middles of thick plates differ by less than this.
_TOLERANCE_M = 0.1
# Sheer, a rounded gunwale or a rounded figure move the deck edge by less than this share of the depth.
_DEPTH_SHARE = 0.03
_DECK_EDGE_BAND_M = 1.0
# A hull finer than a pontoon has no full midship section this close to the aft end of its length.
_STERN_SHARE, _PONTOON_BLOCK_COEFFICIENT = 0.02, 0.9


def misfits(ship: Ship, panels: Panels) -> tuple[str, ...]:
    """The first contradiction among the particulars, or between them and the plating, if there is one."""
    if found := contradictions(ship):
        return (found[0],)
    if not (ship.breadth_m and ship.depth_m and len(panels)):
        return ()
    hull = _Hull(panels, ship.breadth_m, ship.depth_m)
    if hull.high_m[2] - hull.low_m[2] < 0.5 * hull.depth_m:
        return ()
    return (*_baseline(hull), *_breadth(hull, ship), *_depth(hull, ship), *_aft_end(hull, ship))[:1]


class _Hull:
    def __init__(self, panels: Panels, breadth_m: float, depth_m: float) -> None:
        self.panels, self.breadth_m, self.depth_m = panels, breadth_m, depth_m
        self.low_m, self.high_m = panels.low_m.min(axis=0), panels.high_m.max(axis=0)
        self.reach_m = np.maximum(np.abs(panels.low_m[:, 1]), np.abs(panels.high_m[:, 1]))
        is_level, z_m = np.abs(panels.normal[:, 2]) > 0.95, panels.low_m[:, 2]
        self.deck_edges_m: Floats = z_m[is_level & (self.reach_m > self.reach_m.max() - _DECK_EDGE_BAND_M)]
        self.bottom = is_level & (z_m < self.low_m[2] + _TOLERANCE_M)
        edges_m = [panels.low_m[self.bottom, 1], panels.high_m[self.bottom, 1]]
        self.has_flat_bottom = self.bottom.any() and np.ptp(edges_m) > 0.25 * breadth_m

    def has_deck_edge_at(self, z_m: float) -> bool:
        return bool((np.abs(self.deck_edges_m - z_m) < _TOLERANCE_M + _DEPTH_SHARE * self.depth_m).any())


def _baseline(hull: _Hull) -> Iterator[str]:
    z_m = hull.low_m[2]
    is_raised = z_m > _TOLERANCE_M and hull.has_deck_edge_at(z_m + hull.depth_m)
    if hull.has_flat_bottom and (z_m < -_TOLERANCE_M or is_raised):
        yield say(
            "The bottom lies at z = {z} m. Move the model so that z runs up from the baseline.",
            z=f"{z_m:.2f}",
        )


def _breadth(hull: _Hull, ship: Ship) -> Iterator[str]:
    """Below the water, since flare and sponsons may be broader than the moulded breadth."""
    panels = hull.panels
    wet = panels.high_m[:, 2] < (ship.scantling_draught_m or hull.depth_m / 2)
    shell = wet & np.isin(panels.role, ("keel", "bottom", "bilge", "side"))
    if hull.reach_m[shell].max(initial=0) > 0.51 * hull.breadth_m + _TOLERANCE_M:
        yield say(
            "The hull runs from y = {least} to {most} m, outside the breadth of {breadth} m. Correct "
            "breadth_m, or place the model so that its centreline runs along y = 0.",
            least=f"{panels.low_m[shell, 1].min():.2f}",
            most=f"{panels.high_m[shell, 1].max():.2f}",
            breadth=f"{hull.breadth_m:g}",
        )


def _depth(hull: _Hull, ship: Ship) -> Iterator[str]:
    """Amidships only, where the depth is measured."""
    above_m = hull.deck_edges_m[hull.deck_edges_m > hull.depth_m]
    if not (hull.has_flat_bottom and len(above_m)) or hull.has_deck_edge_at(hull.depth_m):
        return
    aft_m, length_m = ship.aft_end_x_m, ship.rule_length_m
    if aft_m is None or length_m is None or _overlaps(hull, aft_m + 0.4 * length_m, aft_m + 0.6 * length_m):
        yield say(
            "The deck at side is {z} m above the baseline, but depth_m is {depth} m. Correct one of them.",
            z=f"{above_m.min():.2f}",
            depth=f"{hull.depth_m:g}",
        )


def _aft_end(hull: _Hull, ship: Ship) -> Iterator[str]:
    """A midship block that is taken for the stern would be checked with almost no bending moment."""
    aft_m, length_m = ship.aft_end_x_m, ship.rule_length_m
    if aft_m is None or length_m is None or (ship.block_coefficient or 1) >= _PONTOON_BLOCK_COEFFICIENT:
        return
    is_block = hull.high_m[0] - hull.low_m[0] < 0.6 * length_m
    at_stern = hull.bottom & (hull.panels.low_m[:, 0] < aft_m + _STERN_SHARE * length_m)
    is_full = hull.reach_m[at_stern].max(initial=0) > 0.3 * hull.breadth_m
    if is_block and is_full and abs(hull.low_m[2]) < _TOLERANCE_M:
        yield say(
            "aft_end_x_m puts the stern at x = {x} m, where the model has a broad, flat bottom. "
            "Correct it: with the origin amidships, it is minus half the rule length.",
            x=f"{aft_m:g}",
        )


def _overlaps(hull: _Hull, from_m: float, to_m: float) -> bool:
    return bool(hull.low_m[0] < to_m and hull.high_m[0] > from_m)
