"""From the fields of a form to its picks, and from its rows to visits."""

from dataclasses import replace

import pytest

from app.errors import Refusal
from app.sources.forms import Choice, Field, Form, Repeat, Row
from app.sources.picks import ROLES, Picks, candidates, require_sound, unread_areas
from app.sources.suggestions import suggest
from tests.sources.reads import read, read_form, visits_of

DAY = "2025-09-01"


def form_of(*repeats, **fields):
    """Each field is "kind" or "kind:label", and `__` in its name a step into a repeat group."""
    own = []
    for key, about in fields.items():
        path, (kind, _, label) = key.replace("__", "/"), about.partition(":")
        own.append(Field(path, label, kind, path.rpartition("/")[0], path.rpartition("/")[2]))
    return Form("f", "Form", tuple(own), tuple(Repeat(path, "", path.rpartition("/")[0]) for path in repeats))


class Rows:
    def __init__(self, *rows, **choices):
        self.given, self.lists = rows, choices

    def choices(self, field, language):
        return self.lists.get(field.name, ())

    def rows(self, fields, tables):
        for number, row in enumerate(self.given):
            table, key, parent, values = row if isinstance(row, tuple) else ("", str(number), "", row)
            yield Row(table, key, parent, {one.path: values.get(one.name, "") for one in fields if one.table == table})


def pulled_from(form, *rows, names=None, **choices):
    return read_form(Rows(*rows, **choices), form, suggest(form), names)


def test_fields_are_recognised_by_name_or_label_as_the_headers_of_a_file_are():
    form = form_of(
        start="date",
        q1="date:Date de la visite",
        q2="date:Date du prochain rendez-vous",
        q3="choice:Nom du site",
        q4="choice:Équipe",
        q5="whole:Nouvelles clientes",
        q6="whole:Anciennes clientes",
        q7="whole:Jadelle",
        q8="choice:La visite a-t-elle eu lieu ?",
        q9="whole:Kilométrage",
    )
    assert suggest(form) == Picks({"date": "q1", "site": "q3", "team": "q4", "held": "q8"}, ("q5", "q6"), units=("q7",))


@pytest.mark.parametrize(("site", "unread"), [("text", ["subcounty"]), ("choice", [])])
def test_an_area_that_could_tell_typed_names_apart_is_named(site, unread):
    form = form_of(date="date", site=site, region="choice", subcounty="choice", home_parish="text", clients="whole")
    assert [one.name for one in unread_areas(form, suggest(form))] == unread


def test_two_fields_with_an_equal_claim_are_left_to_the_manager():
    assert suggest(form_of(date="date", village="text", facility="text", clients="whole")).fields == {"date": "date"}


@pytest.mark.parametrize(
    ("name", "about"),
    [
        ("name", "text"),
        ("q1", "text:Nom de la cliente"),
        ("client_id", "whole"),
        ("phone", "text"),
        ("dob", "date"),
        ("q1", "text:First name"),
        ("client_name", "choice"),
        ("village", "text:Village de la cliente"),
        ("q1", "choice:Client's village"),
        ("home_village", "text"),
        ("q1", "choice:District of residence"),
    ],
)
def test_what_tells_who_a_client_is_cannot_be_picked(name, about):
    form = form_of(visit_date="date", site_name="text:Name", n="computed:Nombre de clientes", **{name: about})
    require_sound(form, picks := suggest(form))
    assert [role for role in (*ROLES, "clients") if form.field(name) in candidates(form, role)] == []
    with pytest.raises(Refusal, match="cannot be used"):
        require_sound(form, replace(picks, fields={**picks.fields, "team": name}))


def test_the_position_on_a_clients_own_record_is_not_read():
    form = form_of(date="date", site="text", gps="geopoint", age="whole")
    picks = suggest(form)
    assert picks == Picks({"date": "date", "site": "site", "age": "age"}, client_rows="")
    with pytest.raises(Refusal, match="could be her home"):
        require_sound(form, replace(picks, fields={**picks.fields, "position": "gps"}))


def test_the_districts_that_clients_come_from_do_not_part_a_site():
    form = form_of(date="date", site="text", district="text", age="whole")
    pulled = pulled_from(form, *({"date": DAY, "site": "Hill", "district": home} for home in ("Gulu", "Lira")))
    assert (visits_of(pulled, "district"), "not kept" in str(pulled.notes[0])) == ([(DAY, "", "Hill", 2, "")], True)
    assert "district" not in suggest(form_of("client", date="date", site="text", client__district="text")).fields


def test_a_day_with_several_stops_has_clients_in_each_and_methods_for_each_client():
    fields = {"stop__site": "text", "stop__client__age": "whole", "stop__client__given__method": "text"}
    form = form_of("stop", "stop/client", "stop/client/given", date="date", **fields)
    pulled = pulled_from(
        form,
        ("", "day", "", {"date": DAY}),
        ("stop", "a", "day", {"site": "Hill"}),
        ("stop", "b", "day", {"site": "Lake"}),
        ("stop/client", "c", "a", {"age": "19"}),
        ("stop/client", "d", "a", {"age": "20"}),
        *(("stop/client/given", text, "c", {"method": text}) for text in ("Jadelle", "Condom", "Ask Philomena")),
    )
    assert visits_of(pulled, "methods") == [
        (DAY, "", "Hill", 2, {"Jadelle": 1, "Condom": 1}),
        (DAY, "", "Lake", 0, None),
    ]
    assert pulled.visits["young"][0] == 1
    assert list(map(str, pulled.notes)) == [
        "1 answer to “stop/client/given/method” could not be used; the clients still count."
    ]


def test_a_repeat_row_that_is_left_out_is_named_by_its_submission():
    form = form_of("day", "day/stop", day__date="date", day__stop__site="text", day__stop__clients="whole")
    pulled = pulled_from(
        form, ("", "uuid:1", "", {}), ("day", "a", "uuid:1", {"date": DAY}), ("day/stop", "b", "a", {"site": "Hill"})
    )
    assert [(key, bad.column) for key, bad in pulled.bad_rows] == [("uuid:1", "day/stop/clients")]


def test_what_is_left_out_or_added_up_is_said():
    form = form_of(date="date", site="choice", other_site="text", visit_status="choice", clients="whole")
    sound = {"date": DAY, "site": "h", "clients": "4"}
    changes = [
        {},
        {},
        {"date": "2031-01-01"},
        {"date": "03/04/2025"},
        {"clients": ""},
        {"site": ""},
        {"visit_status": "c"},
        {"site": "9", "other_site": "Ford"},
        {"site": "x"},
    ]
    lists = {"site": [Choice("h", "Hill"), Choice("9", "Other")], "visit_status": [Choice("c", "Cancelled")]}
    pulled = pulled_from(form, *(sound | change for change in changes), **lists)
    assert [visit[2:] for visit in visits_of(pulled)] == [("Ford", 4), ("Hill", 8), ("x", 4)]
    assert [(key, bad.column) for key, bad in pulled.bad_rows] == [
        ("2", "date"),
        ("3", "date"),
        ("4", "clients"),
        ("5", "site"),
    ]
    said = " ".join(map(str, pulled.notes))
    for words in (
        "did not take place",
        "2 records were left out, because their “date”",
        "themselves: x.",
        f"added up: Hill {DAY}",
    ):
        assert words in said


def test_a_code_that_each_team_uses_and_a_label_that_two_sites_have_are_told_apart():
    form = form_of(date="date", team="choice", site="choice", clients="whole")
    sites = [
        Choice("1", "Hill", frozenset("a")),
        Choice("1", "Lake", frozenset("b")),
        Choice("2", "Hill", frozenset("a")),
    ]
    rows = [{"date": DAY, "team": team, "site": site, "clients": "1"} for team, site in ("a1", "b1", "a2")]
    assert [visit[1:3] for visit in visits_of(pulled_from(form, *rows, site=sites))] == [
        ("a", "Hill"),
        ("a", "Hill (2)"),
        ("b", "Lake"),
    ]


def test_a_form_with_too_many_rows_is_refused(mock):
    with pytest.raises(Refusal, match="more than 10 rows"):
        read(mock, most_rows=10)
