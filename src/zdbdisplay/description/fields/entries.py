"""How each shape of field becomes entries. The field table says which function reads which field."""

import re
from collections.abc import Container, Mapping
from urllib.parse import unquote

from ...problems import N_
from ...zdb import codes
from ...zdb.authority import typed_subfields
from ...zdb.field import NOTE_KIND, Field, Subfields
from ...zdb.identifiers import ISSN, hyphenated
from ...zdb.subject_groups import SUBJECT_GROUPS
from ...zdb.text import sentences, unmarked
from ..model import Entry, Note, Term
from . import authority_names

_TITLE_SIGNS = {"a": " ; ", "d": " : ", "f": " = ", "e": " / ", "h": " / "}
_OLD_HEADING_MARK = re.compile(r"^[fgkpstz] (?=[A-ZÄÖÜ0-9])")  # `f Zeitschrift`: the letter gives the kind of heading
_LANGUAGE_CODES = re.compile("(?:[a-z]{3}){2,}")
_NO_PUBLISHER = "[s.n.]"  # the export to MARC adds it
_FORMER_IMPRINT = "033B"
_ADDRESS_TERMS = {term.casefold(): term for term in codes.ADDRESS_TERMS}
_CODE_OF_A_PART = re.compile("[0-9]{2}")  # `34`, in old GBV data
_ISSN_STATUS = " (exi)"  # of the ISSN centre, after a key title
_BARE_WORD_ISSN = re.compile(r"^ISSN(?![: ]*[0-9]{4}[- ]?[0-9]{3})")  # an export leaves it before a price
_RESOLVER = codes.ORIGINS["R"]  # it tells how the address works, and not who offers the title
# `kart.`, `Lw. (Pr. nicht mitget.)`
_ONLY_BINDING = re.compile(
    r"(?i)((?:kart|brosch|geb|geh|h?lw|pp)\.|gewebe|broschur|festeinband|kartoniert|broschiert|gebunden|geheftet)"
    r"(?: \(Pr\. nicht mitget\.\))?"
)
_ENCODED_WHOLE = ("http%3A%2F%2F", "https%3A%2F%2F")  # the EZB delivers some addresses so
_NO_CODEN = re.compile("[A-Z]{2}[0-9]{3}")  # `EX001`: a serial's CODEN starts with five letters
_RESOLVERS = {"URN": "https://nbn-resolving.org/", "DOI": "https://doi.org/"}


def _remark(value: str, terms: Container[str]) -> Term | str:
    """The value as a translatable `Term` if it is one of `terms`, else as the cataloguer's own words."""
    return Term(value) if value in terms else value


def text(field: Field, kind: str) -> list[Entry]:
    return [Entry(value, field.first(NOTE_KIND) or kind) for value in field.all("a")]


def title_statement(field: Field, kind: str) -> list[Entry]:
    """4000, 4005 and 4010 with their ISBD punctuation, in the order of their subfields."""
    statement = " / ".join(filter(None, title_parts(field)))
    return [Entry(statement, kind)] if statement else []


def title_parts(field: Field) -> tuple[str, str]:
    """The title, and the statements of responsibility that end the field."""
    subfields = [(code, value) for code, value in field.subfields() if value and code in "adefhlnr"]
    responsibility: list[str] = []
    while subfields and subfields[-1][0] in "eh":
        responsibility.insert(0, subfields.pop()[1])
    statement = previous = ""
    for code, value in subfields:
        if code == "n":
            statement += f" [{value}]"
        elif not statement:
            statement = value
        elif code == "a" and previous == "l":
            statement += f", {value}"
        elif code in "lr":
            statement = sentences(statement, value)
        else:
            statement += (" ; " if code in "eh" and previous in "eh" else _TITLE_SIGNS[code]) + value
        previous = code
    return unmarked(statement.strip()), unmarked(" ; ".join(responsibility).rstrip(" ;,"))


def other_title(field: Field, kind: str) -> list[Entry]:
    title, remarks = unmarked(field.first("a")), tuple(field.all("p"))
    pretext = field.first("b").rstrip(": ")
    if title:
        return [Entry(title, kind, pretext=pretext, remarks=remarks)]
    return [Entry(remark, pretext=pretext) for remark in remarks] or ([Entry(pretext)] if pretext else [])


def work_title(field: Field, kind: str) -> list[Entry]:
    title = sentences(*[value for code, value in field.subfields() if code in "anp"])
    qualifiers = tuple(value for code, value in field.subfields() if code in "fgr" and value)
    return [Entry(unmarked(title), kind, remarks=qualifiers)] if title else []


def series(field: Field, kind: str) -> list[Entry]:
    title = " / ".join(field.all("a") + field.all("b"))
    return [Entry(unmarked(title), kind, remarks=tuple(field.all("l")))] if title else []


def _named(field: Field, kind: str, name: str, subfields: Subfields) -> list[Entry]:
    roles = [value for code, value in subfields if code == "B" and value]
    roles = roles or [codes.ROLES[value] for code, value in subfields if code == "4" and value in codes.ROLES]
    remarks, idn = tuple([_remark(role, codes.ROLE_TERMS) for role in roles]), "" if name else field.first("9")
    return [Entry(name, kind, remarks=remarks, idn=idn)] if name or idn else []


def person(field: Field, kind: str) -> list[Entry]:
    subfields = authority_names.subfields_of(field)
    return _named(field, kind, authority_names.person(subfields), subfields)


def body(field: Field, kind: str) -> list[Entry]:
    subfields = authority_names.subfields_of(field)
    return _named(field, kind, authority_names.body(subfields), subfields)


def edition(field: Field, kind: str) -> list[Entry]:
    statement = " / ".join(field.all("a") + field.all("c"))
    return [Entry(statement, kind)] if statement else []


def imprint(field: Field, kind: str) -> list[Entry]:
    statement = ""
    for code, value in field.subfields():
        if code in "pn" and value and value != _NO_PUBLISHER:  # a publisher belongs to the places just before it
            statement += (" ; " if code == "p" else " : ") + value if statement else value
    implied = codes.IMPRINT_PERIODS["f"] if field.tag == _FORMER_IMPRINT else ""
    period = field.first("h") or codes.IMPRINT_PERIODS.get(field.first("z"), implied)
    remarks = (_remark(period, codes.PERIOD_TERMS),) if period else ()
    return [Entry(unmarked(statement), kind, remarks=remarks)] if statement else []


def address(field: Field, kind: str) -> list[Entry]:
    origin, *coverage = [part.strip() for part in "; ".join(field.all("x")).split(";")]
    provider = _coded_remark(origin, codes.ORIGINS)
    access = [_coded_remark(value, codes.ACCESS) for value in field.all("z")]
    urls, parts = field.all("u"), [part for part in field.all("3") if not _CODE_OF_A_PART.fullmatch(part)]
    remarks = (*field.all("y"), *map(_without_parentheses, parts), provider, *coverage, *access)
    shown = tuple(dict.fromkeys([remark for remark in remarks if remark and remark not in urls]))
    urls = [_decoded(url) if url.startswith(_ENCODED_WHOLE) else url for url in urls]
    return [Entry(url, kind, remarks=shown, url=url) for url in urls]


def _decoded(url: str) -> str:
    """The percent-decoded address, or the original if decoding would give a blank or a control character."""
    decoded = unquote(url)
    return decoded if decoded.isprintable() and " " not in decoded else url


def _coded_remark(value: str, meanings: Mapping[str, str]) -> Term | str:
    """The `Term` for a code or a known word, else the text as typed. Empty for unknown codes and for "resolver"."""
    if term := meanings.get(value) or _ADDRESS_TERMS.get(value.casefold()):
        return "" if term == _RESOLVER else Term(term)
    return "" if len(value) < 3 and value.isupper() else value


def _without_parentheses(remark: str) -> str:
    """Strips the parentheses around a whole remark, since the display adds its own."""
    return remark[1:-1] if remark.startswith("(") and remark.find(")") == len(remark) - 1 else remark


def index_note(field: Field, kind: str) -> list[Note]:
    note = " ; ".join(field.all("a"))
    return [Note("4203", "index", note, kind=field.first(NOTE_KIND))] if note else []


def secondary_edition(field: Field, kind: str) -> list[Note]:
    phrase, details = " ; ".join(field.all("a")), " # ".join(field.all("b"))
    if phrase and details:
        return [Note("4237", "secondary_edition", phrase.rstrip(": "), details)]
    return [Note("4237", "secondary_edition", phrase or details)] if phrase or details else []


def reproduction(field: Field, kind: str) -> list[Entry]:
    """The note on a reproduction (4238), with its parts in the order of MARC 533."""
    imprint = " : ".join(filter(None, (" ; ".join(field.all("b")), " : ".join(field.all("c")))))
    published = ", ".join(filter(None, (imprint, field.first("d"))))
    statement = sentences(*field.all("m"), published, " ; ".join(field.all("e")), *field.all("f"), *field.all("n"))
    phrase = field.first("a").rstrip(": ")
    return [Entry(statement, kind, pretext=phrase)] if statement else text(field, kind)


def preservation(field: Field, kind: str) -> list[Entry]:
    action = field.first("a").replace(" : durch ", " durch ") or field.first("0")  # the export to MARC adds the colon
    remarks = tuple(filter(None, [_preservation_remark(code, value) for code, value in field.subfields()]))
    if not action:
        return [Entry(remark, kind) for remark in remarks]
    return [Entry("", kind, remarks=remarks, term=codes.PRESERVATION.get(action, action))]


def _preservation_remark(code: str, value: str) -> str:
    """A subfield of a preservation note as a remark, or empty. `20200919` gives its year; a mere count is dropped."""
    if code == "c" and value.isdigit():
        return value[:4]
    return value if code in "3c5h" or (code == "z" and not value.isdigit()) else ""


def price(field: Field, kind: str) -> list[Entry]:
    """The terms of availability, without a word `ISSN` before them that has no number."""
    return [_terms(_BARE_WORD_ISSN.sub("", value).strip(":, "), kind) for value in field.all("f")]


def _terms(text: str, kind: str) -> Entry:
    binding = _ONLY_BINDING.fullmatch(text)
    return Entry(binding[1], N_("Binding")) if binding else Entry(_without_parentheses(text), kind)


def number(field: Field, kind: str) -> list[Entry]:
    resolver = _RESOLVERS.get(kind)
    remarks = tuple(field.all("c"))
    values = [value for value in field.all("0") if kind != "CODEN" or not _NO_CODEN.fullmatch(value)]
    return [Entry(value, kind, remarks=remarks, url=resolver + value if resolver else "") for value in values]


def _issn(typed: str) -> str:
    """The ISSN in its regular form: `0036-572X` from `ISSN 0036572x`. A malformed one is not reshaped."""
    number = typed.removeprefix("ISSN").lstrip(": ")
    regular = hyphenated(number, 4).upper()
    return regular if ISSN.fullmatch(regular) else number


def issn(field: Field, kind: str) -> list[Entry]:
    value, remarks = field.first("0"), field.all("c")
    if not value and (terms := field.first("f"))[:4].isdigit():  # typed without its closing asterisk
        value = terms
    if edition := field.first("S"):
        remarks.append(codes.PARALLEL_EDITIONS.get(edition, edition))
    terms_or_text = tuple([_remark(each, codes.PARALLEL_EDITIONS.values()) for each in remarks])
    entries = [Entry(_issn(value), kind, remarks=terms_or_text)] if value else []
    return entries + [Entry(each, "ISSN-L") for each in field.all("l")] if field.has("l") else entries


def authorised_issn(field: Field, kind: str) -> list[Entry]:
    """The entry `ISSN = key title`, as ISBD has it, and one for each linking ISSN."""
    value, key_title = _issn(field.first("0")), unmarked(field.first("a")).removesuffix(_ISSN_STATUS)
    remarks = tuple([each.strip("()") for each in field.all("b")])
    entries = [Entry(" = ".join(filter(None, (value, key_title))), kind if value else N_("Key title"), remarks=remarks)]
    return entries + [Entry(each, "ISSN-L") for each in field.all("l")] if value or key_title else []


def heading(field: Field, kind: str) -> list[Entry]:
    if field.occurrence[1:] in ("8", "9") and field.tag == "041A":  # permutations and sources of a chain
        return []
    subfields = authority_names.subfields_of(field)
    if field.tag == "044K" and subfields and subfields[0][0] == "b":  # it names the thesaurus
        del subfields[0]
    name = authority_names.heading(subfields, field.first("7"))
    return [Entry(_OLD_HEADING_MARK.sub("", name), kind)] if name else []


def old_heading(field: Field, kind: str) -> list[Entry]:
    name = " / ".join([value for code, value in field.subfields() if code in "af" and value])
    return [Entry(unmarked(name), kind)] if name else []


def content_form(field: Field, kind: str) -> list[Entry]:
    name = field.first("a") or typed_subfields(field.first("8"))[0][1] or codes.CONTENT_FORMS.get(field.first("9"))
    remarks = tuple([value for code, value in field.subfields() if code in "xyz" and value])
    return [Entry("", kind, remarks=remarks, term=name)] if name else []


def subject_groups(field: Field, kind: str) -> list[Entry]:
    """The known subject groups, with their names. Those of earlier schemes are bare codes, and are left out."""
    groups = field.all("e") + field.all("f")
    return [Entry(group, kind, term=SUBJECT_GROUPS[group]) for group in groups if group in SUBJECT_GROUPS]


def ddc_notation(field: Field, kind: str) -> list[Entry]:
    """The whole DDC notation. Further occurrences of the field only take it apart, and are skipped."""
    return [] if field.occurrence else text(field, kind)


def notation(field: Field, kind: str) -> list[Entry]:
    system = (field.first("b") or field.first("2")).upper()
    notations = field.all("a") if system in codes.CLASSIFICATIONS else []
    return [Entry(" ".join([each, *field.all("j")]), kind, remarks=(system,)) for each in notations]


def frequency(field: Field, kind: str) -> list[Entry]:
    """The frequencies: a term for each code, or the words that MARC may have. An unknown letter is dropped."""
    values = [value for code in field.all("a") if len(value := codes.FREQUENCIES.get(code, code)) > 1]
    return [Entry("", term=value) if value in codes.FREQUENCIES.values() else Entry(value) for value in values]


def languages(field: Field, kind: str) -> list[Entry]:
    """An entry for each language code. Splits codes that older MARC records run together, as in `gereng`."""
    return [
        Entry(language, "" if code == "a" else kind)
        for code, value in field.subfields()
        if code in "ac" and value
        for language in (re.findall("...", value) if _LANGUAGE_CODES.fullmatch(value) else [value])
    ]
