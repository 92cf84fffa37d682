// Answers the year field of holdings. Each copy carries its answers as steps, such as "1950:yes 1973:no"; this only looks them up.
(() => {
  const ANSWERS = ["yes", "partly", "unknown", "no", ""];
  const [SHOWN, ALL_SHOWN] = [10, 12]; // libraries, before the rest is folded; holdings/overview.py has the same
  const rank = (element) => ANSWERS.indexOf(element.dataset.answer ?? "");
  const element = (name, properties) => Object.assign(document.createElement(name), properties);
  const copiesOf = new WeakMap(); // each library's, in their first order

  function within({ dataset }, year) {
    const periods = dataset.periods?.split(" ").map((period) => period.split("-")) ?? [[dataset.first, dataset.last]];
    return periods.some(([first, last]) => first <= year && year <= last);
  }

  function lookUp(steps, number) {
    const reached = steps.split(" ").map((step) => step.split(":")).filter(([start]) => start && start <= number);
    return reached.at(-1)?.[1] ?? "no";
  }

  function answer({ years, volumes, ages }, { year, volume }) {
    if (year === undefined) return lookUp(volumes, volume);
    const today = new Date();
    const left = ages === undefined ? "yes" : lookUp(ages, (today.getFullYear() - year) * 12 + today.getMonth());
    return ANSWERS[Math.max(ANSWERS.indexOf(lookUp(years, year)), ANSWERS.indexOf(left))];
  }

  function mark(element, own, filter) {
    element.dataset.answer = own;
    const badge = element.querySelector(".zdb-answer");
    if (badge) badge.textContent = filter.dataset[own] ?? "";
  }

  // A year, also a split one by its start, or a volume: `1975`, `1880/81`, `12`, `Bd. 3`. server/live.py has the same.
  function questionIn(typed, axis) {
    const [, label, digits] = typed.match(/^((?:bd|band|jg|jahrg|jahrgang|v|vol|volume)\.? ?)?(\d{1,4})(?: ?\/ ?\d{1,4})?$/i) ?? [];
    const number = Number(digits);
    return digits ? { [axis ?? (label || number < 1400 || number > 2099 ? "volume" : "year")]: number } : null;
  }

  // Puts the fitting copies first and their shelfmark in the library's line, and folds those that say no.
  // holdings/library.html does the same without a script.
  function arrangeCopies(library, word) {
    if (!copiesOf.has(library)) copiesOf.set(library, [...library.querySelectorAll(".zdb-copy[data-years]")]);
    const copies = [...copiesOf.get(library)].sort((a, b) => rank(a) - rank(b));
    const [line, count] = ["summary", ".zdb-count"].map((each) => library.querySelector(each));
    for (const each of library.querySelectorAll(".zdb-fitting, .zdb-others")) each.remove();
    if (!line) return;
    line.after(...copies);
    if (rank(library) >= ANSWERS.indexOf("no")) return;
    const shelfmarksOf = (copy) => [...copy.querySelectorAll(".zdb-shelfmark")].map((each) => each.textContent).join(" ; ");
    const shelfmark = copies.filter((copy) => rank(copy) === rank(library)).map(shelfmarksOf).find(Boolean);
    if (shelfmark) count?.before(element("span", { className: "zdb-fitting", textContent: shelfmark }));
    const others = copies.filter((copy) => copy.dataset.answer === "no");
    if (!others.length || !word) return;
    const fold = element("details", { className: "zdb-others" });
    others[0].before(fold);
    fold.append(element("summary", { textContent: `${word}: ${others.length}` }), ...others);
  }

  // Returns the best answer of each library that is shown. One whose place is not known may be the one that is wanted.
  function answerCopies(held, filter, question) {
    const choice = filter.querySelector("select")?.selectedOptions[0];
    const kind = choice?.parentElement.dataset.kind;
    const isElsewhere = ({ dataset }) => Boolean(kind && dataset[kind]) && dataset[kind] !== choice.textContent;
    const best = new Map();
    for (const copy of held.querySelectorAll(".zdb-copy[data-years]")) {
      const library = copy.closest(".zdb-library"); // a library's own template may have a table of copies instead
      const key = library ?? copy.dataset.library;
      mark(copy, question ? answer(copy.dataset, question) : "", filter);
      if (!library) copy.hidden = copy.dataset.answer === "no" || isElsewhere(copy);
      if (!isElsewhere(library ?? copy)) best.set(key, Math.min(rank(copy), best.get(key) ?? rank(copy)));
    }
    for (const library of held.querySelectorAll(".zdb-library")) {
      library.hidden = isElsewhere(library);
      mark(library, ANSWERS[best.get(library)] ?? "", filter);
      arrangeCopies(library, held.querySelector("[data-others]")?.dataset.others);
    }
    const unplaced = [...best].filter(([key, own]) => kind && key.dataset && !key.dataset[kind] && ANSWERS[own] !== "no");
    return { answers: [...best.values()].map((each) => ANSWERS[each]), unplaced: unplaced.length };
  }

  function arrange(held, question) {
    const [first, further] = [".zdb-libraries", ".zdb-further"].map((each) => held.querySelector(each));
    if (!first || !further) return;
    const isHome = (library) => library.classList.contains("zdb-home");
    const all = [...held.querySelectorAll(".zdb-library")];
    all.sort((a, b) => isHome(b) - isHome(a) || rank(a) - rank(b) || a.dataset.position - b.dataset.position);
    const wanted = all.filter((each) => !each.hidden && !isHome(each) && (!question || rank(each) < ANSWERS.indexOf("no")));
    const shown = new Set([...all.filter(isHome), ...wanted.slice(0, wanted.length > ALL_SHOWN ? SHOWN : ALL_SHOWN)]);
    for (const library of all) (shown.has(library) ? first : further).append(library);
    const count = all.filter((each) => !each.hidden && !shown.has(each)).length;
    further.querySelector("summary span").textContent = count;
    further.hidden = !count;
  }

  function sentence(says, answers) {
    const [yes, partly, unknown] = ANSWERS.map((name) => answers.filter((each) => each === name).length);
    if (!says.inMany) return `${says.having}: ${yes}`; // the words of a library's own filter
    const parts = [[says.inNone, says.inOne][yes] ?? says.inMany, partly && says.inPart, unknown && says.inDoubt];
    return `${parts.map((part, index) => part && part.replace("{0}", [yes, partly, unknown][index])).filter(Boolean).join(", ")}.`;
  }

  // A citation's volume, which came with its year, goes on to the order form until the reader types something else.
  function offerOrder(held, question, citedVolume) {
    const order = held.querySelector(".zdb-order");
    if (!order) return;
    order.hidden = Boolean(held.querySelector(".zdb-home .zdb-copy[data-answer=yes]"));
    const link = order.querySelector("a");
    const address = new URL(link.href);
    for (const [key, number] of [["rft.date", question?.year], ["rft.volume", question?.volume ?? citedVolume]]) {
      if (number === undefined) address.searchParams.delete(key);
      else address.searchParams.set(key, number);
    }
    link.href = address;
  }

  function show(filter, axis, citedVolume) {
    const held = filter.closest(".zdb-held");
    const typed = filter.querySelector("input").value.trim();
    const question = questionIn(typed, axis);
    const number = question?.year ?? question?.volume;
    const { answers, unplaced } = answerCopies(held, filter, question);
    arrange(held, question);
    offerOrder(held, question, citedVolume);
    const status = filter.querySelector("[role=status]");
    const says = status.dataset;
    const isOutside = question?.year !== undefined && "first" in filter.dataset && !within(filter, number);
    const asked = question?.volume === undefined || !says.volume ? number : `${says.volume} ${number}`;
    if (question) status.textContent = `${asked}: ${isOutside ? says.outside : sentence(says, answers)}`;
    else if (typed) status.textContent = says.advice;
    else status.textContent = filter.querySelector("select")?.selectedIndex ? `${says.libraries}: ${answers.length}` : "";
    const remark = unplaced && !isOutside && filter.querySelector("select").dataset.unplaced;
    if (remark) status.textContent += `${question ? "" : "."} ${remark.replace("{0}", unplaced)}`;
    for (const other of filter.querySelectorAll(".zdb-elsewhere")) {
      other.hidden = !isOutside || !within(other, number);
      if ("takesYear" in other.dataset) other.querySelector("a").search = isOutside ? `year=${number}` : "";
    }
    return question;
  }

  const keepInOtherLanguages = () => document.querySelectorAll("nav.languages a").forEach((link) => (link.search = location.search));

  function activate(filter) {
    const input = filter.querySelector("input");
    const hasAddress = "address" in filter.dataset;
    const address = new URL(location);
    const given = hasAddress && ["year", "volume"].find((name) => address.searchParams.get(name));
    let axis = given === "volume" ? given : undefined; // until something else is typed, 1950 may be a volume
    let citedVolume = given === "year" ? address.searchParams.get("volume")?.match(/^\d{1,4}$/)?.[0] : undefined;
    filter.dataset.active = "";
    for (const each of [filter, ...filter.querySelectorAll("label")]) each.hidden = false;
    filter.querySelector("button")?.remove();
    filter.addEventListener("submit", (event) => event.preventDefault());
    filter.addEventListener("input", ({ target }) => {
      if (target === input) axis = citedVolume = undefined;
      const question = show(filter, axis, citedVolume);
      if (!hasAddress) return;
      address.search = new URLSearchParams(question ?? {});
      history.replaceState(null, "", address);
      keepInOtherLanguages();
    });
    if (given) keepInOtherLanguages();
    if (given) input.value = address.searchParams.get(given);
    if (input.value) show(filter, axis, citedVolume);
  }

  const activateIn = (root) => root.querySelectorAll(".zdb-filter:not([data-active])").forEach(activate);
  activateIn(document);
  new MutationObserver(() => activateIn(document)).observe(document.documentElement, { childList: true, subtree: true });
  document.addEventListener("zdb-fragment", ({ detail }) => activateIn(detail)); // embed.js names its shadow root
})();
