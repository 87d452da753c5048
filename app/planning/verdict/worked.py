"""The days really worked. A day is a team and a date, however many sites it served; a stay costs all its days."""

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
import pandas as pd

from app.planning.estimation.history import History
from app.planning.estimation.waits import all_waits
from app.planning.programme import Programme
from app.planning.units import MONTH, Flags, Floats, Ints

_USUAL_MONTH = 5  # visits' worth of belief that a month is like any other


@dataclass(frozen=True, eq=False)
class Worked:
    """A row for each team, site and date, in order of site and date. Teams and sites are positions."""

    team: Ints  # that made the visit
    site: Ints
    day: Ints  # ordinal
    clients: Floats
    day_share: Floats  # a half for each of two sites served in one day
    wait: Floats  # months before the stay that it is a day of
    is_further: Flags  # not the first day of its stay
    is_ordinary: Flags  # nothing on that team's day is left out of the estimates, but for being a further day

    def only(self, keep: Flags) -> "Worked":
        return self.take(np.flatnonzero(keep))

    def take(self, rows: Ints | slice) -> "Worked":
        return Worked(*(getattr(self, column.name)[rows] for column in fields(self)))

    @cached_property
    def by_day(self) -> "Worked":
        """In order of date, so that a period is a slice."""
        since = self.day - self.day.min()
        return self.take(np.argsort(since.astype(np.min_scalar_type(since.max())), kind="stable"))

    def by_team(self, values: Floats, teams: int) -> Floats:
        return np.bincount(self.team, values, teams).astype(float)

    def span(self, teams: int) -> tuple[Floats, Floats]:
        """Each team's first and last day; NaN where it has none."""
        days = pd.Series(self.day).groupby(self.team)
        first, last = (np.asarray(end.reindex(range(teams)), dtype=float) for end in (days.min(), days.max()))
        return first, last


def days_worked(programme: Programme, history: History) -> Worked:
    teams = pd.Index([team.id for team in programme.teams])
    is_special = ~history.usable & ~history.further
    return Worked(
        team=teams.get_indexer(pd.Index(programme.visits["team"])).astype(np.int64)[history.row],
        site=history.site,
        day=history.day,
        clients=history.clients,
        day_share=history.day_share,
        wait=all_waits(history)[history.first_of_stay],
        is_further=history.further,
        is_ordinary=np.bincount(history.outing, is_special)[history.outing] == 0,
    )


def busyness(worked: Worked, exposure: Floats, group: Ints, rounds: int = 30) -> Floats:
    """For each row, how busy its month was in the whole programme.

    The Poisson fit of clients = exposure * level(group) * busyness(month), by proportional fitting.
    """
    month = ((worked.day - worked.day.min()) / MONTH).astype(np.int64)
    in_group, in_month = np.bincount(group, worked.clients), np.bincount(month, worked.clients)
    table = np.bincount(group * len(in_month) + month, exposure, len(in_group) * len(in_month))
    table = table.reshape(len(in_group), len(in_month))
    belief, busy = _USUAL_MONTH * max(float(worked.clients.mean()), 1), np.ones(len(in_month))
    for _ in range(rounds):
        level = in_group / np.maximum(table @ busy, 1e-12)
        busy = (in_month + belief) / (level @ table + belief)
    return np.asarray(busy[month])
