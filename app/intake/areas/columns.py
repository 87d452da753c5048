"""Which columns give the site's area, and in which rows it cannot be a client's home."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace

import numpy as np
import pandas as pd

from app.intake.areas.naming import level_of, read_area, slips_between
from app.intake.columns.roles import AREA_PREFIX
from app.intake.evidence.groups import groups, kinds_within, visits
from app.intake.report import Reading, SiteArea
from app.intake.rows.cells import read_name
from app.intake.sheets.tables import Table
from app.intake.sheets.values import Values
from app.names import fold

_ENOUGH_CLIENTS, _ENOUGH_VISITS = 3, 5  # that agree on an area, for it to be the site's


def is_the_clients(table: Table, area: Values) -> bool:
    visit = visits(table)
    crowded = np.bincount(visit) > 1
    return bool(crowded.any() and (kinds_within(visit, area.keys)[crowded] > 1).mean() > 0.2)


def _has_been_the_district(table: Table, level: str, reading: Reading) -> bool:
    """As in release 1.0. It shows in the districts of the known sites that have had no such area."""
    placed, districts = {fold(one.site) for one in reading.areas if level in one.areas}, defaultdict(list)
    for site in reading.sites:
        if site.district and fold(site.name) not in placed:
            districts[fold(site.name)].append(site)
    if not districts:
        return False
    given = table.cells.reindex(columns=["team", "site", "district"], fill_value="").drop_duplicates()
    agree = [
        any(slips_between(site.district, area) is not None for site in known)
        for team, name, area in given.map(read_name).to_numpy()
        if area and (known := [s for s in districts.get(fold(name), ()) if not team or fold(team) in s.teams])
    ]
    return 2 * sum(agree) >= len(agree) if len(agree) > 1 else any(agree) or not placed


def without_false_district(table: Table, reading: Reading) -> Table:
    """“Sub-county” ends as “County” does, but is an area within the district, unless someone chose it for that."""
    header = table.role_headers.get("district", "")
    level = level_of(header) or ""
    if not level.startswith(("sub", "sous")) or header == table.role_headers.get("team"):
        return table
    if table.layout.columns.get("district") or _has_been_the_district(table, level, reading):
        return table
    return replace(table.without_role("district"), values={**table.values, header: table.of("district")})


def area_columns(table: Table, per_client: bool) -> dict[str, str]:
    """The level of each, by header. A column of codes is not to be compared with one of names."""
    meaning, found = dict(zip(table.headers, table.meanings, strict=False)), {}
    for header, area in table.spare.items():
        level = level_of(meaning.get(header) or header)
        if level and area.kind in ("name", "whole", "id") and not (per_client and is_the_clients(table, area)):
            found[header] = level if area.kind == "name" else f"{level} code"
    return found


def rows_among(table: Table, column: Values, pairs: Collection[tuple[str, str]]) -> np.ndarray:
    """Those whose text in the column and whose site, both folded, are one of the pairs."""
    site = table.of("site")
    group = groups(column.codes, site.codes)
    first = np.unique(group, return_index=True)[1]
    own = zip(column.column[first], site.column[first], strict=True)
    return np.asarray(np.array([(fold(a), fold(read_name(b))) in pairs for a, b in own], dtype=bool)[group])


def _is_the_sites(table: Table, area: Values, level: str, known: Iterable[SiteArea]) -> np.ndarray:
    visit = visits(table)
    clients, is_mixed = np.bincount(visit), kinds_within(visit, area.keys) > 1
    if not is_mixed.any() and (clients > 1).sum() >= _ENOUGH_VISITS:
        return np.ones(len(visit), dtype=bool)
    seen = {(fold(one.areas[level]), fold(one.site)) for one in known if level in one.areas}
    return np.asarray(~is_mixed[visit] & ((clients[visit] >= _ENOUGH_CLIENTS) | rows_among(table, area, seen)))


def with_area(
    table: Table, header: str, level: str, per_client: bool, known: Iterable[SiteArea], undecided: np.ndarray
) -> Table:
    """In a role of its own, which is empty in the `undecided` rows, and wherever it may be a client's."""
    if table.has(role := AREA_PREFIX + level):
        return table
    area = table.values[header]
    is_sure = ~undecided & (_is_the_sites(table, area, level, known) if per_client else True)
    texts = pd.Series(area.texts, dtype=object).map(read_area).to_numpy(dtype=object)
    return table.with_role(role, header, np.where(is_sure, texts[area.codes], ""))
