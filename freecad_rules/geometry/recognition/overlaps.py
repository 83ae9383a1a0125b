"""Finds members that partly fill the same space, and so would count twice."""

from collections.abc import Sequence

import numpy as np

from freecad_rules.geometry.recognition.pieces import Piece, Plating, Solid
from freecad_rules.geometry.recognition.skin import dot


def overlapping(pieces: Sequence[Piece], plating: Plating) -> list[tuple[Solid, Solid]]:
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
        if pieces[first].solid is not pieces[second].solid and not _cross(pieces[first], pieces[second])
    ]


def _cross(first: Piece, second: Piece) -> bool:
    """Whether they are two face plates that meet in one plane."""
    if not (first.is_strip and second.is_strip):
        return False
    return bool(abs(first.run().stations[2, 1] @ second.run().stations[2, 1]) < 0.7)
