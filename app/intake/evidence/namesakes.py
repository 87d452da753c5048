"""Sites of one name that a commune, a sub-county or a ward tells apart."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from app.intake.areas.columns import area_columns, is_the_clients, rows_among, with_area, without_false_district
from app.intake.areas.naming import slips_between
from app.intake.columns import hints as hint
from app.intake.columns.hints import hints
from app.intake.evidence.asking import choose
from app.intake.evidence.groups import groups, how_many, keys, kinds_within, visits
from app.intake.evidence.places import named_columns
from app.intake.report import Reading
from app.intake.rows.cells import read_name
from app.intake.sheets.tables import Table
from app.intake.sheets.values import Values
from app.language import note, some
from app.names import fold, words


def _is_a_slip(spellings: "pd.Series[str]") -> bool:
    first, *others = spellings.unique()
    return all(slips_between(first, other) is not None for other in others)


def _shared_names(table: Table, area: Values, is_an_area: bool) -> tuple[np.ndarray, bool]:
    """The rows whose site's name stands in several areas, and whether the area is otherwise a fact about the site."""
    site, given = groups(keys(table, "district"), keys(table, "site")), area.keys > 0
    several = np.zeros(how_many(site), dtype=bool)
    areas = kinds_within(site[given], area.keys[given])
    several[: len(areas)] = areas > 1
    are_few = bool(several.sum() <= max(len(several) / 3, 2))
    if not are_few and not is_an_area:
        return np.zeros(len(site), dtype=bool), False
    rows = several[site] & given
    for number, spellings in pd.Series(area.column[rows]).groupby(site[rows]):
        several[int(str(number))] = not _is_a_slip(spellings)
    return np.asarray(several[site] & given), are_few


def _districts(table: Table, area: Values) -> tuple[Values, Values]:
    """Each row's district as it is, and with its area."""
    plain = table.of("district") if table.has("district") else Values.of(np.full(len(area.codes), "", dtype=object))
    group = groups(plain.codes, area.codes)
    first = np.unique(group, return_index=True)[1]
    pairs = zip(plain.column[first], area.column[first], strict=True)
    return plain, Values(group, np.array([" / ".join(filter(None, map(read_name, p))) for p in pairs], dtype=object))


def _keeps_apart(table: Table, area: Values, rows: np.ndarray) -> bool:
    """For a column of unknown meaning: it is fixed for the many other sites, and each namesake is seen again."""
    site, visit = keys(table, "site"), visits(table)
    again = kinds_within(groups(site, area.keys), visit) > 1
    return bool(area.distinct > 2 and again.sum() >= 5 and again[groups(site, area.keys)][rows].all())


def _asked(table: Table, header: str, rows: np.ndarray, usual: bool) -> tuple[Table, bool]:
    named = {"column": header, "names": some(table.cells["site"][rows].map(read_name).unique()[:6].tolist())}
    text = note("These names stand with more than one “{column}”: {names}. Are they different sites?", **named)
    yes, no = note("Yes, different sites of one name"), note("No, each name is one site")
    table, apart = choose(table, f"namesakes {words(header)}", text, yes, no, usual)
    if apart:
        return table.noting(note("“{column}” tells sites of one name apart: {names}.", **named)), True
    if table.doubts[-1].weight == "warns":
        told = note("Each of these names was taken for one site, though its “{column}” differs: {names}.", **named)
        return table.noting(told), False
    return table, False


def _placed_before(table: Table, plain: Values, reading: Reading) -> np.ndarray:
    """These are left to `areas.filing`, which knows which of them has had the name so far."""
    known = {(fold(one.district), fold(one.site)) for one in reading.areas}
    known |= {(fold(one.district), fold(one.name)) for one in reading.sites}
    bare, names = {name for district, name in known if not district}, {name for _district, name in known}
    is_bare = table.of("site").where(lambda name: fold(read_name(name)) in bare)
    is_known = table.of("site").where(lambda name: fold(read_name(name)) in names)
    of_teams = {(team, fold(one.name)) for one in reading.sites for team in one.teams}
    in_its_team = rows_among(table, table.of("team"), of_teams) if table.has("team") else is_known
    return np.asarray(is_bare | in_its_team | (is_known & ~plain.filled) | rows_among(table, plain, known))


def _by_district(
    table: Table, levels: Mapping[str, str], reading: Reading, per_client: bool, for_district: str | None
) -> tuple[Table, np.ndarray]:
    """And the rows that were taken for one site with nobody to say so.

    Only namesakes get the area in their district, so that other sites still match the files that lack this column.
    """
    undecided = np.zeros(len(table.cells), dtype=bool)
    if table.has("code") and table.of("code").filled.all():
        return table, undecided
    places = {(fold(one.district), fold(one.name)) for one in reading.sites if one.district}
    unknown = [h for h in named_columns(table) if not hints(h, hint.AREA, hint.HOME, hint.PERSON, hint.REMARK)]
    for header in dict.fromkeys([*levels, *(unknown if table.has("team") else ())]):
        area, is_an_area = table.values[header], header in levels
        if not is_an_area and per_client and is_the_clients(table, area):
            continue
        rows, are_few = _shared_names(table, area, is_an_area)
        if not is_an_area and not (rows.any() and _keeps_apart(table, area, rows)):
            continue
        plain, fuller = _districts(table, area)
        if is_an_area and rows.any():
            rows = rows & ~_placed_before(table, plain, reading)
        if rows.any():
            table, apart = _asked(table, header, rows, is_an_area and (are_few or header == for_district))
            undecided |= rows & (not apart and table.doubts[-1].weight == "warns")
            rows = rows & apart
        # A month in which only one of two namesakes was visited must still find it.
        if (rows := rows | (rows_among(table, fuller, places) & area.filled)).any():
            district = table.header("district") if table.has("district") else header
            table = table.with_role("district", district, np.where(rows, fuller.column, plain.column))
            own = pd.Series(np.where(rows, plain.column, np.array(None)), table.cells.index, dtype=object)
            table = replace(table, cells=table.cells.assign(own_district=own))
            return table.using([header], note("tells sites of one name apart")), undecided
    return table, undecided


def tell_namesakes_apart(table: Table, reading: Reading, per_client: bool) -> Table:
    """Within this table. It keeps its areas, to be compared with those of other tables and of earlier uploads."""
    if not table.has("site"):
        return table
    for_district = table.role_headers.get("district")
    table = without_false_district(table, reading)
    levels = area_columns(table, per_client)
    table, undecided = _by_district(table, levels, reading, per_client, for_district)
    for header, level in levels.items():
        table = with_area(table, header, level, per_client, reading.areas, undecided)
    return table
