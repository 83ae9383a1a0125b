"""Cargo, stores and vehicles standing on a deck."""

from collections.abc import Iterator

import numpy as np

from freecad_rules.assessment.findings import Findings, Places, first_reason
from freecad_rules.assessment.loads.cases import MAXIMUM_LOAD, SEA_CONDITIONS, UPWARDS, Faces, LoadCase
from freecad_rules.assessment.motions import seaway
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.model.layout import Side
from freecad_rules.rules.inputs import Bools, Floats
from freecad_rules.rules.loads import decks

_FLOORS = ("inner_bottom", "inner_deck", "deck")
_LOADED_SPACES = ("general_cargo", "containers", "vehicles", "machinery", "accommodation")


def deck_loads(survey: Survey, faces: Faces) -> Iterator[LoadCase]:
    acts, lacks = _static_kpa(survey, faces) > 0, survey.particulars.lacks_for_loads
    vehicles = survey.sides.holds("vehicles")[faces.side]
    for condition in SEA_CONDITIONS:
        name = say("Deck load, {condition}", condition=condition)
        yield LoadCase(name, MAXIMUM_LOAD, condition, acts & ~vehicles, _pressure, lacks)
        name = say("Vehicles, {condition}", condition=condition)
        yield LoadCase(name, MAXIMUM_LOAD, condition, acts & vehicles, _vehicle_pressure, lacks)


def note_missing_deck_loads(survey: Survey, findings: Findings, faces: Faces, places: Places) -> Objects:
    """A floor that may well be loaded waits until the user says with what. Gives the faces' reasons."""
    sides = survey.sides
    undescribed = sides.holds(*_LOADED_SPACES) & np.isnan(sides.given("cargo_mass_tonnes"))
    undescribed[Side.DRY] = True
    no_value = np.isnan(_static_kpa(survey, faces)) & np.isnan(faces.pressure_kpa)
    reason = say("Say what this deck carries: add a space above it, or set deck_load_kpa (0 for nothing).")
    reasons = first_reason((_is_floor(faces) & undescribed[faces.side] & no_value, reason))
    findings.not_checked(decks.deck_load, places, reasons)
    return reasons


def _is_floor(faces: Faces) -> Bools:
    return (faces.normal[:, 2] > UPWARDS) & np.isin(faces.role, _FLOORS)


def _static_kpa(survey: Survey, faces: Faces) -> Floats:
    of_space = np.where(_is_floor(faces), survey.sides.given("deck_load_kpa")[faces.side], np.nan)
    own = np.where(faces.normal[:, 2] > UPWARDS, faces.deck_load_kpa, np.nan)
    return np.where(np.isnan(own), of_space, own)


def _pressure(survey: Survey, faces: Faces, working: Working) -> Floats:
    vertical = seaway(working, survey.particulars, "loaded").deck_acceleration_m_s2(faces.position_m)
    static = _static_kpa(survey, faces)
    return working.load(decks.deck_load, "pressure_kpa", static_kpa=static, a_z_m_s2=vertical).pressure_kpa


def _vehicle_pressure(survey: Survey, faces: Faces, working: Working) -> Floats:
    on_centreline = faces.position_m * (1, 0, 1)
    vertical = seaway(working, survey.particulars, "loaded").deck_acceleration_m_s2(on_centreline)
    working.doubt(say("We lack the clause for wheel loads. Set pressure_kpa to a pressure that covers them."))
    rule, static = decks.vehicle_deck_load, _static_kpa(survey, faces)
    return working.load(rule, "pressure_kpa", design_load_kpa=static, a_z_m_s2=vertical).pressure_kpa
