"""An upload in the browser: read, review, confirm."""

from collections.abc import Collection, Mapping, Sequence, Set
from dataclasses import dataclass, replace

from app.errors import Refusal
from app.intake.reader import read_files
from app.intake.report import OF_ONE_UPLOAD, BadRow, Intake, Layout, Source
from app.language import _, counted, note
from app.services.collector import rarely_collecting
from app.services.ingest.choice_codes import with_pulled_names
from app.services.ingest.known_places import known_areas, other_areas
from app.services.ingest.preview import Preview, compare_upload, preview_upload
from app.services.ingest.uploads import OnConflict, Upload, names_of, programme_reading, store_compared
from app.services.jobs import Failed, Job, Report, Running
from app.services.workspace import UnitOfWork, Workspace

_KIND = "review"


@dataclass(frozen=True)
class Review:
    name: str
    intake: Intake
    layouts: Mapping[str, Layout]  # chosen in this review, by signature
    preview: Preview | None  # None while there is a question, or nothing to import
    is_renewed: bool = False  # the programme changed under it, and it was compared again
    other_areas: Set[tuple[object, ...]] = frozenset()  # that its names had when it was read


@rarely_collecting()
def _reviewed(workspace: Workspace, slug: str, job: Job, layouts: Mapping[str, Layout], report: Report) -> Review:
    report(note("Opening the file"), None)
    sources: list[Source] = job.get("files")
    with workspace.reading(slug) as reading_work:
        reading = programme_reading(reading_work, Layout())
    try:
        intake = read_files(
            sources,
            replace(reading, layouts={**reading.layouts, **layouts}, can_ask=True),
            lambda rows: report(counted("{n} row read", "{n} rows read", rows), None),
        )
    except Refusal:
        job.drop("files")
        raise
    if intake.questions or (intake.visits.empty and intake.sites.empty):
        return Review(names_of(sources), intake, layouts, None)
    report(note("Comparing with the visits already stored"), None)
    with workspace.reading(slug) as comparing:
        intake = with_pulled_names(comparing, intake)
        preview = preview_upload(comparing, intake)
    others = other_areas(intake, reading.areas)
    return Review(names_of(sources), intake.with_bad_rows(preview.bad_rules), layouts, preview, other_areas=others)


def _read(workspace: Workspace, slug: str, job: Job, layouts: Mapping[str, Layout]) -> None:
    job.start(lambda report: _reviewed(workspace, slug, job, layouts, report))


def start_review(workspace: Workspace, slug: str, sources: Sequence[Source]) -> str:
    if not sources:
        raise Refusal(_("Choose a file first."))
    job = Job.create(workspace, _KIND, slug)
    job.put("files", list(sources))
    _read(workspace, slug, job, {})
    return job.token


def review_state(
    workspace: Workspace, slug: str, token: str, patience: float = 0
) -> Running | Failed | Review | Upload:
    state: Running | Failed | Review | Upload = Job.find(workspace, _KIND, slug, token).state(patience)
    return state


def open_review(workspace: Workspace, slug: str, token: str) -> Review | None:
    """None once it has moved on, as after a second click on the same button."""
    state = review_state(workspace, slug, token)
    return state if isinstance(state, Review) else None


def bad_rows_of(workspace: Workspace, slug: str, token: str) -> Sequence[BadRow]:
    review = open_review(workspace, slug, token)
    return review.intake.bad_rows if review else ()


def read_again(workspace: Workspace, slug: str, token: str, layouts: Mapping[str, Layout]) -> None:
    if review := open_review(workspace, slug, token):
        _read(workspace, slug, Job.find(workspace, _KIND, slug, token), {**review.layouts, **layouts})


def _remember(work: UnitOfWork, review: Review) -> None:
    """Next time a date order only settles what the dates themselves leave open."""
    layouts = {**work.programme.layouts}
    for signature, given in review.layouts.items():
        lasting = {key: choice for key, choice in given.choices.items() if not key.startswith(OF_ONE_UPLOAD)}
        layouts[signature] = replace(given, date_order=None, choices=lasting)
    for sheet in review.intake.sheets:
        layout = layouts.get(sheet.signature)
        if sheet.used and sheet.date_order:
            layout = replace(layout or Layout(), usual_date_order=sheet.date_order)
        if layout:
            layouts[sheet.signature] = replace(layout, date_order=None)
    work.programme.layouts = layouts


def confirm(
    workspace: Workspace,
    slug: str,
    token: str,
    skip_bad_rows: bool,
    on_conflict: OnConflict,
    same_as: Collection[str],
    use_files: Mapping[int, bool] | None = None,
    stamp: str | None = None,
) -> None:
    """If it would now change other than what was shown (the preview with this `stamp`), the review is shown again."""
    job, review = Job.find(workspace, _KIND, slug, token), open_review(workspace, slug, token)
    if review is None:
        return
    if review.intake.bad_rows and not skip_bad_rows:
        raise Refusal(
            _("Some rows cannot be read. Tick the box to import the rest, or mend the file and upload it again.")
        )
    review.intake.require_sound(skip_bad_rows=True)

    assert review.preview
    seen = stamp or review.preview.stamp

    @rarely_collecting()
    def work(report: Report) -> Upload | Review:
        report(note("Storing the visits and making the new plan"), None)
        renewed = None
        try:
            with workspace.editing(slug) as editing:
                if not review.intake.areas or other_areas(review.intake, known_areas(editing)) == review.other_areas:
                    compared = compare_upload(editing, review.intake)
                    if compared.preview.stamp != seen:
                        renewed = replace(review, preview=compared.preview, is_renewed=True)
                        return renewed
                    _remember(editing, review)
                    return store_compared(
                        editing, review.intake, compared, review.name, on_conflict, same_as, use_files
                    )
            renewed = replace(_reviewed(workspace, slug, job, review.layouts, report), is_renewed=True)
            return renewed
        finally:
            if renewed is None:
                job.drop("files")

    job.start(work)


def cancel(workspace: Workspace, slug: str, token: str) -> bool:
    """False once it is too late."""
    if open_review(workspace, slug, token) is None:
        return False
    Job.find(workspace, _KIND, slug, token).delete()
    return True
