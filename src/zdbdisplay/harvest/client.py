"""Asks a service for one page at a time, and saves it."""

import io
import re
import time
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from importlib.metadata import version
from pathlib import Path
from typing import IO, NamedTuple, Self
from urllib.parse import quote, urlencode

import httpx
from lxml import etree

from ..problems import Error, Message, Problem, reason

PAUSES = (1, 2, 4)  # seconds before each further try, unless the service names them
_LONGEST_PAUSE = 600
_LARGEST_PAGE = 512 * 1024 * 1024
_PASSING = (408, 429, 500, 502, 503, 504)
_UNAVAILABLE = "info:srw/diagnostic/1/2"  # "system temporarily unavailable"
_CONTENT = re.compile(rb"(<((?:[\w.-]+:)?(?:recordData|metadata))(?:\s[^<>]*)?>).*?(</\2>)", re.DOTALL)
_FORBIDDEN = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|&(?!(?:amp|lt|gt|quot|apos);)")
_ENVELOPE = ("numberOfRecords", "nextRecordPosition", "resumptionToken", "responseDate", "ListRecords")


class FetchError(Error):
    """A service did not give what was asked for."""


class Refusal(FetchError):
    """It said why. `code` is an HTTP status, an SRU diagnostic or an error of OAI-PMH."""

    def __init__(self, problem: Problem, code: str, response_date: str = "") -> None:
        super().__init__(problem)
        self.code, self.response_date = code, response_date


class _Passing(Exception):
    def __init__(self, cause: str, pause: float | None = None) -> None:
        self.cause, self.pause = cause, pause


class ResponsePage(NamedTuple):
    url: str
    path: Path
    envelope: dict[str, str]  # the texts of the protocol's own elements
    records: int


class Client:
    def __init__(self, service: str, folder: Path) -> None:
        self._service, self._folder, self._count = service.rstrip("/"), folder, 0
        try:
            self._http = httpx.Client(
                headers={"User-Agent": f"zdbdisplay/{version('zdbdisplay')}"},
                timeout=httpx.Timeout(120, connect=20),
                follow_redirects=True,
            )
        except (ImportError, ValueError, httpx.InvalidURL) as error:  # such as SOCKS, for which httpx needs an extra
            message = Message("the proxy that the environment names cannot be used: {0}", reason(error))
            raise FetchError(Problem(message, file=service)) from None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._http.close()

    def get(self, path: str, parameters: dict[str, object]) -> ResponsePage:
        url = f"{self._service}{path}?{urlencode(parameters, quote_via=quote)}"
        self._count += 1
        pauses = iter(PAUSES)
        while True:
            try:
                return _examined(url, self._download(url, self._folder / f"{self._count}.xml"))
            except _Passing as fault:
                usual = next(pauses, None)
                if usual is None or (fault.pause or 0) > _LONGEST_PAUSE:
                    raise FetchError(
                        Problem(Message("the service does not answer: {0}", fault.cause), file=url)
                    ) from None
                time.sleep(usual if fault.pause is None else fault.pause)

    def _download(self, url: str, path: Path) -> Path:
        try:
            with self._http.stream("GET", url) as response, path.open("wb") as file:
                status = f"HTTP {response.status_code}"
                if response.status_code in _PASSING:
                    raise _Passing(status, _pause(response.headers.get("Retry-After", "")))
                if response.status_code != 200:
                    raise _refusal(url, status, str(response.status_code))
                for chunk in response.iter_bytes():
                    if file.tell() + file.write(chunk) > _LARGEST_PAGE:
                        raise FetchError(Problem(Message("the answer is larger than any page can be"), file=url))
        except httpx.HTTPError as error:
            raise _Passing(reason(error)) from None
        except httpx.InvalidURL as error:
            raise FetchError(Problem(reason(error), file=url)) from None
        return path


def _refusal(url: str, words: str, code: str, response_date: str = "") -> Refusal:
    return Refusal(Problem(Message("the server answered: {0}", words), file=url), code, response_date)


def _pause(retry_after: str) -> float | None:
    """It is seconds or a date."""
    if retry_after.strip().isdecimal():
        return float(retry_after)
    try:
        until = parsedate_to_datetime(retry_after)
    except ValueError:
        return None
    return max((until.replace(tzinfo=until.tzinfo or UTC) - datetime.now(UTC)).total_seconds(), 0)


def _examined(url: str, path: Path) -> ResponsePage:
    """Reads the envelope, and leaves the records to the readers, who also report one that is not well formed."""
    try:
        try:
            with path.open("rb") as file:
                envelope, records, faults = _envelope_of(file)
        except etree.XMLSyntaxError:
            bare = _FORBIDDEN.sub(b"", _CONTENT.sub(rb"\1\3", path.read_bytes()))
            envelope, records, faults = _envelope_of(io.BytesIO(bare))
    except etree.XMLSyntaxError:
        raise _Passing(Message("the answer is cut off, or is no XML")) from None
    if faults and not records:
        code, words = faults[0]
        raise _Passing(words) if code == _UNAVAILABLE else _refusal(url, words, code, envelope.get("responseDate", ""))
    return ResponsePage(url, path, envelope, records)


def _envelope_of(file: IO[bytes]) -> tuple[dict[str, str], int, list[tuple[str, str]]]:
    """The texts of the protocol's elements, the number of records, and the code and words of each fault."""
    envelope, records, faults, depth = {}, 0, [], 0
    tags = [f"{{*}}{name}" for name in (*_ENVELOPE, "record", "diagnostic", "error")]
    for event, element in etree.iterparse(file, ("start", "end"), tag=tags, resolve_entities=False, no_network=True):
        name = etree.QName(element).localname
        if name == "record":
            depth += 1 if event == "start" else -1
        if event == "start" or depth:
            continue
        if name in ("diagnostic", "error"):
            code = (element.findtext("{*}uri") or element.get("code") or "").strip()
            words = [each.strip() for each in element.itertext() if each.strip() not in ("", code)]
            faults.append((code, f"{': '.join(words)} ({code})".strip()))
        if name == "record":
            records += 1
        envelope[name] = (element.text or "").strip()
        element.clear()
    return envelope, records, faults
