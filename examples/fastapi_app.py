"""A title page in FastAPI. Start it with: uvicorn --app-dir examples fastapi_app:app"""

from pathlib import Path
from typing import Literal

from fastapi import FastAPI, HTTPException, Response
from fastapi.responses import HTMLResponse
from markupsafe import Markup

import zdbdisplay

TITLES = {serial.idn: serial for serial in zdbdisplay.read(Path(__file__).with_name("serials.pica3"))}
PAGE = Markup("""<!DOCTYPE html><html lang="{lang}"><title>{title}</title>
<link rel="stylesheet" href="/zdbdisplay.css"><script src="/zdbdisplay.js" defer></script>
{display}</html>""")

app = FastAPI()
renderer = zdbdisplay.Renderer(resolver={idn: serial.target for idn, serial in TITLES.items() if idn}, link_url="{idn}")


@app.get("/{lang}/titles/{idn}", response_class=HTMLResponse)
def title(lang: Literal["de", "en"], idn: str) -> str:
    if idn not in TITLES:
        raise HTTPException(404)
    return PAGE.format(lang=lang, title=TITLES[idn].title, display=renderer.html(TITLES[idn], lang=lang))


@app.get("/zdbdisplay.css")
def stylesheet() -> Response:
    return Response(zdbdisplay.stylesheet(), media_type="text/css")


@app.get("/zdbdisplay.js")
def script() -> Response:
    return Response(zdbdisplay.script(), media_type="text/javascript")
