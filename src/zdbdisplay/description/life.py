"""The years for which the copies of a title can answer."""

from ..coverage import text
from ..coverage.answers import Life
from ..coverage.reach import between
from .model import Serial
from .years import span


def life_of(serial: Serial) -> Life:
    """1100 has years of publication. The numbering adds those that are reported on, which runs name too."""
    if not (known := span(serial.target.years)):
        return Life()
    numbered = [
        year
        for entry in serial.rows.numbering
        for _, block in text.read(entry.text)
        for point in ((block.start, block.end) if block else ())
        for year in (point and point.years) or ()
    ]
    last = known.latest and max([known.latest, *numbered])
    return Life(between(min([known.earliest, *numbered]), last), known.last and max([known.last, *numbered]))
