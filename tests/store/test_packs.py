import pandas as pd
import pytest
from sqlalchemy import delete, select

from app.services.installation import backups
from app.services.installation.startup import open_workspace
from app.store import frames, packs
from app.store.models import PackRow
from tests.acting import Manager, log
from tests.store.test_schema import backup_of

FILES = [
    log("2025-01-07,N,Bay,20", "2025-01-08,N,Cape,0", "2025-02-04,S,NA,31"),
    log("2025-01-07,N,Bay,22"),
    log(
        "2025-03-04,N,Bay,K1,Hill,17,DMPA,0.1234567890123,30.5",
        "2025-03-04,N,Bay,K1,Hill,31,Jadelle,0.1234567890123,30.5",
        '2025-03-05,S,"Île ""2"", \\N",007,,24,,,',
        "2025-03-06,S,NA,,,40,DMPA,,",
        header="date,team,site,site code,district,age,method,lat,lon",
    ),
    log("2025-01-07,N,Bay,3", "2025-01-08,N,Cape,4", "2025-04-01,N,Cape,5"),
]


@pytest.fixture
def uploaded(workspace, monkeypatch):
    monkeypatch.setattr(packs, "FEWEST", 3)
    manager = Manager(workspace)
    return manager, [manager.upload(data, how) for data, how in zip(FILES, ["replace"] * 3 + ["add"], strict=True)]


def packed(workspace):
    with workspace.database.reading() as session:
        return session.scalars(select(PackRow.upload_id).order_by(PackRow.upload_id)).all()


def entries(workspace):
    with workspace.reading("trial") as work:
        return frames.load_entries(work.session, work.programme.id)


def test_packs_hold_exactly_what_the_rows_do(workspace, uploaded):
    _, (first, _small, third, fourth) = uploaded
    assert packed(workspace) == [first.id, third.id, fourth.id]
    from_packs = entries(workspace)
    with workspace.database.writing() as session:
        session.execute(delete(PackRow))
    pd.testing.assert_frame_equal(from_packs, entries(workspace), check_exact=True)
    assert from_packs["methods"].notna().sum() == 2
    assert from_packs["action"].tolist()[-3:] == ["add"] * 3


def test_an_undone_file_leaves_no_pack(workspace, uploaded):
    manager, (first, _small, third, fourth) = uploaded
    manager.undo(third)
    assert packed(workspace) == [first.id, fourth.id]
    assert [visit[3] for visit in manager.visits] == [25, 4, 31, 5]


def test_a_restored_programme_is_packed_again_at_its_next_change(workspace, uploaded):
    manager, _ = uploaded
    before, visits = packed(workspace), manager.visits
    backups.restore(workspace, backup_of(workspace), True)
    assert packed(open_workspace(workspace.config)) == []
    manager.undo(manager.upload(log("2025-05-06,N,Bay,9")))
    assert (packed(workspace), manager.visits) == (before, visits)
