import functools
from dataclasses import replace

import pytest

from freecad_rules.assessment.check import check
from freecad_rules.examples import example_structure
from freecad_rules.model.members import Plate

GIRDER = {"girder.bending", "girder.shear", "girder.shear_buckling"}
DOUBLE_HULL = {"double_hull.web", "double_hull.web_buckling"}
CORRUGATION = {f"corrugation.{name}" for name in ("plating", "bending", "shear", "plastic_moment", "flooded")}
# Ship, words in the label, kind, the clauses that apply, and the one that fails first when it is undersized.
KINDS = [
    ("general-cargo", "tween deck cantilevers", "plate", GIRDER, "girder.shear"),
    ("general-cargo", "upper deck cantilevers", "face_plate", {"girder.bending"}, "girder.bending"),
    ("general-cargo", "web frames", "plate", GIRDER | {"girder.depth"}, "girder.shear_buckling"),
    ("general-cargo", "upper deck hatch side girders", "plate", GIRDER, "girder.shear_buckling"),
    ("general-cargo", "hold pillars", "pillar", {"pillar.buckling"}, "pillar.buckling"),
    ("general-cargo", "side frames", "stiffener", {"frame.bending", "stiffener.bending"}, "frame.bending"),
    ("bulk-carrier", "corrugated bulkhead", "corrugation", CORRUGATION, "corrugation.flooded"),
    ("bulk-carrier", "side frames", "stiffener", {"frame.bending"}, "frame.bending"),
    ("bulk-carrier", "floors", "plate", DOUBLE_HULL, None),
    ("tanker", "deck transverses", "plate", GIRDER, "girder.shear_buckling"),
    ("tanker", "deck transverses", "face_plate", {"girder.bending"}, "girder.bending"),
    ("tanker", "side webs", "plate", DOUBLE_HULL, None),
    ("container-ship", "bulkhead web", "plate", GIRDER, "girder.shear"),
    ("container-ship", "side girder", "plate", DOUBLE_HULL, None),
]


def of_kind(structure, words, kind):
    return [member for member in structure.members if words in member.label and member.kind == kind]


def undersized(member):
    if isinstance(member, Plate):
        return replace(member, thickness_mm=0.3 * member.thickness_mm)
    sizes = {
        name: 0.4 * value for name, value in vars(member.profile).items() if name.endswith("_mm") and value
    }
    if member.kind == "pillar":
        sizes = {"web_thickness_mm": 0.25 * member.profile.web_thickness_mm}
    return replace(member, profile=replace(member.profile, **sizes))


@functools.cache
def weakened(name):
    """The example with one member of each kind undersized, its statuses, and those members."""
    structure = example_structure(name, holds=1)
    found = [
        of_kind(structure, words, kind) for ship, words, kind, _, fails in KINDS if ship == name and fails
    ]
    weak = {members[len(members) // 4].id for members in found}
    plates, bars = (
        tuple(undersized(member) if member.id in weak else member for member in members)
        for members in (structure.plates, structure.bars)
    )
    rows = check(replace(structure, plates=plates, bars=bars)).rows
    return structure, dict(zip(zip(rows.member, rows.rule, strict=True), rows.status, strict=True)), weak


@pytest.mark.parametrize(("name", "words", "kind", "rules", "fails"), KINDS)
def test_each_kind_has_its_clauses_and_fails_when_undersized(name, words, kind, rules, fails):
    structure, statuses, weak = weakened(name)

    members = of_kind(structure, words, kind)

    assert members
    assert {(m.label, rule) for m in members for rule in rules if (m.id, rule) not in statuses} == set()
    assert [statuses[m.id, fails] for m in members if m.id in weak] == (["fail"] if fails else [])
