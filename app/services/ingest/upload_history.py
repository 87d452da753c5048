"""Past uploads, and undoing one."""

from dataclasses import replace

from sqlalchemy import delete, func, select

from app import clock
from app.errors import NotFound, Refusal
from app.language import _, note
from app.services.ingest.rule_lists import decided_by
from app.services.ingest.uploads import Upload, upload_of
from app.services.registry.rebuilding import rebuild
from app.services.rules.bulk_edits import take_back_together
from app.services.workspace import UnitOfWork, Workspace
from app.store.models import EntryRow, ListingRow, PackRow, UploadRow

PAGE = 50


def _row(work: UnitOfWork, upload_id: int) -> UploadRow:
    row = work.session.get(UploadRow, upload_id)
    if row is None or row.programme_id != work.programme.id:
        raise NotFound(_("There is no such upload in this programme."))
    return row


def find_upload(workspace: Workspace, slug: str, upload_id: int) -> Upload:
    with workspace.reading(slug) as work:
        return upload_of(_row(work, upload_id))


def list_uploads(workspace: Workspace, slug: str, page: int = 1) -> tuple[list[Upload], int]:
    """Newest first, and how many there are in all."""
    with workspace.reading(slug) as work:
        ours = UploadRow.programme_id == work.programme.id
        rows = work.session.scalars(
            select(UploadRow).where(ours).order_by(UploadRow.id.desc()).offset((page - 1) * PAGE).limit(PAGE)
        )
        return [upload_of(row) for row in rows], work.session.scalar(select(func.count()).where(ours)) or 0


def erase(work: UnitOfWork, row: UploadRow) -> None:
    """The caller rebuilds."""
    for table in (EntryRow, ListingRow, PackRow):
        work.session.execute(delete(table).where(table.upload_id == row.id))
    row.undone_at, row.summary, row.areas = clock.now(), replace(row.summary, notes=(), category_changes=()), ()


def undo_upload(workspace: Workspace, slug: str, upload_id: int) -> None:
    """Its entries are deleted, in case a wrong column brought in people's names.

    The rules that it set are taken back. Other decisions wait for the entries' return.
    """
    with workspace.editing(slug) as work:
        row = _row(work, upload_id)
        if row.undone_at:
            raise Refusal(_("This upload has already been undone."))
        if row.kind == "pull":
            raise Refusal(
                _(
                    "A pull cannot be undone, because the next would bring it back. "
                    "Mend the visits at the source or here, or disconnect the source."
                )
            )
        erase(work, row)
        take_back_together(work, decided_by(work, row))
        work.record(note("Undid {file}", file=row.name))
        rebuild(work)
