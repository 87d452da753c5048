"""A worksheet that is written from the top down, and prints on A4."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple
from unicodedata import combining, normalize

from app.exports.spreadsheet import Cell
from app.web.workbook.looks import HEADER, HEADING, TEXT, Look

_TALLEST_ROW = 409  # points, in Excel
_FILTER_BUTTON = 12  # points
_INDENT = 9  # pixels
_LINE = 1.27  # its height, over the size of its font


class Box(NamedTuple):
    value: Cell
    look: Look
    span: int = 1  # columns
    opens: str = ""  # the sheet that it links to


class Column(NamedTuple):
    header: str
    pixels: int
    look: Look


def _width(text: str) -> int:
    """In pixels of 11-point Calibri, whose plain letters XlsxWriter knows. Emoji are wider."""
    from xlsxwriter.utility import xl_pixel_width

    letters = "".join(part for part in normalize("NFKD", text.replace("·", ".")) if not combining(part))
    return int(xl_pixel_width(letters)) + 10 * sum(letter > "\u2e7f" for letter in letters)


def _scale(look: Look) -> float:
    return look.font_size / 10 * (1.14 if look.bold else 1.06)


@lru_cache(maxsize=20_000)
def _lines(text: str, room: float) -> int:
    lines = 0
    for paragraph in text.split("\n"):
        used = math.inf
        for width in (_width(word + " ") for word in paragraph.split(" ")):
            if used + width > room:
                lines, used = lines + math.ceil(width / room), width % room
            else:
                used += width
    return lines


def _height(text: str, look: Look, pixels: int) -> float:
    """In points. Excel fits no merged cell to its text, and previews on phones fit no row at all."""
    return _lines(text, (pixels - _INDENT * look.indent) / _scale(look)) * look.font_size * _LINE


def pixels_for(text: str, look: Look) -> int:
    """To stand on one line."""
    return round(_width(text) * _scale(look)) + 2 * _INDENT


def fitted_column(header: str, texts: Iterable[str], look: Look, least: int, most: int) -> Column:
    widest = max((pixels_for(text, look) for text in texts), default=0)
    return Column(header, min(max(widest, least), most), look)


class Sheet:
    def __init__(self, page: Any, formats: Callable[[Look], Any], footer: str) -> None:
        """`page` is XlsxWriter's worksheet."""
        self._page, self._format = page, formats
        self._widths: Sequence[int] = ()
        self._breaks: list[int] = []
        self._row = self._printed = 0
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

    def set_widths(self, pixels: Sequence[int], unprinted: int = 0) -> None:
        """So many of the last columns are for the screen alone, lest they shrink the printed page."""
        self._widths, self._printed = pixels, len(pixels) - unprinted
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
                height = max(height, box.look.font_size * _LINE)
            column += box.span
        self._page.set_row(self._row, min(max(round(height + padding), least), _TALLEST_ROW))
        self._row += 1

    def say(self, text: str, look: Look = TEXT, padding: float = 4) -> None:
        self.add([Box(text, look, self._printed)], padding)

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
        """Its filters would take in a row straight under it. If `held`, all above its first row stays in view."""
        top = self._row
        self.add((Box(c.header, HEADER._replace(align=c.look.align)) for c in columns), _FILTER_BUTTON)
        if held:
            self.hold_top()
        else:
            self._page.repeat_rows(top)
        for row in rows:
            self.add(cell if isinstance(cell, Box) else Box(cell, c.look) for c, cell in zip(columns, row, strict=True))
        self._page.autofilter(top, 0, self._row - 1, len(columns) - 1)
        if self._printed < len(self._widths):
            self._page.print_area(0, 0, self._row - 1, self._printed - 1)
