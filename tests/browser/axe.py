"""axe-core, without its lists of all that passed, which take longer to fetch than to make."""

from axe_playwright_python.base import AXE_SCRIPT

RUN = """async (within) => {
  const { violations } = await axe.run(within ?? document, { resultTypes: ["violations"] });
  return violations.map(({ id, impact, nodes }) => ({ id, impact, html: nodes[0].html }));
}"""


def violations(page, within=None):
    """The tab keeps axe for its later pages, since handing it over is slow. So it must be the test's own tab."""
    if not page.evaluate("'axe' in window"):
        page.add_script_tag(content=AXE_SCRIPT)
        page.add_init_script(AXE_SCRIPT)
    return page.evaluate(RUN, within)
