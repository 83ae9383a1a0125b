"""Finds members that partly fill the same space, and so would count twice."""

from collections.abc import Sequence

import numpy as np

from freecad_rules.geometry.arrays import dot
from freecad_rules.geometry.recognition.pieces import Piece, Plating, Solid
from freecad_rules.geometry.recognition.roles import Role


def overlapping(
    pieces: Sequence[Piece], roles: Sequence[Role], plating: Plating
) -> list[tuple[Solid, Solid]]:
    """Pairs of solids whose plates or webs lie in each other. Those that only cross are no such pair."""
    owners, centres_m, normals = plating.surfaces.samples()
    reach_m = normals * plating.thickness_m[owners, None] * 0.45
    hits = plating.surfaces.crossings(centres_m - reach_m, centres_m + reach_m)
    own = owners[hits.segment]
    inside = (hits.owner != own) & (np.abs(dot(hits.normal, normals[hits.segment])) > 0.999)
    pairs = sorted(
        {
            (min(pair), max(pair))
            for pair in zip(own[inside].tolist(), hits.owner[inside].tolist(), strict=True)
        }
    )
    return [
        (pieces[first].solid, pieces[second].solid)
        for first, second in pairs
        if roles[first].kind == roles[second].kind
        and _run_together(pieces[first], pieces[second], roles[first])
    ]


def _run_together(first: Piece, second: Piece, role: Role) -> bool:
    """Bars that meet at an angle in one plane, and lapped brackets, are as they should be."""
    if first.solid is second.solid or role.kind == "bracket":
        return False
    if role.kind in ("plate", "corrugation"):
        return True
    return bool(abs(first.run().stations[2, 1] @ second.run().stations[2, 1]) > 0.9)
