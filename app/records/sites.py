"""The sites, after every decision about them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from app.names import fold
from app.planning.programme import NO_SITE_RULES, SiteRules
from app.records import decisions as d
from app.records.identity.claims import Claim
from app.records.identity.labels import Label
from app.records.identity.merges import Merges
from app.records.identity.origins import Origin
from app.records.identity.shared_sites import Sharing
from app.records.identity.team_keys import TeamKeys
from app.records.identity.writings import owner_of, usual
from app.records.spelling.lookalikes import Named
from app.records.standing import Standing


class Filed(NamedTuple):
    """What the files alone say of an origin."""

    name: str
    code: str
    district: str
    label: Label  # the fullest
    team: str
    sharing: Sharing | None


@dataclass(eq=False, slots=True)  # as with a Writing
class Site:
    id: int | None  # None: not stored yet
    name: str  # as shown: told apart from namesakes in its team
    spelling: str  # as a file would give it
    filed: Filed
    team: str
    latitude: float | None
    longitude: float | None
    listed_min_months: float | None
    listed_max_months: float | None
    retired: bool
    rules: SiteRules
    origins: tuple[Origin, ...]  # its own first, then those merged into it

    @property
    def other_ids(self) -> list[int]:
        """Of stored sites that are now part of it."""
        ids = (key for origin in self.origins for key in (origin.id, *origin.former_ids))
        return [key for key in ids if key is not None and key != self.id]

    @property
    def teams(self) -> set[str]:
        """All that have been there, and its own."""
        return {w.home for origin in self.origins for w in origin.all_writings if w.home} | {self.team}


def as_named(site: Site) -> Named:
    """With all that tells whether it could be another site misspelt."""
    visited = {day for origin in site.origins for writing in origin.all_writings for day in writing.days.tolist()}
    days = tuple(sorted(visited - {None}))
    position = None if site.latitude is None or site.longitude is None else (site.latitude, site.longitude)
    return Named(site.spelling, site.team, site.filed.code, site.filed.district, days, position)


def shown_names(
    sites: Sequence[tuple[str, object, str, str]], first_visit: Callable[[int], str] = lambda index: ""
) -> list[str]:
    """From (name, team, district, code): names that tell apart the namesakes within a team."""
    names = [name for name, *_ in sites]
    district, code = (lambda index: sites[index][2]), (lambda index: sites[index][3])
    # The district comes twice, since a name with one added may be another site's own.
    for detail in (district, district, code, first_visit, None):
        uses = Counter(keys := [(fold(name), site[1]) for name, site in zip(names, sites, strict=True)])
        if len(uses) == len(sites):
            break
        seen: Counter[object] = Counter()
        for index, key in enumerate(keys):
            seen[key] += 1
            if uses[key] > 1 and (extra := detail(index) if detail else seen[key]):
                names[index] = f"{sites[index][0] if detail else names[index]} ({extra})"
    return names


def _filed(origin: Origin, claim: Claim | None, default_team: str) -> Filed:
    if not (writings := origin.all_writings):
        assert claim
        return Filed(claim.name, "", "", max(claim.labels), "", None)
    if len(writings) == 1 and not claim:
        [w] = writings
        return Filed(w.site, w.code, w.district, w.label, w.home or default_team, "split" if origin.is_split else None)
    own, (sharing, team) = origin.writings or writings, owner_of(writings)
    name = (claim and claim.kept_name) or usual(own, "site")
    label = max((w.label for w in own), key=lambda o: (o.code, o.district, o.name == fold(name), o.name))
    sharing = "split" if origin.is_split else "visited" if sharing == "split" else sharing
    return Filed(name, usual(writings, "code"), usual(writings, "district"), label, team or default_team, sharing)


def filed_of(origins: Sequence[Origin], claims: Mapping[int, Claim], default_team: str) -> dict[Origin, Filed]:
    return {origin: _filed(origin, claims.get(origin.id or 0), default_team) for origin in origins}


def _namesakes_of_merged_teams(
    filed: Mapping[Origin, Filed], decisions: Sequence[d.Decision], keys: TeamKeys
) -> Iterator[tuple[Origin, Origin, int]]:
    """Where two teams are one, so are their sites of one name, unless someone has told the two apart."""
    told_apart: dict[int, int] = {}  # by id, the newest upload at the time
    given: dict[int, str] = {}
    for decision in decisions:
        if isinstance(what := decision.what, d.SiteRenamed | d.SiteMoved | d.SitesMerged):
            told_apart[what.site.id] = decision.after_upload
            given |= {what.site.id: fold(what.name)} if isinstance(what, d.SiteRenamed) else {}
    namesakes = defaultdict(list)
    for origin, facts in filed.items():
        for name in {facts.label.name, given.get(origin.id or 0, facts.label.name)} if origin.writings else ():
            namesakes[facts.team, facts.label._replace(name=name)].append(origin)
    for origins in (origins for origins in namesakes.values() if len(origins) > 1):
        since = {origin: min(keys.merges.since(w.spelling.team) for w in origin.writings) for origin in origins}
        first, *others = sorted(origins, key=lambda origin: (origin.id not in told_apart, since[origin]))
        for origin in (origin for origin in others if since[origin] != since[first] and origin.id not in told_apart):
            if min(w.uploads.min() for w in origin.writings) > told_apart.get(first.id or 0, -1):
                yield origin, first, max(since[origin], since[first])


def merge_origins(filed: Mapping[Origin, Filed], decisions: Sequence[d.Decision], keys: TeamKeys) -> Merges[Origin]:
    merges: Merges[Origin] = Merges()
    by_id = {origin.id: origin for origin in filed}
    for decision in decisions:
        if isinstance(what := decision.what, d.SitesMerged):
            merges.add(by_id[what.site.id], by_id[what.into.id], decision.after_upload)
    if any(isinstance(decision.what, d.TeamsMerged) for decision in decisions):
        for pair in _namesakes_of_merged_teams(filed, decisions, keys):
            merges.add(*pair)
    return merges


def listed_facts(entries: pd.DataFrame, listings: pd.DataFrame, sites: int) -> pd.DataFrame:
    """By `at`, the site's position: the latest coordinates and bounds listed, else the visits' coordinates."""
    newest_last = listings.sort_values("upload", kind="stable")
    given = newest_last.groupby("at")[["latitude", "longitude", "min_months", "max_months"]].last().astype(float)
    seen = entries.groupby("at")[["latitude", "longitude"]].median().astype(float)
    return given.reindex(range(sites)).fillna(seen)


def _site(
    origins: Sequence[Origin],
    filed: Mapping[Origin, Filed],
    facts: Sequence[float | None],
    standing: Standing,
    keys: TeamKeys,
) -> Site:
    own, ids = filed[origins[0]], [origin.id for origin in origins]
    if len(origins) == 1 and not standing.speaks_of(ids[0]):
        north, east, shortest, longest = facts
        return Site(
            ids[0], own.name, own.name, own, own.team, north, east, shortest, longest, False, NO_SITE_RULES, (*origins,)
        )
    renamed, moved = standing.of(d.SiteRenamed, ids[:1]), standing.of(d.SiteMoved, ids[:1])
    placed, retired = (
        standing.of(d.SitePlaced, ids),
        standing.of(d.SiteRetired, [key for key in ids if key == ids[0] or key not in standing.merged_away]),
    )
    name = renamed.name if renamed else own.name
    latitude, longitude = (placed and placed.position) or facts[:2]
    return Site(
        id=ids[0],
        name=name,
        spelling=name,
        filed=own,
        team=keys.final(moved.team) if moved else next(filed[o].team for o in origins if filed[o].team),
        latitude=latitude,
        longitude=longitude,
        listed_min_months=facts[2],
        listed_max_months=facts[3],
        retired=bool(retired and retired.retired),
        rules=standing.rules(NO_SITE_RULES, [ids[0], *sorted(filter(None, ids[1:]))]),
        origins=tuple(origins),
    )


def _with_shared_stop(site: Site, by_id: Mapping[int | None, Site]) -> Site:
    """A stop is shared with whatever the neighbour has been merged into, for as long as they are in one team."""
    if site.rules.served_with is None:
        return site
    lead = by_id.get(site.rules.served_with)
    served_with = lead.id if lead and lead is not site and lead.team == site.team else None
    return replace(site, rules=replace(site.rules, served_with=served_with))


def _former_team(site: Site) -> str:
    """Tells a site that was moved from a namesake in its new team."""
    if site.team == site.filed.team:
        return ""
    return usual((w for w in site.origins[0].writings if w.home == site.filed.team), "team")


def sites_of(
    members: Sequence[Sequence[Origin]],
    filed: Mapping[Origin, Filed],
    facts: pd.DataFrame,
    standing: Standing,
    keys: TeamKeys,
) -> list[Site]:
    values = np.where(facts.isna(), np.array(None), facts.to_numpy(dtype=object)).tolist()
    sites = [_site(origins, filed, own, standing, keys) for origins, own in zip(members, values, strict=True)]
    names = shown_names(
        [(s.name, s.team, s.filed.district, s.filed.code or _former_team(s)) for s in sites],
        lambda at: "".join(map(str, as_named(sites[at]).days[:1])),
    )
    sites = [site if site.name == name else replace(site, name=name) for site, name in zip(sites, names, strict=True)]
    if not any(site.rules.served_with for site in sites):
        return sites
    by_id = {key: site for site in sites for key in (site.id, *site.other_ids)}
    return [_with_shared_stop(site, by_id) for site in sites]
