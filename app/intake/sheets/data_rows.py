"""What stands under a header: rows of data, and the totals, remarks and repeated headers that are not."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from app.intake.bad_rows import BadRow, BadRows, Faults, gathered
from app.intake.columns.hints import TEAM
from app.language import Note, note, some
from app.methods import storable_name
from app.names import plain, words

TOTAL = re.compile(r"^((grand|sub|sous)[ -]?)?(totals?|totaux|totais|totales)\b|\btotal:?$|^(sum|somme):?$")
_LABELS = (
    "total, totals, grand total, subtotal, sub-total, sous-total, total général, totaux, ensemble, all, all sites, "
    "all teams, all methods, all ages, tous, toutes, tous les sites, toutes méthodes, tous âges, "
    "total geral, total general, todos, todas"
)
# Spelt out in each case, since every cell of a file is looked up in it.
TOTAL_LABELS = {case(label) for label in _LABELS.split(", ") for case in (str, str.capitalize, str.title, str.upper)}
_CUT_SHORT = re.compile(
    r"exported data (exceeded|(is |was )?limited to)|donnees exportees (ont )?depass|donnees exportees (sont )?limitees"
    r"|dados exportados (exced|limitad)|datos exportados (super|exced|limitad)"
)
_FILTERS = re.compile(r"(no )?(applied filters|filters applied)|(aucun )?filtres? appliques?|filtros aplicados")
_DIGIT = re.compile(r"\d")
NUMERIC = re.compile(r"[\d\s.,:/+-]+$")

Row = tuple[int, list[str]]


def is_blank(cells: Sequence[str]) -> bool:
    return not "".join(cells).strip(" \t\r\n\xa0\x00\x1a\u200b\ufeff")


@lru_cache(maxsize=20_000)
def _says_total(text: str) -> bool:
    return bool(TOTAL.search(plain(text)))


@lru_cache(maxsize=20_000)
def _sign(text: str) -> str:
    """What a row's first text shows it to be."""
    text = plain(text)
    if _CUT_SHORT.search(text):
        return "cut short"
    return "filters" if _FILTERS.match(text) else "team" if TEAM.fullmatch(text.rstrip(" :")) else ""


def _is_plain(text: str) -> bool:
    return not is_blank([text]) and not _says_total(text) and not _sign(text)


_words = lru_cache(maxsize=20_000)(words)


class Body:
    """Sorts the rows under a header into data and the rest."""

    def __init__(self, label: str, position: Mapping[str, int], header: list[str], titles: Sequence[Row]) -> None:
        self.label, self.position = label, position
        self.width, self.names = len(header), [words(cell) for cell in header]
        self.titles = {tuple(filter(None, cells)) for _, cells in titles}
        self.key = next((position[role] for role in ("date", "submitted", "parent", "site") if role in position), 0)
        self.dated = "date" in position or "submitted" in position
        self.reorder: list[int] | None = None
        self.known_keys: set[str] = set()
        self.lone: list[tuple[int, list[str]]] = []  # one text and nothing else, with no row of data since
        self.totals: list[int] = []
        self.remarks: list[int] = []
        self.headings: dict[int, str] = {}  # the text of each remark, which may head the rows under it
        self.overflowing: list[int] = []
        problem = note("it looks like a visit, but stands above the header")
        self.above = [BadRow(label, number, "", "", problem) for number, cells in titles if self._is_visit(cells)]
        self.cut_short = any(_CUT_SHORT.search(plain(" ".join(cells))) for _, cells in titles)

    @property
    def bad_rows(self) -> Sequence[BadRow]:
        problem = note("it has more cells than the header; a name may hold an unquoted separator")
        return gathered(self.above, BadRows([Faults.of(self.label, self.overflowing, "", "", problem)]))

    def _is_visit(self, cells: list[str]) -> bool:
        found = {role: cells[index].strip() for role, index in self.position.items() if index < len(cells)}
        is_dated = re.match(r"\d+[-/.]\w+[-/.]\d", found.get("date", ""))
        return bool(is_dated and found.get("site") and NUMERIC.match(found.get("clients", "")))

    def _is_header(self, cells: list[str]) -> bool:
        """A header repeated by pasting months together, perhaps with its columns in another order."""
        names = [words(cell) for cell in cells]
        if not all(self.names[index] in names for index in self.position.values()):
            return False
        order = [names.index(name) if name and name in names else len(names) for name in self.names]
        self.reorder = None if names[: self.width] == self.names and not any(names[self.width :]) else order
        return True

    def _is_data(self, number: int, cells: list[str]) -> bool:
        filled = list(filter(str.strip, cells))
        key = cells[self.key]
        if len(filled) > 1 and self.dated and key[:1].isdigit() and key[-1:].isdigit():
            return True
        if is_blank(filled):
            return False
        sign = _sign(filled[0])
        self.cut_short |= sign == "cut short"
        if sign in ("cut short", "filters"):
            return False
        if self.titles and tuple(filter(None, cells)) in self.titles:
            self.headings |= {number: filled[0]} if len(filled) == 1 else {}
            return False
        if any(map(_says_total, filled[:4])) and (
            not self.dated or not re.search(r"\d.*\d.*\d", key) or _says_total(key)
        ):
            self.totals.append(number)
            return False
        if len(filled) == 2 and sign == "team" and "team" not in self.position:
            self.lone.append((number, [f"{filled[0].rstrip(' :')}: {filled[1]}", *[""] * (self.width - 1)]))
            return False
        if len(filled) == 1 and self.dated and self._is_a_client(cells, filled[0]):
            return True
        if len(filled) == 1 and (not NUMERIC.match(filled[0]) if self.dated else self._heads_a_team(filled[0])):
            self.lone.append((number, cells))
            return False
        return True

    def _is_a_client(self, cells: list[str], text: str) -> bool:
        """Under labels that are written once, a client's row may hold only her method or her number."""
        in_own_column = cells.index(text) == self.position.get("client") != 0
        return "clients" not in self.position and (in_own_column or storable_name(text) == text.strip())

    def _heads_a_team(self, text: str) -> bool:
        return "team" not in self.position and bool(TEAM.search(words(text)))

    def _settle_lone(self, before_data: bool) -> Iterator[Row]:
        """Amid the data, a lone text in the site column may be a visit with cells missing."""
        site = self.position.get("site", -1)
        for number, cells in self.lone:
            if before_data and site > 0 and cells[site].strip() and not self._heads_a_team(cells[site]):
                yield number, cells
            else:
                self.remarks.append(number)
                self.headings[number] = "".join(cells)
        self.lone = []

    def data(self, rows: Iterator[Row]) -> Iterator[Row]:
        width, key, known_keys, header_words = self.width, self.key, self.known_keys, set(self.names) - {""}
        plain_texts: set[str] = set()  # a row that starts with these alone is data, whatever its key
        for row in rows:
            number, cells = row
            is_usual = len(cells) == width and (
                cells[key] in known_keys or (plain_texts and plain_texts.issuperset(cells[:4]))
            )
            if not is_usual or self.reorder is not None:
                first = next(filter(None, cells), "")
                if not first[:1].isdigit() and _words(first) in header_words and self._is_header(cells):
                    yield from self._settle_lone(before_data=False)
                    continue
                if self.reorder is not None:
                    cells = [cells[index] if index < len(cells) else "" for index in self.reorder]
                overflow = cells[width:]
                if len(cells) != width:
                    cells = cells[:width] + [""] * (width - len(cells))
                if not self._is_data(number, cells):
                    continue
                if overflow and not is_blank(overflow):
                    self.overflowing.append(number)
                    continue
                if len(known_keys) < 100_000 and _DIGIT.search(cells[key]):
                    known_keys.add(cells[key])
                elif len(plain_texts) < 100_000 and width > 2:
                    plain_texts.update(
                        text for text in cells[:4] if _is_plain(text) and _words(text) not in header_words
                    )
                row = number, cells
            if self.lone:
                yield from self._settle_lone(before_data=True)
            yield row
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
            found.append(remarks_note(self.label, self.remarks))
        return found


def remarks_note(sheet: str, rows: Sequence[int]) -> Note:
    return note("{sheet}: rows with only a remark were passed over ({rows:rows}).", sheet=sheet, rows=some(rows))


def totals_note(sheet: str, rows: Sequence[int]) -> Note:
    return note("{sheet}: rows of totals were passed over ({rows:rows}).", sheet=sheet, rows=some(rows))
