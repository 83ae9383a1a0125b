"""The commands of the modelling tools. Each reads a first draft from the selection, or edits an object."""

from collections.abc import Callable
from typing import Any

import FreeCADGui
import numpy as np

from freecad_rules.document.kinds.particulars import read_ship
from freecad_rules.document.locating import contents
from freecad_rules.document.objects import new_group
from freecad_rules.document.parametric import frame_table, mirror
from freecad_rules.document.parametric.plate import filled, picked_shape, points_of
from freecad_rules.document.parametric.tool import plating_of, tool_of
from freecad_rules.document.undo import undo_step
from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.parametric import parts
from freecad_rules.geometry.parametric.planes import leading_axis, side_of
from freecad_rules.geometry.standard_profiles import bulb
from freecad_rules.gui.modelling.tool_panel import Draft, ToolPanel
from freecad_rules.gui.picking import picks, selected_objects, selected_source
from freecad_rules.gui.qt import translate
from freecad_rules.messages import InputError
from freecad_rules.model.members import Plate
from freecad_rules.model.profiles import Profile
from freecad_rules.rules.inputs import Floats

_OF_AN_OUTLINE = ("Points", "Sweep", "CornerRadius", "SeamsY", "SeamsZ")
_OF_OPENINGS = ("Openings", "OpeningWidth", "OpeningHeight", "OpeningRadius")
_ARM_M = 0.5


def plate(document: Any, obj: Any = None) -> None:
    _open(document, obj, translate("Rules", "Plate"), "Plate", _new_plate)


def stiffeners(document: Any, obj: Any = None) -> None:
    _open(document, obj, translate("Rules", "Stiffeners"), "Stiffeners", _new_run)


def girder(document: Any, obj: Any = None) -> None:
    _open(document, obj, translate("Rules", "Girder"), "Girder", _new_girder)


def web_frame(document: Any) -> None:
    _open(document, None, translate("Rules", "Web frame"), "WebFrame", _new_girder)


def bracket(document: Any, obj: Any = None) -> None:
    _open(document, obj, translate("Rules", "Bracket"), "Bracket", _new_bracket)


def pillar(document: Any, obj: Any = None) -> None:
    _open(document, obj, translate("Rules", "Pillar"), "Pillar", _new_pillar)


def corrugation(document: Any, obj: Any = None) -> None:
    _open(document, obj, translate("Rules", "Corrugated bulkhead"), "Corrugation", _new_corrugation)


def mirror_selection(document: Any) -> None:
    selected = FreeCADGui.Selection.getSelection(document.Name)
    originals = mirror.unmirrored([inner for obj in selected for inner in contents(obj)])
    if not originals:
        raise InputError(translate("Rules", "Select members that stand on one side of the ship only."))
    with undo_step(document, translate("Rules", "Mirror")):
        images = [mirror.add(document, original) for original in originals]
        loose = [image for image in images if image.getParentGeoFeatureGroup() is None]
        if len(loose) > 1:
            new_group(document, translate("Rules", "Mirror images")).Group = loose
        document.recompute()


def _open(document: Any, obj: Any, title: str, name: str, new: Callable[..., Draft]) -> None:
    tool = obj and tool_of(obj)
    if tool is None:
        draft = new(document, name=name, label=title)
    else:
        source = getattr(obj, "Source", None)
        draft = Draft(tool.stored_part(obj), [tool.hosts_of(obj)], source, obj, _hidden_by(source))
    ToolPanel(document, title, f"Rules_{name}", draft).show()


def _hidden_by(source: Any) -> tuple[str, ...]:
    if not source:
        return ()
    return (*_OF_AN_OUTLINE, *_OF_OPENINGS) if _is_face(source) else ("Points",)


def _is_face(source: Any) -> bool:
    return bool(filled(picked_shape(*source), source[0].Label).Faces)


def _point(point_m: Floats) -> parts.Point:
    x, y, z = point_m.round(9).tolist()
    return x, y, z


def _new_plate(document: Any, **names: Any) -> Draft:
    source = selected_source(document)
    if source is None:
        corners = tuple(_point(pick.point_m) for pick in picks(document))
        sample = ((0.0, 0.0, 0.0), (6.0, 0.0, 0.0), (6.0, 4.0, 0.0), (0.0, 4.0, 0.0))
        return Draft(
            parts.PlatePart(thickness_mm=12, points_m=corners if len(corners) > 2 else sample, **names)
        )
    sweep_m = (0.0 if _is_face(source) else 6.0, 0.0, 0.0)
    part = parts.PlatePart(thickness_mm=12, sweep_m=sweep_m, **names)
    return Draft(part, source=source, hidden=_hidden_by(source))


def _plating(document: Any) -> tuple[list[Any], Floats, Floats]:
    """The selected plates, a point on them, and the way that a member is to stand off them."""
    hosts = selected_objects(document)
    plates = [plating_of(host).plating for host in hosts]
    if not (plates and all(plates)):
        raise InputError(translate("Rules", "Select one or more plates first, and nothing else."))
    first: Plate = plates[0][0]
    vertices_m, normal = first.surface.vertices_m, unit(area_vectors(first.surface).sum(axis=0))
    middle_m = (vertices_m.min(axis=0) + vertices_m.max(axis=0)) / 2
    for pick in picks(document):
        if pick.normal is not None and abs(pick.normal @ normal) > 0.1:
            return hosts, pick.point_m, normal * np.sign(pick.normal @ normal)
    # The moulded side, or else the inside of the hull.
    inward = np.array([1e-3, -middle_m[1], 1.0 - middle_m[2]]) @ normal
    return hosts, middle_m, normal * np.sign(-first.offset_mm or inward or 1)


def _frame_spacing_m(document: Any) -> float:
    table = frame_table.find(document)
    return 0.8 if table is None else frame_table.read(table).spacing_m


def _new_run(document: Any, **names: Any) -> Draft:
    hosts, _, normal = _plating(document)
    spacing_m = _frame_spacing_m(document)
    run = parts.StiffenerRun(
        profile=bulb(200.0, 10.0),
        spacing_m=spacing_m,
        first_m=spacing_m,
        side=side_of(normal),
        direction="longitudinal" if leading_axis(normal) else "vertical",
        **names,
    )
    return Draft(run, [[host] for host in hosts])


def _new_girder(document: Any, **names: Any) -> Draft:
    hosts, point_m, normal = _plating(document)
    facing = leading_axis(normal)
    axis = (0 if facing else 1) if names["name"] == "WebFrame" else (1 if facing == 2 else 2)
    part = parts.GirderPart(
        axis="xyz"[axis],
        position_m=round(float(point_m[axis]), 2),
        side=side_of(normal),
        depth_m=0.8,
        thickness_mm=12,
        face_plate=Profile("flat", 200.0, 16.0),
        spacing_m=4 * _frame_spacing_m(document),
        **names,
    )
    return Draft(part, [hosts])


def _new_bracket(document: Any, **names: Any) -> Draft:
    """From two faces; from a corner and two toes; or at one point."""
    picked = picks(document)
    normals = np.array([pick.normal for pick in picked if pick.normal is not None])
    corner_m = picked[0].point_m if picked else np.zeros(3)
    arms_m = list(_ARM_M * np.eye(3)[[2, 1]])
    if len(picked) == len(normals) == 2 and np.linalg.norm(np.cross(*normals)) > 0.05:
        edge = np.cross(*normals)
        levels = [normals[0] @ corner_m, normals[1] @ picked[1].point_m, edge @ corner_m]
        corner_m = np.linalg.solve(np.vstack([normals, edge]), levels)
        along = unit(np.cross(normals, edge))
        arms_m = [
            _ARM_M * way * np.sign(way @ (pick.point_m - corner_m))
            for way, pick in zip(along, picked, strict=True)
        ]
    elif len(picked) == 3:
        arms_m = [pick.point_m - corner_m for pick in picked[1:]]
    first_m, second_m = map(_point, arms_m)
    return Draft(
        parts.BracketPart(
            corner_m=_point(corner_m), first_arm_m=first_m, second_arm_m=second_m, thickness_mm=12, **names
        )
    )


def _new_pillar(document: Any, **names: Any) -> Draft:
    """Upright through the first point, to the height of the second."""
    points = [_point(pick.point_m) for pick in picks(document)] or [(0.0, 0.0, 0.0)]
    x_m, y_m, z_m = points[0]
    low_m, high_m = sorted((z_m, points[1][2] if len(points) > 1 else z_m + 3))
    tube = Profile("tube", 300.0, 12.0)
    return Draft(parts.PillarPart(foot_m=(x_m, y_m, low_m), head_m=(x_m, y_m, high_m), profile=tube, **names))


def _new_corrugation(document: Any, **names: Any) -> Draft:
    source, points_m = selected_source(document), tuple(_point(pick.point_m) for pick in picks(document))
    if source is not None:
        points_m = points_of(picked_shape(*source), source[0].Label)
    elif len(points_m) < 3:
        ship = read_ship(document)
        side_m, deck_m = (ship.breadth_m or 16) / 2, ship.depth_m or 9.0
        points_m = ((0.0, -side_m, 0.0), (0.0, side_m, 0.0), (0.0, side_m, deck_m), (0.0, -side_m, deck_m))
    thinnest = int(np.argmin(np.ptp(np.array(points_m), axis=0)))
    folds: dict[str, Any] = {
        "depth_m": 0.7,
        "flange_m": 0.7,
        "pitch_m": 2.0,
        "side": side_of(np.eye(3)[thinnest]),
    }
    return Draft(parts.CorrugationPart(points_m=points_m, thickness_mm=14, **folds, **names))
