"""Where links lead, and which addresses in record text may become links."""

import re
from collections.abc import Callable
from urllib.parse import quote

from ..description.model import Target
from ..problems import Message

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

    def from_pattern(target: Target) -> str | None:
        url = link_url
        for placeholder, value in (("{idn}", target.idn), ("{zdb_id}", target.zdb_id)):
            if placeholder in url and not (value and value.strip(".")):
                return None
            url = url.replace(placeholder, quoted(value or ""))
        return url or None

    return from_pattern
