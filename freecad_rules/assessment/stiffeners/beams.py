"""A stiffener's span with its plating, in net sizes."""

from dataclasses import dataclass, replace

import numpy as np

from freecad_rules.assessment.findings import first_reason
from freecad_rules.assessment.survey import FORE_AND_AFT, Survey
from freecad_rules.geometry.profiles import PlatedSections, with_plating
from freecad_rules.messages import say
from freecad_rules.model.columns import Columns, Objects
from freecad_rules.model.members import LEAST_NET_MM
from freecad_rules.rules.inputs import Bools, Floats, Ints, Words
from freecad_rules.rules.slenderness import counted_flange_width_mm


@dataclass(frozen=True, eq=False)
class NetProfiles(Columns):
    """The dimensions that the clauses take. The web stops under the flange, but is a bulb's whole height."""

    profile: Words
    web_height_mm: Floats
    web_thickness_mm: Floats
    flange_width_mm: Floats
    flange_thickness_mm: Floats


def net_profiles(survey: Survey, members: Ints) -> NetProfiles:
    sizes, corrosion = survey.scantlings.take(members), survey.corrosion_mm[members]
    flanged = np.isin(sizes.shape, ("angle", "tee"))
    height = np.where(
        flanged, sizes.height_mm - sizes.flange_thickness_mm + corrosion / 2, sizes.height_mm - corrosion / 2
    )
    width, thickness = (
        np.where(flanged, np.maximum(size - corrosion, LEAST_NET_MM), 0)
        for size in (sizes.flange_width_mm, sizes.flange_thickness_mm)
    )
    return NetProfiles(
        sizes.shape, np.maximum(height, LEAST_NET_MM), survey.net_mm[members], width, thickness
    )


@dataclass(frozen=True, eq=False)
class Beams(Columns):
    span: Ints  # the row in the layout's spans
    member: Ints
    panel: Ints  # one of the panels that it stands between
    plates: Ints  # (n, 2) the members that those are of
    plate_net_mm: Floats  # their mean
    plate_yield_mpa: Floats  # their least
    foot_m: Floats
    top_m: Floats
    aft_m: Floats
    fore_m: Floats
    fore_and_aft: Bools
    longitudinal: Bools  # strained along its length by the hull girder
    upright: Bools


def lacks_as_beam(survey: Survey, rows: Ints) -> Objects:
    spans = survey.layout.spans.take(rows)
    panels = _panel_pairs(spans.panels)
    plates = np.append(survey.layout.panels.plate, -1)[panels]
    steel = survey.lacks_steel(survey.span_members[rows], *plates.T)
    return first_reason(
        (
            (panels[:, 0] < 0) | ~(spans.spacing_mm > 0),
            say("It stands on no plate. Move it onto its plating, or model that."),
        ),
        (
            ~(spans.length_m > 0),
            say(
                "The model shows no supports for it. Model the frames or floors that carry it, or set span_m."
            ),
        ),
        (steel != "", steel),
    )


def _panel_pairs(panels: Ints) -> Ints:
    """At a free edge the one panel stands for both."""
    return np.where(panels < 0, panels[:, ::-1], panels)


def beams_of(survey: Survey, rows: Ints) -> Beams:
    spans, members = survey.layout.spans.take(rows), survey.span_members[rows]
    panels = _panel_pairs(spans.panels)
    plates = survey.layout.panels.plate[panels]
    chord = spans.end_m - spans.start_m
    direction = np.abs(chord) / np.maximum(np.linalg.norm(chord, axis=1, keepdims=True), 1e-9)
    fore_and_aft = direction[:, 0] > FORE_AND_AFT
    said = survey.scantlings.longitudinal[members]
    strained = fore_and_aft & survey.panel_is_longitudinal[panels].any(axis=1)
    return Beams(
        span=rows,
        member=members,
        panel=panels[:, 0],
        plates=plates,
        plate_net_mm=survey.net_mm[plates].mean(axis=1),
        plate_yield_mpa=survey.scantlings.yield_mpa[plates].min(axis=1),
        foot_m=spans.middle_m,
        top_m=spans.middle_m + spans.web_direction * survey.scantlings.height_mm[members, None] / 1000,
        aft_m=np.minimum(spans.start_m[:, 0], spans.end_m[:, 0]),
        fore_m=np.maximum(spans.start_m[:, 0], spans.end_m[:, 0]),
        fore_and_aft=fore_and_aft,
        longitudinal=np.where(np.isnan(said), strained, said == 1),
        # From 30° of slope the pressure grows enough along it to load the lower end more.
        upright=direction[:, 2] > 0.5,
    )


def plated(survey: Survey, beams: Beams, breadth_mm: Floats) -> PlatedSections:
    """Net, without the part of a flange that is too slender to count."""
    net, members = net_profiles(survey, beams.member), beams.member
    profiles = survey.scantlings.profile[members]
    counted = counted_flange_width_mm(
        net.profile,
        net.flange_width_mm,
        net.flange_thickness_mm,
        net.web_thickness_mm,
        np.asarray(0.0),
        survey.scantlings.yield_mpa[members],
    )
    for row in np.flatnonzero(counted < net.flange_width_mm).tolist():
        width = max(counted[row] + survey.corrosion_mm[members[row]], 1.01 * profiles[row].web_thickness_mm)
        profiles[row] = replace(profiles[row], flange_width_mm=width, root_radius_mm=0.0, toe_radius_mm=0.0)
    return with_plating(profiles.tolist(), survey.corrosion_mm[members], breadth_mm, beams.plate_net_mm)
