"""Villages of one name that come in separate uploads."""

import pytest

from app.intake.report import Layout
from app.services.ingest import reviews
from app.services.registry import visits
from tests.acting import Manager, log

HEADER = "date,team,district,sub-county,site,clients"
on_sqlite = pytest.mark.parametrize("database_kind", ["sqlite"])


def visit(day, area, clients, district="East"):
    return log(f"2025-{day},N,{district},{area},Kanyara,{clients}", header=HEADER)


def history(manager):
    return [(site, clients) for _day, _team, site, clients in manager.visits]


def answer(manager, data, words):
    token, review = manager.review(data)
    [question] = review.intake.questions
    [chosen] = [one for one in question.answers if words in str(one.label)]
    reviews.read_again(*manager.at, token, {question.signature: chosen.layout})
    reviews.review_state(*manager.at, token, patience=60)
    return manager.confirm(token)


@pytest.mark.parametrize("district", ["East", ""])
def test_each_keeps_its_own_history_and_it_is_said_once(workspace, district):
    manager = Manager(workspace)
    first = manager.upload(visit("01-13", "Hill", 5, district))
    assert "new sites: Kanyara (Lake)" in str(manager.upload(visit("02-14", "Lake", 60, district)).summary.notes[0])
    assert not manager.upload(visit("03-13", "Hill", 6, district)).summary.notes
    manager.undo(first)
    assert not manager.upload(visit("04-14", "Lake", 61, district)).summary.notes
    assert history(manager) == [("Kanyara (Lake)", 60), ("Kanyara", 6), ("Kanyara (Lake)", 61)]


def test_an_answer_holds_for_as_long_as_its_upload(workspace):
    manager = Manager(workspace, visit("01-13", "Hill", 5))
    same = answer(manager, visit("02-14", "Lake", 60), "The same site as in Hill")
    assert (manager.sites, same.summary.notes) == ([("N", "Kanyara")], ())
    assert not manager.review(visit("03-14", "Lake", 60))[1].intake.questions
    manager.undo(same)
    answer(manager, visit("02-14", "Lake", 60), "Another site")
    assert history(manager) == [("Kanyara", 5), ("Kanyara (Lake)", 60)]


def test_a_review_that_was_open_meanwhile_asks(workspace):
    manager = Manager(workspace)
    token, _review = manager.review(visit("02-14", "Lake", 60))
    manager.upload(visit("01-13", "Hill", 5))
    [question] = manager.confirm(token).intake.questions
    assert "So far Kanyara has had Hill as its “sub-county”. Here it has Lake." in str(question)


def test_files_without_the_column(workspace):
    manager = Manager(workspace, log("2025-01-13,N,Kanyara,5"))
    assert manager.upload(visit("01-13", "Hill", 5, "")).id
    assert not manager.upload(visit("01-13", "Hill", 5, "")).id
    manager.upload(visit("02-14", "Lake", 60, ""))
    [caution] = manager.review(log("2025-03-13,N,Kanyara,5"))[1].preview.cautions
    assert "go to the first: Kanyara / Kanyara (Lake)" in str(caution)
    manager.upload(log("2025-03-14,N,Kanyara (Lake),61"))
    assert not manager.review(log("2025-04-13,N,Kanyara,5"))[1].preview.cautions


OTHERS = [("Ogur", "Awach", 30), ("Bobi", "Awach", 31), ("Koch", "Paicho", 32)]
AWACH, LAKWANA = ("Kanyara", "Awach", 11), ("Kanyara", "Lakwana", 51)


def month(number, *sites, district="Gulu", area="Sub-county"):
    """Each site has a day of its own. `district` is a value and `area` a header; "" leaves the column out."""
    rows = [("Date", "Team", "Site", "Clients", "District", area)]
    rows += [(f"2025-0{number}-{13 + n}", "N", s, str(c), district, a) for n, (s, a, c) in enumerate(sites)]
    header, *lines = (",".join(row[:4] + row[4:5] * bool(district) + row[5:] * bool(area)) for row in rows)
    return log(*lines, header=header)


def kanyaras(manager):
    """Their clients, by the name shown."""
    shown = [name for _team, name in manager.sites if "Kanyara" in name]
    return {name: sorted(visit.clients for visit in manager.site(name).visits) for name in shown}


def said(upload):
    return " ".join(map(str, upload.summary.notes))


@on_sqlite
@pytest.mark.parametrize(("area", "order"), [("Sub-county", 1), ("Sous-district", -1), ("Département", 1)])
def test_a_month_with_an_area_but_no_district_finds_its_sites(workspace, area, order):
    manager = Manager(workspace)
    for number, district in enumerate(["Gulu", ""][::order], 1):
        assert not said(manager.upload(month(number, *OTHERS, district=district, area=area)))
    assert len(manager.sites) == 3


@on_sqlite
def test_a_programme_that_has_sub_counties_as_its_districts_goes_on_finding_its_sites(workspace):
    manager = Manager(workspace, month(1, *OTHERS, AWACH, district="", area="District"))
    assert not said(manager.upload(month(2, *OTHERS, AWACH, district="")))
    assert "Koch (Paicho → Paico)" in said(manager.upload(month(3, ("Koch", "Paico", 9), district="")))
    assert "new sites: Kanyara (Lakwana)" in said(manager.upload(month(4, LAKWANA, district="")))
    assert not said(manager.upload(month(5, *OTHERS, LAKWANA)))
    assert (len(manager.sites), kanyaras(manager)) == (5, {"Kanyara (Awach)": [11, 11], "Kanyara (Lakwana)": [51, 51]})


@on_sqlite
@pytest.mark.parametrize(("first", "within"), [("Gulu", "Gulu / "), ("", "")])
def test_a_month_without_the_area_makes_no_third_village(workspace, first, within):
    manager = Manager(workspace, month(1, AWACH, LAKWANA, district=first))
    one, other = f"Kanyara ({within}Awach)", f"Kanyara ({within}Lakwana)"
    assert manager.upload(month(1, AWACH, LAKWANA, area="")).summary.unchanged == 2
    [caution] = manager.review(month(2, AWACH, area=""))[1].intake.notes
    assert f"go to the first: {one} / {other}" in str(caution)
    assert str(caution) in said(manager.upload(month(2, AWACH, area="")))
    assert not said(manager.upload(month(3, (other, "", 52), area="")))
    assert kanyaras(manager) == {one: [11, 11], other: [51, 52]}


@on_sqlite
def test_the_review_asks_which_namesake_has_the_history(workspace):
    manager = Manager(workspace, month(1, LAKWANA, area=""))
    token, review = manager.review(month(2, AWACH, LAKWANA))
    layout = Layout()
    for words in ("The one in Lakwana", "Another site"):
        question = review.intake.questions[0]
        layout = layout.under(next(one.layout for one in question.answers if words in str(one.label)))
        reviews.read_again(*manager.at, token, {question.signature: layout})
        review = reviews.review_state(*manager.at, token, patience=60)
    manager.confirm(token)
    assert kanyaras(manager) == {"Kanyara": [51, 51], "Kanyara (Awach)": [11]}


@on_sqlite
def test_a_district_that_is_respelt_or_renamed_keeps_its_sites(workspace):
    manager = Manager(workspace, month(1, *OTHERS, AWACH, area=""))
    assert "Ogur (Gulu → Gullu District)" in said(manager.upload(month(2, *OTHERS, district="Gullu District", area="")))
    answer(manager, month(3, *OTHERS[:2], district="Omoro", area=""), "each name is one site")
    assert not manager.review(month(4, AWACH, district="Omoro", area=""))[1].intake.questions
    assert "Koch (Gullu District → Nwoya)" in said(manager.upload(month(5, *OTHERS, district="Nwoya", area="")))
    assert len(manager.sites) == 4
    assert "new sites: Kanyara (Lira)" in said(manager.upload(month(6, AWACH, district="Lira", area="")))


@on_sqlite
@pytest.mark.parametrize("months", [[[AWACH], [LAKWANA]], [[AWACH, LAKWANA]]])
def test_a_programme_made_from_an_export_tells_its_namesakes_apart(workspace, months):
    old = Manager(workspace, name="Old")
    for number, sites in enumerate(months, 1):
        old.upload(month(number, *sites))
    table = visits.export_visits(*old.at)
    manager = Manager(
        workspace, log(*(",".join(map(str, r[:6])) for r in table.rows), header=",".join(table.headers[:6]))
    )
    assert not said(manager.upload(month(3, LAKWANA))) + said(manager.upload(month(4, LAKWANA, AWACH)))
    assert sorted(kanyaras(manager).values()) == [[11, 11], [51, 51, 51]]
    assert "go to the first" in said(manager.upload(month(5, AWACH, area="")))


@on_sqlite
def test_a_renamed_area_is_asked_about_once(workspace):
    manager = Manager(workspace, month(1, *OTHERS, AWACH, LAKWANA))
    answer(manager, month(2, ("Ogur", "Pukony", 30), ("Bobi", "Pukony", 31)), "each name is one site")
    token, review = manager.review(month(3, ("Kanyara", "Pukony", 12)))
    assert not review.intake.questions
    assert "Kanyara (Awach → Pukony)" in said(manager.confirm(token))
    assert sorted(kanyaras(manager).values()) == [[11, 12], [51]]


@on_sqlite
def test_a_second_site_of_a_known_name_is_named(workspace):
    manager = Manager(
        workspace, log("2025-01-13,N,K1,Kanyara,5", header=(header := "date,team,site code,site,clients"))
    )
    told = said(manager.upload(log("2025-02-13,N,K2,Kanyara,5", header=header)))
    assert "makes a second site in its team: Kanyara (K2)" in told
