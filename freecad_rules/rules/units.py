"""Names carry units; this reads them back."""

import re
from functools import cache

_SUFFIXES = {
    "_rad_s2": "rad/s²",
    "_m_s2": "m/s²",
    "_m_s": "m/s",
    "_t_m3": "t/m³",
    "_per_mm": "1/mm",
    "_per_m": "1/m",
    "_kn_m": "kN/m",
    "speed_kn": "knots",
    "speed_ahead_kn": "knots",
    "speed_astern_kn": "knots",
    "_knm": "kN·m",
    "_kpa": "kN/m²",
    "_mpa": "N/mm²",
    "_kn": "kN",
    "_nm": "N·m",
    "_n": "N",
    "_mm": "mm",
    "_mm2": "mm²",
    "_mm3": "mm³",
    "_mm4": "mm⁴",
    "_cm2": "cm²",
    "_cm3": "cm³",
    "_cm4": "cm⁴",
    "_cm6": "cm⁶",
    "_m": "m",
    "_m2": "m²",
    "_m3": "m³",
    "_m4": "m⁴",
    "_kg": "kg",
    "_tonnes": "t",
    "_rad": "rad",
    "_deg": "°",
    "period_s": "s",
    "_years": "years",
    "temperature_c": "°C",
}
_SYMBOL = re.compile(r"^((c|k|f|gamma)|fatigue_k)_.$")


@cache
def unit_of(name: str) -> str:
    """The unit that a name ends in, or "" for a pure number."""
    # In a symbol such as c_m or gamma_m the ending is a subscript.
    if _SYMBOL.search(name):
        return ""
    return next((unit for suffix, unit in _SUFFIXES.items() if name.endswith(suffix)), "")
