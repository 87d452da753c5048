"""How often a month is said to differ from what was expected, when nothing happened and when something did."""

from dataclasses import replace

import numpy as np

from app.planning.estimation.demand import month_of
from app.planning.estimation.history import History, build_history
from app.planning.estimation.modelling import fit_model
from app.planning.settings import Settings
from app.planning.verdict.forecast import forecast_months
from app.planning.verdict.months import Months, fell_short, in_decline, programme_months, team_months
from benchmarks.measuring import Figures
from tests.worlds import WORLDS, Kind, World

SEEDS = range(100, 105)
FALLS = (0.2, 0.33, 0.5)
DECLINES = (0.02, 0.03, 0.04)  # a month
KINDS = WORLDS | {
    "a season of ±25% and a log of 12 months": Kind(season=0.25, months=12),
    "6 days a month": Kind(days=6, sites=18),
}


def _short(months: Months) -> list[tuple[set[int], int]]:
    """By month, the teams that are flagged, and how many could have been."""
    teams = {team: team_months(months, team, None) for team in months.teams}
    by_month = [dict(zip(teams, month, strict=True)) for month in zip(*teams.values(), strict=True)]
    return [(fell_short(month), sum(bool(own.expected) for own in month.values())) for month in by_month]


def _with_fall(history: History, team: int, fall: float) -> History:
    month = month_of(history.day)
    return replace(history, clients=history.clients * (1 - fall * ((history.visitor == team) & (month == month.max()))))


def _declining(months: Months) -> list[set[int]]:
    """In each month that has five before it."""
    teams = {team: team_months(months, team, None) for team in months.teams}
    return [set(in_decline(teams, first)) for first, _last in months.spans[5:]]


def _with_decline(history: History, team: int, monthly: float) -> History:
    """Over the last twelve months."""
    month = month_of(history.day)
    since = np.maximum(month - month.max() + 12, 0) * (history.visitor == team)
    return replace(history, clients=history.clients * (1 - monthly) ** since)


def slow_declines() -> Figures:
    for name, kind in KINDS.items():
        flags, found = [], []
        for seed in SEEDS:
            history = build_history(World(kind, seed).programme(), None)
            curve = fit_model(history, Settings(), with_rival=False).curve
            flags += _declining(months := forecast_months(history, curve))
            found += [
                [team in _declining(forecast_months(_with_decline(history, team, by), curve))[-1] for by in DECLINES]
                for team in (months.teams if name == "as modelled" else ())
            ]
        yield name, f"{sum(map(len, flags))} of {len(flags) * kind.teams} teams' months flagged as a decline"
        for by, share in zip(DECLINES, np.mean(found, axis=0) if found else (), strict=False):
            yield f"{name}, one team down by {by:.0%} a month for a year", f"flagged in {share:.0%} of {len(found)}"


def alarms() -> Figures:
    for name, kind in KINDS.items():
        flags, whole, found = [], [], []
        for seed in SEEDS:
            history = build_history(World(kind, seed).programme(), None)
            curve = fit_model(history, Settings(), with_rival=False).curve
            months = forecast_months(history, curve)
            flags += [(len(teams), of) for teams, of in _short(months)]
            whole += [m for m in programme_months(team_months(months, t, None) for t in months.teams) if m.expected]
            found += [
                [team in _short(forecast_months(_with_fall(history, team, fall), curve))[-1][0] for fall in FALLS]
                for team in (months.teams if name == "as modelled" else ())
            ]
        (flagged, of), standing = np.sum(flags, axis=0), np.abs([month.standing for month in whole])
        yield (
            name,
            f"{flagged} of {of} teams' months flagged ({flagged / of:.1%}); of {len(whole)} programmes' months, "
            f"{np.sum(standing > 0)} outside the likely range and {np.sum(standing > 1)} clearly so; "
            f"off by {np.mean([abs(month.difference) for month in whole]):.1%}",
        )
        for fall, share in zip(FALLS, np.mean(found, axis=0) if found else (), strict=False):
            yield f"{name}, one team down by {fall:.0%}", f"flagged in {share:.0%} of {len(found)}"
