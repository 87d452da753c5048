"""What an upload would change, worked out without storing anything."""

import hashlib
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pandas as pd

from app.intake.report import BadRow, Intake
from app.language import Note
from app.names import natural
from app.records.arrivals import ARRIVING, Arrival, arrival_of
from app.records.identity.shared_sites import Sharing
from app.records.record import Record, Sources, derive
from app.records.visits.settling import VISIT_KEY
from app.services.ingest.cautions import (
    doubled,
    listed_namesakes,
    out_of_line,
    regrouped,
    retired_but_visited,
    returning,
    under_another_team,
    visited_namesakes,
    without_detail,
)
from app.services.ingest.known_places import areas_by_upload
from app.services.ingest.missing_areas import without_their_area
from app.services.ingest.misspellings import Misspelling, find_misspellings
from app.services.ingest.namesakes import in_several_districts, placed_elsewhere
from app.services.ingest.overlaps import entered_again, left_behind, overlap_of
from app.services.ingest.reported_visits import reported_before
from app.services.ingest.rule_lists import (
    Recognised,
    RuleChange,
    outcome_for_teams,
    outcome_of,
    recognise,
    rule_changes,
)
from app.services.ingest.site_list_changes import ListChange, list_changes
from app.services.ingest.team_lists import TeamChange
from app.services.registry.rebuilding import load_sources
from app.services.workspace import UnitOfWork


@dataclass(frozen=True)
class CountChange:
    day: date
    team: str
    site: str
    old: int
    new: int


@dataclass(frozen=True)
class DisputedVisit:
    decision: int
    day: date
    team: str
    site: str
    corrected: int | None  # None: removed
    in_files: int


@dataclass(frozen=True)
class SharedSite:
    site: str
    team: str
    sharing: Sharing


@dataclass(frozen=True, eq=False)
class Preview:
    new: int
    unchanged: int
    changes: tuple[CountChange, ...]
    adds_detail: bool  # methods, ages, codes or coordinates for what is already known
    clients: int
    first: date | None
    last: date | None
    listed_sites: int
    new_teams: tuple[str, ...]
    new_sites: tuple[tuple[str, str], ...]  # with their teams
    misspellings: tuple[Misspelling, ...]
    shared: tuple[SharedSite, ...]
    is_unchanged: np.ndarray  # for each of the upload's entries
    disputes: tuple[DisputedVisit, ...] = ()
    beside: tuple[CountChange, ...] = ()  # under a spelling that was merged, and so added to the other's
    held: int = 0  # visits that it has as they were before a correction
    list_changes: tuple[ListChange, ...] = ()
    cautions: tuple[Note, ...] = ()
    doubts: tuple[Note, ...] = ()  # to be confirmed: where it is at odds with what the programme holds
    rule_changes: tuple[RuleChange, ...] = ()
    bad_rules: Sequence[BadRow] = ()  # rows whose rules do not fit the programme's sites
    team_changes: tuple[TeamChange, ...] = ()
    assumed_teams: tuple[str, ...] = ()  # those that are given the visits for which it names no team

    @property
    def cleared_rules(self) -> int:
        return sum(change.cleared for change in self.rule_changes)

    @property
    def falling(self) -> int:
        return sum(change.new < change.old for change in self.changes)

    @property
    def stamp(self) -> str:
        """Of all that it would change in what is already stored."""
        seen = self.changes, self.disputes, self.beside, self.list_changes, [m.key for m in self.misspellings]
        return hashlib.sha256(repr((seen, self.rule_changes, self.team_changes)).encode()).hexdigest()[:20]


@dataclass(frozen=True, eq=False)
class Comparison:
    record: Record  # with the upload in it
    arrival: Arrival
    preview: Preview
    recognised: Recognised
    unplaced: Sequence[Note] = ()  # of the cautions, those on visits that may be a namesake's


def _by_name(record: Record, sites: Collection[int]) -> list[int]:
    return sorted(sites, key=lambda at: (natural(record.sites[at].name), natural(record.sites[at].team)))


def _count_changes(record: Record, rows: pd.DataFrame) -> tuple[CountChange, ...]:
    return tuple(
        CountChange(day.date(), record.teams[by].name, record.sites[at].name, int(old), int(new))
        for at, by, day, old, new in rows[[*VISIT_KEY, "clients_old", "clients"]].itertuples(index=False)
    )


def _shared(record: Record, ours: pd.DataFrame, old: pd.DataFrame) -> tuple[SharedSite, ...]:
    """The sites at which it has another team than their own, or a team for the first time."""
    old = old[old["at"].isin([at for at in ours["at"].unique().tolist() if record.sites[at].filed.sharing])]
    met, known = (set(rows[["at", "by"]].drop_duplicates().itertuples(index=False, name=None)) for rows in (ours, old))
    sites = (
        record.sites[at]
        for at in _by_name(record, {at for at, by in met if by != record.sites[at].team or (at, by) not in known})
    )
    return tuple(
        SharedSite(site.name, record.teams[site.team].name, site.filed.sharing)
        for site in sites
        if site.filed.sharing and site.team == site.filed.team
    )


def _joined(old: pd.DataFrame, new: pd.DataFrame) -> pd.DataFrame:
    return pd.concat([old, new], ignore_index=True) if len(new) else old


def compare_upload(
    work: UnitOfWork, intake: Intake, known_teams: Collection[str] | None = None, stored: Sources | None = None
) -> Comparison:
    stored, recognised = stored or load_sources(work), recognise(work, intake)
    entries = _joined(stored.entries, intake.visits.assign(upload=ARRIVING, action="replace"))
    record = derive(
        replace(stored, entries=entries, listings=_joined(stored.listings, recognised.listings.assign(upload=ARRIVING)))
    )
    arrival, teams, sites = arrival_of(record), record.teams, record.sites
    ours, old = record.entries.iloc[len(stored.entries) :], record.entries.iloc[: len(stored.entries)]
    is_listed = record.listings["upload"] == ARRIVING
    new_sites = {*ours["at"], *record.listings.loc[is_listed, "at"]} - {
        *old["at"].unique().tolist(),
        *record.listings.loc[~is_listed, "at"],
    }
    new_teams = set(teams) - set(
        [t.key for t in stored.known_teams if t.present] if known_teams is None else known_teams
    )
    differing = len(arrival.changes) + len(arrival.beside) + len(arrival.disputes)
    new = ours[arrival.stands == "new"]
    twice, overlap = under_another_team(record, new, old), overlap_of(record, ours, new, old)
    ruled = outcome_of(intake, recognised, record, ARRIVING)
    team_changes, bad_for_teams = outcome_for_teams(intake, recognised, record, ARRIVING)
    preview = Preview(
        new=arrival.new,
        unchanged=max(arrival.visits - arrival.new - differing, 0),
        changes=_count_changes(record, arrival.changes),
        adds_detail=arrival.adds_detail,
        clients=int(ours["clients"].sum()),
        first=ours["date"].min().date() if len(ours) else None,
        last=ours["date"].max().date() if len(ours) else None,
        listed_sites=len(intake.sites),
        new_teams=tuple(sorted((teams[key].name for key in new_teams), key=natural)),
        assumed_teams=tuple(
            sorted((teams[key].name for key in ours.loc[ours["team"] == "", "by"].unique()), key=natural)
        ),
        new_sites=tuple((sites[at].name, teams[sites[at].team].name) for at in _by_name(record, new_sites)),
        misspellings=tuple(find_misspellings(record, new_sites, new_teams, twice, overlap.twins)),
        shared=_shared(record, ours, old),
        is_unchanged=np.isin(arrival.stands, ("same", "repeats", "echoes")),
        disputes=tuple(
            DisputedVisit(
                d.decision, d.visit.day, teams[d.visit.by].name, sites[d.visit.at].name, d.corrected, d.in_files
            )
            for d in arrival.disputes
        ),
        beside=_count_changes(record, arrival.beside),
        held=arrival.held,
        list_changes=tuple(list_changes(work, record)),
        cautions=tuple(
            retired_but_visited(record, new)
            + returning(record, new_sites)
            + in_several_districts(record, new_sites)
            + left_behind(record, overlap)
            + without_detail(arrival.lose_detail)
        ),
        doubts=tuple(
            regrouped(record, old)
            + listed_namesakes(record, new_sites, intake.areas)
            + placed_elsewhere(record, ours, old)
            + doubled(record, twice)
            + entered_again(record, overlap)
            + out_of_line(ours, old)
        ),
        rule_changes=rule_changes(record, ruled),
        bad_rules=[*ruled.bad_rows, *bad_for_teams],
        team_changes=tuple(team_changes),
    )
    unplaced = without_their_area(record, new, intake.areas, areas_by_upload(work))
    unplaced += visited_namesakes(record, new_sites & set(new["at"].unique().tolist()), intake.areas)
    preview = replace(preview, cautions=(*preview.cautions, *reported_before(record, new), *unplaced))
    return Comparison(record, arrival, preview, recognised, unplaced)


def preview_upload(work: UnitOfWork, intake: Intake) -> Preview:
    return compare_upload(work, intake).preview
