"""A title as the object that `render --to json` writes."""

from collections.abc import Sequence
from typing import Any

from ..description.model import Link, Note, Serial, own_number
from ..facts.index_keys import index_keys
from .holdings.data import holding_data, libraries_data
from .holdings.libraries import AnsweredCopy
from .options import Options
from .presenter import Presenter
from .resolvers import Resolved, completed_target
from .views import Row


def title_data(
    serial: Serial,
    copies: Sequence[AnsweredCopy],
    shown: list[Row],
    footnotes: list[dict[str, Any]],
    presenter: Presenter,
) -> dict[str, Any]:
    own = serial.origin.own_number
    rows = [
        {
            "key": row.key,
            "label": row.label,
            "values": [{"text": each.text, "original": each.original or None} for each in row.values],
        }
        for row in shown
    ]
    return {
        "id": own_number(serial.target) if own is None else own or None,
        "idn": serial.idn,
        "zdb_id": serial.zdb_id,
        "title": serial.title or None,
        "rows": rows,
        "footnotes": footnotes,
        "holdings": [holding_data(copy.holding, presenter) for copy in copies],
        "libraries": libraries_data(copies, presenter),
        "index_keys": serial.origin.index_keys or index_keys(serial.origin.fields),
    }


def footnote_data(footnote: Link | Note, resolved: Resolved, presenter: Presenter, options: Options) -> dict[str, Any]:
    value = presenter.value(footnote, resolved)
    data = {"field": footnote.field, "text": value.text, "original": value.original or None}
    html = str(options.presenter("html in json", presenter.wording.lang).value(footnote, resolved).text)
    if isinstance(footnote, Note):
        return data | dict.fromkeys(("idn", "zdb_id", "url", "id", "label", "title")) | {"html": html}
    target = completed_target(footnote, resolved)
    return data | {
        "idn": target.idn,
        "zdb_id": target.zdb_id,
        "url": presenter.url_of(target, footnote),
        "id": options.home and options.home.own_number(footnote.keys),
        "label": presenter.label_of(footnote).text or None,
        "title": presenter.title_of(footnote, target) or None,
        "html": html,
    }
