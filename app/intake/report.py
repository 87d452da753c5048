"""What the reader is given and told, and what it reports."""

from collections.abc import Collection, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any, Literal, NamedTuple

import pandas as pd

from app.errors import Refusal
from app.intake.bad_rows import BadRow as BadRow
from app.intake.bad_rows import gathered
from app.language import Note, _, counted, ngettext, some
from app.names import fold

DateOrder = Literal["dmy", "mdy"]
Shape = Literal["visits", "clients", "sites"]  # what one row stands for
Calendar = Literal["gregorian", "ethiopian", "nepali"]
# Without an answer the file is refused; or it is read with a warning, unless someone is there to be asked;
# or the matter is settled, and only shown so that it can be changed.
Weight = Literal["blocks", "warns", "settled"]

# One row per spelling of a team and site, and date. Texts are "" where the file has no such column;
# `young`, `adopters` and the coordinates are NaN, and `methods` (units by method) is None.
NAME_COLUMNS = ["team", "site", "code", "district"]
VISIT_COLUMNS = [*NAME_COLUMNS, "date", "clients", "young", "adopters", "methods", "latitude", "longitude"]
SITE_COLUMNS = [*NAME_COLUMNS, "latitude", "longitude", "min_months", "max_months"]

OF_ONE_UPLOAD = "this upload "  # begins the key of a choice that is not remembered for the next file
_LISTED_BAD_ROWS = 20


@dataclass(frozen=True)
class Source:
    name: str
    data: bytes


@dataclass(frozen=True, eq=False)
class Sheet:
    """Rows of text with their numbers as a spreadsheet shows them. They can be read once."""

    file: str
    name: str  # "" in a text file
    rows: Iterator[tuple[int, list[str]]]
    hidden: bool = False
    merged: Sequence[tuple[int, int, int]] = ()  # first row, last row, column
    from_1904: bool = False
    hidden_rows: Set[int] = frozenset()
    struck_rows: Set[int] = frozenset()
    partly_struck_rows: Set[int] = frozenset()

    @property
    def label(self) -> str:
        return f"{self.file} › {self.name}" if self.name else self.file


@dataclass(frozen=True)
class Layout:
    """Answers that take the place of the reader's own judgement."""

    columns: Mapping[str, str] = field(default_factory=dict)  # header by role; "" for none
    shape: Shape | None = None
    date_order: DateOrder | None = None  # whatever the dates suggest
    usual_date_order: DateOrder | None = None  # where the dates suggest nothing
    sheets: Mapping[str, bool] = field(default_factory=dict)  # whether to read it, by name
    methods: tuple[str, ...] = ()  # texts that the manager confirmed as names of methods
    more_clients: tuple[str, ...] = ()  # headers that are added to that of "clients"
    date_calendar: Calendar | None = None
    choices: Mapping[str, bool] = field(default_factory=dict)  # answers to questions of yes or no

    @classmethod
    def from_options(cls, options: Mapping[str, Any]) -> "Layout":
        """From the reading options of the command line and the API."""
        named = {role: options.get(f"{role}_column") for role in ("date", "site", "team", "clients")}
        counts = [named["clients"]] if isinstance(named["clients"], str) else named["clients"] or [None]
        named["clients"], *more = dict.fromkeys(counts)
        if options.get("row_per_client") and named["clients"]:
            raise Refusal(_("Give --clients-column or --row-per-client, not both."))
        return cls(
            {role: name for role, name in named.items() if name is not None},
            "clients" if options.get("row_per_client") else None,
            options.get("date_order"),
            more_clients=tuple(filter(None, more)),
            date_calendar=options.get("date_calendar"),
        )

    def under(self, other: "Layout") -> "Layout":
        """With whatever the other says in place of its own."""
        counted: Shape | None = "visits" if other.columns.get("clients") else None
        return Layout(
            {**self.columns, **other.columns},
            other.shape or counted or self.shape,
            other.date_order or self.date_order,
            self.usual_date_order or other.usual_date_order,
            {**self.sheets, **other.sheets},
            tuple(dict.fromkeys((*self.methods, *other.methods))),
            other.more_clients if "clients" in other.columns else self.more_clients,
            other.date_calendar or self.date_calendar,
            {**self.choices, **other.choices},
        )


@dataclass(frozen=True)
class SiteArea:
    """Where an upload has put a site, beyond its district or in place of it."""

    team: str
    site: str
    code: str
    district: str
    areas: Mapping[str, str]  # by level, such as "subcounty"
    filed_site: str = ""  # what its rows were given instead, to tell it from a namesake or to find the known site
    filed_district: str = ""
    day: date | None = None  # of one of its visits

    @property
    def key(self) -> tuple[object, ...]:
        names = self.team, self.site, self.code, self.district, self.filed_site, self.filed_district
        return *map(fold, names), *sorted((level, fold(area)) for level, area in self.areas.items())


class StoredSite(NamedTuple):
    id: int  # of the site that it was merged into, if it was
    name: str  # as its files have it
    shown: str
    code: str
    district: str
    teams: Collection[str]  # folded: the names of its team
    days: Collection[date] = ()  # of its visits, where its team has a namesake of it


@dataclass(frozen=True)
class Reading:
    today: date
    layout: Layout = field(default_factory=Layout)  # for every table
    layouts: Mapping[str, Layout] = field(default_factory=dict)  # for tables with certain headers, by signature
    time_zone: str | None = None
    young_under: int = 20
    methods: frozenset[str] = frozenset()  # folded names that the programme has a CYP factor for
    sites: Sequence[StoredSite] = ()  # that it has, oldest first
    can_ask: bool = False  # every doubt is then a question, with the totals that each answer gives
    areas: Sequence[SiteArea] = ()  # from its earlier uploads
    one_per_team: frozenset[str] = frozenset()  # folded names of which each of its teams has a site of its own


@dataclass(frozen=True)
class Totals:
    visits: int
    clients: int
    sites: int
    teams: int
    first: date
    last: date
    bad_rows: int


@dataclass(frozen=True)
class Answer:
    label: Note
    layout: Layout  # to be laid over the one in force
    totals: Totals | None = None  # what the upload then gives, where that was worked out


@dataclass(frozen=True)
class Question:
    about: str  # a role, "shape", "date_order", "date_calendar", or a key of `Layout.choices`
    sheet: str
    text: Note
    flag: str  # what answers it on the command line, if anything does
    answers: tuple[Answer, ...] = ()  # the likeliest first
    signature: str = ""
    weight: Weight = "blocks"
    taken: int | None = None  # the answer that the sheet was read with

    @property
    def key(self) -> str:
        """The same for all sheets that have the same headers."""
        return f"{self.signature}.answer.{self.about}"

    def __str__(self) -> str:
        return f"{self.sheet}: {self.text}" + (" " + _("Settle it with {flag}.", flag=self.flag) if self.flag else "")


@dataclass(frozen=True)
class Understanding:
    """How one sheet was read, or why it was not."""

    label: str
    name: str
    signature: str
    headers: tuple[str, ...]
    samples: tuple[tuple[str, ...], ...]  # by column; shown for review and never stored
    columns: Mapping[str, str]
    shape: Shape | None
    date_order: DateOrder | None  # None where no date depends on it
    rows: int
    used: bool
    layout: Layout  # the answers that it was read with
    uses: Mapping[str, Note] = field(default_factory=dict)  # by header: what was made of a column beyond `columns`
    date_calendar: Calendar = "gregorian"
    parts: tuple[str, ...] = ()  # the headers that were added up for the clients


class Closure(NamedTuple):
    first: date
    last: date
    yearly: bool


@dataclass(frozen=True)
class ListedRules:
    """What one row of a site list says of its site's local knowledge."""

    sheet: str
    row: int
    names: tuple[str, ...]  # NAME_COLUMNS
    values: Mapping[str, Any]  # by rule, for the columns that the sheet has; None for an empty cell
    headers: Mapping[str, str]  # by rule, and of "site"


@dataclass(frozen=True, eq=False)
class Intake:
    sheets: tuple[Understanding, ...]
    visits: pd.DataFrame  # VISIT_COLUMNS
    sites: pd.DataFrame  # SITE_COLUMNS
    questions: tuple[Question, ...]
    bad_rows: Sequence[BadRow]
    notes: tuple[Note, ...]  # these are stored, so they quote nothing of a client
    # Texts of a method column that were not kept as written, with their rows. Shown for review and never stored.
    method_texts: tuple[tuple[str, int], ...] = ()
    settled: tuple[Question, ...] = ()  # what was decided without asking, or answered before
    rules: tuple[ListedRules, ...] = ()
    team_rules: tuple[ListedRules, ...] = ()  # of the row's team
    areas: tuple[SiteArea, ...] = ()

    def with_bad_rows(self, more: Sequence[BadRow]) -> "Intake":
        """Those that only show beside the programme's sites."""
        return replace(self, bad_rows=gathered(self.bad_rows, more).in_order()) if more else self

    @property
    def bad_row_count(self) -> int:
        return gathered(self.bad_rows).row_count

    @property
    def warnings(self) -> tuple[Note, ...]:
        """For when it is imported as it is."""
        if not self.bad_rows:
            return self.notes
        rows = some([row for _sheet, row in dict.fromkeys((bad.sheet, bad.row) for bad in self.bad_rows[:100])])
        skipped = counted(
            "{n} bad row was skipped (row {rows}).",
            "{n} bad rows were skipped (rows {rows}).",
            self.bad_row_count,
            rows=rows,
        )
        return (*self.notes, skipped)

    def require_sound(self, skip_bad_rows: bool) -> None:
        if self.questions:
            asked = [str(question) for question in self.questions]
            if any(question.about not in ("date_order", "date_calendar") for question in self.questions):
                sheet = next(sheet for sheet in self.sheets if sheet.label == self.questions[0].sheet)
                asked.append(_("The columns are: {headers}.", headers=some(sheet.headers, 30)))
            raise Refusal(_("The file cannot be read without an answer."), asked)
        causes = [str(bad) for bad in self.bad_rows[:_LISTED_BAD_ROWS]]
        if (more := len(self.bad_rows) - _LISTED_BAD_ROWS) > 0:
            causes.append(_("… and {n} more.", n=more))
        if self.visits.empty and self.sites.empty:
            raise Refusal(_("The file holds no visits that can be read."), causes or [str(n) for n in self.notes])
        if self.bad_rows and not skip_bad_rows:
            message = ngettext(
                "{n} row cannot be read. Mend it, or import the rest with --skip-bad-rows.",
                "{n} rows cannot be read. Mend them, or import the rest with --skip-bad-rows.",
                self.bad_row_count,
            )
            raise Refusal(message, causes)
