"""Sources: connect, choose the form and its fields, pull and review. And the servers that an admin allows."""

from typing import get_args

from fastapi import APIRouter
from starlette.responses import Response

from app.errors import Forbidden, Refusal
from app.language import _
from app.services.jobs import Failed, Running
from app.services.sources import allowed_hosts, connecting, pulling, reviews, status
from app.services.workspace import require_unchanged
from app.sources.forms import SYSTEM_TITLES
from app.web.pages.working import unfinished_page
from app.web.permissions import Admin, Call, Manager, Viewer
from app.web.views.field_form import field_form, posted_picks
from app.web.views.file_summary import visits_summary

router = APIRouter()
_SOURCE = "/p/{slug}/sources/{source_id:id}"


def _source(call: Call) -> status.SourceInfo:
    return status.find_source(call.workspace, call.slug, call.id("source_id"))


@router.get("/p/{slug}/sources")
def sources_page(call: Viewer) -> Response:
    return call.page(
        "sources/list.html",
        sources=status.list_sources(call.workspace, call.slug),
        systems=SYSTEM_TITLES,
        system=call.asked.choice("system", tuple(SYSTEM_TITLES)),
        hosts=allowed_hosts.allowed_hosts(call.workspace),
    )


@router.post("/p/{slug}/sources")
def connect(call: Manager) -> Response:
    call.again, form = sources_page, call.form
    if "allow" in form and call.account.role != "admin":
        raise Forbidden(_("Your account does not allow this. An admin can change that."))
    if (system := form.choice("system", tuple(SYSTEM_TITLES))) is None:
        raise Refusal(_("Choose the system first."))
    source_id = connecting.connect(
        call.workspace,
        call.slug,
        system,
        form.text("address"),
        form.text("user"),
        form.exact("secret"),
        "allow" in form,
    )
    return call.go(f"/sources/{source_id}")


@router.get(_SOURCE)
def source_page(call: Manager) -> Response:
    source = _source(call)
    return call.page(
        "sources/source.html", source=source, setup=connecting.setup_of(call.workspace, call.slug, source.id)
    )


@router.post(_SOURCE + "/form")
def choose_form(call: Manager, source_id: int) -> Response:
    call.again = source_page
    connecting.choose_form(call.workspace, call.slug, source_id, call.form.exact("key"))
    return call.go(f"/sources/{source_id}/fields")


@router.get(_SOURCE + "/fields")
def fields_page(call: Manager) -> Response:
    source = _source(call)
    setup = connecting.setup_of(call.workspace, call.slug, source.id)
    if setup.form is None:
        return source_page(call)
    fields = field_form(setup.form, setup.picks, source.system == "dhis2")
    return call.page("sources/fields.html", source=source, setup=setup, fields=fields)


@router.post(_SOURCE + "/fields")
def pick_fields(call: Manager, source_id: int) -> Response:
    call.again = fields_page
    connecting.pick_fields(
        call.workspace, call.slug, source_id, call.form.needed_whole("version"), posted_picks(call.form)
    )
    return pull(call, source_id)


@router.post(_SOURCE + "/pull")
def pull(call: Manager, source_id: int) -> Response:
    return call.go(f"/pulls/{reviews.start_pull(call.workspace, call.slug, source_id, 'review' in call.form)}")


@router.post(_SOURCE + "/credentials")
def change_credentials(call: Manager, source_id: int) -> Response:
    call.again = source_page
    connecting.change_credentials(
        call.workspace, call.slug, source_id, call.form.text("user"), call.form.exact("secret")
    )
    return call.go(f"/sources/{source_id}", "saved")


@router.post(_SOURCE + "/pause")
def pause(call: Manager, source_id: int) -> Response:
    connecting.pause(call.workspace, call.slug, source_id, "resume" not in call.form)
    return call.go(f"/sources/{source_id}", "saved")


@router.post(_SOURCE + "/release")
def release_kept(call: Manager, source_id: int) -> Response:
    pulling.release_kept(call.workspace, call.slug, source_id)
    return pull(call, source_id)


@router.post(_SOURCE + "/disconnect")
def disconnect(call: Manager, source_id: int) -> Response:
    keeps = call.form.choice("visits", ("keep", "remove")) != "remove"
    connecting.disconnect(call.workspace, call.slug, source_id, keeps)
    return call.go("/sources", "disconnected")


def _token(call: Call) -> str:
    return str(call.request.path_params["pull"])


@router.get("/p/{slug}/pulls/{pull}")
def review_page(call: Manager) -> Response:
    state = reviews.pull_state(call.workspace, call.slug, _token(call), patience=2)
    if isinstance(state, Running | Failed):
        return unfinished_page(call, state, sources_page)
    if isinstance(state, pulling.PullReview):
        summary = visits_summary(state.read.pulled.visits)
        return call.page("sources/review.html", review=state, summary=summary, token=_token(call))
    if state.upload:
        return call.go(f"/uploads/{state.upload.id}")
    has_failed = status.find_source(call.workspace, call.slug, state.source_id).state == "failed"
    return call.go(f"/sources/{state.source_id}", "" if has_failed else "pulled")


@router.post("/p/{slug}/pulls/{pull}")
def answer(call: Manager) -> Response:
    call.again, form, token = review_page, call.form, _token(call)
    if isinstance(review := reviews.pull_state(call.workspace, call.slug, token), pulling.PullReview):
        if "cancel" in form:
            reviews.cancel(call.workspace, call.slug, token)
            return call.go(f"/sources/{review.read.source_id}")
        require_unchanged(review.stamp, form.text("stamp"))
        lost: pulling.Lost | None = form.choice("lost", get_args(pulling.Lost))
        if review.losses and not lost:
            raise Refusal(_("Choose what should happen to the visits that the source has lost."))
        if review.preview.doubts and "is_right" not in form:
            raise Refusal(_("This pull raises a question. Tick the box under it if all is right, or cancel."))
        reviews.confirm(call.workspace, call.slug, token, review, lost or "follow", form.texts("same_as"))
    return call.go(f"/pulls/{token}")


@router.get("/admin/hosts")
def hosts_page(call: Admin) -> Response:
    return call.page("sources/hosts.html", hosts=allowed_hosts.allowed_hosts(call.workspace))


@router.post("/admin/hosts")
def allow_host(call: Admin) -> Response:
    call.again = hosts_page
    allowed_hosts.allow_host(call.workspace, call.form.text("address"))
    return call.go("/admin/hosts", "saved")


@router.post("/admin/hosts/remove")
def forbid_host(call: Admin) -> Response:
    allowed_hosts.forbid_host(call.workspace, call.form.text("host"))
    return call.go("/admin/hosts", "saved")
