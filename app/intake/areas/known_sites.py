"""The sites of each name, with the areas that earlier uploads and sheets have given them."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from datetime import date

from app.intake.areas.naming import slips_between
from app.intake.report import SiteArea
from app.names import fold


@dataclass(eq=False)
class Namesake:
    first: SiteArea  # says how its rows are filed
    areas: dict[str, dict[str, None]] = field(default_factory=lambda: defaultdict(dict))  # by level, in order
    days: set[tuple[str, date | None]] = field(default_factory=set)  # a few of its visits, by folded team

    def add(self, said: SiteArea) -> None:
        for level, area in said.areas.items():
            self.areas[level][area] = None
        self.days.add((fold(said.team), said.day))

    def slips(self, said: SiteArea) -> dict[str, int | None]:
        """For each level that both have, how near it comes to an area of this site. None: not near at all."""
        return {
            level: min((n for own in self.areas[level] if (n := slips_between(own, area)) is not None), default=None)
            for level, area in said.areas.items()
            if level in self.areas
        }

    def differs_in(self, said: SiteArea) -> list[str]:
        return [level for level, slips in self.slips(said).items() if slips is None]


class Namesakes:
    def __init__(self, known: Iterable[SiteArea], one_per_team: Collection[str]) -> None:
        self._by_name: dict[str, dict[tuple[str, ...], Namesake]] = defaultdict(dict)
        self._one_per_team = one_per_team
        for said in known:
            self.add(said)

    def _team(self, said: SiteArea) -> str:
        return fold(said.team) if fold(said.site) in self._one_per_team else ""

    def add(self, said: SiteArea) -> Namesake:
        key = (fold(said.code), fold(said.filed_district or said.district), fold(said.filed_site), self._team(said))
        site = self._by_name[fold(said.site)].setdefault(key, Namesake(said))
        site.add(said)
        return site

    def taken_for(self, said: SiteArea) -> list[Namesake]:
        """Those that it could be, whatever its area."""
        named = list(self._by_name.get(fold(said.site), {}).values())
        if said.code and (coded := [site for site in named if fold(site.first.code) == fold(said.code)]):
            return coded
        return [
            site
            for site in named
            if not (said.code and site.first.code)
            and (not said.district or fold(site.first.district) in ("", fold(said.district)))
            and self._team(site.first) == self._team(said)
        ]

    def agreeing(self, said: SiteArea) -> Namesake | None:
        """The one with its code, or else with its areas: the most of them, and the most exactly."""

        def rank(site: Namesake) -> tuple[int, int, bool]:
            slips = site.slips(said)
            return -len(slips), sum(filter(None, slips.values())), bool(site.first.filed_site)

        sites = self.taken_for(said)
        if said.code and sites and sites[0].first.code:
            return sites[0]
        return min((site for site in sites if site.slips(said) and not site.differs_in(said)), key=rank, default=None)
