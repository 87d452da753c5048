"""A pilot: what one could show, drawing its teams, and ending it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta

from app.errors import Conflict, Refusal
from app.language import _, note, some
from app.planning.units import add_months
from app.planning.verdict.by_pilot import SHORTEST_PILOT
from app.planning.verdict.fieldwork import lasts
from app.planning.verdict.findings import Finding
from app.planning.verdict.pilot import FEWEST_TO_DRAW, Prospect, draw, prospect
from app.planning.workdays import last_day
from app.services.calendar.publishing import draft_afresh
from app.services.plans.replanning import replan
from app.services.registry.teams import TeamInfo, team_info
from app.services.workspace import UnitOfWork, Workspace, require_unchanged
from app.store import plans
from app.store.documents import Pilot
from app.store.models import TeamRow

_DAY = timedelta(1)
_ENOUGH_TEAMS = 12


@dataclass(frozen=True)
class Proposal:
    first: date
    candidates: list[TeamInfo]
    chosen: list[TeamInfo]
    begun: list[str]  # teams that have the plan already
    unfit: list[str]  # teams with too little of a past
    expected: float | None  # the gain that the plan expects of the chosen teams
    prospects: list[Prospect]  # none where no pilot can be run

    @property
    def best(self) -> Prospect | None:
        """The longest, since only a whole year evens out the first months' catching up."""
        return self.prospects[-1] if self.prospects else None

    @property
    def is_small(self) -> bool:
        """With few teams their spread is poorly known, and the chances come out too high on average."""
        return len(self.chosen) < _ENOUGH_TEAMS

    @property
    def has_too_few(self) -> bool:
        return len(self.chosen) < FEWEST_TO_DRAW


@dataclass(frozen=True)
class Drawn:
    pilot: Pilot
    starting: list[TeamInfo]
    waiting: list[TeamInfo]
    finding: Finding | None
    today: date

    @property
    def is_running(self) -> bool:
        return self.today <= self.pilot.last

    @property
    def can_end(self) -> bool:
        """A result is never thrown away, nor one that only awaits an upload."""
        if self.finding and self.finding.gain:
            return False
        return self.is_running or not (self.finding and self.finding.is_too_early)

    @property
    def would_be_lost(self) -> bool:
        """If it were ended today."""
        return not self.is_running or not lasts((self.today - self.pilot.first).days, SHORTEST_PILOT)

    @property
    def unpublished(self) -> list[str]:
        return [team.name for team in self.starting if not team.published_until]


def _expected_gain(work: UnitOfWork, team_ids: Collection[int]) -> float | None:
    teams = [team.clients for team in plans.team_summaries(work.session, work.programme.id) if team.id in team_ids]
    gains = [team.over_current.share.value for team in teams if team.over_current and not team.withheld]
    return sum(gains) / len(gains) if len(gains) > len(teams) / 2 else None


def _next_month(work: UnitOfWork) -> date:
    return add_months(work.today.replace(day=1), 1)


def _first_day(work: UnitOfWork, teams: Sequence[TeamRow]) -> date:
    """That on which the calendars begin."""
    return max([work.today, *(team.calendar_start or _next_month(work) for team in teams)])


def _propose(work: UnitOfWork, team_ids: Collection[int] | None) -> Proposal:
    verdict = plans.plan_verdict(work.session, work.programme.id)
    teams = [team for team in work.teams() if not team.retired]
    fresh = [] if work.programme.rollout.since else [team for team in teams if not team.published_until]
    candidates = [team for team in fresh if team.id in verdict.fit_for_pilot]
    chosen = [team for team in candidates if team_ids is None or team.id in team_ids]
    expected = _expected_gain(work, {team.id for team in chosen})
    return Proposal(
        first=_first_day(work, chosen),
        candidates=[team_info(team) for team in candidates],
        chosen=[team_info(team) for team in chosen],
        begun=[team.name for team in teams if team not in fresh],
        unfit=[team.name for team in fresh if team not in candidates],
        expected=expected,
        prospects=[prospect(r, len(chosen), expected) for r in verdict.rehearsals if len(chosen) >= FEWEST_TO_DRAW],
    )


def _drawn(work: UnitOfWork, pilot: Pilot) -> Drawn:
    teams, finding = work.teams(), plans.plan_verdict(work.session, work.programme.id).by_pilot
    starting, waiting = ([team_info(t) for t in teams if t.key in keys] for keys in (pilot.starting, pilot.waiting))
    return Drawn(pilot, starting, waiting, finding, work.today)


def pilot_state(workspace: Workspace, slug: str, team_ids: Collection[int] | None = None) -> Proposal | Drawn:
    """Before the draw, `team_ids` narrows the proposal to those teams."""
    with workspace.reading(slug) as work:
        pilot = work.programme.rollout.pilot
        return _drawn(work, pilot) if pilot else _propose(work, team_ids)


def _store(work: UnitOfWork, pilot: Pilot | None) -> None:
    work.programme.version += 1
    work.programme.rollout = replace(work.programme.rollout, pilot=pilot)
    replan(work)


def draw_pilot(
    workspace: Workspace, slug: str, version: int, team_ids: Collection[int], first: date, months: int
) -> None:
    """`team_ids` and `first` are as the proposal showed them."""
    with workspace.editing(slug) as work:
        require_unchanged(work.programme.version, version)
        if work.programme.rollout.pilot:
            raise Refusal(_("This programme already has a pilot."))
        proposal = _propose(work, team_ids)
        if len(set(team_ids)) < FEWEST_TO_DRAW:
            raise Refusal(_("A pilot takes at least {n: team|teams}.", n=FEWEST_TO_DRAW))
        if (proposal.first, {team.id for team in proposal.chosen}) != (first, set(team_ids)) or not proposal.prospects:
            raise Conflict(_("The teams or their calendars have changed, so nothing was drawn. Look again."))
        if not (promise := next((one for one in proposal.prospects if one.months == months), None)):
            raise Refusal(_("A pilot can last {lengths} months.", lengths=some([p.months for p in proposal.prospects])))
        teams = {team.key: team for team in work.teams() if team.id in team_ids}
        starting, waiting = draw(teams, work.programme.salt)
        last = last_day(first, months)
        for team in work.teams():
            if team.key in teams or not team.calendar_start:
                draft_afresh(work, team, last + _DAY if team.key in waiting else first)
        names = some([team.name for key, team in teams.items() if key in waiting], len(teams))
        work.record(note("Drew a pilot of {n: month|months}. These teams wait: {teams}", n=months, teams=names))
        _store(work, Pilot(first, last, tuple(starting), tuple(waiting), work.today, promise.detectable))


def end_pilot(workspace: Workspace, slug: str, version: int) -> None:
    """Its result then comes from the days so far. One that is too short for a result, or has none, is forgotten."""
    with workspace.editing(slug) as work:
        require_unchanged(work.programme.version, version)
        if not (pilot := work.programme.rollout.pilot) or not (drawn := _drawn(work, pilot)).can_end:
            raise Refusal(_("No pilot is running."))
        for team in work.teams():
            if team.key in work.programme.rollout.waiting(work.today):
                draft_afresh(work, team, pilot.first if work.today <= pilot.first else _next_month(work))
        if drawn.would_be_lost:
            work.record(note("Called off the pilot"))
            _store(work, None)
        else:
            work.record(note("Ended the pilot early"))
            _store(work, replace(pilot, last=work.today - _DAY, ended_early=True))
