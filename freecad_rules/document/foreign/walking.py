"""Every place at which one of the user's shapes stands, through parts, links and arrays."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from freecad_rules.document.foreign.uses import Uses, is_folder, is_link, is_original, uses_in
from freecad_rules.document.objects import is_ours
from freecad_rules.document.properties import THICKNESS_PROPERTY
from freecad_rules.document.proxies import owns
from freecad_rules.formats.limits import PLACES
from freecad_rules.messages import InputError, say
from freecad_rules.model.structure import Unrecognised
from freecad_rules.rules.inputs import Floats

DEEPEST_NESTING = 40
_NO_STRUCTURE = ("Part::Datum", "PartDesign::ShapeBinder", "PartDesign::SubShapeBinder")


@dataclass(frozen=True, eq=False)
class Place:
    """`source` has the shape; `matrix` takes it, without its own placement, to the ship, in mm."""

    id: str
    label: str
    group: str
    source: Any
    matrix: Floats
    chain: tuple[Any, ...]  # from the root to the object that stands here
    is_hidden: bool
    is_referred: bool


@dataclass
class Walk:
    """The places in a document, and the labels of what was passed over."""

    document: Any
    places: list[Place] = field(default_factory=list)
    faults: list[Unrecognised] = field(default_factory=list)
    templates: list[str] = field(default_factory=list)
    tools: list[str] = field(default_factory=list)
    _uses: dict[str, Uses] = field(default_factory=dict)
    _steps: int = 0

    def run(self) -> "Walk":
        uses = self._uses_of(self.document)
        for obj in self.document.Objects:
            if obj.Name not in uses.inside and not is_ours(obj) and _has_place(obj) and self._counts(obj):
                self._visit((obj,), "", uses.groups.get(obj.Name, ""), not obj.Visibility)
        return self

    def _uses_of(self, document: Any) -> Uses:
        if document.Name not in self._uses:
            self._uses[document.Name] = uses_in(document)
        return self._uses[document.Name]

    def _counts(self, obj: Any) -> bool:
        """Whether the object stands for itself where it is."""
        uses, name = self._uses_of(obj.Document), obj.Name
        if name in uses.consumed:
            return False
        if name in uses.tools and not (obj.Visibility and uses.tools[name]):
            self.tools += [obj.Label] if obj.Visibility else []
            return False
        if name in uses.referred and name not in uses.mirrored and not obj.Visibility and is_original(obj):
            self.templates += [obj.Label] if _has_volume(obj) else []
            return False
        return True

    def _visit(self, chain: tuple[Any, ...], subname: str, group: str, is_hidden: bool) -> None:
        obj = chain[-1]
        copies = int(getattr(obj, "ElementCount", 0))
        self._steps += 1
        self._require_room(chain, copies)
        target = obj.getLinkedObject(True)
        if fault := _fault(obj, target):
            self.faults.append(Unrecognised(obj.Label, fault))
        elif _is_container(target):
            before = self._steps
            for index, (step, child) in enumerate(self._children(chain, target)):
                if index == 1 and copies:  # each copy takes as many steps as the first
                    self._require_room(chain, (self._steps - before) * (copies - 1))
                inner = self._uses_of(child.Document).groups.get(child.Name, obj.Label)
                is_unseen = not child.Visibility if target.hasExtension("App::GroupExtension") else False
                self._visit((*chain, child), subname + step, inner, is_hidden or is_unseen)
        elif _has_shape(target):
            self.places.append(self._place(chain, subname, group, is_hidden))

    def _require_room(self, chain: tuple[Any, ...], coming: int) -> None:
        if len(chain) > DEEPEST_NESTING or self._steps + coming > PLACES:
            raise InputError(
                say(
                    "'{label}' takes the model past {most} objects or {deepest} levels of parts and links. "
                    "Lower the counts of its arrays, or split the model.",
                    label=chain[0].Label,
                    most=PLACES,
                    deepest=DEEPEST_NESTING,
                )
            )

    def _children(self, chain: tuple[Any, ...], container: Any) -> Iterator[tuple[str, Any]]:
        is_group = container.hasExtension("App::GroupExtension")
        is_linked = any(map(is_link, chain))
        for step in chain[-1].getSubObjects():
            child = chain[-1].getSubObject(step, 1)
            if child is None:
                self.faults.append(Unrecognised(chain[-1].Label, _broken_link()))
            elif not is_group or self._is_own_content(child, container, is_linked):
                yield step, child

    def _is_own_content(self, child: Any, group: Any, is_linked: bool) -> bool:
        if is_folder(child):
            return is_folder(group)  # A part lists the contents of its folders itself.
        # Where they stand, our own members are read from their parameters.
        return _has_place(child) and (is_linked or not is_ours(child)) and self._counts(child)

    def _place(self, chain: tuple[Any, ...], subname: str, group: str, is_hidden: bool) -> Place:
        root, obj = chain[0], chain[-1]
        source, matrix = obj.getLinkedObject(True, root.getSubObject(subname, 4), False)
        index = subname.rstrip(".").rpartition(".")[2]
        return Place(
            f"{root.Name}.{subname}" if subname else root.Name,
            f"{chain[-2].Label} {int(index) + 1}" if index.isdigit() else obj.Label,
            group,
            source,
            np.reshape(matrix.A, (4, 4)),
            chain,
            is_hidden,
            obj.Name in self._uses_of(obj.Document).referred,
        )


def _has_place(obj: Any) -> bool:
    return not is_folder(obj) and (is_link(obj) or obj.isDerivedFrom("App::GeoFeature"))


def _is_container(obj: Any) -> bool:
    if obj.isDerivedFrom("Part::BodyBase"):
        return False
    return bool(obj.hasExtension("App::GroupExtension") or (is_link(obj) and obj.getSubObjects()))


def _has_shape(obj: Any) -> bool:
    if is_ours(obj) and obj.RulesKind in ("space", "parametric.frame_table"):
        return False
    is_shape = obj.isDerivedFrom("Part::Feature") and not any(map(obj.isDerivedFrom, _NO_STRUCTURE))
    return bool(is_shape or obj.isDerivedFrom("Mesh::Feature"))


def _has_volume(obj: Any) -> bool:
    return not obj.isDerivedFrom("Part::Feature") or owns(obj, THICKNESS_PROPERTY) or bool(obj.Shape.Solids)


def _broken_link() -> str:
    return say("It links to something that is missing. Restore that file or object, or delete the link.")


def _fault(obj: Any, target: Any) -> str:
    if target is None or (target.TypeId in ("App::Link", "App::LinkElement") and not target.getSubObjects()):
        return _broken_link()
    if not (obj.isValid() and target.isValid()) and _has_shape(target):
        return say("FreeCAD could not recompute it. Correct it, or delete it.")
    return ""
