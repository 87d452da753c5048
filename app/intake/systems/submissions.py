"""Records that were rejected, deleted or sent twice."""

import re
from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from app.intake.columns.roles import AREA_PREFIX
from app.intake.rows.cells import each, read_answer
from app.intake.sheets.tables import Table
from app.language import Note, counted
from app.names import words

_REJECTED = re.compile(r"not approved|rejected|non approuve|rejete|nao aprovad|no aprobad|rejeitad|rechazad")


def _record_ids(table: Table) -> "pd.Series[str] | None":
    if table.has("record"):
        return table.cells["record"]
    if table.has("link") and table.header("link") == "KEY":
        return table.cells["link"]
    if table.has("row_id"):  # may be no more than a row counter, so it proves something only within one visit
        ids = table.cells["row_id"]
        for role in filter(table.has, ("date", "team", "site")):
            ids = ids.where(ids == "", ids + "\t" + table.cells[role])
        return ids
    return None


def drop_void_records(tables: Sequence[Table], notes: list[Note]) -> list[Table]:
    """Keep the last version of each record, unless it was rejected or deleted."""
    kept: list[Table] = []
    later: set[str] = set()
    repeated = void = 0
    for table in reversed(tables):
        cells = table.cells
        if (ids := _record_ids(table)) is not None:
            # "Event" may also be a user's own column of event types, which repeats from row to row.
            is_id = ids.str.contains(r"\d|^[A-Za-z]{11}$")
            is_as_written = all(role.startswith(AREA_PREFIX) for role in table.inherited)
            if table.has("record") and is_as_written and words(table.header("record")).startswith("even"):
                is_id &= bool(ids.str.fullmatch(r"[A-Za-z][A-Za-z0-9]{10}").all())
            again = is_id & (ids.duplicated(keep="last") | ids.isin(later))
            repeated += int(
                (is_id & ids.isin(later) & ~ids.duplicated()).sum() if table.has("data_element") else again.sum()
            )
            later.update(ids[is_id])
            cells = cells[~again].assign(identified=is_id[~again])
        before = len(cells)
        if table.has("status"):
            cells = cells[~each(cells["status"], lambda text: bool(_REJECTED.search(words(text)))).astype(bool)]
        if table.has("deleted"):
            cells = cells[each(cells["deleted"], read_answer) != 1]
        void += before - len(cells)
        kept.append(replace(table, cells=cells.reset_index(drop=True), values={}, held={}))
    if repeated:
        notes.append(
            counted(
                "{n} row repeats the ID of another record. The last version was used.",
                "{n} rows repeat the ID of another record. The last versions were used.",
                repeated,
            )
        )
    if void:
        notes.append(
            counted(
                "{n} record marked as rejected or deleted was left out.",
                "{n} records marked as rejected or deleted were left out.",
                void,
            )
        )
    return kept[::-1]
