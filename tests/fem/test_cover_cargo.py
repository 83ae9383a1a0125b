"""Point loads and container stacks on a cover."""

from dataclasses import replace

import numpy as np
import pytest

from freecad_rules import api
from freecad_rules.assessment.covers import cover_survey
from freecad_rules.fem.cover import cover_fineness
from freecad_rules.fem.cover_loads import CoverLoads
from freecad_rules.fem.mesh import build_mesh
from freecad_rules.model.cover_loads import ContainerStack, PointLoad
from tests.fem.analyses import needs_solver, rows_of, small_cover

A_V = 0.11 * 14 / 120**0.5
STACK = ContainerStack(61.5, 0.0, 20.0, 2.0, 3.0, 1.6)


def loads_of(**ship):
    """The resultants of each case in kN and kN·m about the middle of the cover, and what is not checked."""
    survey = cover_survey(small_cover(**ship))
    mesh, findings = build_mesh(survey, survey.corrosion_mm, cover_fineness(survey)), survey.new_findings()
    cases = CoverLoads(survey, findings, mesh).cases()
    levers = mesh.nodes_m - (61.5, 0, 10)
    resultants = {
        c.name: np.append(c.forces_n.sum(0), np.cross(levers, c.forces_n).sum(0)) / 1000 for c in cases
    }
    return resultants, [row.reason for row in findings.rows()]


def test_a_stack_gives_the_corner_loads_upright_and_heeled():
    loads, open_rows = loads_of(container_stack=(STACK,))

    weight = 9.81 * 20 * (1 + A_V)
    assert not open_rows and len(loads) == 5
    assert loads["Containers, static"][2] == pytest.approx(-9.81 * 20)
    assert loads["Containers, upright"] == pytest.approx([0, 0, -weight, 0, 0, 0], abs=1)
    for side, name in ((1, "port"), (-1, "starboard")):
        heeled = [0, side * 4.8 * 20, -0.9 * weight, -side * 0.42 * weight * 2.0]
        assert loads[f"Containers, heeled to {name}"][:4] == pytest.approx(heeled, abs=1)


def test_partial_loading_empties_the_outermost_whole_row_and_what_overhangs():
    rows = tuple(
        replace(STACK, y_m=y_m, breadth_m=1.0, mass_tonnes=t)
        for y_m, t in ((-1.2, 10), (0, 20), (1.2, 40), (2.4, 80))
    )

    loads, _ = loads_of(container_stack=(*rows, replace(STACK, stowage="40 ft")))

    tonnes = {name: -load[2] / 9.81 / (1 + A_V) for name, load in loads.items()}
    assert tonnes["Containers, upright"] == pytest.approx(10 + 20 + 40 + 80 / 2)
    assert tonnes["Containers, upright, port row empty"] == pytest.approx(10 + 20)
    assert tonnes["Containers, upright, starboard row empty"] == pytest.approx(20 + 40 + 80 / 2)
    assert tonnes["40 ft, upright"] == pytest.approx(20)


@pytest.mark.parametrize(("y_m", "reason"), [(0.0, "bare plating"), (9.0, "stands on no cover")])
def test_a_load_that_no_web_carries_is_not_checked(y_m, reason):
    assert reason in loads_of(point_load=(PointLoad(60.75, y_m, 10.0),))[1][0]


@needs_solver
def test_a_load_without_its_size_gives_no_verdict():
    results = api.check(small_cover(point_load=(PointLoad(61.5, 0.0),)), fem=True)

    assert "Supply force_kn for point_load 1." in results.warnings[-1] and not results.summary["pass"]


@needs_solver
def test_loads_from_a_ship_file_stress_the_girders(tmp_path, document):
    from freecad_rules.document.kinds.particulars import read_ship, write_ship

    path = tmp_path / "ship.toml"
    path.write_text(
        "[[point_load]]\nx_m = 61.5\ny_m = 0\nforce_kn = 200\n[[container_stack]]\nx_m = 61.5\ny_m = 0\n"
        "mass_tonnes = 60\ngravity_height_m = 4\nlength_m = 3\nbreadth_m = 2.2\n"
    )

    results = api.check(small_cover(), path, fem=True)

    rows = {row.member: row for row in rows_of(results, "hatch_cover.yield")}
    # P l/4 over a modulus of about 0.95e6 mm³, less the fifth that the angles pass on to the end girders.
    # At the centre of the nearest element 0.87 of that is left.
    assert rows["girder 61.5"].case == "Cargo, static"
    assert rows["girder 61.5"].required == pytest.approx(0.8 * 0.87 * 200e3 * 1000 / 0.95e6, rel=0.08)
    assert "heeled" in rows["girder 60"].case
    write_ship(document, results.structure.ship)
    document.saveCopy(str(tmp_path / "saved.FCStd"))
    with api.opened(tmp_path / "saved.FCStd") as reopened:
        ship = read_ship(reopened)
    assert ship.point_load == (PointLoad(61.5, 0, 200),)
    assert ship.container_stack == (ContainerStack(61.5, 0, 60, 4, 3, 2.2),)
