"""From the stored files and decisions to the record, and on to a new plan, in the transaction of each change."""

from collections.abc import Mapping, Sequence

import numpy as np
from sqlalchemy import select

from app.records.decisions import Decision
from app.records.identity.origins import KnownSite
from app.records.identity.team_keys import KnownTeam
from app.records.record import Record, Sources, derive
from app.services.calendar.shared_stops import keep_announced_visits, leads
from app.services.collector import rarely_collecting
from app.services.plans.planner_input import planner_visits
from app.services.plans.replanning import replan
from app.services.registry.coverage import mark_coverage
from app.services.registry.deciding import standing
from app.services.registry.synchronisation import store_effects, store_sites_and_teams
from app.services.workspace import UnitOfWork
from app.store import frames, packs, reports
from app.store.documents import CategoryChange
from app.store.models import DecisionRow, SiteRow, TeamRow


def load_sources(work: UnitOfWork) -> Sources:
    session, ours = work.session, work.programme.id
    session.flush()
    decisions = standing(work).with_only_columns(DecisionRow.id, DecisionRow.what, DecisionRow.after_upload)
    sites = select(SiteRow.id, SiteRow.label, TeamRow.key, SiteRow.present).join(TeamRow)
    sites = sites.where(SiteRow.programme_id == ours).order_by(SiteRow.id)
    teams = select(TeamRow.key, TeamRow.name, TeamRow.present)
    return Sources(
        frames.load_entries(session, ours),
        frames.load_listings(session, ours),
        [Decision(*row) for row in session.execute(decisions)],
        list(map(KnownSite._make, session.connection().execute(sites).all())),
        [KnownTeam(*row) for row in session.execute(teams.where(TeamRow.programme_id == ours))],
        reports=reports.load_reports(session, ours),
    )


def load_record(work: UnitOfWork) -> Record:
    return derive(load_sources(work))


def store_places(work: UnitOfWork, record: Record) -> tuple[Mapping[str, TeamRow], Sequence[int]]:
    """Gives every site and team its row, and plans nothing."""
    shared = leads(work)
    teams, site_ids = store_sites_and_teams(work, record)
    keep_announced_visits(work, shared, leads(work))
    return teams, site_ids


@rarely_collecting()
def rebuild(work: UnitOfWork, record: Record | None = None) -> list[CategoryChange]:
    """Says which sites changed category. A caller that has derived the record as it now stands can pass it."""
    record = record or load_record(work)
    teams, site_ids = store_places(work, record)
    store_effects(work, record, teams, site_ids)
    reports.store_fates(work.session, work.programme.id, record.reports.fates)
    mark_coverage(work, record)
    packs.pack_large_files(work.session, work.programme.id, record.entries[frames.ENTRY_COLUMNS])
    visits = planner_visits(record, site_ids, {key: team.id for key, team in teams.items()})
    return replan(work, visits.assign(upload_id=record.visits.table["upload"].to_numpy(dtype=np.int64)))
