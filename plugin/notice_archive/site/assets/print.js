// The print button, and what stands in the margins of each printed sheet.
import { element } from "./site.js";

export function start(widget, site) {
  const button = element("button", { type: "button" }, site.say("print.button"));
  button.addEventListener("click", () => print());
  widget.replaceChildren(button);

  const letterhead = widget.closest(".na").querySelector(".na-letterhead");
  if (!letterhead) return;
  const address = letterhead.querySelector("[data-address]");
  address.textContent ||= location.origin + location.pathname;
  // print.css can take text for the margins only from custom properties. `notices pdf` sets the same ones.
  const margins = { ...letterhead.dataset, address: address.textContent };
  const set = (name, value) => document.documentElement.style.setProperty(`--na-${name}`, value);
  // Instant navigation keeps <html> for the next page, so they are set only while this one is printed.
  addEventListener("beforeprint", () => {
    if (widget.isConnected) for (const [name, text] of Object.entries(margins)) set(name, `"${CSS.escape(text)}"`);
  });
  addEventListener("afterprint", () => Object.keys(margins).forEach((name) => set(name, "")));
}
