"""Checks records against the rules of the ZDB's field descriptions. Rendering never depends on them."""

from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import cache

from ..catalogue.counter_links import CounterLinks
from ..description.model import Serial
from ..display.wording import Wording
from ..problems import Problem, Severity
from ..zdb.tags import BY_PLUS
from .records import check_record
from .rules import RULES


@dataclass(frozen=True, slots=True)
class Finding:
    rule: str
    severity: Severity
    field: str  # the PICA3 tag
    message: str
    file: str
    record: int
    line: int
    idn: str | None

    def __str__(self) -> str:
        return str(
            Problem(f"{self.field}: {self.message} [{self.rule}]", self.severity, self.file, self.record, self.line)
        )


@cache
def _wording(lang: str) -> Wording:
    return Wording(lang, None, {})


def check(serials: Iterable[Serial], *, lang: str = "de") -> Iterator[Finding]:
    """The findings for each title as it is read, and at the end the links that lack their counter-link."""
    return _findings(serials, _wording(lang))


def _findings(serials: Iterable[Serial], wording: Wording) -> Iterator[Finding]:
    def finding(rule: str, field: str, value: str, file: str, record: int, line: int, idn: str | None) -> Finding:
        severity, message = RULES[rule]
        return Finding(rule, severity, field, wording[message].replace("{value}", value[:200]), file, record, line, idn)

    with closing(CounterLinks()) as counter_links:
        for serial in serials:
            record = serial.origin.position
            for rule, field, value in sorted(check_record(serial.origin), key=lambda breach: breach.field.line):
                tag = field.typed[:4] or BY_PLUS[field.tag].pica3[:4]
                yield finding(rule, tag, value, record.file, record.number, field.line or record.line, serial.idn)
            counter_links.add(serial)
        for each in counter_links.missing():
            yield finding("counter-link-missing", each.field, each.wanted, each.file, each.record, each.line, each.idn)
