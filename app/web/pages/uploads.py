"""Uploading: choose, review, confirm. And the history, where an upload is undone."""

from fastapi import APIRouter
from starlette.responses import Response

from app.errors import Refusal
from app.exports.tables import bad_rows_table
from app.intake import limits
from app.language import _
from app.services.demo import samples
from app.services.ingest import reviews, upload_history, uploads
from app.services.jobs import Failed, Running
from app.services.registry import visits
from app.services.sources.status import list_sources
from app.web.downloads import csv_response, file_response
from app.web.pages.working import unfinished_page
from app.web.permissions import Call, Manager, Viewer
from app.web.views.file_summary import file_summary
from app.web.views.layout_form import changed_layouts, layout_forms
from app.web.views.paging import Paging

router = APIRouter(prefix="/p/{slug}")
_ON_CONFLICT: tuple[uploads.OnConflict, ...] = ("replace", "add", "keep")


@router.get("/uploads")
def uploads_page(call: Viewer) -> Response:
    history, total = upload_history.list_uploads(call.workspace, call.slug, call.query.page())
    paging = Paging(call.query.page(), total, upload_history.PAGE)
    return call.page(
        "uploads/history.html",
        history=history,
        sources=list_sources(call.workspace, call.slug),
        paging=paging,
        most_bytes=limits.MOST_BYTES,
        too_large=limits.too_many_bytes(),
    )


@router.post("/uploads")
def start(call: Manager) -> Response:
    call.again = uploads_page
    return call.go(f"/reviews/{reviews.start_review(call.workspace, call.slug, call.form.files('file'))}")


def _token(call: Call) -> str:
    return str(call.request.path_params["token"])


@router.get("/reviews/{token}")
def review_page(call: Manager) -> Response:
    state = reviews.review_state(call.workspace, call.slug, _token(call), patience=2)
    if isinstance(state, Running | Failed):
        return unfinished_page(call, state, uploads_page)
    if isinstance(state, uploads.Upload):
        return call.go(f"/uploads/{state.id}") if state.id else call.go("/uploads", "unchanged")
    forms, summary = layout_forms(state.intake), file_summary(state.intake)
    return call.page("uploads/review.html", review=state, forms=forms, summary=summary, token=_token(call))


def _confirm(call: Call, review: reviews.Review) -> None:
    form, preview = call.form, review.preview
    if preview and preview.doubts and form.text("stamp") == preview.stamp and "is_right" not in form:
        raise Refusal(_("This file raises a question. Tick the box under it if the file is right, or cancel."))
    choices = {
        one.decision: form.choice(f"use.{one.decision}", ("mine", "file"))
        for one in (preview.disputes if preview else ())
    }
    reviews.confirm(
        call.workspace,
        call.slug,
        _token(call),
        "skip_bad_rows" in form,
        form.choice("on_conflict", _ON_CONFLICT) or "replace",
        form.texts("same_as"),
        {decision: choice == "file" for decision, choice in choices.items() if choice},
        form.text("stamp"),
    )


@router.post("/reviews/{token}")
def answer(call: Manager, token: str) -> Response:
    call.again, form = review_page, call.form
    if "cancel" in form and reviews.cancel(call.workspace, call.slug, token):
        return call.go("/uploads", "cancelled")
    if review := reviews.open_review(call.workspace, call.slug, token):
        # A changed choice is always shown again first: what is confirmed must be what was reviewed.
        if layouts := changed_layouts(review.intake, form):
            reviews.read_again(call.workspace, call.slug, token, layouts)
        elif "confirm" in form:
            _confirm(call, review)
    return call.go(f"/reviews/{token}")


@router.get("/reviews/{token}/bad-rows.csv")
def bad_rows(call: Manager, token: str) -> Response:
    return csv_response(
        _("Rows that cannot be read"), bad_rows_table(reviews.bad_rows_of(call.workspace, call.slug, token))
    )


@router.get("/uploads/{upload_id:id}")
def upload_page(call: Viewer) -> Response:
    return call.page(
        "uploads/upload.html", upload=upload_history.find_upload(call.workspace, call.slug, call.id("upload_id"))
    )


@router.post("/uploads/{upload_id:id}/undo")
def undo(call: Manager, upload_id: int) -> Response:
    call.again = upload_page
    upload_history.undo_upload(call.workspace, call.slug, upload_id)
    return call.go("/uploads", "undone")


@router.get("/visits.csv")
def all_visits(call: Viewer) -> Response:
    return csv_response(_("Visits {name}", name=call.programme.name), visits.export_visits(call.workspace, call.slug))


@router.get("/template.xlsx")
def template(call: Viewer) -> Response:
    return file_response(_("Visits"), "xlsx", samples.template_file())


@router.get("/sample.csv")
def sample(call: Viewer) -> Response:
    return file_response(_("Made-up sample visits"), "csv", samples.sample_file(call.programme.today))
