// Says why search cannot start. This is a classic script, because modules do not load in a page that is opened as a file.
{
  const widget = document.querySelector("na-search");
  const status = widget.querySelector("[role=status]");
  const asked = new URL(performance.getEntriesByType("navigation")[0]?.name ?? location.href).searchParams; // own_query.js hides it
  const isFile = location.protocol === "file:";
  let reason = isFile ? widget.dataset.needsServer : widget.dataset.failed;
  const fail = () => {
    status.textContent = reason;
    widget.setAttribute("aria-busy", false);
    for (const control of widget.querySelectorAll("[name]")) control.value ||= asked.get(control.name) ?? "";
  };
  // The page comes with the message for when no script runs at all.
  if (!widget.started) status.textContent = "";
  // With no module to take it, the form loads the page again. That is the way to try again, but not for a file.
  if (isFile) widget.addEventListener("submit", (event) => event.preventDefault());
  widget.addEventListener("na-failed", fail);
  addEventListener("load", () => customElements.get("na-search") || fail());
  document.addEventListener("securitypolicyviolation", ({ blockedURI, disposition }) => {
    if (disposition !== "enforce" || !blockedURI.includes("/assets/notice-archive/") || blockedURI.endsWith(".css")) return;
    reason = widget.dataset.noScript;
    fail();
  });
}
