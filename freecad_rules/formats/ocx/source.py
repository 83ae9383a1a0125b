"""The values in an OCX tree: quantities in SI, points, directions and references."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from xml.etree.ElementTree import Element

import numpy as np
from shapely.errors import ShapelyError

from freecad_rules.formats import limits
from freecad_rules.formats.ocx.units import factor_of, unit_factors
from freecad_rules.formats.plausibility import asking_for
from freecad_rules.formats.text import parse_number, tidy
from freecad_rules.geometry.arrays import unit
from freecad_rules.messages import InputError, say
from freecad_rules.model.structure import Unrecognised
from freecad_rules.rules.inputs import Floats


class Source:
    """One file being read. It also gathers what went wrong."""

    def __init__(self, root: Element) -> None:
        self.root = root
        self.unrecognised: list[Unrecognised] = []
        self._remarks: dict[tuple[str, tuple[str, ...]], list[str]] = defaultdict(list)
        self._factors = unit_factors(root)
        self._ids_given: dict[str, int] = {}
        self._targets: dict[str, Element] = {}
        self._references: list[Element] = []
        for element in root.iter():
            if (
                element.tag.endswith(("Ref", "Ptr"))
                or element.get("localRef")
                or element.tag == "PlateMaterial"
            ):
                self._references.append(element)
            elif element.get("id") or element.get("GUIDRef"):
                self._targets.setdefault(element.get("id", "").strip(), element)
                self._targets.setdefault(_guid(element), element)
        self._targets.pop("", None)

    def target(self, reference: Element | None) -> Element | None:
        if reference is None:
            return None
        found = self._targets.get(reference.get("localRef", "").strip())
        return self._targets.get(_guid(reference)) if found is None else found

    def dangling(self) -> list[Element]:
        named = (item for item in self._references if item.get("localRef") or item.get("GUIDRef"))
        return [reference for reference in named if self.target(reference) is None]

    def new_id(self, element: Element) -> str:
        """The element's own id, numbered from its second use on."""
        stem = element.get("id", "").strip() or _guid(element).strip("{}") or element.tag
        name = stem
        while name in self._ids_given:
            self._ids_given[stem] += 1
            name = f"{stem}#{self._ids_given[stem]}"
        self._ids_given[name] = 1
        return name

    def remark(self, sentence: str, label: str, asks_for: tuple[str, ...] = ()) -> None:
        """Note something about one part. All parts with the same sentence share one warning."""
        self._remarks[sentence, asks_for].append(label)

    def remark_voluntary_addition(self, scantling: Element, label: str) -> None:
        if any(self.optional(scantling, item.tag) for item in scantling if item.tag.startswith("Voluntary")):
            sentence = say(
                "A voluntary thickness addition counts as strength. Add it to the corrosion addition."
            )
            self.remark(sentence, label)

    def warnings(self) -> list[str]:
        return [
            asking_for(
                names, say("{sentence} Concerns: {labels}.", sentence=sentence, labels=_some_of(labels))
            )
            for (sentence, names), labels in self._remarks.items()
        ]

    @contextmanager
    def building(self, label: str) -> Iterator[None]:
        """A part that fails in this block is listed as unrecognised, and the import goes on."""
        try:
            with np.errstate(divide="raise", over="raise", invalid="raise"):
                yield
        except limits.LimitError:
            raise
        except InputError as error:
            self.unrecognised.append(Unrecognised(label, str(error)))
        except (ShapelyError, ArithmeticError, np.linalg.LinAlgError):
            self.unrecognised.append(Unrecognised(label, say("Its geometry is degenerate.")))

    def factor(self, element: Element) -> float:
        name = element.get("unit", "").strip()
        if name not in self._factors:
            # Files without a UnitsML block use the schema's own ids: Um, Umm, UKg.
            factor = factor_of(re.sub("^[Uu]_?", "", name).replace("Kg", "kg"))
            if factor is None:
                raise InputError(
                    say("The unit '{unit}' of {tag} is unknown.", unit=name[:40], tag=element.tag)
                )
            self._factors[name] = factor
        return self._factors[name]

    def optional(self, parent: Element | None, path: str) -> float | None:
        """A quantity in SI units; None where it is absent or NaN."""
        element = None if parent is None else parent.find(path)
        if element is None or not element.get("numericvalue", "").strip():
            return None
        value = number(element.attrib["numericvalue"])
        value = value * self.factor(element) if value and math.isfinite(value) else value
        return float(f"{value:.12g}") if math.isfinite(value) else None

    def length(self, parent: Element | None, path: str) -> float:
        """An offset or radius in metres; 0 where it is absent."""
        return float(_within_reach(np.array(self.optional(parent, path) or 0.0)))

    def size(self, parent: Element, path: str) -> float:
        """A length in metres that must be there and above zero."""
        value = self.length(parent, path)
        if value < 1e-6:
            raise InputError(say("{tag} gives no positive {name}.", tag=parent.tag, name=path))
        return value

    def point(self, parent: Element, tag: str) -> Floats:
        return self.points([child(parent, tag)])[0]

    def points(self, elements: Sequence[Element]) -> Floats:
        limits.require_at_most(len(elements), limits.ARRAY_ITEMS, say("points in one curve or surface"))
        return _within_reach(np.array([self._coordinates(element) for element in elements]).reshape(-1, 3))

    def _coordinates(self, point: Element) -> list[float]:
        if len(point) and point[0].tag == "Point3D":
            point = point[0]
        text = point.get("coordinates")
        if text is None:
            axes = (child(point, "X"), child(point, "Y"), child(point, "Z"))
            return [number(axis.get("numericvalue", "")) * self.factor(axis) for axis in axes]
        factor = self.factor(point)
        return [value * factor for value in _three(text, point)]

    def direction(self, parent: Element, tag: str) -> Floats:
        found = self.optional_direction(parent, tag)
        if found is None:
            raise InputError(say("{tag} gives no {name}.", tag=parent.tag, name=tag))
        return found

    def optional_direction(self, parent: Element, tag: str) -> Floats | None:
        element = parent.find(tag)
        if element is None:
            return None
        text = element.get("direction") or " ".join(element.get(axis, "0") for axis in "xyz")
        vector = np.array(_three(text, element))
        return unit(vector) if np.isfinite(vector).all() and np.abs(vector).max() > 1e-9 else None


def child(parent: Element, tag: str) -> Element:
    found = parent.find(tag)
    if found is None:
        raise InputError(say("{tag} gives no {name}.", tag=parent.tag, name=tag))
    return found


def children(parent: Element, tag: str) -> list[Element]:
    """At least one."""
    child(parent, tag)
    return parent.findall(tag)


def label_of(element: Element) -> str:
    return element.get("name", "").strip() or f"{element.tag} {element.get('id', '')}".strip()


def _some_of(labels: Sequence[str]) -> str:
    labels = list(dict.fromkeys(labels))
    first = ", ".join(labels[:5])
    return first if len(labels) <= 5 else say("{first} and {count} more", first=first, count=len(labels) - 5)


def number(text: str) -> float:
    """XML numbers have no thousands separator, so a comma is a decimal one."""
    try:
        return float(text)
    except ValueError:
        return parse_number(text, decimal_comma=True)


def numbers(text: str) -> list[float]:
    words = text.split(maxsplit=limits.ARRAY_ITEMS)
    if len(words) > limits.ARRAY_ITEMS:
        limits.require_at_most(len(words), limits.ARRAY_ITEMS, say("numbers in one list"))
    return [number(word.rstrip(",;")) for word in words]


def _three(text: str, element: Element) -> list[float]:
    values = numbers(text if " " in text else tidy(text).replace(",", " "))
    if len(values) != 3:
        raise InputError(say("{tag} does not have three coordinates.", tag=element.tag))
    return values


def _within_reach(metres: Floats) -> Floats:
    if not (np.abs(metres) <= limits.COORDINATE_M).all():
        raise InputError(
            say("A coordinate or size is no number, or beyond {limit:g} m.", limit=limits.COORDINATE_M)
        )
    return metres


def _guid(element: Element) -> str:
    """In braces, which no id has."""
    guid = element.get("GUIDRef", "").strip("{} ").lower()
    return f"{{{guid}}}" if guid else ""
