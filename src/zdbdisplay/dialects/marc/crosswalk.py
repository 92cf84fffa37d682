"""The crosswalk from MARC 21 title fields to ZDB PICA+."""

from ...zdb.tags import AUDIENCE, FORMER_FREQUENCY, GEOGRAPHIC_COVERAGE
from ...zdb.use import CODE, DETAIL, FOR_STAFF, OTHER_NUMBER, RECORD_KEEPING, REPEATS, left_out
from .fields import links, notes, numbers, subjects, titles
from .rule import Rule, apart, note, to

# In any field these are left out: links to authority data, sources and sequence numbers, and Alma's marks.
LEFT_OUT_EVERYWHERE = "0125789BM"


def _person(tag: str) -> Rule:
    return to(tag, "abce4", "anlB4", "dgqtu")


def _body(tag: str) -> Rule:
    return to(tag, "abgndce4", "abgndcB4", "tu")


def _meeting(tag: str) -> Rule:
    return to(tag, "aegndcj4", "abgndcB4", "tu")


def _frequency(tag: str) -> Rule:
    """Unlike a note, it is shown without its final full stop."""
    return note(tag, "ab", separator=", ")._replace(as_typed=False)


def _each(rule: Rule, tags: str) -> dict[str, Rule]:
    return dict.fromkeys(tags.split(), rule)


CROSSWALK: dict[str, Rule] = {
    "020": Rule(numbers.isbn, "aq", "cz"),
    "022": Rule(numbers.issn, "alyz", "m"),
    "023": Rule(numbers.linking_issn, "a", "yz"),
    "024": Rule(numbers.other_number, "a2", as_typed=True),
    "029": Rule(numbers.parallel_issn, "a", "b"),
    "030": to("007C", "a", "0", "z"),
    "040": to("010E", "e", left_out="abcd"),
    "041": to("010@", "ah", "ac", "bdefgjkmn"),
    "044": to("019@", "c", "a", "a"),
    **_each(Rule(subjects.classification, "aj2", "bqcefgA"), "050 080 082 083 084 089"),
    "086": to("007B", "a", "0", "z"),
    "090": to("017A", "n", "a", "abdfghivw"),
    "100": _person("028A"),
    "110": _body("029A"),
    "111": _meeting("029A"),
    **_each(to("022A", "afgnpls", "afgnpgg", "h"), "130 240 730"),
    "210": note("026C", "ab", separator=" "),
    "222": to("005I", "ab"),
    "242": Rule(titles.translated_title, "abnp", "y"),
    "245": Rule(titles.title, "abcdfghknps"),
    "246": Rule(titles.variant_title, "abfginp", "h"),
    "247": Rule(titles.earlier_title, "abfgnp", "hx"),
    "250": to("032@", "ab", "ac"),
    "255": note("035E", "abc", separator=" "),
    **_each(Rule(titles.imprint, "abcef3", "g"), "260 264"),
    "300": apart(a="034D$a", b="034M$a", c="034I$a", e="034K$a"),
    "310": _frequency("018@"),
    "321": _frequency(FORMER_FREQUENCY),
    "362": note("031@", "a", "z"),
    "365": to("005E", "b", "f"),
    **_each(Rule(titles.series, "abnptvx3", "dlw"), "440 490 800 810 811 830"),
    **_each(note("037A", "3pabcntu"), "500 502 504 507 508 513 518 524 525 526 532 535 536 540 544 545 547"),
    **_each(note("037A", "3pabcntu"), "556 562 565 567 580 581 586"),
    "501": note("046Q"),
    "505": note("046M", "agrt", "u", separator=" "),
    "506": note("037A", "3abcdeuf"),
    "511": note("046S"),
    "515": note("046P"),
    **_each(note("046E", "3ab", "cu"), "516 520"),
    "521": note(AUDIENCE, "3ab"),
    "522": note(GEOGRAPHIC_COVERAGE),
    "530": note("037G", "3abcdu", separator=" "),
    "533": Rule(notes.reproduction, "abcdefmn3"),
    "534": Rule(notes.original, "3pabcntu", as_typed=True),
    "538": note("048H", "3aiu"),
    "546": note("046L", "3ab"),
    "550": note("046F"),
    "555": Rule(notes.indexes, "3abcdu", as_typed=True),
    "583": Rule(notes.preservation, "a3c5z", "bdefhijklnoux"),
    "588": Rule(notes.source_of_description, "a", as_typed=True),
    **_each(Rule(subjects.heading, "abcdgnptvxyz", "e4q"), "600 610 611 630 647 648 650 651 653"),
    "655": Rule(subjects.content_form, "avxyz"),
    "689": Rule(subjects.chain_link, "abcdgnptvxyzD", "A"),
    "700": _person("028C"),
    "710": _body("029F"),
    "711": _meeting("029F"),
    "740": to("027A"),
    "751": Rule(titles.place_of_circulation, "ag4", "e"),
    **dict.fromkeys(links.DESIGNATORS_BY_TAG, Rule(links.link, "abcdeghinstwxz", "kmopqruy4")),
    "856": Rule(notes.address, "uxyz3", "amoq", as_typed=True),
    "889": Rule(numbers.former_numbers, "w"),
}

LEFT_OUT = {
    **left_out(RECORD_KEEPING, "012 042 049 066 850 883 884 890 906 910 911 912 913 925 931 933 935 960 962 964 994"),
    **left_out(RECORD_KEEPING, "MNG POC"),
    **left_out(OTHER_NUMBER, "010 015 019 032 069 074 099 H16 H35"),
    **left_out(FOR_STAFF, "541 561 590 591 989 H41 ITM"),
    **left_out(REPEATS, "034 085 336 337 340 363 930 GEL GGN GKS GKT GPN GSI GST"),
    **left_out(CODE, "043 045 052 055 060 070 072 094 951 H90 H94"),
    **left_out(DETAIL, "037 510 752"),
}
