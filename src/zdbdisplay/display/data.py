"""A title as the object that `render --to json` writes."""

from collections.abc import Sequence
from typing import Any

from ..coverage.model import Block, Coverage, Point
from ..coverage.steps import stretches_of
from ..description.index_keys import index_keys
from ..description.model import Holding, Link, Note, Serial
from . import libraries
from .copies import copy_view, wall_text
from .presenter import Presenter
from .resolvers import Resolved, completed_target
from .urls import is_web_address
from .views import Row
from .wording import Wording

_TEXTS = ("epn", "library", "isil", "sigel", "place", "region", "library_url", "run", "gaps", "interlibrary_loan")


def title_data(
    serial: Serial, holdings: Sequence[libraries.Held], shown: list[Row], resolved: Resolved, presenter: Presenter
) -> dict[str, Any]:
    rows = [
        {
            "key": row.key,
            "label": row.label,
            "values": [{"text": each.text, "original": each.original or None} for each in row.values],
        }
        for row in shown
    ]
    return {
        "idn": serial.idn,
        "zdb_id": serial.zdb_id,
        "title": serial.title or None,
        "rows": rows,
        "footnotes": [_footnote(each, resolved, presenter) for each in serial.footnotes],
        "holdings": [holding_data(each, presenter) for each, _ in holdings],
        "libraries": _libraries(holdings, presenter),
        "index_keys": serial.origin.index_keys or index_keys(serial.origin.fields),
    }


def _footnote(footnote: Link | Note, resolved: Resolved, presenter: Presenter) -> dict[str, Any]:
    value = presenter.value(footnote, resolved)
    target = completed_target(footnote, resolved) if isinstance(footnote, Link) else None
    return {
        "field": footnote.field,
        "text": value.text,
        "original": value.original or None,
        "idn": target and target.idn,
        "zdb_id": target and target.zdb_id,
        "url": target and presenter.url_of(target),
    }


def _libraries(holdings: Sequence[libraries.Held], presenter: Presenter) -> list[dict[str, Any]]:
    positions, found = {id(holding): position for position, (holding, _) in enumerate(holdings)}, []
    for group in libraries.by_library(holdings):
        copy = copy_view(group[0][0], presenter)
        years = libraries.years_of_library(group)
        stretches = stretches_of(years[-1].steps) if years and not years[-1].walls else []
        found.append(
            {
                **{name: getattr(copy, name) or None for name in ("library", "isil", "sigel", "place", "region")},
                "summary": libraries.summary(years, presenter.wording),
                "years": [
                    {"first": first or None, "last": last, "answer": answer} for first, last, answer in stretches
                ],
                "copies": [positions[id(holding)] for holding, _ in group],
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
        "coverage": _coverage(holding.coverage, presenter.wording),
    }


def _coverage(coverage: Coverage, wording: Wording) -> dict[str, Any]:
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
                "text": wall_text(wall, wording),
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
