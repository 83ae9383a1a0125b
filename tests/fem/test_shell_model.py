"""A selection meshed for FreeCAD's FEM workbench: loaded and solved there, then assessed."""

from dataclasses import replace

import numpy as np
import pytest

from freecad_rules import api
from freecad_rules.fem.shell_model import shell_model
from freecad_rules.fem.solver import find_solver
from freecad_rules.messages import InputError
from freecad_rules.model.profiles import Profile
from tests.cli.command import run
from tests.fem.analyses import needs_solver, rows_of, small_cover, worst
from tests.geometry.builders import BOX_SHIP, DOWN, bar, box_ship, rectangle, structure


def steel_m3(model):
    def area_m2(ring):
        return np.linalg.norm(np.cross(ring[:-1], ring[1:]).sum(axis=0)) / 2

    return sum(
        f.thickness_mm / 1000 * (area_m2(f.rings_m[0]) - sum(map(area_m2, f.rings_m[1:])))
        for f in model.faces
    )


def stiffened_strip():
    """4 m long. Net, the plate is 600 × 10 and the tee 200 × 8 with 100 × 12."""
    plate = rectangle("plate", (50, -0.3, 5), (54, 0.3, 5), 12.0, corrosion_mm=2.0)
    tee = bar(
        "tee",
        (50, 0, 5),
        (54, 0, 5),
        DOWN,
        Profile("tee", 208.0, 10.0, 102.0, 14.0),
        corrosion_mm=2.0,
        span_m=4.0,
    )
    return structure(plate, tee, ship=BOX_SHIP)


def parts_where(faces, kind, is_chosen):
    parts = getattr(faces.Shape, f"{kind}s")
    return [(faces, [f"{kind}{n}" for n, part in enumerate(parts, 1) if is_chosen(part.BoundBox)])]


def test_a_plate_brings_its_stiffeners_on_net_thickness():
    model = shell_model(stiffened_strip(), ["plate"])

    assert steel_m3(model) == pytest.approx(4e-6 * (600 * 10 + 194 * 8 + 100 * 12), rel=0.02)
    assert {len(nodes) for nodes in model.elements} <= {6, 8}


def test_names_may_be_patterns_and_spaces():
    ship = box_ship(2)

    part, hold = (shell_model(ship, names) for names in (["bottom", "floor 1 *"], ["hold"]))

    assert part.nodes_m[:, 2].max() == pytest.approx(1.6) and hold.nodes_m[:, 2].max() == pytest.approx(9.6)
    assert any(len(face.rings_m) == 2 for face in part.faces)


@pytest.mark.parametrize(
    ("names", "size_mm", "refusal"),
    [
        (["deck", "floor 1 0"], None, "loose, or joined in part only: floor 1 0"),
        (["deck 1"], None, "holds no plate"),
        (["deck", "top"], None, "not joined to the hull"),
        (["deck"], 0.05, "from 25 to 2000 mm"),
        (["deck", "bottom"], 25, "the limit is 100000"),
    ],
)
def test_what_cannot_be_meshed_is_refused(names, size_mm, refusal):
    ship = box_ship(2)

    with pytest.raises(InputError, match=refusal):
        shell_model(replace(ship, plates=(*ship.plates, small_cover().plates[0])), names, size_mm)


@needs_solver
@pytest.mark.parametrize("size_mm", [200, 50])
def test_a_cantilever_solved_by_freecad_has_the_stresses_of_beam_theory(document, tmp_path, size_mm):
    import ObjectsFem
    from femtools.ccxtools import FemToolsCcx

    model = stiffened_strip()
    analysis = api.add_fem_analysis(document, ["plate"], size_mm, model)
    fixed, pressure = ObjectsFem.makeConstraintFixed(document), ObjectsFem.makeConstraintPressure(document)
    fixed.References = parts_where(document.ShellFaces, "Edge", lambda box: box.XMax < 50_010)
    pressure.References = parts_where(document.ShellFaces, "Face", lambda box: box.ZMin > 4990)
    pressure.Pressure = 0.01 if isinstance(pressure.Pressure, float) else "0.01 MPa"
    analysis.addObjects([fixed, pressure])
    document.recompute()

    solver = FemToolsCcx(analysis)
    solver.update_objects()
    solver.setup_working_dir(str(tmp_path))
    solver.setup_ccx(find_solver().program)
    assert not solver.check_prerequisites()
    solver.write_inp_file()
    solver.ccx_run()
    solver.load_results()
    (result,) = (obj for obj in document.Objects if hasattr(obj, "NodeStressXX"))
    results = api.assess_stresses(model, result, pressure_kpa=10)

    # The neutral axis lies 46 mm from the plate, and I = 51.4e6 mm⁴. The first element's centre counts.
    moment_nmm = 0.01 * 600 * (4000 - size_mm / 2) ** 2 / 2
    assert worst(results, "fe.yield", "tee") * 235 == pytest.approx(moment_nmm * 155 / 51.4e6, rel=0.08)
    assert bool(rows_of(results, "hold_analysis.fine_mesh")) == (size_mm == 50)
    assert not any("on no member" in warning for warning in results.warnings)


def test_the_command_saves_the_analysis_beside_the_model(freecad, tmp_path):
    given, meshed = tmp_path / "cover.FCStd", tmp_path / "meshed.FCStd"
    run("example", "hatch-cover", "-o", given)

    assert run("mesh", given, "--select", "Hatch cover", "-o", meshed).returncode == 0

    with api.opened(meshed) as document:
        assert document.ShellMesh.FemMesh.FaceCount > 1000 and document.ShellFaces.Shape.isValid()
        after = api.read(document)
    assert not after.unrecognised and len(after.members) == len(api.read(given).members)
