"""New dates for published and pinned visits that fall on a closed day or a day off."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from app.language import Note, note
from app.planning.calendar.brief import Booking, Brief, Target
from app.planning.programme import SiteRules, TeamRules
from app.planning.workdays import days_in_month, each_day, works_on

LOOK_BACK = timedelta(14)  # a breakdown is often entered once it has begun
_REACH = 45  # days; further from its date, a visit is no longer the one that was announced
_SAME_STAY = 5  # days; a long weekend may lie within a stay, and separate visits are a week apart at least
# What each fault weighs, in days away from the announced date.
_BROKEN_LIMIT, _DAY_OVER_LIMIT, _EXTRA_DAY, _OFF_MARKET = 1000, 5, 100, 8

Stay = tuple[date, ...]  # the days of one visit


@dataclass(frozen=True)
class Rebooking:
    stop: int
    was: Stay
    now: Stay  # empty where there is no date
    cautions: tuple[Note, ...] = ()


def is_ruled_out(day: date, site: SiteRules, team: TeamRules, holidays: Collection[date], is_chosen: bool) -> bool:
    """A day that someone chose, or that has passed, is no conflict merely for its weekday or a public holiday."""
    if site.is_closed(day) or any(day in period for period in team.days_off):
        return True
    return not is_chosen and not (day.weekday() in site.weekdays and works_on(day, team, holidays))


def _stays(days: Iterable[date]) -> list[Stay]:
    stays: list[Stay] = []
    for day in sorted(days):
        if stays and (day - stays[-1][-1]).days <= _SAME_STAY:
            stays[-1] += (day,)
        else:
            stays.append((day,))
    return stays


def stranded_stays(brief: Brief, blocked: Collection[Booking], today: date) -> list[tuple[int, Stay]]:
    """Each stop and the days to move. A stay goes whole, unless the team has begun it: then only what is left goes."""
    found = []
    for stop in {booking.stop for booking in blocked}:
        for stay in _stays({booking.day for booking in brief.fixed if booking.stop == stop}):
            if lost := [day for day in stay if Booking(day, stop) in blocked]:
                first = max(lost[0], today) if stay[0] <= today else stay[0]
                found.append((stop, tuple(day for day in stay if day >= first or day in lost)))
    return sorted(found, key=lambda pair: (pair[1], pair[0]))


def _neighbours(
    target: Target, was: Stay, visits: Collection[Booking], around: date
) -> tuple[date | None, date | None]:
    """The last day of the visit before, and the first of the one after. Days already spent of this stay are neither."""
    days = [booking.day for booking in visits if booking.stop == target.id] + [*filter(None, [target.last_visit])]
    others = [day for day in days if not 0 <= (was[0] - day).days <= _SAME_STAY]
    before, after = [day for day in others if day < around], [day for day in others if day > around]
    return max(before, default=None), min(after, default=None)


def _gaps(stay: Stay, before: date | None, after: date | None) -> list[int]:
    return [(late - early).days for early, late in ((before, stay[0]), (stay[-1], after)) if early and late]


def _full_months(brief: Brief, stay: Stay, taken: Collection[date]) -> list[date]:
    used = Counter(day.replace(day=1) for day in {*taken, *stay})
    return [m for m in sorted({day.replace(day=1) for day in stay}) if used[m] > days_in_month(brief.days, m)]


def _misses_market(target: Target, stay: Stay) -> bool:
    preferred = target.rules.preferred_weekdays
    return bool(preferred) and not any(day.weekday() in preferred for day in stay)


def _options(brief: Brief, target: Target, was: Stay, working: Sequence[date], taken: set[date]) -> Iterator[Stay]:
    for index in range(len(working) - len(was) + 1):
        stay = tuple(working[index : index + len(was)])
        is_near = abs((stay[0] - was[0]).days) <= _REACH and len(_stays(stay)) == 1
        if is_near and all(
            day not in taken and target.is_open(day) and Booking(day, target.id) not in brief.cancelled for day in stay
        ):
            yield stay


def _best(
    brief: Brief, target: Target, was: Stay, working: Sequence[date], visits: set[Booking], waiting: set[Booking]
) -> Stay:
    """`visits` are those that stand. Those `waiting` still hold their days, in case they find no others."""
    (before, after), used = _neighbours(target, was, visits, was[0]), {booking.day for booking in visits}
    costs = {}
    for stay in _options(brief, target, was, working, used | {booking.day for booking in waiting}):
        gaps = _gaps(stay, before, after)
        if all(2 * gap >= target.min_gap for gap in gaps):  # any nearer, and it would only double the other visit
            over = sum(max(target.min_gap - gap, gap - target.max_gap, 0) for gap in gaps)
            costs[stay] = (
                abs((stay[0] - was[0]).days)
                + (over and _BROKEN_LIMIT + _DAY_OVER_LIMIT * over)
                + _EXTRA_DAY * len(_full_months(brief, stay, used))
                + _OFF_MARKET * _misses_market(target, stay)
            )
    # Of two that are as near, the later gives more notice.
    return min(sorted(costs, reverse=True), key=costs.__getitem__, default=())


def _cautions(brief: Brief, target: Target, was: Stay, now: Stay, visits: set[Booking]) -> Iterator[Note]:
    others = visits - {Booking(day, target.id) for day in now}
    before, after = _neighbours(target, was, others, (now or was)[0])
    if not now:
        yield note("No free day within {n: day|days} on which it is open, away from its other visits.", n=_REACH)
    for gap in _gaps(now, before, after) if now else [(after - before).days] if before and after else []:
        if gap > target.max_gap:
            yield note("{gap: day|days} between visits; the limit is {limit}.", gap=gap, limit=target.max_gap)
        elif gap < target.min_gap and now:
            yield note("Only {gap: day|days} between visits; the minimum is {limit}.", gap=gap, limit=target.min_gap)
    for month in _full_months(brief, now, {booking.day for booking in others}):
        yield note("{month:month} gets more outreach days than the team has.", month=month)
    if now and _misses_market(target, now):
        yield note("Not on its market day.")


def rebook(brief: Brief, blocked: Collection[Booking], today: date, first: date, last: date) -> list[Rebooking]:
    """A date from `first` to `last` for each visit with a blocked day. Only the brief's fixed visits hold a day."""
    targets, stranded = {target.id: target for target in brief.targets}, stranded_stays(brief, blocked, today)
    working = [day for day in each_day(first, last) if works_on(day, brief.rules, brief.holidays)]
    waiting = {Booking(day, stop) for stop, stay in stranded for day in stay}
    visits, chosen = set(brief.fixed) - waiting, {}

    def deadline(pair: tuple[int, Stay]) -> date:
        before = _neighbours(targets[pair[0]], pair[1], brief.fixed, pair[1][0])[0]
        return before + timedelta(targets[pair[0]].max_gap) if before else date.max

    for stop, was in sorted(stranded, key=deadline):
        own = {Booking(day, stop) for day in was}
        chosen[stop, was] = now = _best(brief, targets[stop], was, working, visits, waiting - own)
        if now:
            visits, waiting = visits | {Booking(day, stop) for day in now}, waiting - own
    return [
        Rebooking(stop, was, chosen[stop, was], tuple(_cautions(brief, targets[stop], was, chosen[stop, was], visits)))
        for stop, was in stranded
    ]
