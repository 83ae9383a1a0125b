"""The two peers, called through their documented interfaces in an environment of their own."""

from typing import Any

import shapely

from benchmarks.cases import midship_polygons, varied_panels
from benchmarks.meters import least_s


def buckling(count: int) -> float:
    """Panels per second."""
    from anybuckling import FlatStru

    def check(panel: dict[str, Any]) -> None:
        peer, spacing = FlatStru("Flat plate, stiffened"), panel["spacing_mm"]
        peer.set_material(mat_yield=panel["yield_mpa"], emodule=206_000, material_factor=1.15, poisson=0.3)
        peer.set_plate_geometry(spacing=spacing, thickness=panel["plate_thickness_mm"], span=panel["span_mm"])
        peer.set_stresses(
            pressure=panel["pressure_kpa"] / 1000,
            tau_xy=panel["tau_mpa"],
            **{f"sigma_{axis}{edge}": panel[f"sigma_{axis}_mpa"] for axis in "xy" for edge in "12"},
        )
        peer.set_stiffener(
            hw=panel["web_height_mm"],
            tw=panel["web_thickness_mm"],
            bf=panel["flange_width_mm"],
            tf=panel["flange_thickness_mm"],
            stf_type="T" if panel["profile"] == "tee" else "L",
            spacing=spacing,
        )
        peer.set_buckling_parameters(
            calculation_method="DNV-RP-C201 - prescriptive", buckling_acceptance="ultimate"
        )
        peer.get_buckling_results()

    columns = varied_panels(count)
    panels = [{name: column[row].item() for name, column in columns.items()} for row in range(count)]
    return count / least_s(lambda: [check(panel) for panel in panels], 3)


def section() -> dict[str, Any]:
    """Joining the polygons is not timed, to the peer's advantage."""
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry

    steel = shapely.union_all(midship_polygons())

    def properties() -> list[float]:
        peer = Section(Geometry(steel).create_mesh(mesh_sizes=0, coarse=True))
        peer.calculate_geometric_properties()
        return [float(value) for value in (peer.get_area(), peer.get_c()[1], *peer.get_ic()[:2])]

    return {"values": properties(), "s": least_s(properties)}
