"""The sheet with a row for each site."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from app.exports.spreadsheet import Cell
from app.language import _, ngettext
from app.planning.results import SitePlan, TeamPlan
from app.planning.settings import Objective
from app.planning.wording import category_name, site_reason
from app.services.calendar.reading import TeamCalendar
from app.services.plans.forwarding import Forwarded
from app.web.workbook.looks import REMARK, ROW, TENTHS, WHOLE, category_look, date_format, marked, numbers
from app.web.workbook.sheet import Box, Column, Sheet, fitted_column
from app.web.workbook.titles import write_title
from app.web.workbook.visit_boxes import status_name


class _Next(NamedTuple):
    day: date | None = None
    status: str | None = None
    team: str = ""
    breaks_a_limit: bool = False


def _columns(teams: list[TeamPlan]) -> list[Column]:
    day = numbers(date_format())
    return [
        fitted_column(_("Team"), (team.summary.name for team in teams), ROW, 70, 160),
        fitted_column(
            _("Site"), (site.name for team in teams for site in team.sites), ROW._replace(bold=True), 120, 180
        ),
        Column(_("How often"), 136, ROW),
        Column(_("Against now"), 104, ROW),
        Column(_("Months apart now"), 76, numbers(TENTHS)),
        Column(_("Months apart, planned"), 76, numbers(TENTHS)),
        Column(_("Expected clients a visit"), 76, numbers(WHOLE)),
        Column(_("Last visit"), 104, day),
        Column(_("Next visit"), 104, day),
        Column(_("Its date is"), 80, ROW),
        Column(_("Remarks"), 120, REMARK),
        Column(_("Why"), 640, REMARK),
    ]


def _remarks(site: SitePlan, team: str, visit: _Next) -> str:
    by_another = bool(visit.day) and visit.team != team
    found = (
        by_another and _("next visit by {team}", team=visit.team),
        visit.breaks_a_limit and not by_another and "⚠ " + _("next visit breaks a limit"),
        site.rules.days_per_visit > 1 and ngettext("{n} day", "{n} days", site.rules.days_per_visit),
        site.stop != site.id and _("shares a day"),
        site.close_call and _("close call"),
        site.is_guess and _("untried interval"),
        site.thin and (_("few visits") if site.usable_visits else _("no data")),
    )
    return ", ".join(remark for remark in found if remark)


def _next_visits(calendars: list[TeamCalendar], today: date) -> dict[int, _Next]:
    """By stop, and by whichever team: a site that was moved keeps the visits that its old team announced."""
    broken = {(b.stop, b.day) for calendar in calendars for b in calendar.breaches if b.kind != "late"}
    coming = (o for calendar in calendars for o in calendar.outings if o.day >= today and o.status != "cancelled")
    awaited = sorted((o for o in coming if o.result in (None, "awaited")), key=lambda o: o.day, reverse=True)
    return {o.stop: _Next(o.day, status_name(o), o.team, (o.stop, o.day) in broken) for o in awaited}


def _rows(team: TeamPlan, objective: Objective, coming: dict[int, _Next]) -> Iterator[list[Cell | Box]]:
    changes = {"more": _("more often"), "less": _("less often"), "same": _("about the same"), "new": _("not known")}
    for site in sorted(team.sites, key=lambda site: (site.category, -site.score)):
        visit = coming.get(site.stop, _Next())
        yield [
            team.summary.name,
            site.name,
            Box(marked(site.category, category_name(site.category)), category_look(site.category)),
            changes[site.change],
            site.interval_now and round(site.interval_now, 2),
            round(site.interval_months, 2),
            round(site.expected_clients, 1) if site.has_estimate else None,
            site.last_visit,
            visit.day,
            visit.status,
            _remarks(site, team.summary.name, visit),
            site_reason(site, team.summary.bands, objective),
        ]


def write_recommendations(sheet: Sheet, found: Forwarded) -> None:
    columns, coming = _columns(found.plans), _next_visits(found.calendars, found.programme.today)
    sheet.set_widths([column.pixels for column in columns], unprinted=1)
    hint = _(
        "Close call: it could as well be in the next category. Few visits: it rests on one or two. Untried interval: "
        "its clients are a guess."
    )
    if any(site.stop not in coming for team in found.plans for site in team.sites):
        hint += " " + _("No next visit: none falls in the months of this workbook.")
    hint += " " + _("The last column, “Why”, is not printed.")
    write_title(sheet, found.programme, _("How often to visit each site"), hint)
    sheet.table(columns, (row for team in found.plans for row in _rows(team, found.summary.objective, coming)), True)
