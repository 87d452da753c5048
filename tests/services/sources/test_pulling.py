"""Pulls beside uploads, decisions and reviews."""

import pytest

from app.errors import Conflict, Refusal
from app.services.ingest import upload_history
from app.services.registry import decision_list, visits
from app.services.sources import connecting, pulling
from app.services.sources.pulling import Done
from tests.acting import Manager, log
from tests.reporting import Leader
from tests.sources.connected import VISITS, Connected
from tests.sources.mocks.server import Submission, people

AS_LABELS = log(*(",".join(map(str, visit)) for visit in VISITS))
AS_CODES = log("2025-09-01,t1,s01,3", "2025-09-02,t1,s02,4", "2025-09-03,t2,007,5")
on_sqlite = pytest.mark.parametrize("database_kind", ["sqlite"])


@pytest.fixture
def manager(workspace):
    return Manager(workspace)


@pytest.fixture
def source(manager, mock):
    return Connected(manager, mock).start()


def said(upload):
    return " ".join(map(str, upload.summary.notes))


@on_sqlite
def test_a_pull_says_when_its_visit_may_be_a_namesakes(manager, mock, source):
    header = "date,team,ward,site,clients"
    manager.upload(log("2025-11-10,North team,Hill,Mango Market,3", header=header))
    manager.upload(log("2025-11-20,North team,Lake,Mango Market,3", header=header))
    mock.submissions.append(Submission("2025-12-03", "t1", "s01", people(2)))
    assert "go to the first: Mango Market / Mango Market (Lake)" in said(source.pull().upload)


def test_a_visit_that_was_also_uploaded_counts_once_and_outlives_either(manager, mock):
    uploaded = manager.upload(AS_LABELS)
    source = Connected(manager, mock).pick()
    review = source.pull()
    assert (review.preview.new, review.preview.unchanged, source.info.state) == (0, 5, "waiting")
    first = source.accept(review).upload
    mock.submissions[0].rejected = True
    assert "stays, because it was also uploaded: Mango Market 2025-09-01" in said(source.pull().upload)
    assert manager.visits == VISITS
    with pytest.raises(Refusal, match="the next would bring it back"):
        manager.undo(first)
    connecting.disconnect(*source.at, keep_visits=True)
    manager.undo(uploaded)
    assert (manager.visits, upload_history.find_upload(*manager.at, first.id).kind) == (VISITS[1:], "visits")


@on_sqlite
def test_a_date_mended_at_the_source_is_not_doubled_by_the_uploaded_copy(source, manager, mock):
    manager.upload(log("2025-09-01,North team,Mango Market,3", "2025-09-02,North team,Teak School,30"))
    mock.submissions[0].day = "2025-08-25"
    review = source.pull()
    assert "would count twice beside its uploaded copy" in str(review.why)
    assert "count twice" not in said(source.accept(review, lost="remove copies").upload)
    # A count that a later file gave stands, since the source has not changed that visit.
    assert manager.visits[:2] == [("2025-08-25", *VISITS[0][1:]), (*VISITS[1][:3], 30)]
    assert "visit with 3 clients removed" in str(manager.decisions[0].said)
    mock.submissions.append(Submission("2025-09-01", "t1", "s01", people(3)))
    assert "is back, and counts again: Mango Market 2025-09-01" in said(source.pull().upload)
    assert manager.visits[:2] == [("2025-08-25", *VISITS[0][1:]), VISITS[0]]


@on_sqlite
def test_a_pull_says_when_it_replaces_a_leaders_report_and_when_that_counts_again(source, manager, mock):
    Leader(manager, "North team").done("Mango Market", "2026-01-05", 9)
    mock.submissions.append(Submission("2026-01-05", "t1", "s01", people(4)))
    assert "1 report differs from the source: Mango Market 2026-01-05" in said(source.pull().upload)
    assert [visit[3] for visit in manager.visits[5:]] == [4]
    mock.submissions[-1].rejected = True
    upload = source.pull().upload
    assert "stays as its team reported it: Mango Market 2026-01-05" in said(upload)
    assert (upload.summary.removed, [visit[3] for visit in manager.visits[5:]]) == (0, [9])


@on_sqlite
def test_a_first_pull_names_what_stays_removed_and_one_new_visit_explains_one_lost(manager, mock):
    manager.upload(AS_LABELS)
    manager.correct("Palm Post", "2025-09-03", remove=True)
    source = Connected(manager, mock).pick()
    assert "stays out, because it was removed by hand: Palm Post 2025-09-03" in said(source.accept().upload)
    mock.submissions[0].rejected, mock.submissions[3].day = True, "2025-09-05"
    assert str(source.pull().why).endswith("beside its uploaded copy: Mango Market 2025-11-03.")


@on_sqlite
def test_a_code_shows_its_label_once_it_has_one_unless_it_was_named_by_hand(manager, mock):
    labelled, mock.sites = mock.sites, {"s01": mock.sites["s01"]}
    mock.submissions.append(Submission("2025-09-01", "t1", "mango market", people(1)))
    source = Connected(manager, mock).pick()
    review = source.pull()
    assert (review.preview.new, review.known) == (5, 0)
    source.accept(review)
    manager.change("007", name="Palm Clinic")
    mock.sites = labelled
    source.pull()
    assert {visit[2] for visit in manager.visits} == {"Mango Market", "Teak School", "Palm Clinic"}


@on_sqlite
@pytest.mark.parametrize("is_first", [True, False])
def test_an_export_with_choice_codes_is_not_doubled_and_gets_the_labels(manager, mock, is_first):
    if is_first:
        manager.upload(AS_CODES)
    Connected(manager, mock).start()
    assert is_first or manager.upload(AS_CODES).id is None
    assert (manager.visits, len(manager.decisions)) == (VISITS, 5 * is_first)


@on_sqlite
def test_the_labels_are_suggested_in_the_language_of_the_known_sites(manager, mock):
    manager.upload(log("2025-09-01,Équipe Nord,Marché Mangue,3"))
    assert Connected(manager, mock).setup.picks.language == "Français (fr)"


@on_sqlite
def test_corrections_hold_and_a_third_value_is_put_to_the_manager(source, manager, mock):
    manager.correct("Mango Market", "2025-09-01", clients=13)
    manager.correct("Teak School", "2025-09-02", remove=True)
    decided = manager.visits
    mock.submissions[0].clients, mock.submissions[3].clients = people(4), [(17, "jad")] * 2
    assert "1 visit that was corrected by hand has yet another count at the source" in said(source.pull().upload)
    assert (manager.visits, len(decision_list.open_disputes(*manager.at))) == (decided, 1)
    exported = visits.export_visits(*manager.at)
    young = exported.headers.index("young clients")
    assert [row[young] for row in exported.rows if str(row[0]) == "2025-11-03"] == [2]
    mock.delete(mock.submissions[0])
    assert "corrected by hand is no longer at the source" in str(source.pull().why)
    assert manager.visits == decided


@on_sqlite
def test_each_spelling_of_a_merged_visit_follows_its_own_submission(manager, mock):
    mock.submissions.append(Submission("2025-09-01", "t1", "s02", people(10)))
    source = Connected(manager, mock).start()
    manager.merge("Teak School", "Mango Market")
    mock.submissions[0].clients = people(12)
    source.pull()
    assert manager.visits[0] == (*VISITS[0][:3], 22)
    mock.delete(mock.submissions[0])
    source.pull()
    assert manager.visits[0] == (*VISITS[0][:3], 10)


@on_sqlite
def test_a_pull_that_would_remove_much_waits_and_what_was_kept_can_be_let_go(source, manager, mock):
    del mock.submissions[:3]
    review = source.pull()
    assert (manager.visits, source.info.state) == (VISITS, "waiting")
    assert "remove 3 visits" in str(source.info.why)
    source.accept(review, lost="keep")
    # Nor does a site lose its name when its label is changed or dropped.
    mock.sites = {"s01": ("New Mango Market", "Nouveau marché")}
    assert (source.pull(), manager.visits, source.setup.kept) == (Done(source.id, None), VISITS, 3)
    assert "Mango Market → New Mango Market" in str(source.info.notes[0])
    pulling.release_kept(*source.at)
    assert len(source.pull().losses) == 3
    with pytest.raises(Refusal, match="already pulls that form"):
        Connected(manager, mock)
    connecting.disconnect(*source.at, keep_visits=False)
    assert manager.visits == []


@on_sqlite
def test_a_stale_review_is_shown_again_or_refused_and_a_ticked_misspelling_is_merged(manager, mock):
    source = Connected(manager, mock).pick()
    review = source.pull()
    manager.upload(log("2025-09-01,North team,Mango Markett,3"))
    renewed = source.accept(review)
    assert (renewed.is_renewed, len(manager.visits)) == (True, 1)
    source.accept(renewed, same_as=[one.key for one in renewed.preview.misspellings])
    assert [visit[3] for visit in manager.visits] == [visit[3] for visit in VISITS]
    with pytest.raises(Conflict, match="pulled or changed meanwhile"):
        source.accept(review)
    with pytest.raises(Conflict):
        connecting.pick_fields(*source.at, source.info.version - 1, source.setup.picks)


@on_sqlite
@pytest.mark.parametrize("system", ["central"])
def test_a_pull_says_nothing_of_a_team_whose_forms_come_later(manager, mock):
    mock.submissions.append(Submission("2025-11-01", "t2", "007", people(2)))
    Connected(manager, mock).start()
    assert [manager.team(name).known_until.day for name in ("North team", "South team")] == [4, 1]
