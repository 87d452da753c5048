"""Proposed moves of sites between teams, by pair of teams, each with its gain and its reason."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from app.language import Note, counted, note, some
from app.planning.programme import Position
from app.planning.results import Gain, Plan, Range, TeamSummary
from app.planning.travel.coordinates import swapped_among
from app.planning.travel.move_options import Limits, Option, Options, find_options
from app.planning.travel.move_search import best_moves
from app.planning.travel.regrouping import Moved, Regrouping

_MORE_OFTEN = 1.2  # a ratio of intervals


@dataclass(frozen=True)
class Move:
    stop: int
    sites: tuple[tuple[int, str], ...]  # by id and name: neighbours that share a stop move together
    giver: TeamSummary
    taker: TeamSummary
    km_now: float  # from the base
    km_then: float
    interval_now: float  # months
    interval_then: float
    gain: Range  # clients a year, after the moves before it in its pair
    days_mended: float  # a month, of those that the giver lacks
    reason: Note

    @property
    def name(self) -> str:
        return " + ".join(name for _id, name in self.sites)


@dataclass(frozen=True)
class Mended:
    """A team that has too few days now."""

    team: TeamSummary
    late_sites: int  # that wait longer than their limit
    longest_wait: int  # days
    late_sites_then: int
    longest_wait_then: int


@dataclass(frozen=True)
class Pair:
    """What two teams could agree between themselves, valued as if no other move were made."""

    teams: tuple[TeamSummary, TeamSummary]
    moves: tuple[Move, ...]
    gain: Range  # clients a year
    mended: tuple[Mended, ...]
    left_short: tuple[TeamSummary, ...]  # unless other pairs' moves are made too

    @property
    def sites(self) -> int:
        return sum(len(move.sites) for move in self.moves)


@dataclass(frozen=True)
class Proposal:
    limits: Limits
    pairs: tuple[Pair, ...]  # those that mend waits first, then by gain
    gain: Gain  # of all together, in the programme's clients
    mended: tuple[Mended, ...]
    bases: Mapping[int, Position]  # by team, as they were taken to be
    notes: tuple[Note, ...]  # what was assumed or left out
    options: int  # moves that were possible at all

    @property
    def moves(self) -> list[Move]:
        return [move for pair in self.pairs for move in pair.moves]

    @property
    def sites(self) -> int:
        return sum(pair.sites for pair in self.pairs)


def _reason(regrouping: Regrouping, stop: int, before: Moved, after: Moved, in_the_end: Moved) -> Note:
    giver, taker = (regrouping.teams[team].summary for team in (regrouping.team_of[stop], after[stop]))
    was, then = regrouping.solved(giver.id, before), regrouping.solved(giver.id, after)
    names = {"giver": giver.name, "taker": taker.name}
    if was.late_sites and then.late_sites:
        waits = {"was": was.longest_wait, "then": then.longest_wait}
        return note(
            "{giver} has too few days: its longest wait falls from {was} to {then: day|days}.", **names, **waits
        )
    if was.late_sites:
        return note("{giver} has too few days: with this move it reaches every site in time.", **names)
    if (
        regrouping.solved(giver.id, {}).interval[stop]
        > _MORE_OFTEN * regrouping.solved(taker.id, in_the_end).interval[stop]
    ):
        return note("{taker} can come more often: this site is busy, but {giver} has no days left for it.", **names)
    if regrouping.solved(taker.id, before).effort.days < taker.days - 0.5:
        return note("{taker} has days to spare, and {giver} gets days back for its other sites.", **names)
    return note("The days that this frees reach more clients with {giver} than they do now with {taker}.", **names)


def _mended(regrouping: Regrouping, moved: Moved) -> tuple[Mended, ...]:
    solved = ((team, regrouping.solved(team, {}), regrouping.solved(team, moved)) for team in regrouping.touched(moved))
    return tuple(
        Mended(regrouping.teams[team].summary, now.late_sites, now.longest_wait, then.late_sites, then.longest_wait)
        for team, now, then in solved
        if then.days_missing < now.days_missing
    )


def _pair(regrouping: Regrouping, options: Options, chosen: Mapping[int, Option], whole: Moved) -> Pair:
    teams, moves = regrouping.touched(whole), []
    made: dict[int, int] = {}
    for stop in sorted(whole, key=lambda stop: -regrouping.gain(teams, {stop: whole[stop]}, {}).per_year.value):
        giver, after = regrouping.team_of[stop], made | {stop: whole[stop]}
        moves.append(
            Move(
                stop=stop,
                sites=tuple((site.id, site.name) for site in options.stops[chosen[stop].stop].sites),
                giver=regrouping.teams[giver].summary,
                taker=regrouping.teams[whole[stop]].summary,
                km_now=chosen[stop].km_now,
                km_then=chosen[stop].km_then,
                interval_now=regrouping.solved(giver, {}).interval[stop],
                interval_then=regrouping.solved(whole[stop], whole).interval[stop],
                gain=regrouping.gain(teams, after, made).per_year,
                days_mended=regrouping.solved(giver, made).days_missing - regrouping.solved(giver, after).days_missing,
                reason=_reason(regrouping, stop, made, after, whole),
            )
        )
        made = after
    return Pair(
        teams=(moves[0].giver, moves[0].taker),
        moves=tuple(moves),
        gain=regrouping.gain(teams, whole, {}).per_year,
        mended=_mended(regrouping, whole),
        left_short=tuple(regrouping.teams[team].summary for team in regrouping.left_short(whole)),
    )


def _notes(plan: Plan, options: Options, touched: Sequence[int], waiting: Collection[int]) -> list[Note]:
    held, notes = options.held, []
    if apart := [team.summary.name for team in plan.teams if team.summary.id in waiting]:
        notes.append(
            note("These teams wait in the pilot, so they neither give nor take a site: {teams}.", teams=some(apart))
        )
    if assumed := [plan.teams[team].summary.name for team in options.assumed_bases]:
        notes.append(
            note(
                "These teams have no usable base, so the middle of their sites stands in: {teams}.", teams=some(assumed)
            )
        )
    if turned := swapped_among({team: base for team, base in enumerate(options.bases) if base}):
        notes.append(
            note(
                "These teams have neighbours only if their latitude and longitude are swapped: {teams}.",
                teams=some([plan.teams[team].summary.name for team in turned]),
            )
        )
    if held["unplaced"]:
        notes.append(
            counted(
                "{n} site has no coordinates, so it stays where it is.",
                "{n} sites have no coordinates, so they stay where they are.",
                held["unplaced"],
            )
        )
    if options.doubted:
        notes.append(
            note("These sites' coordinates look wrong, and were not used: {sites}.", sites=some(options.doubted))
        )
    if held["locked"]:
        notes.append(counted("{n} site is locked to its team.", "{n} sites are locked to their teams.", held["locked"]))
    if held["pinned"]:
        notes.append(
            counted("{n} site stays for its pinned visits.", "{n} sites stay for their pinned visits.", held["pinned"])
        )
    if new := [team.summary.name for team in plan.teams if team.summary.id in touched and not team.summary.has_history]:
        notes.append(
            note("These teams have no usable past visit, so their sites count as average: {teams}.", teams=some(new))
        )
    if touched and plan.summary.clients.doubt in ("short", "guess"):
        notes.append(
            note("The past visits are too few, or too unlike the plan, to trust its gain. That holds for these too.")
        )
    elif unsure := [
        team.summary.name
        for team in plan.teams
        if team.summary.id in touched and team.summary.has_history and team.summary.clients.doubt in ("short", "guess")
    ]:
        notes.append(
            note(
                "The past visits of these teams are too few, or too unlike the plan, to trust its gain. Their moves "
                "are counted here, but are less sure than the range says: {teams}.",
                teams=some(unsure),
            )
        )
    if plan.summary.objective != "clients" or any(s.rules.priority != 1 for team in plan.teams for s in team.sites):
        notes.append(
            note("The moves follow the plan's aim and priorities, but their gains are given in plain clients.")
        )
    return notes


def propose_moves(plan: Plan, limits: Limits, waiting: Collection[int] = ()) -> Proposal:
    """`waiting` are the ids of the teams that a pilot keeps from the plan."""
    options, regrouping = find_options(plan, limits, waiting), Regrouping(plan)
    found = best_moves(options, plan.summary.basis, limits.most_moves)
    chosen = {options.stops[option.stop].sites[0].id: option for option in found}
    moved = {stop: plan.teams[option.team].summary.id for stop, option in chosen.items()}
    # The search lets a stop mix frequencies, which the policy may not: a move must gain under the policy itself.
    for stop in list(moved):
        if not regrouping.helps(stop, moved):
            del moved[stop]
    by_pair: dict[frozenset[int], dict[int, int]] = defaultdict(dict)
    for stop, team in moved.items():
        by_pair[frozenset((regrouping.team_of[stop], team))][stop] = team
    pairs = [_pair(regrouping, options, chosen, own) for own in by_pair.values()]
    return Proposal(
        limits=limits,
        pairs=tuple(sorted(pairs, key=lambda pair: (not pair.mended, -pair.gain.value))),
        gain=regrouping.gain(regrouping.teams, moved, {}),
        mended=_mended(regrouping, moved),
        bases={team.summary.id: base for team, base in zip(plan.teams, options.bases, strict=True) if base},
        notes=tuple(_notes(plan, options, regrouping.touched(moved), waiting)),
        options=len(options.moves),
    )
