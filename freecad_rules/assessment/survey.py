"""What every check reads: the structure with its layout, net sizes, steel and hull girder."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from freecad_rules.assessment.corrosion import corrosion_additions
from freecad_rules.assessment.doubts import Doubt, by_member, doubts_of
from freecad_rules.assessment.findings import WHOLE_MEMBER, Findings, Places
from freecad_rules.assessment.fit import misfits
from freecad_rules.assessment.hull_girder import HullGirder
from freecad_rules.assessment.particulars import Particulars
from freecad_rules.assessment.scantlings import Scantlings, scantlings_of
from freecad_rules.assessment.sides import Sides
from freecad_rules.assessment.ultimate import UltimateMoments, framing_key, ultimate_moments
from freecad_rules.assessment.workings import UserValues, Working
from freecad_rules.geometry.edits import resized_members, with_rows
from freecad_rules.geometry.hull_section import HullCutter
from freecad_rules.geometry.recognition.plausibility import model_warnings
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects, objects
from freecad_rules.model.layout import Layout, Side
from freecad_rules.model.members import LEAST_NET_MM, SHELL, Plate
from freecad_rules.model.results import WHOLE_SHIP
from freecad_rules.model.sections import HullSection, Station
from freecad_rules.model.structure import Structure
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.inputs import Bools, Floats, Ints
from freecad_rules.rules.material import material_factor

# Plating whose normal leans less than 45° towards x runs fore and aft.
FORE_AND_AFT = 0.7
# A hole that takes a whole panel leaves a sliver, which fails by a finite margin.
WIDEST_OPENING_SHARE = 0.98
_PLACES_OF_PANELS = (
    "plate",
    "field",
    "centre_m",
    "normal",
    "low_m",
    "high_m",
    "role",
    "front",
    "back",
    "tight",
    "undescribed",
)
_PLACES_OF_SPANS = ("bar", "start_m", "end_m", "panels", "near", "far")
Found = TypeVar("Found")
# A section that an edit leaves alone keeps its strips.
_moments: WeakKeyDictionary[Any, tuple[bytes, UltimateMoments]] = WeakKeyDictionary()


class Survey:
    """Arrays run over `Structure.members` unless they say otherwise."""

    def __init__(self, structure: Structure, layout: Layout, earlier: "Survey | None" = None) -> None:
        """What an edit since `earlier` has left alone is taken over from it."""
        self.structure, self.layout = structure, layout
        resized = resized_members(earlier.structure, structure) if earlier else None
        if earlier is None or resized is None:
            self.cutter: HullCutter = HullCutter(structure, layout)
            self.scantlings: Scantlings = scantlings_of(structure)
            self._kept: dict[Hashable, Any] = {}
        else:
            self.cutter = HullCutter(structure, layout, (earlier.cutter, resized))
            self.scantlings = with_rows(earlier.scantlings, resized, scantlings_of(structure, resized))
            self._kept = earlier._kept if _differ_in_sizes_only(earlier.layout, layout) else {}
        self.particulars = Particulars(structure.ship, (self.cutter.aft_m, self.cutter.fore_m))
        self.sides = Sides(layout.spaces)
        self.user_values = self.kept(_user_values)
        self.corrosion_mm, self._corrosion = self.kept(_corrosion)
        self.net_mm = np.maximum(self.scantlings.thickness_mm - self.corrosion_mm, LEAST_NET_MM)
        self.n50_mm = np.maximum(self.scantlings.thickness_mm - self.corrosion_mm / 2, LEAST_NET_MM)
        self.span_members: Ints = len(structure.plates) + layout.spans.bar
        # The members whose results are wanted. A check may leave out the others, or not.
        self.focus: Bools = np.ones(len(structure.members), dtype=bool)
        self.corrosion_basis = 2 * self._corrosion.load_rank + (self._corrosion.warning != "")
        self.doubts = self.kept(_doubts)
        self.member_doubts, self.doubt_of_member, self._is_doubted = self.kept(_member_doubts)
        self._breadths = self.kept(_no_breadths)
        self._collapses: dict[int, UltimateMoments] = {}

    def kept(self, function: Callable[..., Found], *rows: Ints) -> Found:
        """`function(self, *rows)`, worked out once for as long as edits only resize members.

        So it must not depend on thicknesses, offsets, profiles or steels, on the lengths and breadths of
        panels and spans, which those move a little, or on the focus.
        """
        key = function, *(each.tobytes() for each in rows)
        if key not in self._kept:
            self._kept[key] = function(self, *rows)
        return self._kept[key]

    def is_resized(self, earlier: "Survey") -> bool:
        """Whether the edits since then have changed sizes and steels, and not what supports what."""
        return self._kept is earlier._kept and np.array_equal(self.cutter.effective, earlier.cutter.effective)

    @cached_property
    def hull(self) -> HullGirder:
        return HullGirder(self.cutter, self.particulars, self.corrosion_mm)

    @property
    def ids(self) -> Objects:
        """Of the members, then the whole ship, then the outfit items: all that may have a result."""
        return self.kept(_names)[0]

    def new_findings(self) -> Findings:
        patch_count = len(self.layout.panels) + len(self.layout.spans)
        return Findings(*self.kept(_names), patch_count, self.user_values, " ".join(self.doubts))

    def focused(self, panels: Ints) -> Ints:
        """Those of these rows of the layout's panels whose plate is in focus."""
        return panels[self.focus[self.layout.panels.plate[panels]]]

    def working(self, members: Ints) -> Working:
        return Working(self.user_values, members)

    def net_working(self, members: Ints) -> Working:
        """A working that starts with the members' corrosion additions, and the doubts about them."""
        working = self._corrosion.take(members)
        working.doubt(self.doubt_of_member[members], self._is_doubted[members])
        return working

    def material_factor(self, working: Working) -> Floats:
        """K of the working's members, which must have a yield stress."""
        yield_mpa = self.scantlings.yield_mpa[working.members]
        own = self.working(working.members)
        factor = own.load(material_factor, "material_factor", yield_mpa=yield_mpa).material_factor
        stainless = self.scantlings.stainless_factor[working.members]
        own.load_rank = np.where(np.isnan(stainless), own.load_rank, Basis.CLASSNK.rank)
        own.warning = np.where(np.isnan(stainless), own.warning, "")
        working.include(own)
        return np.where(np.isnan(stainless), factor, stainless)

    def lacks_steel(self, *members: Ints) -> Objects:
        """For each row, a reason if any of its members has no yield stress."""
        unknown = np.isnan([self.scantlings.yield_mpa[column] for column in members]).any(axis=0)
        reason = say("The steel is not known. Set its grade, or yield_mpa in the ship's particulars.")
        return np.array(["", reason], dtype=object)[unknown.astype(int)]

    @cached_property
    def panel_is_longitudinal(self) -> Bools:
        """Over the panels: those that the hull girder strains."""
        panels = self.layout.panels
        said = self.scantlings.longitudinal[panels.plate]
        # The shell is strained even where the model shows too little of it to count in the section.
        found = self.cutter.effective[panels.plate] | np.isin(panels.role, SHELL)
        found &= np.abs(panels.normal[:, 0]) < FORE_AND_AFT
        return np.where(np.isnan(said), found, said == 1)

    def panel_places(self, rows: Ints, positions_m: Floats | None = None) -> Places:
        panels = self.layout.panels
        return Places(panels.plate[rows], rows, panels.centre_m[rows] if positions_m is None else positions_m)

    def span_places(self, rows: Ints) -> Places:
        return Places(
            self.span_members[rows], len(self.layout.panels) + rows, self.layout.spans.middle_m[rows]
        )

    def member_places(self, members: Ints) -> Places:
        chosen = [self.structure.members[index] for index in members.tolist()]
        points = [m.surface.vertices_m if isinstance(m, Plate) else m.trace_m for m in chosen]
        middles = np.reshape([outline.mean(axis=0) for outline in points], (-1, 3))
        return Places(members, np.full(len(members), WHOLE_MEMBER), middles)

    def ship_place(self) -> Places:
        middle = np.nan_to_num([[(self.cutter.aft_m + self.cutter.fore_m) / 2, 0.0, 0.0]])
        return Places(np.array([len(self.structure.members)]), np.array([WHOLE_MEMBER]), middle)

    def shell_breadth_m(self, x_m: Floats, z_m: float) -> Floats:
        """From the shell where the model has it at this height; otherwise the ship's breadth."""
        return np.interp(x_m, *self.shell_breadths(z_m))

    def shell_breadths(self, z_m: float) -> tuple[Floats, Floats]:
        """Positions along the model, and the breadth at each."""
        if z_m not in self._breadths:
            self._breadths[z_m] = self._breadths_at(z_m)
        return self._breadths[z_m]

    def _breadths_at(self, z_m: float) -> tuple[Floats, Floats]:
        panels = self.layout.panels
        wet = ((panels.front == Side.SEA) | (panels.back == Side.SEA)) & (np.abs(panels.normal[:, 0]) < 0.95)
        rows = np.flatnonzero(wet & (panels.low_m[:, 2] <= z_m) & (z_m <= panels.high_m[:, 2]))
        if not len(rows):
            return np.zeros(1), np.array([self.particulars.breadth_m])
        stations, station = np.unique(panels.centre_m[rows, 0].round(2), return_inverse=True)
        breadths = np.zeros(len(stations))
        np.maximum.at(breadths, station, 2 * np.abs(panels.centre_m[rows, 1]))
        return stations, breadths

    def knows_steel(self, station: int) -> bool:
        section = self.hull.sections[station]
        counted = [part.member for part in (section.strips, section.longitudinals) if part is not None]
        return not np.isnan(self.scantlings.yield_mpa[np.concatenate(counted)]).any()

    def collapse(self, station: int) -> UltimateMoments | None:
        """The ultimate moments of a whole section, if all of its steel is known."""
        if station not in self._collapses and self.knows_steel(station):
            self._collapses[station] = self._collapse(
                self.hull.sections[station], self.hull.stations[station]
            )
        return self._collapses.get(station)

    def _collapse(self, section: HullSection, station: Station) -> UltimateMoments:
        stretch_m = station.aft_m, station.fore_m
        key = framing_key(self.layout, section, stretch_m)
        if section.strips not in _moments or _moments[section.strips][0] != key:
            sizes = self.scantlings.yield_mpa, self.corrosion_mm
            found = ultimate_moments(self.structure, self.layout, section, *sizes, stretch_m)
            _moments[section.strips] = key, found
        return _moments[section.strips][1]

    def sections(self) -> tuple[HullSection, ...]:
        """With the ultimate moments that the check has needed."""
        return tuple(with_ultimate(s, self._collapses.get(i)) for i, s in enumerate(self.hull.sections))


def _names(survey: Survey) -> tuple[Objects, Objects]:
    members, items = survey.structure.members, survey.structure.items
    ids = [*(member.id for member in members), WHOLE_SHIP, *(item.id for item in items)]
    labels = [*(member.label for member in members), survey.structure.ship.name or say("Ship")]
    return objects(ids), objects([*labels, *(item.label for item in items)])


def _user_values(survey: Survey) -> UserValues:
    return UserValues(survey.structure)


def _corrosion(survey: Survey) -> tuple[Floats, Working]:
    known = survey.scantlings, survey.sides, survey.particulars, survey.user_values
    return corrosion_additions(survey.structure, survey.layout, *known)


def _doubts(survey: Survey) -> tuple[str, ...]:
    return model_warnings(survey.structure) or misfits(survey.structure.ship, survey.layout.panels)


def _member_doubts(survey: Survey) -> tuple[tuple[Doubt, ...], Objects, Bools]:
    doubts = doubts_of(survey.structure, survey.layout)
    texts = by_member(doubts, len(survey.structure.members))
    return doubts, texts, texts != ""


def _no_breadths(survey: Survey) -> dict[float, tuple[Floats, Floats]]:
    return {}


def _differ_in_sizes_only(before: Layout, now: Layout) -> bool:
    """A much thicker plate or a higher stiffener may change what supports what."""
    pairs = [(getattr(before.panels, name), getattr(now.panels, name)) for name in _PLACES_OF_PANELS]
    pairs += [(getattr(before.spans, name), getattr(now.spans, name)) for name in _PLACES_OF_SPANS]
    # The edges of a nearly square panel are numbered anew when its other side becomes the longer.
    pairs.append((np.sort(before.panels.edge_member), np.sort(now.panels.edge_member)))
    return all(first is second or np.array_equal(first, second) for first, second in pairs)


def with_ultimate(section: HullSection, moments: UltimateMoments | None) -> HullSection:
    if moments is None:
        return section
    return replace(
        section, ultimate_hogging_knm=moments.hogging_knm, ultimate_sagging_knm=moments.sagging_knm
    )
