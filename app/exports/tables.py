"""The columns of each download. In English the headers are the names that scripts rely on."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date

import pandas as pd

from app.exports.spreadsheet import Cell, Table
from app.intake.columns.roles import UNITS_PREFIX
from app.intake.report import BadRow
from app.language import _, weekday_name
from app.planning.calendar.itinerary import Outing
from app.planning.results import SitePlan, TeamPlan
from app.planning.settings import Objective
from app.planning.verdict.wording import keep_waiting
from app.planning.wording import category_name, outing_category_name, site_reason


def _travel(outing: Outing) -> tuple[Cell, ...]:
    if not (trip := outing.trip):
        return None, None, None, _("no"), None
    place = (trip.days[0], trip.day_number(outing.day), len(trip.days)) if trip.nights else (None, None, None)
    return *place, _("yes") if trip.sleeps_away(outing.day) else _("no"), round(trip.km_on(outing.day), 1)


def calendar_table(outings: Iterable[Outing]) -> Table:
    """The columns of travel follow the others, and only where some distance is known."""
    outings = list(outings)
    travels = any(outing.trip for outing in outings)
    headers = [
        _("date"),
        _("weekday"),
        _("team"),
        _("site"),
        _("category"),
        _("days_since_last_visit"),
        _("expected_clients"),
        _("status"),
        _("pinned"),
        _("day_of_stay"),
    ]
    if travels:
        headers += [_("trip_start"), _("trip_day"), _("trip_length"), _("night_away"), _("straight_line_km")]
    status = {"draft": _("draft"), "published": _("published")}
    rows = [
        (
            o.day,
            weekday_name(o.day.weekday()),
            o.team,
            o.site,
            outing_category_name(o),
            o.days_since_last,
            round(o.expected_clients, 1) if o.has_estimate else None,
            status[o.status],
            _("yes") if o.pinned else _("no"),
            o.stay_day if o.stay_days > 1 else None,
            *(_travel(o) if travels else ()),
        )
        for o in outings
        if o.status != "cancelled"
    ]
    return Table(headers, rows)


def _estimates(site: SitePlan) -> list[float | None]:
    values = round(site.expected_clients, 1), round(site.m_irt, 2), round(site.m_crt, 2), round(site.m_pooled, 2)
    return [value if site.has_estimate else None for value in values]


def recommendations_table(
    teams: Sequence[TeamPlan], objective: Objective, waiting: Mapping[int, date] | None = None
) -> Table:
    """A team that is `waiting` in a pilot is listed without its plan, since this file gets forwarded."""
    headers = [
        _("team"), _("site"), _("category"), _("interval_months"), _("interval_now_months"), _("visits_per_month"),
        _("expected_clients"), "m_irt", "m_crt", "m_pooled", _("visits"), _("last_visit"), _("close_call"), _("reason"),
    ]  # fmt: skip
    rows = [
        (
            team.summary.name, s.name, category_name(s.category), round(s.interval_months, 2),
            s.interval_now and round(s.interval_now, 2), round(s.visits_per_month, 4), *_estimates(s),
            s.visits, s.last_visit,
            _("yes") if s.close_call else _("no"), site_reason(s, team.summary.bands, objective),
        )
        for team in teams
        if team.summary.id not in (waiting or ())
        for s in sorted(team.sites, key=lambda site: (site.category, -site.m_used))
    ]  # fmt: skip
    withheld = [
        (team.summary.name, site.name, *[None] * (len(headers) - 3), keep_waiting(until))
        for team in teams
        if (until := (waiting or {}).get(team.summary.id))
        for site in team.sites
    ]
    return Table(headers, [*rows, *withheld])


def visits_table(visits: pd.DataFrame) -> Table:
    """From the reader's visit columns, and in a form that it reads back the same."""
    methods = sorted({method for units in visits["methods"].dropna() for method in units})
    headers = [
        "date",
        "team",
        "site",
        "site code",
        "district",
        "clients",
        "young clients",
        "adopters",
        "latitude",
        "longitude",
    ]
    known = visits.astype(object).where(visits.notna(), None)
    rows: list[Sequence[Cell]] = [
        (
            v["date"].date(), v["team"], v["site"], v["code"], v["district"], v["clients"],
            *(None if n is None else int(n) for n in (v["young"], v["adopters"])), v["latitude"], v["longitude"],
            *((v["methods"] or {}).get(method) for method in methods),
        )
        for v in known.to_dict("records")
    ]  # fmt: skip
    return Table([*headers, *(UNITS_PREFIX + method for method in methods)], rows)


def bad_rows_table(bad_rows: Iterable[BadRow]) -> Table:
    headers = [_("sheet"), _("row"), _("column"), _("value"), _("problem")]
    return Table(headers, [(bad.sheet, bad.row, bad.column, bad.value, str(bad.problem)) for bad in bad_rows])
