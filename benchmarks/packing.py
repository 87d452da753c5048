"""How often a packing list runs short in a month that had no part in setting its margin."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from app.methods import supply_key
from app.planning.calendar.brief import Booking
from app.planning.calendar.itinerary import itinerary
from app.planning.packing.forecast import forecast_for
from app.planning.packing.lists import team_list
from app.planning.planner import make_plan
from app.planning.settings import Settings
from benchmarks.measuring import Figures
from tests.made_up import programme_of
from tests.planning.packing.stores import RARE, Conditions, made_up_visits

RUNS, FIRST_SEED = 40, 100  # lower seeds were looked at while the method was chosen
MIXED = Conditions(season=0.15, drift=0.05, shocks=0.1, evenness=20)
# By name: the conditions, and the teams or methods that are scored if not all.
CASES = {
    "steady": (Conditions(), ()),
    "seasons of ±25%": (Conditions(season=0.25), ()),
    "demand falls 20% a year": (Conditions(growth=-0.22), ()),
    "mixes drift 10% a month": (Conditions(drift=0.1), ()),
    "overdispersed": (Conditions(shocks=0.25, evenness=5), ()),
    "mixed": (MIXED, ()),
    "mixed, 6 months of log": (replace(MIXED, months=6), ()),
    "mixed, 2 months of log": (replace(MIXED, months=2), ()),
    "mixed, one team": (replace(MIXED, teams=1), ()),
    "mixed: rare methods": (replace(MIXED, rare=True), tuple(RARE)),
    "mixed: a new method": (replace(MIXED, replaced=True), ("Levoplant",)),
    "mixed: a team without methods": (replace(MIXED, silent_team=True), ("Team 1",)),
    "mixed: a team that switched": (replace(MIXED, switched=True), ("Team 1", "Jadelle")),
}


def _is_scored(method: str, team: str, only: tuple[str, ...]) -> bool:
    teams = {name for name in only if name.startswith("Team")}
    return team in (teams or {team}) and method in ({*only} - teams or {method})


def _cases(seed: int, conditions: Conditions, only: tuple[str, ...]) -> Iterator[tuple[float, ...]]:
    """Packed, given, and the share of shortages that the page would state. As in use, a month lies between."""
    log, later = made_up_visits(seed, conditions)
    programme, month = programme_of(log), max(row[1] for row in later).replace(day=1)
    plan = make_plan(programme, Settings())
    model = plan.summary.basis.model
    forecast = forecast_for(programme.visits, month, model.demand.season)
    assert forecast
    test = forecast.grounds.backtest
    stated = sum(test.short) / sum(test.cases) if test.tells else np.nan
    for team in plan.teams:
        stops = {site.name: site.stop for site in team.sites}
        visits = [row for row in later if row[0] in stops]
        outings = itinerary(team, model.curve, (Booking(row[1], stops[row[0]]) for row in visits), month, model.demand)
        own = team_list(forecast, team.summary.id, team.summary.name, list(outings.values()))
        packed = {amount.supply.name: amount.pack for amount in own.amounts}
        given = sum((Counter(row[4]) for row in visits if row[1] >= month), Counter[str]())
        for name in {*packed, *given}:
            if supply_key(name) and (packed.get(name) or given[name]) and _is_scored(name, own.name, only):
                yield packed.get(name, 0), given[name], stated, name == "Condom"


def shortages() -> Figures:
    for name, (conditions, only) in CASES.items():
        runs = [np.array(list(_cases(seed, conditions, only))) for seed in range(FIRST_SEED, FIRST_SEED + RUNS)]
        packed, given, stated, condoms = np.concatenate([run for run in runs if len(run)]).T
        error = np.std([np.mean(run[:, 1] > run[:, 0]) for run in runs if len(run)], ddof=1) / RUNS**0.5
        single, told = condoms == 0, stated[~np.isnan(stated)]  # condoms would outweigh all the other units
        yield (
            name,
            f"short in {np.mean(given > packed):.1%} ± {error:.1%} of {len(given)}, "
            f"the page says {f'{told.mean():.1%}' if len(told) else 'too little history'}, "
            f"left over {np.maximum(packed - given, 0)[single].sum() / given[single].sum():.0%} of use, "
            f"unmet {np.maximum(given - packed, 0)[single].sum() / given[single].sum():.1%}",
        )
