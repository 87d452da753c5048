"""A programme's settings. Each change makes a new plan in the same transaction."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date

from app.intake.report import DateOrder
from app.language import _, note
from app.planning.results import PlanSummary
from app.planning.settings import FEWEST_DAYS, MOST_DAYS, Settings, require_between
from app.planning.units import add_months
from app.services.geography import known_country, known_time_zone, public_holidays, time_zone_of
from app.services.plans.replanning import replan
from app.services.plans.setting_changes import change, changes_between
from app.services.registry.teams import TeamInfo, team_info
from app.services.rules.rule_changes import set_team_rules
from app.services.workspace import UnitOfWork, Workspace, require_unchanged, required_name
from app.store.plans import plan_summary, team_summaries


@dataclass(frozen=True)
class Holiday:
    day: date
    name: str
    worked: bool


def settings_context(workspace: Workspace, slug: str) -> tuple[PlanSummary, list[TeamInfo]]:
    with workspace.reading(slug) as work:
        return plan_summary(work.session, work.programme.id), [team_info(team) for team in work.teams()]


def days_worked(workspace: Workspace, slug: str) -> dict[int, float]:
    """By team, its days a month in the last year, as near as a team's days can be set."""
    with workspace.reading(slug) as work:
        teams = team_summaries(work.session, work.programme.id)
    worked = {team.id: round(team.clients.days_worked, 1) for team in teams}
    return {team: min(max(days, FEWEST_DAYS), MOST_DAYS) for team, days in worked.items() if days}


def _save(work: UnitOfWork, version: int) -> None:
    require_unchanged(work.programme.version, version)
    work.programme.version += 1


def change_settings(
    workspace: Workspace, slug: str, version: int, settings: Settings, team_days: Mapping[int, float | None]
) -> None:
    with workspace.editing(slug) as work:
        _save(work, version)
        old = work.programme.settings
        changed = list(changes_between(old, settings))
        for team in work.teams():
            if team_days.get(team.id, team.rules.days) != team.rules.days:
                changed.append(change(team.name, team.rules.days or old.days, team_days[team.id] or settings.days))
                set_team_rules(work, team, replace(team.rules, days=team_days[team.id]))
        work.programme.settings = settings
        work.record(note("Changed the plan's settings: {changes}", changes=tuple(changed) or "–"))
        replan(work)


def change_details(
    workspace: Workspace,
    slug: str,
    version: int,
    name: str,
    country: str | None,
    time_zone: str | None,
    date_order: DateOrder | None,
    young_under: int,
) -> None:
    require_between(young_under, 10, 50, _("The age under which a client is young"))
    country = known_country(country) if country else None
    zone = known_time_zone(time_zone) if time_zone else time_zone_of(country) if country else None
    with workspace.editing(slug) as work:
        _save(work, version)
        work.programme.name = required_name(name)
        work.programme.options = replace(
            work.programme.options, country=country, time_zone=zone, date_order=date_order, young_under=young_under
        )
        work.record(note("Changed the programme's name, country or way of reading files"))
        replan(work)


def _holidays(work: UnitOfWork) -> list[Holiday]:
    options, first = work.programme.options, work.today
    last = add_months(first, 15)
    named = public_holidays(options.country, range(first.year, last.year + 1))
    public = [
        Holiday(day, name, day in options.worked_holidays)
        for day, name in named.items()
        if first <= day <= last and day not in options.extra_holidays
    ]
    own = [Holiday(day, name, False) for day, name in options.extra_holidays.items() if day >= first]
    return sorted(public + own, key=lambda holiday: holiday.day)


def coming_holidays(workspace: Workspace, slug: str) -> list[Holiday]:
    with workspace.reading(slug) as work:
        return _holidays(work)


def change_holidays(
    workspace: Workspace, slug: str, version: int, observed: set[date], added: Mapping[date, str]
) -> None:
    """Of the coming holidays, those not `observed` become working days."""
    with workspace.editing(slug) as work:
        _save(work, version)
        options, shown = work.programme.options, {holiday.day for holiday in _holidays(work)}
        kept = {day: name for day, name in options.extra_holidays.items() if day in observed or day not in shown}
        worked = (options.worked_holidays | shown) - observed - set(added)
        extra = kept | {day: required_name(name or "–") for day, name in added.items()}
        work.programme.options = replace(options, extra_holidays=extra, worked_holidays=frozenset(worked))
        work.record(note("Changed the public holidays"))
        replan(work)
