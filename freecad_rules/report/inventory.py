"""What was read and recognised in a model, as plain values."""

from collections import Counter, defaultdict
from dataclasses import asdict
from typing import Any

import numpy as np

from freecad_rules.geometry.bodies import mass_kg
from freecad_rules.geometry.idealise import idealise
from freecad_rules.messages import say
from freecad_rules.model.entries import entries
from freecad_rules.model.layout import Compartment, Layout
from freecad_rules.model.members import Bar, Member
from freecad_rules.model.results import WHOLE_SHIP
from freecad_rules.model.structure import Progress, Structure
from freecad_rules.report import json_data, wording

_BLANK = dict.fromkeys(("thickness_mm", "spacing_mm", "spans_m", "profile", "role", "grade", "yield_mpa"))


def inventory(structure: Structure, progress: Progress) -> dict[str, Any]:
    # Without plating there is nothing to idealise, and the rest is still worth listing.
    layout = idealise(structure, progress) if structure.plates else None
    found = _plate_roles(structure, layout) | _bar_spans(structure, layout) if layout else {}
    members = [_described(member) | found.get(member.id, {}) for member in structure.members]
    if structure.ship.rule_length_m is not None:
        # Results that concern the whole ship name it as their member.
        label = structure.ship.name or say("Ship")
        members.append({"id": WHOLE_SHIP, "label": label, "kind": "ship", "mass_kg": 0.0, **_BLANK})
    members += [
        {"id": item.id, "label": item.label, "kind": item.kind, "mass_kg": 0.0, **_BLANK}
        for item in structure.items
    ]
    return json_data.strict(
        {
            "format": json_data.FORMAT,
            "ship": json_data.of_ship(structure.ship),
            "members": members,
            "spaces": [_space(compartment) for compartment in layout.spaces] if layout else [],
            "unrecognised": [asdict(item) for item in structure.unrecognised],
            "warnings": list(dict.fromkeys((*structure.warnings, *(layout.warnings if layout else ())))),
        }
    )


def _described(member: Member) -> dict[str, Any]:
    described = {
        "id": member.id,
        "label": member.label,
        "kind": member.kind,
        "group": member.group,
        "scantling": wording.scantling(member),
        "mass_kg": mass_kg(member),
        **_BLANK,
        "role": member.settings.role,
        "grade": member.settings.grade,
        "yield_mpa": member.settings.yield_mpa,
    }
    if isinstance(member, Bar):
        return described | {"profile": asdict(member.profile), "spans_m": []}
    return described | {"thickness_mm": member.thickness_mm}


def _plate_roles(structure: Structure, layout: Layout) -> dict[str, dict[str, Any]]:
    """A plate's role is that of most of its area."""
    areas: dict[int, Counter[str]] = defaultdict(Counter)
    panels = layout.panels
    for plate, role, area_m2 in zip(panels.plate.tolist(), panels.role.tolist(), panels.area_m2, strict=True):
        areas[plate][role] += area_m2
    return {structure.plates[plate].id: {"role": area.most_common(1)[0][0]} for plate, area in areas.items()}


def _bar_spans(structure: Structure, layout: Layout) -> dict[str, dict[str, Any]]:
    """A bar's spacing is the median over its spans."""
    spans = layout.spans
    rows_of = defaultdict(list)
    for row, bar in enumerate(spans.bar.tolist()):
        rows_of[bar].append(row)
    found = {}
    for bar, rows in rows_of.items():
        lengths, spacings = (c[np.isfinite(c)] for c in (spans.length_m[rows], spans.spacing_mm[rows]))
        spacing_mm = np.median(spacings) if len(spacings) else None
        found[structure.bars[bar].id] = {"spans_m": lengths, "spacing_mm": spacing_mm}
    return found


def _space(compartment: Compartment) -> dict[str, Any]:
    space = compartment.space
    return {
        "id": space.id,
        "label": space.label,
        **{name: getattr(space, name) for name in entries(space)},
        "volume_m3": compartment.volume_m3,
        "low_m": compartment.low_m,
        "high_m": compartment.high_m,
    }
