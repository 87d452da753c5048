"""A month's packing lists, from the visits on the teams' calendars."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from app.planning.calendar.itinerary import Outing
from app.planning.packing.forecast import Amount, Forecast, Grounds
from app.planning.packing.usage import Supply


@dataclass(frozen=True)
class TeamList:
    id: int
    name: str
    days: int  # outreach days still to come in the month
    draft_days: int
    guessed_days: int  # with no number of clients of their own, and counted like the others
    clients: float | None  # None: nothing can be expected of any of its visits
    amounts: tuple[Amount, ...]  # one for each of the programme's supplies, or none where `clients` is None
    borrows_mix: bool
    has_old_mix: bool


@dataclass(frozen=True)
class Tried:
    name: str
    short: int
    cases: int


@dataclass(frozen=True)
class Packing:
    first: date  # of the month
    since: date  # later than `first` in a month under way
    previous: date | None
    next: date | None
    teams: tuple[TeamList, ...]  # those with a visit to come
    waiting: tuple[str, ...]  # left out, because they wait in a pilot
    all_supplies: tuple[Supply, ...]
    grounds: Grounds

    @cached_property
    def totals(self) -> tuple[Amount, ...]:
        """Of each supply that some team packs."""
        columns = zip(*(team.amounts for team in self.teams if team.amounts), strict=True)
        sums = (Amount(own[0].supply, sum(a.expected for a in own), sum(a.pack for a in own)) for own in columns)
        return tuple(total for total in sums if total.pack)

    @property
    def days(self) -> int:
        return sum(team.days for team in self.teams)

    @property
    def clients(self) -> float:
        return sum(team.clients or 0 for team in self.teams)

    @property
    def tried(self) -> list[Tried]:
        test, names = self.grounds.backtest, (supply.name for supply in self.all_supplies)
        return [one for one in map(Tried, names, test.short, test.cases) if one.cases]

    def row(self, team: TeamList) -> list[Amount | None]:
        """Its amounts in the order of `totals`; None where they are not known."""
        own = {amount.supply: amount for amount in team.amounts}
        return [own.get(total.supply) for total in self.totals]


def team_list(forecast: Forecast, team: int, name: str, outings: Sequence[Outing]) -> TeamList:
    known = [outing.expected_clients for outing in outings if outing.has_estimate]
    clients = sum(known) * len(outings) / len(known) if known else None
    return TeamList(
        id=team,
        name=name,
        days=len({outing.day for outing in outings}),
        draft_days=len({outing.day for outing in outings if outing.status == "draft"}),
        guessed_days=len({outing.day for outing in outings if not outing.has_estimate}) if known else 0,
        clients=clients,
        amounts=() if clients is None else forecast.amounts(team, clients),
        borrows_mix=clients is not None and forecast.borrows_mix(team),
        has_old_mix=clients is not None and forecast.has_old_mix(team),
    )
