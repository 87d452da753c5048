"""Tables as CSV and as Excel workbooks, in which no text can become a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date

from app.language import language

Cell = str | int | float | date | None
_SPARE_ROWS = 2000
_UPRIGHT_PAGE = 90  # characters that fit across A4
_FORMULA = re.compile(r"'*[=+\-@\t\r]")


@dataclass(frozen=True)
class Table:
    headers: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    advice: Sequence[str] = ()  # by column: Excel shows it beside the selected cell


def _csv_cell(cell: Cell, decimal: str) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if _FORMULA.match(cell) else cell
    return "" if cell is None else str(cell).replace(".", decimal)


def as_csv(table: Table) -> bytes:
    """UTF-8 with a byte-order mark, which Excel needs. French Excel also needs semicolons and decimal commas."""
    separator, decimal = (";", ",") if language() == "fr" else (",", ".")
    text = io.StringIO()
    # Quoted even where this dialect does not ask for it: Excel of the other language would split the cell there.
    for row in (table.headers, *table.rows):
        cells = [_csv_cell(cell, decimal) for cell in row]
        risky = any(isinstance(cell, str) and re.search(r"[,;\t] *[=+\-@]", cell) for cell in row)
        csv.writer(text, delimiter=separator, quoting=csv.QUOTE_ALL if risky else csv.QUOTE_MINIMAL).writerow(cells)
    return text.getvalue().encode("utf-8-sig")


def _cut(text: str, length: int) -> str:
    """As Excel counts, for which an emoji is two characters."""
    return text.encode("utf-16-le")[: 2 * length].decode("utf-16-le", "ignore")


def sheet_name(wanted: str, taken: set[str]) -> str:
    """One that Excel allows. It is added to `taken`."""
    taken.add("history")  # Excel's own
    base = _cut(re.sub(r"[\[\]:*?/\\]", " ", wanted), 31).strip("' ") or "-"
    options = (base if n == 1 else f"{_cut(base, 25)} ({n})" for n in range(1, len(taken) + 2))
    name = next(name for name in options if name.casefold() not in taken)
    taken.add(name.casefold())
    return name


def _widths(table: Table) -> list[int]:
    """In characters."""
    longest = (max((len(str(row[at] or "")) for row in table.rows), default=10) for at in range(len(table.headers)))
    return [min(max(cell, len(header)) + 4, 50) for cell, header in zip(longest, table.headers, strict=True)]


def as_workbook(sheets: Iterable[tuple[str, Table]]) -> bytes:
    import xlsxwriter

    file = io.BytesIO()
    options = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
    with xlsxwriter.Workbook(file, options) as book:
        heading = book.add_format({"bold": True, "bg_color": "#E3EEF1", "bottom": 1, "indent": 1})
        text = book.add_format({"indent": 1})  # or a number would run into the text or date on its right
        day, taken = book.add_format({"num_format": "d mmm yyyy", "align": "left", "indent": 1}), set[str]()
        for name, table in sheets:
            sheet = book.add_worksheet(sheet_name(name, taken))
            for number, row in enumerate((table.headers, *table.rows)):
                for column, cell in enumerate(row):
                    if isinstance(cell, str):  # `write` would still take "{=…}" for a formula
                        sheet.write_string(number, column, cell, text if number else heading)
                    else:
                        sheet.write(number, column, cell, day if isinstance(cell, date) else None)
            widths = _widths(table)
            for column, width in enumerate(widths):
                sheet.set_column(column, column, width)
            if sum(widths) > _UPRIGHT_PAGE:
                sheet.set_landscape()
            for column, advice in enumerate(table.advice):
                prompt = {"validate": "any", "input_message": advice}
                sheet.data_validation(0, column, len(table.rows) + _SPARE_ROWS, column, prompt)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, len(table.rows), len(table.headers) - 1)
            sheet.set_paper(9)  # A4
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(0)
    return file.getvalue()
