from dataclasses import replace

import pytest

from tests.geometry.builders import box_ship


@pytest.fixture(scope="session")
def box_file(freecad, tmp_path_factory):
    """A document of a box ship whose deck, 4 mm thick, is below any minimum thickness."""
    from freecad_rules.document.files import save_model
    from freecad_rules.document.importing import add_structure

    ship = box_ship(bays=2)
    plates = tuple(replace(plate, thickness_mm=4.0) if plate.id == "deck" else plate for plate in ship.plates)
    path = tmp_path_factory.mktemp("船 models") / "箱 ship.FCStd"
    document = freecad.newDocument("Box")
    try:
        add_structure(document, replace(ship, plates=plates))
        save_model(document, path)
    finally:
        freecad.closeDocument(document.Name)
    return path
