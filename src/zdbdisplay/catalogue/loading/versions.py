"""What a delivered record says about which title or copy it is, and which version of it."""

from collections.abc import Iterable
from typing import NamedTuple

from ...description.describe import other_keys, own_numbers
from ...description.holdings.copies import epn_of, is_deleted
from ...description.model import Target
from ...zdb import tags
from ...zdb.codes import WITHDRAWN
from ...zdb.field import Field
from ...zdb.identifiers import as_idn, as_zdb_id
from ...zdb.stamps import read_stamp
from ..digests import digest_of
from ..stored_records import without_surrogates

_NO_FIELDS = [Field("")]


class Version(NamedTuple):
    changed: str  # a stamp, or nothing
    digest: int


class TitleVersion(NamedTuple):
    version: Version
    keys: list[str]  # its own, best first
    idn: str | None
    other_keys: tuple[str, ...] = ()
    deleted: bool = False
    redirect: str = ""  # the key of the title that has taken its place


class CopyVersion(NamedTuple):
    version: Version
    epn: str
    deleted: bool


def fields_digest(fields: Iterable[Field]) -> int:
    return digest_of(*[f"{field.tag}{field.content or field.typed}" for field in fields])


def title_version(fields: list[Field], *, deleted: bool) -> TitleVersion:
    by_tag: dict[str, list[Field]] = {}
    for field in fields:
        by_tag.setdefault(field.tag, []).append(field)
    idn, zdb_id, local_id = own_numbers(by_tag.get("003@", _NO_FIELDS)[0], by_tag.get("006Z", _NO_FIELDS)[0])
    version = Version(read_stamp(by_tag.get(tags.TITLE_CHANGED, _NO_FIELDS)[0]), fields_digest(fields))
    # A title without any number is known by its whole content.
    keys = Target(idn=idn, zdb_id=zdb_id, local_id=local_id).keys or [f"text:{version.digest:x}"]
    targets = [
        key
        for field in by_tag.get("009@", ())
        if field.first("b") == WITHDRAWN[1]
        for key in Target(idn=as_idn(field.first("9")), zdb_id=as_zdb_id(field.first("0"))).keys
    ]
    others = tuple(map(without_surrogates, other_keys(by_tag))) if not deleted else ()
    return TitleVersion(
        version, list(map(without_surrogates, keys)), idn, others, deleted, targets[0] if targets else ""
    )


def copy_version(fields: list[Field]) -> CopyVersion:
    epn = changed = ""
    deleted = False
    for field in fields:
        if field.tag == "203@":
            epn = without_surrogates(epn_of(field))
        elif field.tag == tags.COPY_CHANGED:
            changed = read_stamp(field)
        elif field.tag == "208@":
            deleted = is_deleted(field)
    return CopyVersion(Version(changed, fields_digest(fields)), epn, deleted)
