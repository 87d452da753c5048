"""A plan, as it is stored and read."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from datetime import date
from itertools import repeat
from typing import Literal, TypeVar

from app.language import Note
from app.planning.estimation.curve import Form
from app.planning.estimation.estimates import Tuning
from app.planning.estimation.fit import Model
from app.planning.frequencies.objective import Detail
from app.planning.programme import NO_SITE_RULES, Outlook, Position, SiteRules, TeamRules, Told
from app.planning.settings import Objective, Policy, Settings

THIN_EVIDENCE = 2  # visits
_UNLIKE_DAYS = 1.25  # a ratio
_SAME_DAYS = 1.03
_CLEAR_CHANGE = 1.5  # a ratio of intervals

# Why a gain is no headline: the log is too short; the plan rests on intervals that were never tried; teams served
# several sites a day in no fixed pattern; or the days planned are far from the days worked.
GainDoubt = Literal["short", "guess", "shared"]
Withheld = Literal[GainDoubt, "days"]


_Record = TypeVar("_Record")


def assembled(
    kind: type[_Record], columns: Mapping[str, Sequence[object]], bases: Sequence[object] | None = None
) -> list[_Record]:
    """Frozen records from a column for each field, but for those that they take from their `bases`.

    `__init__` would set the fields one by one, which tells with 30,000 sites.
    """
    records, names = [], tuple(columns)
    starts = repeat(dict.fromkeys(names)) if bases is None else map(vars, bases)
    for row, start in zip(zip(*columns.values(), strict=True), starts, strict=bases is not None):
        record, values = object.__new__(kind), start.copy()
        values.update(zip(names, row, strict=False))
        object.__setattr__(record, "__dict__", values)
        records.append(record)
    return records


@dataclass(frozen=True)
class Habit:
    """How a site was served at most of its latest visits."""

    days: int = 1  # in a row
    group: int | None = None  # the same for the sites that shared their days


@dataclass(frozen=True)
class SiteFacts:
    """What is known of a site before any policy is applied."""

    id: int
    name: str
    team: int
    rules: SiteRules
    pins: int
    position: Position | None = field(default=None, kw_only=True)
    visits: int
    clients: int
    usable_visits: int
    last_visit: date | None
    interval_now: float | None  # months
    m_irt: float
    m_crt: float
    m_pooled: float
    m_used: float
    variance: float  # this and the two shifts: see Estimates
    curve_shift: float
    spread_shift: float
    worth: float  # per client, in the unit of the objective
    worth_variance: float
    recent_returns: tuple[float, ...]  # months before each usable visit of the last twelve months
    recent_days: float  # the days that those visits took; a part of each that it shared
    _: KW_ONLY
    recent_further_days: int = 0  # of stays
    further_day: float = 1.0  # what one draws, against a stay's first
    known_from: float = 0.0  # the intervals, in months, that past visits speak for
    known_to: float = 999.0
    habit: Habit | None = None
    stays_by_habit: bool = False  # `rules` has the habit's days,
    joins_by_habit: bool = False  # or its neighbour
    m_rival: float | None = None  # `m_pooled` under the model's rival curve
    told: Told | None = None

    @property
    def score(self) -> float:
        """What it is ranked by: a first day's baseline, in the unit of the objective and weighted by priority."""
        return self.m_used * self.worth * self.rules.priority

    @property
    def has_local_knowledge(self) -> bool:
        if not (self.stays_by_habit or self.joins_by_habit):
            return self.rules != NO_SITE_RULES or bool(self.pins)
        days = 1 if self.stays_by_habit else self.rules.days_per_visit
        lead = None if self.joins_by_habit else self.rules.served_with
        return replace(self.rules, days_per_visit=days, served_with=lead) != NO_SITE_RULES or bool(self.pins)


@dataclass(frozen=True)
class SitePlan(SiteFacts):
    stop: int  # its own id, or that of the neighbour that it is served with
    visits_per_month: float  # over the year
    interval_months: float  # while the site is open
    category: float  # the interval as people say it, in months
    expected_clients: float  # at a visit, at that interval
    expected_low: float
    expected_high: float
    close_call: bool
    held_by: Literal["fixed", "min", "max", "pins"] | None  # the site's own rule that it rests on
    has_estimate: bool = True  # False where its team has no history: its clients are then a placeholder
    kept: bool = False  # it keeps what its team was told, although a plan made afresh would differ

    @property
    def is_guess(self) -> bool:
        return self.has_estimate and not self.known_from - 1e-3 <= self.interval_months <= self.known_to + 1e-3

    @property
    def is_news(self) -> bool:
        """Its category is not the one that its team was told."""
        return self.told is not None and self.told.category != self.category

    @property
    def thin(self) -> bool:
        return self.usable_visits <= THIN_EVIDENCE

    @property
    def change(self) -> Literal["more", "less", "same", "new"]:
        if self.interval_now is None:
            return "new"
        ratio = self.interval_now / self.interval_months
        return "more" if ratio >= _CLEAR_CHANGE else "less" if ratio <= 1 / _CLEAR_CHANGE else "same"


@dataclass(frozen=True)
class Range:
    """An estimate with its 90% interval."""

    value: float
    low: float
    high: float

    def times(self, factor: float) -> "Range":
        low, high = sorted((self.low * factor, self.high * factor))
        return Range(self.value * factor, low, high)

    @property
    def sign(self) -> int:
        """0 unless the whole interval is on one side of zero."""
        return (self.low > 1e-9) - (self.high < -1e-9)


@dataclass(frozen=True)
class Gain:
    per_day: Range
    share: Range
    per_year: Range


@dataclass(frozen=True)
class Outcome:
    """Per outreach day. `current` is None without a usable visit in the last twelve months."""

    current: float | None
    equal: float
    recommended: float
    over_current: Gain | None
    over_equal: Gain
    days_worked: float  # a month, over the last twelve
    days_planned: float
    guessed: float = 0.0  # of `over_current.share`, what would be lost if untried intervals brought nothing extra
    doubt: GainDoubt | None = None

    @property
    def withheld(self) -> Withheld | None:
        return self.doubt or (None if self.is_like_for_like else "days")

    @property
    def is_on_same_days(self) -> bool:
        return max(self.days_worked, self.days_planned) <= _SAME_DAYS * min(self.days_worked, self.days_planned)

    @property
    def cautious(self) -> float:
        """`recommended`, if untried intervals brought nothing extra."""
        return self.recommended - self.guessed * (self.current or 0)

    @property
    def is_like_for_like(self) -> bool:
        """With far fewer days each site waits longer, which raises the clients a day by itself; and the reverse."""
        return (
            self.days_worked <= _UNLIKE_DAYS * self.days_planned
            and self.days_planned <= _UNLIKE_DAYS * self.days_worked
        )


@dataclass(frozen=True)
class Tally:
    clients: float = 0
    days: float = 0

    @property
    def per_day(self) -> float:
        return self.clients / self.days if self.days else 0.0


@dataclass(frozen=True)
class LastYear:
    """The last twelve months of the data, from the files' totals to the visits that stand for current practice."""

    months: float = 12.0  # how many of them the log covers
    visits: int = 0
    reported: Tally = Tally()
    ordinary: Tally = Tally()
    in_plan: Tally = Tally()  # the ordinary days at sites that are not retired
    at_coming_level: float = 0.0  # their clients, had demand been as is expected of the coming year
    unreported: float = 0.0  # of a team's `months`, those that seem not to have been uploaded

    @property
    def days_a_month(self) -> float:
        return self.reported.days / max(self.months - self.unreported, 1)


@dataclass(frozen=True)
class Offer:
    """Other settings that would reach a point or more above the chosen ones."""

    policy: Policy
    form: Form | None  # None: the curve stays
    gain: float  # as a share of today's clients a day


@dataclass(frozen=True)
class Band:
    """The sites of one category, and the baseline above which a site without rules of its own belongs."""

    category: float
    sites: int
    above: float | None
    above_by_hand: float | None  # the same for CRT, which a team can work out but which spreads wider


@dataclass(frozen=True)
class Waits:
    """Counts of sites. To be beyond is to wait longer between visits than an injectable lasts."""

    known: int = 0  # with an interval now, which all the others are among
    longer: int = 0
    pushed_beyond: int = 0
    beyond_now: int = 0
    beyond_planned: int = 0

    @property
    def brought_within(self) -> int:
        return self.beyond_now + self.pushed_beyond - self.beyond_planned


@dataclass(frozen=True)
class TeamSummary:
    id: int
    name: str
    rules: TeamRules
    days_asked: float
    days: float  # really available
    days_used: float
    days_missing: float  # to visit every site at its longest interval
    last_visit: date | None
    bands: tuple[Band, ...]
    more_often: int
    less_often: int
    clients: Outcome
    aim: Outcome  # in the unit of the objective
    notes: tuple[Note, ...]
    has_history: bool = True
    last_year: LastYear = LastYear()
    waits: Waits = Waits()
    country: str | None = None  # in which its coordinates should lie
    belongs_near: Position | None = None  # among the other teams, where it lies only if its coordinates are swapped

    @property
    def sites(self) -> int:
        return sum(band.sites for band in self.bands)


@dataclass(frozen=True)
class Sums:
    """Over a team's sites, for each of the recommended, equal and current efforts. They add up over teams."""

    clients: tuple[float, ...]  # a month
    steeper: tuple[float, ...]  # the same under the steeper curve
    wider: tuple[float, ...]  # their change if sites differ by more
    covariance: tuple[float, ...]  # of `clients`, three by three
    days: tuple[float, ...]


@dataclass(frozen=True)
class Contribution:
    """All that the programme's summary needs of a team."""

    clients: Sums
    aim: Sums  # in the unit of the objective
    days_worked: float
    stops: int
    in_the_middle: float  # stops that model 3C would put there
    most_gained: float  # the most visits a month that any site gains,
    most_lost: float  # and loses
    has_history: bool = True
    _: KW_ONLY
    name: str = ""
    is_like_for_like: bool = True
    doubt: GainDoubt | None = None
    months_seen: float = 12.0
    guessed: tuple[float, float] = (0.0, 0.0)  # a month, in clients and in the unit of the objective
    days_apart: float = 0.0  # a month, had every stop that was visited taken a day of its own
    days_taken: float = 0.0  # and as it was
    choices: tuple[float, ...] = ()  # see offers.py


@dataclass(frozen=True)
class TeamPlan:
    summary: TeamSummary
    sites: tuple[SitePlan, ...]
    contribution: Contribution | None = field(default=None, compare=False)  # only while it is being planned


@dataclass(frozen=True)
class Totals:
    teams: int
    sites: int
    visits: int
    clients: int


@dataclass(frozen=True)
class Basis:
    """What every team's plan is made under."""

    settings: Settings
    model: Model
    outlook: Outlook | None
    middle_share: float  # the programme's guideline


@dataclass(frozen=True)
class PlanSummary:
    basis: Basis
    totals: Totals
    first_visit: date | None
    last_visit: date | None
    objective: Objective  # in use
    detail: Detail
    tuning: Tuning
    cutoff: int | None
    excluded: Mapping[int, int]  # visits by Exclusion
    unseen_sites: int
    charted_sites: int  # those with an interval and a usable visit
    most_underserved: tuple[SitePlan, ...]
    most_overserved: tuple[SitePlan, ...]
    clients: Outcome
    aim: Outcome
    notes: tuple[Note, ...]
    _: KW_ONLY
    last_year: LastYear = LastYear()  # of all teams, retired ones too
    left_out: tuple[str, ...] = ()  # the teams that are not in `clients` and `aim`
    plan_notes: int = 0  # how many of the last `notes` follow from the teams' plans
    offer: Offer | None = None
    joined: Mapping[int, int] = field(default_factory=dict)  # by site, the neighbour whose day it shares by habit
    swapped_teams: tuple[str, ...] = ()  # among the others only if latitude and longitude are swapped


@dataclass(frozen=True)
class Plan:
    summary: PlanSummary
    teams: tuple[TeamPlan, ...]
