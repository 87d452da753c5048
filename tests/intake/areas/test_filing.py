"""Sites of one name in separate uploads, sheets and files."""

from datetime import date

import pytest

from app.intake.reader import read_files
from app.intake.report import Reading, Source, StoredSite
from app.names import fold
from tests.acting import log

HEADER = "Date,Team,District,Sub-county,Site,Clients"
HILL, LAKE = "2025-01-13,N,East,Hill,Kanyara,5", "2025-02-14,N,East,Lake,Kanyara,60"


def read(*files, after=(), header=HEADER, **reading):
    sources = [Source(f"{n}.csv", log(*rows, header=header)) for n, rows in enumerate(files)]
    known = [said for intake in after for said in intake.areas]
    return read_files(sources, Reading(date(2026, 1, 10), areas=known, **reading))


def places(intake):
    return [(site, district) for site, district in intake.visits[["site", "district"]].to_numpy()]


def said(intake):
    return " ".join(map(str, intake.notes))


def test_files_that_come_together_are_compared_too():
    both = read([HILL], [LAKE])
    assert places(both) == [("Kanyara", "East"), ("Kanyara (Lake)", "East")]
    assert "were taken for new sites: Kanyara (Lake)" in said(both)


def test_a_file_with_both_leaves_the_known_site_its_name_and_district():
    both = read([LAKE, HILL], after=[read([HILL])])
    assert places(both) == [("Kanyara (Lake)", "East"), ("Kanyara", "East")]


def test_those_that_one_file_told_apart_are_found_again_however_spelt():
    both = read([HILL, LAKE.replace("Lake", "Lakeside")])
    later = read([LAKE.replace("Lake", "Lakside S/C")], after=[both])
    assert (places(later), later.notes) == ([("Kanyara", "East / Lakeside")], ())


@pytest.mark.parametrize(
    ("old", "new", "is_same"),
    [
        ("Kyarumba", "KYALUMBA", True),
        ("Kyarumba", "Kyarumbaa", True),
        ("Kyarumba", "Kyarubma", True),
        ("Kyarumba", "Kyarumba Sub-county", True),
        ("Kyarumba", "unknown", True),
        ("Kyarumba", "", True),
        ("Thiès Est", "Commune de Thies-Est", True),
        ("Ward II", "Ward 02", True),
        ("Ward II", "Ward III", False),
        ("Kisinga A", "Kisinga B", False),
        ("Kawempe North", "Kawempe South", False),
        ("Bugoye", "Bugoya", False),
    ],
)
def test_an_area_that_is_only_respelt_raises_nothing(old, new, is_same):
    later = read([LAKE.replace("Lake", new)], after=[read([HILL.replace("Hill", old)])])
    assert (places(later) == [("Kanyara", "East")], not later.notes) == (is_same, is_same)


def test_a_finer_column_counts_where_a_coarser_one_agrees():
    header = "Date,Team,Commune,Parish,Site,Clients"
    later = read([LAKE], after=[read([HILL], header=header)], header=header.replace("Parish", "Parish name"))
    assert places(later) == [("Kanyara (Lake)", "")]


def test_a_known_visit_with_another_area_is_the_same_site_and_said_once():
    first = read([HILL])
    mended = read([HILL.replace("Hill", "Lake")], after=[first])
    assert places(mended) == [("Kanyara", "East")]
    assert "Kanyara (Hill → Lake)" in said(mended)
    assert not read([LAKE], after=[first, mended]).notes


@pytest.mark.parametrize("sites", [2, 9])
def test_sites_that_all_change_their_area_stay_one_each_until_someone_is_asked(sites):
    first, later = ([row.replace("Kanyara", f"Site {n}") for n in range(sites)] for row in (HILL, LAKE))
    known = [read(first)]
    known.append(read(later, after=known))
    assert places(known[1]) == places(known[0])
    assert "taken for one site, though its “Sub-county” differs" in said(known[1])
    assert len(read(later, after=known, can_ask=True).questions) == 1


def test_a_code_or_a_site_per_team_already_says_which_site_it_is():
    coded = f"{HEADER},Site code"
    assert not read([f"{LAKE},K1"], after=[read([f"{HILL},K1"], header=coded)], header=coded).notes
    later = read([LAKE.replace(",N,", ",S,")], after=[read([HILL])], one_per_team=frozenset({"kanyara"}))
    assert places(later) == [("Kanyara", "East")]


@pytest.mark.parametrize(
    ("header", "parishes", "kept"),
    [
        ("Parish", ["Hill"] * 3, ["Hill"]),
        ("Parish", ["Hill"], []),
        ("Parish", ["Hill", "Hill", "Lake"], []),
        ("Home parish", ["Hill"] * 3, []),
    ],
)
def test_no_area_is_kept_that_could_be_a_clients_own(header, parishes, kept):
    rows = [f"2025-01-13,Kanyara,{20 + n},{parish}" for n, parish in enumerate(parishes)]
    areas = read(rows, header=f"Date,Site,Age,{header}").areas
    assert [area for one in areas for area in one.areas.values()] == kept


def test_with_no_district_a_respelt_sub_county_raises_nothing():
    header = "Date,Team,Sub-county,Site,Clients"
    first = read(["2025-01-13,N,Paicho,Koch,5"], header=header)
    later = read(["2025-02-13,N,Paico S/C,Koch,5"], after=[first], header=header)
    assert (places(first), places(later), later.notes) == ([("Koch", "")], [("Koch", "")], ())


def test_a_renamed_district_leaves_each_namesake_its_own_history():
    sites = [StoredSite(n, name, name, "", "East", ["n"]) for n, name in enumerate(["Kanyara", "Kanyara (Lake)"], 1)]
    known = [first := read([HILL]), read([LAKE], after=[first])]
    later = read(
        [row.replace("East", "Omoro").replace("2025-0", "2025-1") for row in (LAKE, HILL)], after=known, sites=sites
    )
    assert places(later) == [("Kanyara (Lake)", "East"), ("Kanyara", "East")]
    assert "Kanyara (East → Omoro)" in said(later)


def test_a_clients_own_district_raises_nothing():
    rows = [f"2025-01-13,N,Kanyara,{20 + n},{district}" for n, district in enumerate(["East", "East", "West"])]
    stored = [StoredSite(1, "Kanyara", "Kanyara", "", "East", ["n"])]
    intake = read(rows, header="Date,Team,Site,Age,District", sites=stored, can_ask=True)
    assert (intake.questions, intake.areas, "West" in said(intake)) == ((), (), False)


def test_a_row_with_an_empty_area_goes_to_the_first_and_it_is_said():
    intake = read([HILL, LAKE, "2025-03-13,N,East,,Kanyara,6"])
    assert places(intake)[2] == ("Kanyara", "East / Hill")
    assert "go to the first: Kanyara (East / Hill) / Kanyara (East / Lake)" in said(intake)


def test_a_name_that_every_team_has_is_found_by_its_team():
    stored = [StoredSite(n, "Market", "Market", "", f"Zone {n}", [fold(f"T{n}")]) for n in range(30)]
    later = read(["2025-01-13,T7,Zone 07,,Market,5", "2025-01-13,T8,Hill,,Market,5"], sites=stored)
    assert sorted(places(later)) == [("Market", "Hill"), ("Market", "Zone 7")]
    assert "new sites: Market (Hill)" in said(later)
