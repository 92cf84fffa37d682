"""`fetch` against the stand-in."""

import pytest
from deliveries import collection, copy, deletion, directory_record, state, title
from stand_in import NOW, StandIn, diagnostic, oai_answer
from support import idn

from zdbdisplay.harvest import client, sru

QUERY = "dnb.isil=DE-38"
UNAVAILABLE = (503, {}, "")


@pytest.fixture
def service(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setattr(sru, "PAGE_SIZE", 2)
    with StandIn() as service:
        service.pauses = []
        monkeypatch.setattr(client.time, "sleep", service.pauses.append)
        service.hits[QUERY] = [collection(copy(each, None), title(each, name)) for each, name in enumerate("ABCD", 1)]
        yield service


@pytest.fixture
def fetch(cli, service, load):
    return lambda *options: cli("fetch", load.path, "--service", service.url, "--lang", "en", *options)


def test_a_bare_fetch_brings_the_selection_up_to_date(fetch, service, load):
    assert fetch("--library", "DE-38").out.startswith("titles: 4 added, 0 changed, 0 deleted; copies: 4 added")
    assert [each["startRecord"] for each in service.requests if each["path"] == "/sru/zdb"] == ["1", "3"]
    assert [agent.partition("/")[0] for agent in service.agents] == ["zdbdisplay"]
    service.hits[QUERY][:2] = [collection(title(1, "A"), copy(9, None, "2000"))]
    assert fetch().status == 0
    assert state(load.path) == {"A": ["2000"], "C": ["1990 -"], "D": ["1990 -"]}


def test_a_title_stays_while_another_selection_has_it(fetch, service, load):
    service.hits["tit=A"] = service.hits[QUERY][:1]
    fetch("--library", "DE-38", "--query", "tit=A")
    service.hits[QUERY] = []
    fetch()
    assert list(state(load.path)) == ["A"]


@pytest.mark.parametrize(
    "fault", [UNAVAILABLE, (403, {}, ""), (200, {}, "<html>"), (200, {}, "<html/>"), (200, {}, diagnostic(1, "a", "b"))]
)
def test_an_interrupted_fetch_deletes_nothing_and_the_next_completes_it(fetch, service, load, fault):
    fetch("--library", "DE-38")
    del service.hits[QUERY][0]
    service.fail(1, *[fault] * 4)
    result = fetch()
    assert (result.status, service.url in result.err, len(state(load.path))) == (2, True, 4)
    service.fail(0)
    assert (fetch().status, len(state(load.path))) == (0, 3)


def test_retries_wait_as_long_as_the_service_asks(fetch, service):
    service.fail(
        0, (503, {"Retry-After": "7"}, ""), (429, {"Retry-After": "Thu, 01 Jan 2026 00:00:00 GMT"}, ""), UNAVAILABLE
    )
    assert (fetch("--library", "DE-38").status, service.pauses) == (0, [7, 0, 4])


def test_a_refused_query_is_explained_and_not_remembered(fetch, service):
    service.fail(0, (200, {}, diagnostic(16, "Unsupported index", "[titl]")))
    assert "Unsupported index: [titl]" in fetch("--query", "titl=A").err
    assert "remembered are: none" in fetch().err


def test_more_hits_than_can_be_paged_delete_nothing(fetch, load, monkeypatch):
    fetch("--library", "DE-38")
    monkeypatch.setattr(sru, "LAST_START", 2)
    result = fetch()
    assert (result.status, "narrow the query" in result.err, len(state(load.path))) == (1, True, 4)


def test_pages_that_shift_delete_nothing(fetch, service, load):
    fetch("--library", "DE-38")
    service.hits[QUERY][2] = service.hits[QUERY][1]
    assert (fetch().status, len(state(load.path))) == (1, 4)


def test_libraries_are_asked_for_once_and_a_failure_is_only_a_warning(cli, fetch, service, load):
    service.hits["isil=DE-1"] = [directory_record("DE-1", "Erste Bibliothek")]
    service.fail(2, (404, {}, ""))
    result = fetch("--library", "DE-38")
    assert (result.status, "warning: the names of libraries" in result.err) == (0, True)
    assert ["libraries: 1 added" in fetch().out for _ in range(2)] == [True, False]
    assert [each["query"] for each in service.requests if each["path"] == "/sru/bib"] == ["isil=DE-1"] * 2
    assert "Erste Bibliothek, Kiel (DE-1)" in cli("render", load.path).out


@pytest.fixture
def changes(service, load):
    load(title(1, "A"), title(2, "B"), title(3, "C"), copy(1, 1), copy(2, 1), copy(3, 1, "1993"))
    titles = [(idn(1), title(1, "New", day=5)), (idn(2), None), (idn(3), deletion(3))]
    copies = [(idn(5001), None), (idn(5002), copy(2, 1, status="d", day=6))]
    for name, records in (("zdb", titles), ("zdb:holdings", copies)):
        service.changes[name] = [(f"2026-01-1{day}T00:00:00Z", *each) for day, each in enumerate(records)]
    return {"New": ["1993"]}


@pytest.mark.parametrize("largest_window", [100, 1])
def test_changes_are_harvested_since_the_dump_and_then_since_the_harvest(fetch, service, load, changes, largest_window):
    service.largest_window = largest_window
    assert (fetch("--changes").status, state(load.path)) == (0, changes)
    assert service.requests[0]["from"] == "2025-12-31T00:00:00Z"
    if largest_window > 1:
        service.requests.clear()
        fetch("--changes")
        assert [each["from"] for each in service.requests if "verb" in each] == [NOW, NOW]


def test_an_expired_token_starts_the_window_again(fetch, service, load, changes):
    service.fail(1, (200, {}, oai_answer('<error code="badResumptionToken"/>')))
    assert (fetch("--changes").status, state(load.path)) == (0, changes)


def test_an_interrupted_harvest_is_repeated(fetch, service, load, changes):
    service.fail(1, *[UNAVAILABLE] * 4)
    assert (fetch("--changes").status, len(state(load.path))) == (2, 3)
    assert (fetch("--changes").status, state(load.path)) == (0, changes)
