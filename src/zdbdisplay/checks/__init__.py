"""Checks records against the rules of the ZDB's field descriptions. Rendering never depends on them."""

from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import cache

from ..description.model import Serial, Target
from ..display.language.translations import Wording
from ..problems import Position, Problem, Severity
from ..zdb.codes import is_outside_zdb, is_serial
from ..zdb.relations import ISSUED_WITH, RELATIONS
from ..zdb.tags import BY_PLUS
from .counter_links import CounterLinks, FoundLink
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
    zdb_id: str | None = None

    def __str__(self) -> str:
        title = _number(Target(idn=self.idn, zdb_id=self.zdb_id))
        message = f"{self.field}: {self.message}{f' ({title})' if title else ''} [{self.rule}]"
        return str(Problem(message, self.severity, self.file, self.record, self.line))


def _number(title: Target) -> str:
    return f"IDN {title.idn}" if title.idn else f"ZDB-ID {title.zdb_id}" if title.zdb_id else title.local_id or ""


@cache
def _wording(lang: str) -> Wording:
    return Wording(lang)


def check(serials: Iterable[Serial], *, lang: str = "de") -> Iterator[Finding]:
    """The findings for each serial as it is read, and at the end those on links among them. Books are not checked."""
    return _findings(serials, _wording(lang))


def _findings(serials: Iterable[Serial], wording: Wording) -> Iterator[Finding]:
    def finding(rule: str, field: str, position: Position, title: Target, value: str, record: str = "") -> Finding:
        severity, message = RULES[rule]
        message = wording[message].replace("{record}", record).replace("{value}", value[:200])
        return Finding(rule, severity, field, message, *position, idn=title.idn, zdb_id=title.zdb_id)

    with closing(CounterLinks()) as counter_links:
        for serial in serials:
            start, is_checked = serial.origin.position, is_serial(serial.target.record_type)
            for rule, field, value in sorted(
                check_record(serial) if is_checked else (), key=lambda each: each.field.line
            ):
                tag = field.typed[:4] or BY_PLUS[field.tag].pica3[:4]
                yield finding(rule, tag, start._replace(line=field.line or start.line), serial.target, value)
            counter_links.add(serial, is_checked=is_checked)
        for link in counter_links.links():
            is_outside = is_outside_zdb(link.target.record_type) and not link.target.zdb_id
            is_from_zdb = link.source.zdb_id or not is_outside_zdb(link.source.record_type)
            if is_outside and is_from_zdb and not link.names_type:
                yield finding("link-outside-zdb", link.field, link.position, link.source, link.target.record_type)
            if not link.is_answered and is_serial(link.target.record_type):
                wanted, record = _counter_link(link), _number(link.target)
                yield finding("counter-link-missing", link.field, link.position, link.source, wanted, record)


def _counter_link(link: FoundLink) -> str:
    """The field to add, as it is typed."""
    relations = [*((code, relation) for (_, code), relation in RELATIONS.items()), ("", ISSUED_WITH)]
    fields = [(relation.field, code) for code, relation in relations if relation.name == link.inverse]
    field, code = next((each for each in fields if each[0] == link.field), fields[0])
    return f"{field} {code and f'{code}#'}!{link.source.idn or _number(link.source)}!"
