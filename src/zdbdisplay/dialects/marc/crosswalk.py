"""The crosswalk from MARC 21 title fields to ZDB PICA+."""

from ...zdb.tags import FORMER_FREQUENCY
from ...zdb.use import CODE, DETAIL, FOR_STAFF, OTHER_NUMBER, RECORD_KEEPING, REPEATS, left_out
from . import links, notes, numbers, subjects, titles
from .rule import Rule, apart, note, to

# In any field these are left out: links to authority data, sources and sequence numbers, and Alma's marks.
LEFT_OUT_EVERYWHERE = "0125789BM"


def _person(tag: str) -> Rule:
    return to(tag, "abce4", "anlB4", "dgqtu")


def _body(tag: str) -> Rule:
    return to(tag, "abgndce4", "abgndcB4", "tu")


def _meeting(tag: str) -> Rule:
    return to(tag, "aegndcj4", "abgndcB4", "tu")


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
    **_each(Rule(subjects.classification, "a2", "bq"), "050 080 082 083 084"),
    "086": to("007B", "a", "0", "z"),
    "090": to("017A", "n", "a", "abdfghivw"),
    "100": _person("028A"),
    "110": _body("029A"),
    "111": _meeting("029A"),
    **_each(to("022A", "afgnpls", "afgnpgg"), "130 240 730"),
    "210": note("026C", "ab", separator=" "),
    "222": to("005I", "ab"),
    "242": Rule(titles.translated_title, "abnp", "y"),
    "245": Rule(titles.title, "abcdfghknps"),
    "246": Rule(titles.variant_title, "abfginp", "h"),
    "247": Rule(titles.earlier_title, "abfgnp", "hx"),
    "250": to("032@", "ab", "ac"),
    "255": note("035E", "abc"),
    **_each(Rule(titles.imprint, "abcef3", "g"), "260 264"),
    "300": apart(a="034D$a", b="034M$a", c="034I$a", e="034K$a"),
    "310": note("018@", "ab", separator=", "),
    "321": note(FORMER_FREQUENCY, "ab", separator=", "),
    "362": note("031@", "a", "z"),
    "365": to("005E", "b", "f"),
    **_each(Rule(titles.series, "abnptvx3", "dlw"), "440 490 800 810 811 830"),
    **_each(note("037A", "3pabcntu"), "500 504 508 518 521 522 525 535 536 540 545 547 556 580 581 588"),
    "501": note("046Q"),
    "505": note("046M", "agrt", "u", separator=" "),
    "506": note("037A", "3abcdeuf"),
    "511": note("046S"),
    "515": note("046P"),
    **_each(note("046E", "3ab", "cu"), "516 520"),
    "530": note("037G", "3abcdu", separator=" "),
    "533": Rule(notes.reproduction, "abcdefmn3"),
    "534": Rule(notes.original, "3pabcntu", as_typed=True),
    "538": note("048H", "3aiu"),
    "546": note("046L", "3ab"),
    "550": note("046F"),
    "555": note("047P", "3abcdu", separator=" "),
    "583": Rule(notes.preservation, "a3c5z", "bdefhijklnoux"),
    **_each(Rule(subjects.heading, "abcdgnptvxyz", "e4q"), "600 610 611 630 647 648 650 651 653"),
    "655": Rule(subjects.content_form, "avxyz"),
    "689": Rule(subjects.chain_link, "abcdgnptvxyzD", "A"),
    "700": _person("028C"),
    "710": _body("029F"),
    "711": _meeting("029F"),
    "740": to("027A"),
    "751": to("033H", "ag", left_out="e4"),
    **dict.fromkeys(links.DESIGNATORS_BY_TAG, Rule(links.link, "abdeghinstwxz", "ckmopqruy4")),
    "856": Rule(notes.address, "uxyz3", "amq", as_typed=True),
    "889": Rule(numbers.former_numbers, "w"),
}

LEFT_OUT = {
    **left_out(RECORD_KEEPING, "042 049 850 883 884 906 910 911 912 913 925 931 933 935 960 962 964 994"),
    **left_out(RECORD_KEEPING, "MNG POC"),
    **left_out(OTHER_NUMBER, "010 015 019 H16 H35"),
    **left_out(FOR_STAFF, "541 561 590 591 989 H41 ITM"),
    **left_out(REPEATS, "006 085 336 337 340 363 930 GEL GGN GKS GKT GPN GSI GST"),
    **left_out(CODE, "043 072 094 H90 H94"),
    **left_out(DETAIL, "037 510"),
}
