"""A title page in Django. Start it with: python examples/django_app.py runserver"""

from pathlib import Path

from django.conf import settings
from django.core.management import execute_from_command_line
from django.http import Http404, HttpRequest, HttpResponse
from django.template import Context, Engine
from django.urls import path, re_path

import zdbdisplay

settings.configure(ROOT_URLCONF=__name__, ALLOWED_HOSTS=["localhost", "127.0.0.1"])

TITLES = {serial.idn: serial for serial in zdbdisplay.read(Path(__file__).with_name("serials.pica3"))}
# Django's templates take the fragment as safe, and escape the title.
PAGE = Engine().from_string("""<!DOCTYPE html><html lang="{{ lang }}"><title>{{ title }}</title>
<link rel="stylesheet" href="/zdbdisplay.css"><script src="/zdbdisplay.js" defer></script>
{{ display }}</html>""")

renderer = zdbdisplay.Renderer(resolver={idn: serial.target for idn, serial in TITLES.items() if idn}, link_url="{idn}")


def title(request: HttpRequest, lang: str, idn: str) -> HttpResponse:
    if idn not in TITLES:
        raise Http404
    display = renderer.html(TITLES[idn], lang=lang)
    return HttpResponse(PAGE.render(Context({"lang": lang, "title": TITLES[idn].title, "display": display})))


def stylesheet(request: HttpRequest) -> HttpResponse:
    return HttpResponse(zdbdisplay.stylesheet(), content_type="text/css")


def script(request: HttpRequest) -> HttpResponse:
    return HttpResponse(zdbdisplay.script(), content_type="text/javascript")


urlpatterns = [
    re_path(r"^(?P<lang>de|en)/titles/(?P<idn>\w+)$", title),
    path("zdbdisplay.css", stylesheet),
    path("zdbdisplay.js", script),
]

if __name__ == "__main__":
    execute_from_command_line()
