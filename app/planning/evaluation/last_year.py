"""From a manager's own totals for the last twelve months to the clients a day that the plan is compared with."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from app.planning.estimation.demand import Demand, month_of
from app.planning.estimation.history import History
from app.planning.estimation.site_facts import is_ordinary, is_recent
from app.planning.results import LastYear, Outcome, PlanSummary, Tally, TeamSummary
from app.planning.units import MONTH, YEAR, Flags, Floats, Ints

_MOST_UNREPORTED = 3  # months a year. A team that lacks more is taken to work only part of the year
_MOST_OF_A_MONTH = 20  # days


def _unreported(team: Ints, day: Ints, first: Ints, end: int) -> Floats:
    """For each team, how many of the last twelve months have no visit, unless it was idle then the year before too."""
    months, days = np.unique(month_of(np.arange(end, end - YEAR, -1)), return_counts=True)
    ago, back = months[-1] - month_of(day), (months[-1] - months)[days >= _MOST_OF_A_MONTH]
    has_begun = np.arange(25) <= (months[-1] - month_of(first))[:, None]
    blank, known = has_begun.copy(), (ago >= 0) & (ago < 25)
    blank[team[known], ago[known]] = False
    lacking = (blank[:, back] & ~blank[:, back + 12]) @ (days[days >= _MOST_OF_A_MONTH] / MONTH)
    return np.where(blank[:, back].sum(axis=1) <= _MOST_UNREPORTED, lacking, 0.0)


def last_years(history: History, demand: Demand, retired: Flags, teams: int) -> list[LastYear]:
    """For each team, over its sites. Its year is shorter if it has not existed for one. `retired` is by site."""
    team, end = history.team_of_site[history.site], history.end
    first = np.full(teams, end)
    np.minimum.at(first, team, history.day)
    recent, ordinary = is_recent(history), is_ordinary(history)
    in_plan = ordinary & ~retired[history.site]

    def totals(values: Floats, where: Flags) -> list[float]:
        return list(np.bincount(team[where], values[where], teams).astype(float).tolist())

    tallies = (
        map(Tally, totals(history.clients, where), totals(history.day_share, where))
        for where in (recent, ordinary, in_plan)
    )
    months, visits = np.minimum((end - first + 1) / MONTH, 12), np.bincount(team[recent], minlength=teams)
    coming = totals(history.clients / demand.at(history.day), in_plan)
    unreported = _unreported(team, history.day, first, end) if end else np.zeros(teams)
    return list(map(LastYear, months.tolist(), visits.tolist(), *tallies, coming, unreported.tolist()))


def _sum(tallies: Iterable[Tally]) -> Tally:
    return Tally(*np.array([(one.clients, one.days) for one in tallies]).reshape(-1, 2).sum(axis=0).tolist())


def together(years: Sequence[LastYear]) -> LastYear:
    return LastYear(
        max((year.months for year in years), default=0),
        sum(year.visits for year in years),
        _sum(year.reported for year in years),
        _sum(year.ordinary for year in years),
        _sum(year.in_plan for year in years),
        sum(year.at_coming_level for year in years),
    )


StepKind = Literal["files", "days", "ordinary", "in_plan", "demand", "weights", "now"]


@dataclass(frozen=True)
class Step:
    kind: StepKind
    clients: float
    days: float

    @property
    def per_day(self) -> float:
        return self.clients / self.days if self.days else 0.0


def _steps(whole: LastYear, compared: Sequence[TeamSummary], result: Outcome) -> list[Step]:
    """Those that change nothing are left out."""
    years = [team.last_year for team in compared if team.last_year.in_plan.days]
    if not result.current or not years:
        return []
    ours, planned = together(years), [team.days_used for team in compared if team.last_year.in_plan.days]
    weighted = float(np.average([year.at_coming_level / year.in_plan.days for year in years], weights=planned))
    days = ours.in_plan.days
    steps = [
        Step("files", whole.reported.clients, whole.visits),
        Step("days", whole.reported.clients, whole.reported.days),
        Step("ordinary", whole.ordinary.clients, whole.ordinary.days),
        Step("in_plan", ours.in_plan.clients, days),
        Step("demand", ours.at_coming_level, days),
        Step("weights", weighted * days, days),
    ]
    kept = steps[:1]
    for step in steps[1:]:
        if abs(step.days - kept[-1].days) > 0.01 or abs(step.per_day - kept[-1].per_day) >= 0.05:
            kept.append(step)
    return [*kept, Step("now", result.current * days, days)]


def programme_steps(summary: PlanSummary, teams: Sequence[TeamSummary]) -> list[Step]:
    return _steps(summary.last_year, [team for team in teams if team.name not in summary.left_out], summary.clients)


def team_steps(team: TeamSummary) -> list[Step]:
    return _steps(team.last_year, [team], team.clients)
