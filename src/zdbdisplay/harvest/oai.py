"""OAI-PMH: all records of a set that have changed since a moment."""

from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from ..problems import Message, Problem
from .client import Client, FetchError, Refusal, ResponsePage

REPOSITORY = "/oai/repository"
SETS = ("zdb", "zdb:holdings")
_TOO_MANY_MATCHES = "413"
_RESTARTS = 3  # of a window whose token has expired
_SECOND = timedelta(seconds=1)


class Harvest(NamedTuple):
    pages: list[ResponsePage]
    until: datetime | None  # the service's own time when it began to answer, if it says so


def written(moment: datetime) -> str:
    return moment.astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def harvest(client: Client, set_name: str, since: datetime, advance: Callable[[], object]) -> Harvest:
    """A window that is too large is halved. The last stays open, and ends when the service began to answer it."""
    pages: list[ResponsePage] = []
    windows: list[tuple[datetime, datetime | None]] = [(since, None)]
    while True:
        start, end = windows.pop()
        try:
            found, answered = _window(client, set_name, start, end, advance)
        except Refusal as refusal:
            width = (end or datetime.now(UTC)) - start
            if refusal.code != _TOO_MANY_MATCHES or width < _SECOND:
                raise
            middle = (start + width / 2).replace(microsecond=0)
            windows += [(middle + _SECOND, end), (start, middle)]  # both bounds count
            continue
        pages += [page for page in found if page.records]
        if end is None:
            return Harvest(pages, _moment(answered))


def _moment(text: str) -> datetime | None:
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        return None
    return moment.replace(tzinfo=moment.tzinfo or UTC)


def _window(
    client: Client, set_name: str, start: datetime, end: datetime | None, advance: Callable[[], object]
) -> tuple[list[ResponsePage], str]:
    """With the `responseDate` of its first answer."""
    first: dict[str, object] = {"metadataPrefix": "MARC21-xml", "set": set_name, "from": written(start)}
    first |= {"until": written(end)} if end else {}
    pages: list[ResponsePage] = []
    parameters, restarts, tokens = first, 0, set[str]()
    while True:
        try:
            page = client.get(REPOSITORY, {"verb": "ListRecords", **parameters})
        except Refusal as refusal:
            if refusal.code == "noRecordsMatch" and not pages:
                return [], refusal.response_date
            if refusal.code != "badResumptionToken" or restarts == _RESTARTS:
                raise
            pages, parameters, restarts, tokens = [], first, restarts + 1, set()
            continue
        token = page.envelope.get("resumptionToken")
        if "ListRecords" not in page.envelope or token in tokens:
            raise FetchError(Problem(Message("this is no answer of {0}", "OAI-PMH"), file=page.url))
        pages.append(page)
        advance()
        if not token:
            return pages, pages[0].envelope.get("responseDate", "")
        tokens.add(token)
        parameters = {"resumptionToken": token}
