import csv
import io
import zipfile
from datetime import date, datetime

import pytest
from icalendar import Calendar
from python_calamine import CalamineWorkbook

from app.exports.ical import as_icalendar
from app.exports.spreadsheet import Table, as_csv, as_workbook
from app.exports.tables import calendar_table
from app.intake.rows.cells import read_name
from app.language import speaking
from app.planning.calendar.itinerary import Outing

FORMULAS = ["=1+1", "+256", "-x", "@SUM(A1)", "{=1}", "'=quoted"]
OUTING = Outing(date(2026, 2, 3), "Nord", 1, "Thiès; A, B", 3, 91, 27.46, "published", uid="abc", sequence=2)


@pytest.mark.parametrize("name", FORMULAS)
def test_a_name_is_no_formula_in_a_csv_and_reads_back_the_same(name):
    [_, [cell, number]] = csv.reader(io.StringIO(as_csv(Table(["a", "b"], [[name, -1.5]])).decode("utf-8-sig")))
    assert cell[0] not in "=+-@"
    assert (read_name(cell), number) == (name, "-1.5")


def test_a_workbook_has_real_dates_no_formulas_and_a_sheet_for_any_name():
    table = Table(["a", "b"], [[name, date(2026, 2, 3)] for name in FORMULAS])
    data = as_workbook(
        [("A/B: [x]?", table), ("a b   x", table), ("x" * 40, table), ("x" * 41, table), ("History", table)]
    )
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    assert len(book.sheet_names) == 5
    assert book.get_sheet_by_index(0).to_python()[1:] == table.rows
    assert b"<f" not in zipfile.ZipFile(io.BytesIO(data)).read("xl/worksheets/sheet1.xml")


def test_the_calendar_csv_in_english_and_for_french_excel():
    assert as_csv(calendar_table([OUTING])).decode().splitlines() == [
        "\ufeffdate,weekday,team,site,category,days_since_last_visit,expected_clients,status,pinned,day_of_stay",
        '2026-02-03,Tuesday,Nord,"Thiès; A, B",every 3 months,91,27.5,published,no,',
    ]
    with speaking("fr"):
        assert (
            as_csv(calendar_table([OUTING])).decode().splitlines()[1]
            == '2026-02-03;mardi;Nord;"Thiès; A, B";tous les 3 mois;91;27,5;publiée;non;'
        )


def test_an_event_lasts_all_day():
    [event] = Calendar.from_ical(as_icalendar("Nord", [OUTING], datetime(2026, 1, 1))).events
    assert (event.start, event.end) == (date(2026, 2, 3), date(2026, 2, 4))
    assert (event["location"], event["sequence"], event["status"]) == (OUTING.site, 2, "CONFIRMED")


def test_long_names_of_emoji_are_cut_as_excel_counts():
    data = as_workbook([("a" + "🚐" * n, Table(["a"], [])) for n in (30, 31)])
    names = CalamineWorkbook.from_filelike(io.BytesIO(data)).sheet_names
    assert [len(name.encode("utf-16-le")) // 2 for name in names] == [31, 29]


def test_a_calendar_with_no_visit_still_has_a_component():
    empty = Calendar.from_ical(as_icalendar("Nord", [], datetime(2026, 1, 1)))
    assert [part.name for part in empty.subcomponents] == ["VTIMEZONE"]


@pytest.mark.parametrize(("columns", "is_on_its_side"), [(3, False), (15, True)])
def test_a_wide_table_prints_on_its_side(columns, is_on_its_side):
    book = zipfile.ZipFile(io.BytesIO(as_workbook([("Calendar", Table(["date"] * columns, []))])))
    assert (b'orientation="landscape"' in book.read("xl/worksheets/sheet1.xml")) == is_on_its_side
