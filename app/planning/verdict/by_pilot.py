"""Which teams can take part in a pilot, and what it found."""

from collections.abc import Collection
from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from app.language import note, some
from app.planning.units import MONTH, YEAR, Flags
from app.planning.verdict import pilot
from app.planning.verdict.fieldwork import LAST_DAYS, MONTHS_BEFORE, Fieldwork, lasts, special_days
from app.planning.verdict.findings import Finding, Rehearsal, as_gain
from app.planning.verdict.worked import Worked

SHORTEST_PILOT = 3  # months
_FEWEST_TEAMS = 3  # two groups, and one more to show how much teams differ


def fit_for_pilot(work: Fieldwork, candidates: Collection[int]) -> tuple[int, ...]:
    """Those with enough of a past, and visits in the log's last three months."""
    ordinary = work.worked.only(work.worked.is_ordinary)
    first, last = ordinary.span(work.teams)
    is_fit = lasts(last - first + 1, MONTHS_BEFORE) & (last > ordinary.day.max(initial=0) - 3 * MONTH)
    return tuple(team.id for n, team in enumerate(work.programme.teams) if is_fit[n] and team.id in candidates)


def rehearsals(work: Fieldwork, teams: Collection[int]) -> tuple[Rehearsal, ...]:
    """For each length of a pilot among these teams. None where their past is too thin to tell."""
    if len(teams) < pilot.FEWEST_TO_DRAW:
        return ()
    past = work.worked.only(work.among(teams)[work.worked.team] & work.worked.is_ordinary)
    return tuple(found for months in pilot.LENGTHS if (found := pilot.rehearse(past, work.teams, months)))


def _crossed(work: Fieldwork, every: Worked, waits: Flags, first: date, last: date) -> list[str]:
    """The sites that one group visited last before the pilot, and the other last during it."""
    before, during = (
        dict(zip(part.site.tolist(), waits[part.team].tolist(), strict=True))
        for low, high in ((first.toordinal() - YEAR, first.toordinal() - 1), (first.toordinal(), last.toordinal()))
        for part in [every.only((every.day >= low) & (every.day <= high))]
    )
    return [work.programme.sites[site].name for site, group in during.items() if before.get(site, group) != group]


def judge_by_pilot(
    work: Fieldwork, first: date, last: date, started: Collection[int], waiting: Collection[int]
) -> Finding:
    """Teams count in the group that they were drawn for, whatever they then did."""
    drawn, waits, blank = work.among([*started, *waiting]), work.among(waiting), Finding(first, last)
    every, length = work.worked.only(drawn[work.worked.team]), (last - first).days + 1
    if not lasts(length, SHORTEST_PILOT):
        reason = note("A pilot must run for at least {n: month|months} to have a result.", n=SHORTEST_PILOT)
        return replace(blank, reason=reason, is_too_early=True)
    if every.day.max(initial=0) < last.toordinal() - LAST_DAYS:
        reason = note(
            "The pilot's result comes once its last days are uploaded: it takes a visit from {day:date} or later.",
            day=last - timedelta(LAST_DAYS),
        )
        return replace(blank, reason=reason, is_too_early=True)
    found = pilot.changes(every.only(every.is_ordinary), work.teams, first.toordinal(), last.toordinal())
    known = ~np.isnan(found.change)
    if known.sum() < _FEWEST_TEAMS or waits[known].all() or not waits[known].any():
        reason = note(
            "That takes at least {n: team|teams}, some in each group, "
            "with {days: day|days} of visits both before and during the pilot.",
            n=_FEWEST_TEAMS,
            days=pilot.FEWEST_DAYS,
        )
        return replace(blank, reason=reason)
    during = every.only((every.day >= first.toordinal()) & (every.day <= last.toordinal()))
    notes = special_days(during)
    if (left_out := drawn & ~known).any():
        notes.append(note("Left out, with too few visits before or during: {teams}.", teams=work.names(left_out)))
    if (behind := known & (during.span(work.teams)[1] < last.toordinal() - MONTH)).any():
        notes.append(note("The last month has no visits of: {teams}.", teams=work.names(behind)))
    if crossed := _crossed(work, every, waits, first, last):
        notes.append(
            note("These sites went from one group to the other, which blurs the result: {sites}.", sites=some(crossed))
        )
    teams = work.by_team(
        known, during.span(work.teams)[0], found.days, found.clients, found.per_day_before * found.days, waiting
    )
    result = replace(blank, teams=teams, notes=tuple(notes))
    share = pilot.difference(found.change[known], waits[known])
    return replace(result, gain=as_gain(share, result.per_day, result.days / length * YEAR))
