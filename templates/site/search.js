// Shows Pagefind's results. Record text reaches the page only through textContent.
const PAGE_SIZE = 20;
const input = document.querySelector("input[name=q]");
const [status, list, more] = ["status", "results", "more"].map((id) => document.getElementById(id));
const top = new URL("../", import.meta.url);
let engine;
let hits = [];
let latest = 0;

function item(page) {
  const link = document.createElement("a");
  link.href = new URL(page.raw_url.replace(/^\//, ""), top);
  link.dir = "auto";
  link.textContent = page.meta.title;
  const facts = document.createElement("span");
  facts.className = "facts";
  facts.textContent = page.meta.facts ?? "";
  const element = document.createElement("li");
  element.append(link, " ", facts);
  return element;
}

async function nextItems() {
  const pages = await Promise.all(hits.splice(0, PAGE_SIZE).map((hit) => hit.data()));
  // The title that has a number comes before those whose notes quote it.
  const owns = (page) => (page.meta.numbers ?? "").split(" ").includes(number(input.value.trim()));
  return pages.sort((first, second) => owns(second) - owns(first)).map(item);
}

function number(text) {
  const bare = text.toUpperCase().replace(/^(?:ISSN|ZDB-ID):?\s*/, "").replace(/^(\d{4})(\d{3}[\dX])$/, "$1-$2");
  return /^\d+-(?:\d{3})?[\dX]$/.test(bare) ? bare : null;
}

// A whole ISSN or ZDB-ID is searched as a phrase; as words, it would also find numbers that merely start alike.
function query(text) {
  return number(text) ? `"${number(text)}"` : text;
}

async function search() {
  const turn = ++latest;
  const text = input.value.trim();
  try {
    engine ??= await import(new URL("pagefind/pagefind.js", top));
    const found = text ? (await engine.search(query(text))).results : [];
    if (turn !== latest) return;
    const count = found.length;
    hits = found;
    const items = await nextItems();
    if (turn !== latest) return;
    list.replaceChildren(...items);
    status.textContent = text && `${status.dataset.found}: ${count}`;
    more.hidden = !hits.length;
  } catch {
    status.textContent = status.dataset.failed;
  }
}

more.addEventListener("click", async () => {
  const items = await nextItems();
  list.append(...items);
  items[0]?.querySelector("a").focus();
  more.hidden = !hits.length;
});
input.addEventListener("input", () => {
  history.replaceState(null, "", `?${new URLSearchParams({ q: input.value })}`);
  search();
});
input.value = new URLSearchParams(location.search).get("q") ?? "";
search();
