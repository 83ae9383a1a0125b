"""From an OCX file to a Structure."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

import numpy as np

from freecad_rules.formats import limits
from freecad_rules.formats.ocx.bars import BAR_KINDS, Bars
from freecad_rules.formats.ocx.compartments import read_space
from freecad_rules.formats.ocx.materials import Materials
from freecad_rules.formats.ocx.particulars import read_ship
from freecad_rules.formats.ocx.plates import Plates
from freecad_rules.formats.ocx.source import Source, label_of
from freecad_rules.formats.ocx.surfaces import Surfaces
from freecad_rules.formats.ocx.tree import parse
from freecad_rules.formats.text import naming, read_text
from freecad_rules.messages import InputError, say
from freecad_rules.model.collector import collector_paused
from freecad_rules.model.members import Bar, Plate
from freecad_rules.model.spaces import Space
from freecad_rules.model.structure import Progress, Structure, no_progress

_PLATES = ("Plate", "Bracket")
_SPACES = ("Compartment", "PhysicalSpace")
_HOLDERS = ("Panel", "ComposedOf", "StiffenedBy", "Arrangement", *_PLATES)


@collector_paused()
def read_ocx(path: str | Path, progress: Progress = no_progress) -> Structure:
    """A part that cannot be built is listed in `unrecognised`; a file that cannot be read is refused."""
    with naming(path):
        root = parse(read_text(path, limits.OCX_BYTES), progress)
        vessel = root.find("Vessel")
        if vessel is None:
            raise InputError(say("The file holds no vessel. Export the hull structure as OCX."))
        return _structure(Source(root), vessel, progress)


def _structure(source: Source, vessel: Element, progress: Progress) -> Structure:
    # Plates come first, because a bar may take its direction from them.
    parts = sorted(_parts(vessel, None), key=lambda part: part[0].tag not in _PLATES)
    limits.require_at_most(len(parts), limits.MEMBERS, say("members"))
    surfaces, materials = Surfaces(source), Materials(source)
    bar_reader = Bars(source, materials, [element for element, _ in parts if element.tag in BAR_KINDS])
    plate_reader = Plates(source, surfaces, materials, bar_reader)
    plates: list[Plate] = []
    bars: list[Bar] = []
    spaces: list[Space] = []
    plates_of: dict[Element | None, list[Plate]] = defaultdict(list)
    for done, (element, panel) in enumerate(parts):
        progress(say("Building members"), done / len(parts))
        with source.building(label_of(element)):
            if element.tag in BAR_KINDS:
                bars += bar_reader.read(element, panel, plates_of[panel])
            elif element.tag in _SPACES:
                spaces.append(read_space(source, surfaces, element))
            elif element.tag == "Panel":
                raise InputError(say("The panel has no plates. Export the model with its plates."))
            else:
                plates.append(plate_reader.read(element, panel))
                plates_of[panel].append(plates[-1])
    if not (plates or bars or spaces):
        raise InputError(_nothing_built(source))
    points_m = np.concatenate([np.empty((0, 3)), *(plate.surface.vertices_m for plate in plates)])
    ship, warnings = read_ship(source, vessel, points_m)
    warnings += source.warnings() + _losses(source)
    return Structure(
        ship, tuple(plates), tuple(bars), tuple(spaces), tuple(source.unrecognised), tuple(warnings)
    )


def _parts(parent: Element, panel: Element | None) -> Iterator[tuple[Element, Element | None]]:
    """Each part with its panel, and each panel that is composed of nothing."""
    for element in parent:
        is_bare_panel = element.tag == "Panel" and element.find("ComposedOf/*") is None
        if is_bare_panel or element.tag in (*_PLATES, *BAR_KINDS, *_SPACES):
            yield element, panel
        if element.tag in _HOLDERS:
            yield from _parts(element, element if element.tag == "Panel" else panel)


def _nothing_built(source: Source) -> str:
    if not source.unrecognised:
        return say("The file holds no plates, stiffeners or compartments. Export the hull structure as OCX.")
    first = source.unrecognised[0]
    return say("None of its parts can be built. {label}: {reason}", label=first.label, reason=first.reason)


def _losses(source: Source) -> list[str]:
    warnings = []
    if dangling := Counter(reference.tag for reference in source.dangling()):
        warnings.append(
            say(
                "{count} dangling references point to items that are missing from the file ({kinds}). "
                "The parts are built from their own contours.",
                count=dangling.total(),
                kinds=", ".join(f"{count} {tag}" for tag, count in dangling.most_common(6)),
            )
        )
    if source.unrecognised:
        warnings.append(
            say(
                "{count} parts could not be built and are listed as unrecognised.",
                count=len(source.unrecognised),
            )
        )
    return warnings
