"""The sheet with a row for each site."""

from collections.abc import Iterator
from datetime import date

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


def _columns(teams: list[TeamPlan]) -> list[Column]:
    day = numbers(date_format())
    return [
        fitted_column(_("Team"), (team.summary.name for team in teams), ROW, 80, 240),
        fitted_column(
            _("Site"), (site.name for team in teams for site in team.sites), ROW._replace(bold=True), 120, 200
        ),
        Column(_("How often"), 150, ROW),
        Column(_("Against now"), 124, ROW),
        Column(_("Months apart now"), 84, numbers(TENTHS)),
        Column(_("Months apart, planned"), 84, numbers(TENTHS)),
        Column(_("Expected clients a visit"), 84, numbers(WHOLE)),
        Column(_("Last visit"), 108, day),
        Column(_("Next visit"), 108, day),
        Column(_("Its date is"), 84, ROW),
        Column(_("Remarks"), 125, REMARK),
        Column(_("Why"), 340, REMARK),
    ]


def _remarks(site: SitePlan) -> str:
    found = (
        site.rules.days_per_visit > 1 and ngettext("{n} day", "{n} days", site.rules.days_per_visit),
        site.stop != site.id and _("shares a day"),
        site.close_call and _("close call"),
        site.is_guess and _("untried interval"),
        site.thin and (_("few visits") if site.usable_visits else _("no data")),
    )
    return ", ".join(remark for remark in found if remark)


def _next_visits(calendars: list[TeamCalendar], today: date) -> dict[int, tuple[date, str]]:
    """By stop, and by whichever team: a site that was moved keeps the visits that its old team announced."""
    status = {"draft": _("draft"), "published": _("published")}
    coming = (o for calendar in calendars for o in calendar.outings if o.day >= today and o.status != "cancelled")
    awaited = sorted((o for o in coming if o.result in (None, "awaited")), key=lambda o: o.day, reverse=True)
    return {outing.stop: (outing.day, status[outing.status]) for outing in awaited}


def _rows(team: TeamPlan, objective: Objective, coming: dict[int, tuple[date, str]]) -> Iterator[list[Cell | Box]]:
    changes = {"more": _("more often"), "less": _("less often"), "same": _("about the same"), "new": _("not known")}
    for site in sorted(team.sites, key=lambda site: (site.category, -site.score)):
        yield [
            team.summary.name,
            site.name,
            Box(marked(site.category, category_name(site.category)), category_look(site.category)),
            changes[site.change],
            site.interval_now and round(site.interval_now, 2),
            round(site.interval_months, 2),
            round(site.expected_clients, 1) if site.has_estimate else None,
            site.last_visit,
            *coming.get(site.stop, (None, None)),
            _remarks(site),
            site_reason(site, team.summary.bands, objective),
        ]


def write_recommendations(sheet: Sheet, found: Forwarded) -> None:
    columns, coming = _columns(found.plans), _next_visits(found.calendars, found.programme.today)
    sheet.set_widths([column.pixels for column in columns])
    hint = _(
        "Close call: it could as well be in the next category. Few visits: it rests on one or two. Untried interval: "
        "its clients are a guess."
    )
    if any(site.stop not in coming for team in found.plans for site in team.sites):
        hint += " " + _("No next visit: none falls in the months of this workbook.")
    write_title(sheet, found.programme, _("How often to visit each site"), hint)
    sheet.table(columns, (row for team in found.plans for row in _rows(team, found.summary.objective, coming)), True)
