// Loads each widget's module only on a page that has the widget.
import { siteOf } from "./site.js";

const widgets = {
  "na-search": () => import("./search.js"),
  "na-calculator": () => import("./calculator.js"),
  "na-table": () => import("./table.js"),
  "na-upcoming": () => import("./upcoming.js"),
};

for (const [name, load] of Object.entries(widgets)) {
  customElements.define(name, class extends HTMLElement {
    async connectedCallback() {
      if (this.started) return;
      this.started = true;
      const [module, site] = await Promise.all([load(), siteOf(this)]);
      await module.start(this, site);
      this.dataset.ready = "";
    }
  });
}

// A search or a calculation is in the address, and goes along to the other language.
for (const type of ["pointerdown", "focusin", "click"]) {
  document.addEventListener(type, ({ target }) => {
    const link = target.closest?.(".na-switch a");
    if (link) Object.assign(link, { search: location.search, hash: location.hash });
  }, true);
}
