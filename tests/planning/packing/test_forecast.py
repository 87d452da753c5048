from dataclasses import replace
from datetime import date, timedelta

import pytest

from app.methods import supply_key
from app.planning.calendar.itinerary import Outing
from app.planning.packing import wording
from app.planning.packing.forecast import forecast_for
from app.planning.packing.lists import Packing, team_list
from app.planning.packing.margin import tried_margin
from app.planning.packing.usage import usage_of
from tests.made_up import programme_of
from tests.planning.packing.stores import Conditions, made_up_visits

JANUARY = date(2026, 1, 1)
OUTING = Outing(JANUARY, "North", 1, "Site", 1, 30, 100.0)


def months(numbers, units, team="North", clients=20):
    """Ten like visits in each of these months of 2025."""
    return [(f"{team} {n}", date(2025, month, n), clients, team, units) for month in numbers for n in range(1, 11)]


def packing(rows, team=1, outings=(OUTING,), month=JANUARY):
    forecast = forecast_for(programme_of(rows).visits, month)
    own = team_list(forecast, team, "This team", outings)
    return Packing(month, month, None, None, (own,), (), forecast.supplies, forecast.grounds)


def expected(rows, team=1):
    """For 100 clients."""
    return {amount.supply.name: pytest.approx(amount.expected, abs=1) for amount in packing(rows, team).totals}


def cautions(*arguments, **options):
    return " ".join(wording.cautions(packing(*arguments, **options)))


def test_spellings_of_a_product_are_one_and_products_of_a_method_are_not():
    products = [
        ("DMPA-SC", "Sayana Press", "dmpa sc"),
        ("DMPA-IM", "Depo IM"),
        ("Implanon", "Nexplanon", "Implant removal and Implanon insertion"),
        ("Condom", "male_condom", "Préservatif masculin"),
        ("Female condom", "Préservatif féminin"),
        ("COC", "Microgynon"),
        ("POP", "Microlut"),
        ("ECP", "Pilule du lendemain"),
        ("CycleBeads", "Collier"),
        ("Zarin", "ZARIN"),
    ]
    keys = [{supply_key(text) for text in spellings} for spellings in products]
    assert [len(own) for own in keys] == [1] * len(products)
    assert len(set().union(*keys) - {None}) == len(products)


@pytest.mark.parametrize(("months_since", "is_followed"), [(1, False), (2, True), (5, True)])
def test_a_teams_switch_is_packed_for_from_its_second_month(months_since, is_followed):
    before, after = {"Jadelle": 3, "DMPA": 12}, {"Jadelle": 12, "DMPA": 3}
    rows = months(range(1, 13 - months_since), before) + months(range(13 - months_since, 13), after)
    rows += months(range(1, 13), before, "South")
    assert (expected(rows)["Jadelle"] == 60, "follow that pace: Jadelle." in cautions(rows)) == (is_followed,) * 2
    assert expected(rows)["DMPA"].expected > 25  # 15 at its new pace, but it may only have been out of stock
    assert "follow that pace" not in cautions(rows, team=2)


def test_services_are_named_but_not_packed():
    services = dict.fromkeys(("Jadelle removal", "Counselling", "Tubal ligation", "NSV", "LAM", "HIV test"), 1)
    rows = months([11, 12], {"Jadelle": 8, "DMPA": 4, "Depo": 2} | services)
    assert expected(rows) == {"Jadelle": 40, "DMPA": 30}
    assert set(packing(rows).grounds.services) == set(services)
    assert "Counted as DMPA: Depo." in wording.workings(packing(rows))


@pytest.mark.parametrize("units", [None, {"Jadelle": 0}, {"Counselling": 20}])
def test_there_is_no_list_where_nothing_was_given(units):
    assert forecast_for(programme_of(months([12], units)).visits, JANUARY) is None


@pytest.mark.parametrize("blank", [None, {"Jadelle": 0, "DMPA": 0}])
def test_visits_without_methods_are_not_zeros(blank):
    rows = months([9, 10], {"Jadelle": 15, "DMPA": 5}) + months([11, 12], blank) + months([10], blank, "South")
    assert expected(rows) == expected(rows, 2) == {"Jadelle": 75, "DMPA": 25}
    own, borrowed = (packing(rows, team) for team in (1, 2))
    assert borrowed.totals[0].pack > own.totals[0].pack > own.totals[0].expected
    assert (own.teams[0].borrows_mix, borrowed.teams[0].borrows_mix) == (False, True)


def test_a_team_keeps_its_own_mix_unless_it_is_thin():
    rows = months(range(7, 13), {"Jadelle": 20}) + months(range(7, 13), {"Jadelle": 10, "IUD": 10}, "South")
    rows.append(("Far", date(2025, 12, 1), 2, "East", {"Jadelle": 2}))
    assert expected(rows) == {"Jadelle": 100}
    assert expected(rows, 2) == {"Jadelle": 50, "IUD": 50}
    assert 15 < packing(rows, 3).totals[0].expected < 25


def test_a_team_whose_files_are_late_keeps_its_methods_and_is_told():
    rows = months(range(1, 7), {"Jadelle": 20})
    rows += months(range(5, 13), {"IUD": 20}, "South") + months(range(5, 13), {"IUD": 20}, "East")
    [jadelle] = packing(rows).totals
    assert (jadelle.supply.name, jadelle.expected) == ("Jadelle", pytest.approx(100, abs=5))
    assert ("out of date" in cautions(rows), "out of date" in cautions(rows, 2)) == (True, False)


def test_a_new_method_gets_its_full_share_and_a_withdrawn_one_is_named():
    rows = months(range(1, 11), {"Jadelle": 10, "DMPA": 10}) + months([11, 12], {"Levoplant": 10, "DMPA": 10})
    assert expected(rows) == {"Levoplant": 50, "DMPA": 50}
    assert "two months: Jadelle." in cautions(rows)


@pytest.mark.parametrize("empty", [11, 12])
def test_a_month_in_which_no_team_had_a_method_does_not_lower_it(empty):
    rows = months(set(range(6, 13)) - {empty}, {"Jadelle": 10, "DMPA": 10}) + months([empty], {"DMPA": 10})
    assert expected(rows)["Jadelle"] == 50


def test_a_method_that_one_team_dropped_or_took_up_is_named_with_its_use_at_that_pace():
    usual = {"Jadelle": 6, "IUD": 8, "DMPA": 6}
    rows = months(range(1, 13), usual, "South") + months(range(1, 11), usual)
    changed = rows + months([11, 12], {"Jadelle": 14, "DMPA": 6})
    north = programme_of(changed).visits.iloc[-1]["team"]
    said = cautions(changed, north)
    assert "use may be nearer 0 of IUD." in said
    assert "two months" not in cautions(changed, 3 - north)
    assert "two months" not in cautions(rows + months([11], usual) + months([12], {"Jadelle": 14, "DMPA": 6}), north)
    assert expected(rows + months([11, 12], usual | {"DMPA": 60}), north)["DMPA"] == 300


def test_a_season_that_the_plan_foresees_needs_no_margin_and_does_not_flatter_the_record():
    season = (1.5, 1.5, 1, 0.5, 0.5, 1) * 2
    rows = [
        (site, day.replace(year=year), int(40 * level), team, units)
        for year in (2024, 2025)
        for month, level in enumerate(season, 1)
        for site, day, _clients, team, units in months([month], {"DMPA": int(20 * level), "IUD": int(20 * level)})
    ]
    blind, seeing = (forecast_for(programme_of(rows).visits, JANUARY, known) for known in ((), season))
    assert seeing.amounts(1, 400)[0].pack < 225 < 260 < blind.amounts(1, 400)[0].pack
    assert seeing.grounds.backtest == blind.grounds.backtest


def test_a_rare_method_is_not_taken_for_withdrawn_and_is_rounded_up():
    rows = [*months(range(6, 13), {"DMPA": 20}), ("Far", date(2025, 8, 20), 1, "North", {"Mirena": 1})]
    rare = packing(rows).totals[1]
    assert (rare.supply.name, rare.pack) == ("Mirena", 1)
    assert 0 < rare.expected < 0.1


def test_it_says_whether_pills_are_taken_as_clients_or_as_cycles():
    assert "Pill: the files seem to count clients" in cautions(months([12], {"DMPA": 15, "Pill": 5}))
    both = cautions(months([12], {"DMPA": 15, "Pill": 15, "Condom": 60}))
    assert "Pill: taken as cycles or pieces, but" in both
    assert "Condom: in cycles, pieces or packs" in both
    assert cautions(months([12], {"DMPA": 20})) == ""


def test_it_warns_of_clients_without_a_method_and_of_an_old_mix():
    assert "only 40% of" in cautions(months([12], {"DMPA": 8}))
    assert "known up to December 2025" in cautions(months([12], {"DMPA": 20}), month=date(2026, 4, 1))


def test_a_visit_without_an_estimate_counts_as_an_average_one_and_none_gives_no_numbers():
    rows, blind = months([12], {"DMPA": 20}), replace(OUTING, day=JANUARY + timedelta(1), has_estimate=False)
    assert packing(rows, outings=[OUTING, blind]).clients == 200
    assert packing(rows, outings=[blind]).totals == ()
    assert "no amounts" in cautions(rows, outings=[blind])


def test_a_short_log_claims_no_track_record():
    assert "too little history" in wording.track_record(packing(months([10, 11, 12], {"DMPA": 10, "IUD": 10})))


@pytest.mark.parametrize(("lead", "short"), [(1, 1), (2, 2)])
def test_a_past_month_is_packed_without_knowing_it_or_those_just_before(lead, short):
    """A method that nobody could foresee runs short until it is known."""
    rows = months(range(1, 10), {"DMPA": 10, "LAM": 10}) + months([10, 11, 12], {"DMPA": 10, "IUD": 10})
    test = tried_margin(usage_of(programme_of(rows).visits), lead)[1]
    assert (test.months, test.cases, test.short, test.any_short) == (12 - lead, (12 - lead, 3), (0, short), short)


def test_the_margin_widens_with_the_programmes_own_swings_and_keeps_near_one_in_ten():
    margins = []
    for shocks in (0, 0.35):
        log = made_up_visits(1, Conditions(teams=10, shocks=shocks))[0]
        margin, test = tried_margin(usage_of(programme_of(log).visits), 2)
        assert 0.05 < sum(test.short) / sum(test.cases) < 0.14 < test.any_short / test.team_months
        margins.append(margin.swing * margin.deviations)
    assert margins[1] > 2.5 * margins[0]
