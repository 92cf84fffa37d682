"""Takes one record of ISO 2709 apart, and puts one together.

Fields are cut at their terminators, and the directory gives only tags and order. So a wrong length or a change of
encoding by an editor loses nothing, and neither does a record that has outgrown the digits of the directory.
"""

import re
from typing import NamedTuple

from ...problems import N_

FIELD_END, RECORD_END = b"\x1e", b"\x1d"
LONGEST_FIELD, LONGEST_RECORD = 9_999, 99_999
_LEADER_AND_DIRECTORY = re.compile(rb"([ -~]{24})((?:[0-9A-Za-z]{3}[0-9]{9})++)")
_TAG = re.compile(r"(...).{9}")
_OFFSET = re.compile(r".{7}(.{5})")
_LENGTH = re.compile(r"...(....).{5}")
_WIDENED_LEADER = re.compile(r"[0-9]{5,}([a-z][ -~]{6})[0-9]{5,}?([ -~]{7})")
_NO_DIRECTORY = N_("the record near byte {0} has no valid leader and directory")
_MISMATCH = N_("the directory of the record near byte {0} does not match its fields")


class RawRecord(NamedTuple):
    """A record whose fields are not yet decoded."""

    leader: str
    tags: list[str]
    fields: list[bytes]  # in the order of the tags, without their terminators


def take_apart(data: bytes) -> RawRecord:
    """For the bytes from the leader to the record's terminator. Raises ValueError with the pattern of a message."""
    head, *fields = data[:-1].removesuffix(FIELD_END).split(FIELD_END)
    if len(data) > LONGEST_FIELD and (widened := _with_more_digits(head.decode("latin-1"), fields)):
        return widened
    if not (found := _LEADER_AND_DIRECTORY.fullmatch(head)):
        raise ValueError(_NO_DIRECTORY)
    directory = found[2].decode()
    tags = _TAG.findall(directory)
    if len(tags) != len(fields):
        raise ValueError(_MISMATCH)
    return RawRecord(found[1].decode(), tags, _in_order_of(directory, fields))


def _in_order_of(directory: str, fields: list[bytes]) -> list[bytes]:
    """Offsets that do not ascend mean another order of the fields, unless they were too large to be written."""
    offsets = _OFFSET.findall(directory)
    ascending = sorted(offsets)
    if offsets == ascending:
        return fields
    if sum(map(len, fields)) + len(fields) <= LONGEST_RECORD and len(set(offsets)) == len(offsets):
        by_offset = dict(zip(ascending, fields, strict=True))
        return [by_offset[offset] for offset in offsets]
    for length, field in zip(_LENGTH.findall(directory), fields, strict=True):
        if int(length) != len(field) + 1 and len(field) < LONGEST_FIELD:
            raise ValueError(_MISMATCH)
    return fields


def _with_more_digits(head: str, fields: list[bytes]) -> RawRecord | None:
    """Reads a directory whose numbers take as many digits as they need, as pymarc writes it. Each must be right."""
    end, offset, tags = len(head), sum(map(len, fields)) + len(fields), []
    for field in reversed(fields):
        offset -= len(field) + 1
        numbers = f"{len(field) + 1:04}{offset:05}"
        if not head.endswith(numbers, 0, end):
            return None
        end -= 3 + len(numbers)
        tags.append(head[end : end + 3])
    if end == 24:
        return RawRecord(head[:end], tags[::-1], fields)
    leader = _WIDENED_LEADER.fullmatch(head, 0, end)
    return leader and RawRecord(f"99999{leader[1]}99999{leader[2]}", tags[::-1], fields)


def put_together(record: RawRecord) -> bytes | None:
    """The record in ISO 2709, with the lengths in its leader set. None if it or one of its fields is too long."""
    entries, offset = [], 0
    for tag, field in zip(record.tags, record.fields, strict=True):
        entries.append(f"{tag}{len(field) + 1:04}{offset:05}")
        offset += len(field) + 1
    directory = "".join(entries)
    start = 24 + len(directory) + 1
    if start + offset + 1 > LONGEST_RECORD or len(directory) != 12 * len(entries):
        return None
    head = f"{start + offset + 1:05}{record.leader[5:12]}{start:05}{record.leader[17:]}{directory}"
    return FIELD_END.join([head.encode("latin-1"), *record.fields, RECORD_END])
