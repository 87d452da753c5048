"""The sheet for the store: each team's supplies for the coming month."""

from app.exports.spreadsheet import Cell
from app.language import _
from app.planning.packing import wording
from app.planning.packing.lists import Packing, TeamList
from app.services.programmes import ProgrammeInfo
from app.web.workbook.looks import HINT, PALE, ROW, WHOLE, numbers
from app.web.workbook.sheet import Box, Column, Sheet
from app.web.workbook.titles import write_title

_PAGE = 1070  # pixels: a few methods are spread over it


def _row(packing: Packing, team: TeamList) -> list[Cell]:
    """Its cells are empty where nothing can be expected."""
    amounts = (amount.pack if amount else None for amount in packing.row(team))
    return [team.name, team.days, team.clients and round(team.clients), *amounts]


def write_packing(sheet: Sheet, programme: ProgrammeInfo, packing: Packing) -> None:
    team, counts = _("Team"), [_("Outreach days"), _("Expected clients"), *(a.supply.name for a in packing.totals)]
    teams = [_row(packing, own) for own in packing.teams]
    total: list[Cell] = [_("Total"), packing.days, round(packing.clients), *(a.pack for a in packing.totals)]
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
    notes = wording.scope(packing), *wording.cautions(packing), wording.track_record(packing), wording.limits()
    for text in (*notes, *wording.workings(packing)):
        sheet.say(text, HINT, 3)
