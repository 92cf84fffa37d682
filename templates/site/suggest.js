// Suggests titles under the search field, as an ARIA combobox. Record text reaches the page only through textContent.
const PAUSE = 150; // milliseconds after the last key
const input = document.querySelector("form[role=search] input[name=q]");
const list = Object.assign(document.createElement("ul"), { id: "suggestions", role: "listbox", hidden: true });
let timer;
let request;
let chosen = -1;

function choose(position) {
  chosen = position;
  [...list.children].forEach((option, each) => (option.ariaSelected = each === position));
  if (position < 0) input.removeAttribute("aria-activedescendant");
  else input.setAttribute("aria-activedescendant", list.children[position].id);
}

function show(titles) {
  clearTimeout(timer);
  request?.abort();
  list.replaceChildren(...titles.map(option));
  list.hidden = !titles.length;
  input.ariaExpanded = !list.hidden;
  choose(-1);
}

function option({ title, url, facts }, position) {
  const item = Object.assign(document.createElement("li"), { id: `suggestion-${position}`, role: "option" });
  item.append(Object.assign(document.createElement("bdi"), { textContent: title }), " ");
  item.append(Object.assign(document.createElement("span"), { className: "facts", textContent: facts }));
  item.addEventListener("click", () => {
    const address = new URL(url, input.form.action);
    const year = input.form.elements.year?.value.trim();
    if (/^\d{4}$/.test(year)) address.searchParams.set("year", year);
    location.assign(address);
  });
  return item;
}

async function suggest() {
  request = new AbortController();
  try {
    const address = new URL(`suggest?${new URLSearchParams({ q: input.value })}`, input.form.action);
    show(await (await fetch(address, { signal: request.signal })).json());
  } catch (error) {
    if (error.name !== "AbortError") show([]); // the form works without
  }
}

function move(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (list.hidden || event.isComposing) return step === 1 && suggest();
  const places = list.children.length + 1; // the field itself is one of them
  if (step) choose(((chosen + 1 + step + places) % places) - 1);
  else if (event.key === "Escape") show([]);
  else if (event.key === "Enter" && chosen >= 0) list.children[chosen].click();
  else return;
  event.preventDefault();
}

if (input) {
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: false, autocomplete: "off" });
  input.setAttribute("aria-controls", list.id);
  list.ariaLabel = input.ariaLabel;
  input.form.append(list);
  input.addEventListener("input", () => {
    clearTimeout(timer);
    request?.abort();
    choose(-1);
    timer = setTimeout(suggest, PAUSE);
  });
  input.addEventListener("keydown", move);
  input.addEventListener("blur", () => show([]));
  list.addEventListener("mousedown", (event) => event.preventDefault()); // or the field would lose the focus first
}
