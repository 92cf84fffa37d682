"""MARC 21 holdings, as records of their own or in 924, as the ZDB's copy fields."""

from collections.abc import Iterator

from ...readers.record import Record
from ...zdb.field import Field, pack
from ...zdb.tags import LIBRARY

# 092 $o and 924 $d
_LOANS = {"a": "a", "b": "k", "c": "l", "d": "n", "e": "e"}
# 852 $z names the owners of what was filmed and of the master.
_OWNERS = {"Vorlage:": "233Q", "Master:": "233R"}
_COMMISSIONER = "Verfilmungsurheber:"
# The positions of MARC 007 in the order of 1105. Polarity and colour have other letters.
_POLARITY = {"m": "c"}
_COLOUR = {"b": "a", "c": "b"}
_BASE = {"p": "a", "a": "b", "t": "b", "d": "b", "i": "c"}
_RUN_924 = dict(zip("mnqrsvwx", "dejnok06", strict=True))


def _copy(tag: str, *subfields: tuple[str, str]) -> Field:
    return Field(tag, pack(subfields), occurrence="01")


def translate_924(field: Field) -> Iterator[Field]:
    yield Field(LIBRARY)
    yield _copy("247C", ("T", field.first("b")), ("S", field.first("9")), ("h", _LOANS.get(field.first("d"), "")))
    subfields = field.subfields()
    yield _copy(
        "209A",
        *[({"g": "a", "h": "f", "i": "g", "j": "c"}[code], value) for code, value in subfields if code in "ghij"],
    )
    yield _copy("231@", *[(_RUN_924[code], value) for code, value in subfields if code in _RUN_924])
    for summary in field.all("z"):
        yield _copy("209B", ("a", summary[1:-1] if summary[0] + summary[-1] == "<>" else summary), ("x", "32"))
    yield _copy("237A", *[("l", comment) for comment in field.all("f")])
    for (code, value), (next_code, next_value) in zip(subfields, [*subfields[1:], ("", "")], strict=False):
        if code == "k":
            yield _copy("209S", ("u", value), ("y", next_value if next_code == "l" else ""))


def translate_record(record: Record) -> Iterator[Field]:
    yield Field(LIBRARY)
    run: list[tuple[str, str]] = []
    for field in record.fields:
        match field.tag:
            case "007" if field.content.startswith("h") and len(field.content) >= 13:
                yield _copy(
                    "209B",
                    ("c", "3b" if field.content[11] == "a" else "3a"),
                    ("d", _microform(field.content)),
                    ("x", "01"),
                )
            case "092":
                yield _copy("247C", ("S", field.first("d")), ("h", _LOANS.get(field.first("o"), "")))
                yield _copy("237A", ("l", field.first("q")))
            case "583" if field.first("h").startswith(_COMMISSIONER):
                yield _copy("233P", ("n", field.first("h").removeprefix(_COMMISSIONER)))
            case "583":
                yield _copy("237A", ("a", field.first("h") or field.first("a")))
            case "843":
                yield _copy("233O", *[("p", place) for place in field.all("b")], ("n", field.first("c")))
            case "852":
                yield from _location(field)
            case "856":
                yield field.replace(field.content, "209S")
            case "859":
                is_end, is_open = field.indicators[:1] == "1", field.indicators[1:] == "1"
                volume, year = "nk" if is_end else "dj"
                run += [
                    ("0", ";" * (bool(run) and not is_end)),
                    (volume, field.first("a")),
                    (year, field.first("i")),
                    ("6", "-" * is_open),
                ]
            case "866" | "867" | "868":
                is_summary = field.indicators[:1] == "3"
                yield _copy("209B", ("a", field.first("9")), ("x", "31"))
                yield _copy("209B", ("a", field.first("a")), ("x", "32"))
                yield _copy(
                    "209B",
                    ("a", " ; ".join(field.all("z"))),
                    ("x", "33" if is_summary and not field.has("a") else "34"),
                )
    yield _copy("231@", *run)


def _location(field: Field) -> Iterator[Field]:
    if owner := _OWNERS.get(field.first("z")):
        yield _copy(owner, ("c", field.first("a").rstrip(": ")), ("a", field.first("c")), ("h", field.first("3")))
        return
    yield _copy("247C", ("T", field.first("a")))
    is_special = field.indicators[1:] == "2"  # a shelfmark at a special location
    shelfmark = " ".join(field.all("c") + field.all("h") + field.all("i") + field.all("j"))
    subfields = [
        ("f", field.first("b")),
        ("g" if is_special else "a", shelfmark),
        ("c", field.first("z")),
        ("l", field.first("=")),
    ]
    yield _copy("209A", *subfields, ("x", field.first("9")))


def _microform(code: str) -> str:
    polarity, colour, base = _POLARITY.get(code[3], code[3]), _COLOUR.get(code[9], "u"), _BASE.get(code[12], "u")
    return f"{code[1]}{polarity}{code[4:9]}{colour}{code[10:12]}{base}"
