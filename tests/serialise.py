"""Writes records in each serialisation. A PICA+ field is (tag, occurrence, [(code, value), …])."""

import json
from xml.sax.saxutils import escape

import pymarc


def _head(tag, occurrence):
    return f"{tag}/{occurrence} " if occurrence else f"{tag} "


def _packed(field):
    return _head(*field[:2]) + "".join(f"\x1f{code}{value}" for code, value in field[2])


def _lines(record, sign):
    return "".join(
        _head(tag, occurrence) + "".join(sign + code + value.replace(sign, "$$") for code, value in subfields) + "\n"
        for tag, occurrence, subfields in record
    )


def pica_xml_record(record):
    fields = "".join(
        f'<datafield tag="{tag}" occurrence="{occurrence}">'
        + "".join(f'<subfield code="{code}">{escape(value)}</subfield>' for code, value in subfields)
        + "</datafield>\n"
        for tag, occurrence, subfields in record
    )
    return f'<record xmlns="info:srw/schema/5/picaXML-v1.0">\n{fields}</record>\n'


def _ppxml_record(record):
    fields = "".join(
        f'<tag id="{tag}" occ="{occurrence}">'
        + "".join(f'<subf id="{code}">{escape(value)}</subf>' for code, value in subfields)
        + "</tag>\n"
        for tag, occurrence, subfields in record
    )
    return f'<record xmlns="http://www.oclcpica.org/xmlns/ppxml-1.0"><global>\n{fields}</global></record>\n'


def _json(record):
    return [[tag, occurrence, *(part for pair in subfields for part in pair)] for tag, occurrence, subfields in record]


PICA = {
    "plain": lambda records: "\n".join(_lines(record, "$") for record in records),
    "download": lambda records: "".join(
        f"SET: S1 [2] TTL: {number}      SEITE1 .\n\n{_lines(record, 'ƒ')}\n" for number, record in enumerate(records)
    ),
    "normalized": lambda records: "".join("\x1e".join(map(_packed, record)) + "\x1e\n" for record in records),
    "binary": lambda records: "".join("\x1e".join(map(_packed, record)) + "\x1e\x1d" for record in records),
    "import": lambda records: "".join(
        "\x1d\n" + "".join(f"\x1e{_packed(field)}\n" for field in record) for record in records
    ),
    "xml": lambda records: f"<collection>\n{''.join(map(pica_xml_record, records))}</collection>",
    "ppxml": lambda records: f"<collection>\n{''.join(map(_ppxml_record, records))}</collection>",
    "json": lambda records: json.dumps(list(map(_json, records)), indent=1),
    "ndjson": lambda records: "".join(json.dumps(_json(record), ensure_ascii=False) + "\n" for record in records),
}


def pica_record(idn, title, *more):
    return [("003@", "", [("0", idn)]), ("021A", "", [("a", title)]), *more]


def marc_record(idn, title):
    record = pymarc.Record(leader="00000nas a2200000 c 4500", force_utf8=True)
    record.add_field(pymarc.Field("001", data=idn), pymarc.Field("003", data="DE-101"))
    record.add_field(pymarc.Field("245", pymarc.Indicators("0", "0"), [pymarc.Subfield("a", title)]))
    return record


def marcxml_record(record, namespace=True):
    return pymarc.record_to_xml(record, namespace=namespace).decode() + "\n"


def _marcmaker(record):
    title = record["245"]["a"].translate({ord("$"): "{dollar}", ord("{"): "{lcub}", ord("}"): "{rcub}"})
    return f"=LDR  {record.leader}\n=001  {record['001'].data}\n=003  DE-101\n=245  00$a{title}\n"


def _spelt_out(record):
    return record.as_marc().decode().translate({code: f"#{code};" for code in (29, 30, 31)})


MARC = {
    "fullrecord": lambda records: "\n".join(map(_spelt_out, records)),
    "marcxml": lambda records: f"<collection>\n{''.join(map(marcxml_record, records))}</collection>",
    "marcxml-bare": lambda records: f"<collection>{''.join(marcxml_record(r, False) for r in records)}</collection>",
    "iso2709": lambda records: "".join(record.as_marc().decode() for record in records),
    "iso2709-lines": lambda records: "".join(record.as_marc().decode() + "\r\n" for record in records),
    "marc-json": lambda records: json.dumps([record.as_dict() for record in records], indent=1),
    "marc-ndjson": lambda records: "".join(record.as_json() + "\n" for record in records),
    "marcmaker": lambda records: "\n".join(map(_marcmaker, records)),
}


def _mab_leader(status="n", kind="h"):
    return f"00000{status}M2.01200024      {kind}"


def mab_band(fields, status="n", kind="h"):
    """A field is its tag, indicator and content."""
    return _mab_leader(status, kind) + "".join(f"{field}\x1e" for field in fields) + "\x1d\n"


def _mabxml_record(fields):
    inner = "".join(f'<feld nr="{each[:3]}" ind="{each[3]}">{escape(each[4:])}</feld>' for each in fields)
    return f'<datensatz typ="h" status="n">{inner.replace("‡", "<tf/>")}</datensatz>\n'


MAB = {
    "mab2": lambda records: "".join(map(mab_band, records)),
    "diskette": lambda records: "\n".join("\n".join([f"### {_mab_leader()}", *each, ""]) for each in records),
    "mabxml": lambda records: f"<datei>\n{''.join(map(_mabxml_record, records))}</datei>",
}

FORMS = [*PICA, *MARC, *MAB, "pica3"]


def in_form(form, titles):
    """Records with these titles, as text."""
    numbered = [(f"0100000{number:02}", title) for number, title in enumerate(titles)]
    if form == "pica3":
        return "\n".join(f"0100 {idn}\n4000 {title}\n" for idn, title in numbered)
    if form in MAB:
        return MAB[form]([[f"025a{idn}", f"331 {title}"] for idn, title in numbered])
    if form in PICA:
        return PICA[form]([pica_record(*each) for each in numbered])
    return MARC[form]([marc_record(*each) for each in numbered])
