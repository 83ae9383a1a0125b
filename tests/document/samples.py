"""A small structure with one of everything that a document must keep."""

from datetime import date

import numpy as np
import trimesh

from freecad_rules.geometry.bodies import body
from freecad_rules.model.columns import objects
from freecad_rules.model.members import Bar, Mesh, Plate, Settings
from freecad_rules.model.profiles import Profile
from freecad_rules.model.results import Patches, Results, Rows
from freecad_rules.model.ship import Ship, StillWaterLimit
from freecad_rules.model.spaces import Space
from freecad_rules.model.structure import Structure, Unrecognised

SHIP = Ship(
    name="第一丸",
    type="tanker",
    contract_date=date(2026, 3, 2),
    rule_length_m=97.3,
    block_coefficient=0.72,
    speed_kn=13.0,
    aft_end_x_m=0.0,
    yield_mpa=235.0,
    bilge_keels=True,
    still_water=(StillWaterLimit(10.0, 1e5, -2e5), StillWaterLimit(50.0, shear_positive_kn=3e3)),
    overrides={"plate.bending": {"c_a": 0.9}},
)


def holed_deck():
    """4 m by 2 m at z = 3 m, with a hole of 1 m by 1 m."""
    outer, inner = [(0, 0), (4, 0), (4, 2), (0, 2)], [(1, 0.5), (2, 0.5), (2, 1.5), (1, 1.5)]
    vertices = np.array([(x, y, 3.0) for x, y in outer + inner])
    quads = [(i, (i + 1) % 4, 4 + (i + 1) % 4, 4 + i) for i in range(4)]
    return Mesh(vertices, np.array([t for a, b, c, d in quads for t in ((a, b, c), (a, c, d))]))


def bilge():
    """A quarter cylinder of radius 1 m and length 4 m, in 8 strips."""
    angles = np.linspace(0, np.pi / 2, 9)
    vertices = np.array([(x, 2 + np.sin(a), 1 - np.cos(a)) for a in angles for x in (0.0, 4.0)])
    return Mesh(
        vertices, np.array([t for i in range(0, 16, 2) for t in ((i, i + 1, i + 3), (i, i + 3, i + 2))])
    )


def bar(id, label, profile, y_m, **more):
    trace = np.array([[0.0, y_m, 3.0], [4.0, y_m, 3.0]])
    return Bar(id, label, profile, trace, np.tile([0.0, 0, -1], (2, 1)), np.tile([0.0, 1, 0], (2, 1)), **more)


def sample():
    box = trimesh.creation.box(bounds=[[0, 0, 0], [4, 2, 3]])
    deck = Settings(grade="AH32", role="deck", corrosion_mm=0.0, longitudinal=False, deck_load_kpa=25.0)
    return Structure(
        SHIP,
        plates=(
            Plate("{a.1}", "Deck", holed_deck(), 12.0, 6.0, group="Deck", settings=deck),
            Plate("b", "Bilge", bilge(), 10.0),
        ),
        bars=(
            bar("c", "L1", Profile("flat", 200, 10), 0.25, group="Deck", sniped=(True, False)),
            bar("d", "L1", Profile("angle", 250, 10, 90, 15, 17, 8.5), 1.75, settings=Settings(span_m=2.1)),
        ),
        spaces=(
            Space("e", "Tank", Mesh(np.array(box.vertices), np.array(box.faces)), None, "ballast", 1.025),
            Space("f", "Hold", point_m=(1.0, 2.5, 0.7), contents="bulk"),
        ),
        unrecognised=(Unrecognised("Engine", "It is no plate."),),
        warnings=("Two references lead nowhere.",),
    )


def results_of(structure, verdicts=None):
    """Results as a check would give them, from (member, status, utilisation) triples."""
    verdicts = verdicts or [
        ("b", "fail", 1.2),
        ("{a.1}", "pass", 0.4),
        ("{a.1}", "fail", 2.5),
        ("c", "pass", 0.8),
        ("d", "not_checked", np.nan),
    ]
    ids, statuses, utilisations = zip(*verdicts, strict=True)
    count, ratios = len(ids), np.array(utilisations)
    texts = dict.fromkeys(("load_basis", "case", "reason", "warning"), objects([""] * count))
    rows = Rows(
        member=objects(ids),
        label=objects([structure.by_id[id].label for id in ids]),
        rule=objects(["plate.bending"] * count),
        clause=objects([f"Clause {index % 7}" for index in range(count)]),
        basis=objects(["classnk"] * count),
        position_m=np.tile([2.0, 1.0, 3.0], (count, 1)),
        required=12 * ratios,
        offered=np.full(count, 12.0),
        unit=objects(["mm"] * count),
        utilisation=ratios,
        status=objects(statuses),
        calculations=objects([()] * count),
        calculation_row=np.zeros(count, int),
        **texts,
    )
    worst = rows.take(np.array(list(Results(structure, rows, None).governing.values())))
    meshes = [body(structure.by_id[id]) for id in worst.member]
    triangles = objects([mesh.vertices_m[mesh.triangles] for mesh in meshes])
    return Results(
        structure, rows, Patches(worst.member, worst.rule, worst.status, worst.utilisation, triangles)
    )
