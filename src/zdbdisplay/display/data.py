"""A title as the object that `render --to json` writes."""

from collections.abc import Sequence
from typing import Any

from ..description.index_keys import index_keys
from ..description.model import Holding, Link, Note, Serial
from .presenter import Presenter
from .resolvers import Resolved, completed_target
from .urls import is_web_address


def title_data(serial: Serial, holdings: Sequence[Holding], resolved: Resolved, presenter: Presenter) -> dict[str, Any]:
    rows = [
        {
            "key": row.key,
            "label": row.label,
            "values": [{"text": each.text, "original": each.original or None} for each in row.values],
        }
        for row in presenter.rows(serial, resolved)
    ]
    return {
        "idn": serial.idn,
        "zdb_id": serial.zdb_id,
        "title": serial.title or None,
        "rows": rows,
        "footnotes": [_footnote(each, resolved, presenter) for each in serial.footnotes],
        "holdings": [_holding(each, presenter) for each in holdings],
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


def _holding(holding: Holding, presenter: Presenter) -> dict[str, Any]:
    copy = presenter.copy(holding)
    return {
        **{
            name: getattr(copy, name) or None
            for name in ("library", "isil", "sigel", "run", "gaps", "interlibrary_loan")
        },
        **{name: list(getattr(copy, name)) for name in ("shelfmarks", "locations", "comments", "material")},
        "details": [each.text for each in copy.details],
        "online": [
            {"text": each.text, "url": entry.url if is_web_address(entry.url) else None}
            for each, entry in zip(copy.online, holding.addresses, strict=True)
        ],
    }
