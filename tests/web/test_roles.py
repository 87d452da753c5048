"""Every route as every role, with valid forms: allowed means that the change happened, and denied that nothing did."""

import re
import sqlite3
from contextlib import closing
from dataclasses import replace
from functools import partial

import pytest

from app.services.access import accounts, tokens
from app.services.demo import made_up_log, samples
from tests.services.rollout.piloting import draw, ready
from tests.sources.connected import Connected
from tests.web.cast import ACCOUNTS, PROGRAMME, cast_of, is_denied
from tests.web.changes import FILE, changes, furnished
from tests.web.routes import address, addresses, all_routes, usual_ids
from tests.web.source_changes import SourceTrial

# Who may call what, by the first pattern that matches. Written apart from the routes' own rules, to check them.
ALLOWED = [
    (r"\w+ /(healthz|static|language|sign-in|feeds)", ACCOUNTS | {"stranger"}),
    (r"GET /(today)?$|\w+ /(account|sign-out)|GET /api/(openapi.json|programmes)$", ACCOUNTS),
    (r"\w+ /admin|POST /(api/)?programmes$|POST /demo|POST /p/{slug}/delete", {"admin"}),
    (r"GET /p/{slug}/(sites/change|absence)$", {"admin", "manager", "leader", "other-leader"}),
    (r"POST /p/{slug}/(sites/change|absence)$", {"admin", "manager", "leader"}),
    (
        r"GET /p/{slug}(/sites|/sites.xlsx|/model/correction-table)?$|GET /api/.*/calendar",
        PROGRAMME | {"leader", "other-leader"},
    ),
    (
        r"\w+ .*/teams/.*/(settings|pin|unpin)$|GET .*/visits/{booking_id:id}|\w+ .*/sites/.*/(edit|rules)$",
        {"admin", "manager", "leader"},
    ),
    (r"\w+ .*/teams/.*/today", {"admin", "manager", "leader"}),
    (r"POST|GET .*(/settings|/reviews/|/simulation/|/visit$|/merge$|/take-back$)", {"admin", "manager"}),
    (r"\w+ /p/{slug}/(sources/|pulls/)|POST /p/{slug}/sources", {"admin", "manager"}),
    (r"GET .*/(teams|sites)/", PROGRAMME | {"leader"}),
    (r"GET /(p|api/programmes)/{slug}/", PROGRAMME),
]


def allowed(method, pattern):
    return next(who for matches, who in ALLOWED if re.match(matches, f"{method} {pattern}"))


def test_every_page_as_every_role(workspace, mock):
    manager = furnished(workspace)
    Connected(manager, mock).pick()
    cast = cast_of(manager)
    for (method, pattern), path in addresses(manager).items():
        for name, client in cast.items() if method == "GET" else ():
            reply = client.get(path)
            assert reply.status_code < 500, (path, name)
            assert is_denied(reply) == (name not in allowed(method, pattern)), (path, name, reply.status_code)


class Trial:
    """An installation that is put back as it was after each change."""

    def __init__(self, workspace, mock):
        self.manager, self.name = furnished(workspace), "admin"
        self.sources = SourceTrial(self.manager, mock)
        for_pilots = ready(workspace, "Fit"), ready(workspace, "Running")
        draw(for_pilots[1])
        self.cast = cast_of(self.manager, for_pilots)
        self.cookies = {name: dict(client.cookies) for name, client in self.cast.items()}
        self.own = {"stranger": {"token_id": 1, "token": "none"}}
        for name in ACCOUNTS:
            account = accounts.find_account(workspace, f"{name}@example.org")
            tokens.create_token(workspace, account.id, "Old")
            self.own[name] = {"token_id": tokens.list_tokens(workspace, account.id)[0].id, "token": "none"}
        for name in ("admin", "manager"):
            acting = self.manager.of(replace(workspace, by=f"{name}@example.org"), self.manager.slug)
            self.own[name]["token"] = acting.review(FILE["file"][1])[0]
            self.own[name]["pull"] = self.sources.review_by(acting)
        self.changes = changes(self.manager, lambda: self.cast[self.name], lambda: f"{self.name}@example.org")
        # First, since deleting the programme discards the open reviews for good.
        self.changes = self.sources.changes(lambda: self.cast[self.name]) | self.changes
        self.ids = usual_ids(self.manager)
        self.file, self.saved = sqlite3.connect(workspace.database.engine.url.database), sqlite3.connect(":memory:")
        self.file.backup(self.saved)

    @property
    def writes(self):
        return self.file.execute("PRAGMA data_version").fetchone()

    def post(self, pattern, name):
        change, self.name = self.changes[pattern], name
        form = change.form() if callable(change.form) else change.form
        body = {"json": form} if change.as_json else {"data": form, "files": change.files}
        return self.cast[name].post(address(pattern, self.ids | self.own[name] | (change.ids or {})), **body)

    def put_back(self):
        self.saved.backup(self.file)
        self.cast[self.name].cookies = self.cookies[self.name]


@pytest.mark.parametrize("database_kind", ["sqlite"])  # whose file can be put back in a moment
def test_every_change_as_every_role(workspace, mock, monkeypatch):
    monkeypatch.setattr(samples, "made_up_log", partial(made_up_log.made_up_log, teams=1, sites=4, months=2))
    trial = Trial(workspace, mock)
    assert trial.changes.keys() == {route.path for route in all_routes() if "POST" in route.methods}
    with closing(trial.file), closing(trial.saved):
        for pattern, change in trial.changes.items():
            trial.name = "admin"
            assert not change.happened(None), pattern
            for name in trial.cast:
                writes, reply = trial.writes, trial.post(pattern, name)
                if name in allowed("POST", pattern):
                    assert (reply.status_code < 400, bool(change.happened(reply))) == (True, True), (pattern, name)
                    trial.put_back()
                else:
                    assert (is_denied(reply), trial.writes) == (True, writes), (pattern, name)
