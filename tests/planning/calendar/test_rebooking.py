from datetime import date

from app.planning.calendar.brief import Booking, Brief, Target
from app.planning.calendar.rebooking import rebook
from app.planning.estimation.curve import Curve
from app.planning.programme import Period, SiteRules, TeamRules


def march(day):
    return date(2026, 3, day)  # the 2nd is a Monday


OFF = Period(march(9), march(13))


def target(key=1, last_visit=date(2026, 1, 5), max_gap=184, **rules):
    return Target(key, 1, 90, 28, max_gap, last_visit, SiteRules(**rules))


def moves(targets, fixed, days=20, today=1):
    fixed = [Booking(march(day), stop) for day, stop in fixed]
    brief = Brief(
        targets, date(2026, 4, 1), date(2027, 3, 31), days, Curve("log", 1, 0), TeamRules(days_off=(OFF,)), fixed=fixed
    )
    found = rebook(brief, [b for b in fixed if b.day in OFF], march(today), march(today + 1), brief.end)
    return [([f"{day:%d/%m}" for day in move.now], " ".join(map(str, move.cautions))) for move in found]


def test_each_visit_gets_the_nearest_free_day():
    found = moves([target(1), target(2), target(3)], [(9, 1), (13, 2), (16, 3)])
    assert found == [(["06/03"], ""), (["17/03"], "")]


def test_market_day_is_worth_a_few_days():
    assert moves([target(preferred_weekdays=(3,))], [(12, 1)]) == [(["19/03"], "")]


def test_a_limit_comes_before_nearness_and_is_named_when_it_cannot_be_kept():
    due = [target(last_visit=date(2026, 2, 6), max_gap=35)]
    assert moves(due, [(13, 1)]) == [(["06/03"], "")]
    assert moves(due, [(13, 1)], today=9) == [(["16/03"], "38 days between visits; the limit is 35.")]


def test_a_stay_moves_whole_but_for_the_days_already_spent():
    fixed = [(6, 1), (9, 1), (10, 1), (4, 2), (17, 3)]
    targets = [target(days_per_visit=3), target(2), target(3)]
    assert moves(targets, fixed) == [(["18/03", "19/03", "20/03"], "")]
    assert moves(targets, fixed, today=9) == [(["18/03", "19/03"], "")]
    assert moves(targets, fixed, today=6) == [(["18/03", "19/03"], "")]


def test_a_full_month_is_not_given_another_day():
    assert moves([target(1), target(2)], [(13, 1), (2, 2)], days=1) == [(["01/04"], "")]


def test_it_says_when_there_is_no_date():
    [(days, cautions)] = moves([target(closed=(Period(march(1), date(2026, 6, 1)),))], [(10, 1)])
    assert (days, cautions[:26]) == ([], "No free day within 45 days")
