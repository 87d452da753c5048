"""A worksheet that is written from the top down, and prints on A4."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from app.exports.spreadsheet import Cell
from app.web.workbook.looks import HEADER, HEADING, TEXT, Look

_TALLEST_ROW = 409  # points, in Excel
_FILTER_BUTTON = 12  # points


class Box(NamedTuple):
    value: Cell
    look: Look
    span: int = 1  # columns
    opens: str = ""  # the sheet that it links to


class Column(NamedTuple):
    header: str
    pixels: int
    look: Look


@lru_cache(maxsize=20_000)
def _lines(text: str, room: float) -> int:
    """Once wrapped. `room` is in pixels of 11-point Calibri, the font whose widths XlsxWriter knows."""
    from xlsxwriter.utility import xl_pixel_width

    lines = 0
    for paragraph in text.split("\n"):
        used = math.inf
        for word in paragraph.split(" "):
            width = xl_pixel_width(word + " ") + 10 * sum(letter > "\u2e7f" for letter in word)  # emoji are wider
            if used + width > room:
                lines, used = lines + math.ceil(width / room), width % room
            else:
                used += width
    return lines


def _height(text: str, look: Look, pixels: int) -> float:
    """In points. Excel fits no merged cell to its text, and previews on phones fit no row at all."""
    scale = look.font_size / 10 * (1.14 if look.bold else 1.06)
    return _lines(text, (pixels - 4 - 9 * look.indent) / scale) * look.font_size * 1.27


class Sheet:
    def __init__(self, page: Any, formats: Callable[[Look], Any], footer: str) -> None:
        """`page` is XlsxWriter's worksheet."""
        self._page, self._format = page, formats
        self._widths: Sequence[int] = ()
        self._breaks: list[int] = []
        self._row = 0
        page.hide_gridlines(2)
        page.set_paper(9)  # A4
        page.set_landscape()
        page.set_margins(left=0.4, right=0.4, top=0.4, bottom=0.6)
        page.center_horizontally()
        page.fit_to_pages(1, 0)
        page.set_footer(footer, {"margin": 0.3, "scale_with_doc": False})

    @property
    def name(self) -> str:
        return str(self._page.name)

    def set_widths(self, pixels: Sequence[int]) -> None:
        self._widths = pixels
        for column, width in enumerate(pixels):
            self._page.set_column_pixels(column, column, width)

    def _write(self, column: int, box: Box) -> None:
        at, style = (self._row, column), self._format(box.look)
        if box.span > 1:
            self._page.merge_range(*at, self._row, column + box.span - 1, "", style)
        if box.opens:
            self._page.write_url(*at, "internal:'{}'!A1".format(box.opens.replace("'", "''")))
        if box.value and isinstance(box.value, str):  # `write` would take "{=…}" for a formula
            self._page.write_string(*at, box.value, style)
        else:
            self._page.write(*at, box.value, style)

    def add(self, boxes: Iterable[Box], padding: float = 4, least: float = 0) -> None:
        """A row, as tall as its text needs. Heights are in points."""
        column, height = 0, 0.0
        for box in boxes:
            self._write(column, box)
            if isinstance(box.value, str):
                height = max(height, _height(box.value, box.look, sum(self._widths[column : column + box.span])))
            elif box.value is not None:
                height = max(height, box.look.font_size * 1.27)
            column += box.span
        self._page.set_row(self._row, min(max(round(height + padding), least), _TALLEST_ROW))
        self._row += 1

    def say(self, text: str, look: Look = TEXT, padding: float = 4) -> None:
        self.add([Box(text, look, len(self._widths))], padding)

    def heading(self, text: str) -> None:
        self.say(text, HEADING, 12)

    def gap(self, points: float = 6) -> None:
        self.add([], points)

    def new_page(self) -> None:
        self._breaks.append(self._row)
        self._page.set_h_pagebreaks(self._breaks)

    def hold_top(self) -> None:
        """The rows so far stay in view, and head every printed page."""
        self._page.freeze_panes(self._row, 0)
        self._page.repeat_rows(0, self._row - 1)

    def table(self, columns: Sequence[Column], rows: Iterable[Sequence[Cell | Box]], held: bool = False) -> None:
        """With filters, so it is the last thing on its sheet. If `held`, all above its first row stays in view."""
        top = self._row
        self.add(
            (Box(c.header, HEADER._replace(align=c.look.align, indent=c.look.indent)) for c in columns), _FILTER_BUTTON
        )
        if held:
            self.hold_top()
        else:
            self._page.repeat_rows(top)
        for row in rows:
            self.add(cell if isinstance(cell, Box) else Box(cell, c.look) for c, cell in zip(columns, row, strict=True))
        self._page.autofilter(top, 0, self._row - 1, len(columns) - 1)
