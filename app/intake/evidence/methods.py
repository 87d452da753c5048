"""Columns of methods, known by the names in them or over them."""

import re

import numpy as np

from app.intake.columns.hints import hints
from app.intake.columns.roles import UNITS_PREFIX
from app.intake.sheets.tables import Table
from app.language import note, some
from app.methods import default_factor, storable_name, supply_key

_NEARLY_ALL = 0.8
_NOT_GIVEN_TODAY = re.compile(
    r"\b(previous\w*|prior|last|before|current|former|ancienne?|precedente?|anterior|actuelle|actual|remov\w+|retiree?"
    r"|wanted|requested|preferred|desired|souhaitee?|referred|stock|out)\b"
)


def find_methods(table: Table) -> Table:
    if table.has("method") or "method" in table.layout.columns:
        return table
    for header, values in table.spare.items():
        if values.kind != "name" or hints(header, _NOT_GIVEN_TODAY) or values.filled.mean() < 0.5:
            continue
        named = {text: rows for text, rows in values.sample.items() if storable_name(text) == text.strip()}
        if sum(named.values()) >= _NEARLY_ALL * values.sample.total() and any(
            default_factor(text) != 0 for text in named
        ):
            told = note("{sheet}: “{column}” was read as the method.", sheet=table.sheet.label, column=header)
            return table.with_role("method", header).noting(told)
    return table


def find_method_counts(table: Table) -> Table:
    """A column for each method, under its bare name. Unless they share out the clients, they may as well be stock."""
    if not table.has("clients") or any(role == "method" or role.startswith(UNITS_PREFIX) for role in table.roles):
        return table
    taken = table.role_headers.values()
    columns = {
        header: np.nan_to_num(values.numbers)
        for header, values in table.values.items()
        if values.kind == "whole" and header not in taken and storable_name(header) == header
    }
    if sum(bool(supply_key(header)) for header in columns) < 2:
        return table
    given, clients = np.sum(list(columns.values()), axis=0), np.nan_to_num(table.of("clients").numbers)
    names = {"sheet": table.sheet.label, "headers": some(list(columns), 12)}
    if np.mean(given <= clients) < _NEARLY_ALL or given.sum() < _NEARLY_ALL * clients.sum():
        told = note(
            "{sheet}: {headers} were not kept as methods, since they do not add up to the clients. If they are what "
            "was given out, head each like “Units: Implanon”.",
            **names,
        )
        return table.noting(told)
    for header in columns:
        table = table.with_role(UNITS_PREFIX + header, header)
    return table.noting(note("{sheet}: {headers} were read as the clients who took each method.", **names))
