from dataclasses import replace
from datetime import date, timedelta
from functools import cached_property
from itertools import pairwise

import numpy as np
import pytest

from app.errors import Conflict, Refusal
from app.planning.programme import Period, SiteRules, TeamRules
from app.planning.units import add_months
from app.planning.workdays import last_day
from app.services.calendar import edits, publishing, reading
from app.services.calendar.progress import planned_against_done
from app.services.plans import preferences
from app.services.registry import merging, site_edits, teams
from tests.acting import Manager, log
from tests.made_up import made_up

FEBRUARY, END_OF_MARCH = date(2026, 2, 1), date(2026, 3, 31)
TRUTH = made_up(1, teams=1, sites=50)


class Planner(Manager):
    def __init__(self, workspace, **options):
        super().__init__(workspace, TRUTH.csv(), **options)

    @cached_property
    def on(self):
        return *self.at, self.team("Team 1").id

    @property
    def calendar(self):
        return reading.team_calendar(*self.on)

    def dates(self, status=None):
        return {(o.day, o.site) for o in self.calendar.outings if status in (None, o.status)}

    def download(self, start=None, months=12):
        return reading.calendar_between(*self.at, None, start, months)[0][1]

    def by_hand(self, action, *arguments):
        action(*self.on, self.calendar.stamp, *arguments)


@pytest.fixture
def planner(built_once):
    return built_once(Planner)


def test_twelve_monthly_rounds_move_no_published_date_and_forget_no_site(planner, set_today):
    rng, announced, made, missed = np.random.default_rng(1), set(), {}, []
    for month in (add_months(FEBRUARY, n) for n in range(12)):
        # Two months are always announced, so this month's upload can only shape the month after next.
        publishing.publish(*planner.on, last_day(month, 2))
        assert announced <= planner.dates("published")
        announced, rows = planner.dates("published"), []
        for day, site in sorted(visit for visit in announced if visit[0].replace(day=1) == month):
            if rng.random() < 0.1:
                missed.append((day, site))
            else:
                made.setdefault(site, []).append(day)
                rows.append(f"{day},Team 1,{site},{rng.poisson(TRUTH.baseline[site])}")
        set_today(add_months(month, 1))
        planner.upload(log(*rows))
        assert planner.dates("published") == announced
    assert made.keys() == TRUTH.baseline.keys()
    assert min((b - a).days for days in made.values() for a, b in pairwise(days)) >= 28
    every_day = sorted(day for days in made.values() for day in days)
    for day, site in missed[:-2]:
        known_by = next(later for later in every_day if later > day).replace(day=1)
        assert min(d for d, other in planner.dates() if other == site and d > day) <= last_day(known_by, 3)
    total = planned_against_done(*planner.at).total
    assert (total.done, total.moved, total.unplanned) == (sum(map(len, made.values())), 0, 0)
    assert len(missed) - 2 <= total.missed <= len(missed)  # the very last days may not be covered yet


def test_an_upload_replans_only_the_draft_disturbs_it_little_and_lists_the_differences(planner, set_today):
    publishing.publish(*planner.on, END_OF_MARCH)
    published, draft = planner.dates("published"), planner.dates("draft")
    february = [o for o in planner.calendar.outings if o.day.month == 2 and o.day.year == 2026]
    skipped = next(o for o in february if o.category == 3)
    set_today(date(2026, 3, 2))
    planner.upload(log(*(f"{o.day},Team 1,{o.site},{round(o.expected_clients)}" for o in february if o is not skipped)))
    calendar = planner.calendar
    assert planner.dates("published") == published
    assert len(planner.dates("draft") & draft) > 0.8 * len(draft)
    assert {
        (c.was, calendar.names[c.stop]) for c in calendar.redraft.changes if c.was and c.was <= max(draft)[0]
    } == draft - planner.dates("draft")
    assert min(day for day, site in planner.dates("draft") if site == skipped.site) <= date(2026, 4, 10)


def test_results_count_done_moved_missed_and_unplanned(planner, set_today):
    publishing.publish(*planner.on, date(2026, 2, 28))
    moved, missed, *done = [o for o in planner.calendar.outings if o.status == "published"]
    set_today(date(2026, 3, 2))
    rows = [f"{o.day},Team 1,{o.site},30" for o in done] + [
        f"{moved.day + timedelta(5)},Team 1,{moved.site},40",
        f"{missed.day},Team 1,Elsewhere,7",
    ]
    planner.upload(log(*rows))
    total = planned_against_done(*planner.at).total
    assert (total.done, total.moved, total.missed, total.unplanned, total.clients) == (18, 1, 1, 1, 18 * 30 + 47)
    assert total.expected == pytest.approx(sum(o.expected_clients for o in (moved, missed, *done)))


def test_time_and_publishing_keep_the_next_months_and_the_length_asked_for_changes_no_date(planner, set_today):
    year = [(o.day, o.site, o.uid) for o in planner.download()]
    assert len({uid for *_, uid in year}) == len(year) == 240
    publishing.publish(*planner.on, date(2026, 2, 28))
    set_today(date(2026, 3, 12))
    assert [(o.day, o.site, o.uid) for o in planner.download(date(2026, 5, 1), 1)] == [
        v for v in year if v[0].month == 5
    ]
    later = [(o.day, o.site, o.uid) for o in planner.download(FEBRUARY, 12)]
    assert later[:80] == year[:80]
    assert len(set(later) & set(year)) >= 0.9 * len(year)  # further off, an old date only breaks ties
    longer = planner.download(FEBRUARY, 24)
    assert [(o.day, o.site, o.uid) for o in longer[: len(later)]] == later
    assert (len(longer), min(o.days_since_last for o in longer)) == (480, 28)


def test_a_move_that_breaks_a_bound_is_made_only_on_insisting_and_keeps_its_uid(planner):
    publishing.publish(*planner.on, END_OF_MARCH)
    first, second = next(
        pair
        for stop, _ in planner.calendar.stops
        if len(pair := [o for o in planner.calendar.outings if o.stop == stop and o.status == "published"]) == 2
    )
    saturday = first.day + timedelta(5 - first.day.weekday())
    with pytest.raises(edits.BreaksALimit, match="1 day after the one before"):
        planner.by_hand(edits.move_visit, second.id, saturday, False)
    assert (second.day, second.site) in planner.dates()
    planner.by_hand(edits.move_visit, second.id, saturday, True)
    [now] = [o for o in planner.calendar.outings if o.uid == second.uid]
    assert (now.day, now.status, now.sequence) == (saturday, "published", second.sequence + 1)
    assert {"soon", "day-off"} <= {breach.kind for breach in planner.calendar.breaches}


def test_swapped_pinned_and_cancelled_visits_outlast_a_replan(planner):
    one, other, cancelled = [o for o in planner.calendar.outings if o.category == 3 and o.day.month == 6][:3]
    planner.by_hand(edits.swap_visits, one.id, other.id, False)
    planner.by_hand(edits.cancel_visit, cancelled.id, True)
    planner.by_hand(edits.pin_visit, one.stop, date(2026, 10, 21), False, True)
    preferences.change_settings(*planner.at, planner.info.version, replace(planner.info.settings, policy="two"), {})
    assert {(other.day, one.site), (one.day, other.site), (date(2026, 10, 21), one.site)} <= planner.dates("draft")
    assert (cancelled.day, cancelled.site) in planner.dates("cancelled") - planner.dates("draft")
    assert not [breach for breach in planner.calendar.breaches if breach.kind != "late"]


def test_a_published_day_cannot_be_taken_twice_or_changed_by_a_leader(planner):
    publishing.publish(*planner.on, END_OF_MARCH)
    one, other = planner.calendar.outings[:2]
    with pytest.raises(Refusal, match="Swap"):
        planner.by_hand(edits.move_visit, one.id, other.day, True)
    with pytest.raises(Refusal, match="Only a manager"):
        planner.by_hand(edits.pin_visit, one.stop, date(2026, 3, 7), True, False)


def test_only_the_calendar_that_was_seen_is_published_and_it_can_be_withdrawn(planner):
    seen = planner.calendar.stamp
    planner.upload(log("2026-01-05,Team 1,Site 1-1,90"))
    with pytest.raises(Conflict):
        publishing.publish(*planner.on, END_OF_MARCH, seen)
    publishing.publish(*planner.on, END_OF_MARCH, planner.calendar.stamp)
    publishing.withdraw(*planner.on, date(2026, 2, 28))
    assert {day.month for day, _ in planner.dates("published")} == {2}


def test_published_visits_stand_when_their_site_is_retired_or_merged(planner):
    publishing.publish(*planner.on, END_OF_MARCH)
    published, (retired, merged, into) = planner.dates("published"), planner.calendar.outings[:3]
    site_edits.retire_sites(*planner.at, [retired.stop], True)
    merging.merge_sites(*planner.at, merged.stop, into.stop)
    assert {day for day, _ in planner.dates("published")} == {day for day, _ in published}
    assert not {retired.site, merged.site} & {site for _, site in planner.dates("draft")}
    assert {breach.stop for breach in planner.calendar.breaches if breach.kind == "left-plan"} == {retired.stop}


def test_a_published_visit_to_a_moved_site_names_the_team_that_takes_over(planner):
    publishing.publish(*planner.on, END_OF_MARCH)
    planner.upload(log("2025-12-01,Team 2,Bay,20"))
    moved = planner.calendar.outings[0]
    planner.change(moved.site, team="Team 2")
    breach = next(breach for breach in planner.calendar.breaches if breach.kind == "left-plan")
    assert (breach.stop, str(breach.what).endswith("has moved to Team 2.")) == (moved.stop, True)
    assert str(breach.why).startswith("The visit stays with this team.")


def test_all_teams_begin_together_and_share_one_view(planner, set_today):
    assert planner.calendar.first_day == FEBRUARY
    set_today(date(2026, 2, 3))
    planner.upload(log("2026-01-05,Team 2,Bay,9"))
    month = reading.month_of_all_teams(*planner.at, FEBRUARY)
    shown = {(o.day, o.team, o.site) for _, cells in month.days for cell in cells for o in cell}
    assert shown == {
        (o.day, team, o.site) for team, own in reading.calendar_between(*planner.at, None, None, 1) for o in own
    }
    assert {team for _, team, _ in shown} == {"Team 1", "Team 2"}
    for asked, first in ((date(2020, 1, 1), FEBRUARY), (date(2026, 9, 15), date(2026, 9, 1))):
        days = reading.month_of_all_teams(*planner.at, asked).days
        assert [outing for _, cells in days for outing in cells[0]] == planner.download(first, 1) != []


def test_the_calendar_keeps_holidays_days_off_market_days_closures_and_shared_stops(workspace):
    planner, rains = Planner(workspace, country="UG"), Period(date(2026, 4, 1), date(2026, 5, 15))
    market, flooded, neighbour = (planner.site(f"Site 1-{n}") for n in (11, 12, 13))
    for site, rules in [
        (market, SiteRules(weekdays=(2,))),
        (flooded, SiteRules(closed=(rains,))),
        (neighbour, SiteRules(served_with=market.id)),
    ]:
        site_edits.change_site_rules(*planner.at, site.id, site.version, rules)
    teams.change_team_rules(
        *planner.on, 1, TeamRules(25, (0, 1, 2, 3, 4), (Period(date(2026, 8, 3), date(2026, 8, 14)),))
    )
    observed = {holiday.day for holiday in preferences.coming_holidays(*planner.at)} - {date(2026, 6, 3)}
    preferences.change_holidays(*planner.at, planner.info.version, observed, {date(2026, 7, 7): "Election"})
    days = {day for day, _ in planner.dates()}
    assert not days & {date(2026, 10, 9), date(2026, 7, 7), date(2026, 8, 5)}
    assert date(2026, 6, 3) in days
    assert {(day.weekday(), site) for day, site in planner.dates() if "1-13" in site} == {(2, "Site 1-11 + Site 1-13")}
    assert not [day for day, site in planner.dates() if site == flooded.name and day in rains]


def test_the_calendar_can_begin_on_another_day(planner):
    assert min(planner.dates())[0] == date(2026, 2, 2)
    assert planner.download(date(2026, 1, 1))[0].day <= date(2026, 1, 5)
    publishing.begin_on(*planner.at, date(2026, 1, 19))
    assert min(planner.dates())[0] == date(2026, 1, 19)


def test_a_sites_new_team_waits_for_the_visits_that_its_old_team_announced(planner):
    planner.upload(log("2025-12-01,Team 2,Elsewhere,9"))
    publishing.publish(*planner.on, END_OF_MARCH)
    last, name = max(planner.dates("published"))
    site, heir = planner.site(name), planner.team("Team 2").id
    site_edits.change_site(*planner.at, site.id, site.version, name, heir, None)
    assert (last, name) in planner.dates("published")
    first = next(outing for outing in reading.team_calendar(*planner.at, heir).outings if outing.site == name)
    assert 28 <= (first.day - last).days == first.days_since_last <= 38
