"""Who has a year or a volume: the answers of a title's copies, and of those of its relatives."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import compress
from typing import Any, NamedTuple, TypeVar

from ...coverage.answers.questions import Question
from ...description.holdings.libraries import with_a_line
from ...description.model import Holding, Serial
from ...description.years import years_text
from ...facts.lifespan import OtherTitle, life_of, other_titles
from ..presenter import Presenter
from ..resolvers import LinkedTitles
from .copies import copy_view
from .data import holding_data
from .libraries import AnsweredCopy, rank
from .other_names import other_title_view


class Reply(NamedTuple):
    """What one copy says to the question."""

    holding: Holding
    answer: str  # empty without a question


_Copy = TypeVar("_Copy", Reply, AnsweredCopy)


class TitleReplies(NamedTuple):
    """One title with the replies of its copies, the best first."""

    serial: Serial
    relation: str  # what it is to the title that was asked for
    copies: list[Reply]
    other_titles: Sequence[OtherTitle] = ()  # that may have appeared in a year in which it did not, and give no reply


def ask(
    serial: Serial,
    question: Question,
    linked: LinkedTitles,
    copies_of: Callable[[Serial], Sequence[AnsweredCopy]],
) -> list[TitleReplies]:
    """The replies of a title's copies and, for a year, of the relatives that appeared in it.

    Relatives are not asked for the volume, since they may count theirs in another way.
    """
    found = [TitleReplies(serial, "self", _replies(copies_of(serial), question))]
    if question.year is None:
        return found
    for other, relation in linked.relatives(serial):
        if (life := life_of(other)).includes(question.year):
            copies = _replies(copies_of(other), question._replace(volume=None))
            if life.is_known or any(copy.answer in ("yes", "partly") for copy in copies):
                found.append(TitleReplies(other, relation, copies))
    if serial.rows.history and not (life := life_of(serial)).includes(question.year):
        replying = {key for title in found for key in title.serial.target.keys}
        others = [other for other in other_titles(serial, linked.family(serial), life) if other.includes(question.year)]
        found[0] = found[0]._replace(other_titles=[other for other in others if replying.isdisjoint(other.title.keys)])
    return found


def _replies(copies: Sequence[AnsweredCopy], question: Question) -> list[Reply]:
    return sorted([Reply(copy.holding, copy.answer(question)) for copy in copies], key=lambda reply: rank(reply.answer))


def once(titles: Iterable[TitleReplies]) -> Iterator[TitleReplies]:
    """Yields each title once: two titles that are asked for may have a relative in common."""
    seen = set()
    for title in titles:
        keys = title.serial.target.keys
        if not keys or keys[0] not in seen:
            seen.update(keys[:1])
            yield title


def as_data(titles: Sequence[TitleReplies], presenter: Presenter) -> list[dict[str, Any]]:
    found = [
        {
            "idn": title.serial.idn,
            "zdb_id": title.serial.zdb_id,
            "title": title.serial.title or None,
            "relation": title.relation,
            **({"answer": copy.answer} if copy.answer else {}),
            **holding_data(copy.holding, presenter),
        }
        for title in titles
        for copy in title.copies
    ]
    return sorted(found, key=lambda copy: rank(copy.get("answer")))


def shown(copies: Sequence[_Copy]) -> list[_Copy]:
    return list(compress(copies, with_a_line([copy.holding for copy in copies])))


def as_text(titles: Iterable[TitleReplies], question: Question, presenter: Presenter) -> Iterator[str]:
    for serial, relation, replies, others in titles:
        copies = shown(replies)
        yield presenter.render(
            "answers.txt",
            title=presenter.linked_title(serial.target._replace(title=serial.title)),
            years=years_text(serial.target.years),
            zdb_id=serial.zdb_id,
            relation="" if relation == "self" else presenter.relation_name(relation),
            is_outside_life=question.year is not None and not life_of(serial).includes(question.year),
            other_titles=[other_title_view(other, question.year, presenter) for other in others],
            has_copies=bool(copies),
            answers=[(copy.answer, copy_view(copy.holding, presenter)) for copy in copies if copy.answer != "no"],
        )
