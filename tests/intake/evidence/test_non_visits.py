import io

import pytest
import xlsxwriter

from app.intake.report import Layout
from tests.intake.files import HEADER, ROWS, answers, clients, notes, read, text, visits


def log(header, usual, other, count=0):
    rows = [["2025-01-13", "A", 5, usual], ["2025-01-14", "B", 6, usual], ["2025-01-15", "A", 0, usual]]
    return text([["Date", "Site", "Clients", header], *rows, ["2025-01-16", "B", count, other]])


@pytest.mark.parametrize(
    "marked",
    [
        ("Status", "Done", "Planned"),
        ("Statut de la sortie", "Réalisée", "Reportée", ""),
        ("Estado", "Realizada", "No realizada", 20),
        ("Notes", "", "The visit was cancelled for rain"),
        ("Cancelled?", "no", "yes", 20),
        ("Did the visit take place?", "Yes", "No", ""),
        ("Progress", "Completed", "Planned", 20),
        ("Anything", "", "", "postponed"),
    ],
)
def test_what_did_not_take_place_is_no_visit_but_a_visit_that_nobody_came_to_is(marked):
    assert [visit[3] for visit in visits(log(*marked))] == [5, 6, 0]
    assert "did not take place (row 5)" in notes(log(*marked))


@pytest.mark.parametrize(
    "marked",
    [
        ("Type", "Ad hoc", "Planned"),
        ("Report status", "Done", "Overdue"),
        ("Remarks", "", "postponed from last week"),
        ("Follow-up", "Done", "Cancelled"),
        ("Missed period", "no", "yes"),
    ],
)
def test_such_words_about_something_else_change_nothing(marked):
    assert (clients(log(*marked, 20)), answers(log(*marked, 20))) == (31, {})


def test_a_clients_test_that_was_not_done_does_not_remove_her():
    data = "Date,Site,Age,BP check,Outcome\n2025-01-13,A,20,Done,Provided\n2025-01-13,A,30,Not done,Deferred\n"
    assert (clients(data), notes(data)) == (2, "")


def test_a_cancelled_row_with_a_count_is_asked_about_and_the_answer_can_be_changed():
    data = log("Status", "Done", "Cancelled", 20)
    assert answers(data) == {"status status": [11, 31]}
    intake = read(data, layout=Layout(choices={"status status": False}), can_ask=True)
    assert (intake.visits["clients"].sum(), intake.questions, intake.settled[0].taken) == (31, (), 1)


def test_struck_rows_are_left_out_and_hidden_ones_kept_and_both_are_named():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        sheet, struck = book.add_worksheet(), book.add_format({"font_strikeout": True})
        for number, row in enumerate([HEADER, *ROWS], 1):
            sheet.write_row(number, 0, list(map(str, row)), struck if number == 2 else None)
        sheet.set_row(3, options={"hidden": True})
        sheet.write(5, 3, 31, struck)
    told = notes(file.getvalue())
    assert answers(file.getvalue()) == {"struck": [40, 58], "hidden": [40, 31]}
    assert all(
        part in told
        for part in ("were left out (row 3).", "hidden rows were counted (row 4).", "were counted (row 6).")
    )


@pytest.mark.parametrize(
    "marked",
    [
        ("Status", "Complete", "Pending"),
        ("Statut", "A", "X"),
        ("Notes", "", "duplicate - ignore"),
        ("Kind", "Real", "Test"),
    ],
)
def test_a_test_a_duplicate_or_an_unknown_status_is_asked_about(marked):
    assert list(answers(log(*marked, 20)).values()) == [[31, 11]]
    assert "They were counted (row 5)." in notes(log(*marked, 20))


@pytest.mark.parametrize("marked", [("Status", "Submitted", "Verified"), ("Notes", "", "Test kits ran out")])
def test_other_words_raise_no_doubt(marked):
    assert answers(log(*marked, 20)) == {}


def test_rows_under_a_heading_that_says_planned_are_asked_about():
    data = text([HEADER, *ROWS[:2], ["Planned for February"], HEADER, *ROWS[2:]])
    assert answers(data) == {"planned block": [58, 27]}


def test_a_day_off_in_the_site_column_is_no_site():
    rows = [["Awach", 5], ["Public holiday", 0], ["Congé", ""], ["Bobi (cancelled)", 0], ["Repos", 7], ["Repos", 0]]
    data = text([["Date", "Site", "Clients"], *([f"2025-01-{13 + n}", *row] for n, row in enumerate(rows))])
    assert [visit[2:] for visit in visits(data)] == [("Awach", 5), ("Repos", 7), ("Repos", 0)]


def test_a_client_who_did_not_come_is_not_counted_unasked():
    def register(header, *said):
        return text(
            [["Date", "Site", "Age", header], *(["2025-01-13", "A", 20 + n, one] for n, one in enumerate(said))]
        )

    assert clients(register("Status", "Served", "No show", "Served")) == 2
    assert answers(register("Attended?", "Yes", "No", "Yes")) == {"status attended": [3, 2]}
