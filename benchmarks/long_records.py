"""Time against the length of one record, which anyone may send to the server."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import zdbdisplay

from .results import NOISE, Result
from .throughput import cpu_times


def _blocks(count: int) -> str:
    return "; ".join(f"{2 * each % 998 + 1}.{1500 + each // 10}" for each in range(count))


def _numbering(count: int) -> str:
    return f"0500 Abvz\n1100 1500\n4000 Bote\n4025 {_blocks(count)}\n7001 x\n8032 #1#1 - 20\n8033 [N=5]"


def _coded_run(count: int) -> str:
    head = "=LDR  00000nas a2200000 a 4500\n=245  00$aBote\n=852  00$aDE-1\n=853  20$81$av.$i(year)\n"
    return head + "".join(
        f"=863  40$81.{each + 1}$a{2 * each % 998 + 1}$i{1500 + each // 10}\n" for each in range(count)
    )


def _gaps(count: int) -> str:
    missing = "; ".join(str(2 * each + 1) for each in range(count // 2))
    return f"4000 Bote\n7001 x\n8032 #1#{_blocks(count)}\n8033 [N={missing}]"


def _variant_titles(count: int) -> str:
    return "4000 Bote\n" + "".join(f"4212 Post {each} der Küste\n4201 Heft {each} fehlt\n" for each in range(count))


_RECORDS: dict[str, Callable[[int], str]] = {
    "blocks in 4025": _numbering,
    "fields 863": _coded_run,
    "blocks with gaps": _gaps,
    "fields 4212 and notes": _variant_titles,
}


def growth(folder: Path, count: int) -> Iterator[Result]:
    renderer = zdbdisplay.Renderer()
    for name, record in _RECORDS.items():
        small, large = cpu_times(*(partial(renderer.html, record(size)) for size in (500, 5000)), rounds=5)
        yield Result(f"HTML of 5,000 {name}, against 500", large / small, "<=", 15, f"{large * 1000:.0f} ms", NOISE)
