"""Which members an edit may have given another result."""

from collections.abc import Hashable
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from freecad_rules.assessment.hull_checks import BOTTOM
from freecad_rules.assessment.hull_collapse import LEAST_LENGTH_M
from freecad_rules.assessment.loads.cargo import hopper_area_m2
from freecad_rules.assessment.stiffeners.groups import runs_of
from freecad_rules.assessment.stiffeners.slamming import BREADTH_HEIGHT_SHARE
from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.memo import Hashes, digest, row_hashes
from freecad_rules.model.columns import Columns
from freecad_rules.rules.inputs import Bools, Floats
from freecad_rules.rules.tables import among

# These number other rows, so they change when a member is added elsewhere.
_INDEX_COLUMNS = ("plate", "field", "edge_member", "bar", "panels")
# Members that only butt, or overlap by no more than this, do not share a stretch of the ship.
_BUTT_M = 0.1


@dataclass(frozen=True, eq=False)
class _Snapshot:
    """What the results of each member depend on, as hashes."""

    index_of: dict[str, int]
    hashes: Hashes
    collapses: Hashes  # of the ultimate moments, on which only deck and bottom plating is judged
    stretches_m: Floats  # (n, 2) the x that each member covers

    @classmethod
    def of(cls, survey: Survey) -> "_Snapshot":
        index_of = {member.id: index for index, member in enumerate(survey.structure.members)}
        stretches = np.column_stack([survey.cutter.low_m[:, 0], survey.cutter.high_m[:, 0]])
        return cls(index_of, _member_hashes(survey), _collapse_hashes(survey), stretches)


def affected(earlier_survey: Survey, survey: Survey) -> Bools:
    """The changed members, all that share their stretch of the ship, and the groups of their stiffeners.

    A girder or pillar depends on members that it does not touch, but only on those in its own hold.
    """
    count = len(survey.structure.members)
    if _ship_key(earlier_survey) != _ship_key(survey) or len(survey.structure.by_id) < count:
        return np.ones(count, dtype=bool)
    before, now = _Snapshot.of(earlier_survey), _Snapshot.of(survey)
    earlier = np.array([before.index_of.get(id, -1) for id in now.index_of], dtype=np.int64)
    changed = (earlier < 0) | (before.hashes[earlier] != now.hashes)
    kept = np.zeros(len(before.hashes), dtype=bool)
    kept[earlier[~changed]] = True
    near = _overlapping(
        now.stretches_m, np.concatenate([now.stretches_m[changed], before.stretches_m[~kept]])
    )
    reached = changed | near | _overlapping(now.stretches_m, now.stretches_m[near])

    spans, plates = survey.layout.spans, survey.layout.panels.plate
    touched = changed[survey.span_members] | (changed[plates[spans.panels]] & (spans.panels >= 0)).any(axis=1)
    reached[survey.span_members[with_their_runs(survey, touched)]] = True
    return reached | (before.collapses[earlier] != now.collapses)


def with_their_runs(survey: Survey, spans: Bools) -> Bools:
    """These spans, and all that may be of one group with them."""
    runs = survey.kept(runs_of)
    return np.isin(runs, runs[spans])


def _overlapping(stretches_m: Floats, others_m: Floats) -> Bools:
    if not len(others_m):
        return np.zeros(len(stretches_m), dtype=bool)
    own, others = _cores(stretches_m), _cores(others_m)
    others = others[np.argsort(others[:, 0])]
    last_begun = np.searchsorted(others[:, 0], own[:, 1], side="right") - 1
    return (last_begun >= 0) & (np.maximum.accumulate(others[:, 1])[last_begun] >= own[:, 0])


def _cores(stretches_m: Floats) -> Floats:
    """A long stretch without its ends; a short one, such as a bulkhead's, a little widened."""
    long = np.diff(stretches_m) > 4 * _BUTT_M
    return stretches_m + np.where(long, _BUTT_M, -_BUTT_M / 4) * (1, -1)


def _ship_key(survey: Survey) -> Hashable:
    ship, sides = survey.particulars, survey.sides
    heights_m = np.nan_to_num([ship.draught_m, BREADTH_HEIGHT_SHARE * ship.length_m]).tolist()
    return (
        repr(survey.structure.ship),
        survey.doubts,
        tuple(repr({**vars(c.space), "boundary": None}) for c in survey.layout.spaces),
        digest(sides.low_m, sides.high_m, sides.centre_m, sides.volume_m3, sides.cut_short),
        digest(survey.kept(hopper_area_m2), ship.aft_end_x_m),
        tuple(digest(*survey.shell_breadths(z_m)) for z_m in heights_m),
        ship.lacks_for_loads,
    )


def _member_hashes(survey: Survey) -> Hashes:
    members, panels, spans = survey.structure.members, survey.layout.panels, survey.layout.spans
    own = row_hashes(
        np.fromiter(map(id, members), np.uint64, len(members)),
        survey.corrosion_mm,
        survey.corrosion_basis,
        np.fromiter(map(hash, survey.doubt_of_member), np.int64, len(members)),
        survey.cutter.effective,
    )
    named, stations = np.append(own, np.uint64(0)), station_hashes(survey)
    over_panels = survey.hull.station_over(panels.low_m[:, 0], panels.high_m[:, 0])
    of_panels = row_hashes(
        *_measures(panels),
        own[panels.plate],
        named[panels.edge_member],
        np.where(survey.panel_is_longitudinal, stations[over_panels], np.uint64(0)),
    )
    x_m = np.sort([spans.start_m[:, 0], spans.end_m[:, 0]], axis=0)
    beside = np.append(of_panels, np.uint64(0))[spans.panels]
    strained = np.append(survey.panel_is_longitudinal, False)[spans.panels].any(axis=1)
    strained |= survey.scantlings.longitudinal[survey.span_members] == 1
    of_spans = row_hashes(
        *_measures(spans), beside, np.where(strained, stations[survey.hull.station_over(*x_m)], np.uint64(0))
    )
    edged = panels.edge_member >= 0
    hashes = own.copy()
    np.add.at(hashes, panels.plate, of_panels)
    np.add.at(hashes, survey.span_members, of_spans)
    np.add.at(hashes, panels.edge_member[edged], np.broadcast_to(of_panels[:, None], edged.shape)[edged])
    return hashes


def station_hashes(survey: Survey) -> Hashes:
    """The last is for the places that have no section."""
    hull, yields = survey.hull, survey.scantlings.yield_mpa
    keys = []
    for section in hull.sections:
        numbers: list[Any] = [
            *vars(section.gross).values(),
            *vars(section.n50).values(),
            section.deck_at_side_m,
        ]
        if section.strips is not None and section.longitudinals is not None:
            strips, bars = section.strips, section.longitudinals
            numbers += [strips.ends_m, strips.n50_mm, yields[strips.member], bars.centre_m, bars.n50_area_m2]
        keys.append(hash((digest(*numbers), section.flaw)))
    return np.array([*keys, 1], dtype=np.int64).view(np.uint64)


def collapse_moments_knm(survey: Survey) -> Floats:
    """Hogging and sagging of each station and of none; 0 where no check needs them."""
    moments = np.zeros((len(survey.hull.sections) + 1, 2))
    for station, section in enumerate(survey.hull.sections):
        is_needed = not section.flaw and survey.particulars.length_m >= LEAST_LENGTH_M
        if is_needed and (found := survey.collapse(station)):
            moments[station] = found.hogging_knm, found.sagging_knm
    return moments


def _collapse_hashes(survey: Survey) -> Hashes:
    """Kept apart, since they move a little in every stretch of the ship when an edit divides one anew."""
    panels = survey.layout.panels
    rows = np.flatnonzero(among(panels.role, "deck", *BOTTOM))
    stations = survey.hull.station_over(panels.low_m[rows, 0], panels.high_m[rows, 0])
    hashes = np.zeros(len(survey.structure.members), dtype=np.uint64)
    np.add.at(
        hashes, panels.plate[rows], row_hashes(collapse_moments_knm(survey)[stations], panels.centre_m[rows])
    )
    return hashes


def _measures(table: Columns) -> list[NDArray[Any]]:
    columns = [getattr(table, item.name) for item in fields(table) if item.name not in _INDEX_COLUMNS]
    return [column for column in columns if column.dtype != object]
