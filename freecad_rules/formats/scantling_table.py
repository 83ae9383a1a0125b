"""Thickness, profile and grade by member name, as a table."""

from collections import defaultdict

from freecad_rules.formats.plausibility import PLATE_THICKNESS
from freecad_rules.formats.profile_text import parse_profile
from freecad_rules.formats.sheets import Cell
from freecad_rules.formats.tables import MILLIMETRES, Column, Table, TableRow
from freecad_rules.formats.text import folded, naming
from freecad_rules.formats.values import checked
from freecad_rules.geometry.profiles import designation
from freecad_rules.messages import InputError, say
from freecad_rules.model.materials import parse_grade
from freecad_rules.model.members import Bar, Member, Plate
from freecad_rules.model.resizing import with_grade, with_members, with_profile, with_thickness
from freecad_rules.model.structure import Structure

COLUMNS = (
    Column(
        "name", ("member", "member name", "label", "part", "part name", "部材", "部材名", "部材名称", "名称")
    ),
    Column("id", ("member id", "部材ID", "部材番号")),
    Column(
        "thickness_mm",
        (
            "thickness",
            "t",
            "thk",
            "plate thickness",
            "gross thickness",
            "板厚",
            "厚さ",
            "グロス板厚",
            "図面板厚",
        ),
        MILLIMETRES,
    ),
    Column(
        "profile", ("section", "stiffener", "size", "形鋼", "形鋼寸法", "断面", "寸法", "防撓材", "サイズ")
    ),
    Column("grade", ("steel", "steel grade", "material", "材質", "鋼種", "材料", "材料記号", "グレード")),
)
_SIZES = ("thickness_mm", "profile", "grade")


def scantling_rows(structure: Structure) -> list[list[Cell | None]]:
    """With headings. The id tells apart members of one name."""
    rows: list[list[Cell | None]] = [["Name", "Thickness (mm)", "Profile", "Grade", "ID"]]
    for member in structure.members:
        size: list[Cell | None] = (
            [round(member.thickness_mm, 3), None]
            if isinstance(member, Plate)
            else [None, designation(member.profile)]
        )
        rows.append([member.label, *size, member.settings.grade, member.id])
    return rows


def with_scantlings(structure: Structure, table: Table) -> tuple[Structure, list[str]]:
    """The structure with the table's sizes, and a sentence for each row that matched nothing.

    A row for one member comes before a row for its run or group, wherever they stand.
    """
    named, matched, unmatched = _names(structure), [], []
    for row in table.rows:
        with naming(row.place):
            members = _members(row, structure, named)
            for key in filter(row.text, _SIZES):
                if suited := [member for member in members if _takes(member, key)]:
                    matched.append((row, key, suited))
                else:
                    unmatched.append(_unsuited(row, key, members))
    changed: dict[str, Member] = {}
    given: dict[tuple[str, str], tuple[object, str]] = {}
    for row, key, members in sorted(matched, key=lambda match: -len(match[2])):
        with naming(row.place):
            for member in members:
                changed[member.id] = _changed(changed.get(member.id, member), key, row)
                _require_agreement(given, changed[member.id], key, row)
    return with_members(structure, changed), list(dict.fromkeys(unmatched))


def _name(row: TableRow) -> str:
    return row.text("name") or row.text("id")


def _unspaced(name: str) -> str:
    return folded(name).replace(" ", "")


def _names(structure: Structure) -> list[dict[str, list[Member]]]:
    """By a member's own name, and then by that of its run or group."""
    own, shared = defaultdict(list), defaultdict(list)
    for member in structure.members:
        for name in {_unspaced(member.label), _unspaced(member.id)}:
            own[name].append(member)
        run, _, number = member.id.partition("#")
        runs = {run, member.label.removesuffix(f" {number}")} if number else set()
        for name in set(map(_unspaced, {member.group, *runs})) - {""}:
            shared[name].append(member)
    return [own, shared]


def _members(row: TableRow, structure: Structure, named: list[dict[str, list[Member]]]) -> list[Member]:
    name = _unspaced(_name(row))
    found = next((names[name] for names in named if name in names), [])
    exact = structure.by_id.get(row.text("id"))
    return [exact] if exact and (exact in found or not found) else found


def _takes(member: Member, key: str) -> bool:
    return key == "grade" or isinstance(member, Plate) == (key == "thickness_mm")


def _unsuited(row: TableRow, key: str, members: list[Member]) -> str:
    name = _name(row)[:80]
    if not members:
        return say("{place}: no member is named '{name}'.", place=row.place, name=name)
    if key == "profile":
        return say("{place}: '{name}' is a plate, and takes no profile.", place=row.place, name=name)
    return say("{place}: '{name}' is a bar; its thickness is in its profile.", place=row.place, name=name)


def _changed(member: Member, key: str, row: TableRow) -> Member:
    """What the table only repeats stays as it is, with the fillets and digits that its text lacks."""
    text = row.text(key)
    if key == "grade":
        return member if text == member.settings.grade else with_grade(member, parse_grade(text))
    if isinstance(member, Bar):
        if text == designation(member.profile):
            return member
        profile = parse_profile(text)
        return (
            member if designation(profile) == designation(member.profile) else with_profile(member, profile)
        )
    thickness_mm = checked(row.number(key), float, PLATE_THICKNESS)
    return member if abs(thickness_mm - member.thickness_mm) < 1e-3 else with_thickness(member, thickness_mm)


def _require_agreement(
    given: dict[tuple[str, str], tuple[object, str]], member: Member, key: str, row: TableRow
) -> None:
    name = _name(row)
    value = member.settings.grade if key == "grade" else getattr(member, key)
    earlier, place = given.setdefault((f"{member.id} {_unspaced(name)}", key), (value, row.place))
    if earlier != value:
        raise InputError(
            say("{place} gives '{name}' another value. Keep one of the two.", place=place, name=name)
        )
