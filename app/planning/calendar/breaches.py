"""What a calendar fails to keep, why, and what would mend it."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise
from typing import Literal

from app.language import Note, note
from app.planning.calendar.brief import Booking, Brief, Target
from app.planning.calendar.stays import as_stays, has_room_for_stay
from app.planning.results import TeamSummary
from app.planning.workdays import days_in_month, each_day, works_on

Kind = Literal["late", "soon", "closed", "day-off", "two-places", "too-many-days", "left-plan"]


@dataclass(frozen=True)
class Breach:
    kind: Kind
    stop: int | None
    day: date  # of the visit; the calendar's end if there is none; the first of the month for too many days
    since: date  # when the trouble begins
    what: Note
    why: Note  # the cause, and what would mend it
    for_want_of_days: bool = False  # a wait that no rule of the site, and no day off, explains


def _window(brief: Brief, earliest: date, deadline: date) -> list[date]:
    return [day for day in each_day(max(earliest, brief.start), deadline) if works_on(day, brief.rules, brief.holidays)]


def _why_late(brief: Brief, target: Target, window: list[date], deadline: date) -> Note:
    is_past = deadline < min(brief.start, brief.ahead_from)
    if is_past and target.last_visit and (deadline - target.last_visit).days == target.max_gap:
        return note("It was already overdue. Upload any later visit to it, or retire it if it is no longer served.")
    if not set(target.rules.weekdays) & set(brief.rules.weekdays):
        return note("The team works on none of its allowed weekdays. Allow another weekday.")
    if deadline < brief.start and target.rules.is_closed(deadline):
        return note("It is closed when it falls due. Shorten the closure, or pin a visit before it begins.")
    if deadline < brief.start:
        return note("The dates until then are already published. Move or pin a visit to an earlier day.")
    if not window:
        return note("The team has no working day in time. Shorten its days off, or widen the site's limits.")
    if not any(map(target.is_open, window)):
        return note("It is closed on every working day that would be in time. Shorten the closure or widen its limits.")
    if not has_room_for_stay(brief, target, window):
        return note("It is not open on enough working days in a row. Allow it more days, or shorten its visits.")
    if target.interval > target.max_gap:
        return note("The team has too few days for its sites. Add days, or move or retire sites.")
    if target.rules.closed or not set(brief.rules.weekdays) <= set(target.rules.weekdays):
        return note("The days on which it is open are taken by other sites. Allow it more days, or add outreach days.")
    return note("Too many sites fall due at once. Add outreach days, or free a pinned day.")


def _gaps(brief: Brief, target: Target, days: list[date]) -> Iterator[Breach]:
    by_hand = note("It was pinned or published on this date. Move it, or change the limit.")
    # A stop that was never visited has waited since the calendar began.
    length, further = target.rules.days_per_visit, brief.further.get(target.id, ())
    if target.last_visit:
        known = [stay[0] for stay in as_stays([target.last_visit, *days], length, further)]
    else:
        known = [min([brief.start, *days]) - timedelta(1), *(stay[0] for stay in as_stays(days, length, further))]
    # Gaps run between first days, but the last real visit is the end of a stay, perhaps over a weekend.
    slack = length + 1 if length > 1 else 0
    for index, (before, day) in enumerate(pairwise([*known, None])):
        assert before is not None
        gap, deadline = ((day or brief.end) - before).days, before + timedelta(target.max_gap)
        if gap > target.max_gap:
            if day:
                what = note(
                    "Waits {gap: day|days}, until {day:date}; the limit is {limit}.",
                    gap=gap,
                    day=day,
                    limit=target.max_gap,
                )
            else:
                what = note("Has no visit in time: one is due by {day:date}.", day=deadline)
            window = _window(brief, before + timedelta(target.min_gap), deadline)
            possible = has_room_for_stay(brief, target, brief.working_days if deadline < brief.start else window)
            why = _why_late(brief, target, window, deadline)
            yield Breach("late", target.id, day or brief.end, deadline, what, why, possible)
        elif day and gap + (0 if index else slack) < target.min_gap and (index or target.last_visit):
            what = note(
                "The visit on {day:date} is only {gap: day|days} after the one before; the minimum is {limit}.",
                gap=gap,
                day=day,
                limit=target.min_gap,
            )
            yield Breach("soon", target.id, day, day, what, by_hand)


def _left_plan(stop: int, day: date, new_team: str | None, advice: Note) -> Breach:
    what = note("Has a visit on {day:date}, but was retired, or its upload was undone.", day=day)
    if new_team:
        what = note("Has a visit on {day:date}, but has moved to {team}.", day=day, team=new_team)
        advice = note("The visit stays with this team. Cancel it if {team} should take over sooner.", team=new_team)
    return Breach("left-plan", stop, day, day, what, advice)


def find_breaches(brief: Brief, added: Sequence[Booking]) -> list[Breach]:
    """In the calendar made of the brief's fixed visits and these."""
    bookings = sorted({b for b in (*brief.fixed, *added) if b.day <= brief.end})
    days: dict[int, list[date]] = defaultdict(list)
    for booking in bookings:
        days[booking.stop].append(booking.day)
    move = note("It was pinned or published on this date. Move or cancel it.")
    found: list[Breach] = []
    for stop in days.keys() - {target.id for target in brief.targets}:
        found += (_left_plan(stop, day, brief.serving.get(stop), move) for day in days[stop])
    for target in brief.targets:
        found += _gaps(brief, target, days[target.id])
        for day in days[target.id]:
            if not target.is_open(day):
                found.append(Breach("closed", target.id, day, day, note("Is not open on {day:day}.", day=day), move))
            if not works_on(day, brief.rules, brief.holidays):
                what = note("The team does not work on {day:day}.", day=day)
                found.append(Breach("day-off", target.id, day, day, what, move))
    per_day = Counter(booking.day for booking in bookings)
    for day in (day for day, count in per_day.items() if count > 1):
        what = note("The team has more than one stop on {day:day}.", day=day)
        found.append(Breach("two-places", None, day, day, what, note("Move or cancel one of them.")))
    for month, count in Counter(day.replace(day=1) for day in per_day).items():
        if count > (allowed := days_in_month(brief.days, month)):
            what = note(
                "{month:month} has {count: outreach day|outreach days}; the team has {allowed}.",
                month=month,
                count=count,
                allowed=allowed,
            )
            why = note("More visits are pinned or published than it has days. Cancel one, or add days.")
            found.append(Breach("too-many-days", None, month, month, what, why))
    return sorted(found, key=lambda breach: (breach.since, breach.stop or 0))


def sum_up_overload(team: TeamSummary, breaches: Sequence[Breach]) -> tuple[Note | None, list[Breach]]:
    """One sentence for all the waits that come of a team's having too few days, and the breaches that remain."""
    waiting = {breach.stop for breach in breaches if breach.for_want_of_days}
    if not team.days_missing or not waiting:
        return None, list(breaches)
    sentence = note(
        "{team} needs {missing: more outreach day|more outreach days} a month to reach every site in time (sites that "
        "wait too long: {sites}); add days, move sites to another team, retire some, or allow a longer interval.",
        team=team.name,
        missing=max(round(team.days_missing, 1), 0.1),
        sites=len(waiting),
    )
    return sentence, [breach for breach in breaches if not breach.for_want_of_days]
