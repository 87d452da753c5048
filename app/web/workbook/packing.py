"""The sheet for the store: each team's supplies for the coming month."""

from app.exports.packing import packing_notes, packing_table
from app.language import _
from app.planning.packing.lists import Packing
from app.planning.packing.wording import workings
from app.services.programmes import ProgrammeInfo
from app.web.workbook.looks import HINT, PALE, ROW, WHOLE, numbers
from app.web.workbook.sheet import Box, Column, Sheet
from app.web.workbook.titles import write_title

_PAGE = 1070  # pixels: a few methods are spread over it


def write_packing(sheet: Sheet, programme: ProgrammeInfo, packing: Packing) -> None:
    table = packing_table(packing)
    (team, _month, *counts), (*teams, total) = table.headers, [(name, *rest) for name, _month, *rest in table.rows]
    each = max((_PAGE - 200) // len(counts), 96)
    columns = [Column(team, 200, ROW._replace(bold=True)), *(Column(count, each, numbers(WHOLE)) for count in counts)]
    sheet.set_widths([column.pixels for column in columns])
    hint = _("Units to pack of each method, with a margin.")
    write_title(sheet, programme, _("What to pack: {month:month}", month=packing.first), hint)
    sheet.table(columns, teams, held=True)
    if len(teams) > 1:
        sheet.gap(3)
        sheet.add(Box(cell, c.look._replace(bold=True, bg_color=PALE)) for c, cell in zip(columns, total, strict=True))
    sheet.gap()
    for text in (*packing_notes(packing), *workings(packing)):
        sheet.say(text, HINT, 3)
