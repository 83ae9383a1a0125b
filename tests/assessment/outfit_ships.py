"""The box ship, with particulars and outfit."""

from dataclasses import replace
from datetime import date

from freecad_rules.assessment.check import check
from tests.geometry.builders import BOX_SHIP, box_ship

SHIP = replace(BOX_SHIP, speed_kn=13.0)


def box(**particulars):
    return replace(box_ship(), ship=replace(SHIP, **particulars))


def tanker_box(**particulars):
    return box(**{"type": "tanker", "rule_length_m": 150.0, "contract_date": date(2010, 1, 1)} | particulars)


def rows_of(structure, *topics):
    """By member and rule."""
    return {(row.member, row.rule): row for row in check(structure).rows if row.rule.startswith(topics)}
