"""The names under which sites are shown."""

from app.records.sites import shown_names


def test_namesakes_are_told_apart_by_what_a_leader_knows():
    sites = [("Kanyara", 1, "Awach", ""), ("Kanyara", 1, "Koro", ""), ("Kanyara (Awach)", 1, "Gulu", "")]
    assert shown_names(sites) == ["Kanyara (Awach)", "Kanyara (Koro)", "Kanyara (Awach) (Gulu)"]
    assert shown_names([("Ogur", 1, "", "")] * 2, ["2025-01-13", "2025-03-02"].__getitem__) == [
        "Ogur (2025-01-13)",
        "Ogur (2025-03-02)",
    ]
