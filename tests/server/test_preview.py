"""What the preview finds in a record, and in a single field."""

import pytest

from zdbdisplay.server import create_app


def findings(text):
    return create_app().test_client().post("/preview?lang=en", data=text).text.partition("Findings")[2]


@pytest.mark.parametrize(
    ("field", "rule"),
    [("4237 Mikrofilm-Ausg. # Bonn", "secondary-edition-code"), ("4203 $T01$ULatn%%Index", "twin-alone")],
)
def test_only_a_whole_record_is_blamed_for_other_fields(field, rule):
    assert "No findings" in findings(field)
    assert rule in findings(f"4000 Bote\n{field}")


@pytest.mark.parametrize("text", ["4203 ", "4000 Bote\n4203"])
def test_an_empty_index_note(text):
    assert "note-empty" in findings(text)


@pytest.mark.parametrize("text", [b"hello world", b"4000 K\xfcste"])
def test_no_option_of_the_command_is_named(text):
    assert "<li>" in findings(text)
    assert "--" not in findings(text)
