"""The units that a file defines in its UnitsML block, as factors to SI."""

import math
import re
from xml.etree.ElementTree import Element

from freecad_rules.formats.text import tidy

_PREFIXES = {
    "": 1.0,
    "G": 1e9,
    "M": 1e6,
    "k": 1e3,
    "h": 1e2,
    "da": 10.0,
    "d": 0.1,
    "c": 0.01,
    "m": 1e-3,
    "u": 1e-6,
}
_PREFIX_NAMES = {"giga": "G", "mega": "M", "kilo": "k", "deci": "d", "centi": "c", "milli": "m", "micro": "u"}
_SPELLINGS = {
    1.0: "m meter metre n newton pa pascal rad radian s second dimless dimensionless nondimensional unitless",
    1e-3: "g gram l liter litre",
    1e3: "t tonne metricton",
    1e5: "bar",
    0.0254: 'in inch inches "',
    0.3048: "ft foot feet '",
    0.9144: "yd yard",
    3600.0: "h hour",
    1852.0: "nauticalmile",
    1852 / 3600: "knot",
    math.pi / 180: "deg degree arcdegree",
}
_BASES = {word: factor for factor, words in _SPELLINGS.items() for word in words.split()}
KNOT_M_S = _BASES["knot"]


def unit_factors(root: Element) -> dict[str, float]:
    """By unit id. A unit that cannot be understood is left out."""
    factors = {}
    for unit in root.iterfind("UnitsML//Unit"):
        symbols = [symbol.get("type") or symbol.text or "" for symbol in unit.findall("UnitSymbol")]
        names = [name.text or "" for name in unit.findall("UnitName")]
        factor = _from_roots(unit) or next(filter(None, map(factor_of, symbols + names)), None)
        if factor:
            factors[unit.get("id", "").strip()] = factor
    return factors


def _from_roots(unit: Element) -> float | None:
    roots = unit.findall("RootUnits/EnumeratedRootUnit")
    factor = 1.0
    for root in roots:
        base = _base(root.get("unit", "").replace("_", ""))
        prefix = root.get("prefix", "").strip()
        scale = _PREFIXES.get(_PREFIX_NAMES.get(prefix.lower(), prefix))
        power = root.get("powerNumerator", "1").strip()
        if base is None or scale is None or not re.fullmatch(r"[+-]?\d", power):
            return None
        factor *= (scale * base) ** int(power)
    return factor if roots else None


def factor_of(text: str) -> float | None:
    """From a symbol or a name: N/mm2, kg, millimetres, kilo gram per cubic meter."""
    text = re.sub(r"\bper\b|Over", "/", tidy(text[:80]))
    above, *below = (_term(re.sub(r"[\s_^]", "", term)) for term in text.split("/"))
    for divisor in below:
        above = above / divisor if above and divisor else None
    return above


def _term(word: str) -> float | None:
    if word in ("kn", "kt"):
        return KNOT_M_S
    power = 1
    if match := re.fullmatch(r"(square|cubic)(.+)", word, re.IGNORECASE):
        word, power = match[2], 2 if match[1].lower() == "square" else 3
    elif word[-1:] in ("2", "3", "4"):
        word, power = word[:-1], int(word[-1])
    for name, symbol in _PREFIX_NAMES.items():
        if word.lower().startswith(name):
            word = symbol + word[len(name) :]
    for prefix, scale in _PREFIXES.items():
        if word.startswith(prefix) and (base := _base(word[len(prefix) :])):
            return (scale * base) ** power
    return None


def _base(word: str) -> float | None:
    word = word.strip().lower()
    return _BASES.get(word) or (_BASES.get(word[:-1]) if len(word) > 3 and word.endswith("s") else None)
