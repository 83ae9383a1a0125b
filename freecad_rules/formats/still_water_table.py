"""Permissible still-water moments and shear forces along the ship, as a table."""

from dataclasses import astuple
from itertools import permutations, product

from freecad_rules.formats.sheets import Cell
from freecad_rules.formats.tables import KILONEWTON_METRES, KILONEWTONS, METRES, Column, Table, TableRow
from freecad_rules.formats.text import naming
from freecad_rules.formats.values import record_of
from freecad_rules.messages import InputError, say
from freecad_rules.model.entries import entries
from freecad_rules.model.ship import StillWaterLimit
from freecad_rules.rules.units import unit_of

_CONDITIONS = {
    "": ("", "sea", "at sea", "seagoing", "航海", "航海中", "航海状態"),
    "harbour_": ("harbour", "harbor", "in harbour", "in harbor", "port", "in port", "港内", "港内状態"),
    "flooded_": ("flooded", "when flooded", "浸水", "浸水時", "浸水状態"),
}
_MOMENT = (
    "",
    "moment",
    "bending moment",
    "SWBM",
    "BM",
    "モーメント",
    "曲げモーメント",
    "静水中縦曲げモーメント",
)
_SHEAR = ("shear", "shear force", "SWSF", "SF", "せん断力", "剪断力", "静水中せん断力")
_LOADS = {
    "hogging_knm": (("hogging", "hog", "ホギング", "ホグ"), _MOMENT),
    "sagging_knm": (("sagging", "sag", "サギング", "サグ"), _MOMENT),
    "shear_positive_kn": (("positive", "pos", "max", "正", "正の"), _SHEAR),
    "shear_negative_kn": (("negative", "neg", "min", "負", "負の"), _SHEAR),
}
_ENTRIES = entries(StillWaterLimit)


def _column(condition: str, load: str) -> Column:
    wordings = product(_CONDITIONS[condition], *_LOADS[load])
    names = {" ".join(order) for words in wordings for order in permutations(filter(None, words))}
    return Column(condition + load, tuple(names), KILONEWTON_METRES if load.endswith("knm") else KILONEWTONS)


COLUMNS = (
    Column("x_m", ("x", "position", "model x", "位置", "x座標", "船長方向位置"), METRES),
    *(_column(*pair) for pair in product(_CONDITIONS, _LOADS) if "".join(pair) in _ENTRIES),
)


def still_water_rows(limits: tuple[StillWaterLimit, ...]) -> list[list[Cell | None]]:
    """With headings."""
    headings: list[Cell | None] = [f"{entry.title} ({unit_of(name)})" for name, entry in _ENTRIES.items()]
    return [headings, *(list(astuple(limit)) for limit in limits)]


def still_water_lines(limits: tuple[StillWaterLimit, ...]) -> list[tuple[str, ...]]:
    """As text for a preview, with headings and without the empty columns."""
    columns = [
        [entry.title, *("" if value is None else f"{value:.10g} {unit_of(name)}" for value in values)]
        for name, entry in _ENTRIES.items()
        if set(values := [getattr(limit, name) for limit in limits]) - {None}
    ]
    return list(zip(*columns, strict=True))


def still_water_limits(table: Table) -> tuple[StillWaterLimit, ...]:
    """From aft to fore. Rows at one position are joined, so each condition may have its own sheet."""
    found: dict[float, dict[str, float]] = {}
    for row in table.rows:
        with naming(row.place):
            if loads := _loads(row):
                x_m = row.number("x_m")
                if x_m is None:
                    raise InputError(say("It has no position. Give its model x in metres."))
                held = found.setdefault(x_m, {"x_m": x_m})
                if any(held.setdefault(key, value) != value for key, value in loads.items()):
                    raise InputError(say("An earlier row has other limits at x = {x:g} m. Keep one.", x=x_m))
                record_of(StillWaterLimit, held)
    return tuple(StillWaterLimit(**values) for _, values in sorted(found.items()))


def _loads(row: TableRow) -> dict[str, float]:
    """Loading manuals often list sagging and negative shear without their sign; the heading settles it."""
    given = {column.key: row.number(column.key) for column in COLUMNS[1:]}
    return {
        key: -abs(value) if _ENTRIES[key].most == 0 else value
        for key, value in given.items()
        if value is not None
    }
