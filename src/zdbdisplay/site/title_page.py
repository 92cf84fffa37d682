"""The variables of a title's page."""

from dataclasses import replace

from ..catalogue import filing
from ..description.model import Rows, Serial
from ..description.years import years_text
from ..display import facets
from ..display.composer import Composer
from ..display.holdings import overview
from ..display.presenter import Presenter
from ..display.urls import catalogue_url, host_of, is_web_address
from ..facts.family import Family, Neighbour
from ..facts.imprint import body_of, free_addresses
from ..problems import ignore
from . import metadata, plan, views
from .views import Choice, Listed, Variables


def variables(serial: Serial, family: Family, context: overview.Context, composer: Composer) -> Variables:
    presenter = composer.presenter
    initial = plan.Way("initial", filing.initial(filing.sort_key(serial.marked_title)))
    holdings, no_holdings = composer.holdings(serial, context, family), ""
    if not holdings:
        without_copies = overview.variables(serial, [], (), family, context, presenter)
        no_holdings = presenter.render("site/no_holdings.html", **without_copies)
    return {
        "title": serial.title,
        "creator": serial.target.creator,
        "years": years_text(serial.target.years),
        "numbers": [*serial.issns, *filter(None, [serial.zdb_id])],
        "initial": Choice(views.way_name(initial, presenter), f"../{plan.list_path(initial)}"),
        "facts": _facts(serial, presenter),
        "succession": _succession(serial, composer),
        **_online(serial),
        "description": composer.title(replace(serial, holdings=())),
        "holdings": holdings,
        "no_holdings": no_holdings,
        "timeline": composer.timeline(serial, family, is_beside_footnotes=True),
        "catalogue_url": catalogue_url(serial.target),
        "coins": metadata.coins(serial),
    }


def linking_titles(incoming: list[Neighbour], presenter: Presenter) -> list[Listed]:
    return [
        Listed(
            title=title.title,
            url=title.url or "",
            creator=title.creator,
            years=years_text(title.years),
            issn=title.issn,
            relation=presenter.relation_name(relation),
        )
        for title, relation in dict.fromkeys((neighbour.title, neighbour.relation) for neighbour in incoming)
    ]


def _facts(serial: Serial, presenter: Presenter) -> list[str]:
    facts = [
        body_of(serial),
        *(entry.text for entry in serial.rows.edition[:1] + serial.rows.published[:1]),
        years_text(serial.target.years),
        facets.form_names(serial, presenter),
        serial.target.issn and f"ISSN {serial.target.issn}",
    ]
    return list(filter(None, facts))


def _succession(serial: Serial, composer: Composer) -> list[str]:
    resolved = composer.options.linked_titles.resolve(serial, ignore)  # the description reports what fails
    rows = composer.presenter.rows(Rows(history=serial.rows.history), resolved)
    return [composer.presenter.join(": ", (value.label, value.text)) for row in rows for value in row.values]


def _online(serial: Serial) -> Variables:
    free = list(filter(is_web_address, free_addresses(serial)))
    addresses = free or [entry.url for entry in serial.rows.online if is_web_address(entry.url)]
    return {"online": Choice(host_of(addresses[0]), addresses[0]) if addresses else None, "is_free": bool(free)}
