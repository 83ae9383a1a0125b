import pytest

from tests.report import samples


@pytest.fixture(scope="session")
def box():
    return samples.box()
