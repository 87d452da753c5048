"""The demo programme, and the template and sample that the upload page offers."""

from datetime import date

from sqlalchemy import select

from app import clock
from app.exports.spreadsheet import Table, as_csv, as_workbook
from app.intake.reader import read_files
from app.intake.report import Reading, Source
from app.language import _
from app.services.demo.made_up_log import TEAMS, made_up_log
from app.services.demo.made_up_places import made_up_site_list
from app.services.ingest.uploads import store_intake
from app.services.programmes import add_programme
from app.services.rules.site_workbook import site_sheet
from app.services.workspace import Workspace
from app.store.models import ProgrammeRow


def ensure_demo(workspace: Workspace) -> str:
    """Its slug. It is made once, from files, as a real programme would be."""
    existing = select(ProgrammeRow.slug).where(ProgrammeRow.is_demo)
    with workspace.database.reading() as session:
        if slug := session.scalar(existing):
            return slug
    log = made_up_log(clock.today(), uneven=True)
    source = Source("made-up-visits.csv", as_csv(log))
    sites = Source("made-up-sites.csv", as_csv(made_up_site_list(log, TEAMS)))
    intake = read_files([source, sites], Reading(clock.today()))
    intake.require_sound(skip_bad_rows=False)
    with workspace.database.writing() as session:
        work = add_programme(session, workspace.by, _("Demo (made-up data)"), "UG", "demo")
        work.programme.is_demo = True
        store_intake(work, intake, f"{source.name}, {sites.name}", "replace")
        return work.programme.slug


def sample_file(today: date) -> bytes:
    log = made_up_log(today, teams=3, months=18, seed=7)
    return as_csv(Table(log.headers[:6], [row[:6] for row in log.rows]))


def template_file() -> bytes:
    headers = [_("Visit date"), _("Team"), _("Site"), _("Clients"), _("District"), _("Young clients"), _("Adopters")]
    return as_workbook([(_("Visits"), Table(headers, [])), site_sheet([])])
