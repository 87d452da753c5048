"""Backing up and restoring a whole installation."""

import os
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from sqlalchemy import Connection
from sqlalchemy.orm import Session

from app import clock
from app.errors import Refusal
from app.language import Note, _, note
from app.services.access.revocations import uphold_revocations
from app.services.access.snapshot import Snapshot, take_snapshot
from app.services.busy_files import patiently
from app.services.installation.startup import renew_old_plans
from app.services.jobs import discard_orphans
from app.services.workspace import Workspace, record
from app.store.backup import holds_data, load_backup, write_backup
from app.store.schema import migrate, revision_of, revisions


def back_up(workspace: Workspace, file: IO[bytes]) -> None:
    """Of one moment, while the server carries on. It migrates nothing, so it is safe before an upgrade."""
    with workspace.database.reading() as session:
        if revision_of(session.connection()) is None:
            raise Refusal(_("There is no database to back up. Check DATABASE_URL and OUTREACH_DATA_DIR."))
        write_backup(session.connection(), file, clock.now())


def back_up_to(workspace: Workspace, path: Path) -> None:
    """The file appears whole or not at all, and only its owner can read it."""
    try:
        handle, partial = tempfile.mkstemp(".part", dir=path.parent)
        try:
            with os.fdopen(handle, "wb") as file:
                back_up(workspace, file)
            patiently(lambda: os.replace(partial, path))
        finally:
            patiently(lambda: Path(partial).unlink(missing_ok=True))
    except OSError as error:
        raise Refusal(_("{file} cannot be written: {cause}.", file=path, cause=error.strerror)) from None


def downloaded_backup(workspace: Workspace) -> IO[bytes]:
    with workspace.database.writing() as session:
        record(session, workspace.by, note("Downloaded a backup"))
    file = tempfile.TemporaryFile(dir=workspace.config.data_dir)  # noqa: SIM115 - closed once it is sent
    back_up(workspace, file)
    file.seek(0)
    return file


@dataclass(frozen=True)
class Restored:
    saved: Path | None  # where the replaced data is, if there was any
    access: list[Note]  # which accounts, tokens and links work again, no longer work, or stay revoked


def _access_so_far(connection: Connection) -> Snapshot:
    if revision_of(connection) not in revisions():
        return Snapshot()
    migrate(connection)
    with Session(connection) as session:
        return take_snapshot(session)


def restore_and_report(workspace: Workspace, file: IO[bytes], replace: bool) -> Restored:
    """In one transaction, so that nothing revoked works even for a moment."""
    saved = None
    with workspace.database.reshaping() as connection:
        if holds_data(connection):
            if not replace:
                raise Refusal(
                    _(
                        "This database already holds data. Add --replace to overwrite it; "
                        "a backup of it is then made first."
                    )
                )
            saved = workspace.config.data_dir / f"before-restore-{clock.now():%Y%m%d-%H%M%S}.zip"
            back_up_to(workspace, saved)
        replaced = _access_so_far(connection)
        load_backup(connection, file)
        with Session(connection) as session:
            access = uphold_revocations(session, workspace.by, replaced)
            session.flush()
    workspace.database.erase_remains()
    discard_orphans(workspace)
    renew_old_plans(workspace)
    return Restored(saved, access)


def restore(workspace: Workspace, file: IO[bytes], replace: bool) -> Path | None:
    """Returns where the replaced data was saved, if there was any."""
    return restore_and_report(workspace, file, replace).saved
