"""One Qt .ts file per language. Qt reads the .qm compiled from it, and the reports read it directly."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent
LANGUAGES = ("en", "ja")
# Qt's context for all but commands, menus and property tips, whose contexts FreeCAD dictates.
CONTEXT = "Rules"


def ts_path(language: str) -> Path:
    return FOLDER / f"ShipRules_{language}.ts"
