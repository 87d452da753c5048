"""Find the table in a sheet: its header, and the cells that have a role.

No other column is kept, so a client's name never outlives the row that it was read in.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from operator import itemgetter

import numpy as np
import pandas as pd

from app.intake import limits
from app.intake.body import NUMERIC, Body, Row, is_blank
from app.intake.columns import Columns, header_score, recognise, signature
from app.intake.report import BadRow, Layout, Reading, Shape, Sheet
from app.language import Note
from app.names import tidy

_HEAD_ROWS, _SAMPLES, _BATCH = 60, 3, 2000
_MERGEABLE = ("date", "team", "site", "code", "district")


@dataclass(frozen=True, eq=False)
class Table:
    sheet: Sheet
    headers: tuple[str, ...]
    signature: str
    layout: Layout
    columns: Columns
    samples: tuple[tuple[str, ...], ...]
    cells: pd.DataFrame  # a text column for each role, `row` (its number) and `print` (a hash of all of it)
    bad_rows: Sequence[BadRow] = ()
    notes: Sequence[Note] = ()
    inherited: Mapping[str, str] = field(default_factory=dict)  # headers of roles taken from a parent table

    def has(self, role: str) -> bool:
        return role in self.cells

    @property
    def roles(self) -> list[str]:
        return [str(role) for role in self.cells]

    def header(self, role: str) -> str:
        return self.inherited.get(role) or self.headers[self.columns.position[role]]


def _header_position(head: Sequence[Row], reading: Reading) -> int:
    named = [name for name in reading.layout.columns.values() if name]

    def merit(position: int) -> tuple[bool, int, int, int]:
        cells = [cell for cell in head[position][1] if cell.strip()]
        texts = 0 if any(map(NUMERIC.match, cells)) or position == len(head) - 1 else len(cells)
        score = header_score(cells, named)
        return signature(cells) in reading.layouts, score if score > 1 else 0, texts, -position

    return max(range(len(head)), key=merit)


def _distinct(cells: Sequence[str]) -> tuple[str, ...]:
    """Headers that can be told apart; an unnamed column is called by its number."""
    seen: Counter[str] = Counter()
    headers = []
    for index, cell in enumerate(cells):
        name = tidy(cell)[:300] or f"#{index + 1}"
        seen[name] += 1
        headers.append(name if seen[name] == 1 else f"{name} [={seen[name]}]")
    return tuple(headers)


def _layout_for(reading: Reading, key: str) -> Layout:
    general, own = reading.layout, reading.layouts.get(key, Layout())
    counted: Shape | None = "visits" if general.columns.get("clients") else None
    return Layout(
        {**own.columns, **general.columns},
        general.shape or counted or own.shape,
        general.date_order or own.date_order,
        own.usual_date_order or general.usual_date_order,
        {**own.sheets, **general.sheets},
    )


def _unmerged(rows: Iterator[Row], merged: Sequence[tuple[int, int, int]]) -> Iterator[Row]:
    """Repeat a merged cell down its rows. Never a count, which would then be counted again."""
    starts = defaultdict(list)
    for first, last, column in merged:
        starts[first].append((last, column))
    running: dict[int, tuple[int, str]] = {}
    for number, cells in rows:
        running |= {column: (last, cells[column]) for last, column in starts.get(number, ())}
        if not is_blank(cells):
            for column, (last, text) in running.items():
                cells[column] = text if number <= last else cells[column]
        yield number, cells


def _collect(rows: Iterator[Row], position: Mapping[str, int], count: Callable[[int], None]) -> pd.DataFrame:
    columns: dict[str, list[str]] = {role: [] for role in position}
    numbers: list[int] = []
    prints: list[int] = []
    while batch := list(islice(rows, _BATCH // max(len(position) // 10, 1))):
        count(len(batch))
        cells = [row for _, row in batch]
        numbers += map(itemgetter(0), batch)
        prints += map(hash, map(tuple, cells))
        for role, index in position.items():
            texts = list(map(itemgetter(index), cells))
            shared: dict[str, str] = {}  # one copy of each text, where rows repeat it
            columns[role] += map(shared.setdefault, texts, texts)
    table = pd.DataFrame({role: pd.Series(texts, dtype=object) for role, texts in columns.items()})
    return table.assign(row=np.array(numbers, dtype=np.int64), print=np.array(prints, dtype=np.int64))


def find_table(sheet: Sheet, reading: Reading, count: Callable[[int], None]) -> Table | None:
    """None for a blank sheet. `count` is told of rows as they are read, and may stop the reading."""
    head = list(islice((row for row in sheet.rows if not is_blank(row[1])), _HEAD_ROWS))
    if not head:
        return None
    if any(not is_blank(cells[limits.MOST_COLUMNS :]) for _, cells in head):
        raise limits.too_many_columns(sheet.label)
    at = _header_position(head, reading)
    header, below = head[at][1], head[at + 1 :]
    headers, key = _distinct(header[: limits.MOST_COLUMNS]), signature(header)
    layout = _layout_for(reading, key)
    samples = tuple(
        tuple(dict.fromkeys(tidy(cells[index])[:40] for _, cells in below if cells[index:] and cells[index].strip()))[
            :_SAMPLES
        ]
        for index in range(len(headers))
    )
    columns = recognise(headers, layout.columns)
    table = Table(sheet, headers, key, layout, columns, samples, pd.DataFrame())
    rows: Iterator[Row] = chain(below, sheet.rows)
    mergeable = {columns.position.get(role) for role in _MERGEABLE}
    if merged := [span for span in sheet.merged if span[2] in mergeable]:
        rows = _unmerged(rows, merged)
    body = Body(sheet.label, columns.position, header, head[:at])
    cells = _collect(body.data(rows), columns.position, count)
    return replace(table, cells=cells, bad_rows=body.bad_rows, notes=body.notes())
