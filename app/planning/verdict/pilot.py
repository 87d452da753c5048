"""A randomised pilot: half the teams start, half wait. It needs no model, only each team's clients a day."""

import hashlib
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from scipy.special import nctdtr, stdtrit

from app.planning.results import Range
from app.planning.units import MONTH, YEAR, Flags, Floats
from app.planning.verdict.findings import Rehearsal
from app.planning.verdict.worked import Worked, busyness

LENGTHS = (6, 9, 12)  # months
FEWEST_TO_DRAW = 4  # teams
FEWEST_DAYS = 10  # that a team must have worked both before and during
_POWER, _WORTH_A_TRY = 0.8, 0.5
_SHORTEST_REHEARSAL = 2.5 * MONTH
_LEAST_SPREAD = 1e-3
_ROUNDS = 3  # teams work nearly every month, so the fit is there almost at once


def draw(teams: Collection[str], secret: str) -> tuple[list[str], list[str]]:
    """Those that start and those that wait. A team's lot depends on nothing else, so drawing again changes nothing."""
    order = sorted(teams, key=lambda team: hashlib.sha256(f"pilot {secret} {team}".encode()).digest())
    return sorted(order[len(order) // 2 :]), sorted(order[: len(order) // 2])


@dataclass(frozen=True, eq=False)
class Changes:
    """By team. `change` is NaN for one with too few days or no clients, before or during."""

    days: Floats
    clients: Floats
    per_day_before: Floats
    change: Floats  # log of the ratio of clients a day, allowing for the months that each team happened to work


def changes(worked: Worked, teams: int, first: int, last: int) -> Changes:
    """From the year before `first` to the days from `first` to `last`."""
    return _changes(worked.only((worked.day >= first - YEAR) & (worked.day <= last)), teams, first)


def _changes(worked: Worked, teams: int, first: int) -> Changes:
    cell = (worked.day >= first) * teams + worked.team
    busy = busyness(worked, worked.day_share, cell, _ROUNDS) if len(cell) else worked.day_share
    clients, days, usual = (
        np.bincount(cell, values, 2 * teams).reshape(2, teams)
        for values in (worked.clients, worked.day_share, worked.day_share * busy)
    )
    clients = np.where(((days.round() >= FEWEST_DAYS) & (clients > 0)).all(axis=0), clients, np.nan)
    return Changes(days[1], clients[1], clients[0] / days[0], np.diff(np.log(clients / usual), axis=0)[0])


def difference(change: Floats, waits: Flags) -> Range:
    """The difference in differences as a share, with Student's interval: the team is what was drawn."""
    started, waited = change[~waits], change[waits]
    freedom = len(change) - 2
    variance = (len(started) * started.var() + len(waited) * waited.var()) / freedom
    margin = stdtrit(freedom, 0.95) * np.sqrt(variance * (1 / len(started) + 1 / len(waited)))
    return Range(*np.expm1(started.mean() - waited.mean() + np.array([0, -margin, margin])).tolist())


def rehearse(worked: Worked, teams: int, months: int) -> Rehearsal | None:
    """On the past, at up to four dates, to see how far teams drift apart. None where the log is too short."""
    worked = worked.by_day
    began, end = int(worked.day[0]), int(worked.day[-1])
    length = int(min(months * MONTH, (end - began + 1) / 2))
    firsts = [end + 1 - length - round(back * MONTH) for back in (0, 3, 6, 9)]
    tried = [
        _changes(worked.take(slice(*np.searchsorted(worked.day, [day - YEAR, day + length]))), teams, day).change
        for day in firsts
        if day - began >= length
    ]
    known = [change for every in tried if len(change := every[~np.isnan(every)]) >= FEWEST_TO_DRAW]
    if length < _SHORTEST_REHEARSAL or not known:
        return None
    spread = float(np.mean([change.var(ddof=1) for change in known])) ** 0.5
    return Rehearsal(months, max(spread, _LEAST_SPREAD), length < (months - 0.5) * MONTH)


@dataclass(frozen=True)
class Prospect:
    """What a pilot of this length could show."""

    months: int
    detectable: float  # the gain that it would find eight times in ten
    chance: float | None  # that it finds the gain which the plan expects; None where it expects none
    is_rough: bool  # from a shorter rehearsal

    @property
    def is_promising(self) -> bool:
        return (self.chance or 0) >= _WORTH_A_TRY


def prospect(rehearsal: Rehearsal, teams: int, expected: float | None) -> Prospect:
    """The power of Student's test, with half of so many teams in each group."""
    error, freedom = rehearsal.spread * (1 / (teams // 2) + 1 / (teams - teams // 2)) ** 0.5, teams - 2
    clear, chance = stdtrit(freedom, 0.95), None
    if expected and expected > 0:
        chance = 1 - float(np.nan_to_num(nctdtr(freedom, np.log1p(expected) / error, clear)))
    detectable = float(np.expm1((clear + stdtrit(freedom, _POWER)) * error))
    return Prospect(rehearsal.months, detectable, chance, rehearsal.is_cut_short)
