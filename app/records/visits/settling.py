"""The visits: each part as the files have it, put together and corrected as people decided."""

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from app.records.coding import coded
from app.records.decisions import AboutVisit, Decision, PartRef, VisitCorrected, VisitRuled
from app.records.visits.corrections import Part, PartKey, VisitKey, apply_decisions, one_visit, shown_counts
from app.records.visits.parts import COUNTS, numbered, settle_entries

VISIT_KEY = ["at", "by", "date"]
PART_KEY = ["origin", "own_team", "date"]
# `upload` is the last to speak of the visit, and `counted` a ruling on it: True, False or None.
VISIT_COLUMNS = [*VISIT_KEY, *COUNTS, "upload", "counted"]
_SETTLED = [*VISIT_KEY, *PART_KEY[:2], *COUNTS, "upload", "action", "writing", "merged_after"]


@dataclass(frozen=True)
class Dispute:
    """A correction that a later file neither repeats nor agrees with. It holds until someone chooses."""

    decision: int
    visit: VisitKey
    corrected: int | None  # None: removed
    in_files: int
    parts: tuple[PartRef, ...]


@dataclass(frozen=True, eq=False)
class Visits:
    table: pd.DataFrame  # VISIT_COLUMNS
    parts: Sequence[Part]  # of the visits that needed a closer look, or were asked about
    touched: Mapping[int, Sequence[Part]]  # by decision

    @cached_property
    def _shown(self) -> Mapping[VisitKey, list[Part]]:
        return _by_shown_visit(self.parts)

    def parts_of(self, visit: VisitKey) -> list[Part]:
        """Its survivor's first."""
        return sorted(self._shown.get(visit, []), key=lambda part: (part.merged_after, part.key))

    def clients_of(self, visit: VisitKey) -> int | None:
        parts = self._shown.get(visit)
        return int(shown_counts(parts, self.touched)["clients"]) if parts else None

    @cached_property
    def disputes(self) -> list[Dispute]:
        found = {}
        for part in self.parts:
            if part.checked_by and part.is_disputed:
                own = [other for other in self.touched[part.checked_by.id] if other.shown_on == part.shown_on]
                corrected = None if part.removed_by else int(shown_counts(own, self.touched)["clients"])
                in_files, refs = int(one_visit(other.counts for other in own)["clients"]), tuple(o.ref for o in own)
                found[part.checked_by.id] = Dispute(part.checked_by.id, part.shown_on, corrected, in_files, refs)
        return sorted(found.values(), key=lambda dispute: dispute.visit.day)


def _by_shown_visit(parts: Sequence[Part]) -> dict[VisitKey, list[Part]]:
    shown = defaultdict(list)
    for part in parts:
        if not (part.hidden or part.removed_by):
            shown[part.shown_on].append(part)
    return shown


def keys_of(rows: pd.DataFrame) -> list[VisitKey]:
    days = rows["date"].to_numpy(dtype="datetime64[D]").tolist()
    return list(map(VisitKey, rows["at"].tolist(), rows["by"].tolist(), days))


def among(rows: pd.DataFrame, visits: Collection[VisitKey]) -> np.ndarray:
    found = rows["at"].isin({visit.at for visit in visits}).to_numpy(copy=True)
    found[found] = [key in visits for key in keys_of(rows[found])]
    return found


def as_parts(rows: pd.DataFrame) -> list[Part]:
    """From `settle_entries`."""
    return [
        Part(
            PartKey(visit, row["origin"], row["own_team"]),
            row["writing"].spelling,
            {name: row[name] for name in COUNTS},
            row["upload"],
            row["overrules"],
            row["action"] == "defer",
            row["merged_after"],
            row["first_upload"],
        )
        for visit, row in zip(keys_of(rows), rows.to_dict("records"), strict=True)
    ]


def _row(visit: VisitKey, parts: Sequence[Part], touched: Mapping[int, Sequence[Part]]) -> tuple[object, ...]:
    counts = shown_counts(parts, touched)
    last = max((part.ruled_by for part in parts if part.ruled_by), key=lambda decision: decision.id, default=None)
    counted = last.what.counted if last and isinstance(last.what, VisitRuled) else None
    return *visit, *(counts[name] for name in COUNTS), max(part.upload for part in parts), counted


def _repeated(number: np.ndarray, order: np.ndarray) -> np.ndarray:
    """Marks the numbers that occur more than once. `order` sorts them."""
    found, twice = np.zeros(len(number), dtype=bool), np.flatnonzero(np.diff(number[order]) == 0)
    found[order[twice]] = found[order[twice + 1]] = True
    return found


def _in_order(tables: Sequence[pd.DataFrame]) -> pd.DataFrame:
    table = pd.concat(tables, ignore_index=True)
    return table.take(np.argsort(numbered(table, VISIT_KEY), kind="stable"))


def settle_visits(
    entries: pd.DataFrame,
    decisions: Sequence[Decision],
    locate: Callable[[PartRef], PartKey | None],
    asked: Collection[VisitKey] = (),
) -> Visits:
    """`entries` are those of a Record. The parts of the visits `asked` about are given too."""
    knotty = set(asked)
    for what in (decision.what for decision in decisions if isinstance(decision.what, AboutVisit)):
        for key in filter(None, map(locate, what.parts)):
            knotty |= {
                key.visit,
                key.visit._replace(day=(isinstance(what, VisitCorrected) and what.day) or key.visit.day),
            }
    # Most visits are one entry, which stands as it is. Most others are one part.
    number, (action, actions) = numbered(entries, VISIT_KEY), coded(entries["action"].to_numpy())
    order = np.argsort(number, kind="stable")
    is_plain = ~(_repeated(number, order) | (actions == "remove")[action] | among(entries, knotty))
    tables, parts = [entries[VISIT_COLUMNS[:-1]].take(order[is_plain[order]]).assign(counted=None)], []
    if not is_plain.all():
        rows = settle_entries(entries.loc[~is_plain, _SETTLED], PART_KEY)
        closer = pd.Index(numbered(rows, VISIT_KEY)).duplicated(keep=False) | among(rows, knotty)
        parts = as_parts(rows[closer])
        tables.append(rows.loc[~closer, VISIT_COLUMNS[:-1]].assign(counted=None))
    touched = apply_decisions(parts, decisions, locate)
    if settled := [_row(visit, own, touched) for visit, own in _by_shown_visit(parts).items()]:
        tables.append(pd.DataFrame(settled, columns=VISIT_COLUMNS, dtype=object).astype(tables[0].dtypes.to_dict()))
    return Visits((_in_order(tables) if tables[1:] else tables[0]).reset_index(drop=True), parts, touched)
