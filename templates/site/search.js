// Shows Pagefind's results and filters. Record text reaches the page only through textContent.
const PAGE_SIZE = 20;
const SHOWN_VALUES = 5;
const MOST_VALUES = 60;
const [input, yearInput] = ["q", "year"].map((name) => document.querySelector(`input[name=${name}]`));
const [status, list, more, panel] = ["status", "results", "more", "filters"].map((id) => document.getElementById(id));
const groups = [...(panel?.querySelectorAll("[data-facet]") ?? [])];
const order = document.querySelector(".zdb-order");
const orderUrl = order?.querySelector("a").href;
const top = new URL("../", import.meta.url);
const asked = new URLSearchParams(location.search);
let engine;
let hits = [];
let latest = 0;
let question = ""; // for the pages of the hits

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

// A whole title or number is one word of the index. indexed.py has the same function.
function nameWord(name) {
  const letters = name.normalize("NFKD").toLowerCase().replace(/ (?:und|and) /g, "").replaceAll("ß", "ss").replace(/[^\p{L}\p{N}]/gu, "");
  let number = 0;
  for (const letter of letters.replace(/(?<=[aou])e+/g, "")) number = (number * 131 + letter.codePointAt(0)) % 9999999967;
  return `zq${String(number).padStart(10, "0")}`;
}

// A title has its first and its last year as the filters `from` and `until`.
function filtersOf(all) {
  const filters = {};
  for (const { dataset } of groups) if (asked.get(dataset.facet)) filters[dataset.facet] = asked.get(dataset.facet);
  const [first, last = first] = filters.year?.match(/\d+/g)?.map(Number) ?? [];
  delete filters.year;
  if (first === undefined) return filters;
  const years = (name, fits) => ({ any: ["none", ...Object.keys(all[name] ?? {}).filter(fits)] });
  const lasts = (year) => Math.min(year, new Date().getFullYear()) >= first;
  return { ...filters, from: years("from", (year) => year <= last), until: years("until", lasts) };
}

// What follows the name in a citation: `39 (1989), S. 338-352` or `1982;14(2):99-113`.
const NUMBER = /(?:(?:bd|band|jg|jahrg|vol|volume|v|h|heft|nr|no|issue|s|seite|pp?)\.? ?)?\d+(?:\. (?:jg|bd)|\s?ff?)?/;
const TAIL = new RegExp(String.raw`(?:[\s.,;:()[\]/–-]+${NUMBER.source})+[\s.,;:)\]]*$`, "i");
const SMALL_WORD = /^(?:the|of|and|for|in|on|der|die|das|des|und|fur|f|u|zur?|von|de|du|et|l[ae]s?)$/;
const LABEL = /^(?:(?:[ep]|online|print)[- ]?)?(?:ISSN(?:-L| ?\((?:online|print)\))?|ZDB-ID|IDN):?\s*/i;
const YEAR = /\b(?:1[4-9]|20)\d\d\b/;

// If the text finds nothing as it stands: without its punctuation and `und`, and then also without such a tail.
async function findFreely(text) {
  const plain = (each) => each.replace(/['’]/g, "").replace(/[^\p{L}\p{N}\p{M}]+/gu, " ").replace(/ (?:und|and) /gi, " ").trim();
  const [tail = ""] = text.length < 500 ? text.match(TAIL) ?? [] : [];
  const name = text.slice(0, text.length - tail.length);
  const [year] = tail.match(new RegExp(`(?<=\\()${YEAR.source}`)) ?? tail.match(YEAR) ?? [];
  const [, volume] = tail.match(/^\W*(?:(?:bd|band|jg|jahrg|vol|volume|v)\.? ?)?(\d{1,3})\b/i) ?? [];
  const tried = [[text], [plain(text)]];
  const isCitation = tail && /\p{L}{2}/u.test(name) && Boolean(name.replace(LABEL, ""));
  if (isCitation) {
    const query = year ? `?year=${year}` : volume ? `?volume=${volume}` : "";
    tried.push([name, query], [plain(name), query]);
  }
  const all = [];
  for (const [each, query = ""] of /^[\d"]/.test(text) && tried.length < 3 ? [[text]] : tried) all.push({ ...(await find(each)), query });
  // Pagefind may pass over a word that it lacks, so a title of just that name counts for most.
  const isSure = isCitation && /\d\D+\d|\p{L}/u.test(tail); // `Hafen Kiel 1975` may be mere words
  const best = all.find((each) => each.isExact) ?? all.slice(isSure ? 2 : 0).find((each) => each.results.length) ?? all.at(-1);
  if (!isCitation) return { ...best, read: { name: text } };
  const fits = (page) => (isSure ? isTheName(wordsOf(name), page.meta.title) : hasEachWord(wordsOf(name), page.content));
  return { ...(best.isExact ? best : await only(best, fits)), read: { name, year, volume } };
}

const folded = (text) => text.normalize("NFKD").toLowerCase().replace(/\p{M}|['’]/gu, "").replaceAll("ß", "ss");
const wordsOf = (text) => folded(text).match(/[\p{L}\p{N}]+/gu) ?? [];

function hasEachWord(words, text) {
  const own = wordsOf(text);
  return words.every((cited) => SMALL_WORD.test(cited) || own.some((word) => word.startsWith(cited)));
}

// A cited journal is often not in the catalogue, and a wrong title is worse than none. So the cited words must start
// those of the title, in their order, and only small words may be left over.
function isTheName(words, title) {
  const cited = words.filter((word) => !SMALL_WORD.test(word));
  return wordsOf(title).every((word) => (word.startsWith(cited[0]) ? cited.shift() : SMALL_WORD.test(word))) && !cited.length;
}

async function only(found, fits) {
  const fitting = (await Promise.all(found.results.slice(0, PAGE_SIZE).map((hit) => hit.data()))).map(fits);
  return fitting.every(Boolean) ? found : { ...found, results: found.results.filter((hit, position) => fitting[position]), filters: {} };
}

async function find(text) {
  engine ??= await import(new URL("pagefind/pagefind.js", top));
  const filters = filtersOf(await engine.filters());
  if (!text) return Object.keys(filters).length ? engine.search(null, { filters }) : { results: [], filters: {} };
  const bare = text.replace(LABEL, "");
  const word = nameWord(/^\d/.test(bare) ? bare : text);
  const exact = await engine.search(`"${word}"`, { filters });
  // For a word that it lacks, Pagefind takes the longest start of it that it has.
  if (exact.results.length && !(await exact.results[0].data()).content.includes(word)) exact.results = [];
  // A number is searched as a phrase; as words, it would also find those that merely start alike.
  const found = await engine.search(/^\d+-(?:\d{3})?[\dX]$/i.test(bare) ? `"${bare}"` : text, { filters });
  const rank = new Map(found.results.map((hit, position) => [hit.id, position]));
  const first = exact.results.sort((one, other) => (rank.get(one.id) ?? 1e9) - (rank.get(other.id) ?? 1e9));
  const results = [...new Map([...first, ...found.results].map((hit) => [hit.id, hit])).values()];
  return { results, isExact: first.length > 0, filters: (found.results.length ? found : exact).filters };
}

function item(page) {
  const link = element("a", { href: new URL(page.raw_url.replace(/^\//, "") + question, top), dir: "auto" }, page.meta.title);
  const facts = [page.meta.facts, page.filters.form?.join(", ")].filter(Boolean).join(" · ");
  const original = page.meta.original ? [element("bdi", { className: "original" }, page.meta.original), " "] : [];
  return element("li", {}, link, " ", ...original, element("span", { className: "facts" }, facts));
}

// Signs that a name has an author or the article's title in it. site/ordering.py has the same.
const MORE_THAN_A_NAME = /[,;:?!"“„]|^[\p{L}-]+ [A-Z]{1,3}\. |(?:\p{L}{9}|\p{L}{5}[aeiosy]|\p{L}{3}(?:ion|ng|en))\. \p{L}{2}/u;

// Where nothing is found, the order link gets what was read.
function offerOrder({ typed, name, year, volume }) {
  if (!order) return;
  const address = new URL(orderUrl);
  const isIssn = /^\d{4}-\d{3}[\dX]$/i.test(name);
  const sure = MORE_THAN_A_NAME.test(name) ? "" : name;
  const wanted = { [isIssn ? "rft.issn" : "rft.jtitle"]: sure, "rft.date": year, "rft.volume": volume, rft_dat: typed !== sure && typed };
  for (const [key, value] of Object.entries(wanted)) if (value) address.searchParams.set(key, value);
  order.querySelector("a").href = address;
  order.hidden = !name;
}

const nextPages = () => Promise.all(hits.splice(0, PAGE_SIZE).map((hit) => hit.data()));

function decades({ from = {}, until = {} }) {
  const sum = (counts, fits) => Object.entries(counts).reduce((total, [year, n]) => total + (fits(year) ? n : 0), 0);
  const found = [];
  for (let start = Math.floor(new Date().getFullYear() / 10) * 10; start >= 1400; start -= 10) {
    found.push([`${start}-${start + 9}`, sum(from, (year) => year <= start + 9) - sum(until, (year) => year < start)]);
  }
  return found;
}

function choice(facet, value, count) {
  const next = new URLSearchParams(asked);
  count ? next.set(facet, value) : next.delete(facet);
  const link = element("a", { href: `?${next}` }, facet === "year" ? value.replace("-", "–") : value);
  if (count) return element("li", {}, link, " ", element("span", { className: "count" }, count));
  return element("li", {}, Object.assign(link, { ariaCurrent: "true", title: panel.dataset.remove }));
}

function showFilters(counts) {
  for (const group of groups) {
    const { facet } = group.dataset;
    const values = facet === "year" ? decades(counts) : Object.entries(counts[facet] ?? {}).sort((a, b) => b[1] - a[1]);
    const shown = asked.get(facet) ? [[asked.get(facet), 0]] : values.filter(([, count]) => count).slice(0, MOST_VALUES);
    const items = shown.map(([value, count]) => choice(facet, value, count));
    const [first, rest] = [items.splice(0, SHOWN_VALUES), items].map((own) => element("ul", { className: "choices" }, ...own));
    group.replaceChildren(group.firstChild, first);
    if (items.length) group.append(element("details", {}, element("summary", {}, panel.dataset.more), rest));
    group.hidden = !shown.length;
  }
}

// Says what is missing, and what was not searched for as it was typed.
function explain(text, count, { read, query }) {
  const [none, readAs, wrongYear] = ["none", "read-as", "wrong-year"].map((id) => document.getElementById(id));
  if (!none || !readAs || !wrongYear) return; // a library's own search.html may lack them
  none.hidden = count > 0 || !text;
  readAs.hidden = !query;
  readAs.lastChild.textContent = [read.name, read.year ?? read.volume].join(", ");
  wrongYear.hidden = /^\s*(?:\d{1,4}(?:-\d{1,4})?)?\s*$/.test(asked.get("year") ?? "");
}

async function search() {
  const turn = ++latest;
  const text = input.value.trim();
  // The values of the other filters are words of this language.
  const kept = new URLSearchParams([...asked].filter(([name]) => ["q", "year"].includes(name)));
  for (const link of document.querySelectorAll("nav.languages a")) link.search = kept;
  try {
    const found = await findFreely(text);
    if (turn !== latest) return;
    const count = found.results.length;
    hits = found.results;
    question = /^\d{4}$/.test(asked.get("year")) ? `?year=${asked.get("year")}` : found.query;
    const pages = await nextPages();
    if (turn !== latest) return;
    const likeness = ({ meta }) => (meta.title === text) + (meta.title.toLowerCase() === text.toLowerCase());
    pages.sort((one, other) => likeness(other) - likeness(one));
    list.replaceChildren(...pages.map(item));
    showFilters(found.filters);
    offerOrder(count ? {} : { typed: text, year: asked.get("year")?.match(/^\d{4}$/)?.[0], ...found.read });
    status.textContent = [...asked.values()].some(Boolean) ? `${status.dataset.found}: ${count}` : "";
    explain(text, count, found);
    more.hidden = !hits.length;
  } catch {
    status.textContent = status.dataset.failed;
  }
}

more.addEventListener("click", async () => {
  const items = (await nextPages()).map(item);
  list.append(...items);
  items[0]?.querySelector("a").focus();
  more.hidden = !hits.length;
});
for (const field of [input, yearInput].filter(Boolean)) {
  field.value = (asked.get(field.name) ?? "").replace(/\p{Cc}/gu, " ");
  field.addEventListener("input", () => {
    asked.set(field.name, field.value);
    history.replaceState(null, "", `?${asked}`);
    search();
  });
}
document.getElementById("not-started")?.remove();
input.form.addEventListener("submit", (event) => event.preventDefault()); // it would drop the filters
search();
