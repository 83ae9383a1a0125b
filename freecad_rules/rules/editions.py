"""Dates select the rule text, amendment by amendment."""

from dataclasses import dataclass
from datetime import date

A25_START = date(2025, 12, 20)
A26_START = date(2026, 7, 1)
ALL_EDITIONS = ("BASE", "A25", "A26")


@dataclass(frozen=True)
class Edition:
    """The text of Part C for one contract. Without a date it is the latest that we hold."""

    contract_date: date | None = None
    apply_amendment_early: bool = False

    def since(self, start: date) -> bool:
        return self.contract_date is None or self.contract_date >= start

    @property
    def a25(self) -> bool:
        return self.apply_amendment_early or self.since(A25_START)

    @property
    def a26(self) -> bool:
        return self.since(A26_START)

    @property
    def name(self) -> str:
        return "A26" if self.a26 else "A25" if self.a25 else "BASE"
