"""Grouping whole columns, against plain loops."""

import numpy as np

from freecad_rules.geometry.arrays import components, cross


def test_components_are_numbered_in_the_order_of_their_first_items():
    first, second = np.random.default_rng(1).integers(60, size=(2, 45))
    expected = list(range(60))
    for one, other in zip(first, second, strict=True):
        kept, dropped = sorted((expected[one], expected[other]))
        expected = [kept if label == dropped else label for label in expected]

    assert components(60, first, second).tolist() == np.unique(expected, return_inverse=True)[1].tolist()


def test_cross_is_numpys_for_few_and_for_many():
    for count in (1, 500):
        first, second = np.random.default_rng(count).normal(size=(2, count, 3))

        np.testing.assert_allclose(cross(first[:, None], second[:2]), np.cross(first[:, None], second[:2]))
