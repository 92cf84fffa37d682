"""A title as the object that `render --to json` writes."""

from collections.abc import Sequence
from typing import Any

from ..description.model import Link, Note, Serial
from ..facts.index_keys import index_keys
from .holdings.data import holding_data, libraries_data
from .holdings.libraries import AnsweredCopy
from .presenter import Presenter
from .resolvers import Resolved, completed_target
from .views import Row


def title_data(
    serial: Serial, copies: Sequence[AnsweredCopy], shown: list[Row], resolved: Resolved, presenter: Presenter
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
        "holdings": [holding_data(copy.holding, presenter) for copy in copies],
        "libraries": libraries_data(copies, presenter),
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
