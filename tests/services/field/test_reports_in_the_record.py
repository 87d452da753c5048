"""A report is a visit until a file has it, and decisions hold throughout."""

import pytest

from app.errors import Conflict, NotFound, Refusal
from app.services.field import receiving
from app.services.field.following import follow_up
from app.services.field.receiving import TakeBack
from app.services.registry import decision_list
from tests.acting import Manager, log
from tests.reporting import Leader

HISTORY = log("2025-11-03,Team 1,Gulu,30", "2025-11-04,Team 1,Lira,20", "2025-11-05,Team 2,Arua,10")
on_one_database = pytest.mark.parametrize("database_kind", ["sqlite"])


@pytest.fixture
def manager(built_once):
    return built_once(Manager, HISTORY)


def january(manager):
    return [(int(day[-2:]), site, clients) for day, _team, site, clients in manager.visits if day >= "2026"]


def differences(manager):
    return [(one.site, one.clients, one.filed_clients) for one in follow_up(*manager.at).differences]


def test_a_report_counts_once_however_often_it_is_sent_and_never_comes_back(manager):
    leader = Leader(manager)
    report = leader.done("Gulu", "2026-01-05", 23, young=4, methods={"DMPA": 7, "Condom": 0})
    leader.send(report)
    leader.done("Gulu", "2026-01-05", 23, young=4, methods={"DMPA": 7})  # from another tab
    with pytest.raises(Conflict, match="23 clients"):
        leader.missed("Gulu", "2026-01-05")
    assert (january(manager), follow_up(*manager.at).total) == ([(5, "Gulu", 23)], 1)
    assert (manager.plan.summary.detail.methods, manager.plan.summary.detail.young) == (("DMPA",), True)

    outbox = [
        report,
        TakeBack(report.key),
        leader.entry("Arua", "2026-01-05", 1),
        leader.entry("Gulu", "2026-01-05", 32),
    ]
    for _attempt in range(2):
        assert [type(refusal) for refusal in receiving.receive(*leader.at, outbox) if refusal] == [NotFound]
        assert january(manager) == [(5, "Gulu", 32)]


@on_one_database
def test_a_file_wins_and_its_undo_gives_the_report_back(manager):
    leader = Leader(manager)
    receiving.receive(*leader.at, [leader.entry("Gulu", "2026-01-05", 23), leader.entry("Lira", "2026-01-06", 12)])
    upload = manager.upload(log("2026-01-05,Team 1,Gulu,25", "2026-01-06,Team 1,Lira,12"), "add")
    assert (january(manager), differences(manager)) == ([(5, "Gulu", 25), (6, "Lira", 12)], [("Gulu", 23, 25)])
    assert "1 report differs from the file: Gulu 2026-01-05" in " ".join(map(str, upload.summary.notes))
    manager.undo(upload)
    assert (january(manager), differences(manager)) == ([(5, "Gulu", 23), (6, "Lira", 12)], [])


@on_one_database
def test_which_visit_of_a_file_a_report_is_about(workspace):
    # By site: the reports' days and counts, the file's visit, the visits then counted, and whether one is listed.
    cases = {
        "A day late": ({5: 23}, (6, "Team 1", 25), [(6, 25)], True),
        "Week later with one count": ({2: 24}, (9, "Team 1", 24), [(9, 24)], True),
        "Another visit": ({2: 23}, (9, "Team 1", 25), [(2, 23), (9, 25)], True),
        "First day of a stay": ({5: 23, 6: 9}, (5, "Team 1", 23), [(5, 23), (6, 9)], True),
        "Under the wrong team": ({5: 27}, (5, "Team 2", 27), [(5, 27)], False),
        "Said to be missed": ({5: None}, (5, "Team 1", 25), [(5, 25)], True),
    }
    manager = Manager(workspace, log(*(f"2025-11-03,Team 1,{site},9" for site in cases)))
    leader, filed = Leader(manager), {site: case[1] for site, case in cases.items()}
    said = [(site, f"2026-01-0{day}", n) for site, case in cases.items() for day, n in case[0].items()]
    assert not any(
        receiving.receive(*leader.at, [leader.entry(*one, reason=None if one[2] else "road") for one in said])
    )
    manager.upload(log(*(f"2026-01-0{day},{team},{site},{n}" for site, (day, team, n) in filed.items())))
    assert january(manager) == sorted((day, site, n) for site, case in cases.items() for day, n in case[2])
    assert {site for site, *_ in differences(manager)} == {site for site, case in cases.items() if case[3]}

    # These come after the file, which ends on the 9th and so may hold the first but not the second.
    late = [leader.entry("Said to be missed", "2026-01-04", 3), leader.entry("Another visit", "2026-01-10", 4)]
    before = january(manager)
    assert not any(receiving.receive(*leader.at, late))
    assert january(manager) == [*before, (10, "Another visit", 4)]


@on_one_database
def test_a_correction_of_a_report_holds_against_the_leader_and_later_files(manager):
    leader = Leader(manager)
    report = leader.done("Gulu", "2026-01-05", 230)
    manager.correct("Gulu", "2026-01-05", clients=23)
    with pytest.raises(Refusal, match="A manager has corrected"):
        leader.take_back(report)
    manager.upload(log("2026-01-06,Team 1,Gulu,230"))
    assert (january(manager), decision_list.open_disputes(*manager.at)) == ([(6, "Gulu", 23)], [])
    manager.upload(log("2026-01-06,Team 1,Gulu,26"))
    assert (january(manager), len(decision_list.open_disputes(*manager.at))) == ([(6, "Gulu", 23)], 1)
    manager.take_back("corrected")
    assert january(manager) == [(6, "Gulu", 26)]


@on_one_database
def test_a_removed_visit_is_not_brought_back_by_a_report_nor_a_removed_report_by_a_file(manager):
    manager.correct("Gulu", "2025-11-03", remove=True)
    leader = Leader(manager)
    receiving.receive(*leader.at, [leader.entry("Gulu", "2025-11-03", 30), leader.entry("Lira", "2026-01-07", 8)])
    manager.correct("Lira", "2026-01-07", remove=True)
    manager.upload(log("2026-01-07,Team 1,Lira,8"))
    assert [day for day, *_ in manager.visits] == ["2025-11-04", "2025-11-05"]


@on_one_database
def test_a_report_follows_its_site_through_a_rename_a_merge_a_move_and_back(manager):
    leader, lira = Leader(manager), manager.site("Lira").id
    leader.done("Gulu", "2026-01-05", 23)
    manager.change("Lira", name="Oli")
    manager.merge("Oli", "Gulu")
    leader.done(lira, "2026-01-07", 8)  # it had waited on the phone
    manager.change("Gulu", team="Team 2")
    assert january(manager) == [(5, "Gulu", 23), (7, "Gulu", 8)]
    manager.take_back("Merged")
    manager.upload(log("2026-01-05,Team 2,Gulu,24"))
    assert january(manager) == [(5, "Gulu", 24), (7, "Oli", 8)]


@on_one_database
def test_a_merge_after_the_file_adds_the_counts_but_one_before_it_lets_the_file_win(manager):
    leader = Leader(manager)
    receiving.receive(*leader.at, [leader.entry("Gulu", "2026-01-02", 23), leader.entry("Gulu", "2026-01-09", 7)])
    upload = manager.upload(file := log("2026-01-02,Team 1,Town hall,25", "2026-01-09,Team 1,Town hall,7"))
    manager.merge("Town hall", "Gulu")
    assert (january(manager), differences(manager)) == ([(2, "Gulu", 48), (9, "Gulu", 7)], [("Gulu", 23, 25)])
    manager.undo(upload)
    manager.upload(file)
    assert january(manager) == [(2, "Gulu", 25), (9, "Gulu", 7)]


@on_one_database
def test_a_report_waits_while_the_upload_of_its_site_is_undone(manager):
    upload = manager.upload(more := log("2025-12-01,Team 3,Moyo,9"))
    Leader(manager, "Team 3").done("Moyo", "2026-01-05", 23)
    manager.undo(upload)
    assert (january(manager), len(manager.sites)) == ([], 3)
    assert [report.standing for report in follow_up(*manager.at).reports] == ["waiting"]
    manager.upload(more)
    assert january(manager) == [(5, "Moyo", 23)]


@on_one_database
def test_what_cannot_be_true_is_refused_and_no_text_is_stored(manager):
    leader = Leader(manager)
    for day, said, cause in [
        ("2026-01-11", {"clients": 1}, "Choose a date"),
        ("2025-01-09", {"clients": 1}, "Choose a date"),
        ("2026-01-09", {}, "Give the number of clients"),
        ("2026-01-09", {"clients": 2001}, "must be between"),
        ("2026-01-09", {"clients": 3, "adopters": 4}, "cannot be more"),
        ("2026-01-09", {"clients": 0, "reason": "road"}, "has no clients"),
        ("2026-01-09", {"clients": 3, "methods": {"Jadelle for Amina Okello": 1}}, "not one of the programme's"),
    ]:
        with pytest.raises(Refusal, match=cause):
            leader.send(leader.entry("Gulu", day, **said))
    assert follow_up(*manager.at).total == 0
