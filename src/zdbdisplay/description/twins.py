"""Pairs a field with its twin in the original script, by $T and $U."""

from collections.abc import Sequence
from typing import Any

from msgspec.structs import replace

from ..zdb.field import SUBFIELD, Field

_OTHER_MEANING = ("009P", "009Q")  # here $T is the access method


def twin_marks(field: Field) -> tuple[str, str]:
    """The pair's number ($T) and the script ($U). Subfields after a link are the linked record's, and are ignored."""
    if field.tag in _OTHER_MEANING:
        return "", ""
    entered = field.replace(field.content.partition(f"{SUBFIELD}9")[0])
    return entered.first("T"), entered.first("U")


class Twins:
    """Joins the values of one record's twins as they come, in whichever order."""

    def __init__(self) -> None:
        self._waiting: dict[tuple[str, str], list[tuple[int, str]]] = {}

    def add(self, values: list[Any], field: Field, new: Sequence[Any]) -> None:
        number, script = twin_marks(field)
        script = "" if script == "Latn" else script
        # MARC gives the number 00 to a field without a partner.
        waiting = self._waiting.setdefault((field.tag, number), []) if number.strip("0") else []
        for value in new:
            value = replace(value, script=script)
            if waiting and waiting[0][1] != script:
                index = waiting.pop(0)[0]
                latin, original = (values[index], value) if script else (value, values[index])
                values[index] = replace(latin, twin=original)
            else:
                waiting.append((len(values), script))
                values.append(value)
