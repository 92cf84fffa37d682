// zdbdisplay for Koha: shows the footnotes that `zdbdisplay enrich` has written into the record.
// Paste this at the end of the system preference OPACUserJS. The first semicolon ends any code above that lacks its own.
;(async () => {
  const TAG = "988";
  const SAFE_ADDRESS = /^(https?:\/\/|\/(?![/\\]))[^\x00-\x1f\x7f-\x9f]*$/i;
  // Koha's own notes go only if the record has a footnote of their kind, by $f. So what --parts leaves out stays.
  const OWN_NOTES = [
    [/^4237$/, ".additionalforms"],
    [/^4244$/, ".preceeding_entry, .preceeding_entry_note, .succeeding_entry, .succeeding_entry_note"],
    [/^42(4[123589]|5[56])$/, `.original_language_entry, .supplement, .supplement_parent, .other_editions,
      .add_physical_form, .issued_with, .issued_with + .in_note, .other_relationship_entry`],
  ];

  if (document.readyState === "loading") await new Promise((ready) => document.addEventListener("DOMContentLoaded", ready));
  const details = document.querySelector("#opac-detail #catalogue_detail_biblio");
  const number = details?.dataset.biblionumber ?? details?.querySelector("abbr.unapi-id")?.title.replace("koha:biblionumber:", "");
  if (!/^\d+$/.test(number)) return;

  const answer = await fetch(`/api/v1/public/biblios/${number}`, { headers: { Accept: "application/marc-in-json" } });
  if (!answer.ok) throw new Error(`Koha's API answers ${answer.status}. Are RESTPublicAPI and RESTPublicAnonymousRequests on?`);
  const ours = (await answer.json()).fields
    .filter((field) => field[TAG])
    .map((field) => Object.assign({}, ...field[TAG].subfields))
    .filter((field) => field[2] === "zdbdisplay" && field.a);
  if (!ours.length) return;

  const language = (code = "") => code.toLowerCase().split(/[-_]/)[0];
  const lang = (ours.find((field) => language(field.l) === language(document.documentElement.lang)) ?? ours[0]).l;
  const footnotes = ours.filter((field) => field.l === lang);

  const box = create("div", { id: "zdbdisplay", lang: lang ?? "" });
  for (const label of new Set(footnotes.map((field) => field.b))) {
    const heading = label ? create("span", { class: "label" }, create("bdi", {}, label), ":") : "";
    box.append(create("div", { class: "results_summary" }, heading, ...footnotes.filter((field) => field.b === label).map(line)));
  }

  const covered = OWN_NOTES.filter(([kind]) => footnotes.some((field) => kind.test(field.f)));
  const replaced = [...details.querySelectorAll(".results_summary")].filter((note) => covered.some(([, own]) => note.matches(own)));
  if (replaced.length) replaced[0].before(box);
  else (details.querySelector(".record") ?? details).append(box);
  for (const note of replaced) note.remove();

  // Strings become text, never HTML.
  function create(name, attributes, ...children) {
    const element = document.createElement(name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    element.append(...children);
    return element;
  }

  function line({ a: text, t, u: address = "" }) {
    const title = t && text.includes(t) ? t : text;
    const start = text.lastIndexOf(title);
    const shown = create("bdi", {}, SAFE_ADDRESS.test(address) ? create("a", { href: address }, title) : title);
    const whole = create("bdi", {}, text.slice(0, start), shown, text.slice(start + title.length));
    return create("div", { class: "zdb-footnote", style: "margin-inline-start: 1em; overflow-wrap: anywhere" }, whole);
  }
})().catch((error) => console.warn(`zdbdisplay: ${error.message}`)); // Koha's own notes stay
