"""Each team's latest months beside what was expected of them, as they are stored and read."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from statistics import median
from typing import NamedTuple

import numpy as np

from app.planning.estimation.pooling import gamma_interval
from app.planning.units import Z90, add_months
from app.planning.workdays import last_day

_CLEAR = 2.58  # standard deviations: chance falls this far short one time in two hundred
_WORTH_ASKING = 0.9  # of what was expected
_FEWEST_PEERS = 3
_LAST_DAYS = 4  # of a month, which a weekend and a holiday can fill
_FEWEST_FOR_USUAL = 3  # months


class Worked(NamedTuple):
    """A month of one team, or of several added up."""

    days: float = 0
    clients: float = 0
    foreseen_days: float = 0  # those with a forecast: not special events, further days of a stay, or a new team's
    foreseen_clients: float = 0
    expected: float = 0  # on those days
    variance: float = 0  # of `foreseen_clients`, given the month's level


@dataclass(frozen=True)
class Months:
    first: date = date.min
    doubt: tuple[float, ...] = ()  # by month, the variance of the forecast of its log level
    teams: Mapping[int, tuple[Worked, ...]] = field(default_factory=dict)  # by id

    @cached_property
    def spans(self) -> list[tuple[date, date]]:
        """Each month's first and last day."""
        return [(first := add_months(self.first, n), last_day(first, 1)) for n in range(len(self.doubt))]


@dataclass(frozen=True)
class Month:
    first: date
    worked: Worked
    doubt: float = 0
    usual_days: float | None = None  # of the teams whose month is whole; None where that is not known
    lacking: tuple[int, ...] = ()  # the teams of which some or all of the month is not reported
    unreported: float = 0  # the clients that this would usually hold

    @property
    def clients(self) -> float | None:
        """None where no visit is reported, which is not the same as no clients."""
        return self.worked.clients if self.worked.days else None

    @property
    def days(self) -> float | None:
        return self.worked.days or None

    @property
    def per_day(self) -> float | None:
        return self.worked.clients / self.worked.days if self.worked.days else None

    @property
    def expected(self) -> float | None:
        """On all the days worked. Those without a forecast count as they came, unless they are most."""
        own = self.worked
        if not own.expected or 2 * own.foreseen_days < own.days:
            return None
        return own.expected + own.clients - own.foreseen_clients

    @property
    def expected_per_day(self) -> float | None:
        return self.expected / self.worked.days if self.expected else None

    @property
    def difference(self) -> float:
        """As a share of what was expected."""
        return self.worked.clients / self.expected - 1 if self.expected else 0.0

    def side(self, deviations: float, scale: float = 1) -> int:
        """-1 or 1 where the clients lie this far below or above `scale` times what was expected."""
        if not self.expected:
            return 0
        mean = self.worked.expected * scale
        variance = self.worked.variance * scale + self.doubt * mean**2
        low, high = gamma_interval(np.array(mean), np.array(variance), deviations)
        return int(self.worked.foreseen_clients > high) - int(self.worked.foreseen_clients < low)

    @property
    def standing(self) -> int:
        """0 within the likely range, ±1 outside it, and ±2 where chance is no explanation."""
        return self.side(Z90) + self.side(_CLEAR)


def _unreported_share(last: date, own: Worked, known_until: date, usual: Worked) -> float:
    """Of a usual month. A team that has worked its usual days lacks nothing, however early it ended."""
    left = (last - known_until).days
    if not own.days:
        return 1.0
    return max(min(left / last.day, 1 - own.days / usual.days), 0) if left > _LAST_DAYS else 0.0


def team_months(months: Months, team: int, known_until: date | None) -> list[Month]:
    """`known_until` is None for a team of which nothing more is awaited."""
    found: list[Month] = []
    earlier: list[Worked] = []
    for n, own in enumerate(months.teams.get(team) or [Worked()] * len(months.doubt)):
        (first, last), share, usual = months.spans[n], 0.0, own
        if earlier:
            usual = Worked(median(one.days for one in earlier), median(one.clients for one in earlier))
            share = _unreported_share(last, own, known_until, usual) if known_until else 0.0
        is_comparable = own.days and not share and len(earlier) >= _FEWEST_FOR_USUAL
        usual_days = usual.days if is_comparable else None
        found.append(Month(first, own, months.doubt[n], usual_days, (team,) if share else (), share * usual.clients))
        earlier += [own] if own.days else []
    return found


def _together(teams: Sequence[Month]) -> Month:
    is_known = any(team.usual_days for team in teams)
    return Month(
        teams[0].first,
        Worked(*map(sum, zip(*(team.worked for team in teams), strict=True))),
        teams[0].doubt,
        sum(team.usual_days or team.worked.days for team in teams) if is_known else None,
        tuple(key for team in teams for key in team.lacking),
        sum(team.unreported for team in teams),
    )


def programme_months(teams: Iterable[Sequence[Month]]) -> list[Month]:
    return [_together(month) for month in zip(*teams, strict=True)]


def fell_short(teams: Mapping[int, Month]) -> set[int]:
    """Those with clearly fewer clients a day than expected. A fall that most teams share is not held against one."""
    shares = [1 + month.difference for month in teams.values() if month.expected]
    scale = min(median(shares), 1) if len(shares) >= _FEWEST_PEERS else 1
    return {
        team
        for team, month in teams.items()
        if 1 + month.difference < _WORTH_ASKING * scale and month.side(_CLEAR, scale) < 0
    }
