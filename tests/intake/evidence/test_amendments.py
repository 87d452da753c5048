import pytest

from tests.intake.files import answers, notes, read, text, visits


def log(header, first, second):
    return text(
        [["Date", "Site", "Clients", header], ["2025-03-14", "Awach", 20, first], ["2025-03-17", "Bobi", 30, second]]
    )


@pytest.mark.parametrize(
    ("column", "amended"),
    [
        (("Actual day", "2025-03-14", "19/03/2025"), ("2025-03-19", "Bobi", 30)),
        (("Nouvelle date", "", "2025-03-19"), ("2025-03-19", "Bobi", 30)),
        (("Actual site", "Awach", "Opit"), ("2025-03-17", "Opit", 30)),
        (("Corrected clients", "", 24), ("2025-03-17", "Bobi", 24)),
        (("Réalisé", 20, 24), ("2025-03-17", "Bobi", 24)),
    ],
)
def test_a_column_that_amends_another_is_named_and_can_take_its_place(column, amended):
    data = log(*column)
    assert f"“{column[0]}” differs from it in row 3" in notes(data)
    [question] = read(data, can_ask=True).questions
    found = [(day, site, n) for day, _team, site, n in visits(data, layout=question.answers[1].layout)]
    assert found == [("2025-03-14", "Awach", 20), amended]


@pytest.mark.parametrize("column", [("Actual cost", 90, 70), ("Verified", 1, 1), ("Verified", 20, 30)])
def test_other_columns_amend_nothing(column):
    assert answers(log(*column)) == {}
