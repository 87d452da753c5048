"""Stored visits that a file no longer has, as when a date or a name was mended where the export comes from."""

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from app.language import Note, counted, some
from app.records.record import Record
from app.records.visits.parts import numbered
from app.records.visits.settling import VISIT_KEY

_ENOUGH = 3  # visits; fewer may agree by chance
_NEAR = pd.Timedelta(days=7)


@dataclass(frozen=True, eq=False)
class Overlap:
    dropped: pd.DataFrame  # stored visits that the file lacks, though it repeats the others of their team and period
    twins: pd.DataFrame  # its new visits, each with the stored one (`at_old`, `date_old`) that it seems to be


def _visits(entries: pd.DataFrame) -> pd.DataFrame:
    return entries.groupby(VISIT_KEY, as_index=False)[["clients"]].sum()


def _is_in(rows: pd.DataFrame, others: pd.DataFrame, key: Sequence[str] = VISIT_KEY) -> "pd.Series[bool]":
    number = numbered(pd.concat([rows[list(key)], others[list(key)]]), key)
    return pd.Series(number[: len(rows)], rows.index).isin(number[len(rows) :])


def _of_interest(record: Record, ours: pd.DataFrame, new: pd.DataFrame, old: pd.DataFrame) -> pd.DataFrame:
    """The entries of the file's teams in its period, and any others whose visit could show a new visit's count."""
    wanted = old["at"].isin(record.corrected_sites) | old["date"].between(ours["date"].min(), ours["date"].max())
    there = old.loc[old["at"].isin(new["at"].unique()), ["at", "date", "clients"]]
    may_show = _is_in(there, _visits(new), ["at", "clients"]) | there.duplicated(["at", "date"], keep=False)
    old = old[wanted | old.index.isin(there.index[may_show])]
    return old[old["by"].isin(ours["by"].unique())]


def _twins(new: pd.DataFrame, absent: pd.DataFrame) -> pd.DataFrame:
    """With the same team and count, and either the same day, or the same site and a date that is easily mistaken."""
    elsewhere = new.merge(absent, on=["by", "date", "clients"], suffixes=("", "_old"))
    moved = new.merge(absent, on=["by", "at", "clients"], suffixes=("", "_old"))
    one, other = moved["date"].dt, moved["date_old"].dt
    agreeing = sum((getattr(one, part) == getattr(other, part)).astype(int) for part in ("year", "month", "day"))
    is_swapped = (one.year == other.year) & (one.month == other.day) & (one.day == other.month)
    is_near = (moved["date"] - moved["date_old"]).abs() <= _NEAR
    pairs = [
        elsewhere.assign(date_old=elsewhere["date"], telling=True),
        moved.assign(at_old=moved["at"], telling=is_swapped)[is_swapped | is_near | (agreeing == 2)],
    ]
    return pd.concat(pairs, ignore_index=True)


def _no_overlap(none: pd.DataFrame) -> Overlap:
    return Overlap(none, none.assign(at_old=none["at"], date_old=none["date"]))


def overlap_of(record: Record, ours: pd.DataFrame, new: pd.DataFrame, old: pd.DataFrame) -> Overlap:
    """All three are entries of the record: the file's, those of them that are new, and those stored."""
    if old.empty or (old := _of_interest(record, ours, new, old)).empty:
        return _no_overlap(old)
    # As they are shown, so without those that were removed by hand; a file may have the date before a correction.
    stored = record.settle(old).table[[*VISIT_KEY, "clients"]]
    filed = _is_in(stored, old)
    stored, repeated = stored[filed], _is_in(stored[filed], ours)
    within = stored["date"].between(ours["date"].min(), ours["date"].max())
    by_team = repeated[within].groupby(stored["by"]).agg(["sum", "mean"])
    again = by_team[(by_team["sum"] >= _ENOUGH) & (by_team["mean"] >= 0.5)]
    if (absent := stored[~repeated]).empty:
        return _no_overlap(absent)
    absent = absent.assign(covered=within[~repeated] & absent["by"].isin(again.index))
    twins = _twins(_visits(new), absent[absent["clients"] > 0])
    # Where the file does not repeat the period, only most of its visits together are evidence.
    telling = len(twins[twins["telling"]].drop_duplicates(VISIT_KEY))
    is_wholesale = telling >= max(_ENOUGH, 0.7 * len(ours.drop_duplicates(VISIT_KEY)))
    twins = twins[twins["covered"] | (twins["telling"] & is_wholesale)].drop_duplicates(VISIT_KEY)
    twins = twins.drop_duplicates(["at_old", "by", "date_old"]).sort_values("date", kind="stable")
    explained = _is_in(absent, twins.assign(at=twins["at_old"], date=twins["date_old"]))
    return Overlap(absent[absent["covered"] & ~explained].sort_values("date", kind="stable"), twins)


def _visit(record: Record, at: int, day: pd.Timestamp) -> str:
    return f"{record.sites[at].name} {day.date()}"


def entered_again(record: Record, overlap: Overlap) -> list[Note]:
    pairs = [
        f"{_visit(record, at_old, day_old)} → {_visit(record, at, day)}"
        for at_old, day_old, at, day in overlap.twins[["at_old", "date_old", "at", "date"]].head(6).to_numpy()
    ]
    told = counted(
        "{n} new visit looks like a stored one with another date or site: {visits}. It would count twice. "
        "Merge the two sites if they are one; otherwise remove the wrong visit on its site's page.",
        "{n} new visits look like stored ones with another date or site: {visits}. They would count twice. "
        "Merge the sites that are one; otherwise undo the earlier upload, or remove each wrong visit on its "
        "site's page.",
        len(overlap.twins),
        visits=some(pairs),
    )
    return [told] if pairs else []


def left_behind(record: Record, overlap: Overlap) -> list[Note]:
    visits = [_visit(record, at, day) for at, day in overlap.dropped[["at", "date"]].head(6).to_numpy()]
    told = counted(
        "This file repeats a stored period, but without {n} visit: {visits}. It stays stored. "
        "If it did not take place, remove it on its site's page.",
        "This file repeats a stored period, but without {n} visits: {visits}. They stay stored. "
        "Remove any that did not take place on its site's page.",
        len(overlap.dropped),
        visits=some(visits),
    )
    return [told] if visits else []
