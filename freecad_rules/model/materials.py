"""Hull steel grades and their specified minimum yield stress (IACS UR W11 and W31)."""

import re
import unicodedata
from functools import lru_cache

from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Settings
from freecad_rules.model.ship import Ship
from freecad_rules.rules.constants import MILD_YIELD_MPA

_YIELD_MPA = {"32": 315.0, "36": 355.0, "40": 390.0, "47": 460.0}
GRADES = ("A", "B", "D", "E", *(f"{letter}H{level}" for level in (32, 36, 40) for letter in "ADEF"), "EH47")

# A society's prefix (ClassNK writes K), the toughness, the strength, a through-thickness or process mark.
_GRADE = re.compile(
    r"(?:GRADE|NK|NV|VL|LR|BV|AB)?K?(?P<toughness>HT|[ABDEF]H?)(?P<strength>32|36|40|47)?(?:Z25|Z35|TM|TMCP)?"
)


@lru_cache(maxsize=256)
def parse_grade(text: str) -> str:
    """The name in GRADES: KA32, A32 and ah 32 all give AH32. HT36 names no toughness and gives AH36."""
    word = re.sub(r"[\s_/‐−-]", "", unicodedata.normalize("NFKC", text)).upper()
    if word in ("MILD", "MILDSTEEL", "MS"):
        return "A"
    match = _GRADE.fullmatch(word)
    if match:
        toughness, strength = match["toughness"], match["strength"]
        letter = toughness[0] if toughness != "HT" else "E" if strength == "47" else "A"
        grade = f"{letter}H{strength}" if strength else toughness
        if grade in GRADES:
            return grade
    raise InputError(
        say(
            "'{text}' is no hull steel grade. Use one of {grades}, or give the yield stress.",
            text=text[:60],
            grades=", ".join(GRADES),
        )
    )


def yield_of(grade: str) -> float:
    """The specified minimum yield stress in N/mm²."""
    return _YIELD_MPA.get(parse_grade(grade)[2:], MILD_YIELD_MPA)


def yield_stress(settings: Settings, ship: Ship) -> float | None:
    """A member's own yield stress, else that of its grade, else the ship's."""
    if settings.yield_mpa is not None:
        return settings.yield_mpa
    return yield_of(settings.grade) if settings.grade else ship.yield_mpa
