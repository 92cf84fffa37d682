"""`enrich` against pymarc, which only reads and writes the same feed."""

import copy
import re
import statistics
import sys
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path

import pymarc

from . import generate
from .measuring import COMMAND, cost
from .results import Result
from .throughput import RECORDS

_RECORDS, _MILLION, _ROUNDS = 25_000, 1_000_000, 3
_NUMBER, _LINKED = "@" * 9, "~" * 9
_DIGITS = re.compile(r"(?<![-0-9])[0-9]+X?")
_HOME = ("--home-link-url", "/Record/{id}")
_PYMARC = {
    "mrc": "import pymarc, sys; out = open(sys.argv[2], 'wb')\n"
    "for record in pymarc.MARCReader(open(sys.argv[1], 'rb')): out.write(record.as_marc())",
    "xml": "import pymarc, sys; out = pymarc.XMLWriter(open(sys.argv[2], 'wb'))\n"
    "pymarc.map_xml(out.write, open(sys.argv[1], 'rb')); out.close()",
}


def _samples() -> list[pymarc.Record]:
    if RECORDS.is_dir():
        return list(pymarc.MARCReader((RECORDS / "marc" / "serials-198.mrc").read_bytes()))
    return list(map(generate.as_marc, generate.titles(198)))


def _pattern(record: pymarc.Record, suffix: str, level: str) -> bytes:
    """A record whose IDNs and ZDB-IDs are left to be filled in, so that no two records share one."""
    record = copy.deepcopy(record)
    record.leader[7] = level
    record["001"].data = _NUMBER
    for field in record.get_fields("016", "035", *map(str, range(760, 788))):
        field.subfields = [
            pymarc.Subfield(code, _DIGITS.sub(_NUMBER if field.tag < "760" else _LINKED, value))
            if code == ("a" if field.tag < "760" else "w")
            else pymarc.Subfield(code, value)
            for code, value in field.subfields
        ]
    return record.as_marc() if suffix == "mrc" else pymarc.record_to_xml(record)


def _feed(folder: Path, suffix: str, count: int, one_in: int) -> Path:
    """The sample serials again and again, as serials or as books. Each link leads to the next record."""
    path = folder / f"feed.{suffix}"
    patterns = [
        [_pattern(record, suffix, level) for level in "sm"] for record in _samples()[:-1]
    ]  # 197, so that each gets its turn as a serial
    with path.open("wb") as file:
        file.write(b"" if suffix == "mrc" else b'<collection xmlns="http://www.loc.gov/MARC21/slim">')
        for number, both in enumerate(islice(cycle(patterns), count), 100_000_000):
            data = both[bool(number % one_in)].replace(_NUMBER.encode(), b"%d" % number)
            file.write(data.replace(_LINKED.encode(), b"%d" % (number + 1)))
        file.write(b"" if suffix == "mrc" else b"</collection>")
    return path


def against_pymarc(folder: Path, count: int) -> Iterator[Result]:
    for name, suffix, records, one_in, target in (
        ("ISO 2709, one serial in eight", "mrc", _RECORDS, 8, ("<=", 0.5)),
        ("ISO 2709, serials alone", "mrc", _RECORDS // 4, 1, ()),
        ("MARCXML, one serial in eight", "xml", _RECORDS // 4, 8, ()),
    ):
        path, out, ratios = _feed(folder, suffix, records, one_in), folder / "out", []
        for _ in range(_ROUNDS):
            ours = cost(*COMMAND, "enrich", path, "--out", out, *_HOME).cpu
            ratios.append(ours / cost(sys.executable, "-c", _PYMARC[suffix], path, out).cpu)
        details = f"{records / ours:,.0f} records a second"
        yield Result(f"Enriching {name}: CPU time against pymarc", statistics.median(ratios), *target, details=details)


def a_million(folder: Path, count: int) -> Iterator[Result]:
    path = _feed(folder, "mrc", _MILLION, 8)
    used = cost(*COMMAND, "enrich", path, "--out", path, *_HOME)
    path.unlink()
    yield Result("Enriching a million records: megabytes", used.megabytes, "<=", 300, f"{used.seconds:.0f} s")
