// <zdb-display>: a title's display inside another site's page. It finds its server by this file's own address.
import "./zdbdisplay.js";

const SERVER = new URL("../", import.meta.url);
const STYLES = new URL("assets/zdbdisplay.css", SERVER);
const PATIENCE = 10_000; // milliseconds
const RECORD_TYPES = "application/marcxml+xml, */*;q=0.1";

async function fetched(address, options) {
  const response = await fetch(address, options);
  if (!response.ok) throw new Error(`${response.url}: HTTP ${response.status}`);
  return response;
}

class ZdbDisplay extends HTMLElement {
  static observedAttributes = ["title-id", "record", "parts", "link-url", "home-link-url", "lang", "year"];
  #request;
  #chosen; // among the titles that share an ISSN
  #back; // the button that leads to that choice again
  #takesFocus; // after a click, whose button is about to go
  #content;

  connectedCallback() {
    if (!this.#request) this.#load();
  }

  attributeChangedCallback(name, before, now) {
    if (before === now) return;
    if (name === "year") return this.#askYear();
    if (name === "title-id") this.#chosen = undefined;
    this.#takesFocus = false;
    this.#request?.abort();
    this.#request = undefined;
    if (this.isConnected) this.#load();
  }

  async #load() {
    const request = (this.#request = new AbortController());
    await null; // attributes that are set together make one request
    if (request.signal.aborted) return;
    if (!this.getAttribute("title-id") && !this.getAttribute("record")) return this.#show("");
    const timer = setTimeout(() => request.abort(), PATIENCE);
    try {
      const html = await this.#html(request.signal);
      if (request !== this.#request) return;
      await this.#show(html);
      if (request !== this.#request) return;
      this.#tell(...(html ? ["zdb-load"] : ["zdb-error", "the title has none of these parts"]));
    } catch (error) {
      if (request !== this.#request) return;
      this.#show("");
      this.#tell("zdb-error", error.message);
    } finally {
      clearTimeout(timer);
    }
  }

  async #html(signal) {
    const [id, record, parts, linkUrl, homeLinkUrl] = ZdbDisplay.observedAttributes.map((name) => this.getAttribute(name));
    const address = new URL(id ? `titles/${encodeURIComponent(this.#chosen ?? id)}` : "render", SERVER);
    address.search = "to=html&choice=1";
    if (parts) address.searchParams.set("parts", parts);
    if (linkUrl !== null) address.searchParams.set("link_url", linkUrl); // an empty one means no links
    if (homeLinkUrl) address.searchParams.set("home_link_url", homeLinkUrl);
    // "de_DE.UTF-8" becomes "de-DE". With an underscore in this header, the browser would need a preflight.
    const lang = this.closest("[lang]")?.lang.replaceAll("_", "-").match(/[a-z0-9-]+/i)?.[0];
    const options = { signal, headers: lang ? { "Accept-Language": lang } : {} };
    if (!id) {
      const body = await (await fetched(record, { signal, headers: { Accept: RECORD_TYPES } })).arrayBuffer();
      Object.assign(options, { method: "POST", body });
    }
    return (await (await fetched(address, options)).text()).trim();
  }

  // Without a display, the slot shows what the host has put inside.
  async #show(html) {
    if (!html && !this.#content) return;
    this.#content ??= this.#prepare();
    const content = await this.#content;
    content.innerHTML = html || "<slot></slot>"; // escaped by the server's templates
    if (html && this.#chosen && this.#back.textContent) content.prepend(this.#back);
    if (this.#takesFocus) content.querySelector("button")?.focus();
    document.dispatchEvent(new CustomEvent("zdb-fragment", { detail: content }));
    if (this.hasAttribute("year")) this.#askYear();
  }

  async #prepare() {
    const probe = this.appendChild(Object.assign(document.createElement("a"), { href: "#" }));
    const content = document.createElement("div");
    content.style.setProperty("--zdb-link-color", getComputedStyle(probe).color); // the host's rules end at the shadow root
    probe.remove();
    content.append(document.createElement("slot"));
    this.#back = Object.assign(document.createElement("button"), { type: "button", className: "zdb-back" });
    content.addEventListener("click", ({ target }) => {
      const choice = target.closest(".zdb-choice button");
      if (!choice && target !== this.#back) return;
      if (choice) this.#back.textContent = choice.closest(".zdb-choice").dataset.back ?? "";
      this.#chosen = choice?.value;
      this.#takesFocus = true;
      this.#load();
    });
    const styles = Object.assign(document.createElement("link"), { rel: "stylesheet", href: STYLES });
    const loaded = new Promise((resolve) => (styles.onload = styles.onerror = resolve));
    content.className = "zdb-embedded";
    this.attachShadow({ mode: "open" }).append(styles, content);
    await loaded;
    return content;
  }

  #askYear() {
    const input = this.shadowRoot?.querySelector(".zdb-filter input");
    if (!input) return;
    input.value = this.getAttribute("year") ?? "";
    input.dispatchEvent(new Event("input", { bubbles: true }));
  }

  #tell(name, detail) {
    this.dispatchEvent(new CustomEvent(name, { bubbles: true, detail }));
  }
}

if (!customElements.get("zdb-display")) customElements.define("zdb-display", ZdbDisplay);
