"""What the field descriptions say is searchable in 4203, 4237 and the linking fields (Indextyp/Schlüsseltyp)."""

from collections.abc import Iterable

from ..description.fields import links
from ..zdb.field import LABEL_SUPPLIED, Field
from ..zdb.relations import LINK_TAGS
from ..zdb.text import unmarked

_NO_SCRIPT = "Zzzz"  # stands in where MARC names none


def index_keys(fields: Iterable[Field]) -> dict[str, list[str]]:
    keys: dict[str, list[str]] = {"TIH": [], "BZA": [], "BZN": [], "SCR": []}
    for field in fields:
        if field.tag in LINK_TAGS:
            entered = links.split(field)[0]
            keys["TIH"] += entered.all("r") + entered.all("t")
            keys["BZA"] += [] if entered.has(LABEL_SUPPLIED) else [links.label_of(entered)]
            keys["BZN"] += entered.all("n")
            keys["SCR"] += entered.all("U")
        elif field.tag in ("037G", "047P"):
            keys["SCR"] += field.all("U")
    return {
        name: [each for each in dict.fromkeys(map(unmarked, values)) if each not in ("", _NO_SCRIPT)]
        for name, values in keys.items()
    }
