"""The rows of an upload that write their site alike, where it could be one of several."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from itertools import chain

import numpy as np
import pandas as pd

from app.intake.areas.known_sites import Namesake, stem
from app.intake.columns.questions import shape_of
from app.intake.columns.roles import AREA_PREFIX
from app.intake.evidence.groups import groups, keys
from app.intake.report import DateOrder, Reading, SiteArea
from app.intake.rows.cells import each, read_name
from app.intake.rows.dates import read_date
from app.intake.rows.screening import Findings, faulty, read_names
from app.intake.rows.visit_rows import site_districts
from app.intake.sheets.tables import Table
from app.names import fold


@dataclass(eq=False)
class Mention:
    table: Table
    order: DateOrder | None
    today: date
    positions: np.ndarray
    said: SiteArea
    site: Namesake | None = None  # None: its rows stay as they are
    is_assumed: bool = False  # so nothing is learnt from it

    def day(self, text: str) -> date | None:
        table = self.table
        day = read_date(text, self.order or "dmy", self.today, None, table.sheet.from_1904, False, table.calendar)
        return day if isinstance(day, date) else None

    @cached_property
    def dates(self) -> np.ndarray:
        """Row for row, as written."""
        has_dates = self.table.has("date")
        return self.table.cells["date"].to_numpy()[self.positions] if has_dates else np.full(len(self.positions), "")

    @cached_property
    def days(self) -> set[date]:
        return set(filter(None, map(self.day, set(self.dates))))

    def by_day(self) -> list["Mention"]:
        return [replace(self, positions=self.positions[self.dates == text]) for text in dict.fromkeys(self.dates)]


def _area_roles(table: Table) -> list[str]:
    return [role for role in table.roles if role.startswith(AREA_PREFIX)]


def _places(table: Table) -> Iterator[tuple[str, str]]:
    site = table.of("site")
    first = np.unique(groups(site.codes, keys(table, "district")), return_index=True)[1]
    districts = table.cells["district"].to_numpy()[first] if table.has("district") else [""] * len(first)
    return zip(map(read_name, site.texts[site.codes[first]]), map(read_name, districts), strict=True)


def stems_in_doubt(tables: Sequence[Table], reading: Reading) -> set[str]:
    """Of the names that come with an area, or that have stood for several places."""
    ours = [(table, list(_places(table))) for table in tables if table.has("site")]
    stems = [(table, {stem(name) for name, _district in places}) for table, places in ours]
    wanted = {one for _table, own in stems for one in own}
    every = chain(((site.name, site.district) for site in reading.sites), *(places for _table, places in ours))
    said = {(own, fold(name), fold(district)) for name, district in every if (own := stem(name)) in wanted}
    ways = {(own, name) for own, name, _ in said}, {(own, district) for own, _, district in said if district}
    several = {own for pairs in ways for own, n in Counter(own for own, _way in pairs).items() if n > 1}
    return {one for table, own in stems for one in (own if _area_roles(table) else own & several)}


def mentions_in(table: Table, order: DateOrder | None, today: date, stems: Collection[str]) -> Iterator[Mention]:
    if not table.has("site") or not table.of("site").where(lambda name: stem(read_name(name)) in stems).any():
        return
    names, problems = read_names(table, table.has("date"), Findings())
    if shape_of(table) == "clients" and table.has("district"):
        names["district"] = site_districts(table, names, keys(table, "date"), Findings())
    roles = _area_roles(table)
    columns = {str(role): own.to_numpy() for role, own in pd.concat([names, table.cells[roles]], axis=1).items()}
    written = table.cells["own_district"].to_numpy() if table.has("own_district") else np.full(len(names), None)
    is_wanted = each(names["site"], lambda name: stem(name) in stems).astype(bool) & ~faulty(problems["site"])
    group = groups(*(pd.factorize(own)[0] for own in columns.values()))
    in_order = np.flatnonzero(is_wanted)[np.argsort(group[is_wanted], kind="stable")]
    for positions in np.split(in_order, np.flatnonzero(np.diff(group[in_order])) + 1) if len(in_order) else ():
        first = positions[0]
        areas = {role.removeprefix(AREA_PREFIX): area for role in roles if (area := columns[role][first])}
        team, site, code, filed = (columns[role][first] for role in ("team", "site", "code", "district"))
        district = filed if written[first] is None else read_name(written[first])
        one = Mention(table, order, today, positions, SiteArea(team, site, code, district, areas))
        one.said = replace(one.said, filed_district=filed if filed != district else "", day=one.day(one.dates[0]))
        yield one
