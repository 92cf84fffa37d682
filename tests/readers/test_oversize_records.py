"""A record that has outgrown the digits of ISO 2709 is read rightly or refused, whatever its writer did about it."""

import pytest
from support import copies, footnotes, one, titles_and_problems

CUTS = {
    "zeros": lambda number, limit: number if number < limit else 0,
    "nines": lambda number, limit: min(number, limit - 1),
    "modulo": lambda number, limit: number % limit,
    "more digits": lambda number, limit: number,
}


def fields_with(count, note="Index 1/10"):
    held = [
        ("924", f"1 \x1fa{number:09}\x1fbDE-{number}\x1fgZ {number} in the closed stacks") for number in range(count)
    ]
    first = [("001", "9910000113"), ("003", "DE-101"), ("245", "00\x1faKüstenbote"), ("555", f"8 \x1fa{note}")]
    return [*first, *held, ("780", "00\x1fiVorg.\x1ftDeichblatt\x1fw(DE-101)9910000121")]


def written(fields, cut, order=list):
    """`order` is that of the directory."""
    entries, body = [], b""
    for tag, content in fields:
        data = content.encode() + b"\x1e"
        entries.append(f"{tag}{cut(len(data), 10_000):04}{cut(len(body), 100_000):05}")
        body += data
    directory = "".join(order(entries)).encode() + b"\x1e"
    start = 24 + len(directory)
    leader = f"{cut(start + len(body) + 1, 100_000):05}nas a22{cut(start, 100_000):05} c 4500"
    return leader.encode() + directory + body + b"\x1d"


@pytest.mark.parametrize("count", [0, 2011, 2012, 2400, 9000])
@pytest.mark.parametrize("cut", CUTS)
def test_it_is_read_whole(cut, count):
    note = "Index 1/10 in: 11; " * 600 + "Ende"
    serial = one(written(fields_with(count, note), CUTS[cut]))
    assert (serial.title, serial.idn, len(serial.holdings)) == ("Küstenbote", "9910000113", count)
    assert footnotes(serial) == [note, "Vorg. --- > Deichblatt"]


def test_a_directory_in_another_order_is_followed():
    serial = one(written(fields_with(3), CUTS["zeros"], reversed))
    assert serial.title == "Küstenbote" and len(copies(serial)) == 3


@pytest.mark.parametrize("cut", ["zeros", "nines", "modulo"])
def test_it_is_refused_if_the_order_of_its_fields_is_in_doubt(cut):
    data = written(fields_with(2400), CUTS[cut], reversed) + written(fields_with(1), CUTS[cut])
    titles, problems = titles_and_problems(data)
    assert titles == ["Küstenbote"]
    assert [(each.record, each.message) for each in problems] == [
        (1, "the directory of the record near byte 0 does not match its fields")
    ]
