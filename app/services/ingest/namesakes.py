"""Sites that a file puts in more than one place, as it would if it meant villages of the same name."""

from collections import defaultdict
from collections.abc import Collection

import pandas as pd

from app.language import Note, note, some
from app.names import fold, natural
from app.planning.travel.coordinates import swapped
from app.planning.travel.distances import km_table, middle
from app.records.arrivals import ARRIVING
from app.records.record import Record
from app.records.sites import Site

_FAR_KM = 25  # beyond any village's outskirts, and any error of a phone's fix
_POSITION = ["latitude", "longitude"]


def _far_from_before(record: Record, ours: pd.DataFrame, old: pd.DataFrame) -> list[str]:
    """Far from every position that the site has had, so that a file is not asked about twice."""
    if (ours := ours.dropna(subset=_POSITION)).empty:
        return []
    listed = record.listings[record.listings["upload"] != ARRIVING]
    before = pd.concat([rows[["at", *_POSITION]] for rows in (old, listed)]).dropna().drop_duplicates()
    spots, earlier = (rows[_POSITION].to_numpy(dtype=float) for rows in (ours, before))
    rows_of, found = before.groupby("at").indices, []
    for at, rows in ours.groupby("at").indices.items():
        if at in rows_of:
            site, here = record.sites[int(str(at))], middle(spots[rows].tolist())
            km = km_table([here, swapped(here) or here], earlier[rows_of[at]]).min(axis=1)
            if km.min() > _FAR_KM:
                found.append(f"{site.name} ({km[0]:.0f} km)")
    return sorted(found, key=natural)


def _in_another_district(site: Site) -> str | None:
    """Only a code holds one site together across districts."""
    if len(writings := [w for w in site.origins[0].writings if w.district]) < 2:
        return None
    known = {fold(w.district): w.district for w in writings if w.uploads.min() < ARRIVING}
    districts = known | {fold(w.district): w.district for w in writings}
    return f"{site.name} ({' / '.join(districts.values())})" if 0 < len(known) < len(districts) else None


def in_several_districts(record: Record, new_sites: Collection[int]) -> list[Note]:
    """Of a team's new sites. The reader has already spoken of those that a code, or an area after a slash, parts."""
    districts = defaultdict(set)
    for site in (record.sites[at] for at in new_sites):
        if site.filed.district and not site.filed.code and " / " not in site.filed.district:
            districts[site.team, site.filed.label.name].add((site.filed.district, site.filed.name))
    names = [
        f"{min(own)[1]} ({' / '.join(district for district, _name in sorted(own))})"
        for own in districts.values()
        if len(own) > 1
    ]
    text = note(
        "One team has these names in more than one district, so each district's is a site of its own: {sites}. "
        "If a district was renamed or misspelt, merge them.",
        sites=some(sorted(names, key=natural), 10),
    )
    return [text] if names else []


def placed_elsewhere(record: Record, ours: pd.DataFrame, old: pd.DataFrame) -> list[Note]:
    """Both are entries of the record: the file's, and those stored."""
    found = []
    if far := _far_from_before(record, ours, old):
        text = note(
            "This file puts known sites far from where they were: {sites}. Each stays one site, with one history. If "
            "it is another village, cancel, and give it a name of its own in the file.",
            sites=some(far, 10),
        )
        found.append(text)
    if moved := sorted(filter(None, map(_in_another_district, record.sites)), key=natural):
        text = note(
            "This file has known site codes in another district: {sites}. Each stays one site, with one history. If "
            "it is another village, cancel, and give it a code of its own in the file.",
            sites=some(moved, 10),
        )
        found.append(text)
    return found
