"""A title page in Flask. Start it with: flask --app examples/flask_app.py run"""

from pathlib import Path

from flask import Flask, Response, abort, render_template_string

import zdbdisplay

TITLES = {serial.idn: serial for serial in zdbdisplay.read(Path(__file__).with_name("serials.pica3"))}
PAGE = """<!DOCTYPE html><html lang="{{ lang }}"><title>{{ serial.title }}</title>
<link rel="stylesheet" href="/zdbdisplay.css"><script src="/zdbdisplay.js" defer></script>
{{ serial | zdb_html(lang=lang) }}</html>"""


def find_titles(idns: list[str]) -> dict[str, zdbdisplay.Target]:
    """Called once for a record, with all of its links. A real OPAC asks its database here."""
    return {idn: TITLES[idn].target for idn in idns if idn in TITLES}


app = Flask(__name__)
zdbdisplay.Renderer(resolver=find_titles, link_url="{idn}").install(app.jinja_env)


@app.get("/<any(de, en):lang>/titles/<idn>")
def title(lang: str, idn: str) -> str:
    return render_template_string(PAGE, serial=TITLES.get(idn) or abort(404), lang=lang)


@app.get("/zdbdisplay.css")
def stylesheet() -> Response:
    return Response(zdbdisplay.stylesheet(), mimetype="text/css")


@app.get("/zdbdisplay.js")
def script() -> Response:
    return Response(zdbdisplay.script(), mimetype="text/javascript")
