"""The latest months of a team or of the programme: clients against what was expected, and visits kept."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import dropwhile

from app.planning.units import add_months
from app.planning.verdict.months import Month, Months, programme_months, team_months
from app.services.calendar.progress import Tally, tallies_between
from app.services.workspace import UnitOfWork
from app.store.models import TeamRow


@dataclass(frozen=True)
class LatestMonths:
    months: Sequence[Month] = ()
    last: Month | None = None  # the one to speak of. A later one has only begun
    kept: Mapping[date, Tally] = field(default_factory=dict)  # where published visits have been reported on
    known_until: date | None = None

    def lacks(self, first: date) -> bool:
        """No file has a visit in this month, though it has earlier ones."""
        is_empty = any(month.first == first and not month.worked.days for month in self.months)
        return self.known_until is not None and (is_empty or self.known_until < first)

    @property
    def shares_kept(self) -> list[float | None]:
        return [tally.adherence if (tally := self.kept.get(month.first)) else None for month in self.months]

    @property
    def last_kept(self) -> Tally | None:
        return self.kept.get(self.last.first) if self.last else None


def month_to_upload(last_visit: date) -> date:
    """A month counts as uploaded once its last ten days are in."""
    return (last_visit + timedelta(10)).replace(day=1)


def _month_to_speak_of(months: Months, last_visit: date, today: date) -> date:
    """One that is still running waits for its last days."""
    ended = max(today, last_visit + timedelta(4)).replace(day=1)
    return max(add_months(min(month_to_upload(last_visit), ended), -1), months.first)


def latest_months(
    work: UnitOfWork,
    months: Months,
    teams: Sequence[TeamRow],
    planned: Collection[int],
    last_visit: date | None,
    kept_months: int,
) -> tuple[LatestMonths, dict[int, LatestMonths]]:
    """Of the programme, and by team. Only `planned` teams must report. Visits kept go `kept_months` back."""
    if not last_visit or not months.doubt:
        return LatestMonths(), {}
    last, kept = _month_to_speak_of(months, last_visit, work.today), defaultdict[int | None, dict[date, Tally]](dict)
    since = add_months(last, 1 - kept_months)
    if any((team.published_until or date.min) >= since for team in teams):
        for (team_id, month), tally in tallies_between(work, teams, since, last_visit).items():
            kept[team_id][month] = tally

    def latest(found: Sequence[Month], team_id: int | None, known_until: date | None) -> LatestMonths:
        shown = list(dropwhile(lambda month: not month.worked.days, found))
        spoken_of = next((month for month in shown if month.first >= last), None)
        return LatestMonths(shown, spoken_of, kept[team_id], known_until)

    by_team = {
        team.id: team_months(months, team.id, team.known_until if team.id in planned else None) for team in teams
    }
    return (
        latest(programme_months(by_team.values()), None, last_visit),
        {team.id: latest(by_team[team.id], team.id, team.known_until) for team in teams},
    )
