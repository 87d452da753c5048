"""From the stored sites, teams and visits to a stored plan, inside the transaction of whatever changed it."""

from collections.abc import Collection, Sequence
from dataclasses import make_dataclass, replace
from datetime import date
from itertools import starmap
from typing import cast

import pandas as pd
from sqlalchemy import func, select, update

from app import clock
from app.planning.estimation.history import History, build_history
from app.planning.estimation.outliers import expected_at_outliers
from app.planning.planner import make_plan
from app.planning.programme import Outlook, Programme, Site, Team
from app.planning.results import Plan, TeamPlan
from app.planning.units import add_months
from app.planning.verdict.fieldwork import Fieldwork
from app.records.reports.report import REPORTED
from app.services.calendar.shared_stops import keep_announced_visits
from app.services.geography import public_holidays
from app.services.plans.announcements import told_to
from app.services.plans.planner_input import position_of, with_listed_bounds
from app.services.rollout.judging import store_verdict
from app.services.workspace import UnitOfWork
from app.store import frames, job_queue
from app.store.database import MOST_IDS
from app.store.documents import CategoryChange, Options
from app.store.models import BookingRow, SiteRow, TeamRow
from app.store.plans import joined_by_habit, save_plan

_PLANNED = "id name team_id retired rules listed_min_months listed_max_months category latitude longitude"
_PlainSite = make_dataclass("_PlainSite", _PLANNED.split(), slots=True)


def holidays_between(options: Options, first: date, last: date) -> frozenset[date]:
    public = public_holidays(options.country, range(first.year, last.year + 1))
    return frozenset(
        day for day in {*public, *options.extra_holidays} - options.worked_holidays if first <= day <= last
    )


def outlook_of(work: UnitOfWork) -> Outlook:
    start = add_months(work.today.replace(day=1), 1)
    options = work.programme.options
    return Outlook(start, holidays_between(options, start, add_months(start, 12)), options.country)


def stored_sites(work: UnitOfWork) -> Sequence[SiteRow]:
    ours = select(SiteRow).where(SiteRow.programme_id == work.programme.id, SiteRow.present)
    return work.session.scalars(ours.order_by(SiteRow.id)).all()


def sites_to_plan(work: UnitOfWork, team_ids: Collection[int] | None = None) -> list[SiteRow]:
    """What planning needs of them, as plain rows, which load several times faster. A change to them is not stored."""
    columns = (getattr(SiteRow, name) for name in _PLANNED.split())
    ours = select(*columns).where(SiteRow.programme_id == work.programme.id, SiteRow.present)
    if team_ids is not None:
        ours = ours.where(SiteRow.team_id.in_(team_ids))
    work.session.flush()
    return cast(
        list[SiteRow], list(starmap(_PlainSite, work.session.connection().execute(ours.order_by(SiteRow.id)).all()))
    )


def planner_sites(work: UnitOfWork, sites: Sequence[SiteRow]) -> list[Site]:
    coming = BookingRow.date.between(work.today, add_months(work.today, 12)) & (BookingRow.status != "cancelled")
    site, teams = func.coalesce(SiteRow.same_as, SiteRow.id), {site.team_id for site in sites}
    query = select(site, func.count()).select_from(BookingRow).join(SiteRow)
    merged = SiteRow.same_as.is_not(None) & (SiteRow.programme_id == work.programme.id)
    ours = BookingRow.site_id.in_(select(SiteRow.id).where(SiteRow.team_id.in_(teams) | merged))
    pins = dict(work.session.execute(query.where(ours, BookingRow.pinned, coming).group_by(site)).all())
    told = told_to(work, teams)
    return [
        Site(
            s.id,
            s.name,
            s.team_id,
            s.retired,
            with_listed_bounds(s.rules, s.listed_min_months, s.listed_max_months),
            pins.get(s.id, 0),
            position_of(s.latitude, s.longitude),
            told.get((s.team_id, s.id)),
        )
        for s in sites
    ]


def planner_records(
    work: UnitOfWork, teams: Sequence[TeamRow], sites: Sequence[SiteRow], visits: pd.DataFrame
) -> Programme:
    return Programme([Team(t.id, t.name, t.retired, t.rules) for t in teams], planner_sites(work, sites), visits)


def _store_visits(work: UnitOfWork, visits: pd.DataFrame, history: History, plan: Plan) -> None:
    rows = visits.iloc[history.row].rename(columns={"site": "site_id", "team": "team_id"})
    outliers = expected_at_outliers(history, plan.summary.basis.model.curve)
    judged = rows.assign(return_months=history.return_months, exclusion=history.exclusion, outlier_of=outliers)
    frames.replace_visits(work.session, work.programme.id, judged)


def store_categories(work: UnitOfWork, sites: Sequence[SiteRow], teams: Sequence[TeamPlan]) -> list[CategoryChange]:
    planned = {site.id: (site.category, team.summary.name) for team in teams for site in team.sites}
    changed = [
        (site, new[0], new[1]) for site in sites if (new := planned.get(site.id, (None, "")))[0] != site.category
    ]
    for category in {now for _site, now, _team in changed}:
        ids = [site.id for site, now, _team in changed if now == category]
        for start in range(0, len(ids), MOST_IDS):
            work.session.execute(
                update(SiteRow).where(SiteRow.id.in_(ids[start : start + MOST_IDS])).values(category=category)
            )
    return [CategoryChange(s.id, s.name, team, s.category, now) for s, now, team in changed if s.category and now]


def _follow_habits(work: UnitOfWork, plan: Plan) -> None:
    """Sites that come to share a day by habit, or cease to, keep their published visits."""
    before = joined_by_habit(work.session, work.programme.id)
    if before or plan.summary.joined:
        stops = {site.id: site.stop for team in plan.teams for site in team.sites}
        after = {site: stops[site] for site in (*before, *plan.summary.joined) if stops.get(site, site) != site}
        keep_announced_visits(work, {site: lead for site, lead in before.items() if site in stops}, after)


def replan(work: UnitOfWork, visits: pd.DataFrame | None = None) -> list[CategoryChange]:
    """Plan the stored sites and teams, on these visits or the stored ones, and say which sites changed category."""
    session, programme, teams, sites = work.session, work.programme, work.teams(), sites_to_plan(work)
    if visits is None:
        visits = frames.load_visits(session, programme.id, with_upload=True)
    records, filed = planner_records(work, teams, sites, visits), visits[visits["upload_id"] != REPORTED]
    if len(filed) < len(visits):
        records = replace(records, filed_until=filed["date"].max().date() if len(filed) else date.min)
    history = build_history(records, programme.settings.cutoff)
    plan = make_plan(records, programme.settings, outlook_of(work), history)
    _follow_habits(work, plan)
    save_plan(session, programme.id, plan, None, clock.now())
    store_verdict(work, teams, Fieldwork(records, history.only(history.day <= history.end)), plan)
    _store_visits(work, visits, history, plan)
    job_queue.ask_for_diagnostics(session, programme.id)
    job_queue.ask_for_drafts(session, programme.id)
    return store_categories(work, sites, plan.teams)
