// Loads the element where a page has one. VuFind's Content-Security-Policy trusts this file, and so what it imports.
document.addEventListener("zdb-load", ({ target }) => target.classList.add("loaded"));
document.addEventListener("DOMContentLoaded", () => {
  const server = document.querySelector("zdb-display")?.dataset.server;
  if (server) import(`${server}/assets/embed.js`).catch(console.warn);
});
