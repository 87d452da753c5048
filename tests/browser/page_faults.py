"""What is wrong with a page as it stands: content that is cut off, and axe's serious findings."""

from axe_playwright_python.sync_playwright import Axe

# Teams against days or months may scroll sideways. Nothing else may, and nothing scrolls up and down in a box.
_CUT_OFF = """() => [...document.querySelectorAll("html, .scroll, .figures, .day")]
  .filter((box) => box.scrollWidth > box.clientWidth + 1 && !box.matches(".board, .tallies")
    || box.matches(".scroll") && box.scrollHeight > box.clientHeight + 1)
  .map((box) => box.ariaLabel ?? box.className)"""

_UNFOLD = """async () => {
  document.querySelectorAll("details").forEach((details) => (details.open = true));
  for (const frame of [1, 2, 3]) await new Promise(requestAnimationFrame);
}"""

# Axe's time goes with the number of elements. Of siblings with the same markup one is enough, and so is one header.
_DROP_REPEATS = """(headers) => {
  const shape = (element) => {
    const seen = new Set();
    for (const child of [...element.children]) {
      const own = shape(child);
      if (seen.has(own) && !child.matches("td, th, dt, dd, [id], :has([id])")) child.remove();
      seen.add(own);
    }
    const attributes = element.getAttributeNames().map((name) => (name === "class" ? element.classList.value : name));
    return `${element.tagName}[${attributes}]${Boolean(element.textContent.trim())}(${[...seen]})`;
  };
  shape(document.querySelector("main"));
  const header = document.querySelector("header"), own = innerWidth + shape(header);
  if (headers.includes(own)) header.remove();
  return own;
}"""


class Inspector:
    def __init__(self, page):
        self.page, self.faults, self._axe, self._headers = page, [], Axe(), set()

    def check(self, address=None):
        """It takes parts out of the page, which is of no use afterwards."""
        page = self.page
        if address:
            page.goto(address)
        page.evaluate(_UNFOLD)
        self.faults += [(page.url, "cut off", name) for name in page.evaluate(_CUT_OFF)]
        if page.evaluate("!!document.querySelector('.chart') && !document.querySelector('table')"):
            self.faults.append((page.url, "a chart without its numbers"))
        if page.evaluate("!!document.querySelector('.blocks thead tr + tr')"):
            self.faults.append((page.url, "blocks labelled from two rows of headings"))
        self._headers.add(page.evaluate(_DROP_REPEATS, list(self._headers)))
        found = self._axe.run(page, options={"resultTypes": ["violations"]}).response["violations"]
        serious = (one for one in found if one["impact"] in ("serious", "critical"))
        self.faults += [(page.url, one["id"], one["nodes"][0]["html"]) for one in serious]
