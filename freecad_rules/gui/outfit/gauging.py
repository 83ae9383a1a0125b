"""Import Gauged Thicknesses."""

from typing import Any

from freecad_rules import api
from freecad_rules.document.inputs import store_inputs
from freecad_rules.formats.gauging import apply_gaugings
from freecad_rules.gui.checking import check
from freecad_rules.gui.feedback import Work, choose_file, tell
from freecad_rules.gui.qt import localised, translate


def import_gaugings(document: Any) -> None:
    title = translate("Rules", "Import gauged thicknesses")
    path = choose_file(title, translate("Rules", "Tables (*.csv *.tsv *.txt *.xlsx)"))
    if path is None:
        return
    with Work(title) as work:
        held = api.read(document, progress=work.progress)
        gauged = apply_gaugings(held, path)
        store_inputs(document, gauged)
    if remarks := gauged.warnings[len(held.warnings) :]:
        tell("\n".join(map(localised, remarks)))
    check(document)
