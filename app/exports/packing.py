"""The month's packing lists, for the store keeper."""

from collections.abc import Callable
from textwrap import wrap

from app.exports.spreadsheet import Cell, Table, as_workbook
from app.language import _, date_text
from app.planning.packing import wording
from app.planning.packing.forecast import Amount
from app.planning.packing.lists import Packing

_LINE = 110  # characters


def packing_table(packing: Packing, figure: Callable[[Amount], float] = lambda amount: amount.pack) -> Table:
    """A row for each team, and one for their total. A team's cells are empty where nothing can be expected."""
    month = date_text(packing.first, "month")
    headers = [_("Team"), _("Month"), _("Outreach days"), _("Expected clients")]
    rows: list[list[Cell]] = [
        [
            team.name,
            month,
            team.days,
            team.clients and round(team.clients),
            *(figure(a) if a else None for a in packing.row(team)),
        ]
        for team in packing.teams
    ]
    rows.append([_("Total"), month, packing.days, round(packing.clients), *map(figure, packing.totals)])
    return Table([*headers, *(total.supply.name for total in packing.totals)], rows)


def packing_notes(packing: Packing) -> list[str]:
    return [wording.scope(packing), *wording.cautions(packing), wording.track_record(packing), wording.limits()]


def packing_workbook(packing: Packing, made_up: bool) -> bytes:
    notes = [_("Demo: every team, site and number here is made up.")] * made_up + packing_notes(packing)
    expected = packing_table(packing, lambda amount: round(amount.expected, 1))
    lines = [[line] for text in (*notes, *wording.workings(packing)) for line in wrap(text, _LINE)]
    return as_workbook(
        [
            (_("What to pack (made up)") if made_up else _("What to pack"), packing_table(packing)),
            (_("Expected use"), expected),
            (_("Notes"), Table([_("Notes")], lines)),
        ]
    )
