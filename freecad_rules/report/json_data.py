"""The public JSON of results, hull sections and the catalogue."""

import json
import math
from collections.abc import Mapping
from dataclasses import asdict
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np

from freecad_rules import __version__
from freecad_rules.model.entries import entries
from freecad_rules.model.fingerprint import fingerprint
from freecad_rules.model.results import Results
from freecad_rules.model.sections import HullSection
from freecad_rules.model.ship import Ship
from freecad_rules.report import wording
from freecad_rules.report.verdict import verdict
from freecad_rules.rules.catalogue import Input, all_rules

FORMAT = 1
ROW_KEYS = (
    *("member", "label", "rule", "clause", "basis", "load_basis", "case", "position_m"),
    *("required", "offered", "unit", "utilisation", "status", "reason", "warning"),
)


def write(results: Results, path: Path, language: str) -> None:
    """JSON is for programs, so it is the same in every language."""
    path.write_text(dumps(of_results(results)) + "\n", encoding="utf-8")


def dumps(data: list[Any] | dict[str, Any]) -> str:
    """Strict JSON in ASCII, with a line for each record of a list."""
    data = strict(data)
    if isinstance(data, list):
        return _records(data)
    return "{\n" + ",\n".join(f"{json.dumps(key)}: {_records(value)}" for key, value in data.items()) + "\n}"


def _records(value: object) -> str:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n  " + ",\n  ".join(map(json.dumps, value)) + "\n]"
    return json.dumps(value)


def strict(value: Any) -> Any:
    """Only what JSON can hold. NaN and infinity become None."""
    if isinstance(value, str) or value is None:
        return value
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, Mapping):
        return {key: strict(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [strict(item) for item in value]
    if isinstance(value, np.ndarray | np.generic):
        return strict(value.tolist())
    return value.isoformat() if isinstance(value, date) else value


def of_results(results: Results) -> dict[str, Any]:
    rows = results.rows.take(results.rows.worst_first())
    columns = [getattr(rows, key).tolist() for key in ROW_KEYS]
    return {
        "format": FORMAT,
        "version": __version__,
        "notice": wording.notice(),
        "fingerprint": fingerprint(results.structure),
        "ship": of_ship(results.structure.ship),
        "edition": results.edition,
        "verdict": verdict(results).status,
        "summary": results.summary,
        "warnings": wording.warnings(results),
        "assumptions": results.assumptions,
        "unrecognised": [asdict(item) for item in results.structure.unrecognised],
        "sections": [of_section(section) for section in results.sections],
        "results": [dict(zip(ROW_KEYS, row, strict=True)) for row in zip(*columns, strict=True)],
    }


def of_ship(ship: Ship) -> dict[str, Any]:
    return {name: getattr(ship, name) for name in entries(ship)}


def of_section(section: HullSection) -> dict[str, Any]:
    return {
        "x_m": section.x_m,
        "gross": asdict(section.gross),
        "n50": asdict(section.n50),
        "ultimate_hogging_knm": section.ultimate_hogging_knm,
        "ultimate_sagging_knm": section.ultimate_sagging_knm,
        "flaw": section.flaw,
        "notes": section.notes,
    }


def of_catalogue() -> list[dict[str, Any]]:
    return [
        {
            "id": rule.id,
            "title": rule.title,
            "clause": rule.clause,
            "basis": rule.basis.value,
            "stands_in_for": rule.stands_in_for,
            "editions": rule.editions,
            "formula": rule.formula,
            "description": rule.description,
            "inputs": [_of_input(item) for item in rule.inputs.values()],
            "outputs": [{"name": name, "unit": unit} for name, unit in rule.outputs.items()],
        }
        for rule in all_rules().values()
    ]


def _of_input(item: Input) -> dict[str, Any]:
    return {
        "name": item.name,
        "unit": item.unit,
        "type": type(item.kind).__name__.lower(),
        **asdict(item.kind),
        "required": item.required,
        "default": item.default,
        "default_is_stand_in": item.is_stand_in,
    }
