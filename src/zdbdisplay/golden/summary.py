"""`golden --summary`: what has changed, grouped by row and by kind of change, across languages and outputs."""

import html
import json
import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Set
from difflib import get_close_matches
from itertools import takewhile
from typing import NamedTuple

from ..display.language.labels import ROWS
from ..display.language.translations import Wording
from ..problems import N_, Message, Plural
from ..zdb.text import printable
from .differences import ChangedTitle, Difference

_GONE, _NEW, _REWORDED = N_("a value is gone"), N_("a value is new"), N_("a value is reworded")
_REORDERED, _RELABELLED = N_("the order has changed"), N_("the label has changed")
_FOOTNOTES, _ROWS, _OTHER = N_("Footnotes"), N_("Rows"), N_("Markup and other JSON keys")
_ROW_IN_HTML = re.compile(r"zdb-row-(\w+)|zdb-held")
_VALUE_IN_JSON = re.compile(r"rows\.(\w+)\.values\.(?:text|original): (.*)")
_TAG = re.compile("<[^<>]*>")
_CONTEXT, _LONGEST = 20, 70  # characters of an example

Values = dict[str, list[str]]  # by row


class _Change(NamedTuple):
    section: str
    row: str
    kind: str


class ChangeSummary:
    def __init__(self, wording_of: Callable[[str], Wording]) -> None:
        self._wording_of = wording_of
        # For each change and title, an example and the languages that have it.
        self._found: dict[tuple[_Change, str], tuple[str, set[str]]] = {}

    def add(self, difference: Difference, footnotes: Set[str]) -> None:
        """`footnotes` are the texts of those in the row of notes."""
        for title in difference.titles or ():
            for change, example in self._changes(title, difference, footnotes):
                self._found.setdefault((change, title.name), (example, set()))[1].add(difference.lang)

    def _changes(
        self, title: ChangedTitle, difference: Difference, footnotes: Set[str]
    ) -> Iterator[tuple[_Change, str]]:
        labels = self._wording_of(difference.lang)
        rows = {labels[label]: key for key, label in (ROWS | {"holdings": "Holdings"}).items()}
        old, new = (_values(lines, difference.output, rows) for lines in (title.expected, title.now))
        if old == new:
            markup = _compared(title.expected, title.now)
            yield from ((_Change(_OTHER, difference.output, _REWORDED), _example(*pair)) for _, *pair in markup)
        if difference.output == "text":
            for label, row in _relabelled(old, new, rows.values()):
                old[row] = old.pop(label)
                yield _Change(_ROWS, row, _RELABELLED), _example(label, labels[ROWS.get(row, row)])
        for row in old | new:
            for kind, before, after in _compared(old.get(row, []), new.get(row, [])):
                if row in ROWS or row == "holdings":
                    is_footnote = row in ("history", "links") or (row == "notes" and after in footnotes)
                    yield _Change(_FOOTNOTES if is_footnote else _ROWS, row, kind), _example(before, after)
                else:
                    yield _Change(_OTHER, row, kind), _example(before, after)

    def lines(self, titles: int, languages: int) -> Iterator[str]:
        """The largest groups of each section first. One that only some languages have names them."""
        groups: dict[tuple[_Change, str], list[tuple[str, str]]] = {}
        for (change, name), (example, own) in self._found.items():
            only = f" ({', '.join(sorted(own))})" if len(own) < languages else ""
            groups.setdefault((change, only), []).append((name, example))
        for section in (_FOOTNOTES, _ROWS, _OTHER):
            count = len({name for change, name in self._found if change.section == section})
            yield Plural("{1}: {2} of {0} title", "{1}: {2} of {0} titles", titles, Message(section), count)
            for (change, only), members in sorted(groups.items(), key=lambda group: -len(group[1])):
                if change.section == section:
                    name, example = map(printable, members[0])
                    yield Message(
                        "{0:>5}  {1}{2}: {3}   {4}: {5}",
                        len(members),
                        change.row,
                        only,
                        Message(change.kind),
                        name,
                        example,
                    )


def _values(lines: list[str], output: str, rows: dict[str, str]) -> Values:
    """The values of each row, as plain text. `rows` has their keys by their labels."""
    values: Values = {}
    row = output
    for line in lines:
        if output == "html":
            if marker := _ROW_IN_HTML.search(line):
                row = marker[1] or "holdings"
            line = "" if line.startswith("<dt>") else html.unescape(_TAG.sub("", line))
        elif output == "json":
            if found := _VALUE_IN_JSON.fullmatch(line):
                row, line = found[1], json.loads(found[2]) or ""
            else:  # the values of the rows tell the rest of the rows, and the texts of the footnotes
                row, line = (
                    f"json {re.split('[.:]', line)[0]}",
                    "" if line.startswith(("rows", "footnotes.text")) else line,
                )
        elif not line.startswith(" ") and ": " in line:
            label, _, line = line.partition(": ")
            row = rows.get(label, label)
        if line.strip():
            values.setdefault(row, []).append(line.strip())
    return values


def _relabelled(old: Values, new: Values, keys: Collection[str]) -> list[tuple[str, str]]:
    """Each former label with its row. Text has only a row's label, so such a row is known by its place."""
    former = [row for row in old if row not in keys and row not in new]
    present = [row for row in new if row not in old]
    return list(zip(former, present, strict=True)) if len(former) == len(present) else []


def _compared(old: list[str], new: list[str]) -> Iterator[tuple[str, str, str]]:
    """Each change with the value before and after it. A value that is gone and a similar new one are one change."""
    gone, come = list((Counter(old) - Counter(new)).elements()), list((Counter(new) - Counter(old)).elements())
    if old != new and not (gone or come):
        yield next((_REORDERED, one, other) for one, other in zip(old, new, strict=True) if one != other)
    likeness = 0 if len(gone) == len(come) else 0.5
    for before in gone:
        if similar := get_close_matches(before, come, 1, likeness):
            come.remove(similar[0])
            yield _REWORDED, before, similar[0]
        else:
            yield _GONE, before, ""
    yield from ((_NEW, "", after) for after in come)


def _example(before: str, after: str) -> str:
    """Both values, from shortly before the place where they differ."""
    shared = takewhile(lambda pair: pair[0] == pair[1], zip(before, after, strict=False))
    start = max(len(list(shared)) - _CONTEXT, 0)
    cut = [("…" if start else "") + each[start:] for each in (before, after) if each]
    return " → ".join(f'"{each[:_LONGEST]}…"' if len(each) > _LONGEST else f'"{each}"' for each in cut)
