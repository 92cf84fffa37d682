"""Libraries and copies as they stand in JSON."""

from collections.abc import Sequence
from typing import Any

from ...coverage.answers.stored_form import stretches_of
from ...coverage.model import Block, Coverage, Point
from ...description.model import Holding
from ..presenter import Presenter
from ..urls import is_web_address
from .copies import copy_view, region_name, wall_text
from .libraries import AnsweredCopy, by_library, years_of_library
from .summary import summary

_TEXTS = ("epn", "library", "isil", "sigel", "place", "region", "library_url", "run", "gaps", "interlibrary_loan")


def libraries_data(copies: Sequence[AnsweredCopy], presenter: Presenter) -> list[dict[str, Any]]:
    positions, found = {id(copy.holding): position for position, copy in enumerate(copies)}, []
    for group in by_library(copies):
        first, years = group[0].holding, years_of_library(group)
        stretches = stretches_of(years[-1].steps) if years and not years[-1].walls else []
        found.append(
            {
                **{name: getattr(first, name) or None for name in ("library", "isil", "sigel", "place")},
                "region": region_name(first, presenter) or None,
                "summary": summary(years, presenter),
                "years": [
                    {"first": each.first or None, "last": each.last, "answer": each.answer} for each in stretches
                ],
                "copies": [positions[id(copy.holding)] for copy in group],
            }
        )
    return found


def holding_data(holding: Holding, presenter: Presenter) -> dict[str, Any]:
    copy = copy_view(holding, presenter)
    return {
        **{name: getattr(copy, name) or None for name in _TEXTS},
        **{name: list(getattr(copy, name)) for name in ("shelfmarks", "locations", "comments", "material")},
        "details": [each.text for each in copy.details],
        "online": [
            {"text": each.text, "url": entry.url if is_web_address(entry.url) else None}
            for each, entry in zip(copy.online, holding.addresses, strict=True)
        ],
        "coverage": _coverage(holding.coverage, presenter),
    }


def _coverage(coverage: Coverage, presenter: Presenter) -> dict[str, Any]:
    return {
        "blocks": list(map(_block, coverage.normalised or coverage.written)),
        "gaps": [{"kind": gap.kind, **_block(gap.block)} for gap in coverage.gaps],
        "has_gaps_anywhere": coverage.has_gaps_anywhere,
        "walls": [
            {
                "has_newest": wall.has_newest,
                "count": wall.count,
                "unit": wall.unit,
                "is_local": wall.is_local,
                "text": wall_text(wall, presenter),
            }
            for wall in coverage.walls
        ],
        "unread": list(dict.fromkeys(coverage.unread + coverage.doubts)),
        "is_supplement": coverage.is_supplement,
    }


def _block(block: Block) -> dict[str, Any]:
    start, end = block.start, block.end or Point()
    return {
        "first_volume": start.volumes and start.volumes[0],
        "first_year": start.years and start.years[0],
        "first_issue": start.issue or None,
        "last_volume": end.volumes and end.volumes[1],
        "last_year": end.years and end.years[1],
        "last_issue": end.issue or None,
        "is_open": block.end is None,
    }
