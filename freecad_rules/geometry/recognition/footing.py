"""What each bar and strip touches along its length."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import dot, unit
from freecad_rules.geometry.profiles import outline
from freecad_rules.geometry.recognition.forms import STATIONS
from freecad_rules.geometry.recognition.pieces import GAP_M, REACH_M, Piece, Plating, stations_of
from freecad_rules.rules.inputs import Floats, Ints

NOTHING = -1
_SUNK_M = 0.03  # a web may be drawn through its plate, to the far face
_LEAST_COSINE = 0.3
_BEYOND_EDGE_M = 0.012


@dataclass(frozen=True)
class Footing:
    """The piece that a foot stands on, and how squarely."""

    host: int = NOTHING
    squareness: float = 0.0


@dataclass(frozen=True)
class Abutment:
    """A sheet whose edge runs along a strip's face, `across_m` from the strip's first edge."""

    piece: int
    across_m: float


@dataclass(frozen=True)
class StripContacts:
    stands_on: tuple[int, int]  # at each edge
    is_continued: bool  # by plating in about its own plane
    abutments: tuple[Abutment, ...]


def footings(
    pieces: Sequence[Piece],
    rows: Sequence[int],
    stances: Sequence[int],
    plating: Plating,
    gap_m: float = GAP_M,
) -> list[Footing]:
    """One for each row of `pieces`, in the stance given for it."""
    if not rows:
        return []
    feet, webs, _ = stations_of([pieces[row] for row in rows], stances)
    hits = plating.surfaces.crossings(feet + webs * _SUNK_M, feet - webs * REACH_M)
    probe = hits.segment // len(STATIONS)
    cosines = np.abs(dot(hits.normal, webs.reshape(-1, 3)[hits.segment]))
    gaps_m = (
        np.abs(hits.share * (_SUNK_M + REACH_M) - _SUNK_M) * cosines - plating.thickness_m[hits.owner] / 2
    )
    kept = (hits.owner != np.array(rows)[probe]) & (cosines > _LEAST_COSINE) & (gaps_m < gap_m)
    # Of several hosts the broadest is written last, and so stays.
    kept = np.flatnonzero(kept)[np.argsort(plating.breadth_m[hits.owner[kept]], kind="stable")]
    hosts, squareness = np.full(len(rows), NOTHING), np.zeros(len(rows))
    hosts[probe[kept]] = hits.owner[kept]
    np.maximum.at(squareness, probe[kept], cosines[kept])
    stands = _station_counts(hits.segment[kept], len(rows)) >= 2
    found = zip(stands.tolist(), hosts.tolist(), squareness.tolist(), strict=True)
    return [Footing(host, square) if is_standing else Footing() for is_standing, host, square in found]


def held_at_both_ends(pieces: Sequence[Piece], rows: list[int], plating: Plating) -> set[int]:
    if not rows:
        return set()
    ends = np.array([pieces[row].run().mid_web_m[[0, -1]] + pieces[row].shift_m for row in rows])
    outward = unit(ends - ends[:, ::-1])
    hits = plating.surfaces.crossings(ends - outward * _SUNK_M, ends + outward * REACH_M)
    return {rows[index] for index in np.flatnonzero(np.bincount(np.unique(hits.segment) // 2) == 2)}


def on_plate_edges(pieces: Sequence[Piece], rows: list[int], plating: Plating) -> set[int]:
    """The bars that a plate's edge runs along, on one side only."""
    if not rows:
        return set()
    feet, webs, flanges = stations_of([pieces[row] for row in rows], [0] * len(rows))
    bounds_m = np.array([outline(pieces[row].run().profile).bounds for row in rows]) / 1000
    low_u, low_v, high_u, high_v = (bounds_m + 2 * GAP_M * np.array([-1, -1, 1, 1])).T[..., None, None]
    corners = [(low_u, low_v), (high_u, low_v), (high_u, high_v), (low_u, high_v)]
    around = np.array([feet + flanges * u + webs * v for u, v in corners])
    hits = plating.surfaces.crossings(around, np.roll(around, 1, axis=0))
    touched = _station_counts(hits.segment[np.isinf(plating.breadth_m[hits.owner])], 4 * len(rows)) >= 3
    return {rows[index] for index in np.flatnonzero(touched.reshape(4, -1).sum(axis=0) == 1)}


def _station_counts(segments: Ints, count: int) -> Ints:
    return np.bincount(np.unique(segments) // len(STATIONS), minlength=count)


def strip_contacts(pieces: Sequence[Piece], plating: Plating) -> dict[int, StripContacts]:
    rows = [row for row, piece in enumerate(pieces) if piece.is_strip]
    if not rows:
        return {}
    stands = [footings(pieces, rows, [stance] * len(rows), plating) for stance in (0, 1)]
    edges = [stations_of([pieces[row] for row in rows], [stance] * len(rows)) for stance in (0, 1)]
    continued = [_continued(np.array(rows), edge, plating) for edge in edges]
    abutments = _abutments(np.array(rows), edges[0], plating)
    return {
        row: StripContacts(
            (stands[0][i].host, stands[1][i].host),
            # What lies beyond the plate that an edge stands on does not continue it.
            any(continued[edge][i] and stands[edge][i].squareness < 0.9 for edge in (0, 1)),
            tuple(abutments.get(i, ())),
        )
        for i, row in enumerate(rows)
    }


def _continued(rows: Ints, edge: tuple[Floats, ...], plating: Plating) -> list[bool]:
    feet, webs, normals = edge
    reach = normals * (plating.thickness_m[rows, None, None] / 2 + 2 * _BEYOND_EDGE_M)
    hits = plating.surfaces.crossings(
        feet - webs * _BEYOND_EDGE_M - reach, feet - webs * _BEYOND_EDGE_M + reach
    )
    kept = np.abs(dot(hits.normal, normals.reshape(-1, 3)[hits.segment])) > 0.45
    kept &= hits.owner != rows[hits.segment // len(STATIONS)]
    return (_station_counts(hits.segment[kept], len(rows)) >= 3).tolist()


def _abutments(rows: Ints, frames: tuple[Floats, ...], plating: Plating) -> dict[int, list[Abutment]]:
    feet, webs, normals = frames
    lengths_m = plating.breadth_m[rows] + 2 * _BEYOND_EDGE_M
    found: dict[int, list[Abutment]] = {}
    for side in (1, -1):
        starts = (
            feet
            - webs * _BEYOND_EDGE_M
            + side * normals * (plating.thickness_m[rows, None, None] / 2 + 2 * GAP_M)
        )
        hits = plating.surfaces.crossings(starts, starts + webs * lengths_m[:, None, None])
        hits = hits.take(np.abs(dot(hits.normal, webs.reshape(-1, 3)[hits.segment])) > 0.7)
        hits = hits.take(np.lexsort((hits.share, hits.segment // len(STATIONS))))
        strip = hits.segment // len(STATIONS)
        across_m = hits.share * lengths_m[strip] - _BEYOND_EDGE_M
        # Hits at one distance from the edge are one abutment, though it may be made of several plates.
        line = np.cumsum((np.diff(strip, prepend=-1) != 0) | (np.diff(across_m, prepend=0) > 2 * GAP_M)) - 1
        counts = _station_counts(line * len(STATIONS) + hits.segment % len(STATIONS), 0)
        for hit in np.searchsorted(line, np.flatnonzero(counts >= 3)).tolist():
            found.setdefault(int(strip[hit]), []).append(Abutment(int(hits.owner[hit]), float(across_m[hit])))
    return found
