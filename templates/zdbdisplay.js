// Narrows holdings tables. Each row carries its answers as steps, such as "1950:yes 1973:no"; this only looks them up.
(() => {
  const ANSWERS = ["yes", "partly", "unknown", "no"];

  function lookUp(steps, number) {
    const reached = steps.split(" ").map((step) => step.split(":")).filter(([start]) => start && start <= number);
    return reached.at(-1)?.[1] ?? "no";
  }

  function answer({ years, volumes, ages }, number) {
    if (number < 1400 || number > 2099) return lookUp(volumes, number);
    const today = new Date();
    const left = ages === undefined ? "yes" : lookUp(ages, (today.getFullYear() - number) * 12 + today.getMonth());
    return ANSWERS[Math.max(ANSWERS.indexOf(lookUp(years, number)), ANSWERS.indexOf(left))];
  }

  function narrow(filter) {
    const typed = filter.querySelector("input").value.trim();
    const number = /^\d{1,4}$/.test(typed) ? Number(typed) : null;
    const choice = filter.querySelector("select")?.selectedOptions[0];
    const kind = choice?.parentElement.dataset.kind;
    const best = new Map();
    for (const row of filter.closest(".zdb-held").querySelectorAll(".zdb-copy")) {
      const own = number === null ? "" : answer(row.dataset, number);
      row.hidden = own === "no" || Boolean(kind && row.dataset[kind] !== choice.textContent);
      row.dataset.answer = own;
      row.querySelector(".zdb-answer").textContent = filter.dataset[own] ?? "";
      if (!row.hidden) best.set(row.dataset.library, Math.min(ANSWERS.indexOf(own), best.get(row.dataset.library) ?? 9));
    }
    const status = filter.querySelector("[role=status]");
    const count = (name) => [...best.values()].filter((rank) => ANSWERS[rank] === name).length;
    const others = ["partly", "unknown"].filter(count).map((name) => ` · ${filter.dataset[name]}: ${count(name)}`);
    if (number !== null) status.textContent = `${status.dataset.having}: ${count("yes")}${others.join("")}`;
    else if (typed) status.textContent = status.dataset.advice;
    else status.textContent = kind ? `${status.dataset.libraries}: ${best.size}` : "";
  }

  function reveal() {
    for (const filter of document.querySelectorAll(".zdb-filter[hidden]")) {
      filter.hidden = false;
      filter.addEventListener("input", () => narrow(filter));
    }
  }

  reveal();
  new MutationObserver(reveal).observe(document.documentElement, { childList: true, subtree: true });
})();
