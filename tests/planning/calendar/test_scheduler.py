from collections import Counter
from dataclasses import replace
from datetime import date, timedelta
from itertools import pairwise

import numpy as np
import pytest

from app.planning.calendar.adherence import match_visits
from app.planning.calendar.breaches import find_breaches
from app.planning.calendar.brief import Booking, Brief, Target, targets_of
from app.planning.calendar.changes import Change, differences
from app.planning.calendar.scheduler import schedule
from app.planning.planner import make_plan
from app.planning.programme import Period, SiteRules
from app.planning.settings import POLICIES, Settings
from app.planning.units import MONTH, longest_gap, shortest_gap
from tests.made_up import UGANDA, made_up
from tests.planning.calendar.cases import (
    START,
    best_calendar,
    expected_clients,
    random_brief,
    small_brief,
    verify,
    visits_due,
)

END = date(2026, 12, 31)


def plain_brief(sites=66, days=20, policy="three"):
    plan = make_plan(
        made_up(1, teams=1, sites=sites).programme, Settings(policy, days=days, alpha=UGANDA.alpha, beta=UGANDA.beta)
    )
    return Brief(targets_of(plan.teams[0], plan.summary.basis), START, date(2027, 2, 28), days, UGANDA)


def test_bounds_hold_in_days():
    assert (shortest_gap(1), longest_gap(3), longest_gap(6)) == (28, 92, 184)


@pytest.mark.parametrize("seed", range(24))
def test_no_breach_goes_unreported(seed):
    sites = (5, 12, 25, 45, 66, 90, 120, 150)[seed % 8]
    brief = random_brief(seed, sites, days=(20, 20, 12)[seed % 3], end=date(2025, 12, 31) - timedelta(40 * (seed % 2)))
    added = schedule(brief)
    wrong = verify(brief, added)
    assert {(breach.kind, breach.stop, breach.day) for breach in find_breaches(brief, added)} == wrong
    # The scheduler itself may only ever be late. Anything else comes from a pin.
    assert all(kind == "late" or day in {pin.day for pin in brief.fixed} for kind, _, day in wrong)


@pytest.mark.parametrize("seed", [13, 16, 17, 21, 31, 36, 41, 56, 63, 108, 124])
def test_a_small_calendar_has_no_needless_breach_and_nearly_the_most_clients(seed):
    """The benchmark runs 150 seeds and reports those that miss."""
    brief = small_brief(seed)
    added = schedule(brief)
    assert not verify(brief, added)
    assert expected_clients(brief, added) >= 0.99 * best_calendar(brief, visits_due(brief, added))


@pytest.mark.parametrize("policy", POLICIES)
def test_a_year_keeps_the_rhythm_and_the_clients_of_the_frequencies(policy):
    brief = plain_brief(policy=policy)
    added, clients, steady = schedule(brief), 0, []
    for target in brief.targets:
        gaps = [
            (b - a).days
            for a, b in pairwise([target.last_visit, *(d for d, s in added if s == target.id and d <= END)])
        ]
        clients += target.worth * UGANDA.multiplier(np.array(gaps) / MONTH).sum()
        steady += [abs(gap - target.interval) <= max(7, 0.15 * target.interval) for gap in gaps[1:]]
    assert not verify(brief, added)
    assert clients >= 0.99 * sum(12 * t.worth * UGANDA.monthly(np.array(MONTH / t.interval)) for t in brief.targets)
    assert np.mean(steady) >= 0.9


def test_a_team_with_few_days_spreads_them_through_the_month():
    halves = Counter((day.replace(day=1), day.day > 15) for day, _ in schedule(plain_brief(sites=30, days=10)))
    assert min(halves.values()) >= 3


def test_a_fraction_of_a_day_is_carried_from_month_to_month():
    months = Counter(day.month for day, _ in schedule(plain_brief(sites=50, days=16.5)) if day <= END)
    assert set(months.values()) == {16, 17}


def test_overdue_and_missed_sites_come_first():
    brief = plain_brief()
    late = [replace(t, last_visit=START - timedelta(300 - 30 * n)) for n, t in enumerate(brief.targets[:3])]
    missed = replace(brief.targets[3], missed=True, last_visit=START - timedelta(60))
    added = schedule(replace(brief, targets=[*late, missed, *brief.targets[4:]]))
    assert [stop for _, stop in added[:4]] == [target.id for target in (*late, missed)]


def test_market_day_is_used_where_it_is_preferred():
    brief = plain_brief()
    targets = [
        replace(t, rules=SiteRules(preferred_weekdays=(n % 5,))) if n < 10 else t for n, t in enumerate(brief.targets)
    ]
    wanted = {target.id: n % 5 for n, target in enumerate(targets[:10])}
    assert (
        np.mean(
            [day.weekday() == wanted[stop] for day, stop in schedule(replace(brief, targets=targets)) if stop in wanted]
        )
        > 0.9
    )


def test_replanning_disturbs_the_draft_little():
    brief = plain_brief()
    draft = schedule(brief)
    assert schedule(replace(brief, previous=draft), seed=1)[:240] == draft[:240]  # the year that is shown
    monthly, rare = (f(brief.targets, key=lambda t: t.interval) for f in (min, max))
    swapped = {monthly.id: replace(monthly, interval=rare.interval), rare.id: replace(rare, interval=monthly.interval)}
    new = schedule(replace(brief, previous=draft, targets=[swapped.get(t.id, t) for t in brief.targets]))
    others = [booking for booking in draft if booking.stop not in swapped]
    assert len(set(others) & set(new)) >= 0.95 * len(others)
    assert sum(stop == rare.id for _, stop in new) >= 12


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"last_visit": date(2024, 1, 1)}, "already overdue"),
        ({"rules": SiteRules(weekdays=(5,))}, "none of its allowed weekdays"),
        ({"rules": SiteRules(closed=(Period(START, date(2026, 8, 1)),))}, "closed on every working day"),
    ],
)
def test_a_breach_names_its_cause(change, cause):
    brief = Brief([replace(Target(1, 20, 91, 28, 184, date(2025, 12, 1)), **change)], START, END, 20, UGANDA)
    [breach] = find_breaches(brief, schedule(brief))
    assert cause in str(breach.why)


@pytest.mark.parametrize(
    ("today", "closed", "cause"),
    [(-20, True, "closed when it falls due"), (-20, False, "published"), (0, True, "overdue")],
)
def test_a_visit_that_falls_due_in_a_published_month_is_overdue_only_once_that_day_has_passed(today, closed, cause):
    rules = SiteRules(closed=(Period(START - timedelta(15), START + timedelta(9)),) * closed)
    target = replace(Target(1, 20, 91, 28, 184, START - timedelta(186)), rules=rules)
    brief = Brief([target], START, END, 20, UGANDA, ahead_from=START + timedelta(today))
    [breach] = find_breaches(brief, schedule(brief))
    assert cause in str(breach.why)


def test_a_site_that_was_never_visited_gets_its_first_visit_soon():
    brief = Brief([Target(1, 20, 182, 28, 184, None)], START, END, 20, UGANDA)
    assert schedule(brief)[0].day < START + timedelta(45)


def at(day, stop=1, month=1):
    return Booking(date(2026, month, day), stop)


def test_published_visits_are_done_moved_missed_or_awaited():
    published = [at(5), at(6, 2), at(7, 3), at(10, 1, month=2)]
    matches = match_visits(published, [at(5), at(9, 2), at(27, 3)], date(2026, 1, 31))
    assert [matches.result(booking) for booking in published] == ["done", "moved", "missed", "awaited"]
    assert matches.unplanned == (at(27, 3),)


def test_differences_tell_moves_from_additions_and_drops():
    assert differences([at(5), at(6, 2), at(7, 3)], [at(5), at(9, 2), at(8, 4)]) == [
        Change(2, at(6).day, at(9).day),
        Change(3, at(7).day, None),
        Change(4, None, at(8).day),
    ]
