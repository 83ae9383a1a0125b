"""Makes the members of a piece whose role is known."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from freecad_rules.geometry.profiles import outline
from freecad_rules.geometry.recognition.forms import Run, Sheet
from freecad_rules.geometry.recognition.pieces import Piece
from freecad_rules.geometry.recognition.roles import Role
from freecad_rules.geometry.recognition.sections import stances
from freecad_rules.model.members import Bar, Member, Mesh, Plate
from freecad_rules.model.profiles import Profile

_CENTRED_MM = 1.0


def members_of(piece: Piece, role: Role) -> tuple[Member, ...]:
    if role.kind == "flange":
        return ()
    if role.kind == "girder":
        return tuple(_girder(piece, piece.run(role.stance)))
    if role.kind in ("stiffener", "face_plate", "pillar"):
        run = piece.run(role.stance)
        run = _with_flange(piece, run, role.flange) if role.flange else run
        return (_bar(piece, run, role.kind, sniped=_snipes(piece, role)),)
    assert piece.form.sheet is not None
    return (_plate(piece, piece.form.sheet, role.kind),)


def _names(piece: Piece, part: str) -> dict[str, Any]:
    solid = piece.solid
    key = "-".join(filter(None, (piece.key, part)))
    suffix = ("-" if "#" in solid.id else "#") + key if key else ""
    return {"id": solid.id + suffix, "label": solid.label, "group": solid.group, "settings": solid.settings}


def _plate(piece: Piece, sheet: Sheet, kind: Any, part: str = "") -> Plate:
    surface = Mesh(sheet.surface.vertices_m + piece.shift_m, sheet.surface.triangles)
    return Plate(surface=surface, thickness_mm=sheet.thickness_mm, kind=kind, **_names(piece, part))


def _bar(
    piece: Piece, run: Run, kind: Any, part: str = "", sniped: tuple[bool, bool] = (False, False)
) -> Bar:
    return Bar(
        profile=run.profile,
        trace_m=run.trace_m + piece.shift_m,
        web_direction=run.web_direction,
        flange_direction=run.flange_direction,
        kind=kind,
        sniped=sniped,
        **_names(piece, part),
    )


def _snipes(web: Piece, role: Role) -> tuple[bool, bool]:
    """An end is sniped too where a flange of its own stops well short of it."""
    if role.flange is None:
        return role.sniped
    run, flange_ends = web.run(role.stance), role.flange.run().mid_web_m[[0, -1]] + role.flange.shift_m
    height_m = run.profile.height_mm / 1000
    tops = (run.trace_m + run.web_direction * height_m)[[0, -1]] + web.shift_m
    short = np.linalg.norm(tops[:, None] - flange_ends, axis=2).min(axis=1) > max(0.1, 0.4 * height_m)
    return role.sniped[0] or bool(short[0]), role.sniped[1] or bool(short[1])


def _with_flange(web: Piece, run: Run, flange: Piece) -> Run:
    """A tee or an angle from its two strips."""
    strip = flange.run()
    foot, up, across = run.stations[len(run.stations) // 2]
    line = strip.mid_web_m + flange.shift_m - web.shift_m - foot
    beside = line @ np.cross(up, across)
    crossing = np.flatnonzero(beside[:-1] * beside[1:] <= 0)
    first = crossing[np.argmin(np.linalg.norm(line[crossing], axis=1))] if len(crossing) else 0
    middle = line[first] + (line[first + 1] - line[first]) * beside[first] / (
        beside[first] - beside[first + 1]
    )
    u_mm, v_mm = float(middle @ across * 1000), float(middle @ up * 1000)
    web_mm, width_mm, flange_mm = (
        run.profile.web_thickness_mm,
        strip.profile.height_mm,
        strip.profile.web_thickness_mm,
    )
    height_mm = round(max(v_mm + flange_mm / 2, run.profile.height_mm), 2)
    near_mm, far_mm = abs(u_mm) - width_mm / 2, abs(u_mm) + width_mm / 2
    if abs(u_mm) < _CENTRED_MM:
        profile = Profile("tee", height_mm, web_mm, width_mm, flange_mm)
    elif near_mm > -web_mm / 2 - _CENTRED_MM:
        profile = Profile("angle", height_mm, web_mm, round(far_mm + web_mm / 2, 2), flange_mm)
    else:
        stem = outline(Profile("flat", height_mm, web_mm))
        section = stem | shapely.box(near_mm, height_mm - flange_mm, far_mm, height_mm)
        profile = max(stances(section), key=lambda stance: stance.axes[1, 1]).profile
    return replace(
        run, profile=profile, flange_direction=run.flange_direction * (1 if u_mm > -_CENTRED_MM else -1)
    )


def _girder(piece: Piece, run: Run) -> Iterator[Member]:
    """A web plate, and a face plate for each flange."""
    profile = run.profile
    flange_mm, web_mm = profile.flange_thickness_mm, profile.web_thickness_mm
    plain = Sheet(run.ribbon(profile.height_mm - flange_mm), web_mm)
    cut = [form.sheet for form in piece.form.walls if form.sheet and _lies_in_web(form.sheet, run)]
    yield _plate(piece, cut[0] if len(cut) == 1 else plain, "plate", "web")
    edge_mm = web_mm / 2 if profile.kind == "angle" else profile.flange_width_mm / 2
    levels_mm = {"face": profile.height_mm - flange_mm / 2}
    if profile.kind == "i_beam":
        levels_mm["foot"] = flange_mm / 2
    for part, level_mm in levels_mm.items():
        trace_m = run.trace_m + (run.web_direction * level_mm - run.flange_direction * edge_mm) / 1000
        flat = Profile("flat", profile.flange_width_mm, flange_mm)
        face = _bar(piece, Run(flat, trace_m, run.flange_direction, run.web_direction), "face_plate", part)
        yield replace(face, settings=replace(face.settings, role=None))


def _lies_in_web(sheet: Sheet, run: Run) -> bool:
    return bool(np.abs((sheet.surface.vertices_m - run.trace_m[0]) @ run.flange_direction[0]).max() < 1e-3)
