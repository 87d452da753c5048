"""The verdict is worked out with each plan, and stored beside it."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from sqlalchemy import func, select

from app.language import counted, note
from app.planning.results import Plan
from app.planning.verdict.by_mix import judge_by_mix
from app.planning.verdict.by_pilot import fit_for_pilot, judge_by_pilot, rehearsals
from app.planning.verdict.fieldwork import Fieldwork
from app.planning.verdict.findings import Finding, Verdict
from app.planning.verdict.forecast import forecast_months
from app.services.workspace import UnitOfWork
from app.store import plans
from app.store.documents import Pilot
from app.store.models import BookingRow, TeamRow


def _starts(work: UnitOfWork, teams: Sequence[TeamRow]) -> dict[int, date]:
    """By team, its first day under the plan: as it was drawn, as a manager stated, or as it was published."""
    rollout, starts = work.programme.rollout, {}
    if publishing := [team.id for team in teams if team.published_until]:
        query = select(BookingRow.team_id, func.min(BookingRow.date)).group_by(BookingRow.team_id)
        published = BookingRow.team_id.in_(publishing), BookingRow.status == "published"
        starts = dict(work.session.execute(query.where(*published)).all())
    pilot = rollout.pilot
    for team in teams:
        if pilot and team.key in pilot.starting:
            starts[team.id] = pilot.first
        elif rollout.since and not (pilot and team.key in pilot.waiting and rollout.since <= pilot.last):
            starts[team.id] = rollout.since
    return starts


def _of_pilot(pilot: Pilot, teams: Sequence[TeamRow], fieldwork: Fieldwork) -> Finding:
    started, waiting = ([team.id for team in teams if team.key in keys] for keys in (pilot.starting, pilot.waiting))
    found = judge_by_pilot(fieldwork, pilot.first, pilot.last, started, waiting)
    notes = list(found.notes)
    if gone := len(pilot.starting) + len(pilot.waiting) - len(started) - len(waiting):
        notes.append(
            counted(
                "{n} team that was drawn has been merged or removed since, and is left out.",
                "{n} teams that were drawn have been merged or removed since, and are left out.",
                gone,
            )
        )
    if pilot.ended_early:
        notes.append(note("The pilot was ended early. If that was because of how it was going, the range is too sure."))
    return replace(found, notes=tuple(notes))


def store_verdict(work: UnitOfWork, teams: Sequence[TeamRow], fieldwork: Fieldwork, plan: Plan) -> None:
    pilot, verdict = work.programme.rollout.pilot, Verdict()
    if len(fieldwork.history.day):
        fit = () if pilot else fit_for_pilot(fieldwork, {team.summary.id for team in plan.teams})
        by_mix = judge_by_mix(fieldwork, plan, _starts(work, teams))
        by_pilot = _of_pilot(pilot, teams, fieldwork) if pilot else None
        months = forecast_months(fieldwork.history, plan.summary.basis.model.curve)
        verdict = Verdict(by_mix, by_pilot, fit, rehearsals(fieldwork, fit), months)
    plans.save_verdict(work.session, work.programme.id, verdict)
