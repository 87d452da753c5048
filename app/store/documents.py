"""Records that are kept whole, as JSON. A field added later needs a default, or a migration."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, make_dataclass
from datetime import date
from functools import cache, lru_cache
from operator import attrgetter
from types import GenericAlias
from typing import Annotated, Any, Literal, get_type_hints

from pydantic import Discriminator, TypeAdapter
from sqlalchemy import Dialect, Text, TypeDecorator

from app.intake.report import DateOrder
from app.language import Note
from app.planning.calendar.changes import Change
from app.planning.programme import NO_SITE_RULES, Told
from app.planning.results import assembled
from app.records.decisions import What

UploadKind = Literal["visits", "sites", "correction", "pull"]  # only release 1.0 stored corrections as uploads
AnyDecision = Annotated[What, Discriminator("kind")]


@cache
def _adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


class Document(TypeDecorator[Any]):
    impl = Text
    cache_ok = True

    def __init__(self, kind: Any) -> None:
        super().__init__()
        self.kind = kind

    def process_bind_param(self, value: Any, dialect: Dialect) -> str | None:
        return None if value is None else _adapter(self.kind).dump_json(value).decode()

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return None if value is None else _adapter(self.kind).validate_json(value)


@lru_cache(maxsize=128)
def _parsed(kind: Any, text: str) -> Any:
    return _adapter(kind).validate_json(text)


class OftenRead(Document):
    """A large, frozen record that most pages need: the same text is parsed once."""

    cache_ok = True

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return None if value is None else _parsed(self.kind, value)


@cache
def _columns_of(kind: Any) -> Any:
    """A record with the same fields, each a list."""
    hints = get_type_hints(kind)
    return make_dataclass("Columns", [(one.name, GenericAlias(list, hints[one.name])) for one in fields(kind)])


@lru_cache(maxsize=64)
def _records(kind: Any, text: str) -> tuple[Any, ...]:
    columns = vars(_adapter(_columns_of(kind)).validate_json(text))
    count = max(map(len, columns.values()))
    return tuple(assembled(kind, {name: own * count if len(own) == 1 else own for name, own in columns.items()}))


class ByColumn(Document):
    """Many frozen records of one kind: for each field a list of their values, or of the one that they all have.

    That is a third of the size. Most pages need them, so the same text is parsed once.
    """

    cache_ok = True

    def process_bind_param(self, value: Any, dialect: Dialect) -> str:
        kind, names = _columns_of(self.kind), [one.name for one in fields(self.kind)]
        first, *rest = map(list, zip(*map(attrgetter(*names), value), strict=True)) if value else [[]] * len(names)
        short = (own[:1] if own[1:] == own[:-1] else own for own in rest)  # the first tells how many there are
        return _adapter(kind).dump_json(kind(first, *short)).decode()

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return None if value is None else _records(self.kind, value)


@lru_cache(maxsize=100_000)
def _parsed_small(kind: Any, text: str) -> Any:
    found = _adapter(kind).validate_json(text)
    return NO_SITE_RULES if found == NO_SITE_RULES else found  # the very same, which is quicker to compare


class MostlyAlike(Document):
    """A small, frozen record that is the same in most rows, or from one reading to the next."""

    cache_ok = True

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return None if value is None else _parsed_small(self.kind, value)


@dataclass(frozen=True)
class Options:
    """Where a programme is and how its files are written."""

    country: str | None = None
    time_zone: str | None = None
    date_order: DateOrder | None = None
    young_under: int = 20
    extra_holidays: Mapping[date, str] = field(default_factory=dict)
    worked_holidays: frozenset[date] = frozenset()


@dataclass(frozen=True)
class Pilot:
    """Teams are named by key, which outlasts an upload that is undone and made again."""

    first: date
    last: date
    starting: tuple[str, ...]
    waiting: tuple[str, ...]
    drawn_on: date
    detectable: float  # the gain that it was said to find eight times in ten
    ended_early: bool = False


@dataclass(frozen=True)
class Rollout:
    """How a programme took up the plan."""

    since: date | None = None  # as a manager stated it. None: each team began with its first published visit
    pilot: Pilot | None = None

    def waiting(self, today: date) -> tuple[str, ...]:
        """The keys of the teams that may not be given the plan yet."""
        return self.pilot.waiting if self.pilot and today <= self.pilot.last else ()


@dataclass(frozen=True)
class Disagreement:
    """A corrected visit for which the files now have a third value."""

    day: date
    corrected: int | None  # None: removed
    in_files: int


@dataclass(frozen=True)
class CategoryChange:
    site_id: int
    site: str
    team: str
    was: float
    now: float


@dataclass(frozen=True)
class UploadSummary:
    new: int = 0
    unchanged: int = 0
    changed: int = 0
    on_conflict: str = "replace"
    clients: int = 0
    listed_sites: int = 0
    new_sites: int = 0
    new_teams: int = 0
    first: date | None = None
    last: date | None = None
    notes: tuple[Note, ...] = ()
    category_changes: tuple[CategoryChange, ...] = ()
    beside: int = 0  # visits to whose count it added another spelling's
    disputed: int = 0  # corrected visits for which it brought a third value
    removed: int = 0  # visits that a pull no longer found


@dataclass(frozen=True)
class KeptVisit:
    """A manager chose to keep it as it was stored, though its source lost it or lowered its count."""

    key: tuple[str, str, str, str, date]  # team, site, code and district as written, and the date
    clients: int | None  # what the source then gave


@dataclass(frozen=True)
class Announcement:
    """The plan behind the calendar that a team last published."""

    method: tuple[str, ...]  # the settings under which it was made. Under others it binds nobody
    sites: Mapping[int, Told]


@dataclass(frozen=True)
class Redraft:
    """What the last replanning changed in a team's draft."""

    on: date
    changes: tuple[Change, ...]
    kept: int
