"""The crosswalk from MARC 21 title fields to ZDB PICA+."""

from ...zdb.field import Field
from ...zdb.tags import AUDIENCE, FORMER_FREQUENCY, GEOGRAPHIC_COVERAGE
from ...zdb.use import CODE, DETAIL, FOR_STAFF, OTHER_NUMBER, RECORD_KEEPING, REPEATS, left_out
from .agency import Agency
from .fields import added_entries, links, notes, numbers, subjects, titles
from .rule import MarcRule, apart, note, to

# In any field these are left out: links to authority data, sources and sequence numbers, and Alma's marks.
LEFT_OUT_EVERYWHERE = "0125789BM"
_WORK_TITLE = to("022A", keep="afgnp", rename={"l": "g", "s": "g"}, left_out="h")
_PLAIN_NOTE = note("037A", "3abcdefghinoptuz", left_out="qx")


def _person(tag: str) -> MarcRule:
    return to(tag, keep="a4", rename={"b": "n", "c": "l", "e": "B"}, left_out="dgqtu")


def _body(tag: str) -> MarcRule:
    return to(tag, keep="abgndc4", rename={"e": "B"}, left_out="tu")


def _meeting(tag: str) -> MarcRule:
    return to(tag, keep="agndc4", rename={"e": "b", "j": "B"}, left_out="tu")


def _or_related_work(otherwise: MarcRule) -> MarcRule:
    """A rule for an added entry, which is a link if it names another work."""

    def translate(field: Field, agency: Agency) -> list[Field]:
        if added_entries.names_a_work(field, agency):
            return links.link(added_entries.as_linking_entry(field), agency)
        return otherwise.translate(field, agency)

    return MarcRule(translate, otherwise.shown + added_entries.SHOWN, f"{otherwise.left_out}hmor")


def _frequency(tag: str) -> MarcRule:
    """A rule for a frequency: like a note's, but it drops the final full stop."""
    return note(tag, "ab", separator=", ")._replace(as_typed=False)


def _each(rule: MarcRule, tags: str) -> dict[str, MarcRule]:
    return dict.fromkeys(tags.split(), rule)


CROSSWALK: dict[str, MarcRule] = {
    "020": MarcRule(numbers.isbn, shown="aq", left_out="cz"),
    "022": MarcRule(numbers.issn, shown="alyz", left_out="m"),
    "023": MarcRule(numbers.linking_issn, shown="a", left_out="yz"),
    "024": MarcRule(numbers.other_number, shown="a2", as_typed=True),
    "029": MarcRule(numbers.parallel_issn, shown="a", left_out="b"),
    "030": to("007C", rename={"a": "0"}, left_out="z"),
    "040": to("010E", keep="e", left_out="abcd"),
    "041": to("010@", keep="a", rename={"h": "c"}, left_out="bdefgjkmn"),
    "044": to("019@", rename={"c": "a"}, left_out="a"),
    **_each(MarcRule(subjects.classification, shown="aj2", left_out="bqcefgA"), "050 080 082 083 084 089"),
    "086": to("007B", rename={"a": "0"}, left_out="z"),
    "090": to("017A", rename={"n": "a"}, left_out="abdfghivw"),
    "100": _person("028A"),
    "110": _body("029A"),
    "111": _meeting("029A"),
    **_each(_WORK_TITLE, "130 240"),
    "210": note("026C", "ab", separator=" "),
    "222": to("005I", keep="ab"),
    "242": MarcRule(titles.translated_title, shown="abnp", left_out="y"),
    "245": MarcRule(titles.title, shown="abcdfghknps"),
    "246": MarcRule(titles.variant_title, shown="abfginp", left_out="h"),
    "247": MarcRule(titles.earlier_title, shown="abfgnp", left_out="hx"),
    "250": to("032@", keep="a", rename={"b": "c"}),
    "255": note("035E", "abc", separator=" "),
    **_each(MarcRule(titles.imprint, shown="abcef3", left_out="g"), "260 264"),
    "300": apart(a="034D$a", b="034M$a", c="034I$a", e="034K$a"),
    "310": _frequency("018@"),
    "321": _frequency(FORMER_FREQUENCY),
    "362": note("031@", "a", "z"),
    "365": to("005E", rename={"b": "f"}),
    **_each(MarcRule(titles.series, shown="abnptvx3", left_out="dlw"), "440 490 800 810 811 830"),
    **_each(_PLAIN_NOTE, "500 502 504 507 508 513 518 524 525 526 532 536 540 544 545 547 556 562 565 567 580 581 586"),
    "501": note("046Q"),
    "505": note("046M", "agrtu", separator=" ", labels=notes.CONTENTS_KINDS),
    "506": note("037A", "3abcdefgu", left_out="q"),
    "511": note("046S"),
    "515": note("046P"),
    "516": note("046E"),
    "520": note("046E", "3abu", left_out="c", labels=notes.SUMMARY_KINDS),
    "521": note(AUDIENCE, "3ab"),
    "522": note(GEOGRAPHIC_COVERAGE),
    "530": note("037G", "3abcdu", separator=" "),
    "533": MarcRule(notes.reproduction, shown="abcdefmn3", left_out="y"),
    "534": MarcRule(notes.original, shown=notes.ORIGINAL_CODES, as_typed=True),
    "535": note("037A", "3abcd", left_out="g"),
    "538": note("048H", "3aiu"),
    "546": note("046L", "3ab"),
    "550": note("046F"),
    "555": MarcRule(notes.indexes, shown="3abcdu", as_typed=True),
    "583": MarcRule(notes.preservation, shown="a3c5z", left_out="bdefhijklnoux"),
    "588": MarcRule(notes.source_of_description, shown="a", as_typed=True),
    **_each(MarcRule(subjects.heading, shown="abcdgnptvxyz", left_out="e4q"), "600 610 611 630 647 648 650 651 653"),
    "655": MarcRule(subjects.content_form, shown="avxyz"),
    "689": MarcRule(subjects.chain_link, shown="abcdgnptvxyzD", left_out="A"),
    "700": _or_related_work(_person("028C")),
    "710": _or_related_work(_body("029F")),
    "711": _or_related_work(_meeting("029F")),
    "730": _or_related_work(_WORK_TITLE),
    "740": to("027A", keep="a"),
    "751": MarcRule(titles.place_of_circulation, shown="ag4", left_out="e"),
    **dict.fromkeys(links.DESIGNATORS_BY_TAG, MarcRule(links.link, shown="abcdeghinpstwxz3", left_out="fjklmoqruvy4")),
    "856": MarcRule(notes.address, shown="uxyz3", left_out="amoq", as_typed=True),
    "889": MarcRule(numbers.former_numbers, shown="w"),
}

# All that a footnote is made from, and all that a link says of a title. `enrich` reads no more of a record.
_NOTES_AND_LINKS = {"530", "533", "555", "880", *links.DESIGNATORS_BY_TAG}
FOOTNOTE_TAGS = {"008", "041", *added_entries.TAGS, *_NOTES_AND_LINKS}
NAMING_TAGS = {"008", "022", "100", "110", "111", "245", "246", "260", "264", "362", "363", "500", "880"}

LEFT_OUT = {
    **left_out(RECORD_KEEPING, "012 042 049 066 850 883 884 890 906 910 911 912 913 925 931 933 935 960 962 964 994"),
    **left_out(RECORD_KEEPING, "MNG POC"),
    **left_out(OTHER_NUMBER, "010 015 019 032 069 074 099 H16 H35"),
    **left_out(FOR_STAFF, "541 542 561 563 584 590 591 989 H41 ITM"),
    **left_out(REPEATS, "034 085 336 337 340 363 930 GEL GGN GKS GKT GPN GSI GST"),
    **left_out(CODE, "043 045 052 055 060 070 072 094 951 H90 H94"),
    **left_out(DETAIL, "037 510 514 552 585 752"),
}


def may_be_footnote(field: Field) -> bool:
    return field.tag in _NOTES_AND_LINKS or field.tag == "730" or (field.tag in added_entries.TAGS and field.has("t"))
