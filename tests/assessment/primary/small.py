"""Small structures whose spans, breadths and loads can be read off their drawings."""

from dataclasses import replace

import numpy as np

from freecad_rules.assessment.primary import check_primary_members
from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.idealise import idealise
from freecad_rules.geometry.primary import find_primary
from freecad_rules.model.members import Mesh, Plate, Settings
from freecad_rules.model.profiles import Profile
from freecad_rules.model.working import working
from tests.geometry.builders import BOX_SHIP, NO_SHEAR, bar, rectangle, structure

AFT, FORE, SIDE, TOP = 54.0, 66.0, 6.0, 8.0
WEBS_X = (57.0, 60.0, 63.0)
FACE = Profile("flat", 200.0, 16.0)
TUBE = Profile("tube", 300.0, 10.0)
BARE = {"corrosion_mm": 0.0, "longitudinal": False}


def hull(deck=True, **deck_settings):
    """A closed box 12 m long, 12 m broad and 8 m deep, without stiffeners."""
    plates = [
        rectangle("bottom", (AFT, -SIDE, 0), (FORE, SIDE, 0), **BARE),
        *(rectangle(f"side {y:g}", (AFT, y, 0), (FORE, y, TOP), **BARE) for y in (-SIDE, SIDE)),
        *(rectangle(f"end {x:g}", (x, -SIDE, 0), (x, SIDE, TOP), **BARE) for x in (AFT, FORE)),
    ]
    return plates + deck * [rectangle("deck", (AFT, -SIDE, TOP), (FORE, SIDE, TOP), **BARE, **deck_settings)]


def transverse(name, x, y_from=-SIDE, y_to=SIDE, z=TOP, depth=0.8, **settings):
    """Under a deck: a web 10 mm thick and a FACE."""
    web = rectangle(name, (x, y_from, z - depth), (x, y_to, z), 10.0, **BARE, **settings)
    ends = (x - 0.1, y_from, z - depth), (x - 0.1, y_to, z - depth)
    return [web, bar(f"{name} face", *ends, (1, 0, 0), FACE, "face_plate", **BARE)]


def deck_girder(name, y, x_from=AFT, x_to=FORE, z=TOP, depth=0.8):
    web = rectangle(name, (x_from, y, z - depth), (x_to, y, z), 10.0, **BARE)
    ends = (x_from, y - 0.1, z - depth), (x_to, y - 0.1, z - depth)
    return [web, bar(f"{name} face", *ends, (0, 1, 0), FACE, "face_plate", **BARE)]


def web_frame(name, x, z_from=0.0, z_to=TOP, depth=0.8):
    """On the port side."""
    web = rectangle(name, (x, SIDE - depth, z_from), (x, SIDE, z_to), 10.0, **BARE)
    ends = (x - 0.1, SIDE - depth, z_from), (x - 0.1, SIDE - depth, z_to)
    return [web, bar(f"{name} face", *ends, (1, 0, 0), FACE, "face_plate", **BARE)]


def transverses(**options):
    return [part for x in WEBS_X for part in transverse(f"transverse {x:g}", x, **options)]


def pillar(name, x, y, z_from, z_to, profile=TUBE):
    y -= profile.height_mm / 2000
    return bar(name, (x, y, z_from), (x, y, z_to), (0, 1, 0), profile, "pillar", **BARE)


def corrugation(name, place, low, high, across, thickness_mm=16.0, **settings):
    """Flanges 0.9 m, webs 1 m and 0.8 m deep, over `across`; `place(along, across, out)` gives the point."""
    starts = np.arange(across[0], across[1] - 1e-9, 3.0)
    folds = [(s + a, out) for s in starts for a, out in ((0, 0), (0.9, 0), (1.5, 0.8), (2.4, 0.8))]
    folds.append((starts[-1] + 3, 0))
    vertices = np.array([place(along, a, out) for a, out in folds for along in (low, high)], float)
    steps = range(0, len(vertices) - 2, 2)
    triangles = np.array([t for i in steps for t in ((i, i + 1, i + 3), (i, i + 3, i + 2))])
    given = Settings(**{"corrosion_mm": 0.0} | settings)
    return Plate(name, name, Mesh(vertices, triangles), thickness_mm, 0.0, "corrugation", settings=given)


def ship(*members, spaces=(), **particulars):
    known = {"breadth_m": 12.0, "depth_m": TOP, "dry_confirmed": True, "still_water": NO_SHEAR}
    return structure(*members, spaces=spaces, ship=replace(BOX_SHIP, **known | particulars))


class Checked:
    """The rows of the primary members alone."""

    def __init__(self, model):
        survey = Survey(model, idealise(model))
        findings = survey.new_findings()
        check_primary_members(survey, findings, find_primary(survey.structure, survey.layout))
        self.edition = model.ship.edition
        self.rows = {(row.label, row.rule): row for row in findings.rows()}

    def __getitem__(self, key):
        return self.rows[key]

    def step(self, label, rule, step=None):
        return [s for s in working(self[label, rule], self.edition) if s.rule.id == (step or rule)][-1]
