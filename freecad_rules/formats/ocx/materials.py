"""The material of a part, without the values that cannot be true."""

from contextlib import suppress
from xml.etree.ElementTree import Element

from freecad_rules.formats.ocx.source import Source, label_of
from freecad_rules.formats.plausibility import is_plausible
from freecad_rules.messages import InputError, say
from freecad_rules.model.entries import entries
from freecad_rules.model.materials import parse_grade, yield_of
from freecad_rules.model.members import Settings

_LEAST_STEEL_DENSITY_KG_M3 = 4000


class Materials:
    """Reads each material once."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._settings: dict[Element, Settings] = {}

    def of(self, reference: Element | None, label: str) -> Settings:
        material = self._source.target(reference)
        if material is None:
            self._ask(say("The file gives no material. Give the grade or yield stress."), label)
            return Settings()
        if material not in self._settings:
            self._settings[material] = self._read(material)
        return self._settings[material]

    def _ask(self, sentence: str, label: str) -> None:
        self._source.remark(sentence, label, asks_for=("yield_mpa",))

    def _read(self, material: Element) -> Settings:
        density = self._source.optional(material, "Density") or 0
        if material.tag == "Aluminium" or 2000 < density < _LEAST_STEEL_DENSITY_KG_M3:
            raise InputError(
                say("Its material {name} is not steel, which alone is checked.", name=label_of(material))
            )
        grade = _grade(material)
        stated = round((self._source.optional(material, "YieldStress") or 0) / 1e6, 3)
        if grade and abs(stated - yield_of(grade)) < 0.02 * stated:
            return Settings(grade=grade)
        if is_plausible(entries(Settings)["yield_mpa"], stated):
            return self._in_doubt(material, grade, stated) if grade else Settings(yield_mpa=stated)
        if grade is None:
            sentence = say(
                "The yield stress is missing or absurd ({value:.0f} N/mm²). Give it.", value=stated
            )
        elif stated:
            sentence = say(
                "The yield stress of {value:.0f} N/mm² is absurd, so {minimum:g} N/mm² of grade {grade} "
                "is used. Give the yield stress if that is wrong.",
                value=stated,
                minimum=yield_of(grade),
                grade=grade,
            )
        else:
            return Settings(grade=grade)
        self._ask(sentence, label_of(material))
        return Settings(grade=grade)

    def _in_doubt(self, material: Element, grade: str, stated: float) -> Settings:
        """Grade and yield stress disagree: the weaker holds."""
        used = min(stated, yield_of(grade))
        self._ask(
            say(
                "The yield stress of {value:g} N/mm² does not suit grade {grade}, so the lower, "
                "{used:g} N/mm², is used. Give the right grade or yield stress.",
                value=stated,
                grade=grade,
                used=used,
            ),
            label_of(material),
        )
        return Settings(grade=grade, yield_mpa=stated if stated == used else None)


def _grade(material: Element) -> str | None:
    for text in (material.get("grade", ""), material.get("name", "")):
        with suppress(InputError):
            return parse_grade(text)
    return None
