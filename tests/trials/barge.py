"""A block of a barge in plain solids, as a user draws it, and its ship file. Sizes are in mm.

It is 8 m broad and 6 m deep and runs from x = 44 to 50 m between two bulkheads, with one web frame.
Stiffeners are 1 m apart. The double bottom, 1 m deep, is a ballast tank, and above it is a hold.
"""

import FreeCAD
import Part

from tests.document.drawn import V, add, face, tee

AFT, FRAME, FORE, SIDE, TANK_TOP, DECK = 44_000, 47_000, 50_000, 4000, 1000, 6000
PARTICULARS = {
    "type": "general_cargo",
    "contract_date": "2026-03-02",
    "rule_length_m": 94,
    "breadth_m": 8,
    "depth_m": 6,
    "scantling_draught_m": 4,
    "block_coefficient": 0.8,
    "speed_kn": 10,
    "aft_end_x_m": 0,
    "yield_mpa": 235,
}
SPACES = {"ballast": (45.5, 1.5, 0.5), "general_cargo": (45.5, 1.5, 3.0)}
_TEE = tee(280, 14, 120, 18)


def block(x, y, z):
    """Between two values on each axis."""
    (x0, x1), (y0, y1), (z0, z1) = map(sorted, (x, y, z))
    return Part.makeBox(x1 - x0, y1 - y0, z1 - z0, V(x0, y0, z0))


def stiffener(start, end, web):
    start, run, web = V(*start), V(*end) - V(*start), V(*web)
    across = run.cross(web).normalize()
    return face([tuple(start + across * u + web * v) for u, v in _TEE]).extrude(run)


def solids(sides=(1, -1), centre_girder=True):
    """By label. With `sides=(1,)`, the port half and the members on the centreline."""
    length, breadth = (AFT, FORE), (SIDE, -SIDE if -1 in sides else 0)
    found = {
        "bottom": block(length, breadth, (-20, 0)),
        "inner bottom": block(length, breadth, (TANK_TOP, TANK_TOP + 18)),
        "deck": block(length, breadth, (DECK, DECK + 28)),
        "beam": block((FRAME, FRAME + 20), breadth, (DECK - 700, DECK)),
        "aft bulkhead": block((AFT - 16, AFT), breadth, (0, DECK)),
        "fore bulkhead": block((FORE, FORE + 16), breadth, (0, DECK)),
    }
    for y in (0, *(side * y for side in sides for y in (1000, 2000, 3000))):
        found[f"deck {y}"] = stiffener((AFT, y, DECK), (FORE, y, DECK), (0, 0, -1))
        found[f"aft {y}"] = stiffener((AFT, y, TANK_TOP + 18), (AFT, y, DECK), (1, 0, 0))
        found[f"fore {y}"] = stiffener((FORE, y, TANK_TOP + 18), (FORE, y, DECK), (-1, 0, 0))
        if y or not centre_girder:
            found[f"bottom {y}"] = stiffener((AFT, y, 0), (FORE, y, 0), (0, 0, 1))
            found[f"inner bottom {y}"] = stiffener((AFT, y, TANK_TOP), (FORE, y, TANK_TOP), (0, 0, -1))
    if centre_girder:
        manholes = [Part.makeCylinder(200, 100, V(x, -50, 500), V(0, 1, 0)) for x in (45_500, 48_500)]
        found["girder"] = block(length, (-9, 9), (0, TANK_TOP)).cut(manholes)
    for side in sides:
        y, frame = side * SIDE, (FRAME, FRAME + 20)
        manhole = Part.makeCylinder(200, 100, V(FRAME - 50, side * 1500, 500), V(1, 0, 0))
        found[f"side {side}"] = block(length, (y, y + side * 18), (0, DECK))
        found[f"floor {side}"] = block(frame, (0, y), (0, TANK_TOP)).cut(manhole)
        found[f"web {side}"] = block(frame, (y, y - side * 700), (TANK_TOP + 18, DECK - 700))
        for z in (2000, 3000, 4000, 5000):
            found[f"side {side} {z}"] = stiffener((AFT, y, z), (FORE, y, z), (0, -side, 0))
    return found


def save(shapes, path, edit=lambda document: None):
    """As a document or as STEP. `edit` may change the document first."""
    document = FreeCAD.newDocument("Barge")
    try:
        for label, shape in shapes.items():
            add(document, shape).Label = label
        edit(document)
        document.recompute()
        if path.suffix == ".step":
            import Import

            Import.export(document.Objects, str(path))
        else:
            document.saveAs(str(path))
    finally:
        FreeCAD.closeDocument(document.Name)
    return path


def ship_file(path, spaces=SPACES, **changes):
    values = {key: value for key, value in (PARTICULARS | changes).items() if value is not None}
    lines = ["[ship]", *(f"{key} = {value}" for key, value in values.items())]
    for contents, point in spaces.items():
        lines += ["[[space]]", f"name = {contents}", f"contents = {contents}", f"point_m = {list(point)}"]
        lines += ["deck_load_kpa = 40"] if contents == "general_cargo" else []
    path.write_text("\n".join(lines), encoding="utf-8")
    return path
