"""Picks the holdings of certain libraries."""

from collections.abc import Iterable

from ..description.model import Holding


def _comparable(code: str) -> str:
    """An ISIL is made from the Sigel: `B 479` is DE-B479, and `6/017` DE-6-017. PICA3 has only the Sigel."""
    code = code.casefold().removeprefix("de-").replace(" ", "").replace("/", "-")
    return code.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")


def held_by(holdings: Iterable[Holding], libraries: Iterable[str]) -> list[Holding]:
    wanted = set(map(_comparable, libraries)) - {""}
    return [each for each in holdings if _comparable(each.isil) in wanted or _comparable(each.sigel) in wanted]
