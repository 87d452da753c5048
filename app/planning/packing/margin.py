"""The margin, set on the programme's past months, and how often it would have run short in them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from app.planning.packing.mix import mix_until
from app.planning.packing.usage import RECENT_MONTHS, Usage
from app.planning.units import TOLERANCE, Floats, Ints

SHORT_SHARE = 0.1
_PRIOR_CASES = 20  # the starting margin counts as so many, and so at most does one month, whose teams move together
_LEAST_UNITS = 3  # below this, rounding up does most of the work, and would hide the others' shortages
_LEAST_SWING = 0.03
_CLIENTS_HALF_LIFE = 4  # months
_PRIOR_VISITS = 2
_FEWEST_MONTHS, _FEWEST_CASES = 3, 30


@dataclass(frozen=True)
class Margin:
    """pack = ceil(units + deviations × √(variance + (swing × units)²)). The defaults stand until there is a past."""

    swing: float = 0.2  # of a whole month, as a share of what was expected
    deviations: float = 1.28

    def spread(self, units: Floats, variance: Floats) -> Floats:
        return np.asarray(np.sqrt(variance + (self.swing * units) ** 2))

    def pack(self, units: Floats, variance: Floats) -> Ints:
        return np.asarray(np.ceil(units + self.deviations * self.spread(units, variance) - TOLERANCE), dtype=np.int64)


@dataclass(frozen=True)
class Backtest:
    """A case is one team's use of one supply in one month."""

    months: int
    cases: tuple[int, ...]  # by supply
    short: tuple[int, ...]
    team_months: int
    any_short: int  # those in which some supply ran short

    @property
    def tells(self) -> bool:
        return self.months >= _FEWEST_MONTHS and sum(self.cases) >= _FEWEST_CASES


@dataclass(frozen=True, eq=False)
class _Month:
    """By team and supply: what was to be expected beforehand, and what was then given."""

    month: int
    units: Floats
    variance: Floats
    given: Floats
    clients_expected: float
    clients: float


def _expected_clients(usage: Usage, month: int, known: int, season: Floats) -> Floats:
    """By team, at the month's visits that record methods: its recent mean, times each site's ratio to the usual.

    This stands in for the plan of the time, which is not kept and would take too long to fit again.
    """
    v, teams = usage.visits, len(usage.teams)
    past = np.flatnonzero((v.month <= known) & (v.month > known - RECENT_MONTHS))
    team, site, sites = v.team[past], v.site[past], int(v.site.max()) + 1
    clients = v.clients[past] * season[month % 12] / season[v.month[past] % 12]

    def mean(weight: Floats) -> Floats:
        total = np.bincount(team, weight * clients, teams)
        return np.asarray(total / np.maximum(np.bincount(team, weight, teams), TOLERANCE))

    usual, recent = mean(np.ones(len(past))), mean(0.5 ** ((known - v.month[past]) / _CLIENTS_HALF_LIFE))
    ratios = np.bincount(site, clients / np.maximum(usual[team], TOLERANCE), sites)
    ratio = (ratios + _PRIOR_VISITS) / (np.bincount(site, minlength=sites) + _PRIOR_VISITS)
    now = (v.month == month) & v.recorded
    return np.asarray(recent * np.bincount(v.team[now], ratio[v.site[now]], teams))


def _replay(usage: Usage, at: int, lead: int, season: Floats) -> _Month:
    month = int(usage.months[at])
    clients = _expected_clients(usage, month, month - lead, season)
    teams = np.flatnonzero(clients > 0)
    units, variance = mix_until(usage, month - lead).expect(teams.tolist(), clients[teams])
    return _Month(month, units, variance, usage.units[at, teams], clients.sum(), usage.clients[at, teams].sum())


def _fall(past: Sequence[_Month]) -> float:
    """The clients who came, as a share of those expected, if fewer.

    The plan follows a falling trend and its stand-in lags, which would pass for a margin that the plan does not have.
    """
    recent = past[-RECENT_MONTHS:]
    return min(sum(m.clients for m in recent) / sum(m.clients_expected for m in recent), 1) if recent else 1


def _calibrate(past: Sequence[_Month]) -> Margin:
    """The swing by moments, then the fewest deviations that would have met nine cases in ten."""
    start, past, fall = Margin(), past[-RECENT_MONTHS:], _fall(past)
    cases = [np.array([fall * m.units, m.variance, m.given])[:, m.units >= _LEAST_UNITS] for m in past]
    if not (evidence := sum(min(own.shape[1], _PRIOR_CASES) for own in cases)):
        return start
    trust = evidence / (evidence + _PRIOR_CASES)
    units, variance, given = np.concatenate(cases, axis=1)
    excess = np.minimum(((given - units) ** 2 - variance) / units**2, 1)
    seen = max(float(np.average(excess, weights=(units / start.spread(units, variance)) ** 4)), _LEAST_SWING**2)
    swing = (trust * seen + (1 - trust) * start.swing**2) ** 0.5
    # Rounding up meets a case as soon as the amount passes one less than was given.
    needed = (given - 1 - units) / Margin(swing).spread(units, variance)
    enough = float(np.quantile(needed, 1 - SHORT_SHARE, method="weibull"))
    return Margin(swing, max(trust * enough + (1 - trust) * start.deviations, 0))


def _replays(usage: Usage, lead: int, season: Floats) -> list[_Month]:
    possible = np.flatnonzero(usage.months - lead >= usage.months[0])[-2 * RECENT_MONTHS :]
    return [month for at in possible.tolist() if len((month := _replay(usage, at, lead, season)).units)]


def tried_margin(usage: Usage, lead: int, season: Sequence[float] = ()) -> tuple[Margin, Backtest]:
    """For packing `lead` months after the last known one. Each past month is packed from what was known that early.

    The plan's `season`, January to December, is in its expected clients and needs no margin. The record goes without
    it, since it was fitted to the months that are tried.
    """
    past = _replays(usage, lead, np.ones(12))
    tried, any_short = past[-RECENT_MONTHS:], 0
    cases, short = np.zeros((2, len(usage.supplies)), dtype=np.int64)
    for month in tried:
        known = [earlier for earlier in past if earlier.month <= month.month - lead]
        packed = _calibrate(known).pack(_fall(known) * month.units, month.variance)
        cases += np.sum((packed > 0) | (month.given > 0), axis=0)
        short += np.sum(month.given > packed, axis=0)
        any_short += int(np.any(month.given > packed, axis=1).sum())
    team_months = sum(len(month.units) for month in tried)
    margin = _calibrate(_replays(usage, lead, np.array(season)) if season else past)
    return margin, Backtest(len(tried), tuple(cases.tolist()), tuple(short.tolist()), team_months, any_short)
