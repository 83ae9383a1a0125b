"""Solids drawn in FreeCAD's Part as users draw them, in mm, with none of our own geometry code."""

import math

import FreeCAD
import Part

V = FreeCAD.Vector


def box(x, y, z, at=(0, 0, 0)):
    return Part.makeBox(x, y, z, V(*at))


def deck(thickness=12):
    """6 m by 3 m, with its top at z = 0."""
    return box(6000, 3000, thickness, (0, 0, -thickness))


def face(points):
    return Part.Face(Part.makePolygon([V(*point) for point in (*points, points[0])]))


def section(points, y=1000):
    """A face in the plane x = 0 from points (y, z)."""
    return face([(0, y + u, v) for u, v in points])


def extruded(points, y=1000, length=6000):
    return section(points, y).extrude(V(length, 0, 0))


def flat(height, web):
    return [(-web / 2, 0), (web / 2, 0), (web / 2, height), (-web / 2, height)]


def angle(height, web, width, flange):
    return [(0, 0), (web, 0), (web, height - flange), (width, height - flange), (width, height), (0, height)]


def mirrored(right):
    return [*right, *((-u, v) for u, v in reversed(right))]


def tee(height, web, width, flange):
    under = height - flange
    return mirrored([(web / 2, 0), (web / 2, under), (width / 2, under), (width / 2, height)])


def i_beam(height, web, width, flange):
    foot = [(width / 2, 0), (width / 2, flange), (web / 2, flange)]
    return mirrored([*foot, *tee(height, web, width, flange)[1:4]])


def channel(height, web, width, flange):
    return [(0, 0), (width, 0), (width, flange), (web, flange), *angle(height, web, width, flange)[2:]]


def filleted(solid, radius, *corners, y=1000):
    """Rounds the long edges at these points (y, z) of the section."""
    edges = [
        edge
        for edge in solid.Edges
        if edge.Length > 1000
        and any(math.dist((y + u, v), tuple(edge.CenterOfMass)[1:]) < 0.01 for u, v in corners)
    ]
    return solid.makeFillet(radius, edges).Solids[0]


def bulb_200x10():
    """HP 200x10 to EN 10067: the bulb stands out 28 mm, slopes at 30° and has radii of 8 mm."""
    nose = 200 - 8 * (1 + math.tan(math.radians(30))) - 0.01
    root = nose - 28 * math.tan(math.radians(30))
    bar = extruded([(0, 0), (10, 0), (10, root), (38, nose), (38, 200), (0, 200)])
    return filleted(bar, 8, (10, root), (38, nose), (38, 200))


def tube(diameter, wall, length, at, direction):
    outer, inner = (
        Part.makeCylinder(r, length, V(*at), V(*direction)) for r in (diameter / 2, diameter / 2 - wall)
    )
    return outer.cut(inner)


def sniped(bar, height, ends=(0, 6000)):
    """Cut back at 30° from a toe of 15 mm."""
    for x in ends:
        run = (height - 14) / math.tan(math.radians(30)) * (1 if x == 0 else -1)
        bar = bar.cut(face([(x, 0, 15), (x + run, 0, height + 1), (x, 0, height + 1)]).extrude(V(0, 3000, 0)))
    return bar


def bored(solid, radius, centres):
    """With holes across y at points (x, z)."""
    return solid.cut([Part.makeCylinder(radius, 3000, V(x, 0, z), V(0, 1, 0)) for x, z in centres])


def revolved(points, radius, degrees=60):
    """A section (across, inwards) carried around the inside of a cylinder about x."""
    return face([(u, 0, v - radius) for u, v in points]).revolve(V(0, 0, 0), V(1, 0, 0), degrees)


def add(document, shape, name="Solid"):
    obj = document.addObject("Part::Feature", name)
    obj.Shape = shape
    return obj
