"""A stand-in for somebody's OPAC: a web server on another origin than ours, with the real server beside it."""

import time
from contextlib import contextmanager
from types import SimpleNamespace

from browsing import QuietHandler, published
from conftest import serving
from support import EXAMPLES, idn, title, write

MARKUP = "<img src=x onerror=alert(1)>"
KNOWN, UNKNOWN, SHARED_ISSN, WITH_MARKUP = "9900003-9", "1234567-8", "9990-1005", "9900999-9"
DEAD = "http://127.0.0.1:9"


class Host(QuietHandler):
    def do_GET(self):
        if self.path.startswith("/slow/") and "/assets/" not in self.path:
            time.sleep(3)
        super().do_GET()

    do_POST = do_GET


@contextmanager
def opac_and_server(folder):
    twins = "".join(
        title(each, name, f"2010 {SHARED_ISSN}*", "4203 Index") for each, name in enumerate(("Alt", "Neu"), 1)
    )
    odd = title(3, "Odd", f"2110 {WITH_MARKUP}", f"4242 !{idn(4)}!--Abvz--: {MARKUP}", f"4203 {MARKUP}")
    with (
        published(folder, Host) as opac,
        serving(EXAMPLES, write(folder / "more.pica3", twins + odd), "--allow-origin", f"{opac}/") as server,
    ):

        def page(html, name="page.html"):
            write(folder / name, f'<!DOCTYPE html><html lang="de"><meta charset="utf-8"><title>OPAC</title>{html}')
            return f"{opac}/{name}"

        yield SimpleNamespace(folder=folder, opac=opac, server=server, page=page)
