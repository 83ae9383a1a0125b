"""A plate from an outline or a swept line, or from the user's face, sketch or hull surface."""

from dataclasses import dataclass, replace
from typing import Any

import Part

from freecad_rules.document import changes
from freecad_rules.document.objects import put
from freecad_rules.document.parametric.solids import assembly_shape
from freecad_rules.document.parametric.storage import COPIES, OPENING_SIZE, THICKNESS, Stored
from freecad_rules.document.parametric.tool import Tool
from freecad_rules.document.placing import MM_PER_M, mesh_in_metres
from freecad_rules.geometry.parametric import parts
from freecad_rules.geometry.parametric.parts import CENTRED, SIDES, PlatePart
from freecad_rules.geometry.stitching import is_watertight, stitched
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Mesh, Plate

_DEFLECTION_MM = 3.0
# Surfaces that OpenCASCADE offsets exactly and at once. A spline may take it minutes.
_SIMPLE = (Part.Cylinder, Part.Cone, Part.Sphere, Part.Toroid)


@dataclass(frozen=True)
class PlateTool(Tool):
    def part(self, obj: Any) -> parts.Part:
        part = super().part(obj)
        assert isinstance(part, PlatePart)
        return with_source(part, obj.Source) if hasattr(obj, "Source") else part

    def execute(self, obj: Any) -> None:
        assembly = self.assembly(obj)
        part, (plate, *others) = assembly.part, assembly.originals
        assert isinstance(part, PlatePart) and isinstance(plate, Plate)
        exact = _thickened(_drawn(part, obj.Source), plate) if part.surface and not others else None
        obj.Shape = assembly_shape(assembly, exact)


TOOL = PlateTool(
    "parametric.plate",
    PlatePart,
    (
        THICKNESS,
        Stored("Side", "side", "Enumeration", "Plate", "Where the thickness lies", (CENTRED, *SIDES)),
        Stored("Points", "points_m", "VectorList", "Plate", "The outline, or the line that is swept"),
        Stored("Sweep", "sweep_m", "VectorDistance", "Plate", "Zero for an outline"),
        Stored("CornerRadius", "corner_radius_m", "Length", "Plate", "Rounds a swept line, as at the bilge"),
        Stored("SeamsY", "seams_y_m", "FloatList", "Plate", "Cuts an outline into plates at these y, in mm"),
        Stored("SeamsZ", "seams_z_m", "FloatList", "Plate", "Cuts an outline into plates at these z, in mm"),
        Stored("Openings", "openings_m", "VectorList", "Openings", "Their centres"),
        *OPENING_SIZE,
        Stored("OpeningRadius", "opening_radius_m", "Length", "Openings", "Of their corners"),
        *COPIES,
    ),
)
members, execute = TOOL.members, TOOL.execute


def set_source(obj: Any, source: Any, subnames: list[str]) -> None:
    put(obj, "LinkSub", "Source", (source, subnames), tip="The faces, sketch or line that give its shape")
    source.Visibility = False


def with_source(part: PlatePart, source: Any) -> PlatePart:
    """`source` is an object with the names of its faces or edges. A line with a sweep is swept."""
    part.require(source, say("it has lost its Source. Set that, or delete the plate."))
    shape = _drawn(part, source)
    if not shape.Faces:
        return replace(part, points_m=points_of(shape, part.label))
    part.require(
        not (part.openings_m or part.seams_y_m or part.seams_z_m),
        say("it is made from a face, so draw its openings and seams in that face."),
    )
    # Meshing a hull takes seconds, and all that stands on it asks for it.
    meshes, (obj, subnames) = changes.memory(source[0].Document).kept.setdefault(__name__, {}), source
    key, whole = (obj.Name, *subnames), Part.getShape(obj)
    if key not in meshes or not meshes[key][0].isSame(whole):
        meshes[key] = (whole, _mesh_of(shape, part))
    return replace(part, surface=meshes[key][1])


def _drawn(part: PlatePart, source: Any) -> Any:
    shape = picked_shape(*source)
    return shape if any(part.sweep_m) else filled(shape, part.label)


def filled(shape: Any, label: str) -> Any:
    """Closed lines become a face, the inner ones its holes. Anything else stays as it is."""
    wires = [] if shape.Faces else [Part.Wire(chain) for chain in Part.sortEdges(shape.Edges)]
    if not (wires and all(wire.isClosed() for wire in wires)):
        return shape
    try:
        return Part.makeFace(wires, "Part::FaceMakerBullseye")
    except (Part.OCCError, RuntimeError, ValueError):
        raise InputError(
            say("{label}: its outline must be plane and not cross itself.", label=label)
        ) from None


def picked_shape(source: Any, subnames: Any) -> Any:
    try:
        picked = [Part.getShape(source, name, needSubElement=True) for name in subnames if name]
    except (Part.OCCError, IndexError, ValueError):
        picked = [Part.Shape()]
    picked = picked or [Part.getShape(source)]
    if any(shape.isNull() or not shape.Edges for shape in picked):
        raise InputError(say("{label} has no such face or line. Select another.", label=source.Label))
    # Tessellating a copy leaves the user's shape as it is.
    return Part.makeCompound(picked).copy()


def points_of(shape: Any, label: str) -> tuple[parts.Point, ...]:
    """Along a face's outer edge, or along a chain of edges."""
    chains = Part.sortEdges(shape.Faces[0].OuterWire.Edges if shape.Faces else shape.Edges)
    if len(chains) != 1:
        raise InputError(say("{label}: its line must be one chain of edges. Join them.", label=label))
    points = Part.Wire(chains[0]).discretize(QuasiDeflection=_DEFLECTION_MM)
    return tuple((point.x / MM_PER_M, point.y / MM_PER_M, point.z / MM_PER_M) for point in points)


def _mesh_of(shape: Any, part: PlatePart) -> Mesh:
    meshes = [mesh_in_metres(*face.tessellate(_DEFLECTION_MM)) for face in shape.Faces]
    part.require(
        all(len(mesh.triangles) for mesh in meshes), say("a face of its Source is broken; repair it.")
    )
    mesh = meshes[0] if len(meshes) == 1 else stitched(meshes)
    part.require(not is_watertight(mesh), say("its Source is a closed body; select only the faces to plate."))
    return mesh


def _thickened(shape: Any, plate: Plate) -> Any:
    """The exact solid of a single face, or None where the mesh has to do."""
    if len(shape.Faces) != 1:
        return None
    face, near_mm = shape.Faces[0], plate.offset_mm - plate.thickness_mm / 2
    if isinstance(face.Surface, Part.Plane):
        normal = face.normalAt(0, 0)
        return face.translated(normal * near_mm).extrude(normal * plate.thickness_mm)
    if not isinstance(face.Surface, _SIMPLE):
        return None
    try:
        near = face.makeOffsetShape(near_mm, 1e-3) if near_mm else face
        solid = near.makeOffsetShape(plate.thickness_mm, 1e-3, fill=True)
    except (Part.OCCError, RuntimeError):
        return None
    return solid.Solids[0] if len(solid.Solids) == 1 and solid.isValid() else None
