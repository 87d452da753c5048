"""What a new file does to the visits that are known, and the action with which each of its entries is stored."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Literal

import numpy as np
import pandas as pd

from app.records.decisions import SitesMerged, TeamsMerged
from app.records.record import Record
from app.records.visits.corrections import Part, VisitKey, one_visit
from app.records.visits.parts import DETAILS, settle_entries
from app.records.visits.settling import PART_KEY, VISIT_KEY, Dispute, Visits, among, as_parts, keys_of

OnConflict = Literal["replace", "add", "keep"]
ARRIVING = 2**31  # stands for the upload, which has no id yet

# How a part of the file stands to what is known, and its action under each choice.
_ACTIONS = {
    "same": {"replace": "replace", "add": "replace", "keep": "replace"},
    "repeats": {"replace": "keep", "add": "keep", "keep": "keep"},  # a part that another speaks for
    "echoes": {"replace": "defer", "add": "defer", "keep": "defer"},  # the visit as shown, or another spelling's part
    "new": {"replace": "replace", "add": "add", "keep": "keep"},
    "beside": {"replace": "replace", "add": "replace", "keep": "replace"},
    "differs": {"replace": "replace", "add": "add", "keep": "keep"},
    "differs in whole": {"replace": "overrule", "add": "top-up", "keep": "defer"},
    "differs, without a part": {"replace": "overrule", "add": "add", "keep": "defer"},
    # Kept even if counts are not to be replaced, or nobody could choose later.
    "contradicts": {"replace": "replace", "add": "add", "keep": "replace"},
    "contradicts in whole": {"replace": "overrule", "add": "add", "keep": "overrule"},
}


@dataclass(frozen=True, eq=False)
class Arrival:
    """The outcome is that of replacing counts."""

    stands: np.ndarray  # for each of the file's entries
    visits: int  # in the file
    new: int
    changes: pd.DataFrame  # VISIT_KEY, `clients_old` and `clients`
    beside: pd.DataFrame  # the same, where a merged spelling's count is added to another's
    disputes: Sequence[Dispute]  # those that it raises
    held: int  # visits that it has as they were before a correction
    adds_detail: bool
    lose_detail: int = 0  # visits whose methods, young clients or adopters go with the count that is replaced

    def actions(self, on_conflict: OnConflict) -> np.ndarray:
        return np.array([_ACTIONS[stand][on_conflict] for stand in self.stands], dtype=object)


def _stand(new: Part, file: Sequence[Part], known: Sequence[Part], before: Visits, is_a_share: bool) -> str:
    """`file` and `known` hold the parts that lie on its visit or were moved there."""
    own = next((part for part in known if part.key == new.key), None)
    others = [part for part in known if part is not own and not part.hidden]
    total = before.clients_of(new.key.visit)
    is_as_shown = one_visit(part.counts for part in file)["clients"] == total
    if not known:
        return "new"
    if len(file) > 1 and {part.key for part in known} <= {part.key for part in file}:
        # It has every spelling, so each of its rows speaks for its own alone.
        if is_as_shown or (own and own.clients == new.clients):
            return "same"
        return "beside" if not own else "contradicts" if own.checked_by else "differs"
    if own and own.clients == new.clients:
        return "repeats" if own.hidden or own.defers else "same"
    if is_as_shown:
        return "same" if own and before.parts_of(new.key.visit) == [own] else "echoes"
    if not own and any(new.clients in (part.clients, *part.seen) for part in others):
        return "echoes"

    if own and not own.hidden:
        rivals = [part for part in others if part.shown_on == own.shown_on and not (part.removed_by or own.removed_by)]
        sum_of_all = one_visit(part.counts for part in (own, *rivals))["clients"]
        is_nearer = len(file) == 1 and abs(new.clients - sum_of_all) < abs(new.clients - own.clients)
        in_whole = bool(rivals) and (sum_of_all == own.clients or is_nearer)
    else:
        was_moved_here = any(part.key.visit != new.key.visit for part in others)
        in_whole = bool(own) or was_moved_here or (len(file) == 1 and not is_a_share)
    if not in_whole:
        return "beside" if not own else "contradicts" if own.checked_by else "differs"
    if any(part.checked_by for part in known):
        return "contradicts in whole"
    return "differs in whole" if own and not own.hidden else "differs, without a part"


def _added_up(record: Record) -> Collection[tuple[date, int]]:
    merges = (d.what for d in record.sources.decisions if isinstance(d.what, SitesMerged | TeamsMerged))
    return {share for merge in merges for share in merge.added}


def _knotty_stands(record: Record, file: Sequence[Part], before: Visits) -> list[str]:
    in_file, known, added = defaultdict(list), defaultdict(list), _added_up(record)
    for part in file:
        in_file[part.key.visit].append(part)
    for part in before.parts:
        for day in {part.key.visit.day, *part.days}:
            known[part.key.visit._replace(day=day)].append(part)
    stands = []
    for part in file:
        visit = part.key.visit
        # A file that still writes a name which was merged away has not heard of the merge.
        is_merged_away = record.origins[part.key.origin] is not record.sites[visit.at].origins[0]
        is_a_share = is_merged_away or part.key.team != visit.by or (visit.day, part.clients) in added
        stands.append(_stand(part, in_file[visit], known[visit], before, is_a_share))
    return stands


def _adds_detail(compared: pd.DataFrame) -> bool:
    return any((compared[name].notna() & (compared[name] != compared[f"{name}_old"])).any() for name in DETAILS)


def _lose_detail(compared: pd.DataFrame) -> int:
    lost = [compared[name].isna() & compared[f"{name}_old"].notna() for name in DETAILS]
    return int((np.any(lost, axis=0) & (compared["clients"] > 0)).sum())


def _sites_with(entries: pd.DataFrame, column: str) -> set[int]:
    return set(entries["at"][entries[column].notna() if column == "latitude" else entries[column] != ""].unique())


def _says_more_of_a_site(record: Record) -> bool:
    ours, listed = record.entries["upload"] == ARRIVING, set(record.listings["at"])
    tables = ((name, record.entries[["at", name]]) for name in ("code", "district", "latitude"))
    return any(
        (said := _sites_with(table[ours], name) - listed) and said - _sites_with(table[~ours], name)
        for name, table in tables
    )


def as_stored(record: Record, upload: int, actions: np.ndarray) -> Record:
    """What deriving it again would give, once the arriving file has its id and its entries their actions."""

    def numbered(table: pd.DataFrame) -> pd.DataFrame:
        return table.assign(upload=table["upload"].replace(ARRIVING, upload))

    entries, done = numbered(record.entries), record.entries["action"].to_numpy(dtype=object, copy=True)
    done[record.entries["upload"] == ARRIVING] = actions
    entries["action"] = pd.Series(done, dtype=object)
    return replace(record, entries=entries, listings=numbered(record.listings))


def arrival_of(record: Record) -> Arrival:
    """`record` holds the file too, as the upload ARRIVING, so that sites are told apart as they will be."""
    is_ours = (record.entries["upload"] == ARRIVING).to_numpy()
    ours, at, day = record.entries[is_ours], record.entries["at"], record.entries["date"]
    bears_on_it = at.isin(ours["at"].unique()) & (day.isin(ours["date"].unique()) | at.isin(record.corrected_sites))
    old = record.entries[~is_ours & bears_on_it]
    if old.empty and not record.corrected_sites:  # as in most months
        visits = len(ours.drop_duplicates(VISIT_KEY))
        none = ours.iloc[:0][[*VISIT_KEY, "clients"]].assign(clients_old=0)
        all_new = np.full(len(ours), "new", dtype=object)
        return Arrival(all_new, visits, visits, none, none, (), 0, _says_more_of_a_site(record))
    file = settle_entries(ours, PART_KEY)
    spellings = pd.concat([old[[*VISIT_KEY, *PART_KEY[:2]]], file[[*VISIT_KEY, *PART_KEY[:2]]]]).drop_duplicates()
    before = record.settle(old, set(keys_of(spellings[spellings.duplicated(VISIT_KEY)])))
    knotty: set[VisitKey] = {p.key.visit._replace(day=day) for p in before.parts for day in (p.key.visit.day, *p.days)}

    stored = file[VISIT_KEY].merge(before.table, how="left")["clients"].to_numpy(dtype=float)
    stands = np.select([np.isnan(stored), stored == file["clients"]], ["new", "same"], "differs").astype(object)
    closer = among(file, knotty)
    stands[closer] = _knotty_stands(record, as_parts(file[closer]), before)
    of_entries = ours[PART_KEY].merge(file[PART_KEY].assign(stand=stands), how="left")["stand"].to_numpy(dtype=object)

    replacing = ours.assign(action=[_ACTIONS[stand]["replace"] for stand in of_entries])
    after = record.settle(pd.concat([old, replacing], ignore_index=True))
    compared = after.table.merge(before.table, on=VISIT_KEY, how="left", suffixes=("", "_old"))
    is_new = compared["clients_old"].isna()
    differs = ~is_new & (compared["clients"] != compared["clients_old"])
    beside = among(compared, set(keys_of(file[stands == "beside"])))
    known = {(dispute.decision, dispute.in_files) for dispute in before.disputes}
    in_file = {part.key: part.clients for part in as_parts(file[among(file, {p.key.visit for p in after.parts})])}
    return Arrival(
        stands=of_entries,
        visits=len(file.drop_duplicates(VISIT_KEY)),
        new=int(is_new.sum()),
        changes=compared[differs & ~beside].sort_values("date", kind="stable"),
        beside=compared[differs & beside].sort_values("date", kind="stable"),
        disputes=[dispute for dispute in after.disputes if (dispute.decision, dispute.in_files) not in known],
        held=len({p.key.visit for p in after.parts if p.checked_by and in_file.get(p.key) in p.seen}),
        adds_detail=_adds_detail(compared[~is_new & ~differs]) or _says_more_of_a_site(record),
        lose_detail=_lose_detail(compared[differs]),
    )
