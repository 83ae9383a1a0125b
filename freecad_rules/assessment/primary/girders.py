"""Girders, web frames, transverses, stringers and bulkhead webs under every lateral load."""

from dataclasses import dataclass, replace

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.loads import Faces, Loading, batched_loadings
from freecad_rules.assessment.loads.cases import MAXIMUM_LOAD, UPWARDS
from freecad_rules.assessment.loads.decks import note_missing_deck_loads
from freecad_rules.assessment.primary.girder_beams import BeamLoad, Beams
from freecad_rules.assessment.primary.girder_verdicts import Demand, Verdicts
from freecad_rules.assessment.primary.pillars import check_pillars
from freecad_rules.assessment.primary.pressures import LinearLoad, linear_load
from freecad_rules.assessment.primary.web_frames import WebFrames
from freecad_rules.assessment.survey import FORE_AND_AFT, Survey
from freecad_rules.geometry.arrays import labelled, least_of_each, unit
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.model.primary import End, GirderSections, Primary
from freecad_rules.rules.girders.scantlings import girder_bending
from freecad_rules.rules.inputs import Bools, Floats, Ints

_IN_PLANE_M = 0.5


@dataclass(frozen=True, eq=False)
class DeckPressures:
    """The greatest pressure at sea on top of each span."""

    pressure_kpa: Floats
    load_rank: Ints
    unknown: Objects


def check_girders(survey: Survey, findings: Findings, primary: Primary, frames_x_m: Floats) -> DeckPressures:
    """With the pillars. The pressures are those of the spans in focus, and of those abreast of the frames."""
    count = len(primary.girders)
    decks = DeckPressures(np.zeros(count), np.full(count, -1), np.full(count, "", dtype=object))
    reason = say("This web stands on no plating. Model that, or set its role to other if it is no girder.")
    findings.not_checked(girder_bending, survey.panel_places(survey.focused(primary.stray_webs)), reason)
    wanted = _wanted(survey, primary, frames_x_m)
    if not wanted.any() and not survey.focus[primary.pillars.member].any():
        return decks
    pillar_loads = check_pillars(survey, findings, primary.pillars)
    if not wanted.any():
        return decks
    beams = Beams(survey, primary, pillar_loads)
    verdicts = Verdicts(survey, findings, beams, primary.sections, wanted)
    frames = WebFrames(survey, findings, beams, verdicts)
    girder, faces = _faces(survey, beams, primary.sections.take(wanted[primary.sections.girder]))
    lacks = note_missing_deck_loads(survey, findings, faces, survey.member_places(faces.member))
    decks.unknown[:] = beams.lacks
    rows, lacks = girder[faces.element][lacks != ""], lacks[lacks != ""]
    verdicts.not_checked(rows, lacks)
    decks.unknown[rows] = frames.unknown[rows] = lacks
    for loading in batched_loadings(survey, faces.take(beams.lacks[girder[faces.element]] == "")):
        rows = girder[loading.faces.element]
        if not loading.is_known:
            verdicts.not_checked(rows, loading.lacks)
            decks.unknown[rows] = frames.unknown[rows] = loading.lacks
            continue
        load = _load(loading, beams, rows)
        _check(beams, verdicts, load, loading.names, loading.case.condition)
        if loading.case.scenario == MAXIMUM_LOAD:
            frames.note(loading, load)
            np.maximum.at(decks.pressure_kpa, rows, load.pressure.middle_kpa * load.downwards)
            np.maximum.at(decks.load_rank, rows, load.pressure.working.load_rank)
    _check_under_pillars(survey, beams, verdicts)
    frames.check()
    return decks


def _wanted(survey: Survey, primary: Primary, frames_x_m: Floats) -> Bools:
    """The spans in focus, and those in the plane of a frame, which takes the moment of what it carries."""
    girders, cuts = primary.girders, primary.sections
    focus = np.append(survey.focus, False)
    wanted = np.zeros(len(girders), dtype=bool)
    wanted[cuts.girder[focus[survey.layout.panels.plate[cuts.web]] | focus[cuts.face]]] = True
    wanted = np.isin(girders.run, girders.run[wanted])
    ends_x_m = girders.ends_m[..., 0]
    planes_m = np.unique(np.append(ends_x_m[wanted], frames_x_m))
    first, last = (np.searchsorted(planes_m, ends_x_m + way * _IN_PLANE_M) for way in (-1, 1))
    across = np.abs(unit(girders.ends_m[:, 1] - girders.ends_m[:, 0])[:, 0]) < FORE_AND_AFT
    carried = across | (girders.held == End.FREE).any(axis=1)
    return wanted | ((first < last).any(axis=1) & carried)


def _faces(survey: Survey, beams: Beams, cuts: GirderSections) -> tuple[Ints, Faces]:
    """One pair of faces for each span and each different thing that its plating parts or carries."""
    panels, sizes = survey.layout.panels, survey.scantlings
    plate = panels.plate[cuts.plating]
    sides = (column[cuts.plating].astype(np.int64) for column in (panels.front, panels.back, panels.tight))
    own = (np.nan_to_num(column[plate], nan=-1) for column in (sizes.deck_load_kpa, sizes.pressure_kpa))
    off_middle = np.abs(cuts.along_m - beams.girders.length_m[cuts.girder] / 2)
    cuts = cuts.take(least_of_each(labelled(cuts.girder, *sides, *own), off_middle))
    faces = Faces.of(survey, beams.member[cuts.girder], cuts.plating, cuts.position_m)
    # An open flat that girders carry is a deck, however narrow.
    is_deck = (faces.role == "girder") & ~faces.tight
    return cuts.girder, replace(faces, role=np.where(is_deck, "inner_deck", faces.role))


def _load(loading: Loading, beams: Beams, rows: Ints) -> BeamLoad:
    pressure = linear_load(loading, *beams.girders.ends_m[rows].swapaxes(0, 1))
    return BeamLoad(rows, pressure, loading.faces.normal[:, 2] > UPWARDS)


def _check(beams: Beams, verdicts: Verdicts, load: BeamLoad, case: Objects, condition: str) -> None:
    rows, unknown = load.girder, beams.unknown[load.girder]
    working = load.pressure.working.copy()
    moment, _ = beams.forces(load, beams.bending_span_m(rows, working), working)
    verdicts.check_bending(Demand(rows, moment, working, case, condition, unknown))
    working = load.pressure.working.copy()
    _, force = beams.forces(load, beams.shear_span_m(rows, working), working)
    verdicts.check_shear(Demand(rows, force, working, case, condition, unknown))


def _check_under_pillars(survey: Survey, beams: Beams, verdicts: Verdicts) -> None:
    """The pillars alone, for a deck that carries nothing else."""
    rows = np.flatnonzero(beams.has_pillars & (beams.lacks == ""))
    if len(rows):
        none, every = np.zeros(len(rows)), np.ones(len(rows), dtype=bool)
        pressure = LinearLoad(none, none, none, none + 1, every, survey.working(beams.member[rows]))
        case = np.full(len(rows), say("Pillars above"), dtype=object)
        _check(beams, verdicts, BeamLoad(rows, pressure, every), case, "HF")
