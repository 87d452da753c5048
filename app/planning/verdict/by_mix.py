"""The finding without a pilot, or the reason why there is none yet."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

import numpy as np

from app.language import Note, note
from app.planning.estimation.bends import with_bends
from app.planning.estimation.fit import Model, choose_curve
from app.planning.results import Plan
from app.planning.settings import Settings
from app.planning.units import MONTH, YEAR, Flags, Floats
from app.planning.verdict.earlier_mix import Comparison
from app.planning.verdict.fieldwork import MONTHS_BEFORE, Fieldwork, lasts, special_days
from app.planning.verdict.findings import Finding, as_gain
from app.planning.verdict.worked import Worked, busyness

MONTHS_AFTER = 4  # the least that a team needs
_SEEN, _SEEN_IN_THE_END = 0.7, 0.5  # of the earlier visits, those whose sites must have been visited since
_NOTABLE_SHARE = 0.05
_MOST_NEW = 0.25  # of the later visits, those to sites that had none in the year before
_UNLIKE_DAYS, _OTHER_DAYS, _OTHER_ROUNDS = 1.1, 1.6, 1.2  # ratios: of days a month, and of sites a day


@dataclass(frozen=True, eq=False)
class _Periods:
    """Each team's year before it began, and its part of the latest twelve months since."""

    work: Fieldwork
    start: Floats  # by team; NaN for one that has not begun
    end: int

    @cached_property
    def is_before(self) -> Flags:
        since = self.work.worked.day - self.start[self.work.worked.team]
        return np.asarray((since < 0) & (since >= -YEAR))

    @cached_property
    def first(self) -> Floats:
        return np.maximum(self.start, self.end - YEAR + 1)

    @cached_property
    def is_after(self) -> Flags:
        return np.asarray(self.work.worked.day >= self.first[self.work.worked.team])

    @cached_property
    def is_served(self) -> Flags:
        return ~np.array([site.retired for site in self.work.programme.sites], dtype=bool)[self.work.worked.site]

    def counted(self, rows: Flags) -> Worked:
        return self.work.worked.only(rows & self.work.worked.is_ordinary & self.is_served)

    @cached_property
    def has_begun(self) -> Flags:
        return np.asarray(self.work.worked.by_team(self.is_after.astype(float), self.work.teams) > 0)

    @cached_property
    def has_past(self) -> Flags:
        before, teams = self.counted(self.is_before), self.work.teams
        return lasts(self.start - before.span(teams)[0], MONTHS_BEFORE) & (before.by_team(before.clients, teams) > 0)

    @cached_property
    def length(self) -> Floats:
        """Days since, by team."""
        return self.counted(self.is_after).span(self.work.teams)[1] - self.first + 1

    @cached_property
    def has_both(self) -> Flags:
        return self.has_past & lasts(self.length, MONTHS_AFTER)

    @cached_property
    def chosen(self) -> Flags:
        """A few teams whose days changed much are left out. If most did, nothing can be compared."""
        then, now = self._paces
        alike = np.asarray(np.maximum(now / then, then / now) <= _OTHER_DAYS)
        return alike if 2 * alike.sum() >= self.has_both.sum() else self.has_both

    @property
    def is_whole_year(self) -> bool:
        return bool(self.length[self.chosen].max() > YEAR - MONTH)

    @cached_property
    def paces(self) -> tuple[Floats, Floats]:
        """The share of all days that each chosen team worked, before and since."""
        then, now = self._paces
        return np.where(self.chosen, then, np.nan), np.where(self.chosen, now, np.nan)

    @cached_property
    def _paces(self) -> tuple[Floats, Floats]:
        before, after, teams = (
            self.work.worked.only(self.is_before),
            self.work.worked.only(self.is_after),
            len(self.start),
        )
        lengths = self.start - before.span(teams)[0], after.span(teams)[1] - self.first + 1
        then, now = (
            np.where(self.has_both, worked.by_team(worked.day_share, teams) / length, np.nan)
            for worked, length in zip((before, after), lengths, strict=True)
        )
        return then, now

    @property
    def pace(self) -> float:
        """Days a month since, over those before."""
        return float(np.nansum(self.paces[1]) / np.nansum(self.paces[0]))


def _curve_before(periods: _Periods, settings: Settings) -> Model:
    """A plan favours the sites that were lucky. Fitted across its start, their return to normal would bend it.

    Each month's busyness is taken out first: seasons would otherwise be most of the finding's error. The logarithm
    bends where those visits show it, whichever form made the plan.
    """
    worked = periods.work.worked
    is_earlier = ~(worked.day >= periods.start[worked.team])
    history, worked = periods.work.history.only(is_earlier), worked.only(is_earlier)
    model = choose_curve(history, settings)
    for _round in range(2):
        busy = busyness(worked, model.curve.multiplier(worked.wait), worked.site)
        steady = replace(history, clients=history.clients / busy)
        model = choose_curve(steady, settings)
    return with_bends(steady, model) if model.curve.is_logarithm and not settings.fixed_curve else model


def _uptake(found: Comparison, work: Fieldwork, plan: Plan) -> float | None:
    """The change in each site's share of its team's visits, projected on the change that the plan asks for."""
    planned = {site.id: site.visits_per_month for team in plan.teams for site in team.sites}
    team, sites = found.team_of_site, len(found.team_of_site)
    before, after = (np.bincount(w.site[~w.is_further], minlength=sites) for w in (found.before, found.after))
    wanted = np.array([planned.get(site.id, 0) for site in work.programme.sites]) * (found.actual > 0)[team]
    totals = [np.bincount(team, visits)[team] for visits in (before, after, wanted)]
    known = np.all(np.array(totals) > 0, axis=0)
    then, now, aim = (
        visits[known] / total[known] for visits, total in zip((before, after, wanted), totals, strict=True)
    )
    asked = totals[1][known] * (aim - then)
    distance = float(asked @ (aim - then))
    return float(np.clip(asked @ (now - then) / distance, 0, 1)) if distance > 1e-9 else None


def _differs(ratio: float, limit: float) -> bool:
    return max(ratio, 1 / ratio) > limit


def _other_change(periods: _Periods, found: Comparison) -> Note | None:
    """A change in the programme that is no plan's doing, and large enough to pass for its effect."""
    if found.share_new > _MOST_NEW:
        return note(
            "{share:%} of the visits since were to sites that had none in the year before, so the two cannot be "
            "compared.",
            share=found.share_new,
        )
    if _differs(periods.pace, _OTHER_DAYS):
        return note(
            "The days worked a month have changed by {change:+%}, so before and since cannot be compared.",
            change=periods.pace - 1,
        )
    then, now = (1 / float(worked.day_share.mean()) for worked in (found.before, found.after))
    if _differs(now / then, _OTHER_ROUNDS):
        return note(
            "Teams now serve {now:1} sites a day and used to serve {then:1}, so the two cannot be compared.",
            now=now,
            then=then,
        )
    return None


def _left_out(periods: _Periods) -> list[Note]:
    work = periods.work
    rows = (periods.is_before | periods.is_after) & periods.chosen[work.worked.team]
    notes = special_days(work.worked.only(rows))
    if (teams := periods.has_both & ~periods.chosen).any():
        notes.append(note("Left out, since their days a month have changed much: {teams}.", teams=work.names(teams)))
    if (teams := periods.has_begun & ~periods.has_both).any():
        notes.append(note("Left out, with too few months before or since: {teams}.", teams=work.names(teams)))
    if (rows & ~periods.is_served).any():
        notes.append(note("Retired sites are left out, both before and since."))
    return notes


def _assumed(periods: _Periods, found: Comparison, model: Model) -> list[Note]:
    notes = []
    if not periods.is_whole_year:
        notes.append(
            note("This is less than a year. The first months catch up on sites that had waited long, and may mislead.")
        )
    if 1 - found.share_seen > _NOTABLE_SHARE:
        notes.append(
            note(
                "{share:%} of the earlier visits were to sites that have not been visited since. These are taken to "
                "have changed like the rest of their team's.",
                share=1 - found.share_seen,
            )
        )
    if found.share_new > _NOTABLE_SHARE:
        notes.append(
            note(
                "{share:%} of the visits since were to sites that had none in the year before. What going there "
                "gained or lost counts as the plan's.",
                share=found.share_new,
            )
        )
    if _differs(periods.pace, _UNLIKE_DAYS):
        notes.append(
            note(
                "The days worked a month have changed by {change:+%}. The earlier way of working is valued on the "
                "days worked now.",
                change=periods.pace - 1,
            )
        )
    if model.own_share is None:
        notes.append(note("The effect of waiting is the one fixed in the settings. The range takes it to be right."))
    return notes


def _compared(periods: _Periods, plan: Plan, blank: Finding) -> Finding:
    work, chosen = periods.work, periods.chosen
    before, after = (periods.counted(rows & chosen[work.worked.team]) for rows in (periods.is_before, periods.is_after))
    model = _curve_before(periods, plan.summary.basis.settings)
    found = Comparison(before, after, periods.paces[0] / periods.paces[1], work.history.team_of_site, model.curve)
    if change := _other_change(periods, found):
        return replace(blank, reason=change)
    if found.share_seen < (_SEEN_IN_THE_END if periods.is_whole_year else _SEEN):
        reason = note(
            "Only {share:%} of the earlier visits were to sites that have been visited since, so the two "
            "cannot be compared.",
            share=found.share_seen,
        )
        return replace(blank, reason=reason, is_too_early=not periods.is_whole_year)
    if not after.clients.any() or not found.expected.sum():
        return replace(blank, reason=note("The sites that were visited before have had no clients since."))
    days, share = after.by_team(after.day_share, work.teams), found.gain(replace(found, curve=model.steeper))
    return replace(
        blank,
        gain=as_gain(share, float(found.actual.sum() / days.sum()), float(np.nansum(days / periods.length)) * YEAR),
        teams=work.by_team(found.expected > 0, periods.first, days, found.actual, found.expected),
        notes=(*_assumed(periods, found, model), *_left_out(periods)),
        uptake=_uptake(found, work, plan),
    )


def judge_by_mix(work: Fieldwork, plan: Plan, starts: Mapping[int, date]) -> Finding | None:
    """Of the latest twelve months, for the teams that began on these days. None if none has worked since."""
    start = np.array([starts[team.id].toordinal() if team.id in starts else np.nan for team in work.programme.teams])
    if not starts or not len(since := work.worked.day[work.worked.day >= start[work.worked.team]]):
        return None
    periods = _Periods(work, start, int(since.max()))
    first = periods.first[periods.chosen if periods.chosen.any() else periods.has_begun].min()
    blank = Finding(date.fromordinal(int(first)), date.fromordinal(periods.end))
    if not (periods.has_past & periods.has_begun).any():
        reason = note(
            "There is nothing to compare with: that takes {n: month|months} of a team's visits from before it began.",
            n=MONTHS_BEFORE,
        )
        return replace(blank, reason=reason)
    if not periods.chosen.any():
        reason = note(
            "That takes at least {n: month|months} of visits under the plan. "
            "So far they run from {first:date} to {last:date}.",
            n=MONTHS_AFTER,
            first=blank.first,
            last=blank.last,
        )
        return replace(blank, reason=reason, is_too_early=True)
    return _compared(periods, plan, blank)
