"""Results made up for the reports, so that their tests do not depend on what the rules find."""

from dataclasses import fields, replace

import numpy as np

from freecad_rules.geometry.bodies import body
from freecad_rules.geometry.hull_section import HullCutter
from freecad_rules.model.columns import objects
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, Calculation, Curves, Patches, Results, Rows
from freecad_rules.model.structure import Unrecognised
from tests.geometry import builders

AWKWARD_LABELS = ("=1+1", "<b>bold</b></script><img src=x>", "船底外板", "$x^$ #N/A", "#N/A", "-2+3\x07")
# With C_a = 1 and f_P = 12, t² = 4 × 0.08625 × 800² / (1.15 × 250 × 12) = 64, so t = 8 mm.
PANEL = {
    "scenario": "maximum_load",
    "member": "other",
    "long_side_mm": 4000.0,
    "short_side_mm": 800.0,
    "pressure_kpa": 86.25,
    "yield_mpa": 250.0,
}


def row(member, utilisation, **changes):
    checked = not np.isnan(utilisation)
    return {
        "member": member.id,
        "label": member.label,
        "rule": "plate.bending",
        "clause": "Part C 6.3.2.1",
        "basis": "classnk",
        "load_basis": "iacs" if checked else "",
        "case": "sea pressure" if checked else "",
        "position_m": (57.0, 0.4, 0.0),
        "required": 8.0 if checked else np.nan,
        "offered": 8.0 / utilisation,
        "unit": "mm",
        "utilisation": utilisation,
        "status": NOT_CHECKED if not checked else FAIL if utilisation > 1 else PASS,
        "reason": "" if checked else "Give the rule length.",
        "warning": "",
        "calculations": (Calculation("plate.bending", PANEL),) if checked else (),
        "calculation_row": 0,
    } | changes


def rows_of(lines):
    columns = {item.name: [line[item.name] for line in lines] for item in fields(Rows)}
    numeric = ("position_m", "required", "offered", "utilisation", "calculation_row")
    return Rows(**{name: np.array(c) if name in numeric else objects(c) for name, c in columns.items()})


def patches_of(members, lines):
    meshes = [body(member) for member in members]
    return Patches(
        *(objects([line[key] for line in lines]) for key in ("member", "rule", "status")),
        np.array([line["utilisation"] for line in lines]),
        objects([mesh.vertices_m[mesh.triangles] for mesh in meshes]),
    )


def small(*utilisations, labels=(), **structure_changes):
    """One plate and one result for each utilisation. NaN is not checked."""
    plates = [builders.rectangle(f"plate {n}", (0, n, 0), (4, n + 0.8, 0)) for n in range(len(utilisations))]
    plates[: len(labels)] = [
        replace(plate, label=label) for plate, label in zip(plates, labels, strict=False)
    ]
    lines = [row(plate, usage) for plate, usage in zip(plates, utilisations, strict=True)]
    structure = replace(builders.structure(*plates, ship=builders.BOX_SHIP), **structure_changes)
    return Results(structure, rows_of(lines) if lines else Rows.empty(), patches_of([], []))


def box():
    """A box ship with something for every chapter. Its first members have the awkward labels, and fail."""
    ship = builders.box_ship(bays=2)
    plates = [replace(plate, group=plate.id.split()[0]) for plate in ship.plates]
    for index, label in enumerate(AWKWARD_LABELS):
        plates[index + 2] = replace(plates[index + 2], label=label)
    plates[0] = replace(plates[0], settings=replace(plates[0].settings, corrosion_mm=3.5, grade="AH32"))
    structure = replace(
        ship,
        ship=replace(ship.ship, name="<i>Box</i> 丸", overrides={"plate.bending": {"pressure_kpa": 86.25}}),
        plates=tuple(plates),
        bars=tuple(replace(bar, group="stiffeners") for bar in ship.bars),
        unrecognised=(Unrecognised("Main engine", "It is neither a plate nor a bar."),),
    )
    members = structure.members
    usages = np.linspace(0.2, 0.99, len(members))
    usages[2:8] = [np.inf, 1.5, 1.4, 1.3, 1.2, 1.0002]
    usages[-3:] = np.nan
    lines = [row(member, usage) for member, usage in zip(members, usages, strict=True)]
    minimum = [row(m, 0.1, rule="minimum", load_basis="", calculations=()) for m in members]
    x_m = np.linspace(54, 60, 7)
    return Results(
        structure,
        rows_of(lines + minimum),
        patches_of(members, lines),
        sections=(HullCutter(structure).cut(55.5, np.full(len(members), 2.0)),),
        curves=(
            Curves("Bending moment", "x, m", "kN·m", x_m, {"Hogging": 9e3 * x_m, "Sagging": -8e3 * x_m}),
        ),
        assumptions=("The still-water moment is the rule minimum.",),
        warnings=("The model is open at both ends.",),
    )
