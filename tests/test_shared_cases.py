"""The cases that lie beside the checkout, each through the command."""

import json
import shlex
import tomllib

import pytest
from support import RECORDS, write

FILES = sorted((RECORDS.parent / "cases").glob("*.toml"))
# A case in `open/` is a test once its issue is done.
FILES += [
    path for name in ("displays", "holdings", "search") if (path := RECORDS.parent / f"cases/open/{name}.toml").exists()
]
ALL = [case for path in FILES for case in tomllib.loads(path.read_text("utf-8"))["case"]]
CASES, WITH_STEPS = ([case for case in ALL if ("step" in case) == has_steps] for has_steps in (False, True))
ABSENT = pytest.param(None, marks=pytest.mark.skip(reason="the cases in ../shared are absent"))


@pytest.mark.parametrize("case", CASES or [ABSENT], ids=lambda case: case and case["name"])
def test_case(cli, tmp_path, case):
    path = write(tmp_path / "in", case["input"].encode(case.get("encoding", "utf-8")))
    is_check = "errors" in case or "findings" in case
    call = ["check" if is_check else "render", path, "--lang", case.get("lang", "de"), *case.get("options", [])]
    status, out, err = cli(*call, "--to", "json")
    assert status == case.get("status", 1 if case.get("errors") else 0)
    objects = [json.loads(line) for line in out.splitlines()]
    if is_check:
        found = {
            "findings": sorted({each["field"] for each in objects}),
            "errors": sorted({each["field"] for each in objects if each["severity"] == "error"}),
        }
    else:
        found = display_values(objects, case.get("rows", {}))
        text = cli(*call).out
        assert [each for each in case.get("shows", []) if each not in text] == []
        assert [each for each in case.get("lacks", []) if each in text] == []
        # The field descriptions have a pretext indexed as it was typed, in whichever language it is shown.
        shown = json.dumps([each | {"index_keys": None} for each in objects], ensure_ascii=False)
        everything = text + shown + cli(*call, "--to", "html").out
        assert [each for each in case.get("hides", []) if each in everything] == []
    assert {key: value for key, value in found.items() if key in case} == {
        key: case[key] for key in found if key in case
    }
    assert all(each in err for each in case.get("says", []))


@pytest.mark.parametrize("case", WITH_STEPS or [ABSENT], ids=lambda case: case and case["name"])
def test_steps(cli, tmp_path, monkeypatch, case):
    monkeypatch.chdir(tmp_path)
    for name, content in case["files"].items():
        write(tmp_path / name, content.encode(case.get("encoding", "utf-8")))
    for step in case["step"]:
        status, out, err = cli(*shlex.split(step["run"]))
        assert status == step.get("status", 0)
        assert [each for each in step.get("shows", []) if each not in out] == []
        assert [each for each in step.get("lacks", []) if each in out] == []
        assert [each for each in step.get("says", []) if each not in err] == []
        assert step.get("first", "") in out.partition("\n")[0]
        if "answers" in step:
            assert [json.loads(line)["answer"] for line in out.splitlines()] == step["answers"]


def display_values(titles, wanted_rows):
    footnotes = [each for title in titles for each in title["footnotes"]]
    rows = {row["key"]: [each["text"] for each in row["values"]] for title in titles[:1] for row in title["rows"]}
    return {
        **{f"{key}s": [title[key] or "" for title in titles] for key in ("title", "idn", "zdb_id")},
        **{
            name: [each[key] or "" for each in footnotes]
            for name, key in (("footnotes", "text"), ("originals", "original"), ("targets", "idn"))
        },
        "copies": [len(title["holdings"]) for title in titles],
        "rows": {key: rows.get(key, []) for key in wanted_rows},
    }
