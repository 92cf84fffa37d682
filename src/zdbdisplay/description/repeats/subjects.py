"""Builds the row of subjects. Several sources often agree, so most of the work is to say each thing once."""

from collections.abc import Container

from msgspec.structs import replace

from ...zdb import codes
from ..model import Entry

_HEADINGS, _NOTATION = "Subject headings", "Classification"
_ONLINE_HEADINGS = ("Online-Publikation", "Elektronische Publikation")
_COMPARED = 50  # each heading is held against this many others, which keeps the work linear


def row(entries: list[Entry], chains: list[list[Entry]], forms: list[str]) -> list[Entry]:
    """The row's entries: one for each chain, and one for all single headings. `forms` are those of Erscheinungsform."""
    others, notations, singles = [], [], []
    for each in entries:
        if each.twin or each.script:
            others.append(each)
        elif each.kind == _HEADINGS:
            singles.append(each.text)
        elif each.kind == _NOTATION:
            notations.append(each)
        elif each.text or each.remarks or each.term not in codes.FORM_KINDS:
            others.append(each)
    subjects = list(dict.fromkeys(others))
    if notations:
        subjects += _by_scheme(notations)
    if chains or singles:
        said = {*forms, *[each.term for each in entries if not each.text]}
        if codes.CARRIERS[codes.ONLINE] in forms:
            said.update(_ONLINE_HEADINGS)
        lines = _lines([[each.text for each in chain] for chain in chains], singles, said)
        subjects += [Entry(" ; ".join(line), _HEADINGS) for line in lines]
    return subjects


def _lines(chains: list[list[str]], singles: list[str], said: Container[str]) -> list[list[str]]:
    """The headings of each line to show, without the chains and headings that another contains in full."""
    chains = _fullest([[heading for heading in dict.fromkeys(chain) if heading not in said] for chain in chains])
    if all(len(chain) == 1 for chain in chains):  # beside a longer chain, their line would read like another
        chains, singles = [], [chain[0] for chain in chains] + singles
    chained = {heading for chain in chains for heading in chain}
    divided = _fullest([heading.split(" / ") for heading in singles if heading not in said and heading not in chained])
    own = [" / ".join(parts) for parts in divided if not chained.issuperset(parts)]
    return [*chains, own] if own else chains


def _fullest(lists: list[list[str]]) -> list[list[str]]:
    """The lists that are no subset of another; of several with the same members, the first."""
    if len(lists) < 2:
        return list(filter(None, lists))
    distinct: dict[frozenset[str], list[str]] = {}
    for each in filter(None, lists):
        distinct.setdefault(frozenset(each), each)
    longest = sorted(distinct, key=len, reverse=True)[:_COMPARED]
    return [each for members, each in distinct.items() if not any(members < other for other in longest)]


def _by_scheme(notations: list[Entry]) -> list[Entry]:
    """Joins the notations into one entry for each scheme. A bare one is dropped if it also comes with a caption."""
    schemes: dict[object, list[Entry]] = {}
    for each in dict.fromkeys(notations):
        schemes.setdefault(each.remarks, []).append(each)
    entries = []
    for own in schemes.values():
        captioned = {each.text.partition(" ")[0] for each in own if " " in each.text}
        entries.append(replace(own[0], text=" ; ".join([each.text for each in own if each.text not in captioned])))
    return entries
