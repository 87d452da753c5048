"""The sites of each name, with the districts and areas that the programme and this upload have given them."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import combinations

from app.intake.areas.naming import area_key, lies_below_a_district, slips_between
from app.intake.report import Reading, SiteArea, StoredSite
from app.names import fold

DISTRICT = ""  # stands for a level
WITHIN = " / "  # between a district and the area that tells a site from its namesake
_BRACKETED = re.compile(r"(.+?) ?\((.+)\)")
_NO_DISTRICT = None  # as a mark
_MANY = 20  # sites of one name, as where each team has its “Market”. Comparing each with all would take too long

Move = tuple[str, frozenset[object]]


def stem(name: str) -> str:
    """Folded, and the same for “Kanyara” and “Kanyara (Lake)”."""
    return fold(name).partition("(")[0]


def move_between(level: str, one: str, other: str) -> Move:
    return level, frozenset(map(area_key, (one, other)))


def _nearest(area: str, others: Iterable[str]) -> int | None:
    return min((n for other in others if (n := slips_between(other, area)) is not None), default=None)


def _marks(teams: Iterable[str], code: str, places: Iterable[str]) -> list[object]:
    """What a site would share with a row that means it."""
    return [*filter(None, (*teams, fold(code))), *map(area_key, filter(None, places))]


def _marks_of(said: SiteArea) -> list[object]:
    return _marks([fold(said.team)], said.code, [said.district, said.filed_district, *said.areas.values()])


@dataclass(eq=False)
class Namesake:
    name: str  # the three that its rows are filed under
    code: str
    district: str
    stored: StoredSite | None = None
    same_as: "Namesake | None" = None
    teams: set[str] = field(default_factory=set)  # folded
    days: set[date | None] = field(default_factory=set)  # of some of its visits
    areas: dict[str, dict[str, None]] = field(default_factory=lambda: defaultdict(dict))  # by level, oldest first
    districts: dict[str, None] = field(default_factory=dict)  # as files write it, oldest first
    clues: list[str] = field(default_factory=list)  # in its name or district: perhaps an area, of whatever level

    def add(self, said: SiteArea) -> None:
        for level, area in said.areas.items():
            self.areas[level][area] = None
        if said.district:
            self.districts[said.district] = None
        elif said.filed_district and self.lies_in(self.district):  # an area that stood in for the district
            self.districts.pop(self.district, None)
        self.teams.add(fold(said.team))
        self.days.add(said.day)

    def so_far(self, level: str) -> str:
        return [*(self.districts if level == DISTRICT else self.areas[level])][-1]

    def slips(self, said: SiteArea) -> dict[str, int | None]:
        """For each level that both have, how near it comes to an area of this site. None: not near at all."""
        return {level: _nearest(area, self.areas[level]) for level, area in said.areas.items() if level in self.areas}

    def differs_in(self, said: SiteArea) -> list[str]:
        return [level for level, slips in self.slips(said).items() if slips is None]

    def shares_an_area(self, said: SiteArea) -> bool:
        return not self.differs_in(said) and any(map(lies_below_a_district, self.slips(said)))

    def clued(self, said: SiteArea) -> int:
        return sum(_nearest(area, self.clues) is not None for area in said.areas.values())

    def is_of(self, team: str) -> bool:
        return not team or self.teams <= {""} or fold(team) in self.teams

    def may_be_in(self, said: SiteArea) -> bool:
        """Its district, however spelt. What one file gives as the district, another may give as an area beside it."""
        if not said.district or not self.district or _nearest(said.district, [self.district, *self.districts]) == 0:
            return True
        return self.is_of(said.team) and (not self.districts or self.lies_in(said.district) or self.clued(said) > 0)

    def lies_in(self, area: str) -> bool:
        return _nearest(area, [own for areas in self.areas.values() for own in areas]) is not None

    def filed(self, said: SiteArea) -> SiteArea:
        if self.same_as:
            return self.same_as.filed(said)
        district = said.filed_district if said.code and self.code else self.district
        return replace(
            said,
            filed_site="" if fold(self.name) == fold(said.site) else self.name,
            filed_district="" if fold(district) == fold(said.district) else district,
        )


class Namesakes:
    def __init__(self, reading: Reading, stems: Collection[str]) -> None:
        """Of the stored sites it holds those whose names have these `stems`."""
        self._by_name: dict[str, dict[Namesake, None]] = defaultdict(dict)
        self._by_mark: dict[tuple[str, object], dict[Namesake, None]] = defaultdict(dict)
        self._bracketed: dict[str, list[Namesake]] = defaultdict(list)
        self._one_per_team = reading.one_per_team
        for stored in reading.sites:
            if stem(stored.name) in stems:
                self._add_stored(stored)
        known = dict.fromkeys(map(self.add, reading.areas))
        # Between two areas that one site has had, as when an area is renamed.
        self.moves = {
            move_between(level, *pair)
            for site in known
            for level, areas in (*site.areas.items(), (DISTRICT, [d for d in site.districts if not site.lies_in(d)]))
            for pair in combinations(areas, 2)
        }

    def _enter(self, site: Namesake, name: str, marks: Iterable[object]) -> None:
        self._by_name[fold(name)][site] = None
        for mark in (*marks, *[_NO_DISTRICT] * (not site.district)):
            self._by_mark[fold(name), mark][site] = None

    def _add_stored(self, stored: StoredSite) -> None:
        site = Namesake(stored.name, stored.code, stored.district, stored, None, {*stored.teams}, {*stored.days})
        self._enter(site, site.name, _marks(site.teams, site.code, [site.district, *site.district.split(WITHIN)]))
        if site.district:
            site.districts[site.district.partition(WITHIN)[0]] = None
            site.clues.append(site.district.rpartition(WITHIN)[2])
        if fold(stored.shown) == fold(f"{site.name} ({site.district})"):
            self._by_name[fold(stored.shown)][site] = None
        if found := _BRACKETED.fullmatch(site.name):
            site.clues += found[2].split(WITHIN)
            self._bracketed[fold(found[1])].append(site)

    def _named(self, name: str, said: SiteArea, more: Iterable[Namesake] = ()) -> list[Namesake]:
        """Those with its code, or else with no other."""
        every: Collection[Namesake] = self._by_name.get(fold(name), ())
        if len(every) > _MANY:
            close = [site for mark in _marks_of(said) for site in self._by_mark.get((fold(name), mark), ())]
            if close or said.district or said.filed_district:
                every = [*close, *self._by_mark.get((fold(name), _NO_DISTRICT), ())]
        named = list(dict.fromkeys([*every, *more]))
        if said.code:
            return [s for s in named if fold(s.code) == fold(said.code)] or [s for s in named if not s.code]
        return [site for site in named if fold(said.site) not in self._one_per_team or site.is_of(said.team)]

    def named(self, said: SiteArea) -> list[Namesake]:
        return self._named(said.site, said, (s for s in self._bracketed.get(fold(said.site), ()) if s.clued(said)))

    def add(self, said: SiteArea) -> Namesake:
        """To the site that it is filed under."""
        name, district = said.filed_site or said.site, said.filed_district or said.district
        named = [site for site in self._named(name, said) if fold(site.name) == fold(name)]
        found = [site for site in named if fold(site.district) == fold(district)]
        if not found and (not district or said.code):
            found = [s for s in named if (s.code if district else s.is_of(said.team) or len(named) == 1)]
        site = found[0] if found else Namesake(name, said.code, district)
        site.add(said)
        for own in {name, said.site}:
            self._enter(site, own, _marks_of(said))
        return site

    def likeliest(self, said: SiteArea) -> list[Namesake]:
        """Of those that nothing rules out, the ones that agree with it best. The one with the plain name is first."""

        def rank(site: Namesake) -> tuple[int, ...]:
            slips, is_as_written = site.slips(said), fold(site.district) == fold(said.district)
            is_apart = not site.is_of(said.team)
            return -site.clued(said), -len(slips), sum(filter(None, slips.values())), not is_as_written, is_apart

        named = self.named(said)
        if said.code and named and named[0].code:
            return named[:1]
        ranks = {site: rank(site) for site in named if site.may_be_in(said) and not site.differs_in(said)}
        best = min(ranks.values(), default=())
        return sorted((s for s in ranks if ranks[s] == best), key=lambda site: fold(site.name) != fold(said.site))
