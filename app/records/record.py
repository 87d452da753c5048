"""From what files said and what people decided to a programme's sites, teams and visits."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from app.intake.report import NAME_COLUMNS, SITE_COLUMNS
from app.names import fold
from app.records.coding import coded
from app.records.decisions import AboutVisit, Decision, PartRef, SiteAdded, SiteMoved, SiteRef
from app.records.identity.claims import Claim, claims_of
from app.records.identity.labels import Label, Spelling
from app.records.identity.merges import Merges
from app.records.identity.origins import KnownSite, Origin, OriginIndex, find_origins
from app.records.identity.team_keys import KnownTeam, TeamKeys, team_keys
from app.records.identity.writings import positions_of, writings_of
from app.records.reports.report import Report
from app.records.reports.weighing import Weighed, weigh_reports
from app.records.sites import Filed, Site, filed_of, listed_facts, merge_origins, sites_of
from app.records.standing import Standing
from app.records.teams import Team, default_team, teams_of
from app.records.visits.corrections import Part, PartKey, VisitKey
from app.records.visits.settling import Visits, settle_visits

BY_HAND = 0  # stands for the upload of a site that was added by hand, so that any site list is newer


@dataclass(frozen=True, eq=False)
class Sources:
    entries: pd.DataFrame  # the reader's visit columns, `upload` and `action`
    listings: pd.DataFrame  # its site columns and `upload`
    decisions: Sequence[Decision] = ()  # those that stand, oldest first
    known_sites: Sequence[KnownSite] = ()
    known_teams: Sequence[KnownTeam] = ()
    reports: Sequence[Report] = ()  # from the field; those that have not been taken back


@dataclass(frozen=True, eq=False)
class Record:
    sources: Sources
    sites: Sequence[Site]
    teams: Mapping[str, Team]  # by key
    # The sources' rows, with `at` (the site's position) and `by` (the team's key); and `origin`, `own_team`,
    # `writing` and `merged_after`, which say what they were before any merge.
    entries: pd.DataFrame
    listings: pd.DataFrame
    keys: TeamKeys
    standing: Standing
    claims: Mapping[int, Claim]
    origins: Sequence[Origin]
    teamless: Mapping[Origin, str]  # the team that its records without one are taken to be of

    @cached_property
    def visits(self) -> Visits:
        return self.settle(self.reports.beside(self.entries))

    @cached_property
    def reports(self) -> Weighed:
        sources = self.sources
        return weigh_reports(sources.reports, self._place, self.entries, sources.decisions, self.origins, self._locate)

    def settle(self, entries: pd.DataFrame, asked: Collection[VisitKey] = ()) -> Visits:
        """The visits that some of the entries make, at these sites."""
        return settle_visits(entries, self.sources.decisions, self._locate_with_reports, asked)

    def _locate_with_reports(self, ref: PartRef) -> PartKey | None:
        return self.reports.locate(ref) or self._locate(ref)

    def parts_of(self, visit: VisitKey) -> list[Part]:
        entries = self.reports.beside(self.entries)
        return self.settle(entries[entries["at"] == visit.at], [visit]).parts_of(visit)

    @cached_property
    def corrected_sites(self) -> Collection[int]:
        """The positions of those at which one day's visit can depend on another day's entries."""
        refs = (ref for one in self.sources.decisions if isinstance(one.what, AboutVisit) for ref in one.what.parts)
        return {key.visit.at for ref in refs if (key := self._locate_with_reports(ref))}

    @cached_property
    def at_of_id(self) -> Mapping[int, int]:
        """The position of the site that each stored one is, or is part of."""
        origins = ((at, origin) for at, site in enumerate(self.sites) for origin in site.origins)
        return {key: at for at, origin in origins for key in (origin.id, *origin.former_ids) if key}

    @cached_property
    def _places(self) -> Mapping[Origin, tuple[int, int]]:
        at = {origin: at for at, site in enumerate(self.sites) for origin in site.origins}
        return {origin: (at[origin], number) for number, origin in enumerate(self.origins) if origin in at}

    @cached_property
    def _origin_of(self) -> Mapping[Spelling, Origin]:
        decided = {origin: claim for origin in self._places if (claim := self.claims.get(origin.id or 0))}
        claimed = {spelling: origin for origin, claim in decided.items() for spelling in claim.spellings}
        return claimed | {writing.spelling: origin for origin in self.origins for writing in origin.all_writings}

    @cached_property
    def _index(self) -> OriginIndex:
        return OriginIndex(self.origins)

    def _find(self, spelling: Spelling, team: str) -> Origin | None:
        """Also where the records that had this spelling were undone, and others say more of the site, or less."""
        if origin := self._origin_of.get(spelling):
            return origin
        fitting = [o for o in self._index.fitting(spelling.label) if team in self.sites[self._places[o][0]].teams]
        return fitting[0] if len(fitting) == 1 else None

    def _locate(self, ref: PartRef) -> PartKey | None:
        if (origin := self._find(ref.spelling, self.keys.final(ref.team))) is None:
            return None
        (at, number), team = self._places[origin], ref.team
        if not ref.spelling.team and origin.all_writings:
            team = self.teamless[origin]
        elif not any(writing.spelling.team == team for writing in origin.all_writings):
            team = self.keys.own(team)
        return PartKey(VisitKey(at, self.keys.final(team), ref.day), number, team)

    @cached_property
    def _place_of_id(self) -> Mapping[int | None, tuple[int, int]]:
        return {key: place for origin, place in self._places.items() for key in (origin.id, *origin.former_ids)}

    def _place(self, report: Report) -> PartKey | None:
        place, team = self._place_of_id.get(report.site), report.spelling.team
        if place is None or (by := self.keys.final(team)) not in self.teams:
            return None
        return PartKey(VisitKey(place[0], by, report.day), place[1], team)

    def sites_called(self, name: str, district: str, code: str = "") -> list[Site]:
        """Those that a record with this name could be taken for, whatever its team."""
        label = Label.of(code, district, name)
        found = {self._places[origin][0] for origin in self._index.fitting(label._replace(code=""))}
        found |= {at for at, site in enumerate(self.sites) if fold(site.spelling) == label.name}
        sites = (self.sites[at] for at in sorted(found))
        return [site for site in sites if label.fits(site.filed.label._replace(name=label.name))]

    def ref(self, site: Site, site_id: int | None = None, with_given_names: bool = False) -> SiteRef:
        """For a decision about it. A team that only came by may yet turn out to have a namesake of its own."""
        origin, homes = site.origins[0], ("", site.team, site.filed.team)
        claim, site_id = self.claims.get(site.id or 0), site_id or site.id
        assert site_id
        spellings = {writing.spelling for writing in origin.writings if writing.home in homes}
        spellings |= {writing.spelling for writing in origin.by_given_name if with_given_names}
        teams = {writing.spelling.team or writing.home for writing in origin.all_writings} | {site.filed.team}
        spellings = spellings or (claim.spellings if claim else set())
        return SiteRef(site_id, site.filed.name, tuple(sorted(spellings)), tuple(sorted(teams - {""})))


def _usual_team(origin: Origin, site: Sequence[Origin], filed: Mapping[Origin, Filed]) -> str:
    """Before any merge of teams, so that such a merge leaves every part as it is."""
    if len(writings := origin.all_writings) == 1 and writings[0].home == filed[origin].team:
        return writings[0].spelling.team
    for one in (origin, *site):
        if teams := [writing.spelling.team for writing in one.all_writings if writing.home == filed[one].team]:
            return min(teams)
    return filed[origin].team


def _with_added_sites(sources: Sources) -> pd.DataFrame:
    added = [
        (what.team, what.name, "", what.district, *(what.position or (np.nan, np.nan)), np.nan, np.nan)
        for decision in sources.decisions
        if isinstance(what := decision.what, SiteAdded)
    ]
    if not added:
        return sources.listings
    by_hand = pd.DataFrame(added, columns=SITE_COLUMNS).assign(upload=BY_HAND)
    return pd.concat([by_hand, sources.listings], ignore_index=True) if len(sources.listings) else by_hand


def _placed(
    records: int,
    members: Sequence[Sequence[Origin]],
    number: Mapping[Origin, int],
    teamless: Mapping[Origin, str],
    merges: Merges[Origin],
    keys: TeamKeys,
) -> pd.DataFrame:
    own = [(at, origin, w) for at, origins in enumerate(members) for origin in origins for w in origin.all_writings]
    teams = [writing.spelling.team or teamless[origin] for _at, origin, writing in own]
    final, since = ({team: of(team) for team in set(teams)} for of in (keys.final, keys.merges.since))
    columns = {
        "at": np.array([at for at, _origin, _writing in own], dtype=np.int64),
        "by": np.array([final[team] for team in teams], dtype=object),
        "origin": np.array([number[origin] for _at, origin, _writing in own], dtype=np.int64),
        "own_team": np.array(teams, dtype=object),
        "writing": np.fromiter((writing for _at, _origin, writing in own), dtype=object),
        "merged_after": np.maximum(
            np.array([merges.since(origin) for _at, origin, _writing in own], dtype=np.int64),
            np.array([since[team] for team in teams], dtype=np.int64),
        ),
    }
    writing_of = positions_of(columns["writing"].tolist(), records)
    return pd.DataFrame(
        {name: pd.Series(values[writing_of], dtype=values.dtype, copy=False) for name, values in columns.items()},
        copy=False,
    )


def _with_former_teams(entries: pd.DataFrame, sites: Sequence[Site], decisions: Sequence[Decision]) -> pd.DataFrame:
    """After a move, a source may file a site's old visits under its new team. They are still the same visits."""
    moves = {one.what.site.id: one.after_upload for one in decisions if isinstance(one.what, SiteMoved)}
    since = {at: moves[site.id] for at, site in enumerate(sites) if site.id in moves}
    moved = entries[entries["at"].isin(since)]
    is_earlier = moved["upload"] <= moved["at"].map(since)
    is_home = moved["by"] == moved["at"].map({at: sites[at].team for at in since})
    key, teams = ["origin", "date"], ["by", "own_team"]
    earlier = moved[is_earlier].drop_duplicates([*key, "by"]).drop_duplicates(key, keep=False)
    later = moved.loc[~is_earlier & is_home, [*key, "upload"]].reset_index().merge(earlier[[*key, *teams]])
    # A file that has both teams there means both.
    beside = moved.loc[~is_home, [*key, "upload"]].drop_duplicates().assign(beside=True)
    later = later[later.merge(beside, how="left")["beside"].isna().to_numpy()]
    if len(later):
        entries.loc[later["index"], teams] = later[teams].to_numpy()
    return entries


def derive(sources: Sources) -> Record:
    decisions, entries, listings = sources.decisions, sources.entries, _with_added_sites(sources)
    records = entries[[*NAME_COLUMNS, "upload", "date"]]
    if len(listings):
        records = pd.concat([records, listings[[*NAME_COLUMNS, "upload"]]], ignore_index=True)
    keys, standing = team_keys(decisions, sources.known_teams), Standing(decisions)
    writings, claims = writings_of(records, keys), claims_of(decisions, keys)
    origins = find_origins(writings, claims, sources.known_sites, keys)
    filed = filed_of(origins, claims, default_team(writings, keys))
    merges = merge_origins(filed, decisions, keys)

    merged: dict[Origin, list[Origin]] = defaultdict(list)
    for origin in origins:
        survivor = merges.survivor(origin)
        merged[survivor] += [] if survivor is origin else [origin]
    members = [[first, *rest] for first, rest in merged.items() if any(o.all_writings for o in (first, *rest))]
    members.sort(key=lambda own: (filed[own[0]].label, filed[own[0]].team))

    teamless = {origin: _usual_team(origin, own, filed) for own in members for origin in own}
    placed = _placed(len(records), members, {origin: n for n, origin in enumerate(origins)}, teamless, merges, keys)
    entries, listings = (
        pd.concat([table.reset_index(drop=True), own.reset_index(drop=True)], axis=1)
        for table, own in ((entries, placed.iloc[: len(entries)]), (listings, placed.iloc[len(entries) :]))
    )
    sites = sites_of(members, filed, listed_facts(entries, listings, len(members)), standing, keys)
    if any(isinstance(one.what, SiteMoved) for one in decisions):
        entries = _with_former_teams(entries, sites, decisions)
    homes = {site.team for site in sites} | set(coded(placed["by"].to_numpy())[1])
    teams = teams_of(writings, homes, keys, decisions, standing, sources.known_teams)
    return Record(sources, sites, teams, entries, listings, keys, standing, claims, origins, teamless)
