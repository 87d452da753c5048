"""Villages of one name that come in separate uploads."""

import pytest

from app.services.ingest import reviews
from tests.acting import Manager, log

HEADER = "date,team,district,sub-county,site,clients"


def visit(day, area, clients, district="East"):
    return log(f"2025-{day},N,{district},{area},Kanyara,{clients}", header=HEADER)


def history(manager):
    return [(site, clients) for _day, _team, site, clients in manager.visits]


def answer(manager, data, words):
    token, review = manager.review(data)
    [question] = review.intake.questions
    [chosen] = [one for one in question.answers if words in str(one.label)]
    reviews.read_again(*manager.at, token, {question.signature: chosen.layout})
    reviews.review_state(*manager.at, token, patience=60)
    return manager.confirm(token)


@pytest.mark.parametrize("district", ["East", ""])
def test_each_keeps_its_own_history_and_it_is_said_once(workspace, district):
    manager = Manager(workspace)
    first = manager.upload(visit("01-13", "Hill", 5, district))
    assert "new sites: Kanyara (Lake)" in str(manager.upload(visit("02-14", "Lake", 60, district)).summary.notes[0])
    assert not manager.upload(visit("03-13", "Hill", 6, district)).summary.notes
    manager.undo(first)
    assert not manager.upload(visit("04-14", "Lake", 61, district)).summary.notes
    assert history(manager) == [("Kanyara (Lake)", 60), ("Kanyara", 6), ("Kanyara (Lake)", 61)]


def test_an_answer_holds_for_as_long_as_its_upload(workspace):
    manager = Manager(workspace, visit("01-13", "Hill", 5))
    same = answer(manager, visit("02-14", "Lake", 60), "The same site as in Hill")
    assert (manager.sites, same.summary.notes) == ([("N", "Kanyara")], ())
    assert not manager.review(visit("03-14", "Lake", 60))[1].intake.questions
    manager.undo(same)
    answer(manager, visit("02-14", "Lake", 60), "Another site")
    assert history(manager) == [("Kanyara", 5), ("Kanyara (Lake)", 60)]


def test_a_review_that_was_open_meanwhile_asks(workspace):
    manager = Manager(workspace)
    token, _review = manager.review(visit("02-14", "Lake", 60))
    manager.upload(visit("01-13", "Hill", 5))
    [question] = manager.confirm(token).intake.questions
    assert "So far Kanyara has had Hill as its “sub-county”. Here it has Lake." in str(question)


def test_files_without_the_column(workspace):
    manager = Manager(workspace, log("2025-01-13,N,Kanyara,5"))
    assert manager.upload(visit("01-13", "Hill", 5, "")).id
    assert not manager.upload(visit("01-13", "Hill", 5, "")).id
    manager.upload(visit("02-14", "Lake", 60, ""))
    [caution] = manager.review(log("2025-03-13,N,Kanyara,5"))[1].preview.cautions
    assert "go to the first: Kanyara / Kanyara (Lake)" in str(caution)
    manager.upload(log("2025-03-14,N,Kanyara (Lake),61"))
    assert not manager.review(log("2025-04-13,N,Kanyara,5"))[1].preview.cautions
