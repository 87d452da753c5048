"""A column that amends the date, the site or the count: “Actual day”, “Moved to”, “Corrected clients”."""

import re
from datetime import date

import numpy as np

from app.intake.columns import hints as hint
from app.intake.columns.hints import header_words, hints, names_all_clients
from app.intake.evidence.asking import choose
from app.intake.evidence.visit_dates import day_numbers_of
from app.intake.sheets.tables import Table
from app.intake.sheets.values import Values
from app.language import note, some

_CORRECTED = r"correct(ed|ion)?|revised|amended|corrigee?s?|corrigid[oa]s?|corregid[oa]s?"
_MOVED = re.compile(
    rf"\b({_CORRECTED}|(moved|changed|rescheduled|postponed|relocated) to|(reportee?|deplacee?) (au|a)"
    r"|(new|nouve\w+|nov[oa]|nuev[oa]) (date|data|fecha|site|lieu|venue|local|lugar))\b"
)
_CHECKED = re.compile(rf"{hint.ACTUAL.pattern}|\b({_CORRECTED}|verified|validated|verifiee?s?|achieved|final)\b")


def _amends(table: Table, role: str, header: str, values: Values) -> bool:
    if role == "clients":
        rest, said = _CHECKED.subn("", header_words(header))
        return bool(said) and values.kind == "whole" and names_all_clients(rest) and np.nanmax(values.numbers) > 1
    if hints(header, hint.OTHER_MATTER, hint.HOME) or not hints(header, hint.ACTUAL, _MOVED):
        return False
    if role == "date":
        return values.kind == "date"
    known = set(table.of("site").texts)
    return values.kind == "name" and (
        any(text in known for text in values.sample) or (hints(header, _MOVED) and values.filled.mean() < 0.5)
    )


def _differs(table: Table, role: str, values: Values, today: date) -> np.ndarray:
    own = table.of(role)
    if role == "clients":
        return np.asarray(np.isfinite(values.numbers) & (values.numbers != own.numbers))
    if role == "date":
        ours, theirs = (day_numbers_of(one.texts.tolist(), today)[one.codes] for one in (own, values))
        return np.asarray(np.isfinite(theirs) & (ours != theirs))
    both = Values.of(np.concatenate([own.column, values.column])).keys.reshape(2, -1)
    return np.asarray(values.filled & (both[0] != both[1]))


def with_amendments(table: Table, role: str, today: date) -> Table:
    if not table.has(role) or role in table.layout.columns or any(doubt.about == role for doubt in table.doubts):
        return table
    for header, values in table.spare.items():
        if not _amends(table, role, header, values) or not (rows := _differs(table, role, values, today)).any():
            continue
        own = table.header(role)
        where = {"column": own, "other": header, "rows": some(table.cells["row"][rows].head(6).tolist())}
        text = note("“{other}” differs from “{column}” in some rows ({rows:rows}). Which is right?", **where)
        yes, no = note("“{column}”, where it is filled in", column=header), note("“{column}”", column=own)
        table, amended = choose(table, f"amended by {header_words(header)}", text, yes, no, False)
        if amended:
            told = note(
                "{sheet}: “{other}” took the place of “{column}” in {rows:rows}.", sheet=table.sheet.label, **where
            )
            table = table.with_role(role, own, np.where(rows, values.column, table.of(role).column))
            return table.using([header], note("amends “{column}”", column=own)).noting(told)
        told = note(
            "{sheet}: “{column}” was used, though “{other}” differs from it in {rows:rows}.",
            sheet=table.sheet.label,
            **where,
        )
        return table.noting(told) if table.doubts[-1].weight == "warns" else table
    return table
