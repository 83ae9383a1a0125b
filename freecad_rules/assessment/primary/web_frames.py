"""What is asked of web frames, side stringers and cantilevers besides their own lateral load."""

import numpy as np

from freecad_rules.assessment.findings import WHOLE_MEMBER, Findings, Places
from freecad_rules.assessment.loads import Loading
from freecad_rules.assessment.primary.girder_beams import BeamLoad, Beams
from freecad_rules.assessment.primary.girder_verdicts import Demand, Verdicts
from freecad_rules.assessment.survey import FORE_AND_AFT, Survey
from freecad_rules.assessment.workings import NO_BASIS
from freecad_rules.geometry.arrays import overlapping, unit
from freecad_rules.messages import say
from freecad_rules.model.layout import Side
from freecad_rules.rules.girders.beams import cantilever_frame, multi_deck_frame
from freecad_rules.rules.girders.scantlings import least_depth
from freecad_rules.rules.inputs import Bools, Floats, Ints

_JOINED_M = 0.35
# The collision bulkhead stands no farther aft than this share of the length.
_FOREPEAK = 0.92


class WebFrames:
    """Arrays run over the spans."""

    def __init__(self, survey: Survey, findings: Findings, beams: Beams, verdicts: Verdicts) -> None:
        self.survey, self.findings, self.beams, self.verdicts = survey, findings, beams, verdicts
        girders = beams.girders
        way = np.abs(unit(girders.ends_m[:, 1] - girders.ends_m[:, 0]))
        self.upright, self.lengthwise = way[:, 2] > 0.7, way[:, 0] > FORE_AND_AFT
        self.on_side = np.isin(survey.layout.panels.role[beams.middle.plating], ("side", "bilge"))
        rising = girders.ends_m[:, :1, 2:] < girders.ends_m[:, 1:, 2:]
        self.foot_m, self.top_m = np.where(rising, girders.ends_m, girders.ends_m[:, ::-1]).swapaxes(0, 1)
        self.root_knm, self.load_rank = np.zeros(len(girders)), np.full(len(girders), NO_BASIS)
        self.unknown = np.where(beams.lacks == "", beams.unknown, beams.lacks)

    def note(self, loading: Loading, load: BeamLoad) -> None:
        """Take in a load case at sea."""
        beams, rows = self.beams, load.girder
        if beams.cantilever[rows].any():
            working = load.pressure.working.copy()
            moment, _ = beams.forces(load, beams.full_span_m(rows), working)
            np.maximum.at(self.root_knm, rows, moment * (beams.cantilever[rows] & load.downwards))
            np.maximum.at(self.load_rank, rows, working.load_rank)
        if not self.survey.structure.ship.edition.a25:
            self._check_tiers(loading, load)

    def check(self) -> None:
        carried = self._cantilevers_carried()
        self._check_under_cantilevers(carried)
        self._check_depths(carried >= 0)

    def _cantilevers_carried(self) -> Ints:
        """For each upright span, the cantilever at its top, or -1."""
        beams, frames = self.beams, np.flatnonzero(self.upright)
        cantilevers = np.flatnonzero(beams.cantilever & ~self.upright)
        roots = beams.girders.ends_m[cantilevers, beams.root[cantilevers]]
        frame, root = overlapping(
            self.top_m[frames] - _JOINED_M, self.top_m[frames] + _JOINED_M, roots, roots
        )
        carried = np.full(len(self.upright), -1)
        carried[frames[frame]] = cantilevers[root]
        return carried

    def _check_under_cantilevers(self, carried: Ints) -> None:
        survey, beams, run = self.survey, self.beams, self.beams.girders.run
        given = survey.user_values.has(cantilever_frame, beams.member, "top_moment_knm")
        rows = np.flatnonzero(((carried >= 0) | given) & (beams.lacks == ""))
        if not len(rows):
            return
        top_knm = np.append(self.root_knm, 0)[carried]
        first = np.searchsorted(run, run[rows])
        two_tiers = (np.bincount(run)[run[rows]] == 2) & self.on_side[rows]
        other = np.where(two_tiers, 2 * first + 1 - rows, rows)
        lower = self.top_m[rows, 2] < self.top_m[other, 2]
        working = survey.working(beams.member[rows])
        working.load_rank = np.append(self.load_rank, NO_BASIS)[carried[rows]]
        forces = working.apply(
            cantilever_frame,
            frame_case=np.select([~two_tiers, lower], ["general", "lower_tier"], "upper_tier"),
            span_m=beams.full_span_m(rows),
            top_moment_knm=top_knm[rows],
            lower_tier_moment_knm=top_knm[other],
        )
        case = np.full(len(rows), say("Moment of the cantilever"), dtype=object)
        unknown = np.where(given[rows], "", np.append(self.unknown, "")[carried[rows]])
        self.verdicts.check_bending(Demand(rows, forces.moment_knm, working, case, unknown=unknown))
        self.verdicts.check_shear(Demand(rows, forces.shear_force_kn, working, case, unknown=unknown))

    def _check_tiers(self, loading: Loading, load: BeamLoad) -> None:
        """Before A25, a web frame of several tiers is one continuous beam under the sea."""
        beams, girder = self.beams, load.girder
        wet = np.flatnonzero((loading.faces.side == Side.SEA) & (self.upright & self.on_side)[girder])
        wet = wet[np.unique(girder[wet], return_index=True)[1]]
        run = beams.girders.run[girder[wet]]
        wet = wet[np.bincount(run)[run] > 1]
        if not len(wet):
            return
        wet = wet[np.lexsort((self.top_m[girder[wet], 2], beams.girders.run[girder[wet]]))]
        rows, working = girder[wet], load.pressure.working.take(wet)
        foot, top = (loading.pressure(end[girder])[0][wet] for end in (self.foot_m, self.top_m))
        spans, breadths = beams.full_span_m(rows), beams.girders.breadth_m[rows]
        frames = np.split(np.arange(len(rows)), np.flatnonzero(np.diff(beams.girders.run[rows])) + 1)
        found = [
            multi_deck_frame(
                spans_m=spans[f], spacings_m=breadths[f], pressures_kpa=np.append(foot[f[0]], top[f])
            )
            for f in frames
        ]
        working.warn(np.concatenate([np.broadcast_to(f.warning, f.moment_knm.shape) for f in found]))
        case = loading.names[wet] + ", " + say("frame over several decks")
        moment, force = (
            np.concatenate([getattr(f, name) for f in found]) for name in ("moment_knm", "shear_force_kn")
        )
        self.verdicts.check_bending(Demand(rows, moment, working, case, loading.case.condition))
        self.verdicts.check_shear(Demand(rows, force, working, case))

    def _check_depths(self, carries_cantilever: Bools) -> None:
        survey, beams, girders = self.survey, self.beams, self.beams.girders
        ship = survey.particulars
        at_side = self.on_side & (self.upright | self.lengthwise)
        member = np.select(
            [
                beams.cantilever,
                at_side & (ship.along(beams.middle.position_m) > _FOREPEAK * ship.length_m),
                self.lengthwise,
                carries_cantilever,
                girders.carries_girder,
            ],
            [
                "cantilever",
                "forward_of_collision_bulkhead",
                "side_stringer",
                "web_frame_with_cantilever",
                "web_frame_with_stringer",
            ],
            "web_frame",
        )
        rows = np.flatnonzero((at_side | beams.cantilever) & (beams.lacks == ""))
        working = survey.working(beams.member[rows])
        span = beams.bending_span_m(rows, working)
        needed = working.apply(least_depth, member=member[rows], bending_span_m=span).depth_m
        self.findings.record(
            least_depth,
            Places(beams.member[rows], np.full(len(rows), WHOLE_MEMBER), beams.middle.position_m[rows]),
            working,
            required=needed,
            offered=self._depths_m()[rows],
            unit="m",
        )

    def _depths_m(self) -> Floats:
        """A cantilever's is that at its root."""
        sections, depth = self.verdicts.sections, self.beams.girders.depth_m.copy()
        at_root = self.beams.cantilever[sections.girder] & (sections.moment_share == 1)
        root = np.full(len(depth), np.inf)
        np.minimum.at(root, sections.girder[at_root], sections.depth_m[at_root])
        return np.where(np.isfinite(root), root, depth)
