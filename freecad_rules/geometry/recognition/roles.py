"""Decides what each piece is, by what it stands on and what it carries."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from freecad_rules.geometry.arrays import dot, unit
from freecad_rules.geometry.recognition.contacts import Surfaces
from freecad_rules.geometry.recognition.footing import (
    NOTHING,
    Footing,
    StripContacts,
    footings,
    held_at_both_ends,
    on_plate_edges,
    strip_contacts,
)
from freecad_rules.geometry.recognition.forms import Run
from freecad_rules.geometry.recognition.pieces import GAP_M, REACH_M, Piece, Plating
from freecad_rules.geometry.recognition.plate_kinds import brackets, corrugated_flats

_DEEPEST_FLAT_M = 0.6
_DEEPEST_TWO_PIECE_M = (0.45, 0.7)  # a thin web, and a thick one
_MOST_SLENDER_WEB = 55
_DEEPEST_STIFFENER_M = 1.0
_LONGEST_CARLING_M = 1.2
_SUNK_END_M = 0.03
_AFLOAT_M = 0.04  # a profile that follows a plate this closely is meant to stand on it
_SMALLEST_STAY_M = 0.8
_NARROWEST_WEB = 0.66  # over the width of its face plate
_PILLAR_PROFILES = ("tube", "box", "round", "i_beam")
_PRIMARY_ROLES = ("girder", "floor", "web", "coaming")

Kind = Literal["plate", "bracket", "corrugation", "stiffener", "face_plate", "pillar", "girder", "flange"]


@dataclass(frozen=True)
class Role:
    """A `girder` is a web and its flanges in one sweep. A `flange` is part of the stiffener that names it."""

    kind: Kind
    stance: int = 0
    sniped: tuple[bool, bool] = (False, False)
    flange: Piece | None = None


def roles_of(pieces: Sequence[Piece], plating: Plating) -> list[Role]:
    roles = [
        Role("corrugation" if piece.form.sheet and piece.form.sheet.corrugated else "plate")
        for piece in pieces
    ]
    hosts: dict[int, int] = {}
    folded = corrugated_flats(pieces)
    contacts = strip_contacts(pieces, plating)
    strips = {row: found for row, found in contacts.items() if not found.is_continued and row not in folded}
    plating.breadth_m[[row for row in contacts if row not in strips]] = np.inf
    flanges = _place_strips(pieces, strips, plating, roles, hosts)
    _place_bars(pieces, plating, roles, hosts)
    _find_girders(pieces, roles, hosts, flanges)
    _find_snipes(pieces, plating, roles)
    for row in folded:
        roles[row] = Role("corrugation")
    _find_brackets(pieces, plating, roles, set(hosts.values()))
    return roles


def _place_strips(
    pieces: Sequence[Piece],
    strips: dict[int, StripContacts],
    plating: Plating,
    roles: list[Role],
    hosts: dict[int, int],
) -> dict[int, list[int]]:
    """Marks the face plates and the webs that stand on one edge. Gives the face plates of each web."""
    webs = {row: web for row in strips if (web := _web_under(row, strips, plating)) != NOTHING}
    flanges: dict[int, list[int]] = {}
    for row, web in webs.items():
        roles[row] = Role("face_plate")
        flanges.setdefault(web, []).append(row)
    for row, found in strips.items():
        standing = [edge for edge, host in enumerate(found.stands_on) if host != NOTHING and host not in webs]
        if row in webs or len(standing) != 1:
            continue
        edge, width_m = standing[0], plating.breadth_m[row]
        cornered = (
            a for a in found.abutments if abs(a.across_m - width_m * (1 - edge)) < _flush_m(a.piece, plating)
        )
        if all(abutment.piece in webs for abutment in cornered):
            roles[row], hosts[row] = Role("stiffener", edge), found.stands_on[edge]
    return flanges


def _flush_m(row: int, plating: Plating) -> float:
    return float(plating.thickness_m[row] / 2 + GAP_M)


def _web_under(row: int, strips: dict[int, StripContacts], plating: Plating) -> int:
    """The web on whose edge this strip lies as a face plate."""
    found, width_m = strips[row], plating.breadth_m[row]
    hosts = [host for host in found.stands_on if host != NOTHING]
    if len(hosts) == 1 and hosts[0] in strips and _is_side_flange(row, hosts[0], strips, plating):
        return hosts[0]
    if hosts or len(found.abutments) != 1:
        return NOTHING
    web = found.abutments[0].piece
    under_web = (
        [host for host in strips[web].stands_on if host not in (NOTHING, row)] if web in strips else []
    )
    is_web = plating.breadth_m[web] >= _NARROWEST_WEB * width_m or any(plating.breadth_m[under_web] > width_m)
    return web if is_web else NOTHING


def _is_side_flange(row: int, web: int, strips: dict[int, StripContacts], plating: Plating) -> bool:
    """Whether the strip is butted to one side of a web, flush with the edge that does not stand."""
    for abutment in strips[web].abutments:
        for edge, across_m in enumerate((0.0, plating.breadth_m[web])):
            if abutment.piece == row and abs(abutment.across_m - across_m) < _flush_m(row, plating):
                return strips[web].stands_on[1 - edge] not in (NOTHING, row)
    return False


def _place_bars(pieces: Sequence[Piece], plating: Plating, roles: list[Role], hosts: dict[int, int]) -> None:
    """Stands each profile on its plate: the usual way up if that fits, else the squarest way that does."""
    bars = {
        row: piece.form.sweep for row, piece in enumerate(pieces) if piece.form.sweep and not piece.form.sheet
    }
    usual = footings(pieces, list(bars), [0] * len(bars), plating)
    best: dict[int, tuple[Footing, int]] = {row: (found, 0) for row, found in zip(bars, usual, strict=True)}
    others = [
        (row, stance)
        for row, sweep in bars.items()
        if best[row][0].host == NOTHING or sweep.profile.kind in ("tube", "round")
        for stance in range(1, len(sweep.stances))
    ]
    found = footings(pieces, [row for row, _ in others], [stance for _, stance in others], plating)
    for (row, stance), footing in zip(others, found, strict=True):
        if footing.squareness > best[row][0].squareness + 1e-3:
            best[row] = footing, stance
    loose = [row for row in bars if best[row][0].host == NOTHING]
    afloat = footings(pieces, loose, [0] * len(loose), plating, _AFLOAT_M)
    loose = [row for row, footing in zip(loose, afloat, strict=True) if footing.host == NOTHING]
    for row, (footing, stance) in best.items():
        roles[row], hosts[row] = Role("stiffener", stance), footing.host
    between, on_edge = held_at_both_ends(pieces, loose, plating), on_plate_edges(pieces, loose, plating)
    for row in loose:
        roles[row] = Role(_loose_kind(pieces[row].run(), row in between, row in on_edge))


def _loose_kind(run: Run, is_between: bool, is_on_edge: bool) -> Kind:
    """Of a bar that stands on no plate."""
    is_upright = abs(unit(run.trace_m[-1] - run.trace_m[0])[2]) > 0.7
    if is_on_edge:
        return "face_plate"
    if run.profile.kind in _PILLAR_PROFILES:
        return "pillar" if is_upright or is_between else "stiffener"
    return "pillar" if is_upright and is_between else "stiffener"


def _find_girders(
    pieces: Sequence[Piece], roles: list[Role], hosts: dict[int, int], flanges: dict[int, list[int]]
) -> None:
    """A web that is deep, or carries stiffeners, is a girder's. Any other is a stiffener's."""
    stiffeners = [row for row, role in enumerate(roles) if role.kind == "stiffener"]
    carrying = _crossed(pieces, roles, stiffeners) | {hosts[row] for row in stiffeners}
    for row in stiffeners:
        piece, role = pieces[row], roles[row]
        profile = piece.run(role.stance).profile
        depth_m = profile.height_mm / 1000
        is_girder = row in carrying or piece.solid.settings.role in _PRIMARY_ROLES
        if not piece.is_strip:
            if profile.kind in ("tee", "angle", "i_beam") and (is_girder or depth_m > _DEEPEST_STIFFENER_M):
                roles[row] = replace(role, kind="girder")
        elif is_girder or depth_m > _deepest_m(profile.web_thickness_mm, row in flanges):
            roles[row] = Role("plate")
        elif row in flanges:
            flange = pieces[flanges[row][0]]
            if len(flanges[row]) == 1 and _is_one_bar(piece, flange):
                roles[row], roles[flanges[row][0]] = replace(role, flange=flange), Role("flange")
            else:
                roles[row] = Role("plate")


def _deepest_m(web_mm: float, has_flange: bool) -> float:
    """The deepest strip that is taken for a stiffener's web."""
    return (
        float(np.clip(_MOST_SLENDER_WEB * web_mm / 1000, *_DEEPEST_TWO_PIECE_M))
        if has_flange
        else _DEEPEST_FLAT_M
    )


def _is_one_bar(web: Piece, flange: Piece) -> bool:
    shortfall_m = web.run().length_m - flange.run().length_m
    slack_m = 0.1 * web.run().length_m * (len(web.run().trace_m) > 2) + 0.05
    return -slack_m < shortfall_m < slack_m + 4 * web.run().profile.height_mm / 1000


def _crossed(pieces: Sequence[Piece], roles: list[Role], stiffeners: list[int]) -> set[int]:
    """Those whose web two or more shallower stiffeners pass through or end on."""
    runs = {row: pieces[row].run(roles[row].stance) for row in stiffeners}
    long = [row for row, run in runs.items() if run.length_m > _LONGEST_CARLING_M]
    if not long:
        return set()
    heights_mm = np.zeros(len(pieces))
    heights_mm[stiffeners] = [run.profile.height_mm for run in runs.values()]
    deep = [row for row in stiffeners if heights_mm[row] > 1.2 * heights_mm[long].min()]
    webs = Surfaces([runs[row].web_corners_m + pieces[row].shift_m for row in deep], deep)
    pairs = {
        (web, bar)
        for web, bar in _piercings(pieces, roles, long, webs, REACH_M)
        if heights_mm[web] > 1.2 * heights_mm[bar]
    }
    return {row for row, count in Counter(row for row, _ in pairs).items() if count >= 2}


def _piercings(
    pieces: Sequence[Piece], roles: list[Role], bars: list[int], webs: Surfaces, overrun_m: float
) -> set[tuple[int, int]]:
    """Each web with each bar that runs through it."""
    if not bars:
        return set()
    lines = [pieces[row].run(roles[row].stance).mid_web_m + pieces[row].shift_m for row in bars]
    bar = np.repeat(bars, [len(line) - 1 for line in lines])
    starts, ends = np.vstack([line[:-1] for line in lines]), np.vstack([line[1:] for line in lines])
    along = unit(ends - starts)
    hits = webs.crossings(starts - along * overrun_m, ends + along * overrun_m)
    kept = np.abs(dot(hits.normal, along[hits.segment])) > 0.5
    return set(zip(hits.owner[kept].tolist(), bar[hits.segment[kept]].tolist(), strict=True))


def _find_brackets(pieces: Sequence[Piece], plating: Plating, roles: list[Role], stiffened: set[int]) -> None:
    """A large one that stiffeners run through is a stay: a web, which holds them."""
    of_kind = {
        kind: [row for row, role in enumerate(roles) if role.kind == kind]
        for kind in ("plate", "face_plate", "stiffener")
    }
    found = brackets(
        pieces, [row for row in of_kind["plate"] if row not in stiffened], plating, of_kind["face_plate"]
    )
    sheets = {row: sheet for row in found if (sheet := pieces[row].form.sheet)}
    large = [row for row in sheets if np.ptp(sheets[row].surface.vertices_m, axis=0).max() > _SMALLEST_STAY_M]
    webs = Surfaces([sheets[row].corners_m + pieces[row].shift_m for row in large], large)
    stays = {web for web, _ in _piercings(pieces, roles, of_kind["stiffener"] if large else [], webs, 0.0)}
    for row in set(found) - stays:
        roles[row] = Role("bracket")


def _find_snipes(pieces: Sequence[Piece], plating: Plating, roles: list[Role]) -> None:
    """An end that slopes back is sniped, unless it is cut so to fit against sloping plating."""
    cuts = []
    for row, role in enumerate(roles):
        if role.kind == "stiffener":
            run = pieces[row].run(role.stance)
            for end, cut_m in enumerate(run.cuts_m):
                if cut_m is not None:
                    outward = unit(run.trace_m[-end] - run.trace_m[1 - 3 * end])
                    cuts.append((row, end, cut_m + pieces[row].shift_m, outward))
    if not cuts:
        return
    middles, outwards = np.array([cut[2] for cut in cuts]), np.array([cut[3] for cut in cuts])
    hits = plating.surfaces.crossings(middles - outwards * _SUNK_END_M, middles + outwards * REACH_M)
    cosines = np.abs(dot(hits.normal, outwards[hits.segment]))
    gaps_m = (hits.share * (_SUNK_END_M + REACH_M) - _SUNK_END_M) * cosines - plating.thickness_m[
        hits.owner
    ] / 2
    fitted = set(hits.segment[(cosines > 0.2) & (cosines < 0.97) & (gaps_m < GAP_M)].tolist())
    for index, (row, end, _, _) in enumerate(cuts):
        if index not in fitted:
            start, finish = roles[row].sniped
            roles[row] = replace(roles[row], sniped=(start or end == 0, finish or end == 1))
