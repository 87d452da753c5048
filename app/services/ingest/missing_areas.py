"""Visits to a name that several sites have, in an upload that lacks the area which tells them apart."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import pandas as pd

from app.intake.areas.placing import went_to_the_first
from app.intake.report import SiteArea
from app.language import Note
from app.names import fold
from app.records.record import Record


def _fit(one: str, other: str) -> bool:
    return not one or not other or fold(one) == fold(other)


def _never_written(record: Record, refiled: Mapping[str, set[int]]) -> dict[str, int]:
    """The site of each name that only the reader gives. Whoever has since written it out knows of both sites."""
    writings = [(at, w) for at, site in enumerate(record.sites) for one in site.origins for w in one.all_writings]
    own = [(at, w.label.name, set(w.uploads.tolist())) for at, w in writings if w.label.name in refiled]
    written = {name for _at, name, uploads in own if max(uploads) > max(refiled[name])}
    return {name: at for at, name, _uploads in own if name not in written}


def without_their_area(
    record: Record, new: pd.DataFrame, given: Sequence[SiteArea], known: Mapping[int, Sequence[SiteArea]]
) -> list[Note]:
    """`new` holds the upload's new entries, `given` its areas, and `known` those of each earlier upload."""
    placed, refiled, later = {fold(said.site) for said in given if said.areas}, defaultdict(set), {}
    for upload, areas in known.items():
        for said in (said for said in areas if said.filed_site and fold(said.site) not in placed):
            refiled[fold(said.filed_site)].add(upload)
            later[said.key] = said
    if not later:
        return []
    second, rows = _never_written(record, refiled), new[["at", "team", "site", "code", "district"]].drop_duplicates()
    rows = rows[(rows["code"] == "") & rows["site"].map(fold).isin({fold(said.site) for said in later.values()})]
    found = {
        f"{record.sites[at].name} / {record.sites[other].name}"
        for at, team, site, _code, district in rows.to_numpy()
        for said in later.values()
        if (other := second.get(fold(said.filed_site), at)) != at
        if fold(site) == fold(said.site)
        and _fit(team, said.team)
        and _fit(district, said.filed_district or said.district)
    }
    return [went_to_the_first(list(found))] if found else []
