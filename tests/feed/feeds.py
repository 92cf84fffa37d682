"""Feeds in each form that `enrich` writes, and what pymarc reads in them."""

import io
import json
from xml.sax.saxutils import escape

import pymarc


def record(number, *fields, level="s", coding="a"):
    """A field is its tag, its indicators, and then codes and values in turn."""
    made = pymarc.Record(leader=f"00000na{level} {coding}2200000 c 4500")
    made.add_field(pymarc.Field("001", data=str(number)), pymarc.Field("003", data="XX-1"))
    for tag, indicators, *rest in fields:
        subfields = [pymarc.Subfield(*each) for each in zip(rest[::2], rest[1::2], strict=True)]
        made.add_field(pymarc.Field(tag, list(indicators), subfields))
    return made


def serial(number, linked="Ebbe & Flut", **options):
    link = ("770", "08", "i", "Beil.", "t", linked, "w", f"(XX-1){number + 1}")
    return record(number, ("245", "00", "a", "Küstenbote"), link, ("H52", "  ", "B", "Z 1"), **options)


def _xml(each, prefix=""):
    lines = [f"<{prefix}leader>{each.leader}</{prefix}leader>"]
    for field in each.fields:
        if field.is_control_field():
            lines.append(f'<{prefix}controlfield tag="{field.tag}">{field.data}</{prefix}controlfield>')
            continue
        inner = "".join(f"<{prefix}subfield code='{c}'>{escape(v)}</{prefix}subfield>" for c, v in field.subfields)
        first, second = field.indicators
        lines.append(f'<{prefix}datafield ind1="{first}" ind2="{second}" tag="{field.tag}">{inner}</{prefix}datafield>')
    return f"<{prefix}record>\n  " + "\n  ".join(lines) + f"\n</{prefix}record>\n"


def _collection(records, prefix=""):
    space = f'xmlns{":m" if prefix else ""}="http://www.loc.gov/MARC21/slim"'
    return f"<{prefix}collection {space}>\n{''.join(_xml(each, prefix) for each in records)}</{prefix}collection>\n"


def _marcmaker(records):
    return "\n".join(map(str, records))


def _read_xml(data):
    return pymarc.parse_xml_to_array(io.BytesIO(data))


def _read_json_lines(data):
    return [each for line in data.split(b"\n")[:-1] for each in pymarc.JSONReader(line.decode())]


def _read_marcmaker(data):
    return list(pymarc.MARCMakerReader(io.StringIO(data.decode("utf-8-sig").replace("\r\n", "\n"))))


# Each with its writer and its reader.
FORMS = {
    "iso2709": (lambda records: b"".join(each.as_marc() for each in records), lambda d: list(pymarc.MARCReader(d))),
    "xml": (lambda records: _collection(records).encode(), _read_xml),
    "xml with a prefix": (lambda records: _collection(records, "m:").encode(), _read_xml),
    "xml in UTF-16": (lambda records: _collection(records).encode("utf-16"), _read_xml),
    "xml in Latin-1": (
        lambda records: f'<?xml version="1.0" encoding="ISO-8859-1"?>{_collection(records)}'.encode(
            "latin-1", "xmlcharrefreplace"
        ),
        _read_xml,
    ),
    "json": (
        lambda records: json.dumps([each.as_dict() for each in records], indent=2, sort_keys=True).encode(),
        lambda data: list(pymarc.JSONReader(data.decode())),
    ),
    "json lines": (
        lambda records: "".join(each.as_json(ensure_ascii=False) + "\n" for each in records).encode(),
        _read_json_lines,
    ),
    "marcmaker": (lambda records: _marcmaker(records).encode(), _read_marcmaker),
    "marcmaker from Windows": (
        lambda records: _marcmaker(records).replace("\n", "\r\n").encode("utf-8-sig"),
        _read_marcmaker,
    ),
}


def ours(each, tag="988"):
    return [dict(field.subfields) for field in each.get_fields(tag)]
