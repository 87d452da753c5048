import numpy as np
import pytest

from app.planning.programme import TeamRules
from app.planning.travel.coordinates import find_doubts, swapped_among
from app.planning.travel.distances import km_between, km_table, middle
from tests.planning.travel.cases import BASE, east_north, scattered

AROUND = dict(enumerate(scattered(np.random.default_rng(1), 20)))


def faults(more, **rules):
    doubts, of_base = find_doubts(AROUND | more, TeamRules(**rules))
    return {site: doubt.fault for site, doubt in doubts.items()} | ({"base": of_base.fault} if of_base else {})


def test_a_degree_is_111_km_at_the_equator_and_half_that_at_sixty_degrees():
    assert km_between((0, 179.5), (0, -179.5)) == pytest.approx(111.2, abs=0.01)
    assert km_table([(60, 0)], [(60, 1), (61, 0)])[0] == pytest.approx([55.6, 111.2], abs=0.01)
    assert abs(middle([(0, 179), (0, -179), (0, 180)])[1]) == pytest.approx(180)


def test_swapped_zero_and_far_coordinates_are_told_apart():
    wrong = {21: (32.4, 1.6), 22: (0.0, 0.0), 23: (1.4, 0.0), 24: (-1.5, 32.5), 25: (1.5, 132.5)}
    assert faults(wrong) == {21: "swapped", 22: "zero", 23: "zero", 24: "far", 25: "far"}


def test_a_site_on_the_equator_and_a_remote_cluster_are_believed():
    cluster = {20 + n: east_north(250 + 5 * n, 0) for n in range(3)}
    assert faults(cluster) == {}
    assert find_doubts({1: (0.0, 32.0), 2: (0.2, 32.1)}, TeamRules()) == ({}, None)
    assert faults(dict.fromkeys(cluster, east_north(250, 0))) == dict.fromkeys(cluster, "far")  # one slip, copied down


def test_a_lost_minus_sign_is_suggested():
    doubts = find_doubts(AROUND | {21: (-1.5, 32.5), 22: (1.5, -32.5), 23: (5.0, 32.5)}, TeamRules())[0]
    assert {site: doubt.is_mirrored for site, doubt in doubts.items()} == {21: True, 22: True, 23: False}


def test_the_country_shows_a_swap_but_not_at_its_rough_edge_nor_once_confirmed():
    at = BASE[::-1]
    assert find_doubts({1: at}, TeamRules(), "UG")[0][1].fault == "swapped"
    assert find_doubts({1: at}, TeamRules(confirmed=(at,)), "UG") == ({}, None)
    assert find_doubts({1: (4.2, 7.2)}, TeamRules(), "NG") == ({}, None)  # off the outline, and inland if swapped


def test_without_a_country_the_other_teams_show_a_swapped_one():
    assert swapped_among({1: BASE, 2: east_north(60, 0), 3: east_north(0, 60)[::-1], 4: east_north(900, 0)}) == [3]
    assert swapped_among({1: (2.8, 32.3), 2: (34.1, 1.1)}) == [1, 2]  # still 280 km apart if swapped
    assert swapped_among({1: (13.0, 5.2), 2: (5.0, 9.5)}) == []  # both in Nigeria, and 390 km apart if swapped


def test_the_base_tells_which_half_is_swapped():
    flipped = {100 + site: position[::-1] for site, position in AROUND.items()} | {200: BASE[::-1]}
    assert faults(flipped, base=BASE) == dict.fromkeys(flipped, "swapped")


@pytest.mark.parametrize(
    ("base", "fault"), [(BASE[::-1], "swapped"), ((0, 0), "zero"), ((21.5, 32.5), "far"), (east_north(300, 0), None)]
)
def test_a_base_may_lie_in_a_distant_town_but_not_anywhere(base, fault):
    assert faults({}, base=base).get("base") == fault


def test_sites_that_all_lie_far_apart_are_no_strays():
    sparse = dict(enumerate(east_north(90 * n, 0) for n in range(8)))
    assert find_doubts(sparse, TeamRules()) == ({}, None)


def test_a_confirmed_position_is_believed():
    assert faults({21: (-1.5, 32.5), 22: (4.5, 32.5)}, confirmed=((-1.5, 32.5),)) == {22: "far"}
