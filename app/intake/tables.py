"""Find the table in a sheet: its header, its rows, and the titles and totals that are not rows.

Only the columns that have a role are kept, so a client's name never outlives the row that it was read in.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from operator import itemgetter

import numpy as np
import pandas as pd

from app.intake import limits
from app.intake.columns import Columns, header_score, recognise, signature
from app.intake.report import BadRow, Layout, Reading, Sheet
from app.language import Note, note, some
from app.names import plain, tidy, words

TOTAL = re.compile(r"^((grand|sub|sous)[ -]?)?(totals?|totaux)\b|\btotal:?$|^(sum|somme):?$")
_CUT_SHORT = re.compile(r"exported data exceeded|donnees exportees (ont )?depass")
_FILTERS = re.compile(r"(no )?(applied filters|filters applied)|(aucun )?filtres? appliques?")
_NUMERIC = re.compile(r"[\d\s.,:/+-]+$")
_HEAD_ROWS, _SAMPLES, _BATCH = 60, 3, 20_000
_MERGEABLE = ("date", "team", "site", "code", "district")

Row = tuple[int, list[str]]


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

    def header(self, role: str) -> str:
        return self.inherited.get(role) or self.headers[self.columns.position[role]]


def _is_blank(cells: Sequence[str]) -> bool:
    return not "".join(cells).strip(" \t\r\n\xa0\x00\x1a\u200b\ufeff")


def _header_position(head: Sequence[Row], reading: Reading) -> int:
    named = [name for name in reading.layout.columns.values() if name]

    def merit(position: int) -> tuple[bool, int, int, int]:
        cells = [cell for cell in head[position][1] if cell.strip()]
        texts = 0 if any(map(_NUMERIC.match, cells)) or position == len(head) - 1 else len(cells)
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
        headers.append(name if seen[name] == 1 else f"{name} ({'bis' * (seen[name] - 1)})")
    return tuple(headers)


def _layout_for(reading: Reading, key: str) -> Layout:
    general, own = reading.layout, reading.layouts.get(key, Layout())
    counted = "visits" if general.columns.get("clients") else None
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
        if not _is_blank(cells):
            for column, (last, text) in running.items():
                cells[column] = text if number <= last else cells[column]
        yield number, cells


class _Body:
    """Sorts the rows under a header into data and the rest."""

    def __init__(self, table: Table, header: list[str], titles: Sequence[Row]) -> None:
        self.table, self.label = table, table.sheet.label
        self.width, self.names = len(header), [words(cell) for cell in header]
        self.titles = {tuple(filter(None, cells)) for _, cells in titles}
        position = table.columns.position
        self.key = next((position[role] for role in ("date", "submitted", "parent", "site") if role in position), 0)
        self.dated = "date" in position or "submitted" in position
        self.reorder: list[int] | None = None
        self.known_keys: set[str] = set()
        self.lone: list[tuple[int, list[str]]] = []  # one text and nothing else, with no row of data since
        self.totals: list[int] = []
        self.remarks: list[int] = []
        self.bad_rows: list[BadRow] = []
        self.cut_short = any(_CUT_SHORT.search(plain(" ".join(cells))) for _, cells in titles)

    def _is_header(self, cells: list[str]) -> bool:
        """A header repeated by pasting months together, perhaps with its columns in another order."""
        names = [words(cell) for cell in cells]
        if not all(self.names[index] in names for index in self.table.columns.position.values()):
            return False
        order = [names.index(name) if name and name in names else len(names) for name in self.names]
        self.reorder = None if names[: self.width] == self.names and not any(names[self.width :]) else order
        return True

    def _is_data(self, number: int, cells: list[str]) -> bool:
        filled = [cell for cell in cells if cell.strip()]
        key = cells[self.key]
        if _is_blank(filled):
            return False
        if len(filled) > 1 and self.dated and key[:1].isdigit() and key[-1:].isdigit():
            return True
        texts = [plain(cell) for cell in filled[:4]]
        self.cut_short |= bool(_CUT_SHORT.search(texts[0]))
        if _CUT_SHORT.search(texts[0]) or _FILTERS.match(texts[0]) or tuple(filter(None, cells)) in self.titles:
            return False
        if (not self.dated or not re.search(r"\d.*\d.*\d", key) or TOTAL.search(plain(key))) and any(
            map(TOTAL.search, texts)
        ):
            self.totals.append(number)
            return False
        if self.dated and len(filled) == 1 and not _NUMERIC.match(filled[0]):
            self.lone.append((number, cells))
            return False
        return True

    def _settle_lone(self, before_data: bool) -> Iterator[Row]:
        """Amid the data, a lone text in the site column may be a visit with cells missing."""
        site = self.table.columns.position.get("site", -1)
        for number, cells in self.lone:
            if before_data and site > 0 and cells[site].strip():
                yield number, cells
            else:
                self.remarks.append(number)
        self.lone = []

    def data(self, rows: Iterator[Row]) -> Iterator[Row]:
        width, known_keys, header_words = self.width, self.known_keys, set(self.names) - {""}
        for number, cells in rows:
            usual = len(cells) == width and cells[self.key] in known_keys and self.reorder is None
            if not usual:
                first = next((cell for cell in cells if cell), "")
                if not first[:1].isdigit() and words(first) in header_words and self._is_header(cells):
                    yield from self._settle_lone(before_data=False)
                    continue
                if self.reorder is not None:
                    cells = [cells[index] if index < len(cells) else "" for index in self.reorder]
                overflow, cells = cells[width:], cells[:width] + [""] * (width - len(cells))
                if not self._is_data(number, cells):
                    continue
                if not _is_blank(overflow):
                    problem = note("it has more cells than the header; a name may hold an unquoted separator")
                    self.bad_rows.append(BadRow(self.label, number, "", "", problem))
                    continue
                if len(known_keys) < 100_000 and re.search(r"\d", cells[self.key]):
                    known_keys.add(cells[self.key])
            if self.lone:
                yield from self._settle_lone(before_data=True)
            yield number, cells
        yield from self._settle_lone(before_data=False)

    def notes(self) -> list[Note]:
        found = []
        if self.cut_short:
            found.append(
                note(
                    "{sheet} says that the export exceeded its limit, so rows are missing. Export a shorter period.",
                    sheet=self.label,
                )
            )
        if self.totals:
            found.append(totals_note(self.label, self.totals))
        if self.remarks:
            found.append(
                note(
                    "{sheet}: rows with only a remark were passed over: {rows}.",
                    sheet=self.label,
                    rows=some(self.remarks),
                )
            )
        return found


def totals_note(sheet: str, rows: Sequence[int]) -> Note:
    return note("{sheet}: rows of totals were passed over: {rows}.", sheet=sheet, rows=some(rows))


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
    head = list(islice((row for row in sheet.rows if not _is_blank(row[1])), _HEAD_ROWS))
    if not head:
        return None
    if any(not _is_blank(cells[limits.MOST_COLUMNS :]) for _, cells in head):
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
    body = _Body(table, header, head[:at])
    cells = _collect(body.data(rows), columns.position, count)
    return replace(table, cells=cells, bad_rows=body.bad_rows, notes=body.notes())
