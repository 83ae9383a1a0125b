"""Decides what forms one closed mesh has, from its shape alone."""

from dataclasses import replace

import numpy as np
import shapely

from freecad_rules.geometry.bodies import body
from freecad_rules.geometry.recognition.forms import Form, Sheet, Sweep
from freecad_rules.geometry.recognition.sheets import THICKEST_MM, bent_sheet, plane_sheet
from freecad_rules.geometry.recognition.skin import Skin, closed_skin
from freecad_rules.geometry.recognition.splitting import peeled, walls
from freecad_rules.geometry.recognition.sweeps import Prism, curved_sweep, straight_prism
from freecad_rules.model.members import Bar, Plate
from freecad_rules.model.profiles import Profile

WIDEST_STRIP_MM = 1000.0
_THICKEST_ROUND_MM = 300.0
_LARGEST_POLYGON_MM = 600.0
_MOST_PEELS = 12
# The greatest height and flange width at which a section is one bar, and not several plates.
_LARGEST_MM = {
    "flat": (WIDEST_STRIP_MM, 0.0),
    "angle": (4000.0, 400.0),
    "tee": (4000.0, WIDEST_STRIP_MM),
    "i_beam": (4000.0, WIDEST_STRIP_MM),
    "channel": (1000.0, 400.0),
    "tube": (1500.0, 0.0),
    "round": (_THICKEST_ROUND_MM, 0.0),
    "polygon": (_LARGEST_POLYGON_MM, _LARGEST_POLYGON_MM),
}


def forms_of(skin: Skin) -> tuple[Form, ...]:
    """None where the solid is no plate or bar, and cannot be split into such."""
    if skin.wall_m * 1000 > _THICKEST_ROUND_MM / 2:
        return ()
    if sheet := plane_sheet(skin):
        return (with_strip(sheet, skin),)
    prism = straight_prism(skin)
    if prism and (form := _as_bar(prism.sweep(), skin, prism.notched)):
        return (form,)
    sheet = bent_sheet(skin)
    if prism and _is_odd_bar(prism.sweep()):
        return (Form(sweep=prism.sweep()),)
    # A face plate around a curved edge is a prism too, but one shorter than its section.
    is_straight = prism and np.ptp(prism.points_m[:, 2]) > np.ptp(prism.points_m[:, :2], axis=0).max()
    curved = None if is_straight or (sheet and not _is_narrow(skin)) else curved_sweep(skin)
    if curved and (form := _as_bar(curved)):
        return (replace(form, sheet=sheet) if sheet and form.sheet else form,)
    if sheet:
        return () if _is_pipe(skin) else (Form(sheet),)
    if curved and _is_odd_bar(curved):
        return (Form(sweep=curved),)
    return (_peeled_forms(prism) if prism else ()) or _wall_forms(skin)


def _is_pipe(skin: Skin) -> bool:
    """A bent tube has two faces like a plate, but far too little rim for one."""
    rim_m = skin.edge_lengths_m[skin.sharp].sum() / 2
    return bool(rim_m < 5 and rim_m**2 < 6 * skin.areas_m2.sum())


def _is_narrow(skin: Skin) -> bool:
    girth_mm = skin.areas_m2.sum() / 2 / np.linalg.norm(np.ptp(skin.vertices_m, axis=0)) * 1000
    return bool(girth_mm < 3 * WIDEST_STRIP_MM)


def with_strip(sheet: Sheet, skin: Skin | None = None) -> Form:
    """A plane sheet, with its sweep if it has one width."""
    assert sheet.outline_mm is not None
    area, border = sheet.outline_mm.area, sheet.outline_mm.length
    if 2 * area / border > WIDEST_STRIP_MM or border**2 < 16.6 * area:  # as a rectangle of 1.5 to 1
        return Form(sheet)
    skin = skin or closed_skin(body(Plate("", "", sheet.surface, sheet.thickness_mm)))
    if skin is None:
        return Form(sheet)
    prism = straight_prism(skin)
    sweep = prism.sweep() if prism else curved_sweep(skin)
    is_strip = sweep and sweep.profile.kind == "flat" and _is_bar(sweep)
    return Form(sheet, sweep if is_strip else None)


def _is_bar(sweep: Sweep) -> bool:
    profile = sweep.profile
    height_mm, width_mm = _LARGEST_MM.get(profile.kind, (800.0, 800.0))
    wall_mm = 2 * sweep.outline_mm.area / sweep.outline_mm.length
    is_plating = profile.kind == "tee" and profile.flange_width_mm > max(300, 1.5 * profile.height_mm)
    return (
        profile.height_mm <= height_mm
        and profile.flange_width_mm <= width_mm
        and (profile.kind == "round" or max(wall_mm, profile.web_thickness_mm) <= THICKEST_MM)
        and sweep.run().length_m * 1000 > 1.2 * profile.height_mm
        and not is_plating
    )


def _as_bar(sweep: Sweep, skin: Skin | None = None, notched: bool = False) -> Form | None:
    profile = sweep.profile
    if profile.kind == "polygon" or not _is_bar(sweep):
        return None
    if profile.kind == "flat" and profile.height_mm > 3 * profile.web_thickness_mm:
        return Form(Sheet(sweep.run().ribbon(profile.height_mm), profile.web_thickness_mm), sweep)
    has_cut_outs = notched and skin is not None and profile.kind in ("tee", "angle")
    return Form(sweep=sweep, walls=_wall_forms(skin) if has_cut_outs and skin else ())


def _is_odd_bar(sweep: Sweep) -> bool:
    """A small section of no known kind. A shallow one is rather a curved or stiffened strake."""
    least, most = sorted((sweep.profile.height_mm, sweep.profile.flange_width_mm))
    is_slender = sweep.run().length_m * 1000 > 3 * most
    return (
        sweep.profile.kind == "polygon" and _is_bar(sweep) and is_slender and (most < 300 or least > most / 3)
    )


def _wall_forms(skin: Skin) -> tuple[Form, ...]:
    return tuple(map(with_strip, walls(skin)))


def _peeled_forms(prism: Prism, peels: int = _MOST_PEELS) -> tuple[Form, ...]:
    """Plating and the stiffeners on it, drawn as one section and extruded."""
    pieces = peeled(prism) if peels and not prism.notched else []
    forms: list[Form] = []
    for piece in pieces:
        found = _piece_forms(piece) or _peeled_forms(piece, peels - 1)
        if not found:
            return ()
        forms += found
    return tuple(forms)


def _piece_forms(piece: Prism) -> tuple[Form, ...]:
    sweep = piece.sweep()
    if sweep.profile.kind != "flat" and (form := _as_bar(sweep)):
        return (form,)
    if _is_odd_bar(sweep):
        return (Form(sweep=sweep),)
    rings = tuple(tuple(ring.coords[:-1]) for ring in shapely.get_rings(piece.outline_mm))
    ends_m = [piece.points_m[:, 2].min(initial=0), piece.points_m[:, 2].max(initial=0)]
    trace_m = piece.origin_m + np.outer(ends_m, np.cross(piece.axes[0], piece.axes[1]))
    across, up = (np.array([axis] * 2) for axis in piece.axes)
    skin = closed_skin(body(Bar("", "", Profile("polygon", 0, 0, outline_mm=rings), trace_m, up, across)))
    if skin and (sheet := plane_sheet(skin)):
        is_strip = sweep.profile.kind == "flat" and _is_bar(sweep)
        return (Form(sheet, sweep if is_strip else None),)
    return (Form(sheet),) if skin and (sheet := bent_sheet(skin)) else ()
