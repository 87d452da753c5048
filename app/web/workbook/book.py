"""The workbook's sheets, in order, and what they all share."""

import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from app.exports.spreadsheet import sheet_name
from app.intake.formats.own_workbook import PLAN_MARK
from app.language import _
from app.planning.packing.lists import Packing
from app.services.plans.forwarding import Forwarded
from app.services.programmes import ProgrammeInfo
from app.web.workbook.looks import Look
from app.web.workbook.months import write_months
from app.web.workbook.packing import write_packing
from app.web.workbook.recommendations import write_recommendations
from app.web.workbook.sheet import Sheet
from app.web.workbook.summary import write_summary

_FONT = {"font_name": "Arial", "font_size": 10}


def _footer(programme: ProgrammeInfo) -> str:
    """It holds no name that a user chose, in which "&" would be a code. &A is the sheet's name."""
    left = _("The plan as of {day:date}", day=programme.today)
    if programme.is_demo:
        left += " · " + _("made-up data")
    return f"&L&8{left}&C&8&A&R&8" + _("Page {page} of {pages}", page="&P", pages="&N")


@contextmanager
def _book(file: io.BytesIO, programme: ProgrammeInfo) -> Iterator[Callable[[str], Sheet]]:
    """Gives a way to add a sheet."""
    import xlsxwriter

    footer = _footer(programme)
    taken: set[str] = set()
    with xlsxwriter.Workbook(file, {"in_memory": True, "default_format_properties": _FONT}) as book:

        @cache
        def formats(look: Look) -> Any:
            return book.add_format({name: value for name, value in look._asdict().items() if value})

        def new_sheet(name: str) -> Sheet:
            return Sheet(book.add_worksheet(sheet_name(name, taken)), formats, footer)

        book.set_custom_property(PLAN_MARK, programme.today.isoformat())
        yield new_sheet


def packing_workbook(programme: ProgrammeInfo, packing: Packing) -> bytes:
    with _book(file := io.BytesIO(), programme) as new_sheet:
        write_packing(new_sheet(_("What to pack")), programme, packing)
    return file.getvalue()


def plan_workbook(found: Forwarded) -> bytes:
    with _book(file := io.BytesIO(), found.programme) as new_sheet:
        summary = new_sheet(_("Summary"))
        if found.plans:
            write_recommendations(new_sheet(_("Recommendations")), found)
        if found.packing and found.packing.totals:
            write_packing(new_sheet(_("What to pack")), found.programme, found.packing)
        sheet_of = {}
        for part in found.parts:
            if part.calendar:
                write_months(sheet := new_sheet(part.team.name), found.programme, part.calendar, part.plan)
                sheet_of[part.team.id] = sheet.name
        write_summary(summary, found, sheet_of)
    return file.getvalue()
