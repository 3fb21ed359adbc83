// A theme with a search of its own opens that over the page if it finds ?q= in the address.
// This runs before the theme's scripts, which a module would not, and hides the query until they have looked.
if (document.readyState !== "complete") {
  const address = location.href;
  history.replaceState(history.state, "", location.pathname);
  addEventListener("load", () => history.replaceState(history.state, "", address), { once: true });
}
