// zdbdisplay for Koha: paste this into the system preference OPACUserJS, and set the first three values.
(async () => {
  const SERVER = "https://serials.example.org";
  const LINK_URL = "/cgi-bin/koha/opac-search.pl?q={zdb_id}";
  const LABEL = document.documentElement.lang.startsWith("de") ? "Titelgeschichte und Bestand" : "History and holdings";

  if (document.readyState === "loading") await new Promise((ready) => document.addEventListener("DOMContentLoaded", ready));
  const number =
    document.querySelector("#catalogue_detail_biblio")?.dataset.biblionumber ??
    document.querySelector("abbr.unapi-id")?.title.replace("koha:biblionumber:", "");
  const tabs = document.querySelector("#opac-detail #bibliodescriptions ul.nav-tabs");
  const panes = document.querySelector("#bibliodescriptions .tab-content");
  if (!tabs || !panes || !/^\d+$/.test(number)) return;

  const address = `/api/v1/public/biblios/${number}`;
  const answer = await fetch(address, { headers: { Accept: "application/marcxml+xml" } });
  const record = new DOMParser().parseFromString(await answer.text(), "application/xml");
  if (!["s", "i"].includes(record.querySelector("leader")?.textContent[7])) return; // no serial

  const subfield = (field, code) => field.querySelector(`[code="${code}"]`)?.textContent ?? "";
  const numbers = [...record.querySelectorAll('[tag="016"], [tag="035"]')].map((field) =>
    field.getAttribute("tag") === "016" ? `(${subfield(field, "2")})${subfield(field, "a")}` : subfield(field, "a"),
  );
  const zdbId = numbers.map((each) => each.match(/^\(DE-600\)(\d+)-?([\dX])$/i)).find(Boolean);

  // The server's catalogue knows the holdings and the whole family. Without it, Koha's own record gives the footnotes.
  const display = document.createElement("zdb-display");
  display.setAttribute("parts", "footnotes,timeline,holdings");
  display.setAttribute("link-url", LINK_URL);
  display.setAttribute("record", address);
  if (zdbId) display.setAttribute("title-id", `${zdbId[1]}-${zdbId[2]}`);
  display.addEventListener("zdb-error", () => display.removeAttribute("title-id"));
  display.addEventListener("zdb-load", addTab, { once: true });

  const pane = Object.assign(document.createElement("div"), { id: "zdbdisplay_panel", className: "tab-pane", role: "tabpanel" });
  pane.append(display);
  await import(`${SERVER}/assets/embed.js`);
  panes.append(pane);

  function addTab() {
    const link = Object.assign(document.createElement("a"), { id: "zdbdisplay-tab", className: "nav-link", role: "tab" });
    Object.assign(link, { href: `#${pane.id}`, textContent: LABEL });
    Object.assign(link.dataset, { bsToggle: "tab", bsTarget: `#${pane.id}`, toggle: "tab" }); // the last for Koha before 24.11
    pane.setAttribute("aria-labelledby", link.id);
    tabs.appendChild(Object.assign(document.createElement("li"), { className: "nav-item", role: "presentation" })).append(link);
  }
})().catch(console.warn); // the page stays as it is
