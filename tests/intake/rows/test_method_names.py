from app.exports.spreadsheet import as_csv
from app.exports.tables import visits_table
from app.intake.report import Layout
from tests.intake.files import read, text


def with_methods(*methods):
    return text([["date", "site", "method"], *(["2025-01-07", "A", method] for method in methods)])


def test_free_text_reaches_neither_the_visits_nor_the_notes():
    intake = read(with_methods("Jadelle", "Removal for Secret 0700000000", "Secret again", "Secret again", ""))
    assert intake.visits[["clients", "methods"]].values.tolist() == [[5, {"Jadelle": 1, "Removal": 1}]]
    assert "Secret" not in repr(intake.warnings)
    assert "2 entries in “method” are not known methods" in str(intake.notes[0])
    assert intake.method_texts[0] == ("Secret again", 2)


def test_columns_under_bare_method_names_are_methods_only_if_they_share_out_the_clients():
    def with_counts(jadelle):
        rows = ([f"2025-01-0{n}", f"Site {n}", 10 + n, jadelle + n, 3, 1] for n in (1, 8, 3, 9, 2, 6))
        return read(text([["date", "site", "Total clients", "Jadelle", "DMPA", "Implant removal"], *rows]))

    given, stock = with_counts(6), with_counts(200)
    assert given.visits[["clients", "methods"]].values[0].tolist() == [
        11,
        {"Jadelle": 7, "DMPA": 3, "Implant removal": 1},
    ]
    assert stock.visits["methods"].isna().all()
    assert "were not kept as methods" in str(stock.notes[-1])


def test_a_name_is_kept_once_it_is_ticked_or_has_a_factor():
    for known in ({"layout": Layout(methods=("lady safe",))}, {"methods": frozenset({"ladysafe"})}):
        intake = read(with_methods("Lady Safe"), **known)
        assert (intake.visits["methods"].tolist(), intake.notes) == ([{"Lady Safe": 1}], ())


def test_leaving_a_text_out_does_not_make_a_visit_one_without_family_planning():
    assert read(with_methods("HIV test", "Lady Safe")).visits["methods"].tolist() == [None]
    assert read(with_methods("HIV test")).visits["methods"].tolist() == [{"HIV test": 1}]


def test_our_export_imports_unchanged_but_for_a_remark_that_was_once_stored():
    visits = read(with_methods("Jadelle")).visits
    for stored, expected in [
        ({"Lady Safe": 2, "COP": 1}, {"Lady Safe": 2, "COP": 1}),
        ({"Removal for Secret": 1, "Removal": 2, "Secret 0700000000": 1}, {"Removal": 3}),
    ]:
        intake = read(as_csv(visits_table(visits.assign(team="N", methods=[stored]))))
        assert intake.visits["methods"].tolist() == [expected]
        assert "Secret" not in repr(intake.warnings)


def test_an_answer_that_lists_methods_gives_a_client_one_of_each_and_a_visit_none():
    [visit] = read(with_methods("jadelle male_condom", "jadelle")).visits.to_dict("records")
    assert (visit["clients"], visit["methods"]) == (2, {"jadelle": 2, "male_condom": 1})
    counted = read("date,site,services,clients\n2025-01-07,A,Implant Injectable,9\n")
    assert counted.visits[["clients", "methods"]].values.tolist() == [[9, None]]
    assert "lists several methods" in str(counted.notes[0])


def test_a_column_of_methods_is_known_by_its_values_unless_it_is_of_earlier_ones():
    data = "date,site,age,{}\n2025-01-07,A,20,DMPA\n2025-01-07,A,30,Jadelle\n"
    assert read(data.format("Njia")).visits["methods"].tolist() == [{"DMPA": 1, "Jadelle": 1}]
    assert read(data.format("Used before")).visits["methods"].tolist() == [None]
