"""The words and number formats that every kind of report shares."""

import math
import re
import unicodedata
from collections.abc import Mapping

from freecad_rules.messages import say
from freecad_rules.model.members import Bar, Member
from freecad_rules.model.outfit import Item
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, Results
from freecad_rules.model.sections import HullSection
from freecad_rules.model.structure import Structure
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import all_rules
from freecad_rules.translations.matching import translator

_MOST_ITEMS = 8
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def translate(text: str, language: str) -> str:
    """A message in one of LANGUAGES. Every text of a report passes through here, but for users' own."""
    return text if language == "en" else translator(language)(text)


def number(value: float | None, decimals: int | None = None) -> str:
    """With so many decimals, or else four or five significant digits. Empty where there is no value."""
    if value is None or math.isnan(value):
        return ""
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if decimals is not None:
        return f"{round(value, decimals) + 0.0:,.{decimals}f}"
    if abs(value) >= 1000:
        return f"{value:,.0f}"
    return f"{value:.5g}" if abs(value) >= 100 else f"{value + 0.0:.4g}"


def width(text: str) -> int:
    """In Latin letters; a Japanese character takes two."""
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)


def status_names() -> dict[str, str]:
    return {PASS: say("pass"), FAIL: say("fail"), NOT_CHECKED: say("not checked")}


def basis_meanings() -> dict[str, str]:
    return {
        Basis.CLASSNK.value: say("Read in a ClassNK text"),
        Basis.USER.value: say("Entered by the user"),
        Basis.IACS.value: say("An IACS or IMO text stands in"),
        Basis.SECONDARY.value: say("Another society's rules, or a published implementation, stands in"),
        Basis.DERIVED.value: say("This program's own mechanics or inference"),
        Basis.UNCONFIRMED.value: say("No source confirms it"),
    }


def notice() -> str:
    return say(
        "This is a design aid. It is not affiliated with ClassNK, and is no substitute for class approval."
    )


def ship_name(results: Results) -> str:
    return results.structure.ship.name or say("Unnamed ship")


def edition(results: Results) -> str:
    contract = results.structure.ship.contract_date
    if contract is None:
        return say("edition {name}, the latest held, as no contract date is given", name=results.edition)
    return say("edition {name}, for a contract of {date}", name=results.edition, date=contract.isoformat())


def warnings(results: Results) -> list[str]:
    """Those of reading and of checking, each once."""
    return list(dict.fromkeys((*results.structure.warnings, *results.warnings)))


def rule_title(id: str) -> str:
    rule = all_rules().get(id)
    return rule.title if rule else id


def scantling(member: Member) -> str:
    from freecad_rules.geometry.profiles import designation

    return designation(member.profile) if isinstance(member, Bar) else f"{round(member.thickness_mm, 2):g} mm"


def steel(member: Member, structure: Structure) -> str:
    """The grade, and the yield stress where the grade does not give it."""
    grade, own_mpa = member.settings.grade, member.settings.yield_mpa
    yield_mpa = own_mpa if grade else own_mpa or structure.ship.yield_mpa
    return ", ".join(filter(None, (grade, f"{yield_mpa:g} N/mm²" if yield_mpa else "")))


def section_title(section: HullSection) -> str:
    return say("Hull section at x = {x} m", x=number(section.x_m, 2))


def section_properties(section: HullSection) -> list[tuple[str, float | None, float | None]]:
    """Each property's title and unit, with its gross and its n50 value."""
    titles = {
        "area_m2": say("Area, m²"),
        "neutral_axis_m": say("Neutral axis above base, m"),
        "inertia_m4": say("Moment of inertia, m⁴"),
        "modulus_deck_m3": say("Modulus at deck, m³"),
        "modulus_bottom_m3": say("Modulus at bottom, m³"),
        "inertia_horizontal_m4": say("Horizontal inertia, m⁴"),
    }
    return [
        *(
            (title, getattr(section.gross, name), getattr(section.n50, name))
            for name, title in titles.items()
        ),
        (say("Ultimate hogging, kN·m"), None, section.ultimate_hogging_knm),
        (say("Ultimate sagging, kN·m"), None, section.ultimate_sagging_knm),
    ]


def section_table(section: HullSection) -> list[tuple[str, str, str]]:
    """The properties that are known, as text under a row of headings."""
    known = [(title, number(gross), number(net)) for title, gross, net in section_properties(section) if net]
    return [(say("Property"), say("Gross"), say("Net (n50)")), *known]


def kind_name(member: Member | Item) -> str:
    names = {
        "plate": say("plate"),
        "bracket": say("bracket"),
        "corrugation": say("corrugation"),
        "stiffener": say("stiffener"),
        "face_plate": say("face plate"),
        "pillar": say("pillar"),
        "rudder": say("rudder"),
        "mooring_line": say("mooring line"),
        "winch": say("winch"),
        "fitting": say("fitting"),
        "side_door": say("side door"),
        "valve": say("valve"),
        "opening": say("opening"),
    }
    return names.get(member.kind, member.kind)


def value_text(value: object) -> str:
    """Any input or output of a rule, or anything that the user enters."""
    if isinstance(value, bool):
        return say("yes") if value else say("no")
    if isinstance(value, float | int):
        return number(value)
    if isinstance(value, Mapping):
        return "(" + ", ".join(f"{name} {value_text(item)}" for name, item in value.items()) + ")"
    if isinstance(value, list | tuple):
        more = [say("… ({count} in all)", count=len(value))] if len(value) > _MOST_ITEMS else []
        return "; ".join([*map(value_text, value[:_MOST_ITEMS]), *more])
    return str(value)


def printable(text: str) -> str:
    """Without control characters, which would steer a terminal or spoil a file."""
    return _CONTROLS.sub(" ", text)
