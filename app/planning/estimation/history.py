"""Return times, and which visits say something about an ordinary day."""

from dataclasses import dataclass, field, replace
from datetime import date
from enum import IntEnum
from functools import cached_property

import numpy as np
import pandas as pd

from app.methods import gives_family_planning
from app.planning.programme import Programme
from app.planning.settings import DEFAULT_CUTOFF
from app.planning.units import MONTH, Flags, Floats, Ints

LONGEST_STAY_GAP = 3
TYPICAL_RETURN = 2.5  # the paper's median for Uganda; used only when no return time is known at all
# More visits than this by one team on one date were only reported on it, and each is taken to be a day's work.
MOST_SITES_A_DAY = 4
_LONGEST_UNSEEN = 12  # months; a site that turns up later than this was opened later
_FEWEST_FOR_QUARTILES = 40
_EPOCH = date(1970, 1, 1).toordinal()


class Exclusion(IntEnum):
    """Why a visit is left out of fits and estimates. The numbers are stored."""

    NONE = 0
    SEVERAL_TEAMS = 1
    ABOVE_CUTOFF = 2
    NO_FAMILY_PLANNING = 3
    SAME_STAY = 4
    BY_MANAGER = 5


@dataclass(frozen=True, eq=False)
class History:
    """Visits in order of site and date. Sites and teams are positions in the programme's lists."""

    row: Ints  # position in the programme's table of visits
    site: Ints
    day: Ints  # ordinal
    clients: Floats
    return_months: Floats  # NaN at a site's first visit
    exclusion: Ints
    team_of_site: Ints
    cutoff: int | None  # the one applied
    visitor: Ints | None = None  # the team that came, by id
    filed_until: int = field(default=date.max.toordinal(), kw_only=True)

    @property
    def sites(self) -> int:
        return len(self.team_of_site)

    @cached_property
    def end(self) -> int:
        """The last day of the log. Visits reported since are too few to tell how much the teams worked."""
        return int(self.day[self.day <= self.filed_until].max(initial=0))

    @cached_property
    def usable(self) -> Flags:
        return np.asarray(self.exclusion == Exclusion.NONE)

    @cached_property
    def timed(self) -> Flags:
        """Usable, with a known return time."""
        return self.usable & ~np.isnan(self.return_months)

    @cached_property
    def typical_return(self) -> Floats:
        """For each site, its team's median return time in months."""
        months = pd.Series(self.return_months[self.timed])
        by_team = months.groupby(self.team_of_site[self.site[self.timed]]).median()
        overall = months.median() if len(months) else TYPICAL_RETURN
        return np.asarray(by_team.reindex(self.team_of_site).fillna(overall), dtype=np.float64)

    @cached_property
    def opening_wait(self) -> Floats:
        """For each site, the months before its first visit. NaN where it seems to have been opened during the log.

        It had waited at least since its team's log began. Looking back from that day is like looking back from the
        log's last day, so the time that the team's sites have waited by then is added.
        """
        every = np.ones(len(self.site), dtype=bool)
        last = self.mean(self.day.astype(float), self.last(every))
        first = self.mean(self.day.astype(float), np.diff(self.site, prepend=-1) != 0)
        team = self.team_of_site
        since_start = (first - pd.Series(first).groupby(team).transform("min").to_numpy()) / MONTH
        until_end = (pd.Series(last).groupby(team).transform("max").to_numpy() - last) / MONTH
        if np.isnan(until_end).all():
            return np.asarray(until_end)
        longest = min(1.25 * float(np.nanquantile(until_end, 0.98)), _LONGEST_UNSEEN)
        before = pd.Series(np.where(until_end <= longest, until_end, np.nan)).groupby(team).transform("mean").to_numpy()
        return np.where(since_start <= longest, since_start + np.maximum(before, self.typical_return), np.nan)

    @cached_property
    def outing(self) -> Ints:
        """The same number for the visits that a team made on one date: a day's work."""
        team = self.team_of_site[self.site] if self.visitor is None else self.visitor
        found = pd.factorize(self.day * (team.max(initial=0) + 1) + team)[0]
        is_batch = np.bincount(found)[found] > MOST_SITES_A_DAY
        return np.where(is_batch, len(found) + np.arange(len(found)), found)

    @cached_property
    def day_share(self) -> Floats:
        """The part of a day that each visit took."""
        return np.asarray(1 / np.bincount(self.outing)[self.outing])

    @cached_property
    def further(self) -> Flags:
        """A further day of a stay."""
        return np.asarray((self.exclusion == Exclusion.SAME_STAY) & (np.diff(self.site, prepend=-1) == 0))

    @cached_property
    def first_of_stay(self) -> Ints:
        """For each visit, the position of its stay's first day; its own if it is no further day."""
        return np.maximum.accumulate(np.where(self.further, 0, np.arange(len(self.site))))

    def only(self, keep: Flags) -> "History":
        if keep.all():
            return self  # with all that it has worked out
        names = ("row", "site", "day", "clients", "return_months", "exclusion")
        visitor = None if self.visitor is None else self.visitor[keep]
        return replace(self, visitor=visitor, **{name: getattr(self, name)[keep] for name in names})

    @cached_property
    def _firsts(self) -> Ints:
        """The position of each visited site's first visit."""
        return np.flatnonzero(np.diff(self.site, prepend=-1))

    def _sums(self, values: Floats | Flags, kind: type) -> np.ndarray:
        sums: np.ndarray = np.zeros(self.sites, dtype=kind)
        sums[self.site[self._firsts]] = np.add.reduceat(values, self._firsts, dtype=kind)
        return sums

    def total(self, values: Floats, where: Flags) -> Floats:
        """The sum for each site over the chosen visits."""
        return self._sums(np.where(where, values, 0), float)

    def count(self, where: Flags) -> Ints:
        return self._sums(where, np.int64)

    def mean(self, values: Floats, where: Flags) -> Floats:
        """The mean for each site over the chosen visits; NaN where it has none."""
        count = self.count(where)
        return np.asarray(self.total(values, where) / np.where(count, count, np.nan))

    def last(self, where: Flags) -> Flags:
        """Marks each site's last visit among those chosen."""
        positions = np.flatnonzero(where)
        marks = np.zeros(len(where), dtype=bool)
        marks[positions[np.diff(self.site[positions], append=-1) != 0]] = True
        return marks


def _default_cutoff_suits(clients: Floats) -> bool:
    """The visits above it are at most a tenth, and far out by Tukey's rule: three quartile ranges above the upper."""
    above = int(np.sum(clients > DEFAULT_CUTOFF))
    if above > len(clients) / 10:
        return False
    if not above or len(clients) < _FEWEST_FOR_QUARTILES:
        return True
    lower, upper = np.quantile(clients, [0.25, 0.75])
    return bool(upper + 3 * (upper - lower) <= DEFAULT_CUTOFF or above <= len(clients) / 100)


def build_history(programme: Programme, cutoff: int | None) -> History:
    visits = programme.visits
    site = pd.Index([s.id for s in programme.sites]).get_indexer(pd.Index(visits["site"])).astype(np.int64)
    day = visits["date"].to_numpy(dtype="datetime64[D]").astype(np.int64) + _EPOCH
    visitor = visits["team"].to_numpy(dtype=np.int64)
    rank, visitors = pd.factorize(visitor, sort=True)
    row = np.argsort((site * date.max.toordinal() + day) * len(visitors) + rank, kind="stable")
    site, day, clients = site[row], day[row], visits["clients"].to_numpy(dtype=float)[row]

    # Teams that meet at a site make one occasion, with one return time.
    new_site = np.diff(site, prepend=-1) != 0
    new_occasion = new_site | (np.diff(day, prepend=0) != 0)
    occasion = np.cumsum(new_occasion) - 1
    gap = np.where(new_site, np.nan, np.diff(day, prepend=0))[new_occasion][occasion]

    if cutoff is None and _default_cutoff_suits(clients):
        cutoff = DEFAULT_CUTOFF
    served, methods = np.ones(len(row), dtype=bool), visits["methods"].to_numpy()[row]
    served[pd.notna(methods)] = [gives_family_planning(units) for units in methods[pd.notna(methods)]]
    ruling = visits["counted"].to_numpy(dtype=float, na_value=np.nan)[row]
    reasons = [
        (ruling == 1, Exclusion.NONE),
        (np.bincount(occasion)[occasion] > 1, Exclusion.SEVERAL_TEAMS),
        (clients > (cutoff or np.inf), Exclusion.ABOVE_CUTOFF),
        (~served, Exclusion.NO_FAMILY_PLANNING),
        (gap <= LONGEST_STAY_GAP, Exclusion.SAME_STAY),
        (ruling == 0, Exclusion.BY_MANAGER),
    ]
    exclusion = np.select([holds for holds, _ in reasons], [int(reason) for _, reason in reasons])
    teams = pd.Index([team.id for team in programme.teams])
    team_of_site = teams.get_indexer(pd.Index([s.team for s in programme.sites])).astype(np.int64)
    until = (programme.filed_until or date.max).toordinal()
    return History(
        row, site, day, clients, gap / MONTH, exclusion, team_of_site, cutoff, visitor[row], filed_until=until
    )
