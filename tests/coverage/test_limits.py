"""A record too long to compare in good time gets `unknown`, and never a guess."""

from support import RENDERER

BLOCKS = [f"{2 * each + 1}.{1900 + each // 10}" for each in range(200)]
MANY = [f"{401 + each % 500}.{1950 + each // 20}" for each in range(1000)]


def answer(numbering, run, gaps):
    record = f"0500 Abvz\n1100 1900\n4000 Bote\n4025 {'; '.join(numbering)}\n7001 x\n8032 #1#{run}\n8033 {gaps}"
    return RENDERER.copies(record, year=1901)[0]["answer"]


def test_too_many_pairs_of_volume_and_year():
    assert (answer(BLOCKS[:100], "1 - 60", ""), answer(BLOCKS + MANY, "1 - 60", "")) == ("yes", "unknown")


def test_too_many_blocks_with_gaps():
    gaps = f"[N={'; '.join(BLOCKS[50:200])}]"
    assert [answer(["1.1900 -"], "; ".join(BLOCKS[:count]), gaps) == "unknown" for count in (60, 200)] == [False, True]
