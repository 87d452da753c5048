"""One team's sites as a solver sees them: stops, with local knowledge turned into bounds."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from app.planning.estimation.habits import with_habits, without_habits
from app.planning.frequencies.categories import raise_lowest
from app.planning.frequencies.policies import Problem, frequencies
from app.planning.frequencies.steadiness import Footing, steadied
from app.planning.programme import Outlook, SiteRules, TeamRules
from app.planning.results import Basis, SiteFacts, TeamPlan
from app.planning.settings import Policy, Settings
from app.planning.units import TOLERANCE, YEAR, Flags, Floats, Ints
from app.planning.workdays import availability, each_day, last_day, lasting


class Stop(NamedTuple):
    """Where a team goes for one visit: a site, or neighbours served together. The first site leads."""

    sites: tuple[SiteFacts, ...]
    rules: SiteRules
    min_months: float
    max_months: float


def _joint_rules(rules: Sequence[SiteRules], settings: Settings) -> SiteRules:
    """Rules that satisfy every site of a stop; where that is impossible, the medical limit or the lead wins."""
    bounds = [r.bounds(settings.min_months, settings.max_months) for r in rules]
    longest = min(high for _, high in bounds)
    weekdays = tuple(d for d in rules[0].weekdays if all(d in r.weekdays for r in rules)) or rules[0].weekdays
    return SiteRules(
        weekdays=weekdays,
        preferred_weekdays=tuple(d for d in weekdays if any(d in r.preferred_weekdays for r in rules)),
        closed=tuple(period for r in rules for period in r.closed),
        min_months=min(max(low for low, _ in bounds), longest),
        max_months=longest,
        fixed_months=min((r.fixed_months for r in rules if r.fixed_months), default=None),
        days_per_visit=max(r.days_per_visit for r in rules),
    )


@lru_cache(maxsize=4096)
def _open_share(rules: SiteRules, outlook: Outlook) -> float:
    rules = replace(rules, closed=lasting(rules.closed))
    return max(1 - sum(map(rules.is_closed, each_day(outlook.start, last_day(outlook.start, 12)))) / YEAR, 0)


@dataclass(frozen=True, eq=False)
class Territory:
    sites: tuple[SiteFacts, ...]  # in order of name
    rules: TeamRules
    basis: Basis
    imagined_days: float | None = None  # exactly this many, whatever the working week allows

    @classmethod
    def of(cls, team: TeamPlan, basis: Basis) -> "Territory":
        return cls(team.sites, team.summary.rules, basis)

    def without_rules(self, site: int | None = None) -> "Territory":
        """As it would be with no local knowledge of one site, or of any. Habits then hold, overruled or not."""
        given = map(without_habits, self.sites)
        sites = [replace(s, rules=SiteRules(), pins=0) if site in (None, s.id) else s for s in given]
        return replace(self, sites=with_habits(sites))

    @property
    def days_asked(self) -> float:
        return self.rules.days or self.basis.settings.days

    @cached_property
    def days(self) -> float:
        if self.imagined_days or self.basis.outlook is None:
            return self.imagined_days or self.days_asked
        # A team that is off all year still needs frequencies to show; its calendar lists what cannot be kept.
        return max(availability(self.rules, self.days_asked, self.basis.outlook)[0], 1 / 12)

    @cached_property
    def stops(self) -> tuple[Stop, ...]:
        settings = self.basis.settings
        members = {site.id: [site] for site in self.sites if site.rules.served_with is None}
        for site in self.sites:
            if site.rules.served_with is not None:
                lead = site.rules.served_with if site.rules.served_with in members else site.id
                members.setdefault(lead, []).append(site)
        stops = []
        for sites in members.values():
            rules = sites[0].rules if len(sites) == 1 else _joint_rules([s.rules for s in sites], settings)
            stops.append(Stop(tuple(sites), rules, *rules.bounds(settings.min_months, settings.max_months)))
        return tuple(stops)

    @cached_property
    def stop_of_site(self) -> Ints:
        position = {site.id: index for index, stop in enumerate(self.stops) for site in stop.sites}
        return np.array([position[site.id] for site in self.sites])

    @cached_property
    def stay_days(self) -> Ints:
        """The days that a visit to each stop takes."""
        return np.array([stop.rules.days_per_visit for stop in self.stops])

    @cached_property
    def stay_yield(self) -> Floats:
        """For each site, what a whole visit draws against its first day."""
        further = np.array([site.further_day for site in self.sites])
        return np.asarray(1 + (self.stay_days[self.stop_of_site] - 1) * further)

    def per_day(self, values: Sequence[float] | Floats) -> Floats:
        """From the sites' first days to each stop's mean day."""
        return np.asarray(np.bincount(self.stop_of_site, self.stay_yield * values) / self.stay_days)

    @property
    def days_needed(self) -> float:
        """A month, to visit every stop at its longest interval."""
        return float((self.problem.low * self.stay_days).sum())

    @cached_property
    def has_history(self) -> bool:
        """Without it nothing tells one site from another, and no number of clients can be promised."""
        return any(site.usable_visits for site in self.sites)

    @cached_property
    def open_share(self) -> Floats:
        outlook, working = self.basis.outlook, set(self.rules.weekdays)
        shares = [_open_share(s.rules, outlook) if outlook and s.rules.closed else 1.0 for s in self.stops]
        return np.where([bool(outlook) and working.isdisjoint(s.rules.weekdays) for s in self.stops], 0.0, shares)

    @cached_property
    def problem(self) -> Problem:
        low = 1 / np.array([stop.max_months for stop in self.stops])
        high = np.maximum(self.open_share / np.array([stop.min_months for stop in self.stops]), low)
        for index, stop in enumerate(self.stops):
            if fixed := stop.rules.fixed_months:
                low[index] = high[index] = max(self.open_share[index] / fixed, min(low[index], 1 / fixed))
            if pins := stop.sites[0].pins:
                low[index] = min(max(low[index], pins / 12 / stop.rules.days_per_visit), high[index])
        return Problem(self.per_day([site.score for site in self.sites]), low, high, self.days)

    @cached_property
    def has_priority(self) -> Flags:
        return np.bincount(self.stop_of_site, [site.rules.priority != 1 for site in self.sites]) > 0

    @cached_property
    def is_ordinary(self) -> Flags:
        """The stops that have the programme's bounds and no priority, so that their clients alone decide."""
        p, settings = self.problem, self.basis.settings
        off = np.abs(p.low * settings.max_months - 1) + np.abs(p.high * settings.min_months - 1)
        return np.asarray((off < 1e-5) & ~self.has_priority)

    @cached_property
    def _few_weekdays(self) -> dict[int, set[int]]:
        """By stop, where it allows only some of the team's."""
        working = set(self.rules.weekdays)
        allowed = {i: working & set(s.rules.weekdays) for i, s in enumerate(self.stops) if len(s.rules.weekdays) < 7}
        return {i: weekdays for i, weekdays in allowed.items() if weekdays and weekdays < working}

    def _crowded_weekdays(self, planned: Floats) -> tuple[np.ndarray, float] | None:
        """Stops that together want more of some weekdays than a month has, and how many it has."""
        working, limited = set(self.rules.weekdays), self._few_weekdays
        if not limited or self.basis.outlook is None:
            return None
        by_weekday = availability(self.rules, self.days_asked, self.basis.outlook)[1]
        for size in range(1, len(working)):
            for weekdays in combinations(sorted(working), size):
                members = np.array([i for i, own in limited.items() if own.issubset(weekdays)], dtype=int)
                room = sum(by_weekday[weekday] for weekday in weekdays)
                if room and planned[members] @ self.stay_days[members] > room + 1e-6:
                    return members, room
        return None

    def _share_days(self, policy: Policy, p: Problem, stay_days: Ints) -> Floats:
        """Each day of a stay competes as a site of its own, with the clients of the stay's mean day."""
        curve, share = self.basis.model.curve, np.array(self.basis.middle_share)
        if stay_days.max() == 1:
            return frequencies(policy, p, curve, share)
        stop, first = np.repeat(np.arange(len(stay_days)), stay_days), np.cumsum(stay_days) - stay_days
        by_day = frequencies(policy, Problem(p.baselines[stop], p.low[stop], p.high[stop], p.days), curve, share)
        # A threshold can fall between the days of one stay, which then takes the lower category.
        whole = np.minimum.reduceat(by_day, first)[stop]
        return np.asarray(raise_lowest(whole, p.high[stop], float(by_day.sum()))[first])

    @cached_property
    def _solved(self) -> dict[Policy, tuple[Floats, Problem]]:
        return {}

    def afresh(self, policy: Policy) -> Floats:
        """Visits a month for each stop, whatever the team was told before."""
        if policy not in self._solved:
            self._solved[policy] = self._solve(policy if self.has_history else "equal")
        return self._solved[policy][0].copy()

    def frequencies(self, policy: Policy) -> Floats:
        """Visits a month for each stop. Under the chosen policy, what the team was told stands unless a change pays."""
        fresh, told = self.afresh(policy), [stop.sites[0].told for stop in self.stops]
        if policy != self.basis.settings.policy or not self.has_history or not any(told):
            return fresh
        interval, category = np.array([(t.interval_months, t.category) if t else (np.nan, np.nan) for t in told]).T
        footing = Footing(
            self._solved[policy][1], self.stay_days, self.basis.model.curve, interval, category, self.intervals
        )
        steady = steadied(policy, footing, fresh)
        return fresh if self._crowded_weekdays(steady) else steady

    def _solve(self, policy: Policy) -> tuple[Floats, Problem]:
        """With the bounds as crowded weekdays narrow them."""
        p = self.problem
        planned = self._share_days(policy, p, self.stay_days)
        while crowded := self._crowded_weekdays(planned):
            members, room = crowded
            high = p.high.copy()
            among = Problem(p.baselines[members], p.low[members], p.high[members], room)
            high[members] = self._share_days(policy, among, self.stay_days[members])
            p = Problem(p.baselines, np.minimum(p.low, high), high, p.days)
            planned = self._share_days(policy, p, self.stay_days)
        return planned, p

    def intervals(self, planned: Floats) -> Floats:
        """Months between visits while a stop is open. One at its upper bound makes up for its closed months."""
        shortest = np.array([stop.rules.fixed_months or stop.min_months for stop in self.stops])
        is_ever_open = self.open_share >= 1 / YEAR
        return np.where((planned >= self.problem.high - TOLERANCE) & is_ever_open, shortest, 1 / planned)
