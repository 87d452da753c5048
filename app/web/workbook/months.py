"""A team's sheet: its months as grids, one to a printed page."""

from collections.abc import Iterator, Sequence
from functools import cache

from app.language import _, date_text, ngettext, weekday_name
from app.planning.programme import TeamRules
from app.planning.results import TeamPlan
from app.planning.travel.wording import night_name
from app.services.calendar.reading import TeamCalendar
from app.services.programmes import ProgrammeInfo
from app.web.charts.style import MAIN, MUTED
from app.web.views.month_grid import Day, Month, month_grid
from app.web.views.month_trips import MonthTrips
from app.web.workbook.looks import HEADER, HEADING, HINT, THIN, WHITE, Look, date_format
from app.web.workbook.sheet import Box, Sheet
from app.web.workbook.titles import write_title
from app.web.workbook.visit_boxes import EMPTY, OFF, Item, items_of

ON_A_TRIP = EMPTY._replace(font_size=8, font_color=WHITE, bg_color=MAIN, valign="vcenter", left=0, right=0)
_OUTSIDE = Look()
_MOST_BREACHES = 5  # under one month
_WIDTHS = {5: 236, 7: 196}  # pixels, by the number of weekdays


def _months(calendar: TeamCalendar, weekend: bool = False) -> Iterator[Month]:
    month = month_grid(calendar, calendar.first_day, weekend)
    yield month
    while month.next:
        yield (month := month_grid(calendar, month.next, weekend))


def _ground(day: Day | None) -> Look:
    return _OUTSIDE if day is None else OFF if day.is_off else EMPTY


@cache
def _of_date(ground: Look, num_format: str) -> Look:
    return ground._replace(font_size=9, font_color=MUTED, bold=True, top=THIN, num_format=num_format)


@cache
def _of_details(name: Look) -> Look:
    return name._replace(font_size=9, bold=False, italic=False, font_strikeout=False)


def _leg(day: Day | None, travel: MonthTrips) -> Box:
    """The days of a trip join into one bar."""
    trips = [entry.outing.trip for entry in day.entries if entry.outing.trip] if day else []
    if not (day and trips):
        return Box(None, _ground(day))
    trip, km = trips[0], _("{km:0} km", km=sum(trip.km_on(day.date) for trip in trips))
    if not trip.nights:
        return Box(_("Day trip") + f" · {km}", _ground(day)._replace(font_size=8, font_color=MUTED, valign="vcenter"))
    look = ON_A_TRIP if trip.sleeps_away(day.date) else ON_A_TRIP._replace(right=2, right_color=WHITE)
    return Box(_("Trip {n}", n=travel.numbers[trip]) + f" · {km} · {night_name(trip, day.date)}", look)


def _write_week(sheet: Sheet, week: Sequence[Day | None], rules: TeamRules, travel: MonthTrips | None) -> None:
    dated = date_format("d mmm")
    sheet.add(Box(day.date if day else None, _of_date(_ground(day), dated)) for day in week)
    legs = [_leg(day, travel) for day in week] if travel and travel.area.sleeps_away else []
    if any(leg.value for leg in legs):
        sheet.add(legs, 3)
    days = [items_of(day, rules) if day else [] for day in week]
    for tier in range(max(1, *map(len, days))):
        items = [
            own[tier] if tier < len(own) else Item("", "", _ground(day)) for own, day in zip(days, week, strict=True)
        ]
        sheet.add((Box(item.name, item.look) for item in items), 3)
        sheet.add((Box(item.details, _of_details(item.look)) for item in items), 5, 28)


def _in_brief(month: Month) -> str:
    if not month.visits:
        return _("No visits")
    if month.drafts == month.visits:
        said = [_("Draft: dates may still move")]
    else:
        said = [_("Partly published") if month.drafts else _("Published")]
    if month.travel and month.travel.trips:
        driving = month.travel.driving
        said.append(ngettext("{n} night away", "{n} nights away", driving.nights) if driving.nights else "")
        said.append(_("{km:0} km in a straight line", km=driving.km))
    return " · ".join(filter(None, said))


def _breaches(calendar: TeamCalendar, month: Month) -> list[str]:
    found = [
        f"⚠ {calendar.names[breach.stop] if breach.stop else calendar.team.name} · {breach.what}"
        for breach in calendar.other_breaches
        if max(breach.since, calendar.first_day).replace(day=1) == month.first
    ]
    more = len(found) - _MOST_BREACHES
    return [*found[:_MOST_BREACHES], _("and {n} more", n=more)] if more > 1 else found


def _write_month(sheet: Sheet, month: Month, rules: TeamRules) -> None:
    name, width = date_text(month.first, "month"), len(month.weekdays)
    brief = Box(_in_brief(month), HINT._replace(align="right", valign="bottom"), width - 1)
    sheet.add([Box(name[0].upper() + name[1:], HEADING), brief], 10)
    sheet.add(Box(weekday_name(weekday).capitalize(), HEADER._replace(valign="vcenter")) for weekday in range(width))
    for at in range(0, len(month.cells), width):
        _write_week(sheet, month.cells[at : at + width], rules, month.travel)
    sheet.add((Box(None, Look(top=THIN) if day else _OUTSIDE) for day in month.cells[-width:]), 6)


def write_months(sheet: Sheet, programme: ProgrammeInfo, calendar: TeamCalendar, plan: TeamPlan | None) -> None:
    months = list(_months(calendar))
    if len({month.weekdays for month in months}) > 1:  # they share their columns
        months = list(_months(calendar, weekend=True))
    width = len(months[0].weekdays)
    sheet.set_widths([_WIDTHS[width]] * width)
    hint = _("Bold on colour: published. Italic on white: a draft, whose date may still move.")
    write_title(sheet, programme, calendar.team.name, hint)
    sheet.hold_top()
    cautions = [*(plan.summary.notes if plan else ()), *(months[0].travel.cautions if months[0].travel else ())]
    for number, month in enumerate(months):
        if number:
            sheet.new_page()
        _write_month(sheet, month, calendar.team.rules)
        for remark in (*_breaches(calendar, month), *(() if number else cautions)):
            sheet.say(str(remark), HINT, 2)
