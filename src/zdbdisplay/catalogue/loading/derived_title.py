"""All that the derived tables say of one title. It needs no database, so other processes can work it out."""

from dataclasses import replace

from msgspec import Struct, msgpack

from ...description.describe import describe
from .. import filing, packed_titles
from ..search.index.writing import Indexed, indexed
from ..title_fields import Sources, origin_of
from .library_names import LibraryMention, said_by


class TitleToDerive(Struct, array_like=True):
    title: int
    keys: list[str]  # all that lead to it
    sources: Sources


class DerivedTitle(Struct, array_like=True):
    """A title's data for the derived tables. Outline and entry still lack the page name, which depends on others."""

    title: int
    serial: bytes
    issns: tuple[str, ...]
    outline: packed_titles.Outline
    entry: packed_titles.ListEntry
    initial: str
    order: str
    indexed: Indexed
    libraries: dict[str, LibraryMention]


def derived(job: TitleToDerive) -> DerivedTitle:
    serial = describe(origin_of(job.sources))
    serial = replace(serial, other_keys=tuple(key for key in job.keys if key not in serial.target.keys))
    links = [
        packed_titles.OutlineLink(link.target, link.relation.name, link.relation.inverse, link.relation.family)
        for link in serial.links
        if link.target.title or link.target.keys
    ]
    stored, entry = packed_titles.stored(serial), packed_titles.list_entry(serial)
    sort_key = filing.sort_key(serial.marked_title)
    return DerivedTitle(
        title=job.title,
        serial=msgpack.encode(stored),
        issns=serial.issns,
        outline=packed_titles.Outline(serial.target, "", tuple(job.keys), links, entry.creator, entry.place),
        entry=entry,
        initial=filing.initial(sort_key),
        order="\t".join((sort_key, filing.sort_key(entry.creator), entry.years)),
        indexed=indexed(
            replace(serial, holdings=stored.holdings, origin=serial.origin._replace(index_keys=stored.index_keys))
        ),
        libraries=said_by(serial.holdings),
    )


JOBS, RESULTS = msgpack.Decoder(list[TitleToDerive]), msgpack.Decoder(list[DerivedTitle])


def packed_results(jobs: bytes) -> bytes:
    """Derives a batch of titles in a worker. Jobs and results are MessagePack, which is much faster than pickles."""
    return msgpack.encode([derived(job) for job in JOBS.decode(jobs)])
