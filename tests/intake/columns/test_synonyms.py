"""What a header means."""

import pytest

from app.intake.columns.synonyms import role_of


@pytest.mark.parametrize(
    ("header", "role"),
    [
        ("DATE DE VISITE", "date"),
        ("visit/visit_date", "date"),
        ("group1-date", "date"),
        ("form.visitDate", "date"),
        ("Visit.Date", "date"),
        ("Date (dd/mm/yyyy)", "date"),
        ("Sum of Clients", "clients"),
        ("# of clients", "clients"),
        ("Visits[Site]", "site"),
        (" Équipe ", "team"),
        ("Nom du site", "site"),
        ("client/birth-date", None),
        ("Next visit date", None),
        ("Clients (new)", None),
        ("New clients", None),
        ("Children", None),
        ("Count", None),
    ],
)
def test_headers(header, role):
    assert (role_of(header.strip()) or [None])[0] == role


@pytest.mark.parametrize(
    ("header", "role"),
    [
        ("Date of Outreach Visit", "date"),
        ("Date de la sortie", "date"),
        ("1. Date of visit", "date"),
        ("Q2_team", "team"),
        ("Nom de l’équipe mobile", "team"),
        ("B3) Health facility name", "site"),
        ("2.1 No. of clients served", "clients"),
        ("Nombre de clientes servies", "clients"),
        ("client_total", "clients"),
        ("Client number", "client"),
        ("U20 clients", None),
        ("15-19 clients", None),
        ("Number of new clients", None),
        ("Date of next visit", None),
        ("Team leader", None),
        ("Nombre de sites", None),
        ("Nombre d’équipes", None),
        ("Nombre de la comunidad", "site"),
    ],
)
def test_a_header_is_known_among_words_that_do_not_change_its_meaning(header, role):
    assert (role_of(header) or [None])[0] == role
