"""The answer to "did it work?", as it is stored and read."""

from dataclasses import dataclass, field
from datetime import date

from app.language import Note
from app.planning.results import Gain, Range
from app.planning.verdict.months import Months

_FOLLOWED = 0.4  # of the way from the earlier mix of visits to the plan's


@dataclass(frozen=True)
class TeamFinding:
    id: int
    name: str
    first: date  # of the days that count
    days: int
    per_day: float  # clients
    compared_with: float  # clients a day under its earlier mix of visits; in a pilot, in the year before
    waited: bool = False  # in a pilot

    @property
    def change(self) -> float:
        return self.per_day / self.compared_with - 1


@dataclass(frozen=True)
class Finding:
    """What the plan brought from `first` to `last`. `gain` is None, with the reason, where that cannot be told."""

    first: date
    last: date
    gain: Gain | None = None
    reason: Note | None = None
    is_too_early: bool = False  # the reason will pass with time
    teams: tuple[TeamFinding, ...] = ()
    notes: tuple[Note, ...] = ()
    uptake: float | None = None  # how far the mix of visits has moved toward the plan's: 0 not at all, 1 all the way

    @property
    def started(self) -> list[TeamFinding]:
        return [team for team in self.teams if not team.waited]

    @property
    def is_of_pilot(self) -> bool:
        return any(team.waited for team in self.teams)

    @property
    def days(self) -> int:
        return sum(team.days for team in self.started)

    @property
    def per_day(self) -> float:
        return sum(team.days * team.per_day for team in self.started) / max(self.days, 1)

    @property
    def per_day_without_plan(self) -> float | None:
        return self.per_day - self.gain.per_day.value if self.gain else None

    @property
    def is_ignored(self) -> bool:
        """The visits have hardly changed, so no difference in clients can be the plan's doing."""
        return self.uptake is not None and self.uptake < _FOLLOWED

    def team(self, team_id: int) -> TeamFinding | None:
        return next((team for team in self.teams if team.id == team_id), None)


@dataclass(frozen=True)
class Rehearsal:
    """A pilot of this length, tried on the past, when no team had a plan."""

    months: int
    spread: float  # between teams, of the log of their change in clients a day
    is_cut_short: bool  # the log was too short for the whole length


@dataclass(frozen=True)
class Verdict:
    by_mix: Finding | None = None  # None: no team has made a visit under the plan
    by_pilot: Finding | None = None
    fit_for_pilot: tuple[int, ...] = ()  # teams
    rehearsals: tuple[Rehearsal, ...] = ()
    months: Months = field(default_factory=Months)

    @property
    def achieved(self) -> Finding | None:
        """The finding to lead with. A pilot assumes less, but its range is several times as wide."""
        if self.by_mix and self.by_mix.gain:
            return None if self.by_mix.is_ignored else self.by_mix
        return self.by_pilot if self.by_pilot and self.by_pilot.gain else None

    @property
    def disagree(self) -> bool:
        """The gain by the earlier mix lies outside the pilot's range."""
        mix, pilot = (found.gain if found else None for found in (self.by_mix, self.by_pilot))
        return bool(mix and pilot and not pilot.share.low <= mix.share.value <= pilot.share.high)


def as_gain(share: Range, per_day: float, days_a_year: float) -> Gain:
    """`per_day` is with the plan."""
    more = share.times(per_day / (1 + share.value))
    return Gain(more, share, more.times(days_a_year))
