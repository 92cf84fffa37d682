"""`fetch` against an SRU server that we have not written."""

import shutil
import socket
import subprocess
import time

import pytest
from deliveries import state
from support import write

from zdbdisplay.harvest import sru

# The test server has the database Default, and takes the number of hits from the query.
CONFIGURATION = """<yazgfs><server><retrievalinfo><retrieval syntax="xml" name="MARC21plus-xml">
<backend syntax="usmarc" name="F"><marc inputformat="marc" outputformat="marcxml" inputcharset="marc-8"/></backend>
</retrieval></retrievalinfo><cql2rpn>cql.properties</cql2rpn></server></yazgfs>"""
PROPERTIES = "set.cql = info:srw/cql-context-set/1/cql-v1.2\nindex.cql.serverChoice = 1=1016\n" + "".join(
    f"{name} = 2=3\n" for name in ("relation.eq", "relation.scr", "position.any", "structure.*", "truncation.none")
)


@pytest.fixture
def yaz(tmp_path, monkeypatch):
    if not shutil.which("yaz-ztest"):
        pytest.skip("needs yaz-ztest")
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setattr(sru, "TITLES", "/Default")
    monkeypatch.setattr(sru, "PAGE_SIZE", 3)
    write(tmp_path / "cql.properties", PROPERTIES)
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = free.getsockname()
    command = ["yaz-ztest", "-T", "-f", write(tmp_path / "yaz.xml", CONFIGURATION), "tcp:{}:{}".format(*address)]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with socket.socket() as probe:
                if probe.connect_ex(address) == 0:
                    break
            time.sleep(0.01)
        yield "http://{}:{}".format(*address)
        process.terminate()


def test_pages_and_diagnostics(cli, yaz, tmp_path):
    result = cli("fetch", tmp_path / "catalogue", "--query", "7", "--service", yaz, "--lang", "en")
    assert (result.status, result.out[:15]) == (0, "titles: 7 added"), result.err
    assert "How to program a computer" in state(tmp_path / "catalogue")
    result = cli("fetch", tmp_path / "catalogue", "--query", "(", "--service", yaz, "--lang", "en")
    assert (result.status, "info:srw/diagnostic/1/10" in result.err) == (2, True)
