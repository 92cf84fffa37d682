"""When a title or copy was last changed, as `YYYYMMDDhhmmss` in German local time, which sorts as text."""

import re
from datetime import UTC, datetime
from zoneinfo import ZoneInfo

from .field import Field, pack

_PICA_DAY = re.compile(r"([0-9]{2})-([0-9]{2})-([0-9]{2}|[0-9]{4})$")
_FIRST_YEAR = "70"  # the century is not stored, and no record is older than 1970


def read_stamp(field: Field) -> str:
    """From 001B or 201B. Empty if there is no date."""
    if not (found := _PICA_DAY.search(field.first("0"))):
        return ""
    day, month, year = found.groups()
    century = "" if len(year) == 4 else "19" if year >= _FIRST_YEAR else "20"
    return f"{century}{year}{month}{day}{field.first('t')[:8].replace(':', ''):0<6}"


def pack_stamp(stamp: str) -> str:
    """The content of 001B or 201B, from MARC's 005 or MAB's 003."""
    if len(stamp) < 8 or not stamp[:8].isdigit():
        return ""
    return pack([("0", f"{stamp[6:8]}-{stamp[4:6]}-{stamp[:4]}"), ("t", stamp[8:14])])


def from_utc(moment: str) -> str:
    """From the datestamp of OAI-PMH. A bare day stands for its end, so that it is not older than a change within it."""

    try:
        time = datetime.fromisoformat(moment if "T" in moment else f"{moment}T23:59:59Z")
        return time.replace(tzinfo=time.tzinfo or UTC).astimezone(ZoneInfo("Europe/Berlin")).strftime("%Y%m%d%H%M%S")
    except (ValueError, OverflowError):
        return ""
