"""Finding FreeCAD from an ordinary Python."""

import glob
import importlib
import os
import re
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from freecad_rules.messages import InputError, say

VARIABLE = "FREECAD_RULES_FREECAD"

_INSTALLATIONS = (
    "/usr/lib/freecad",
    "/usr/lib64/freecad",
    "/usr/lib/freecad-daily",
    "/usr/local/lib/freecad",
    "/usr/local/freecad",
    "/opt/[Ff]ree[Cc][Aa][Dd]*",
    "/Applications/FreeCAD*.app",
    "~/Applications/FreeCAD*.app",
    "$ProgramFiles/FreeCAD*",
    "$LOCALAPPDATA/Programs/FreeCAD*",
)
_SUBFOLDERS = (
    ".",
    "lib",
    "lib64",
    "bin",
    "usr/lib",
    "usr/bin",
    "Contents/Resources/lib",
    "Contents/Resources/bin",
)
_MODULES = ("FreeCAD.so", "FreeCAD.pyd")
_PROGRAMS = ("freecadcmd", "FreeCADCmd", "freecad.cmd")
_LINKED_PYTHON = re.compile(rb"python3\.?(\d+)\.(?:so|dll|dylib)")


class FreeCADNotImportable(InputError):
    """This Python cannot import FreeCAD. `freecad_command` may still find one that can."""


def require_freecad() -> None:
    """Make `import FreeCAD` work, or say how to."""
    if "FreeCAD" in sys.modules:
        return
    library = next(filter(_suits_this_python, _folders()), None)
    if library is not None and str(library) not in sys.path:
        sys.path.append(str(library))
        if sys.platform == "win32":
            os.add_dll_directory(str(library))
    try:
        importlib.import_module("FreeCAD")
    except ImportError as error:
        raise FreeCADNotImportable(
            say(
                "This needs FreeCAD, and none was found that Python {version} can use. Install FreeCAD, "
                "or set {variable} to its folder or to its freecadcmd program.",
                version=f"{sys.version_info.major}.{sys.version_info.minor}",
                variable=VARIABLE,
            )
        ) from error
    _add_bundled_workbenches()


def freecad_command() -> list[str] | None:
    """FreeCAD's own interpreter, as the start of a command that takes `-c CODE`."""
    chosen = _chosen()
    if chosen is not None and chosen.is_file() and chosen.name not in _MODULES:
        return [str(chosen), "freecadcmd"] if chosen.suffix.lower() == ".appimage" else [str(chosen)]
    places: list[str | None] = [str(folder) for folder in _folders()]
    if chosen is None:
        places.append(None)  # the PATH
    found = (shutil.which(program, path=place) for place in places for program in _PROGRAMS)
    return next(([program] for program in found if program), None)


def _chosen() -> Path | None:
    value = os.environ.get(VARIABLE)
    return Path(value).expanduser() if value else None


def _folders() -> Iterator[Path]:
    """Where FreeCAD's module or programs may lie. The user's choice rules out every other place."""
    chosen = _chosen()
    if chosen is None:
        patterns = (os.path.expanduser(os.path.expandvars(place)) for place in _INSTALLATIONS)
        newest_first = (
            Path(path) for pattern in patterns for path in sorted(glob.glob(pattern), reverse=True)
        )
        roots = [Path(sys.prefix), *newest_first]
    elif chosen.is_dir():
        roots = [chosen]
    else:
        roots = [chosen.parent] if chosen.name in _MODULES else []
    return (root / name for root in roots for name in _SUBFOLDERS if (root / name).is_dir())


def _suits_this_python(folder: Path) -> bool:
    """Importing a module built for another Python crashes, so read which one it is linked to."""
    for module in (folder / name for name in _MODULES):
        if module.is_file():
            linked = _LINKED_PYTHON.search(module.read_bytes())
            if linked is None:
                return folder.is_relative_to(sys.prefix)
            return int(linked[1]) == sys.version_info.minor
    return False


def _add_bundled_workbenches() -> None:
    """As a library, Debian's FreeCAD misses its Mod folder, which Draft and Arch objects need."""
    import FreeCAD

    resources = Path(FreeCAD.getResourceDir())
    if Path(FreeCAD.getHomePath(), "Mod", "Part").is_dir() or not (resources / "Mod").is_dir():
        return
    workbenches = [str(folder) for folder in sorted((resources / "Mod").iterdir()) if folder.is_dir()]
    sys.path.extend([*workbenches, str(resources / "Mod"), str(resources / "Ext")])
    # FreeCAD restores a Python object only from a folder in this list.
    FreeCAD.__ModDirs__ = [*getattr(FreeCAD, "__ModDirs__", []), *workbenches]
