"""The ship's particulars, without the placeholders that exporters write."""

from dataclasses import replace
from typing import Any
from xml.etree.ElementTree import Element

import numpy as np

from freecad_rules.formats.ocx.source import Source, child, number
from freecad_rules.formats.ocx.units import KNOT_M_S
from freecad_rules.formats.plausibility import asking_for, is_plausible
from freecad_rules.formats.text import keyword
from freecad_rules.messages import InputError, say
from freecad_rules.model.entries import entries
from freecad_rules.model.ship import SHIP_TYPES, Ship
from freecad_rules.rules.inputs import Floats

_MAIN = {
    "rule_length_m": "RuleLength",
    "breadth_m": "MouldedBreadth",
    "depth_m": "MouldedDepth",
    "scantling_draught_m": "ScantlingDraught",
    "block_coefficient": "BlockCoefficient",
    "speed_kn": "DesignSpeed",
}
_FURTHER = {
    "freeboard_length_m": "FreeboardLength",
    "ballast_draught_m": "NormalBallastDraught",
    "damaged_waterline_m": "DeepestEquilibriumWL",
}
# Ratios that hold for any seagoing ship, with room to spare.
_PROPORTIONS = (
    ("rule_length_m", "breadth_m", 2.5, 12),
    ("rule_length_m", "depth_m", 4, 30),
    ("breadth_m", "depth_m", 0.7, 6),
    ("scantling_draught_m", "depth_m", 0.2, 1),
    ("breadth_m", "scantling_draught_m", 1.2, 10),
    ("freeboard_length_m", "rule_length_m", 0.9, 1.1),
    ("ballast_draught_m", "scantling_draught_m", 0.2, 1),
    ("damaged_waterline_m", "depth_m", 0.2, 1.2),
)


def read_ship(source: Source, vessel: Element, points_m: Floats) -> tuple[Ship, list[str]]:
    """The ship and the warnings. `points_m` are those of the plating."""
    element = vessel.find(".//PrincipalParticulars")
    stated = {name: _value(source, element, tag) for name, tag in (_MAIN | _FURTHER).items()}
    stated["ballast_draught_m"] = (
        _value(source, element, "MinimumBallastDraught") or stated["ballast_draught_m"]
    )
    stated["speed_kn"] = round(stated["speed_kn"] / KNOT_M_S, 3)
    kept: dict[str, Any] = _believable(stated, points_m)
    missing = [name for name in _MAIN if name not in kept]
    is_sound = "depth_m" in kept
    if is_sound:
        kept["aft_end_x_m"] = _aft_end(source, element, kept["rule_length_m"], points_m)
    ship = Ship(name=vessel.get("name", "").strip() or None, **kept)
    designation = vessel.find("ShipDesignation")
    if designation is not None:
        kind = keyword(designation.get("shipType", ""))
        name = designation.get("shipName", "").strip() or ship.name
        ship = replace(ship, name=name, type=kind if kind in SHIP_TYPES and is_sound else None)
    if not missing:
        return ship, []
    warning = say(
        "These particulars are missing or are placeholders in the file: {names}. "
        "Give them in Ship Particulars or in a ship file.",
        names=", ".join(f"{name} ({stated[name]:g})" if stated[name] else name for name in missing),
    )
    return ship, [asking_for(missing, warning)]


def _value(source: Source, element: Element | None, tag: str) -> float:
    try:
        if tag == "BlockCoefficient" and element is not None:
            return number(child(element, tag).get("numericvalue", ""))
        return source.optional(element, tag) or 0.0
    except InputError:
        return 0.0


def _believable(stated: dict[str, float], points_m: Floats) -> dict[str, float]:
    """A set with a placeholder or a contradiction in it is filler, but for what the model bears out."""
    kept = {
        name: value for name, value in stated.items() if value and is_plausible(entries(Ship)[name], value)
    }
    length_m, breadth_m = np.ptp(points_m, axis=0)[:2] if len(points_m) else (0.0, 0.0)
    if "rule_length_m" not in kept or "breadth_m" not in kept or length_m > 1.25 * kept["rule_length_m"]:
        return {}
    is_whole = all(name in kept for name in _MAIN if name != "speed_kn")
    if is_whole and _in_proportion(kept) and breadth_m < 1.1 * kept["breadth_m"]:
        return kept
    plan = {name: kept[name] for name in ("rule_length_m", "breadth_m")}
    return plan if abs(breadth_m / kept["breadth_m"] - 1) < 0.02 and _in_proportion(plan) else {}


def _in_proportion(values: dict[str, float]) -> bool:
    return all(
        least <= values[first] / values[second] <= most
        for first, second, least, most in _PROPORTIONS
        if first in values and second in values
    )


def _aft_end(source: Source, element: Element | None, rule_length_m: float, points_m: Floats) -> float | None:
    """The rule length is measured aft from the fore end."""
    fore, aft, between = (_value(source, element, tag) for tag in ("FP_Pos", "AP_Pos", "Lpp"))
    if not fore or abs(fore - aft - between) > 0.01 * between or abs(between / rule_length_m - 1) > 0.1:
        return None
    inside = np.abs(points_m[:, 0] - (fore + aft) / 2) < 0.65 * between
    return round(fore - rule_length_m, 6) if inside.all() else None
