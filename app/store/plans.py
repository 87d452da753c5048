"""Stored plans. Pages read these and fit nothing."""

import secrets
from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import delete, insert, select, update
from sqlalchemy.orm import Session

from app.planning.estimation.diagnostics import Diagnostics
from app.planning.results import Contribution, Plan, PlanSummary, SitePlan, TeamPlan, TeamSummary
from app.planning.verdict.findings import Verdict
from app.store.models import PlanRow, TeamPlanRow

# Raise this when the records of a plan change shape: older plans are then made again at start.
PLAN_FORMAT = 6


def _team_values(team: TeamPlan) -> dict[str, Any]:
    return {"team_id": team.summary.id, "summary": team.summary, "sites": team.sites, "contribution": team.contribution}


def save_plan(session: Session, programme_id: int, plan: Plan, diagnostics: Diagnostics | None, at: datetime) -> None:
    values = {"format": PLAN_FORMAT, "at": at, "summary": plan.summary, "diagnostics": diagnostics}
    values["fit_stamp"] = secrets.token_hex(8)
    ours = update(PlanRow).where(PlanRow.programme_id == programme_id)
    if not session.connection().execute(ours.values(values)).rowcount:
        session.execute(insert(PlanRow).values(programme_id=programme_id, **values))
    session.execute(delete(TeamPlanRow).where(TeamPlanRow.programme_id == programme_id))
    rows = [_team_values(team) | {"programme_id": programme_id, "position": n} for n, team in enumerate(plan.teams)]
    if rows:
        session.execute(insert(TeamPlanRow), rows)


def save_teams(session: Session, teams: Sequence[TeamPlan]) -> None:
    """In place of their stored plans."""
    session.execute(update(TeamPlanRow), [_team_values(team) for team in teams])


def save_summary(session: Session, programme_id: int, summary: PlanSummary, at: datetime) -> None:
    session.execute(update(PlanRow).where(PlanRow.programme_id == programme_id).values(summary=summary, at=at))


def save_verdict(session: Session, programme_id: int, verdict: Verdict) -> None:
    session.execute(update(PlanRow).where(PlanRow.programme_id == programme_id).values(verdict=verdict))


def plan_verdict(session: Session, programme_id: int) -> Verdict:
    return session.scalars(select(PlanRow.verdict).where(PlanRow.programme_id == programme_id)).one()


def contributions(session: Session, programme_id: int) -> dict[int, Contribution]:
    """By team, in the plan's order."""
    query = select(TeamPlanRow.team_id, TeamPlanRow.contribution).where(TeamPlanRow.programme_id == programme_id)
    return {team: own for team, own in session.execute(query.order_by(TeamPlanRow.position)) if own}


def plans_of_teams(session: Session, team_ids: Collection[int]) -> list[TeamPlan]:
    query = select(TeamPlanRow.summary, TeamPlanRow.sites).where(TeamPlanRow.team_id.in_(team_ids))
    return [TeamPlan(*row) for row in session.execute(query.order_by(TeamPlanRow.position))]


def plan_summary(session: Session, programme_id: int) -> PlanSummary:
    return session.scalars(select(PlanRow.summary).where(PlanRow.programme_id == programme_id)).one()


def joined_by_habit(session: Session, programme_id: int) -> Mapping[int, int]:
    """By site, the neighbour whose day it shares by habit in the stored plan."""
    query = select(PlanRow.summary).where(PlanRow.programme_id == programme_id, PlanRow.format == PLAN_FORMAT)
    return summary.joined if (summary := session.scalar(query)) else {}


def fit_stamp(session: Session, programme_id: int) -> str:
    """New with each fit, which whatever changes a site or a visit brings."""
    return session.scalars(select(PlanRow.fit_stamp).where(PlanRow.programme_id == programme_id)).one()


def plan_time(session: Session, programme_id: int) -> datetime:
    return session.scalars(select(PlanRow.at).where(PlanRow.programme_id == programme_id)).one()


def team_summaries(session: Session, programme_id: int) -> list[TeamSummary]:
    query = select(TeamPlanRow.summary).where(TeamPlanRow.programme_id == programme_id)
    return list(session.scalars(query.order_by(TeamPlanRow.position)))


def team_plans(session: Session, programme_id: int, team_id: int | None = None) -> tuple[TeamPlan, ...]:
    query = select(TeamPlanRow.summary, TeamPlanRow.sites).where(TeamPlanRow.programme_id == programme_id)
    if team_id is not None:
        query = query.where(TeamPlanRow.team_id == team_id)
    return tuple(TeamPlan(*row) for row in session.execute(query.order_by(TeamPlanRow.position)))


def sites_by_team(session: Session, team_ids: Sequence[int]) -> dict[int, tuple[SitePlan, ...]]:
    query = select(TeamPlanRow.team_id, TeamPlanRow.sites).where(TeamPlanRow.team_id.in_(team_ids))
    return dict(session.execute(query).all())


def sites_with_habits(session: Session, team_ids: Collection[int]) -> dict[int, SitePlan]:
    """By id, those of these teams that are planned on a habit of longer stays or of a shared day."""
    teams = session.scalars(select(TeamPlanRow.sites).where(TeamPlanRow.team_id.in_(team_ids)))
    return {site.id: site for sites in teams for site in sites if site.stays_by_habit or site.joins_by_habit}


def load_plan(session: Session, programme_id: int, team_id: int | None = None) -> Plan:
    return Plan(plan_summary(session, programme_id), team_plans(session, programme_id, team_id))
