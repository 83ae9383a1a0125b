"""A tank or hold, given by one of the user's solids, by an imported boundary, or by a point inside it."""

from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad_rules.document.naming import id_of, keep_name, name_of, put_id
from freecad_rules.document.objects import HIDDEN, drop, new_object, put
from freecad_rules.document.packing import pack, unpack
from freecad_rules.document.placing import (
    MM_PER_M,
    global_placement,
    mesh_in_metres,
    parents,
    placed_mesh,
    placed_points,
    placement_around,
)
from freecad_rules.document.properties import read_values, write_record
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Mesh
from freecad_rules.model.spaces import Space

_DEFLECTION_MM = 5.0
_MARKER_RADIUS_MM = 150.0


def add(document: Any, space: Space, source: Any = None) -> Any:
    """With a `source` the space follows that solid. An empty id becomes the object's name."""
    obj = new_object(document, "space", space.label)
    put_id(obj, space.id)
    keep_name(obj, space.label)
    write_record(obj, space)
    if source is None:
        write_extent(obj, space)
    else:
        put(obj, "LinkGlobal", "Source", source, tip="The solid that gives the space its shape")
        source.recompute()
        _source_shape(obj, parents(document))
        source.Visibility = False
    return obj


def add_box(document: Any, space: Space, low_m: Any, high_m: Any) -> Any:
    """A space that follows a new Part box."""
    size_mm = (np.array(high_m) - low_m) * MM_PER_M
    if not np.all(size_mm > 0):
        raise InputError(say("{label}: each side of the box must end beyond its start.", label=space.label))
    box = document.addObject("Part::Box", "SpaceBox")
    box.Length, box.Width, box.Height = size_mm.tolist()
    box.Placement.Base = FreeCAD.Vector(*low_m) * MM_PER_M
    return add(document, space, box)


def write_extent(obj: Any, space: Space) -> None:
    for name in ("Source", "Geometry", "Point"):
        drop(obj, name)
    obj.Placement = FreeCAD.Placement()
    if space.boundary is not None:
        put(obj, "String", "Geometry", pack(vars(space.boundary)), flags=HIDDEN)
    if space.point_m is not None:
        point = FreeCAD.Vector(*space.point_m) * MM_PER_M
        put(obj, "VectorDistance", "Point", point, tip="A point inside the plating that encloses the space")


def read(obj: Any, parent_of: dict[str, Any]) -> Space:
    placement = global_placement(obj, parent_of)
    boundary = point_m = None
    if hasattr(obj, "Source"):
        mesh = mesh_in_metres(*_source_shape(obj, parent_of).tessellate(_DEFLECTION_MM))
        boundary = placed_mesh(mesh, obj.Placement)
    elif hasattr(obj, "Geometry"):
        boundary = placed_mesh(_stored_boundary(obj), placement)
    if hasattr(obj, "Point"):
        x, y, z = placed_points(np.array(obj.Point) / MM_PER_M, placement).round(12).tolist()
        point_m = (x, y, z)
    return Space(id_of(obj), name_of(obj), boundary, point_m, **read_values(obj, Space))


def source_place(obj: Any, parent_of: dict[str, Any]) -> Any:
    """Changes when a part around the source is moved, which does not touch the source."""
    source = getattr(obj, "Source", None)
    return source and global_placement(source, parent_of).toMatrix().A


def execute(obj: Any) -> None:
    from freecad_rules.document.shapes import solid_of

    if hasattr(obj, "Source"):
        obj.Shape = Part.makeCompound([_source_shape(obj, parents(obj.Document))])
    elif hasattr(obj, "Geometry"):
        obj.Shape = solid_of(_stored_boundary(obj))
    elif hasattr(obj, "Point"):
        obj.Shape = Part.makeSphere(_MARKER_RADIUS_MM, obj.Point)


def _stored_boundary(obj: Any) -> Mesh:
    return Mesh(**unpack(obj.Geometry, obj.Label)[0])


def _source_shape(obj: Any, parent_of: dict[str, Any]) -> Any:
    shape = Part.Shape() if obj.Source is None else Part.getShape(obj.Source)
    if shape.isNull() or not shape.Solids:
        raise InputError(say("The space '{label}' has no solid. Set its Source to one.", label=obj.Label))
    solids = Part.makeCompound(shape.copy().Solids)
    solids.Placement = placement_around(obj.Source, parent_of)
    return solids
