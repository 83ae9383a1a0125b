"""The model-computed cases of tests/data/vectors, run through the catalogue."""

import json
from datetime import date
from pathlib import Path

import pytest

from freecad_rules.rules.catalogue import find
from freecad_rules.rules.editions import Edition

VECTORS = Path(__file__).parents[1] / "data" / "vectors"


def cases(name):
    return json.loads((VECTORS / f"{name}.json").read_text(encoding="utf-8"))


OUTFIT = [case for case in cases("outfit") if case["rule"] in ("tank.test_head", "material.stainless")]


@pytest.mark.parametrize("case", cases("buckling") + cases("partc") + OUTFIT, ids=lambda case: case["rule"])
def test_vector(case):
    inputs = dict(case["inputs"])
    contract = case.get("contract_date")
    edition = Edition(contract and date.fromisoformat(contract), inputs.pop("apply_amendment_early", False))

    result = find(case["rule"])(edition, **inputs)

    for name, expected in case["expect"].items():
        got = getattr(result, name).item()
        assert got == (expected if isinstance(expected, str | bool) else pytest.approx(expected, 1e-6, 1e-9))


@pytest.mark.parametrize("rule", ["buckling.plate", "buckling.stiffener"])
def test_vectors_in_one_batch(rule):
    batch = [case for case in cases("buckling") if case["rule"] == rule]

    result = find(rule)(**{name: [case["inputs"][name] for case in batch] for name in batch[0]["inputs"]})

    for name in batch[0]["expect"]:
        assert getattr(result, name) == pytest.approx([case["expect"][name] for case in batch], rel=1e-6)
