"""The libraries that FreeCAD does not bring, and what to tell a user who lacks them."""

import functools
import importlib
import importlib.util
import sys
from pathlib import Path

import FreeCAD

from freecad_rules.gui.qt import translate
from freecad_rules.messages import InputError

# The least version of each, and a call that only a sound copy of that version can make.
_LIBRARIES = {
    "shapely": ("2.1", lambda shapely: shapely.constrained_delaunay_triangles(shapely.box(0, 0, 1, 1))),
    "trimesh": ("4.5", lambda trimesh: trimesh.triangles.area([[[0, 0, 0], [1, 0, 0], [0, 1, 0]]])),
}


def warn_of_absent() -> None:
    """Looks for them without importing them."""
    absent = [name for name in _LIBRARIES if importlib.util.find_spec(name) is None]
    if absent:
        FreeCAD.Console.PrintWarning(_advice(absent) + "\n")


@functools.cache
def require_libraries() -> None:
    faults = {name: fault for name in _LIBRARIES if (fault := _fault(name))}
    if faults:
        raise InputError("\n\n".join([_advice(list(faults)), *faults.values()]))


def _fault(name: str) -> str:
    try:
        _LIBRARIES[name][1](importlib.import_module(name))
    except Exception as error:  # A broken installation fails in any way.
        return f"{getattr(sys.modules.get(name), '__file__', name)}: {error}"
    return ""


def _advice(names: list[str]) -> str:
    folder = Path(FreeCAD.getUserAppDataDir(), "AdditionalPythonPackages")
    if FreeCAD.Version()[:2] != ["0", "20"]:
        folder /= f"py{sys.version_info.major}{sys.version_info.minor}"
    wanted = " ".join(f'"{name}>={_LIBRARIES[name][0]}"' for name in names)
    return translate(
        "Rules",
        "Ship Rules needs {names}. Install the add-on with the Addon Manager, or run this with "
        "FreeCAD's Python {python}, and then restart FreeCAD:\n{command}",
    ).format(
        names=", ".join(names),
        python=f"{sys.version_info.major}.{sys.version_info.minor}",
        command=f'python -m pip install --no-deps --target "{folder}" {wanted}',
    )
