"""Layouts that hide a plain table, and summaries that could pass for something else."""

from datetime import date

import pytest

from app.errors import Refusal
from app.intake.columns.roles import SHEET_NAME
from app.intake.report import Layout
from tests.intake.files import HEADER, ROWS, VISITS, notes, read, text, visits, xlsx

ONE = [("2025-01-15", "Team 1", "A", 7)]


def test_day_is_the_date_only_where_it_holds_dates():
    assert visits("Jour,Site,Clients\n15/01/2025,A,7\n") == ONE
    with pytest.raises(Refusal, match="No date column"):
        visits("Day,Site,Clients\nWednesday,A,7\n")


@pytest.mark.parametrize(
    "data",
    [
        "Year,Quarter,Month,Day,Site,Sum of Clients\n2025,Qtr 1,January,15,A,7\nTotal,,,,,7\n",
        "Jour;Mois;Année;Site;Clients\n15;1;25;A;3\nJour;Mois;Année;Site;Clients\n15;janvier;2025;A;4\n",
        "Year,Month,Day,Site,Clients\n2025,1,2025-01-15,A,7\n",
        "Year,Month,Day,Date,Site,Clients\n2024,7,3,2025-01-15,A,7\n",
    ],
)
def test_a_date_may_be_spread_over_three_columns(data):
    assert visits(data) == ONE


@pytest.mark.parametrize(
    "written",
    ["Wed Jan 15 2025 00:00:00 GMT+0300 (East Africa Time)", "Wed Jan 15 09:00:00 EAT 2025", "2025-01-14T23:00Z[UTC]"],
)
def test_dates_as_programming_languages_print_them(written):
    assert visits(f"date,site,clients\n{written},A,7\n", time_zone="Africa/Kampala") == ONE


def test_a_merged_header_over_three_counts_means_their_total():
    top, under = ["Date", "Site", "Clients", "", ""], ["", "", "New", "Returning", "Total"]
    rows = [top, under, ["2025-01-15", "A", 1, 2, 3], top, under, ["2025-01-15", "A", 3, 1, 4]]
    assert visits(xlsx(rows)) == visits(text(rows)) == ONE
    assert visits("Date,Site,Clients,\n,,Female,Male\n2025-01-15,A,6,1\n") == ONE


def test_a_csv_that_excel_opened_with_the_wrong_separator_and_saved_again():
    lines = text([HEADER, *ROWS]).splitlines()
    assert visits(xlsx([[line] for line in lines])) == visits(text([[line] for line in lines])) == VISITS
    assert visits(xlsx([line.split(",") for line in text([HEADER, *ROWS], ";").splitlines()])) == VISITS


def test_ditto_marks_repeat_the_name_above():
    data = text([HEADER, ["2025-01-15", "N", "A", 1], ["2025-01-16", '"', "idem", 2]])
    assert visits(data) == [("2025-01-15", "N", "A", 1), ("2025-01-16", "N", "A", 2)]
    assert "ditto" in notes(data)


def test_a_sheet_per_team_is_pointed_out_and_can_be_chosen():
    def book(second_day):
        rows = {"North": [date(2025, 1, 15), "A", 7], "South": [second_day, "B", 4]}
        return xlsx({name: [["Date", "Site", "Clients"], row] for name, row in rows.items()})

    assert SHEET_NAME in notes(book(date(2025, 1, 15)))
    assert notes(book(date(2025, 2, 15))) == ""
    assert visits(book(date(2025, 1, 15)), layout=Layout({"team": SHEET_NAME})) == [
        ("2025-01-15", "North", "A", 7),
        ("2025-01-15", "South", "B", 4),
    ]


def test_a_column_that_may_name_the_team_is_pointed_out():
    data = "Date,Team leader,Site,Clients\n2025-01-15,N,A,7\n"
    assert "“Team leader”" in notes(data)
    assert notes(data, layout=Layout({"team": ""})) == ""


@pytest.mark.parametrize(
    "months", ["Jan 2025,Feb 2025", "janv.-25,févr.-25", "2025-01,2025-02", "1/1/2025,1/2/2025", "Round 1,Round 2"]
)
def test_a_column_per_month_is_not_taken_for_a_site_list(months):
    with pytest.raises(Refusal, match="a row of its own"):
        visits(f"Team,Site,{months}\nN,A,12,13\n")


@pytest.mark.parametrize(
    ("columns", "first", "second"),
    [("method,number", "IUD,4", "DMPA,3"), ("age group,total", "15-19,3", "20-24,4"), ("adopters,came", "3,4", "0,3")],
)
def test_a_summary_with_an_unknown_count_is_not_taken_for_client_rows(columns, first, second):
    data = f"date,site,{columns}\n2025-01-15,A,{first}\n2025-01-15,A,{second}\n"
    with pytest.raises(Refusal, match="--clients-column"):
        visits(data)
    assert visits(data, layout=Layout({"clients": columns.split(",")[1]})) == ONE
    assert visits(data, layout=Layout(shape="clients"))[0][3] == 2


def test_a_row_number_or_a_clients_own_number_is_no_count():
    assert visits("N°,date,site,age,number of children\n1,2025-01-15,A,20,4\n2,2025-01-15,A,30,1\n")[0][3] == 2


@pytest.mark.parametrize(("column", "label"), [("method", "All methods"), ("age", "Total"), ("category", "TOTAL")])
def test_a_visits_total_beside_its_parts_is_not_counted_again(column, label):
    data = f"date,site,{column},clients\n2025-01-15,A,{label},{{}}\n2025-01-15,A,15,4\n2025-01-15,A,25,3\n"
    assert visits(data.format(7)) == ONE
    assert notes(data.format(7)).startswith("file0: rows of totals were passed over (row 2).")
    [bad] = read(data.format(8)).bad_rows
    assert (bad.row, "not the sum" in str(bad)) == (2, True)
    assert visits(f"date,site,{column},clients\n2025-01-15,A,{label},7\n") == ONE


@pytest.mark.parametrize("last", ["2025-01-31,N,Total", "2025-01-31,All teams,All sites", "2025-01-16,Total,"])
def test_a_total_with_a_date_is_known_by_its_sum(last):
    data = f"date,team,site,clients\n2025-01-15,N,A,12\n2025-01-16,N,B,5\n{last},17\n"
    assert [visit[2] for visit in visits(data)] == ["A", "B"]


def test_a_site_called_total_stays_even_if_it_adds_up_once():
    data = "date,site,clients\n2025-01-15,A,12\n2025-01-16,B,5\n2025-01-17,Total,17\n2025-02-17,Total,9\n"
    assert [visit[2] for visit in visits(data)] == ["A", "B", "Total", "Total"]


@pytest.mark.parametrize(("name", "read_too"), [("Plan Q2", False), ("Prévisions", False), ("Family planning", True)])
def test_a_sheet_of_plans_beside_a_log_is_left_and_named(name, read_too):
    data = xlsx({"Done": [HEADER, *ROWS[:2]], name: [HEADER, *ROWS[2:]]})
    intake = read(data)
    assert (intake.visits["clients"].sum(), "by its name" in str(intake.notes)) == (
        (58, False) if read_too else (27, True)
    )


def test_a_site_list_may_have_a_date_of_its_own():
    intake = read("Site,Team,Date opened\nA,North,2015-01-20\nB,South,2018-03-14\n")
    assert intake.sites[["site", "team"]].to_numpy().tolist() == [["A", "North"], ["B", "South"]]
