"""Fields that the user fills in. Ship file, document properties and forms are all made from these."""

from dataclasses import dataclass, field, fields
from typing import Any


@dataclass(frozen=True)
class Entry:
    """A field's words, and what is plausible for it. Its type is the annotation, its unit in the name."""

    title: str
    least: float | None = None
    most: float | None = None
    choices: tuple[str, ...] = ()


def entry(
    title: str,
    least: float | None = None,
    most: float | None = None,
    *,
    choices: tuple[str, ...] = (),
    default: object = None,
) -> Any:
    """A dataclass field. None means that the user has not given it."""
    return field(default=default, metadata={"entry": Entry(title, least, most, choices)})


def entries(record: Any) -> dict[str, Entry]:
    """The entries of a dataclass or its instance, by field name."""
    return {item.name: item.metadata["entry"] for item in fields(record) if "entry" in item.metadata}
