"""The plan's claims against the truth, where a programme is not as the model has it."""

from dataclasses import replace
from datetime import date, timedelta
from functools import cache

import numpy as np
import pytest

from app.exports.documents import plan_document, plan_warnings
from app.planning.calendar.brief import Booking
from app.planning.calendar.itinerary import itinerary
from app.planning.evaluation.alternatives import compare_policies
from app.planning.evaluation.last_year import programme_steps, team_steps
from app.planning.frequencies.territory import Territory
from app.planning.planner import make_plan
from app.planning.programme import SiteRules
from app.planning.results import Band, Offer
from app.planning.settings import Settings
from app.planning.wording import rule_in_words, site_reason
from app.services.demo.made_up_log import made_up_log
from tests.made_up import END, made_up, programme_of
from tests.worlds import WORLDS, Kind, World, sites_of

FLEXIBLE = Settings(form="flexible", policy="four")


@cache
def world_of(name, seed=1):
    return World(WORLDS[name], seed)


@cache
def plan_of(name, seed=1):
    return make_plan(world_of(name, seed).programme(), Settings())


def with_rules(programme, **by_name):
    sites = [replace(site, rules=by_name.get(site.name, site.rules)) for site in programme.sites]
    return replace(programme, sites=sites)


def said(plan):
    return " ".join(plan_warnings(plan))


@pytest.mark.parametrize(
    "name",
    ["a log of 12 months", "growth of 20% a year", "decline of 20% a year", "two sites in a day", "two-day stays"],
)
def test_the_gain_the_clients_and_the_days_that_are_claimed_come_true(name):
    world, plan = world_of(name), plan_of(name)
    outcome, (per_day, days) = plan.summary.clients, world.value(plan)
    assert outcome.withheld is None
    assert outcome.over_current.share.value == pytest.approx(world.true_gain(plan), abs=0.03)
    assert outcome.recommended == pytest.approx(per_day, rel=0.08)
    assert days <= 20.5
    assert outcome.days_worked == pytest.approx(12 * 20, rel=0.01)


def test_two_months_give_frequencies_but_no_gain_and_nine_a_gain_with_a_caution():
    two, nine = (make_plan(World(Kind(teams=3, months=n), 1).programme(), Settings()) for n in (2, 9))
    assert (two.summary.clients.withheld, plan_document(two)["gain"]["like_for_like"]) == ("short", False)
    assert {site.category for site in sites_of(two)} >= {1, 3}
    assert nine.summary.clients.withheld is None
    assert "cover only 2 months" in said(two)
    assert "cover only 9 months" in said(nine)
    assert "cover only" not in said(plan_of("a log of 12 months"))


def test_habits_are_found_and_said_and_none_is_invented():
    pairs, stays = sites_of(plan_of("two sites in a day")), sites_of(plan_of("two-day stays"))
    names = {site.id: site.name for site in pairs}
    joined = {site.name: names[site.stop] for site in pairs if site.stop != site.id}
    assert all(annex == f"{lead} annex" for annex, lead in joined.items())
    assert len(joined) >= 0.97 * 12 * 9
    long = [site for site in stays if site.rules.days_per_visit == 2]
    assert all(int(site.name.split("-")[1]) > 48 for site in long)
    assert len(long) >= 0.95 * 12 * 12
    assert np.mean([site.further_day for site in long]) == pytest.approx(0.5, abs=0.05)
    assert not any(site.habit for site in sites_of(plan_of("growth of 20% a year")))
    assert "usually serves these on one day" in said(plan_of("two sites in a day"))
    assert "usually stays several days" in said(plan_of("two-day stays"))


def test_a_habit_can_be_overruled():
    programme = World(Kind(teams=1, pairs=2, stays=2), 1).programme()
    rules = {"Site 1-1 annex": SiteRules(alone=True), "Site 1-58": SiteRules(one_day=True)}
    sites = {site.name: site for site in sites_of(make_plan(with_rules(programme, **rules), Settings()))}
    assert [sites[f"Site 1-{n} annex"].stop == sites[f"Site 1-{n}"].id for n in (1, 2)] == [False, True]
    assert [sites[f"Site 1-{n}"].rules.days_per_visit for n in (57, 58)] == [2, 1]
    assert [sites[f"Site 1-{n}"].has_local_knowledge for n in (57, 58)] == [False, True]


def test_sites_that_shared_days_in_no_pattern_are_not_compared_with_a_plan_of_one_a_day():
    rows = World(Kind(teams=2), 1).rows
    two_to_a_date = [(site, day - timedelta(day.weekday() % 2), *rest) for site, day, *rest in rows]
    plan = make_plan(programme_of(two_to_a_date), Settings())
    assert plan.summary.clients.withheld == "shared"
    assert plan.summary.clients.days_worked < 2 * 14


def test_the_yearly_gain_is_counted_on_no_more_days_than_each_team_worked():
    plan = make_plan(World(Kind(teams=3, days=17), 1).programme(), Settings())
    outcome, teams = plan.summary.clients, [team.summary.clients for team in plan.teams]
    assert (outcome.withheld, outcome.is_on_same_days) == (None, False)
    assert all(
        own.over_current.per_year.value == pytest.approx(own.over_current.per_day.value * 12 * 17, rel=0.01)
        for own in teams
    )
    assert outcome.over_current.per_year.value == pytest.approx(sum(own.over_current.per_year.value for own in teams))
    territories = [Territory.of(team, plan.summary.basis) for team in plan.teams]
    [three] = [r for r in compare_policies(territories, [own.days_worked for own in teams]) if r.policy == "three"]
    assert three.over_current.per_year.value == pytest.approx(outcome.over_current.per_year.value)


@pytest.mark.parametrize(
    ("lacking", "share_of_days", "is_said"),
    [
        (["2025-12"], 1, True),
        (["2025-06", "2025-11", "2025-12"], 1, True),
        (["2024-08", "2025-08"], 11 / 12, False),  # its yearly break
        (["2025-03", "2025-04", "2025-05", "2025-06"], 8 / 12, False),
    ],
)
def test_a_month_that_was_not_uploaded_is_not_a_month_without_work(lacking, share_of_days, is_said):
    rows = [tuple(row[:4]) for row in made_up_log(date(2026, 1, 1), 2, 40, 24).rows]
    rows = [(site, date.fromisoformat(str(day)), clients, team) for day, team, site, clients in rows]
    late = min(row[3] for row in rows)
    kept = [row for row in rows if not (row[3] == late and f"{row[1]:%Y-%m}" in lacking)]
    whole, plan = (make_plan(programme_of(own), Settings()) for own in (rows, kept))
    (usual, other), (worked, others) = ([team.summary.clients.days_worked for team in p.teams] for p in (whole, plan))
    assert (worked, others) == (pytest.approx(usual * share_of_days, rel=0.04), pytest.approx(other, rel=0.02))
    assert (f"no visit for: {late}. They are taken as not uploaded" in said(plan)) == is_said


def test_a_trend_is_found_and_carried_a_year_and_no_further():
    demand = plan_of("growth of 20% a year").summary.basis.model.demand
    assert demand.yearly_change == pytest.approx(0.2, abs=0.06)
    soon, a_year_on, five_years_on = demand.at([date(year, 7, 1).toordinal() for year in (2024, 2025, 2029)])
    assert soon < a_year_on == five_years_on
    assert not plan_of("two-day stays").summary.basis.model.demand.levels


def test_the_calendar_expects_more_clients_in_the_busy_season():
    world, plan = world_of("a season of ±25%"), plan_of("a season of ±25%")
    model, team = plan.summary.basis.model, plan.teams[0]
    visits = [Booking(date(2024, 8, 15) + timedelta(30 * n), team.sites[0].id) for n in range(13)]
    expected = [o.expected_clients for o in itinerary(team, model.curve, visits, demand=model.demand).values()][1:]
    true = world.demand(np.arange(32, 44))
    assert expected / np.mean(expected) == pytest.approx(true / true.mean(), abs=0.07)


def test_a_bend_in_the_curve_is_offered_and_the_offer_comes_true():
    world, plan = world_of("demand needs two months"), plan_of("demand needs two months")
    offer, bent = plan.summary.offer, make_plan(world.programme(), FLEXIBLE)
    assert (offer.policy, offer.form) == ("four", "flexible")
    assert "--policy four --form flexible" in said(plan)
    [by_rival] = [one.values["gain"] for one in plan.summary.notes if one.text.startswith("Another curve")]
    assert by_rival == pytest.approx(world.true_gain(plan), abs=0.025)
    assert offer.gain == pytest.approx(world.true_gain(bent) - world.true_gain(plan), abs=0.04)
    assert bent.summary.clients.over_current.share.value == pytest.approx(world.true_gain(bent), abs=0.03)
    assert bent.summary.offer is None
    gaps = {r.policy: r.gap for r in compare_policies([Territory.of(team, bent.summary.basis) for team in bent.teams])}
    assert min(gaps.values()) >= -1e-4
    assert gaps["exact"] == pytest.approx(0, abs=1e-9)


def test_the_flexible_curve_is_the_logarithm_where_that_is_right_and_only_a_real_loss_is_offered():
    programme = world_of("a log of 12 months").programme()
    flexible, plain = make_plan(programme, Settings(form="flexible")), plan_of("a log of 12 months")
    assert [site.visits_per_month for site in sites_of(flexible)] == [site.visits_per_month for site in sites_of(plain)]
    assert plain.summary.offer is None
    equal = make_plan(programme, Settings(policy="equal"))
    lost = (plain.summary.clients.recommended - equal.summary.clients.recommended) / plain.summary.clients.current
    assert equal.summary.offer == Offer("three", None, pytest.approx(lost))


def yearly_rounds(team, sites=60):
    rng = np.random.default_rng(3)
    return [
        (f"{team} {site}", END - timedelta(365 * year + 5 * site), int(rng.poisson(size)), team)
        for site, size in enumerate(rng.lognormal(3.3, 0.5, sites))
        for year in range(4)
    ]


def test_yearly_visits_do_not_promise_their_counts_every_month():
    plan = make_plan(programme_of(yearly_rounds("Yearly")), Settings(days=20))
    outcome = plan.summary.clients
    assert (outcome.withheld, plan.summary.offer) == ("guess", None)
    assert outcome.cautious < outcome.current < outcome.recommended
    assert all(site.is_guess for site in sites_of(plan) if site.category == 1)
    assert "guess beyond the data" in said(plan)


def test_one_team_on_a_guess_is_left_out_of_the_headline():
    rows = [(site, day + (END - date(2024, 6, 30)), *rest) for site, day, *rest in World(Kind(teams=3), 1).rows]
    plan = make_plan(programme_of(rows + yearly_rounds("Yearly")), Settings())
    *sound, yearly = (team.summary.clients for team in plan.teams)
    assert (plan.summary.left_out, plan.summary.clients.withheld, yearly.withheld) == (("Yearly",), None, "guess")
    assert plan.summary.clients.recommended == pytest.approx(np.mean([own.recommended for own in sound]))
    assert "hardly tried: Yearly" in said(plan)


def test_the_table_leads_from_the_files_totals_to_now():
    world = World(Kind(teams=2, pairs=3, growth=0.3), 1)
    last = max(day for _, day, _, _ in world.rows)
    rows = [*world.rows, ("Site 1-9", last - timedelta((last.weekday() + 1) % 7), 900, "Team 1")]
    programme = programme_of(rows)
    programme = replace(programme, sites=[replace(s, retired=s.name == "Site 2-20") for s in programme.sites])
    plan, year = make_plan(programme, Settings()), [row for row in rows if (last - row[1]).days < 365]
    steps = {step.kind: step for step in programme_steps(plan.summary, [team.summary for team in plan.teams])}
    total, dates = sum(row[2] for row in year), len({(row[3], row[1]) for row in year})
    retired = [row[2] for row in year if row[0] == "Site 2-20"]
    assert [(steps[kind].clients, steps[kind].days) for kind in ("files", "days", "ordinary", "in_plan")] == [
        (total, len(year)),
        (total, dates),
        (total - 900, dates - 1),
        (total - 900 - sum(retired), dates - 1 - len(retired)),
    ]
    assert steps["demand"].per_day > 1.1 * steps["in_plan"].per_day
    assert steps["now"].per_day == pytest.approx(plan.summary.clients.current)
    assert steps["now"].per_day == pytest.approx(steps["demand"].per_day, rel=0.04)
    assert team_steps(plan.teams[1].summary)[0].clients == sum(row[2] for row in year if row[3] == "Team 2")


@pytest.mark.parametrize(
    ("thresholds", "shown"), [((30.2, 21), ["30", "21"]), ((30.4, 29.9), ["30.4", "29.9"]), ((30, 30), ["30.0"])]
)
def test_the_rule_in_words_gives_no_two_categories_one_threshold(thresholds, shown):
    bands = (*(Band(months, 5, x, x) for months, x in zip((1, 3), thresholds, strict=True)), Band(6, 5, None, None))
    *rules, _rest = rule_in_words(bands, "clients")
    assert [rule.split()[2] for rule in rules] == shown
    assert rules[0].endswith("every month")


def test_a_priority_brings_more_visits_and_no_imaginary_clients():
    programme = World(Kind(teams=1), 1).programme()
    plain = make_plan(programme, Settings())
    quiet = min(sites_of(plain), key=lambda site: site.m_used)
    weighted = make_plan(with_rules(programme, **{quiet.name: SiteRules(priority=6)}), Settings())
    [now] = [site for site in sites_of(weighted) if site.id == quiet.id]
    assert (quiet.category, now.category, now.m_pooled) == (6, 1, quiet.m_pooled)
    assert weighted.summary.clients.recommended < plain.summary.clients.recommended
    assert "priority of 6" in site_reason(now, weighted.teams[0].summary.bands, "clients")


def test_a_busy_programme_keeps_its_large_visits():
    assert plan_of("sixty clients a visit").summary.cutoff is None
    assert plan_of("a log of 12 months").summary.cutoff == 120


def test_a_priority_weighs_a_stays_mean_day():
    programme = with_rules(World(Kind(teams=1), 1).programme(), **{"Site 1-1": SiteRules(days_per_visit=2, priority=3)})
    team = make_plan(programme, Settings()).teams[0]
    site = replace(next(s for s in team.sites if s.name == "Site 1-1"), m_used=20, further_day=0.5)
    assert "15 clients a day, which its priority of 3 makes count as 45" in site_reason(site, (), "clients")


@pytest.mark.parametrize(("rise", "is_said"), [(1, False), (1.2, True)])
def test_a_last_year_above_the_expected_level_is_said_where_no_trend_is_followed(rise, is_said):
    rows = made_up(2, teams=1, sites=20, visits=12).rows
    visits = [(site, day, round(n * (rise if (END - day).days < 365 else 1)), team) for site, day, n, team in rows]
    plan = make_plan(programme_of(visits), Settings())
    assert not plan.summary.basis.model.demand.levels
    assert ("No trend was clear enough" in said(plan)) == is_said


def test_a_few_stray_visits_before_the_log_do_not_hide_its_season():
    rows = World(Kind(teams=4, months=24, season=0.2), 1).rows
    strays = [("Stray", date(2021, month, 10), 25, "Team 1") for month in range(1, 13)]
    assert make_plan(programme_of(strays + rows), Settings()).summary.basis.model.demand.season
