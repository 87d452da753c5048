"""Changing many sites at once, and the site list as a workbook."""

from typing import get_args

from fastapi import APIRouter
from starlette.responses import RedirectResponse, Response

from app.errors import Refusal
from app.language import _
from app.services.rules import bulk_edits, site_workbook
from app.services.rules.bulk_edits import Matter
from app.web.downloads import file_response
from app.web.forms import Fields
from app.web.pages.sites import search
from app.web.permissions import Editor, Manager, Member
from app.web.views.site_filter import back_to_table, edit_in, filter_query, matters, site_filter, ticked

router = APIRouter(prefix="/p/{slug}")


@router.get("/sites.xlsx")
def download(call: Member) -> Response:
    book = site_workbook.site_workbook(call.workspace, call.slug, site_filter(call.query), call.own_teams)
    return file_response(_("Sites {name}", name=call.programme.name), "xlsx", book)


@router.get("/sites/change")
def change_page(call: Editor) -> Response:
    asked, names = call.asked, matters(call.manages)
    matter = asked.choice("matter", names) or "preferred_weekdays"
    chosen = bulk_edits.selection(call.workspace, call.slug, ticked(asked), call.own_teams)
    if matter == "closed" and chosen.sites:
        return RedirectResponse(f"{call.base}/absence?{call.request.url.query}", 303)
    return call.page("sites/change.html", chosen=chosen, matter=matter, name=names[matter], back=filter_query(asked))


def _value(form: Fields, matter: Matter) -> object:
    if matter in ("retire", "restore") or ("clear" in form and matter != "team"):
        return None
    if matter in ("preferred_weekdays", "weekdays"):
        if not (days := form.weekdays("value")):
            raise Refusal(_("Tick at least one weekday."))
        return days
    if matter == "reopen":
        return form.whole("value")
    if matter == "locked":
        return True
    return form.needed_number("value") if matter.endswith(("months", "priority")) else form.needed_whole("value")


@router.post("/sites/change")
def change(call: Editor) -> Response:
    call.again, form = change_page, call.form
    matter: Matter = form.choice("matter", [one for one in get_args(Matter) if one != "closed"]) or "preferred_weekdays"
    edit = bulk_edits.change_sites(
        call.workspace, call.slug, form.wholes("site"), form.text("stamp"), matter, _value(form, matter), call.own_teams
    )
    return call.go("/sites", "" if edit else "as-asked", **back_to_table(form, edit))


@router.post("/sites/take-back")
def take_back(call: Manager) -> Response:
    call.again = search
    edit = edit_in(call.form)
    done = "reopened" if bulk_edits.is_closure(call.workspace, call.slug, edit) else "taken-back"
    bulk_edits.take_back_edit(call.workspace, call.slug, edit)
    return call.go("/sites", done, **back_to_table(call.form, None))
