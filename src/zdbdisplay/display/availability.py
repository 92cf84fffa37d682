"""Who has a year or a volume: the answers of a title's copies, and of those of its relatives."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ..coverage import answers
from ..coverage.answers import Question
from ..coverage.model import Answers
from ..coverage.reach import ALL, ANSWERS, Answer
from ..description.life import life_of
from ..description.model import Holding, Serial
from ..description.years import years_text
from .copies import copy_view
from .data import holding_data
from .presenter import Presenter
from .timeline import RELATION_NAMES


class Held(NamedTuple):
    holding: Holding
    answer: Answer | None  # None without a question


class Answered(NamedTuple):
    """One title, with its best copies first."""

    serial: Serial
    relation: str  # what it is to the title that was asked for
    copies: list[Held]


def ask(
    serial: Serial,
    question: Question,
    relatives: Iterable[tuple[Serial, str]],
    copies_of: Callable[[Serial], Sequence[tuple[Holding, Answers]]],
) -> list[Answered]:
    """Relatives answer for a year in which they appeared. Their volumes may be counted in another way."""
    found = [Answered(serial, "self", _answered(copies_of(serial), question))]
    if question.year is not None:
        for other, relation in relatives:
            years = life_of(other).possible
            if years >> question.year & 1:
                copies = _answered(copies_of(other), question._replace(volume=None))
                if years != ALL or any(each.answer in ("yes", "partly") for each in copies):
                    found.append(Answered(other, relation, copies))
    return found


def _answered(holdings: Sequence[tuple[Holding, Answers]], question: Question) -> list[Held]:
    copies = [Held(holding, answers.answer(own, question) if question.is_asked else None) for holding, own in holdings]
    return sorted(copies, key=lambda each: rank(each.answer))


def once(titles: Iterable[Answered]) -> Iterator[Answered]:
    """Two titles that are asked for may have a relative in common."""
    seen = set()
    for each in titles:
        if (known_by := tuple(each.serial.target.keys[:1])) not in seen or not known_by:
            seen.add(known_by)
            yield each


def rank(answer: str | None) -> int:
    return ANSWERS.index(answer) if answer else 0


def as_data(titles: Sequence[Answered], presenter: Presenter) -> list[dict[str, Any]]:
    found = [
        {
            "idn": each.serial.idn,
            "zdb_id": each.serial.zdb_id,
            "title": each.serial.title or None,
            "relation": each.relation,
            **({"answer": answer} if answer else {}),
            **holding_data(holding, presenter),
        }
        for each in titles
        for holding, answer in each.copies
    ]
    return sorted(found, key=lambda each: rank(each.get("answer")))


def as_text(titles: Iterable[Answered], question: Question, presenter: Presenter) -> Iterator[str]:
    for serial, relation, copies in titles:
        yield presenter.render(
            "answers.txt",
            title=presenter.linked_title(serial.target._replace(title=serial.title)),
            years=years_text(serial.target.years),
            zdb_id=serial.zdb_id,
            relation="" if relation == "self" else presenter.wording[RELATION_NAMES[relation]],
            is_outside_life=question.year is not None and not life_of(serial).possible >> question.year & 1,
            has_copies=bool(copies),
            answers=[(answer or "", copy_view(holding, presenter)) for holding, answer in copies if answer != "no"],
        )
