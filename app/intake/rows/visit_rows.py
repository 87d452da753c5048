"""The rows of a visit log, or of a list of clients."""

import re
from datetime import date
from functools import partial

import numpy as np
import pandas as pd

from app.intake.report import DateOrder, Reading, Shape
from app.intake.rows import cells as cell
from app.intake.rows.breakdowns import read_details, with_further_services
from app.intake.rows.cells import each
from app.intake.rows.dates import is_stay, order_evidence, read_date, utc_moment
from app.intake.rows.oddities import stray_counts, stray_dates, whole_months
from app.intake.rows.screening import Findings, day_numbers, read_names, sound_rows
from app.intake.rows.subtotals import find_subtotals
from app.intake.sheets.data_rows import totals_note
from app.intake.sheets.tables import Table
from app.language import counted, note
from app.names import commonest, fold, words


def _dates(table: Table, order: DateOrder | None, reading: Reading, findings: Findings) -> np.ndarray:
    texts, label = table.cells["date"], table.sheet.label
    always_utc = words(table.header("date")) == "submission time"  # KoboToolbox leaves off the Z
    distinct = texts.unique()
    if stays := [text for text in distinct[:5000] if is_stay(text, order or "dmy", reading.today, table.calendar)]:
        findings.notes.append(
            counted(
                "{sheet}: {n} row has a range of days. Its clients were put on the first day of the stay.",
                "{sheet}: {n} rows have a range of days. Their clients were put on the first day of each stay.",
                int(texts.isin(stays).sum()),
                sheet=label,
            )
        )
    proofs, depends = order_evidence(distinct[:5000], table.calendar)
    if len(proofs) > 1 and depends:
        findings.notes.append(
            note(
                "{sheet}: “{column}” has dates in both orders, so some of those up to the 12th are probably misread. "
                "Write them all one way, and upload the file again.",
                sheet=label,
                column=table.header("date"),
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
            text, order or "dmy", reading.today, reading.time_zone, table.sheet.from_1904, always_utc, table.calendar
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


def site_districts(table: Table, names: pd.DataFrame, days: np.ndarray, findings: Findings) -> "pd.Series[str] | str":
    """On client rows the district may be where the client lives, which would split a site into several."""
    visit = [names["team"], names["site"], pd.Series(day_numbers(days))]
    folded = pd.Series(each(names["district"], fold)).replace("", None)
    if (folded.groupby(visit).nunique() > 1).mean() > 0.1:
        findings.notes.append(
            note(
                "{sheet}: “{column}” differs within one visit, so it is not the site's district and was not kept.",
                sheet=table.sheet.label,
                column=table.header("district"),
            )
        )
        return ""
    mixed = folded.groupby(visit).transform("nunique") > 1
    usual = names["district"][mixed].groupby([part[mixed] for part in visit]).transform(commonest)
    return names["district"].mask(mixed, usual)


def visit_rows(
    table: Table, shape: Shape, order: DateOrder | None, reading: Reading, findings: Findings
) -> pd.DataFrame:
    """The sound rows: names, `date`, `clients`, details, and the `row`, `print` and `identified` of each."""
    names, problems = read_names(table, True, findings)
    days, counts = _dates(table, order, reading, findings), _counts(table, shape)
    problems, totals = {"date": days, **problems}, np.zeros(len(names), dtype=bool)
    if shape == "visits":
        totals, problems["clients"] = find_subtotals(table, names, days, counts)
    if totals.any():
        findings.notes.append(totals_note(table.sheet.label, table.cells["row"][totals].tolist()))
    # An unused line of a form, whose formula gives 0.
    unused = (
        (names[["team", "site"]] == "").all(axis=1).to_numpy() & (table.cells["date"] == "").to_numpy() & (counts == 0)
    )
    sound = sound_rows(table, problems, totals | unused, findings)
    if shape == "clients" and table.has("district"):
        names["district"] = site_districts(table, names, days, findings)
    clients = np.where(sound, counts, 0).astype(np.int64)
    details = read_details(table, shape, clients, sound, reading, findings)
    again = table.cells["same_client"].duplicated().to_numpy() if table.has("same_client") else np.zeros_like(sound)
    if again.any():
        for name in ("young", "adopters"):
            details[name] = (
                pd.Series(details[name]).groupby(table.cells["same_client"]).transform("max").to_numpy() * ~again
            )
    codes, distinct = pd.factorize(np.where(sound, days, np.array(date.min)))
    latitude, longitude = cell.read_coordinates(table.cells)
    rows = names.assign(
        date=np.array(distinct, dtype="datetime64[D]")[codes],
        clients=clients * ~again,
        further=again,
        # On a client's row they could be the client's home.
        latitude=latitude if shape == "visits" else np.nan,
        longitude=longitude if shape == "visits" else np.nan,
        row=table.cells["row"],
        print=table.cells["print"],
        identified=table.cells.get("identified", False),
        client=table.cells["client"] if shape == "clients" and table.has("client") else "",
    )
    label, numbers, dates = table.sheet.label, rows["row"].to_numpy()[sound], rows["date"].to_numpy()[sound]
    findings.notes += stray_dates(label, numbers, dates)
    findings.notes += (
        stray_counts(label, numbers, clients[sound]) + whole_months(label, dates) if shape == "visits" else []
    )
    return with_further_services(rows.assign(**details), table, shape, sound, reading, findings)
