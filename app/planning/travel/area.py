"""Where one team's base and sites are, as far as that can be believed."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from app.planning.programme import Position, TeamRules
from app.planning.results import SitePlan, TeamPlan
from app.planning.travel.coordinates import Doubt, find_doubts
from app.planning.travel.trips import Trip, trips_of


@dataclass(frozen=True)
class Area:
    rules: TeamRules
    base: Position | None
    sites: Mapping[int, Position]
    stops: Mapping[int, Position]  # a shared stop is where its lead is, or else another of its sites
    doubts: Mapping[int, Doubt]  # by site
    base_doubt: Doubt | None
    unplaced: tuple[int, ...]  # sites whose stop has no position, for want of coordinates or for a doubt

    @classmethod
    def of(cls, team: TeamPlan) -> "Area":
        return cls.around(team.summary.rules, team.sites, None, team.summary.country, team.summary.belongs_near)

    @classmethod
    def around(
        cls,
        rules: TeamRules,
        sites: Sequence[SitePlan],
        former: Mapping[int, Position] | None = None,
        country: str | None = None,
        near: Position | None = None,
    ) -> "Area":
        """`former` are stops that have left the team but still have its visits. They cast no doubt on the others."""
        given = {site.id: site.position for site in sites if site.position}
        doubts, base_doubt = find_doubts(given, rules, country, near)
        believed = {site: position for site, position in given.items() if site not in doubts}
        stops = {}
        if former:
            doubted = find_doubts({**former, **believed}, rules, country, near)[0]
            stops = {stop: position for stop, position in former.items() if stop not in doubted}
        lead_last = sorted(sites, key=lambda site: site.id == site.stop)
        stops |= {site.stop: believed[site.id] for site in lead_last if site.id in believed}
        unplaced = tuple(site.id for site in sites if site.stop not in stops)
        return cls(rules, None if base_doubt else rules.base, believed, stops, doubts, base_doubt, unplaced)

    @property
    def looks_swapped(self) -> bool:
        """As a whole, beside the other teams."""
        return any(doubt and doubt.is_apart for doubt in (self.base_doubt, *self.doubts.values()))

    @property
    def sleeps_away(self) -> bool:
        return self.rules.trip_days > 1 and self.base is not None and bool(self.stops)

    def trips(self, visits: Iterable[tuple[date, int]]) -> dict[tuple[date, int], Trip]:
        """The trip of each visit that has one."""
        found = trips_of(visits, self.stops, self.base, self.rules)
        return {visit: trip for trip in found for visit in zip(trip.days, trip.stops, strict=True)}
