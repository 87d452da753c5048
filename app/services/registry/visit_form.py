"""The XLSForm with a programme's active teams and sites."""

from app import clock
from app.exports.xlsform import FormSite, as_xlsform
from app.language import _, language
from app.services.rules.site_table import ruled_sites
from app.services.rules.site_workbook import written_names
from app.services.workspace import Workspace


def visit_form(workspace: Workspace, slug: str) -> bytes:
    """Each download is a later version of the same form."""
    with workspace.reading(slug) as work:
        teams, sites = {team.id: team.name for team in work.teams() if not team.retired}, ruled_sites(work)
        title, options = _("Visits {name}", name=work.programme.name), work.programme.options
        form_id = f"outreach_visits_{work.programme.slug.replace('-', '_')}"[:64]
    listed = [
        FormSite(site.id, site.team_id, site.name, written, site.district, site.code)
        for site, written in zip(sites, written_names(sites), strict=True)
        if site.team_id in teams and not site.retired
    ]
    return as_xlsform(title, form_id, f"{clock.now():%Y%m%d%H%M%S}", language(), teams, listed, options.young_under)
