"""A bare surface with a given thickness, as a sheet."""

import numpy as np
import shapely

from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.bodies import area_vectors, body
from freecad_rules.geometry.curves import axes_across
from freecad_rules.geometry.recognition.forms import Form, Sheet
from freecad_rules.geometry.recognition.shapes import with_strip
from freecad_rules.geometry.recognition.sheets import bent_sheet, flat_sheet
from freecad_rules.geometry.recognition.skin import closed_skin, polygons
from freecad_rules.model.members import Mesh, Plate
from freecad_rules.rules.inputs import Floats


def face_forms(surface: Mesh, thickness_mm: float) -> tuple[tuple[Form, ...], Floats, float]:
    """Its forms, its centre and its area in m². The surface is the middle of the thickness."""
    vectors, corners_m = area_vectors(surface), surface.vertices_m[surface.triangles]
    areas_m2 = np.linalg.norm(vectors, axis=1)
    centre_m = areas_m2 @ corners_m.mean(axis=1) / max(areas_m2.sum(), 1e-30)
    normal = unit(vectors[np.argmax(areas_m2)])
    if np.ptp(surface.vertices_m @ normal) < 1e-4:
        axes = axes_across(normal)
        region = shapely.union_all(
            shapely.make_valid(shapely.polygons((corners_m - centre_m) @ axes.T * 1000))
        )
        forms = tuple(with_strip(flat_sheet(part, centre_m, axes, thickness_mm)) for part in polygons(region))
    else:
        skin = closed_skin(body(Plate("", "", surface, thickness_mm)))
        sheet = bent_sheet(skin) if skin else None
        forms = (Form(Sheet(surface, thickness_mm, corrugated=bool(sheet and sheet.corrugated))),)
    return forms, centre_m, float(areas_m2.sum())
