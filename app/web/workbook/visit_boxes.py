"""What stands in a day of the grid: a name, with a few lines of detail under it."""

from typing import NamedTuple

from app.language import _, date_text
from app.planning.calendar.itinerary import Outing, Status
from app.planning.programme import TeamRules
from app.planning.wording import outing_category_name, stay_day_name
from app.web.charts.style import MUTED
from app.web.views.month_grid import Day, Entry
from app.web.workbook.looks import DASHED, PAPER, THICK, THIN, Look, colour_of, marked, tint_of

EMPTY = Look(valign="top", indent=1, left=THIN, right=THIN)
OFF = EMPTY._replace(bg_color=PAPER, font_color=MUTED)


class Item(NamedTuple):
    name: str
    details: str
    look: Look  # of the name


def visit_look(status: Status, category: float | None) -> Look:
    if status == "cancelled":
        return EMPTY._replace(font_color=MUTED, font_strikeout=True)
    if status == "draft":
        return EMPTY._replace(italic=True, left=DASHED, left_color=colour_of(category))
    return EMPTY._replace(bold=True, bg_color=tint_of(category), left=THICK, left_color=colour_of(category))


def status_name(outing: Outing) -> str:
    return _("published") if outing.status == "published" else _("pinned") if outing.pinned else _("draft")


def _state(entry: Entry) -> str:
    outing = entry.outing
    if outing.result == "done":
        return "✓ " + _("Done: {n: client|clients}", n=entry.clients)
    if outing.result == "moved" and entry.made_on:
        return "✓ " + _("Done on {day}: {n: client|clients}", day=date_text(entry.made_on, "d MMM"), n=entry.clients)
    if outing.result == "missed":
        return "✕ " + _("Missed")
    status = status_name(outing)
    return (
        _("about {n:0 client|clients}", n=outing.expected_clients) + f" · {status}" if outing.has_estimate else status
    )


def _visit(entry: Entry) -> Item:
    outing = entry.outing
    look = visit_look(outing.status, outing.category)
    if outing.status == "cancelled":
        return Item(outing.site, _("Cancelled"), look)
    rhythm = marked(outing.category, outing_category_name(outing))
    if outing.stay_days > 1:
        rhythm += f" · {stay_day_name(outing.stay_day, outing.stay_days)}"
    lines = [rhythm, _state(entry)]
    if entry.breaks_a_limit:
        lines.append("⚠ " + _("breaks a limit"))
    return Item(outing.site, "\n".join(lines), look)


def items_of(day: Day, rules: TeamRules) -> list[Item]:
    """A weekday on which the team never works is only shaded."""
    items = [_visit(entry) for entry in day.entries]
    items += [Item(name, _("Not planned: {n: client|clients}", n=clients), EMPTY) for name, clients in day.unplanned]
    if day.holiday:
        return [*items, Item(day.holiday, _("Public holiday"), OFF)]
    if day.is_off and day.date.weekday() in rules.weekdays:
        return [*items, Item(_("Day off"), "", OFF)]
    return items
