"""How much a file may hold. Each limit lies well above a real ship."""

from freecad_rules.messages import InputError, say

OCX_BYTES = 500_000_000
STEP_BYTES = 1_000_000_000  # IGES too
DOCUMENT_BYTES = 4_000_000_000  # a .FCStd file, unpacked
TEXT_BYTES = 10_000_000  # a ship file or a table
XML_ELEMENTS = 10_000_000
LINE_CHARACTERS = 100_000
NESTING = 64
MEMBERS = 500_000
PLACES = 200_000  # objects in a document, each copy of a link or an array counted
ARRAY_ITEMS = 100_000  # control points or knots of one curve or surface; lines of a ship file
CURVE_PIECES = 10_000
NURBS_DEGREE = 15
COORDINATE_M = 10_000.0


class LimitError(InputError):
    """Past a limit. It refuses the whole file, never just one part."""


def require_at_most(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise LimitError(
            say(
                "It has more than {limit} {what}, which is the limit. Split it or simplify it.",
                limit=f"{limit:,}",
                what=what,
            )
        )
