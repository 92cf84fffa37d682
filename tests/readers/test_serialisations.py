"""Every serialisation and envelope is detected and read."""

import gzip
import io
from xml.sax.saxutils import escape

import pytest
from serialise import FORMS, in_form, marc_record, marcxml_record, pica_record, pica_xml_record
from support import titles_and_problems

import zdbdisplay

TITLES = ["Münzblätter & Co", "Zwei", "Drei"]


@pytest.mark.parametrize("form", FORMS)
class TestEveryForm:
    def test_detected(self, form):
        assert titles_and_problems(in_form(form, TITLES).encode()) == (TITLES, [])

    def test_gzip(self, form):
        assert titles_and_problems(gzip.compress(in_form(form, TITLES).encode())) == (TITLES, [])

    def test_a_stream_that_gives_a_few_bytes_at_a_time(self, form):
        class Slow:
            stream = io.BytesIO(in_form(form, TITLES * 30).replace("\n", "\r\n").encode())

            def read(self, size):
                return self.stream.read(7)

        assert [each.title for each in zdbdisplay.read(Slow(), strict=True)] == TITLES * 30

    def test_streamed(self, form):
        stream = io.BytesIO(in_form(form, ["Titel " * 800] * 100).encode())
        next(zdbdisplay.read(stream))
        assert stream.tell() <= len(stream.getvalue()) / 3


def test_marc8():
    data = marc_record("010000011", "M##nzen ### ##").as_marc()
    data = data[:9] + b" " + data[10:].replace(b"M##nzen ### ##", b"M\xe8unzen \xa1\xe2o \xb2d")
    assert titles_and_problems(data) == (["Münzen Łó ød"], [])


def test_a_leader_before_normalized_fields():
    assert titles_and_problems("00123nas a22  \x1e" + in_form("normalized", ["Eins"])) == (["Eins"], [])


def test_records_inside_an_xml_comment_are_none():
    first, second = (marcxml_record(marc_record("010000011", title)) for title in ("Eins", "Zwei"))
    assert titles_and_problems(f"<collection><!-- {first}{first} -->{second}</collection>") == (["Zwei"], [])


def test_binary_fields_after_the_opening_of_the_import_format():
    assert titles_and_problems("\x1d\n\x1e" + in_form("binary", TITLES)) == (TITLES, [])


def sru(*records):
    packed = "".join(
        f"<record><recordSchema>x</recordSchema><recordData>{each}</recordData></record>" for each in records
    )
    return (
        '<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/">'
        f"<numberOfRecords>{len(records)}</numberOfRecords><records>{packed}</records></searchRetrieveResponse>"
    )


def oai(body):
    return f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">{body}</OAI-PMH>'


MARCXML = marcxml_record(marc_record("010000011", "Eins"))
PICA_XML = pica_xml_record(pica_record("010000011", "Eins"))
DIAGNOSTIC = (
    '<diagnostic xmlns="http://www.loc.gov/zing/srw/diagnostic/"><uri>info:srw/diagnostic/1/16</uri>'
    "<details>foo</details><message>Unsupported index</message></diagnostic>"
)
DELETED = '<record><header status="deleted"/></record>'


@pytest.mark.parametrize(
    ("data", "titles", "messages"),
    [
        (sru(MARCXML, PICA_XML), ["Eins", "Eins"], []),
        (sru(escape(MARCXML), f"<![CDATA[{PICA_XML}]]>"), ["Eins", "Eins"], []),
        (sru(MARCXML) + '\n<?xml version="1.0"?>' + sru(MARCXML), ["Eins", "Eins"], []),
        (sru(), [], ["warning: the answer holds no records"]),
        (
            sru(DIAGNOSTIC, MARCXML),
            ["Eins"],
            ["error: the server answered: Unsupported index: foo (info:srw/diagnostic/1/16)"],
        ),
        (sru("<dc>A</dc>"), [], ["error: the record is in x; ask the server for MARC21-xml or PicaPlus-xml"]),
        (
            oai(f"<ListRecords>{DELETED}<record><header/><metadata>{MARCXML}</metadata></record></ListRecords>"),
            ["Eins"],
            ["warning: 1 deleted record skipped"],
        ),
        (oai('<error code="noRecordsMatch"/>'), [], ["warning: the answer holds no records"]),
        (oai('<error code="badVerb">No verb</error>'), [], ["error: the server answered: No verb (badVerb)"]),
    ],
    ids=["SRU", "packed", "joined", "empty", "diagnostic", "other schema", "OAI", "OAI empty", "OAI error"],
)
def test_envelopes(data, titles, messages):
    found, problems = titles_and_problems(data)
    assert (found, [f"{each.severity}: {each.message}" for each in problems]) == (titles, messages)


@pytest.mark.parametrize(
    "data",
    [
        "002@ $0Tp1\n028A $aKraus\n\n002@ $0Tb1\n029A $aVerein\n\n002@ $0Abvz\n021A $aEins",
        "005 Tp1\n100 Kraus\n\n005 Tb1\n110 Verein\n\n0500 Abvz\n4000 Eins",
        "=LDR  00000nz  a2200000 n 4500\n=100  1\\$aKraus\n\n" * 2 + in_form("marcmaker", ["Eins"]),
    ],
)
def test_authority_records_are_skipped_with_one_notice(data):
    titles, problems = titles_and_problems(data)
    assert (titles, [str(each) for each in problems]) == (["Eins"], ["<input>: warning: 2 authority records skipped"])


def test_a_download_gives_the_idn_of_its_header():
    data = "SET: S1 [1] TTL: 1     PPN: 024671827     SEITE1 .\n\nEingabe: 9001:18-11-99 Status: 9001\n\n4000 Eins\n"
    assert [(each.idn, each.title) for each in zdbdisplay.parse(data, strict=True)] == [("024671827", "Eins")]
