"""Which site each mention is, as far as its district, areas, team and days show."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from app.intake.areas.known_sites import DISTRICT, WITHIN, Namesake, Namesakes
from app.intake.areas.newcomers import Newcomer, taken_for_one
from app.intake.areas.site_mentions import Mention
from app.intake.report import SiteArea
from app.language import Note, note, some
from app.names import LONGEST_NAME, fold, natural


def went_to_the_first(namesakes: Sequence[str]) -> Note:
    return note(
        "Nothing here tells these sites of one name apart, so the visits go to the first: {sites}. "
        "If they were at the second, write its name as it stands here.",
        sites=some(sorted(namesakes, key=natural), 10),
    )


def _are_several(sites: Sequence[Namesake]) -> bool:
    """Not after a merge, nor where only their codes tell them apart."""
    merged = {own.stored.id if own.stored else own for own in (site.same_as or site for site in sites)}
    return len(merged) > 1 and len({(fold(site.name), fold(site.district)) for site in sites}) > 1


def _with_area_in_its_name(said: SiteArea, rival: Namesake) -> SiteArea:
    slips = rival.slips(said)
    own = WITHIN.join(area for level, area in said.areas.items() if slips.get(level) is None)[: LONGEST_NAME // 2]
    return replace(said, filed_site=f"{said.site[: LONGEST_NAME - len(own) - 3]} ({own})")


def _shown(site: Namesake, sites: Sequence[Namesake]) -> str:
    if site.stored:
        return site.stored.shown
    has_twin = sum(fold(other.name) == fold(site.name) for other in sites) > 1
    return f"{site.name} ({site.district})" if has_twin and site.district else site.name


@dataclass
class Placing:
    sites: Namesakes
    mentions: list[Mention] = field(default_factory=list)
    newcomers: list[Newcomer] = field(default_factory=list)
    respelt: dict[Mention, str] = field(default_factory=dict)  # with the district so far
    _of_site: dict[Namesake | None, list[Mention]] = field(default_factory=lambda: defaultdict(list))
    _undecidable: dict[Mention, Sequence[Namesake]] = field(default_factory=dict)

    def place(self, one: Mention) -> None:
        said = one.said
        if said.filed_district:  # its own sheet has told it apart
            one.site = self.sites.add(said)
        elif not (best := self.sites.likeliest(said)):
            self._as_new(one)
        elif (said.areas or said.district) and not _are_several(best):
            self._as_known(one, best[0])
        else:
            self.mentions += self._among(one, best)
            return
        self.mentions.append(one)
        self._of_site[one.site].append(one)

    def _as_known(self, one: Mention, site: Namesake) -> None:
        said = one.said
        one.site, site.district = site, site.district or said.district
        is_usual = not site.districts or fold(said.district) in ("", *map(fold, (site.district, *site.districts)))
        if not (is_usual or (said.code and site.code) or site.lies_in(said.district) or site.clued(said)):
            self.respelt[one] = site.so_far(DISTRICT)
        site.add(said)

    def _as_new(self, one: Mention) -> None:
        """Until it is decided, a newcomer is a site of its own."""
        said, named = one.said, self.sites.named(one.said)
        near = [site for site in named if site.may_be_in(said)]
        far = [s for s in named if s not in near and s.stored and s.stored.district and s.is_of(said.team)]
        is_taken = any(fold(site.name) == fold(said.site) for site in near)
        one.site = self.sites.add(_with_area_in_its_name(said, near[0]) if is_taken else said)
        if is_taken and not any(site.shares_an_area(said) for site in far):
            self.newcomers.append(Newcomer(one, one.site, near, False))
        elif far:
            self.newcomers.append(Newcomer(one, one.site, far, True))

    def _among(self, one: Mention, best: Sequence[Namesake]) -> list[Mention]:
        """It says too little. A visit that one of them has is that one's, and the others go to the first."""
        said = one.said
        is_found = not _are_several(best) and fold(best[0].name) == fold(said.site)
        if said.code or (not said.district and (is_found or not best[0].is_of(said.team) or not one.table.has("date"))):
            return [one]
        parts, days = one.by_day(), {s: s.days.union(*(own.days for own in self._of_site[s])) for s in best}
        for part in parts:
            visited = [site for site in best if part.days & days[site]]
            part.site, part.is_assumed = (visited or best)[0], True
            if len(visited) != 1:
                self._undecidable[part] = list(dict.fromkeys([part.site, *best]))
        return parts

    def notes(self) -> Iterator[Note]:
        """Once the newcomers are decided."""
        respelt = defaultdict(list)
        for one, old in self.respelt.items():
            respelt[one.table.header("district")].append(f"{one.said.site} ({old} → {one.said.district})")
        yield from (taken_for_one(column, names) for column, names in respelt.items())
        # Rows that stay as they are, where the upload gives the name no area, are told of as those of a pull are.
        placed = {fold(one.said.site) for one in self.mentions if one.said.areas}
        if found := {
            " / ".join(_shown(site, sites) for site in sites)
            for one, sites in self._undecidable.items()
            if _are_several(sites)
            if fold(one.said.site) in placed or not any(site.filed(one.said).filed_site for site in sites)
        }:
            yield went_to_the_first(list(found))
