"""Which site, and which team."""

import pytest

from app.errors import Refusal
from app.intake.report import Layout, StoredSite
from tests.intake.files import answers, notes, read, sites, text, visits

STOPS = [(f"2025-0{month}-1{n + 3}", "NS"[n // 2], site) for month in (1, 2, 3) for n, site in enumerate("ABCD")]


def register(*headers):
    rows = ([day, team, f"Post {site}", f"Home {site}{n % 3}", 20 + n] for day, team, site in STOPS for n in range(5))
    return text([["Date", "Team", *headers, "Age"], *rows])


def log(headers, row):
    return text([["Date", *headers.split(","), "Clients"], *([day, *row(team, site), 5] for day, team, site in STOPS)])


@pytest.mark.parametrize("site", ["Poste avancé", "Kituo"])
def test_a_clients_home_is_not_taken_for_the_site(site):
    with pytest.raises(Refusal, match=f"“Village” or in “{site}”"):
        visits(register(site, "Village"))
    intake = read(register(site, "Village"), layout=Layout({"site": site}))
    assert "Home" not in repr((intake.visits.values.tolist(), intake.notes))


def test_of_two_places_the_site_is_the_one_that_stays_all_day():
    assert sites(register("Facility", "Village")) == sites(register("Site", "Village")) == [f"Post {s}" for s in "ABCD"]
    assert answers(register("Site", "Village")) == {}


def test_a_place_that_differs_by_client_is_questioned_even_with_no_other():
    with pytest.raises(Refusal, match="as a home would"):
        visits(register("Remarks", "Village"))


def test_the_teams_base_is_not_taken_for_the_site_and_a_facility_above_the_site_is_no_doubt():
    def row(team, site):
        return team, f"{team} clinic", f"Stop {site}"

    with pytest.raises(Refusal, match="“Kituo”"):
        visits(log("Team,Health centre,Kituo", row))
    assert answers(log("Team,Health centre,Site", row)) == {}


@pytest.mark.parametrize(
    ("headers", "row"),
    [
        ("Site,Précisez", lambda team, site: ("Autre", site) if site == "D" else (site, "")),
        ("site,site_other", lambda team, site: ("99", "D") if site == "D" else (site, "")),
        ("lieu_nord,lieu_sud", lambda team, site: (site, "") if team == "N" else ("", site)),
        ("Hills,Plain", lambda team, site: (site, "") if team == "N" else ("", site)),
        ("Village,Village", lambda team, site: (site, "") if team == "N" else ("", site)),
    ],
)
def test_one_question_in_several_columns(headers, row):
    assert sites(log(headers, row)) == list("ABCD")


def test_other_with_no_name_is_pointed_out():
    assert "have “Other” in “Site”" in notes(log("Site", lambda team, site: [site.replace("D", "Other")]))


def test_a_geopoint_gives_the_coordinates_and_is_never_the_site():
    intake = read(log("Location,Village", lambda team, site: ("1.5 32.25 1100 5", site)))
    assert intake.visits[["site", "latitude", "longitude"]].values.tolist()[0] == ["A", 1.5, 32.25]


def test_a_commune_tells_namesakes_apart_also_in_a_month_that_has_only_one_of_them():
    data = log("Team,District,Commune,Site", lambda team, site: (team, "East", f"C{site}", site.replace("B", "A")))
    assert sorted(set(read(data).visits["district"])) == ["East", "East / CA", "East / CB"]
    alone = "Date,Team,District,Commune,Site,Clients\n2025-04-13,N,East,CB,A,5\n"
    assert read(alone, sites=[StoredSite(1, "A", "A", "", "East / CB", ["n"])]).visits["district"].tolist() == [
        "East / CB"
    ]
    assert set(read(data, layout=Layout(choices={"namesakes commune": False})).visits["district"]) == {"East"}


def test_a_few_names_that_keep_to_their_own_sites_may_be_the_teams():
    data = log("Kikosi,Site", lambda team, site: (team * 3, site))
    [question] = read(data, can_ask=True).questions
    assert [answer.totals.teams for answer in question.answers] == [1, 2]
    assert "“Kikosi”" in notes(data)


@pytest.mark.parametrize(
    ("heading", "name"), [("Équipe {}", "Équipe N"), ("Team:,{}", "N"), (",Brigada: {}", "N"), ("{}ORTH", "NORTH")]
)
@pytest.mark.parametrize("header_again", [False, True])
def test_teams_as_headings(heading, name, header_again):
    header, blocks = "Date,Site,Clients\n", []
    for team in "NS":
        rows = "".join(f"{day},{site},5\n" for day, own, site in STOPS if own == team)
        blocks.append(heading.format(team) + "\n" + header * header_again + rows)
    found = visits(header * (not header_again) + "".join(blocks))
    assert (len({visit[1] for visit in found}), found[0][1]) == (2, name)


def test_names_that_every_commune_has_are_asked_about():
    places = [(area, site) for area in ("Bargny", "Pout") for site in ("Marché", "École", "Centre")]
    data = text([["Date", "Commune", "Site", "Clients"], *([f"2025-01-{13 + n}", *p, 9] for n, p in enumerate(places))])
    [question] = read(data, can_ask=True).questions
    assert [answer.totals.sites for answer in question.answers] == [3, 6]
