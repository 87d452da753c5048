"""Each team's latest months beside what was expected of them, as they are stored and read."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from itertools import chain
from statistics import fmean, median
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
_SWAYS_TEAM, _SWAYS_WHOLE = 0.2, 0.03  # of a month's clients
_RUN = 6  # months, over which a slow decline is judged
_RUN_WORTH_ASKING = 0.85  # of what was expected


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
    special: float = 0  # the clients of days with no forecast, where they sway the month: a campaign or a slip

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
    def ordinary_per_day(self) -> tuple[float | None, float | None]:
        """Served and expected, `special` days apart."""
        if not self.special:
            return self.per_day, self.expected_per_day
        own = self.worked
        return own.foreseen_clients / own.foreseen_days, own.expected / own.foreseen_days

    @property
    def difference(self) -> float:
        """As a share of what was expected, `special` clients apart."""
        return (self.worked.clients - self.expected) / (self.expected - self.special) if self.expected else 0.0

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

    @property
    def is_about_as_expected(self) -> bool:
        """With few visits, chance allows differences that nobody would call small."""
        return not self.standing and abs(self.difference) < 1 - _WORTH_ASKING


def _unreported_share(last: date, own: Worked, known_until: date, usual: Worked) -> float:
    """Of a usual month. A team that has worked its usual days lacks nothing, however early it ended."""
    left = (last - known_until).days
    if not own.days:
        return 1.0
    return max(min(left / last.day, 1 - own.days / usual.days), 0) if left > _LAST_DAYS else 0.0


def _special(own: Worked) -> float:
    if not own.expected or 2 * own.foreseen_days < own.days:
        return 0
    beyond_ordinary = own.clients - own.days * max(own.foreseen_clients, own.expected) / own.foreseen_days
    return own.clients - own.foreseen_clients if beyond_ordinary > _SWAYS_TEAM * own.clients else 0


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
        lacking = (team,) if share else ()
        found.append(Month(first, own, months.doubt[n], usual_days, lacking, share * usual.clients, _special(own)))
        earlier += [own] if own.days else []
    return found


def _added(months: Iterable[Month]) -> Worked:
    return Worked(*map(sum, zip(*(month.worked for month in months), strict=True)))


def _together(teams: Sequence[Month]) -> Month:
    is_known = any(team.usual_days for team in teams)
    worked, special = _added(teams), sum(team.special for team in teams)
    return Month(
        teams[0].first,
        worked,
        teams[0].doubt,
        sum(team.usual_days or team.worked.days for team in teams) if is_known else None,
        tuple(key for team in teams for key in team.lacking),
        sum(team.unreported for team in teams),
        special if special > _SWAYS_WHOLE * worked.clients else 0,
    )


def programme_months(teams: Iterable[Sequence[Month]]) -> list[Month]:
    return [_together(month) for month in zip(*teams, strict=True)]


def _shared_fall(teams: Iterable[Month]) -> float:
    """The median team's clients over what was expected, at most 1."""
    shares = [1 + month.difference for month in teams if month.expected]
    return min(median(shares), 1) if len(shares) >= _FEWEST_PEERS else 1


def fell_short(teams: Mapping[int, Month]) -> set[int]:
    """Those with clearly fewer clients a day than expected. A fall that most teams share is not held against one."""
    scale = _shared_fall(teams.values())
    return {
        team
        for team, month in teams.items()
        if 1 + month.difference < _WORTH_ASKING * scale and month.side(_CLEAR, scale) < 0
    }


def in_decline(teams: Mapping[int, Sequence[Month]], last: date) -> dict[int, Month]:
    """Those that fell short in all but one of the six months up to `last`, and clearly so in these added up."""
    first, by_month = add_months(last, 1 - _RUN), defaultdict(list)
    runs = {team: [m for m in own if first <= m.first <= last and m.expected] for team, own in teams.items()}
    for month in chain(*runs.values()):
        by_month[month.first].append(month)
    scales, found = {day: _shared_fall(months) for day, months in by_month.items()}, {}
    for team, run in runs.items():
        short = [month.first for month in run if 1 + month.difference < scales[month.first]]
        if len(short) >= _RUN - 1 and last in short:
            doubt, special = fmean(month.doubt for month in run) / len(run), sum(month.special for month in run)
            whole = Month(run[0].first, _added(run), doubt, special=special)
            scale = fmean([scales[month.first] for month in run], [month.worked.expected for month in run])
            if 1 + whole.difference < _RUN_WORTH_ASKING * scale and whole.side(_CLEAR, scale) < 0:
                found[team] = whole
    return found
