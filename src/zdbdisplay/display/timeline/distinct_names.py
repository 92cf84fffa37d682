"""The names of a family's titles. Those that read alike get what differs of their form, body and place."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from ...description.model import Target
from ...facts.searchable import FORMS
from ...zdb.codes import CARRIERS
from ..presenter import Presenter
from ..resolvers import KnowsPlaces
from .lines import shortened

_LONGEST_LABEL, _LONGEST_ADDITION = 90, 40  # in small Latin letters


class Name(NamedTuple):
    title: str
    label: str  # shortened, and without markup


def distinct_names(titles: Sequence[Target], places: KnowsPlaces, presenter: Presenter) -> list[Name]:
    labels = [_label(title, titles[0], presenter) for title in titles]
    additions = [""] * len(titles)
    for label in {label for label in labels if labels.count(label) > 1}:
        alike = [index for index, each in enumerate(labels) if each == label]
        facts = [(_form(titles[index], presenter), *places.body_and_place(titles[index])) for index in alike]
        differs = [len(set(values) - {""}) > 1 for values in zip(*facts, strict=True)]
        for index, of_title in zip(alike, facts, strict=True):
            telling = [fact for fact, is_telling in zip(of_title, differs, strict=True) if fact and is_telling]
            additions[index] = f" [{', '.join(telling)}]" if telling else ""
    return [
        Name(presenter.linked_title(title) + addition, _fitted(label, addition))
        for title, label, addition in zip(titles, labels, additions, strict=True)
    ]


def _label(title: Target, first: Target, presenter: Presenter) -> str:
    """The title, with its creator where that is another than the first member's."""
    if title.creator not in ("", first.creator):
        return f"{title.creator}: {title.title}"
    name = title.title or presenter.linked_title(title)
    return name.striptags() if isinstance(name, Markup) else name


def _form(title: Target, presenter: Presenter) -> str:
    return presenter.wording.terms[CARRIERS.get(title.record_type[0], FORMS["print"])] if title.record_type else ""


def _fitted(label: str, addition: str) -> str:
    room = _LONGEST_LABEL - min(len(addition), _LONGEST_ADDITION)
    return shortened(label, room) + shortened(addition, _LONGEST_ADDITION)
