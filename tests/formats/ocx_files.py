"""Small OCX files, written from parts. Lengths are in metres."""

from itertools import pairwise

import numpy as np

from freecad_rules.formats.ocx import read_ocx
from freecad_rules.geometry.bodies import area_vectors

UNITS = """<u:UnitsML><u:UnitSet>
<u:Unit xml:id="u1"><u:UnitName>metre</u:UnitName></u:Unit>
<u:Unit xml:id="u2"><u:RootUnits><u:EnumeratedRootUnit unit="meter" prefix="m"/></u:RootUnits></u:Unit>
<u:Unit xml:id="u3"><u:UnitSymbol type="N/mm2"/></u:Unit>
<u:Unit xml:id="u4"><u:UnitSymbol type="kg"/></u:Unit>
<u:Unit xml:id="u5"><u:UnitSymbol type="kn"/></u:Unit>
<u:Unit xml:id="u6"><u:UnitName>kilogram per cubic metre</u:UnitName></u:Unit>
<u:Unit xml:id="u7"><u:UnitSymbol type="deg"/></u:Unit>
<u:Unit xml:id="u8"><u:UnitSymbol type="m2"/></u:Unit>
</u:UnitSet></u:UnitsML>"""


def tag(name, /, *content, **attributes):
    given = "".join(f' {key}="{value}"' for key, value in attributes.items())
    return f"<{name}{given}>{''.join(content)}</{name}>"


def quantities(unit="u1", **values):
    return "".join(tag(name, numericvalue=value, unit=unit) for name, value in values.items())


def points(**values):
    return "".join(tag(name, coordinates=" ".join(map(str, xyz)), unit="u1") for name, xyz in values.items())


def directions(**values):
    return "".join(tag(name, direction=" ".join(map(str, xyz))) for name, xyz in values.items())


def lines(*corners):
    return "".join(tag("Line3D", points(StartPoint=a, EndPoint=b)) for a, b in pairwise(corners))


def polygon(*corners):
    return lines(*corners, corners[0])


def rectangle(x0=0, y0=0, x1=4, y1=2, z=0):
    return polygon((x0, y0, z), (x1, y0, z), (x1, y1, z), (x0, y1, z))


def arc(start, middle, end):
    return tag("CircumArc3D", points(StartPoint=start, IntermediatePoint=middle, EndPoint=end))


def circle(centre, diameter, normal=(0, 0, 1)):
    return tag("Circle3D", points(Center=centre), quantities(Diameter=diameter), directions(Normal=normal))


def control_points(xyz, weights):
    return tag(
        "ControlPtList",
        *(
            tag("ControlPoint", coordinates=" ".join(map(str, point)), unit="u1", weight=weight)
            for point, weight in zip(xyz, weights, strict=True)
        ),
    )


def plane(normal=(0, 0, 1), origin=(0, 0, 0), boundary=""):
    face = tag("FaceBoundaryCurve", boundary) if boundary else ""
    return tag("Plane3D", face, points(Origin=origin), directions(Normal=normal))


def plate(contour=None, *more, id="p1", name="Plate"):
    material = tag("PlateMaterial", quantities("u2", Thickness=10), localRef="steel")
    return tag("Plate", material, tag("OuterContour", contour or rectangle()), *more, id=id, name=name)


def bar(trace=None, *more, kind="Stiffener", id="s1", web=(0, 0, 1), flange=(0, 1, 0), offsets=""):
    return tag(
        kind,
        tag("MaterialRef", localRef="steel"),
        tag("SectionRef", offsets, localRef="section"),
        tag("TraceLine", tag("CompositeCurve3D", trace or lines((0, 1, 0), (4, 1, 0)))),
        tag("Inclination", directions(WebDirection=web, FlangeDirection=flange)),
        *more,
        id=id,
    )


def panel(plates=None, bars="", surface=None, holes="", name="Deck"):
    return tag(
        "Panel",
        tag("UnboundedGeometry", plane() if surface is None else surface),
        tag("ComposedOf", plate() if plates is None else plates),
        tag("StiffenedBy", bars),
        tag("CutBy", holes),
        name=name,
    )


def placed_hole(origin=(2, 1, 0), primary=(1, 0, 0), secondary=(0, 1, 0)):
    placing = tag(
        "Transformation", points(Origin=origin), directions(PrimaryAxis=primary, SecondaryAxis=secondary)
    )
    return tag("Hole2DContour", tag("HoleRef", localRef="hole"), placing, name="Manhole")


def steel(grade="A36", yield_mpa=355, kind="Steel"):
    return tag(kind, quantities("u3", YieldStress=yield_mpa), id="steel", grade=grade, name="Hull steel")


def section(kind="FlatBar", **sizes_mm):
    return tag(kind, quantities("u2", **(sizes_mm or {"Height": 200, "Width": 10})))


def ocx(*vessel, shape=None, hole="", material=None, exporter="Test"):
    catalogue = tag(
        "ClassCatalogue",
        tag("MaterialCatalogue", material or steel()),
        tag("XSectionCatalogue", tag("BarSection", shape or section(), id="section")),
        tag("HoleShapeCatalogue", tag("Hole2D", hole, id="hole")),
    )
    body = (
        tag("Header", originating_system=exporter) + tag("Vessel", *vessel, name="Test") + catalogue + UNITS
    )
    namespace = "https://3docx.org/fileadmin//ocx_schema//V320//OCX_Schema.xsd"
    root = tag("ocxXML", body, schemaVersion="3.2.0", xmlns=namespace, **{"xmlns:u": "urn:unitsml"})
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + root.replace("><", ">\n<")


def read(folder, text):
    path = folder / "船 model.3docx"
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return read_ocx(path)


def area_m2(member):
    return np.linalg.norm(area_vectors(member.surface), axis=1).sum()


def volume_m3(mesh):
    return np.sum(area_vectors(mesh) * mesh.vertices_m[mesh.triangles[:, 0]]) / 3


def tank(*more, faces=6):
    """4 × 2 × 1 m. The top is in two faces, so that edges meet in T-junctions."""
    sides = [((0, 0), (4, 0)), ((4, 0), (4, 2)), ((0, 2), (4, 2)), ((0, 0), (0, 2))]
    outlines = [rectangle(x1=1, z=1), rectangle(x0=1, z=1), rectangle()]
    outlines += [polygon((*a, 0), (*b, 0), (*b, 1), (*a, 1)) for a, b in sides]
    walls = (tag("CompartmentFace", tag("FaceBoundaryCurve", outline)) for outline in outlines[: faces + 1])
    properties = tag(
        "CompartmentProperties", points(CenterOfGravity=(2, 1, 0.5)), quantities(AirPipeHeight=3)
    )
    return tag(
        "Arrangement",
        tag("Compartment", properties, *walls, *more, id="t1", name="Tank", compartmentPurpose="Ballast"),
    )
