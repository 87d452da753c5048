"""Read a table's cells, and set aside the rows that are wrong."""

import math
import re
from dataclasses import dataclass, field
from datetime import date
from functools import partial

import numpy as np
import pandas as pd

from app.intake import cells as cell
from app.intake.cells import each
from app.intake.columns import UNITS_PREFIX
from app.intake.dates import looks_swapped, read_date, utc_moment
from app.intake.report import NAME_COLUMNS, SITE_COLUMNS, BadRow, DateOrder, Reading, Shape
from app.intake.tables import TOTAL, Table, totals_note
from app.language import Note, counted, note
from app.names import LONGEST_NAME, fold, plain, words

_MOST_METHODS = 100
_SHORTEST_BOUND, _LONGEST_BOUND = 0.25, 24


@dataclass
class Findings:
    bad_rows: list[BadRow] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


def _faulty(values: np.ndarray) -> np.ndarray:
    return np.fromiter((value.__class__ is Note for value in values), bool, len(values))


def _report(table: Table, problems: dict[str, np.ndarray], ignored: np.ndarray, findings: Findings) -> np.ndarray:
    """List every value that is a Note as a bad row, and mark the rows that have none."""
    sound, found, numbers = ~ignored, [], table.cells["row"].to_numpy()
    for role, values in problems.items():
        wrong = _faulty(values) & ~ignored
        texts, label, header = table.cells[role].to_numpy(), table.sheet.label, table.header(role)
        found += [
            BadRow(label, int(numbers[i]), header, texts[i].strip()[:60], values[i]) for i in np.flatnonzero(wrong)
        ]
        sound &= ~wrong
    findings.bad_rows += sorted([*table.bad_rows, *found], key=lambda bad: bad.row)
    return sound


def _filled_down(table: Table, names: np.ndarray, role: str, findings: Findings) -> np.ndarray:
    """Merged cells saved as text leave a name at the top of each block and blanks under it."""
    given = names != ""
    tops = names[given]
    in_blocks = (
        len(tops) and given[0] and given.mean() <= 0.5 and (tops[1:] == tops[:-1]).mean() < 0.5
        if len(tops) > 1
        else given[:1].all() and len(names) > 2
    )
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


def _names(table: Table, team_needed: bool, findings: Findings) -> tuple[pd.DataFrame, dict[str, np.ndarray]]:
    blank = np.full(len(table.cells), "", dtype=object)
    names = {role: each(table.cells[role], cell.read_name) if table.has(role) else blank for role in NAME_COLUMNS}
    if table.has("team") and team_needed:
        names["team"] = _filled_down(table, names["team"], "team", findings)
    names["code"] = each(pd.Series(names["code"], dtype=object), lambda code: re.sub(r"^(\d+)\.0$", r"\1", code))
    names["site"] = np.where(names["site"] == "", names["code"], names["site"])
    frame = pd.DataFrame({role: pd.Series(values, dtype=object) for role, values in names.items()})
    missing = {
        "site": note("the site is missing"),
        "team": note("the team is missing") if team_needed else None,
    }
    problems = {
        role: each(frame[role], partial(cell.name_problem, missing=missing.get(role)))
        for role in filter(table.has, NAME_COLUMNS)
    }
    return frame, problems


def _dates(table: Table, order: DateOrder | None, reading: Reading, findings: Findings) -> np.ndarray:
    texts, label = table.cells["date"], table.sheet.label
    always_utc = words(table.header("date")) == "submission time"  # KoboToolbox leaves off the Z
    distinct = texts.unique()
    if looks_swapped(distinct):
        findings.notes.append(
            note(
                "{sheet}: Excel may have swapped day and month. Every date up to the 12th is a real date and every later one is text. Check a few against the register.",
                sheet=label,
            )
        )
    if not reading.time_zone and any(utc_moment(text, always_utc) for text in distinct[:1000]):
        findings.notes.append(
            note(
                "{sheet} has times in UTC and no time zone is set, so a visit near midnight may be a day off.",
                sheet=label,
            )
        )
    return each(
        texts,
        lambda text: read_date(
            text, order or "dmy", reading.today, reading.time_zone, table.sheet.from_1904, always_utc
        ),
    )


def _counts(table: Table, shape: Shape) -> np.ndarray:
    if shape == "clients":
        counts = np.full(len(table.cells), 1, dtype=object)
    else:
        texts = [text.strip() for text in table.cells["clients"].unique() if not cell.is_missing(text)]
        three_decimals = all(re.fullmatch(r"\d+[.,]\d{3}", text) for text in texts) and any(
            t.endswith("000") for t in texts
        )
        counts = each(table.cells["clients"], partial(cell.read_count, three_decimals=three_decimals))
    return np.where(table.cells["nobody"], 0, counts) if table.has("nobody") else counts


def _unlabelled_totals(names: pd.DataFrame, days: np.ndarray, counts: np.ndarray, table: Table) -> np.ndarray:
    """Rows that look like visits, or like nothing, but whose count is the sum of the rows just above."""
    says_total = each(names["site"], lambda name: bool(TOTAL.search(plain(name)))).astype(bool)
    bare = (names["site"] == "").to_numpy() & each(table.cells["date"], cell.is_missing).astype(bool)
    totals = np.zeros(len(names), dtype=bool)
    if not (says_total | bare).any():
        return totals
    amounts = np.where(_faulty(counts), 0, counts).astype(np.int64)
    running = np.concatenate([[0], np.cumsum(np.where(says_total | bare, 0, amounts))])
    previous = 0
    for index in np.flatnonzero(says_total | bare):
        sums = {running[index], running[index] - running[previous]}
        same_day = bare[index] or (index and days[index - 1] == days[index])
        totals[index] = bool(amounts[index] in sums and amounts[index] and same_day)
        previous = index if totals[index] else previous
    return totals


def _optional_count(texts: "pd.Series[str]") -> np.ndarray:
    return each(texts, lambda text: math.nan if isinstance(n := cell.read_count(text), Note) else n).astype(float)


def _details(
    table: Table, shape: Shape, clients: np.ndarray, reading: Reading, findings: Findings
) -> dict[str, np.ndarray]:
    """Young clients, adopters and methods. A cell that cannot be read here loses the detail, not the visit."""
    cells, unknown = table.cells, np.full(len(clients), np.nan)
    details, read = {"young": unknown, "adopters": unknown}, {}
    if table.has("young"):
        details["young"] = read["young"] = _optional_count(cells["young"])
    elif table.has("age"):
        read["age"] = each(cells["age"], partial(cell.read_young, under=reading.young_under)).astype(float)
        details["young"] = read["age"] * clients
    if table.has("adopter"):
        answers, amounts = (
            each(cells["adopter"], cell.read_answer).astype(float),
            _optional_count(cells["adopter"]),
        )
        details["adopters"] = read["adopter"] = np.where(
            np.isnan(amounts) | (shape == "clients"), answers * clients, amounts
        )
    if table.has("method") and cells["method"].nunique() > _MOST_METHODS:
        findings.notes.append(
            note(
                "{sheet}: “{column}” has too many different values to be a list of methods, and was not kept.",
                sheet=table.sheet.label,
                column=table.header("method"),
            )
        )
    elif table.has("method"):
        details["method"], details["units"] = (
            each(cells["method"], lambda text: cell.read_name(text)[:LONGEST_NAME]),
            clients,
        )
        if table.has("quantity"):
            read["quantity"] = _optional_count(cells["quantity"])
            details["units"] = np.where(np.isnan(read["quantity"]), clients, read["quantity"])
    for role in table.columns.position:
        if role.startswith(UNITS_PREFIX):
            details[role] = read[role] = _optional_count(cells[role])
    for role, values in read.items():
        if unread := int(np.sum(np.isnan(values) & ~each(cells[role], cell.is_missing).astype(bool))):
            findings.notes.append(
                counted(
                    "{sheet}: {n} value in “{column}” could not be used; the clients still count.",
                    "{sheet}: {n} values in “{column}” could not be used; the clients still count.",
                    unread,
                    sheet=table.sheet.label,
                    column=table.header(role),
                )
            )
    return details


def visit_rows(
    table: Table, shape: Shape, order: DateOrder | None, reading: Reading, findings: Findings
) -> pd.DataFrame:
    """The sound rows: names, `date`, `clients`, details, and the `row`, `print` and `identified` of each."""
    names, problems = _names(table, True, findings)
    days, counts = _dates(table, order, reading, findings), _counts(table, shape)
    problems = {"date": days, **problems} | ({"clients": counts} if shape == "visits" else {})
    totals = _unlabelled_totals(names, days, counts, table) if shape == "visits" else np.zeros(len(names), dtype=bool)
    if totals.any():
        findings.notes.append(totals_note(table.sheet.label, table.cells["row"][totals].tolist()))
    sound = _report(table, problems, totals, findings)
    clients = np.where(sound, counts, 0).astype(np.int64)
    codes, distinct = pd.factorize(np.where(sound, days, date.min))
    latitude, longitude = cell.read_coordinates(table.cells)
    rows = names.assign(
        date=np.array(distinct, dtype="datetime64[D]")[codes],
        clients=clients,
        # On a client's row they could be the client's home.
        latitude=latitude if shape == "visits" else np.nan,
        longitude=longitude if shape == "visits" else np.nan,
        row=table.cells["row"],
        print=table.cells["print"],
        identified=table.cells.get("identified", False),
        client=table.cells["client"] if shape == "clients" and table.has("client") else "",
    )
    return rows.assign(**_details(table, shape, clients, reading, findings))[sound]


def _bound(text: str) -> float | Note:
    months = cell.read_decimal(text)
    if cell.is_missing(text) or _SHORTEST_BOUND <= months <= _LONGEST_BOUND:
        return months
    return note("an interval must be between 0.25 and 24 months")


def site_rows(table: Table, findings: Findings) -> pd.DataFrame:
    names, problems = _names(table, False, findings)
    latitude, longitude = cell.read_coordinates(table.cells)
    if table.has("latitude") and table.has("longitude"):
        given = ~(
            each(table.cells["latitude"], cell.is_missing) & each(table.cells["longitude"], cell.is_missing)
        ).astype(bool)
        problems["latitude"] = np.where(
            given & np.isnan(latitude),
            np.array(note("the coordinates are not a latitude and a longitude in degrees")),
            None,
        )
    bounds = {role: np.full(len(names), np.nan) for role in ("min_months", "max_months")}
    for role in filter(table.has, bounds):
        problems[role] = each(table.cells[role], _bound)
        bounds[role] = np.where(_faulty(problems[role]), np.nan, problems[role]).astype(float)
    if (crossed := bounds["min_months"] > bounds["max_months"]).any():
        problems["min_months"][crossed] = note("the shortest interval is longer than the longest")
    sound = _report(table, problems, np.zeros(len(names), dtype=bool), findings)
    sites = names.assign(latitude=latitude, longitude=longitude, **bounds)[sound]
    return sites[~sites[NAME_COLUMNS].map(fold).duplicated(keep="last")][SITE_COLUMNS]
