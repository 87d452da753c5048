"""Where the calendar cannot follow a rule, or a second thought leaves visits alone, the pages say so."""

from datetime import date

import pytest

from app.planning.programme import Period
from app.services.calendar import absences, edits, publishing, reading
from app.services.registry import second_thoughts
from app.services.registry.sites import SiteFilter
from app.services.rules.site_table import site_table
from app.web.views.month_grid import month_grid
from tests.acting import Manager, log
from tests.web.test_review_reading import page as review_page

VISITS = log(
    *(f"2025-{month}-0{n},North,{site},{10 * n}" for month in (10, 11, 12) for n, site in enumerate("ABCDEF", 1))
)
FEBRUARY = Period(date(2026, 2, 1), date(2026, 2, 28))


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def manager(built_once):
    return built_once(Manager, VISITS)


def test_rules_that_no_calendar_can_follow_are_marked_and_do_not_make_a_site_monthly(manager, client):
    manager.change_many(["A", "D"], "preferred_weekdays", (5,))
    manager.change_many(["D"], "preferred_weekdays", (4, 5))
    manager.change_many(["B"], "weekdays", (5, 6))
    manager.change_many(["C"], "closed", Period(date(2026, 1, 1), date(2027, 12, 31)))
    manager.change_many(["E"], "closed", Period(date(2026, 1, 1), date(2026, 6, 30)))
    manager.change_many(["F"], "served_with", manager.site("B").id)
    sites = site_table(*manager.at, SiteFilter(), None).sites
    assert {site.name: str(site.caution) for site in sites if site.caution} == {
        "A": "Its market day is not used: its team does not work on that day.",
        "B": "It gets no visit: its team works on none of its possible weekdays.",
        "C": "It gets no visit: it is closed for the next twelve months. Retire it to free its days.",
        "F": "It gets no visit: the rules of a site that shares its stop leave no day.",
    }
    assert [site.category for site in sites] == [1, 6, 6, 1, 1, 6]
    page = client.get(f"/p/trial/sites/{sites[1].id}").text
    assert ("It gets no visit" in page, "costs the team no clients" in page) == (True, False)


def test_a_month_names_the_sites_that_miss_their_market_day(manager):
    manager.change_many(["A"], "preferred_weekdays", (5,))
    manager.change_many(["B"], "preferred_weekdays", (1,))
    calendar = reading.team_calendar(*manager.at, manager.team("North").id)
    assert month_grid(calendar, date(2026, 4, 1)).off_market == ["A"]


def test_taking_an_absence_back_says_that_its_visits_are_not_put_back(manager, client):
    publishing.publish(*manager.at, None, FEBRUARY.last)
    manager.change_many(["B"], "max_months", 3)
    for absence in (
        absences.Absence(manager.team("North").id, period=Period(date(2026, 5, 4), date(2026, 5, 8))),
        absences.Absence(sites=[manager.site("A").id], period=FEBRUARY),
    ):
        edit = absences.confirm(*manager.at, absence, absences.propose(*manager.at, absence).stamp, True)
    warnings = [second_thoughts.take_back_consequences(*manager.at, one.id).warnings for one in manager.decisions]
    assert ["are not put back" in " ".join(map(str, found)) for found in warnings] == [False, True, True]
    assert "are not put back" in client.get("/p/trial/sites", params=edit._asdict()).text
    closed, still_open = manager.site("A").id, manager.site("B").id
    forms = f"teams/{manager.team('North').id}/settings", f"sites/change?matter=reopen&site={closed}"
    for page in (*forms, f"sites/{closed}/edit", f"sites/{still_open}/edit"):
        assert ("does not put back" in client.get(f"/p/trial/{page}").text) == (page != f"sites/{still_open}/edit")
    reopening = {"file": ("sites.csv", log("A,North,,", header="Site,Team,Closed from,Closed to"))}
    review = client.post("/p/trial/uploads", files=reopening).headers["location"]
    assert "does not put back" in review_page(client, review)
    done = client.post("/p/trial/sites/take-back", data=edit._asdict(), follow_redirects=True)
    assert ("have not been put back" in done.text, manager.site("A").rules.closed) == (True, ())


def test_refused_dates_do_not_offer_to_move_other_visits(manager, client):
    publishing.publish(*manager.at, None, FEBRUARY.last)
    manager.change_many(["A"], "closed", FEBRUARY)
    address = f"/p/trial/absence?whole_team={manager.team('North').id}"
    assert "Save and move" in client.get(address).text
    page = client.get(address + "&from=2026-03-09&to=2026-03-02").text
    assert ("cannot end before it starts" in page, "Save and move" in page) == (True, False)


def test_a_first_site_list_is_told_as_such(workspace, client):
    manager = Manager(workspace)
    upload = manager.upload(
        log("A,North,3 days,every 2 months", "B,North,,", header="site,team,days per visit,fixed months")
    )
    rules = manager.site("A").rules
    assert (rules.days_per_visit, rules.fixed_months) == (3, 2)
    page = client.get(f"/p/trial/uploads/{upload.id}").text
    assert ("2 new sites were given a category" in page, "No site changed" in page) == (True, False)
    assert "visits its sites evenly" in client.get("/p/trial").text
    assert "the team worked" not in client.get(f"/p/trial/teams/{manager.team('North').id}").text


def test_a_pin_before_the_calendar_begins_is_in_the_download(manager):
    on, day = (*manager.at, manager.team("North").id), date(2026, 2, 17)
    edits.pin_visit(*on, reading.team_calendar(*on).stamp, manager.site("A").id, day, True, True)
    publishing.begin_on(*manager.at, date(2026, 4, 1))
    [(_team, outings)] = reading.calendar_between(*manager.at, None, None, 12)
    assert [(outing.day, outing.site) for outing in outings if outing.day < date(2026, 4, 1)] == [(day, "A")]


def test_an_edited_district_is_questioned_since_it_makes_a_second_site(workspace):
    manager = Manager(workspace, log("2025-12-01,North,A,East,9", header="date,team,site,district,clients"))
    _token, review = manager.review(log("A,North,West,Tue", "B,North,West,", header="site,team,district,market day"))
    [question] = review.intake.questions
    assert "So far A has had East as its “district”. Here it has West." in str(question)
