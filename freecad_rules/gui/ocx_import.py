"""File > Open and File > Import of OCX files. FreeCAD calls `open` and `insert`."""

from pathlib import Path
from typing import Any

import FreeCAD

from freecad_rules.gui.qt import localised
from freecad_rules.messages import say

_MAIN_PARTICULARS = ("type", "rule_length_m", "breadth_m", "depth_m", "scantling_draught_m", "aft_end_x_m")


def open(path: str) -> Any:
    document = FreeCAD.newDocument("Ship", Path(path).stem)
    try:
        insert(path, document.Name)
    finally:
        if not document.Objects:
            FreeCAD.closeDocument(document.Name)
            document = None
    return document


def insert(path: str, document_name: str) -> None:
    from freecad_rules import api

    document = FreeCAD.listDocuments().get(document_name) or FreeCAD.newDocument(document_name)
    if not FreeCAD.GuiUp:
        api.import_model(path, document)
        return
    from freecad_rules.gui.dependencies import require_libraries
    from freecad_rules.gui.feedback import Work, refusals_shown

    with refusals_shown():
        require_libraries()
        with Work(Path(path).name) as work:
            structure = api.import_model(path, document, progress=work.progress)
        _follow_up(document, structure)


def _follow_up(document: Any, structure: Any) -> None:
    """Show the ship, report the warnings, and ask for what a check will need."""
    import FreeCADGui

    from freecad_rules.gui.panels.particulars import edit_particulars

    FreeCADGui.activateWorkbench("ShipRulesWorkbench")
    for view in FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"):
        view.viewIsometric()
        view.fitAll()
    remarks = [*structure.warnings, *(f"{item.label}: {item.reason}" for item in structure.unrecognised)]
    remarks = list(map(localised, remarks))
    for remark in remarks:
        FreeCAD.Console.PrintWarning(remark + "\n")
    requests = _requests(document, structure)
    if (remarks or requests) and not FreeCADGui.Control.activeDialog():
        edit_particulars(document, request=localised(" ".join(requests)), remarks=remarks)


def _requests(document: Any, structure: Any) -> list[str]:
    from freecad_rules.document.kinds.particulars import read_ship
    from freecad_rules.model.materials import yield_stress

    ship, requests = read_ship(document), []
    if any(getattr(ship, name) is None for name in _MAIN_PARTICULARS):
        requests.append(
            say("The file lacks some particulars, or has placeholders. Enter them, or load them.")
        )
    if count := sum(yield_stress(member.settings, ship) is None for member in structure.members):
        requests.append(
            say(
                "{count} members have no usable material. Enter a yield stress below, "
                "or give their grades in Member Settings.",
                count=count,
            )
        )
    return requests
