"""What is odd about an upload, beside all that the programme already holds."""

from collections import Counter
from collections.abc import Collection, Sequence
from datetime import timedelta

import pandas as pd

from app.intake.report import SiteArea
from app.language import Note, counted, note, some
from app.names import fold, natural
from app.records.arrivals import ARRIVING
from app.records.record import Record
from app.records.sites import Site
from app.records.visits.parts import numbered
from app.records.visits.settling import VISIT_KEY

_ENOUGH_HISTORY, _ENOUGH_VISITS = 20, 5  # visits, stored and in the file
_PLENTY = 50_000  # of the latest entries, to tell what is typical
_FAR_COUNT, _FAR_FOR_A_FEW = 4, 10  # ratios of medians. The busiest team of a programme is seldom twice the usual
_FAR_DATES = timedelta(366)
_ALL_SITES_SEEN = timedelta(183)  # until the longest interval has passed, new sites are what is expected


def retired_but_visited(record: Record, new: pd.DataFrame) -> list[Note]:
    sites = [record.sites[at] for at in new["at"].unique()]
    if not (names := sorted((s.name for s in sites if s.retired or record.teams[s.team].retired), key=natural)):
        return []
    return [
        counted(
            "{n} site with new visits is retired, or its team is, and stays out of the plan: {sites}.",
            "{n} sites with new visits are retired, or their team is, and stay out of the plan: {sites}.",
            len(names),
            sites=some(names, 10),
        )
    ]


def returning(record: Record, new_sites: Collection[int]) -> list[Note]:
    if not (names := sorted((record.sites[at].name for at in new_sites if record.sites[at].id), key=natural)):
        return []
    return [
        counted(
            "{n} new site was here before an undo. What was decided or published for it applies again: {sites}.",
            "{n} new sites were here before an undo. What was decided or published for them applies again: {sites}.",
            len(names),
            sites=some(names, 10),
        )
    ]


def without_detail(visits: int) -> list[Note]:
    """From `Arrival.lose_detail`."""
    told = counted(
        "{n} visit comes with another count, but without the methods, young clients or adopters that are stored "
        "for it. Replacing the count drops those, and undoing the upload brings them back.",
        "{n} visits come with another count, but without the methods, young clients or adopters that are stored "
        "for them. Replacing the counts drops those, and undoing the upload brings them back.",
        visits,
    )
    return [told] if visits else []


def _named_otherwise(site: Site) -> list[str]:
    """The names that this file is the first to put under one code."""
    writings = [writing for writing in site.origins[0].writings if writing.label.code]
    known = {writing.label.name for writing in writings if writing.uploads.min() < ARRIVING}
    names = {writing.label.name: writing.site for writing in writings}
    return sorted(names.values(), key=natural) if len(names) > max(len(known), 1) else []


def regrouped(record: Record, old: pd.DataFrame) -> list[Note]:
    """Where the file's codes and districts change which of the stored records are one site."""
    found, present = [], {site.id for site in record.sources.known_sites if site.present}
    joined = [s for s in record.sites if present & {key for origin in s.origins for key in origin.former_ids}]
    if shared := [" / ".join(names) for site in record.sites if site.filed.code and (names := _named_otherwise(site))]:
        text = note(
            "Names with the same site code become one site, with one history: {names}. "
            "If they are different places, mend the codes or leave that column out.",
            names=some(shared, 10),
        )
        found.append(text)
    if names := [site.name for site in joined if not _named_otherwise(site)]:
        found.append(note("Sites that were apart become one, as this file has them: {sites}.", sites=some(names, 10)))
    if parted := [
        s.spelling
        for at in old["at"].unique().tolist()
        if (s := record.sites[at]).id is None and s.filed.sharing != "split"
    ]:
        text = note(
            "This file has a known name in another district or with another code, so earlier visits can no longer "
            "be placed, and become a site of their own: {sites}. Is the district or code misspelt?",
            sites=some(sorted(set(parted), key=natural), 10),
        )
        found.append(text)
    return found


def _second_sites(record: Record, new_sites: Collection[int], judged: Sequence[SiteArea]) -> dict[int, str]:
    """New ones with a name that their team has, but for those that the reader has `judged`."""
    if not new_sites:
        return {}
    names = {fold(record.sites[at].filed.name) for at in new_sites} - {fold(said.site) for said in judged}
    known = {(site.team, name) for site in record.sites if site.id and (name := fold(site.filed.name)) in names}
    new = ((at, record.sites[at]) for at in new_sites)
    return {at: site.name for at, site in new if site.id is None and (site.team, fold(site.filed.name)) in known}


def listed_namesakes(record: Record, new_sites: Collection[int], judged: Sequence[SiteArea]) -> list[Note]:
    """A code that was edited in a site list does not change its site, but makes another."""
    new = _second_sites(record, new_sites, judged)
    visited = set(record.visits.table["at"].unique()) if new else ()
    if not (names := sorted((name for at, name in new.items() if at not in visited), key=natural)):
        return []
    return [
        note(
            "This list has a known name in another district or with another code, which makes a second site with no "
            "visits: {sites}. If it is the same place, merge the two afterwards.",
            sites=some(names, 10),
        )
    ]


def visited_namesakes(record: Record, new_sites: Collection[int], judged: Sequence[SiteArea]) -> list[Note]:
    told = note(
        "A known name with another district or code makes a second site in its team: {sites}. "
        "If it is the same place, merge the two afterwards.",
        sites=some(names := sorted(_second_sites(record, new_sites, judged).values(), key=natural), 10),
    )
    return [told] if names else []


def under_another_team(record: Record, new: pd.DataFrame, old: pd.DataFrame) -> pd.DataFrame:
    """The file's new visits that are stored with the same name, date and count under `by_old`, another team."""
    if (on_those_days := old[old["date"].isin(new["date"].unique())]).empty:
        return pd.DataFrame(columns=["by", "name", "date", "clients", "by_old"])
    key, names = ["name", "date", "clients"], pd.Series([fold(site.filed.name) for site in record.sites], dtype=object)
    ours, stored = (
        rows[["by", *key[1:]]].assign(name=names.to_numpy()[rows["at"].to_numpy()]).drop_duplicates()
        for rows in (new, on_those_days)
    )
    both = ours.merge(stored, on=key, suffixes=("", "_old"))
    return both[both["by"] != both["by_old"]]


def doubled(record: Record, twice: pd.DataFrame) -> list[Note]:
    """From `under_another_team`."""
    return [
        counted(
            "{n} visit of {team} is already stored under {other}, with the same site, date and count. "
            "Unless the two teams are merged, it counts twice.",
            "{n} visits of {team} are already stored under {other}, with the same sites, dates and counts. "
            "Unless the two teams are merged, they count twice.",
            visits,
            team=record.teams[team].name,
            other=record.teams[other].name,
        )
        for (team, other), visits in Counter(zip(twice["by"], twice["by_old"], strict=True)).items()
    ]


def _counts(ours: pd.DataFrame, old: pd.DataFrame) -> Note | None:
    here, usual = (
        float(rows["clients"].groupby(numbered(rows, [*VISIT_KEY, "upload"]), sort=False).sum().median())
        for rows in (ours, old.tail(_PLENTY))
    )
    far = _FAR_COUNT if len(ours) >= _ENOUGH_VISITS else _FAR_FOR_A_FEW
    if max(here, usual) < far * max(min(here, usual), 1):
        return None
    return note(
        "A typical visit has {here:0 client|clients} in this file, but {usual:0} in the programme so far. "
        "Is the right column counted, and is the file complete?",
        here=here,
        usual=usual,
    )


def _sites(ours: pd.DataFrame, old: pd.DataFrame) -> Note | None:
    sites = set(ours["at"])
    new = len(sites - set(old["at"].unique()))
    if new < _ENOUGH_VISITS or 2 * new <= len(sites) or old["date"].max() - old["date"].min() < _ALL_SITES_SEEN:
        return None
    return note(
        "{new} of the file's {sites: site|sites} have had no visit so far. "
        "Is the right column taken for the site, and is this the right programme?",
        new=new,
        sites=len(sites),
    )


def _dates(ours: pd.DataFrame, old: pd.DataFrame) -> Note | None:
    first, last = old["date"].min(), old["date"].max()
    # An older or a later history that runs on from the stored one is no surprise.
    days = pd.concat([ours["date"], pd.Series([first, last])]).drop_duplicates().sort_values()
    is_break = (days.diff() > _FAR_DATES) & ~days.between(first, last, inclusive="right")
    stretch = is_break.cumsum()
    near = days[stretch == stretch[days == first].iloc[0]]
    if (far := ours.loc[~ours["date"].isin(near), "date"]).empty:
        return None
    return counted(
        "{n} visit in this file ({first:date}) is more than a year away from the programme's, which run from "
        "{since:date} to {until:date}. Are the year and the calendar right?",
        "{n} visits in this file (from {first:date}) are more than a year away from the programme's, which run from "
        "{since:date} to {until:date}. Are the year and the calendar right?",
        len(far),
        first=far.min().date(),
        since=first.date(),
        until=last.date(),
    )


def out_of_line(ours: pd.DataFrame, old: pd.DataFrame) -> list[Note]:
    """Both are entries of a Record: the file's, and those stored."""
    if len(old) < _ENOUGH_HISTORY or ours.empty:
        return []
    return [found for check in (_counts, _sites, _dates) if (found := check(ours, old))]
