"""How a complete read differs from what its source gave before, and what that would do to the record.

Only the difference is stored. An entry that is still true keeps its place among the uploads, so a later file and
every decision stand to it as they did.
"""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

import numpy as np
import pandas as pd
from sqlalchemy import select

from app.intake.report import NAME_COLUMNS, SITE_COLUMNS, Intake
from app.language import Note, counted, note, some
from app.records.arrivals import ARRIVING
from app.records.record import Record, Sources, derive
from app.records.visits.corrections import VisitKey
from app.records.visits.settling import among, keys_of
from app.services.ingest.cautions import out_of_line, retired_but_visited
from app.services.ingest.preview import Comparison, compare_upload
from app.services.ingest.reported_visits import reported_before
from app.services.registry.rebuilding import load_sources
from app.services.sources.removed_visits import removals_met, told_of
from app.services.sources.wording import of_a_pull
from app.services.workspace import UnitOfWork
from app.store.documents import KeptVisit
from app.store.models import PullRow, SourceRow

Key = tuple[str, str, str, str, date]  # NAME_COLUMNS and the date
DETAILS = ["young", "adopters", "methods", "latitude", "longitude"]
_ALWAYS_FEW, _ALWAYS_MUCH, _MUCH = 2, 25, 0.1  # visits, visits, and a share of the source's


@dataclass(frozen=True)
class Loss:
    key: Key
    old: int
    new: int | None  # None: the source no longer has it
    filed_at: tuple[int, str] | None = None  # its site's id and team's key, if a file or another source has it too
    is_reported: bool = False  # its team's own report counts again in its place


@dataclass(frozen=True, eq=False)
class Difference:
    intake: Intake  # what is to be stored anew
    compared: Comparison
    losses: Sequence[Loss]
    details: pd.DataFrame  # visits with the same clients and other details
    kept: tuple[KeptVisit, ...]  # those that the source still lacks
    held: int  # the source's visits so far
    new_sites: tuple[tuple[str, str], ...]
    doubts: tuple[Note, ...]  # they call for a review
    cautions: tuple[Note, ...]
    copy_doubts: tuple[Note, ...]  # of the doubts, those that removing the uploaded copies settles
    lapsed: tuple[int, ...]  # the decisions that removed copies of visits which are back
    known: int  # visits that are stored just as the source has them

    @property
    def gone(self) -> list[Key]:
        return [loss.key for loss in self.losses if loss.new is None]

    @property
    def is_empty(self) -> bool:
        return self.intake.visits.empty and not self.losses and self.details.empty

    @property
    def removes_much(self) -> bool:
        lost = len(self.losses)
        return lost > min(max(_ALWAYS_FEW, _MUCH * self.held), _ALWAYS_MUCH) or 0 < self.held == len(self.gone)

    @property
    def stamp(self) -> str:
        return hashlib.sha256(repr((self.compared.preview.stamp, self.losses, self.doubts)).encode()).hexdigest()[:20]


def visit_keys(rows: pd.DataFrame) -> list[Key]:
    days = rows["date"].to_numpy(dtype="datetime64[D]").tolist()
    return list(zip(*(rows[name].tolist() for name in NAME_COLUMNS), days, strict=True))


def _counts(rows: pd.DataFrame) -> dict[Key, tuple[Any, ...]]:
    """Of each key's last row, the clients and then the details."""
    values = rows[["clients", *DETAILS]].astype(object)
    return dict(zip(visit_keys(rows), map(tuple, values.where(values.notna(), None).to_numpy().tolist()), strict=True))


def _with(stored: Sources, rows: pd.DataFrame) -> Record:
    arriving = [rows.assign(upload=ARRIVING, action="replace")] if len(rows) else []
    return derive(replace(stored, entries=pd.concat([stored.entries, *arriving], ignore_index=True)))


def _with_fellows(stored: Sources, visits: pd.DataFrame, is_news: np.ndarray, is_same: np.ndarray) -> pd.DataFrame:
    """Alone, one spelling of a merged visit would be taken for the whole of it."""
    near: np.ndarray = is_news | (is_same & visits["date"].isin(visits["date"][is_news]).to_numpy())
    if near.sum() == is_news.sum():
        return visits[is_news]
    placed = _with(stored, visits[near]).entries.iloc[len(stored.entries) :]
    near[near.copy()] = among(placed, set(keys_of(placed[is_news[near]])))
    return visits[near]


def _orphaned(before: Record, after: Record) -> list[Note]:
    """Corrected visits that would go."""
    parts = (part for part in before.visits.parts if part.checked_by and not part.removed_by)
    lost = {part.shown_on for part in parts if part.checked_by and not after.visits.touched[part.checked_by.id]}
    told = counted(
        "{n} visit that was corrected by hand is no longer at the source: {visits}.",
        "{n} visits that were corrected by hand are no longer at the source: {visits}.",
        len(lost),
        visits=some([f"{before.sites[visit.at].name} {visit.day}" for visit in sorted(lost)]),
    )
    return [told] if lost else []


def _warnings(compared: Comparison, is_first: bool) -> tuple[list[Note], list[Note]]:
    """Doubts and cautions. A day's few visits are often out of line, so after the first pull that only cautions."""
    preview, entries = compared.preview, compared.record.entries
    ours, old = entries[entries["upload"] == ARRIVING], entries[entries["upload"] != ARRIVING]
    twice = [f"{one.written} / {one.known}" for one in preview.misspellings if one.shared_days]
    doubled = [note("These may be one site or team, whose visits would then count twice: {names}.", names=some(twice))]
    if is_first:
        return list(preview.doubts), list(preview.cautions)
    odd = out_of_line(ours, old)
    doubts = [doubt for doubt in preview.doubts if doubt not in odd]
    new = ours[compared.arrival.stands == "new"]
    cautions = [*odd, *retired_but_visited(compared.record, new), *reported_before(compared.record, new)]
    return doubts or doubled[: bool(twice)], [*cautions, *compared.unplaced]


def _also_filed(before: Record, is_gone: np.ndarray, is_ours: np.ndarray) -> dict[Key, tuple[int, str]]:
    """Of the entries that go, those whose visit stays only because another upload has it."""
    leaving, entries = before.entries[is_gone], before.entries
    staying: set[VisitKey] = set(keys_of(entries[~is_ours])) - set(keys_of(entries[is_ours & ~is_gone]))
    staying &= set(keys_of(before.visits.table))
    pairs = zip(visit_keys(leaving), keys_of(leaving), strict=True)
    return {key: (before.sites[visit.at].id or 0, visit.by) for key, visit in pairs if visit in staying}


def _also_reported(before: Record, after: Record, is_gone: np.ndarray) -> set[Key]:
    """Of the entries that go, those that had taken the place of a leader's report."""
    standing = {
        (before.at_of_id[report.site], fate.filed_on)
        for report in before.sources.reports
        if report.clients is not None and (fate := before.reports.fates[report.id]).standing == "filed"
        if after.reports.fates[report.id].standing == "stands"
    }
    leaving = before.entries[is_gone]
    pairs = zip(visit_keys(leaving), keys_of(leaving), strict=True)
    return {key for key, visit in pairs if (visit.at, visit.day) in standing}


def _traits(key: Key) -> tuple[object, ...]:
    """What stays of a visit when its date, its site or its team is mended."""
    return key[:4], (key[:1], key[4]), (key[1:4], key[4])


def _moved(filed: Mapping[Key, int], new: Mapping[Key, int]) -> list[Note]:
    """A visit whose date or site was mended at the source, while an upload keeps it where it was.

    Both give the clients. Each new visit can have been one lost visit at most: the most alike.
    """
    by_trait, taken = defaultdict(list), set[Key]()
    for key in filed:
        for trait in _traits(key):
            by_trait[trait].append(key)
    for key, clients in sorted(new.items()):
        free = (lost for trait in _traits(key) for lost in by_trait[trait] if lost not in taken)
        if best := min(((filed[lost] != clients, abs(lost[4] - key[4]), lost) for lost in free), default=None):
            taken.add(best[2])
    moved = [f"{key[1]} {key[4]}" for key in filed if key in taken]
    told = counted(
        "{n} visit may have got another date or site at the source, and would count twice beside its uploaded "
        "copy: {visits}.",
        "{n} visits may have got another date or site at the source, and would count twice beside their uploaded "
        "copies: {visits}.",
        len(moved),
        visits=some(moved),
    )
    return [told] if moved else []


def _known(compared: Comparison, pulls: Collection[int], at_source: Collection[Key]) -> int:
    """Several spellings may be one visit."""
    entries, p = compared.record.entries, compared.preview
    ours = entries[entries["upload"].isin([*pulls, ARRIVING])]
    visits = {visit for key, visit in zip(visit_keys(ours), keys_of(ours), strict=True) if key in at_source}
    return max(len(visits) - p.new - len(p.changes) - len(p.beside) - len(p.disputes), 0)


def difference_of(work: UnitOfWork, source: SourceRow, visits: pd.DataFrame, always: bool = False) -> Difference | None:
    """None if there is none, unless `always`. `visits` are all that the source now has."""
    stored = load_sources(work)
    pulls = work.session.scalars(select(PullRow.upload_id).where(PullRow.source_id == source.id)).all()
    is_ours = stored.entries["upload"].isin(pulls).to_numpy()
    old, new = _counts(stored.entries[is_ours].sort_values("upload", kind="stable")), _counts(visits)
    now = defaultdict[Key, int | None](lambda: None, {key: counts[0] for key, counts in new.items()})
    kept = tuple(one for one in source.kept if now[one.key] == one.clients and one.key in old)
    spared = {one.key for one in kept}
    is_same = np.array([key in old and old[key][0] == now[key] for key in new], dtype=bool)
    is_news = ~is_same & np.array([key not in spared for key in new], dtype=bool)
    details = visits[is_same & np.array([old.get(key) != counts for key, counts in new.items()], dtype=bool)]
    lost = [key for key in old if key not in spared and (now[key] is None or (now[key] or 0) < old[key][0])]
    if not (is_news.any() or lost or len(details)) and kept == source.kept and source.reviewed and not always:
        return None

    gone, is_gone = {key for key in lost if now[key] is None}, is_ours.copy()
    is_gone[is_ours] = [key in gone for key in visit_keys(stored.entries[is_ours])]
    remaining = replace(stored, entries=stored.entries[~is_gone].reset_index(drop=True))
    arriving = _with_fellows(remaining, visits, is_news, is_same).reset_index(drop=True)
    intake = Intake((), arriving, pd.DataFrame(columns=SITE_COLUMNS), (), (), ())
    compared = compare_upload(work, intake, stored=remaining)
    if back := removals_met(compared.record, lost_at_source=True):
        remaining = replace(remaining, decisions=[one for one in remaining.decisions if one.id not in back])
        compared = compare_upload(work, intake, stored=remaining)
    doubts, cautions = _warnings(compared, not source.pulls)
    cautions += told_of(back, removals_met(compared.record, lost_at_source=False))
    filed, moved, new_sites = dict[Key, tuple[int, str]](), list[Note](), compared.preview.new_sites
    reported = set[Key]()
    if gone:
        before = derive(stored)
        filed, reported = _also_filed(before, is_gone, is_ours), _also_reported(before, compared.record, is_gone)
        moved = _moved({key: old[key][0] for key in filed}, {key: new[key][0] for key in new.keys() - old.keys()})
        doubts += _orphaned(before, compared.record) + moved
        known = {(site.name, before.teams[site.team].name) for site in before.sites}
        new_sites = tuple(site for site in new_sites if site not in known)
    losses = [
        Loss(key, old[key][0], now[key], filed.get(key), key in reported)
        for key in sorted(lost, key=lambda key: (key[4], key))
    ]
    return Difference(
        intake,
        compared,
        losses,
        details,
        kept,
        len(old),
        new_sites,
        doubts=of_a_pull(doubts),
        cautions=of_a_pull(cautions),
        copy_doubts=tuple(moved),
        lapsed=tuple(back),
        known=_known(compared, pulls, new),
    )
