"""One line of the report."""

from typing import NamedTuple


class Result(NamedTuple):
    work: str
    value: float
    comparison: str = ""  # none for a figure without a target
    target: float = 0
    details: str = ""

    @property
    def holds(self) -> bool:
        return {"": True, ">=": self.value >= self.target, "<=": self.value <= self.target}[self.comparison]

    def __str__(self) -> str:
        verdict = (
            f"{self.comparison} {self.target:.3g} {'holds' if self.holds else 'MISSED'}" if self.comparison else ""
        )
        return f"{self.work:<56}{self.value:>8.2f}  {verdict:<16}{self.details}"
