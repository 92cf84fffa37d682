"""Where links lead, and which addresses in record text may become links."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from urllib.parse import quote, urlsplit

from ..description.model import Target
from ..problems import Message

_LONGEST_BASE_URL = 800  # with this, a full sitemap stays under its protocol's 50 MiB
LinkUrl = str | Callable[[Target], str | None]

_WEB_ADDRESS = re.compile(r"https?://[^\s/\\]", re.IGNORECASE)


def is_web_address(text: str) -> bool:
    return bool(_WEB_ADDRESS.match(text))


def host_of(address: str) -> str:
    """The host that a link shows for a web address, without `www.` or a user name, which could pose as a host."""
    return re.split(r"[/\\?#]", address.partition("://")[2])[0].rpartition("@")[2].removeprefix("www.") or address


def is_web_or_relative(address: str) -> bool:
    return is_web_address(address) or ":" not in re.split("[/?#]", address)[0]


def quoted(number: str) -> str:
    return number if number.isascii() and number.isalnum() else quote(number, safe="")


def catalogue_url(target: Target) -> str | None:
    """The address of the title in the ZDB catalogue; None without an IDN or ZDB-ID."""
    if target.idn:
        return f"https://zdb-katalog.de/title.xhtml?idn={quoted(target.idn)}"
    if target.zdb_id:
        return f"https://zdb-katalog.de/list.xhtml?t=zdb%3D{quoted(target.zdb_id)}&key=cql"
    return None


def link_function(link_url: LinkUrl | None) -> Callable[[Target], str | None]:
    if link_url is None:
        return catalogue_url
    if callable(link_url):
        return link_url
    if link_url and "{idn}" not in link_url and "{zdb_id}" not in link_url:
        raise ValueError(Message("a link address needs {{idn}} or {{zdb_id}}, or is empty for no links"))

    return partial(filled, link_url)


def filled(pattern: str, target: Target) -> str | None:
    """The address with the title's numbers in their places. None if the title lacks one that is asked for."""
    for placeholder, value in (("{idn}", target.idn), ("{zdb_id}", target.zdb_id)):
        if placeholder in pattern and not (value and value.strip(".")):
            return None
        pattern = pattern.replace(placeholder, quoted(value or ""))
    return pattern or None


def check_order_url(url: str) -> None:
    if not is_web_address(url) or not url.isprintable():
        raise ValueError(Message("an order address starts with https:// or http://"))
    urlsplit(url)  # which refuses a malformed host


def check_record_url(url: str) -> None:
    if not (is_web_or_relative(url) and any(name in url for name in ("{id}", "{idn}", "{zdb_id}"))):
        raise ValueError(Message("the address of a title in your OPAC needs {{id}}, {{idn}} or {{zdb_id}}"))


def check_footer_links(links: Mapping[str, str]) -> None:
    for label, url in links.items():
        if not (is_web_address(url) or url.startswith(("/", "mailto:"))):
            raise ValueError(Message("the footer link {0!r} must start with https://, http://, mailto: or /", label))


def check_base_url(url: str) -> None:
    parts = urlsplit(url)
    if (
        not is_web_address(url)
        or not parts.netloc
        or "?" in url
        or "#" in url
        or len(folder_url(url)) > _LONGEST_BASE_URL
    ):
        raise ValueError(Message("a site's address must be that of a folder, such as https://example.org/serials/"))


def folder_url(url: str) -> str:
    return quote(url.rstrip("/") + "/", safe=":/%@[]~+,=")
