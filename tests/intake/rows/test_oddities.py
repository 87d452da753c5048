import pytest

from tests.intake.files import notes, text


def month(day="2025-12-20", count=20):
    rows = [[f"2025-12-{n:02}", f"S{n}", 15 + n] for n in range(1, 13)]
    return text([["Date", "Site", "Clients"], *rows, [day, "Last", count]])


@pytest.mark.parametrize("day", ["2024-12-20", "2015-12-20"])
def test_a_lone_date_in_another_year_is_named(day):
    assert f"such as 20 Dec {day[:4]}. Is the year right? See row 14." in notes(month(day))


def test_a_count_that_may_be_a_code_is_named():
    assert "as many as 999 clients, where 22 is usual" in notes(month(count=999))


def test_a_late_form_and_a_busy_day_are_no_slips():
    assert notes(month("2025-08-01", 150)) == ""


def test_monthly_totals_are_named():
    rows = [[f"2025-0{3 + n // 6}-01", f"S{n % 6}", 40 + n] for n in range(12)]
    assert "monthly totals" in notes(text([["Date", "Site", "Clients"], *rows]))


def test_a_second_row_where_other_visits_have_one_is_named():
    assert "was added to it (row 14)" in notes(month("2025-12-03").replace("Last", "S3"))
