"""Our side of the measurements that need no window."""

from typing import Any
from xml.etree import ElementTree

import numpy as np
import shapely

from benchmarks.cases import midship_polygons, varied_panels
from benchmarks.meters import least_s, timed, with_peak_mb
from freecad_rules import api
from freecad_rules.document.host import require_freecad
from freecad_rules.examples import example_structure
from freecad_rules.geometry.hull.properties import moments_counted_once, section_properties
from freecad_rules.model.columns import objects
from freecad_rules.model.members import Settings


def load_code() -> None:
    """Imports are paid once a session, whatever the model, and are not timed."""
    import freecad_rules.assessment.check  # noqa: F401
    from freecad_rules.rules.catalogue import all_rules

    all_rules()


def buckling(count: int) -> float:
    """Panels per second. The stiffener's rule holds the overall mode too."""
    panels = varied_panels(count)
    yield_mpa = panels.pop("yield_mpa")

    def check() -> None:
        api.calculate(
            "buckling.plate",
            long_side_mm=panels["span_mm"],
            short_side_mm=panels["spacing_mm"],
            thickness_mm=panels["plate_thickness_mm"],
            yield_mpa=yield_mpa,
            **{name: panels[name] for name in ("sigma_x_mpa", "sigma_y_mpa", "tau_mpa")},
        )
        api.calculate(
            "buckling.stiffener", plate_yield_mpa=yield_mpa, stiffener_yield_mpa=yield_mpa, **panels
        )

    return count / least_s(check, 3)


def section() -> dict[str, Any]:
    polygons = shapely.transform(objects(midship_polygons()), lambda points: points / 1e3)

    def properties() -> list[float]:
        found = section_properties(moments_counted_once(polygons), shapely.get_coordinates(polygons), 18, 32)
        in_metres = [found.area_m2, found.neutral_axis_m, found.inertia_m4, found.inertia_horizontal_m4]
        return (np.array(in_metres) * [1e6, 1e3, 1e12, 1e12]).tolist()

    return {"values": properties(), "s": least_s(properties)}


def ship(holds: int) -> dict[str, float]:
    load_code()
    structure = example_structure("bulk-carrier", holds)
    peak_mb, (seconds, _) = with_peak_mb(lambda: timed(lambda: api.check(structure)))
    return {"members": len(structure.members), "s": seconds, "mb": peak_mb}


def ocx(path: str) -> dict[str, float]:
    require_freecad()
    import FreeCAD

    return {
        "parse_s": least_s(lambda: ElementTree.parse(path)),
        "read_s": least_s(lambda: api.read(path)),
        "import_s": least_s(lambda: api.import_model(path, FreeCAD.newDocument())),
    }


def solids(path: str) -> dict[str, float]:
    """Each member is a plain solid with geometry of its own, as from another CAD system."""
    require_freecad()
    load_code()
    import FreeCAD

    from freecad_rules.document.foreign.tessellation import DEFLECTION_MM
    from freecad_rules.document.kinds import particulars, space
    from freecad_rules.document.locating import members_by_holder
    from freecad_rules.document.properties import write_values

    model, plain = FreeCAD.openDocument(path), FreeCAD.newDocument()
    structure = api.read(model)
    pairs = [
        pair
        for name, members in members_by_holder(model).items()
        for pair in zip(model.getObject(name).Shape.Solids, members, strict=True)
    ]
    particulars.write_ship(plain, structure.ship)
    for item in structure.spaces:
        space.add(plain, item)
    for number, (shape, member) in enumerate(pairs):
        obj = plain.addObject("Part::Feature", f"Solid{number}_")
        obj.Shape = shape.copy()
        write_values(obj, Settings, {name: value for name, value in vars(member.settings).items() if value})
    plain.recompute()
    copies = [shape.copy() for shape, _ in pairs]
    tessellate_s, _ = timed(lambda: sum(len(shape.tessellate(DEFLECTION_MM)[1]) for shape in copies))
    first_s, results = timed(lambda: api.check(plain))
    second_s, _ = timed(lambda: api.check(plain))
    if len(results.structure.members) < len(pairs) or results.summary["pass"] < len(results.rows) / 2:
        raise AssertionError(f"the solids were not checked as the model is: {results.summary}")
    return {"tessellate_s": tessellate_s, "first_s": first_s, "second_s": second_s}
