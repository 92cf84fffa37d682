"""A title's name in its original script, for lists of hits."""

import re

from ..description.model import Serial

_FURTHER_PARTS = re.compile(" [:/=] ")  # other title information, responsibility, a parallel title


def original_title(serial: Serial) -> str:
    """The title in its original script. Empty unless the record has it both romanised and in that script."""
    twins = (_FURTHER_PARTS.split(entry.twin.text)[0] for entry in serial.rows.title if entry.twin)
    return next((twin for twin in twins if twin != serial.title), "")
