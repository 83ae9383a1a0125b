import numpy as np
import pytest

from freecad_rules.messages import InputError
from freecad_rules.rules.hull.load_shortening import plate_shortening, stiffener_shortening

TEE = {
    "profile": "tee",
    "web_height_mm": 300,
    "web_thickness_mm": 10,
    "flange_width_mm": 100,
    "flange_thickness_mm": 15,
    "spacing_mm": 800,
    "plate_thickness_mm": 15,
    "span_mm": 3200,
    "plate_yield_mpa": 315,
    "stiffener_yield_mpa": 315,
}


def test_tee_matches_the_model_computed_example():
    found = stiffener_shortening(relative_strain=1, **TEE)
    assert list(vars(found).values()) == pytest.approx([2.086, 611.5, 257.9, 256.2, 267.2, 256.2], rel=3e-4)


def test_plate_matches_the_model_computed_example():
    found = plate_shortening(
        relative_strain=[0, 1], short_side_mm=800, long_side_mm=3200, thickness_mm=15, yield_mpa=315
    )
    assert found.stress_mpa == pytest.approx([0, 98.1], abs=0.05)


def test_stiffener_is_elastic_at_first_and_sheds_load_past_yield():
    stress = stiffener_shortening(relative_strain=[0, 0.01, 1, 2, 5], **TEE).stress_mpa
    assert stress[:2] == pytest.approx([0, 3.15], rel=0.01)
    assert (np.diff(stress[2:]) < 0).all()


def test_slender_flat_bar_buckles_in_its_web():
    # The web carries 160 000 / 40² = 100 N/mm², and plating this thick its yield stress.
    flat = TEE | {"profile": "flat", "web_height_mm": 400, "plate_thickness_mm": 30}
    found = stiffener_shortening(relative_strain=1, **flat)
    assert found.web_buckling_mpa == pytest.approx((4000 * 100 + 24_000 * 315) / 28_000)


def test_tee_without_a_flange_is_refused():
    with pytest.raises(InputError, match="flange_width_mm"):
        stiffener_shortening(relative_strain=1, **TEE | {"flange_width_mm": 0})
