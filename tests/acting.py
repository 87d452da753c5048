"""What a manager does, in a line each."""

import os
import subprocess
import sys
import time
from contextlib import contextmanager
from datetime import date
from pathlib import Path

import httpx2
from fastapi.testclient import TestClient

from app.exports.documents import plan_document
from app.intake.report import Layout, Source
from app.services import programmes
from app.services.ingest import reviews, upload_history, uploads
from app.services.plans import plan_reports
from app.services.registry import decision_list, merging, second_thoughts, site_edits, sites, teams, visits
from app.services.rules import bulk_edits
from app.web.application import create_app
from tests.postgres import free_port

OUTREACH = str(Path(sys.executable).with_name("outreach"))
PASSWORD = "plum tractor lantern"


def log(*rows, header="date,team,site,clients"):
    return "\n".join([header, *rows, ""]).encode()


class Manager:
    def __init__(self, workspace, data=None, name="Trial", country=None):
        self.workspace = workspace
        self.slug = programmes.create_programme(workspace, name, country).slug
        self.at = workspace, self.slug
        if data:
            self.upload(data)

    @classmethod
    def of(cls, workspace, slug):
        """Of a programme that exists."""
        manager = cls.__new__(cls)
        manager.workspace, manager.slug, manager.at = workspace, slug, (workspace, slug)
        return manager

    def upload(self, data, on_conflict="replace"):
        return uploads.import_files(*self.at, [Source("visits.csv", data)], Layout(), on_conflict=on_conflict)

    def review(self, data, layout=None):
        """Its token, and what it shows."""
        token = reviews.start_review(*self.at, [Source("file.csv", data)])
        found = reviews.review_state(*self.at, token, patience=60)
        if layout:
            reviews.read_again(*self.at, token, {found.intake.sheets[0].signature: layout})
        return token, reviews.review_state(*self.at, token, patience=60)

    def confirm(self, token, same_as=(), on_conflict="replace", use_files=None):
        reviews.confirm(*self.at, token, False, on_conflict, same_as, use_files)
        return reviews.review_state(*self.at, token, patience=60)

    def undo(self, upload):
        upload_history.undo_upload(*self.at, upload.id)

    @property
    def info(self):
        return programmes.programme_info(*self.at)

    @property
    def plan(self):
        return plan_reports.read_plan(*self.at)

    @property
    def document(self):
        return plan_document(self.plan)

    @property
    def visits(self):
        """(date, team, site, clients), sorted."""
        return sorted((str(row[0]), row[1], row[2], row[5]) for row in visits.export_visits(*self.at).rows)

    @property
    def sites(self):
        return sorted((line.team, line.name) for line in sites.search_sites(*self.at, "", None)[0])

    def site(self, name, team=None):
        [line] = [s for s in sites.search_sites(*self.at, name, None)[0] if s.name == name and team in (None, s.team)]
        return sites.site_report(*self.at, line.id)

    def change(self, site, name=None, team=None, position=None):
        """`site` is a name, or a report as a form would have shown it."""
        site = self.site(site) if isinstance(site, str) else site
        team_id = self.team(team).id if team else site.team.id
        site_edits.change_site(*self.at, site.id, site.version, name or site.spelling, team_id, position)

    def change_many(self, names, matter, value=None):
        ids = [self.site(name).id for name in names]
        return bulk_edits.change_sites(*self.at, ids, bulk_edits.selection(*self.at, ids, None).stamp, matter, value)

    def merge(self, name, into):
        merging.merge_sites(*self.at, self.site(name).id, self.site(into).id)

    def correct(self, site, day, new_day=None, clients=None, remove=False):
        [visit] = [visit for visit in self.site(site).visits if str(visit.day) == day]
        new = date.fromisoformat(new_day or day), visit.clients if clients is None else clients
        visits.correct_visit(*self.at, visit.site_id, visit.team_id, visit.day, visit.clients, None if remove else new)

    @property
    def decisions(self):
        """Oldest first."""
        return decision_list.list_decisions(*self.at)[0][::-1]

    def take_back(self, words):
        [decision] = [one for one in self.decisions if words in str(one.said) and not one.taken_back_at]
        second_thoughts.take_back(*self.at, decision.id)

    def team(self, name):
        return next(team for team in teams.list_teams(*self.at) if team.name == name)


def browser_for(workspace, base_url="http://127.0.0.1", address="127.0.0.1", app=None):
    return TestClient(app or create_app(workspace), base_url=base_url, client=(address, 1), follow_redirects=False)


def sign_in(client, email, password=PASSWORD):
    return client.post("/sign-in", data={"email": email, "password": password})


def environment(config, **more):
    return os.environ | {"OUTREACH_DATA_DIR": str(config.data_dir), "DATABASE_URL": config.database_url or ""} | more


@contextmanager
def real_server(config, *arguments, command=OUTREACH, cwd=None, **settings):
    """`outreach serve` as a process of its own. Its output goes to server.log in the data folder."""
    port = free_port()
    with (config.data_dir / "server.log").open("ab") as output:
        process = subprocess.Popen(
            [command, "serve", "--port", str(port), *arguments],
            env=environment(config, **settings),
            stdout=output,
            stderr=output,
            cwd=cwd,
        )
    try:
        with httpx2.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False, timeout=300) as client:
            for _ in range(1200):
                assert process.poll() is None, (config.data_dir / "server.log").read_text()
                try:
                    client.get("/healthz")
                    break
                except httpx2.TransportError:
                    time.sleep(0.05)
            yield client, process
    finally:
        process.terminate()
        process.wait()
