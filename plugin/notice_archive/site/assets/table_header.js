// Keeps a table's header in view while the page scrolls, below the theme's own bar.

const BARS = ".md-header, .navbar.fixed-top";

export function keepHeaderInView(table) {
  const box = table.parentElement;
  const update = () => {
    if (!table.isConnected) return removeEventListener("scroll", update);
    const top = Math.max(0, document.querySelector(BARS)?.getBoundingClientRect().bottom ?? 0);
    box.style.setProperty("--na-top", `${top}px`);
    // `position: sticky` has no effect inside a box that scrolls sideways, so there the header is moved by hand.
    const fits = box.toggleAttribute("data-fits", table.offsetWidth <= box.parentElement.clientWidth);
    const { top: start, height } = table.getBoundingClientRect();
    const shift = fits ? 0 : Math.max(0, Math.min(top - start, height - 2 * table.tHead.offsetHeight));
    box.style.setProperty("--na-shift", `${shift}px`);
  };
  addEventListener("scroll", update, { passive: true });
  new ResizeObserver(() => requestAnimationFrame(update)).observe(box.parentElement);
  update();
}
