"""A pull: read everything, then store the difference or wait for a review. A broken read changes no visit."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from typing import Literal

from app import clock
from app.errors import Conflict, Refusal
from app.intake.report import Layout
from app.language import Note, _, counted, note, some
from app.services.ingest.preview import Preview
from app.services.ingest.uploads import Upload, programme_reading
from app.services.registry.rebuilding import rebuild
from app.services.sources.calling import access_to, filed_names
from app.services.sources.difference import Difference, Loss, difference_of
from app.services.sources.status import source_row
from app.services.sources.storing import show_labels, store_difference
from app.services.workspace import UnitOfWork, Workspace
from app.sources import remote
from app.sources.failures import SourceFailure
from app.sources.forms import Form
from app.sources.picks import Picks, lacking, require_sound, unread_areas
from app.sources.reading import Pulled, Request, read_visits
from app.store.documents import KeptVisit
from app.store.models import SourceRow

# Of the visits that a source has lost: they go, unless an upload has them; they go even then; or they stay as they
# are, for as long as the source says the same of them.
Lost = Literal["follow", "remove copies", "keep"]
DAILY, SOON = timedelta(hours=24), timedelta(hours=1)


@dataclass(frozen=True, eq=False)
class Read:
    source_id: int
    seen: tuple[int, int]  # the source's version and its number of pulls, when the read began
    pulled: Pulled


@dataclass(frozen=True, eq=False)
class PullReview:
    read: Read
    name: str
    why: Note | None  # None: its fields have just been chosen, or the review was asked for
    preview: Preview
    losses: Sequence[Loss]
    stamp: str
    known: int  # visits that are stored just as the source has them
    is_renewed: bool = False  # the programme changed under it, and it was compared again


@dataclass(frozen=True)
class Done:
    source_id: int
    upload: Upload | None  # None: nothing had changed


def _require_fields(form: Form, picks: Picks) -> None:
    if gone := lacking(form, picks):
        raise SourceFailure(
            note("The form no longer has these fields: {fields}. Choose the fields again.", fields=some(gone))
        )
    try:
        require_sound(form, picks)
    except Refusal:
        raise SourceFailure(
            note("The form has changed, and its fields no longer fit. Choose the fields again.")
        ) from None


def note_failure(
    workspace: Workspace, slug: str, source_id: int, failure: SourceFailure, form: Form | None = None
) -> None:
    with workspace.editing(slug) as work:
        source = source_row(work, source_id)
        source.why, source.waiting, source.due_at = (
            failure.why,
            False,
            clock.now() + (SOON if failure.may_pass else DAILY),
        )
        if form and form.key == source.form_key:
            source.form = form


def _read(workspace: Workspace, slug: str, source_id: int, progress: Callable[[int], None]) -> Read:
    form = None
    try:
        with workspace.reading(slug) as work:
            source = source_row(work, source_id)
            if source.picks is None:
                raise Refusal(_("Choose the form and its fields first."))
            access, key, seen = (
                access_to(workspace.config, work, source),
                source.form_key,
                (source.version, source.pulls),
            )
            reading = programme_reading(work, Layout())
            request = Request(source.picks, reading, source.names, filed_names(work), remote.PULLING.rows)
        with access.open(remote.PULLING) as system:
            _require_fields(form := system.form(key), request.picks)
            return Read(source_id, seen, read_visits(system, form, request, progress))
    except SourceFailure as failure:
        note_failure(workspace, slug, source_id, failure, form)
        raise


def _source_as_read(work: UnitOfWork, read: Read) -> SourceRow:
    source = source_row(work, read.source_id)
    if (source.version, source.pulls) != read.seen:
        raise Conflict(_("This source was pulled or changed meanwhile, so this pull was not stored. Pull it again."))
    return source


def _why_wait(difference: Difference) -> Note | None:
    if difference.removes_much:
        return counted(
            "This pull would remove {n} visit or lower its count, of the {held} that this source has brought.",
            "This pull would remove {n} visits or lower their counts, of the {held} that this source has brought.",
            len(difference.losses),
            held=difference.held,
        )
    return next(iter(difference.doubts), None)


def _areas_not_read(source: SourceRow) -> list[Note]:
    if not (source.form and source.picks and (fields := unread_areas(source.form, source.picks))):
        return []
    told = note(
        "Sites of one name count as one site, even if they differ in “{field}”, which is not read. "
        "If there are any, give each a name or a code of its own at the source.",
        field=fields[0].label or fields[0].name,
    )
    return [told]


def _review(source: SourceRow, read: Read, difference: Difference) -> PullReview:
    why = _why_wait(difference) if source.pulls else None
    if why or not source.reviewed:
        source.why, source.waiting, source.due_at = why, True, clock.now() + DAILY
    preview = replace(
        difference.compared.preview,
        new_sites=difference.new_sites,
        doubts=difference.doubts,
        cautions=(*difference.cautions, *(() if source.reviewed else _areas_not_read(source))),
    )
    return PullReview(read, source.name, why, preview, difference.losses, difference.stamp, difference.known)


def _finish(
    work: UnitOfWork,
    source: SourceRow,
    pulled: Pulled,
    difference: Difference | None,
    same_as: Collection[str] = (),
    remove_copies: bool = False,
) -> Done:
    upload = None
    if difference:
        source.kept = difference.kept
        upload = (
            None if difference.is_empty else store_difference(work, source, pulled, difference, same_as, remove_copies)
        )
    if not upload and show_labels(work, source.names, pulled.names):
        rebuild(work)
    kept = counted(
        "{n} visit is kept as it was, though the source has lost it or gives fewer clients.",
        "{n} visits are kept as they were, though the source has lost them or gives fewer clients.",
        len(source.kept),
    )
    source.names, source.submissions, source.notes = (
        pulled.names,
        pulled.submissions,
        pulled.notes + (kept,) * bool(source.kept),
    )
    source.reviewed, source.waiting, source.why = True, False, None
    source.worked_at, source.due_at = clock.now(), clock.now() + DAILY
    return Done(source.id, upload)


def pull(
    workspace: Workspace,
    slug: str,
    source_id: int,
    progress: Callable[[int], None] = lambda rows: None,
    review: bool = False,
) -> Done | PullReview:
    """A SourceFailure is noted on the source before it is raised. With `review` nothing is stored unseen."""
    read = _read(workspace, slug, source_id, progress)
    with workspace.editing(slug) as work:
        source = _source_as_read(work, read)
        difference = difference_of(work, source, read.pulled.visits, always=review)
        if difference and (review or not source.reviewed or _why_wait(difference)):
            return _review(source, read, difference)
        return _finish(work, source, read.pulled, difference)


def accept(
    workspace: Workspace, slug: str, review: PullReview, lost: Lost = "follow", same_as: Collection[str] = ()
) -> Done | PullReview:
    """If it would now change other than what was shown, that is reviewed again."""
    pulled = review.read.pulled
    with workspace.editing(slug) as work:
        source = _source_as_read(work, review.read)
        difference = difference_of(work, source, pulled.visits)
        if difference and difference.stamp != review.stamp:
            return replace(_review(source, review.read, difference), is_renewed=True)
        if difference and lost == "keep" and difference.losses:
            source.kept = (*difference.kept, *(KeptVisit(loss.key, loss.new) for loss in difference.losses))
            work.record(
                counted(
                    "Kept {n} visit that {source} has lost",
                    "Kept {n} visits that {source} has lost",
                    len(difference.losses),
                    source=source.name,
                )
            )
            difference = difference_of(work, source, pulled.visits)
        return _finish(work, source, pulled, difference, same_as, lost == "remove copies")


def release_kept(workspace: Workspace, slug: str, source_id: int) -> None:
    """The next pull shows them for review again."""
    with workspace.editing(slug) as work:
        source = source_row(work, source_id)
        if source.kept:
            source.kept, source.reviewed, source.version = (), False, source.version + 1
            work.record(note("No longer kept the visits that {source} has lost", source=source.name))
