"""The labels of many members in one sentence."""

from collections.abc import Sequence

from freecad_rules.messages import say

_MOST_NAMED = 12


def listed(labels: Sequence[str]) -> str:
    """The first few, and how many more there are."""
    distinct = list(dict.fromkeys(labels))
    names, count = ", ".join(distinct[:_MOST_NAMED]), len(distinct) - _MOST_NAMED
    return say("{names} and {count} more", names=names, count=count) if count > 0 else names
