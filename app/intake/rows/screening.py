"""What rows of every shape need: their names read, and the wrong ones set aside."""

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import partial
from itertools import repeat

import numpy as np
import pandas as pd

from app.intake.bad_rows import BadRow, BadRows, Faults, gathered
from app.intake.report import NAME_COLUMNS, ListedRules
from app.intake.rows import cells as cell
from app.intake.rows.cells import each
from app.intake.sheets.tables import Table
from app.language import Note, note
from app.names import plain

_DITTO = ('"', "''", "〃", "ditto", "idem", "-do-", "do.")


@dataclass
class Findings:
    bad_rows: list[BadRow] | BadRows = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    method_texts: Counter[str] = field(default_factory=Counter)  # those not kept as written, with their rows
    rules: list[ListedRules] = field(default_factory=list)
    team_rules: list[ListedRules] = field(default_factory=list)


def faulty(values: np.ndarray) -> np.ndarray:
    return np.fromiter(map(isinstance, values.tolist(), repeat(Note)), bool, len(values))


def day_numbers(days: np.ndarray) -> np.ndarray:
    """A number for each day, and one for all that could not be read."""
    return pd.factorize(np.where(faulty(days), "", days))[0]


def sound_rows(table: Table, problems: dict[str, np.ndarray], ignored: np.ndarray, findings: Findings) -> np.ndarray:
    """List every value that is a Note as a bad row, and mark the rows that have none."""
    sound, found, numbers = ~ignored, [], table.cells["row"].to_numpy()
    for role, values in problems.items():
        wrong = faulty(values) & ~ignored
        if wrong.any():
            texts = table.cells[role].to_numpy()[wrong]
            found.append(Faults.of(table.sheet.label, numbers[wrong], table.header(role), texts, values[wrong]))
        sound &= ~wrong
    findings.bad_rows.extend(gathered(table.bad_rows, BadRows(found)).in_order())
    return sound


def _filled_down(table: Table, names: np.ndarray, role: str, findings: Findings) -> np.ndarray:
    """Merged cells saved as text leave a name at the top of each block and blanks under it."""
    given = names != ""
    tops = names[given]
    repeats = np.sum(tops[1:] == tops[:-1])
    in_blocks = given[:1].all() and 0 < len(tops) <= len(names) / 2 and repeats < len(tops) / 2
    if not in_blocks or given.all() or (table.cells[role][~given].str.strip() != "").any():
        return names
    findings.notes.append(
        note(
            "{sheet}: empty cells in “{column}” were filled from above, as merged cells are.",
            sheet=table.sheet.label,
            column=table.header(role),
        )
    )
    return np.asarray(tops[np.cumsum(given) - 1])


def _without_dittos(table: Table, names: np.ndarray, role: str, findings: Findings) -> np.ndarray:
    ditto = each(pd.Series(names, dtype=object), lambda name: plain(name) in _DITTO).astype(bool)
    if not ditto.any():
        return names
    findings.notes.append(
        note(
            "{sheet}: ditto marks in “{column}” were read as the name above.",
            sheet=table.sheet.label,
            column=table.header(role),
        )
    )
    return pd.Series(names, dtype=object).mask(ditto).ffill().fillna("").to_numpy(dtype=object)


def read_names(table: Table, team_needed: bool, findings: Findings) -> tuple[pd.DataFrame, dict[str, np.ndarray]]:
    blank = np.full(len(table.cells), "", dtype=object)
    names = {role: each(table.cells[role], cell.read_name) if table.has(role) else blank for role in NAME_COLUMNS}
    for role in filter(table.has, NAME_COLUMNS):
        names[role] = _without_dittos(table, names[role], role, findings)
    if table.has("team") and team_needed:
        names["team"] = _filled_down(table, names["team"], "team", findings)
    names["code"] = each(pd.Series(names["code"], dtype=object), lambda code: re.sub(r"^(\d+)\.0$", r"\1", code))
    if table.has("district"):
        names["district"] = each(pd.Series(names["district"], dtype=object), lambda name: name * bool(name.strip("? ")))
    names["site"] = np.where(names["site"] == "", names["code"], names["site"])
    for role in ("site", "district") if table.has("filed_site") else ():
        names[role] = np.where(table.cells[f"filed_{role}"] == "", names[role], table.cells[f"filed_{role}"])
    frame = pd.DataFrame({role: pd.Series(values, dtype=object) for role, values in names.items()})
    missing = {"site": note("the site is missing"), "team": note("the team is missing") if team_needed else None}
    problems = {
        role: each(frame[role], partial(cell.name_problem, missing=missing.get(role)))
        for role in filter(table.has, NAME_COLUMNS)
    }
    return frame, problems
