"""Finding a site, reading about it, and changing it."""

from fastapi import APIRouter
from starlette.responses import Response

from app.planning.programme import SiteRules
from app.services.calendar.next_visit import next_published_visit
from app.services.registry import decision_list, merging, second_thoughts, site_edits, sites
from app.services.rules import bulk_edits, site_table
from app.services.rules.bulk_edits import ALONE
from app.services.rules.rule_cautions import rule_caution
from app.web.charts.sites import visits_over_time
from app.web.permissions import Manager, Member, TeamEditor, TeamViewer
from app.web.views.paging import Paging
from app.web.views.site_filter import edit_in, filter_query, matters, site_filter

router = APIRouter(prefix="/p/{slug}/sites")


@router.get("")
def search(call: Member) -> Response:
    query, only = call.query, site_filter(call.query)
    table = site_table.site_table(call.workspace, call.slug, only, call.own_teams, query.page())
    if only.text and table.total == 1 and table.sites and not table.loosely and "sort" not in query:
        return call.go(f"/sites/{table.sites[0].id}")
    edit = edit_in(query) if "first" in query and call.edits else None
    return call.page(
        "sites/list.html",
        table=table,
        only=only,
        paging=Paging(query.page(), table.total, sites.PAGE, filter_query(query)),
        matters=matters(call.manages) if call.edits else {},
        edit=edit,
        edited=edit and bulk_edits.sites_in_edit(call.workspace, call.slug, edit),
        is_closure=edit and bulk_edits.is_closure(call.workspace, call.slug, edit),
    )


@router.post("")
def add(call: Manager) -> Response:
    call.again, form = search, call.form
    site_id = site_edits.add_site(
        call.workspace, call.slug, form.text("name"), form.text("team"), form.text("district"), form.position()
    )
    return call.go(f"/sites/{site_id}", "replanned")


@router.get("/{site_id:id}")
def site_page(call: TeamViewer) -> Response:
    site = sites.site_report(call.workspace, call.slug, call.id("site_id"))
    decisions = decision_list.list_decisions(call.workspace, call.slug, site_id=site.id) if call.sees else ([], 0)
    caution = rule_caution(call.workspace, call.slug, site.id)
    return call.page(
        "sites/site.html",
        site=site,
        chart=visits_over_time(site.visits),
        decisions=decisions,
        caution=caution,
        next_visit=None if call.waits_until else next_published_visit(call.workspace, call.slug, site),
    )


@router.get("/{site_id:id}/edit")
def edit_page(call: TeamEditor) -> Response:
    seen = decision_list.newest_decision(call.workspace, call.slug)
    return call.page(
        "sites/edit.html", seen=seen, site=sites.site_report(call.workspace, call.slug, call.id("site_id"))
    )


@router.post("/{site_id:id}/rules")
def save_rules(call: TeamEditor, site_id: int) -> Response:
    call.again, form = edit_page, call.form
    rules = SiteRules(
        weekdays=form.weekdays("weekdays"),
        preferred_weekdays=form.weekdays("preferred"),
        closed=form.periods(),
        min_months=form.number("min_months"),
        max_months=form.number("max_months"),
        fixed_months=form.number("fixed_months"),
        served_with=form.whole("served_with") or None,
        alone=form.whole("served_with") == ALONE,
        one_day=form.whole("days_per_visit") == 1,
        days_per_visit=1 if form.whole("days_per_visit") is None else form.needed_whole("days_per_visit"),
        priority=1.0 if form.number("priority") is None else form.needed_number("priority"),
        locked="locked" in form,
    )
    site_edits.change_site_rules(call.workspace, call.slug, site_id, form.needed_whole("version"), rules)
    return call.go(f"/sites/{site_id}", "replanned")


@router.post("/{site_id:id}/details")
def save_details(call: Manager, site_id: int) -> Response:
    call.again, form = edit_page, call.form
    site_edits.change_site(
        call.workspace,
        call.slug,
        site_id,
        form.needed_whole("version"),
        form.text("name"),
        form.needed_whole("team"),
        form.position(),
    )
    return call.go(f"/sites/{site_id}", "replanned")


@router.post("/{site_id:id}/retire")
def retire(call: Manager, site_id: int) -> Response:
    call.again, form = edit_page, call.form
    site_edits.retire_sites(call.workspace, call.slug, [site_id], "restore" not in form, form.whole("seen"))
    return call.go(f"/sites/{site_id}", "replanned")


@router.get("/{site_id:id}/merge")
def merge_page(call: Manager) -> Response:
    asked, site_id = call.form if call.request.method == "POST" else call.query, call.id("site_id")
    fields = {"into": asked.needed_whole("into")} | ({"checks": 1} if "checks" in asked else {})
    return call.page(
        "decisions/merge.html",
        consequences=merging.site_merge_consequences(call.workspace, call.slug, site_id, fields["into"]),
        fields=fields,
        back="/quality#duplicates" if "checks" in asked else f"/sites/{site_id}/edit",
    )


@router.post("/{site_id:id}/merge")
def merge(call: Manager, site_id: int) -> Response:
    call.again, form = merge_page, call.form
    into, stamp = form.needed_whole("into"), form.text("stamp")
    if "ask" in form:  # one click, unless there is something to be said first
        found = merging.site_merge_consequences(call.workspace, call.slug, site_id, into)
        if found.warnings or found.shared_days:
            return call.go(f"/sites/{site_id}/merge", into=into, checks=1)
        stamp = found.stamp
    merging.merge_sites(call.workspace, call.slug, site_id, into, stamp)
    return call.go("/quality#duplicates" if "checks" in form else f"/sites/{into}", "replanned")


@router.post("/{site_id:id}/unmerge")
def unmerge(call: Manager, site_id: int) -> Response:
    call.again = edit_page
    second_thoughts.unmerge_site(call.workspace, call.slug, call.form.text("group"))
    return call.go(f"/sites/{site_id}", "replanned")
