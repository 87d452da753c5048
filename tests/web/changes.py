"""For every route that changes something: a valid form, and how to see that the change happened."""

from dataclasses import dataclass
from datetime import date, timedelta
from urllib.parse import urlencode

from app.planning.programme import Period
from app.services import programmes
from app.services.access import accounts, audit, sessions, tokens
from app.services.calendar import absences, edits, publishing, reading
from app.services.calendar.progress import planned_against_done
from app.services.ingest import upload_history
from app.services.plans import evidence
from app.services.registry import decision_list, merging, teams
from app.services.rollout import pilots
from app.services.rules import bulk_edits
from app.services.travel import coordinate_checks, moving
from tests.acting import PASSWORD, Manager, log
from tests.made_up import made_up
from tests.reporting import Leader

NEW_PASSWORD = {"password": "another long phrase", "password_again": "another long phrase"}
FILE = {"file": ("may.csv", log("2025-05-01,Team 1,New,1"))}


@dataclass
class Change:
    form: object  # its fields, or a function that gives them for whoever is trying
    happened: object  # called with the reply, or with None beforehand
    ids: dict | None = None  # in its address, where not the usual ones
    files: dict | None = None
    as_json: bool = False


def furnished(workspace):
    """With something for each route to change."""
    spare = "2025-06-02,Team 1,Slip,9", "2025-06-03,Team 3,Far,9", "2025-06-04,Team 4,Farther,9"
    manager = Manager(workspace, made_up(1, teams=2, sites=4).csv() + "\n".join(spare).encode())
    manager.merge("Slip", "Site 1-1")
    merging.merge_teams(*manager.at, manager.team("Team 4").id, manager.team("Team 1").id)
    manager.upload(log("Site 2-1,32.5,1.5", "Site 2-2,1.5,32.4", "Site 2-3,1.6,32.5", header="site,lat,lon"))
    manager.correct("Far", "2025-06-03", clients=10)
    manager.upload(log("2025-06-03,Team 3,Far,11"))
    manager.change_many(["Site 2-4"], "team", manager.team("Team 3").id)
    manager.change_many(["Far"], "max_months", 3)
    team = manager.team("Team 1").id
    tokens.create_feed(*manager.at, team)
    publishing.publish(*manager.at, team, date(2026, 2, 28))
    calendar = reading.team_calendar(*manager.at, team)
    last = calendar.outings[-1]
    edits.pin_visit(*manager.at, team, calendar.stamp, last.stop, last.day, anyway=True, may_publish=False)
    Leader(manager).missed("Site 1-1", "2026-01-08")
    accounts.add_account(workspace, "spare@example.org", "viewer", PASSWORD)
    return manager


def _of_sites(m):
    site, other, dispute = m.site("Site 1-1"), m.site("Site 1-2"), decision_list.open_disputes(*m.at)[0]
    visit = {"team": site.team.id, "day": site.visits[0].day, "seen": site.visits[0].clients}

    def now():
        return m.site("Site 1-1")

    def has(name):
        return any(name == shown for _team, shown in m.sites)

    details = {"version": site.version, "name": "Hill", "team": site.team.id}
    rules = {"version": site.version, "weekdays": [1]}
    ticked = {"site": site.id, "stamp": bulk_edits.selection(*m.at, [site.id], None).stamp}
    edit, day = m.decisions[-1].id, date(2026, 2, 9)
    taker, moved = m.team("Team 2").id, moving.moves_made(*m.at)[0].id
    closing = absences.propose(*m.at, absences.Absence(sites=[site.id], period=Period(day, day)))
    return {
        "/sites/change": Change(ticked | {"matter": "weekdays", "value": 1}, lambda _: now().rules.weekdays == (1,)),
        "/sites/take-back": Change({"first": edit, "last": edit}, lambda _: not m.site("Far").rules.max_months),
        "/absence": Change({"site": site.id, "from": day, "stamp": closing.stamp}, lambda _: now().rules.closed),
        "/sites": Change({"name": "Hill", "team": "Team 1"}, lambda _: has("Hill")),
        "/sites/{site_id:id}/details": Change(details, lambda _: has("Hill")),
        "/sites/{site_id:id}/rules": Change(rules, lambda _: now().rules.weekdays == (1,)),
        "/sites/{site_id:id}/retire": Change({}, lambda _: now().retired),
        "/sites/{site_id:id}/merge": Change({"into": other.id}, lambda _: not has("Site 1-1")),
        "/sites/{site_id:id}/unmerge": Change({"group": next(iter(site.merged))}, lambda _: has("Slip")),
        "/sites/{site_id:id}/visit": Change(visit | {"remove": 1}, lambda _: len(now().visits) < len(site.visits)),
        "/sites/{site_id:id}/ruling": Change(visit | {"counted": "no"}, lambda _: now().visits[0].counted is False),
        "/moves": Change({"move": f"{site.id}-{site.team.id}-{taker}"}, lambda _: now().team.id == taker),
        "/moves/take-back": Change({"decision": moved}, lambda _: m.site("Site 2-4").team.id == taker),
        "/quality/coordinates": Change(
            {"team": taker, "site": m.site("Site 2-1").id, "latitude": 32.5, "longitude": 1.5, "swap": 1},
            lambda _: not coordinate_checks.check_coordinates(*m.at).doubted,
        ),
        "/quality/retire": Change({"site": site.id}, lambda _: now().retired),
        "/quality/different": Change(
            {"site": site.id, "other": other.id}, lambda _: "different" in str(m.decisions[-1].said)
        ),
        "/decisions/{decision_id:id}/take-back": Change({}, lambda _: has("Slip")),
        "/decisions/{decision_id:id}/choose": Change(
            {"seen": 11, "file": 1}, lambda _: m.site("Far").visits[0].clients == 11, {"decision_id": dispute.id}
        ),
    }


def _of_teams(m):
    team, spare, home = m.team("Team 1"), m.team("Team 3"), "/teams/{team_id:id}"
    calendar = reading.team_calendar(*m.at, team.id)
    drafts, seen = [o for o in calendar.outings if o.status == "draft"], {"stamp": calendar.stamp, "anyway": 1}
    first, pinned = drafts[0], next(o for o in drafts if o.pinned)
    other, saturday = next(o for o in drafts if o.stop != first.stop), first.day + timedelta(5 - first.day.weekday())
    booking, ids = home + "/calendar/visits/{booking_id:id}", {"booking_id": first.id}

    def now(outing=first):
        return next((o for o in reading.team_calendar(*m.at, team.id).outings if o.id == outing.id), None)

    def names():
        return [one.name for one in teams.list_teams(*m.at)]

    def is_published(until, name="Team 1"):
        return lambda _: m.team(name).published_until == until

    rules = {"version": team.version, "weekdays": [1]}
    return {
        home + "/settings": Change(rules, lambda _: m.team("Team 1").rules.weekdays == (1,)),
        home + "/trips": Change(
            {"version": team.version, "trip_days": 4}, lambda _: m.team("Team 1").rules.trip_days == 4
        ),
        home + "/rename": Change({"version": team.version, "name": "Lake"}, lambda _: "Lake" in names()),
        home + "/merge": Change({"into": team.id}, lambda _: "Team 3" not in names(), {"team_id": spare.id}),
        home + "/unmerge": Change({"written": "team4"}, lambda _: "Team 4" in names()),
        home + "/retire": Change({}, lambda _: m.team("Team 1").retired),
        home + "/feed": Change({}, lambda _: m.team("Team 3").has_feed, {"team_id": spare.id}),
        home + "/feed/revoke": Change({}, lambda _: not m.team("Team 1").has_feed),
        home + "/calendar/publish": Change(seen | {"until": "2026-03-31"}, is_published(date(2026, 3, 31))),
        home + "/calendar/withdraw": Change({"after": "2026-02-10"}, is_published(date(2026, 2, 10))),
        home + "/calendar/pin": Change(seen | {"site": first.stop, "day": first.day}, lambda _: now().pinned),
        booking + "/move": Change(seen | {"day": saturday}, lambda _: now().day == saturday, ids),
        booking + "/swap": Change(seen | {"other": other.id}, lambda _: now().day == other.day, ids),
        booking + "/cancel": Change(seen, lambda _: now().status == "cancelled", ids),
        booking + "/unpin": Change(seen, lambda _: not (now(pinned) and now(pinned).pinned), {"booking_id": pinned.id}),
        "/calendar/publish": Change({"until": "2026-03-31"}, is_published(date(2026, 3, 31), "Team 2")),
        "/calendar/begin": Change(
            {"start": "2026-03-02"}, lambda _: m.team("Team 2").calendar_start == date(2026, 3, 2)
        ),
    }


def _of_reports(m, email):
    leader, home = Leader(m), "/p/{slug}/teams/{team_id:id}"
    told = {"key": "a" * 32, "site": m.site("Site 1-1").id, "day": "2026-01-09", "clients": 77}

    def outbox():
        own = [account.id for account in accounts.list_accounts(m.workspace) if account.email == email()]
        return {"account": own, "entry": urlencode(told)}

    def has_arrived(_reply):
        return ("2026-01-09", "Team 1", "Site 1-1", 77) in m.visits

    return {
        home + "/today": Change(told, has_arrived),
        home + "/today/outbox": Change(outbox, has_arrived),
        home + "/reports/take-back": Change({"key": leader.today.reports[0].key}, lambda _: not leader.today.reports),
    }


def leads_to(client, reply, text):
    """Once the work that it started is over."""
    while reply is not None and (reply.is_redirect or "data-working" in reply.text):
        reply = client.get(reply.headers.get("location") or reply.url)
    return reply is not None and text in reply.text


def _of_programme(m, client):
    version, workspace = {"version": m.info.version}, m.workspace
    upload = next(one.id for one in upload_history.list_uploads(*m.at)[0] if one.kind != "pull")

    def slugs():
        return [info.slug for info, _summary in programmes.list_programmes(workspace)]

    def is_stored(_reply):
        return ("Team 1", "New") in m.sites

    settings = version | {"days": 9, "min_months": 1, "max_months": 6}
    inside = {
        "/uploads": Change({}, lambda reply: leads_to(client(), reply, "Review the upload"), files=FILE),
        "/reviews/{token}": Change(
            {"confirm": 1}, lambda reply: leads_to(client(), reply, "Stored") and is_stored(reply)
        ),
        "/uploads/{upload_id:id}/undo": Change(
            {}, lambda _: not decision_list.open_disputes(*m.at), {"upload_id": upload}
        ),
        "/settings": Change(settings, lambda _: m.info.settings.days == 9),
        "/settings/apply": Change(version | {"policy": "two"}, lambda _: m.info.settings.policy == "two"),
        "/settings/holidays": Change(version | {"day": "2026-05-05"}, lambda _: m.info.options.extra_holidays),
        "/settings/programme": Change(version | {"name": "Named", "young_under": 20}, lambda _: m.info.name == "Named"),
        "/simulation": Change(
            {"seed": 1, "repeats": 2},
            lambda reply: leads_to(client(), reply, "") and evidence.stored_simulation(*m.at)[0],
        ),
        "/delete": Change({"confirm": "Trial"}, lambda _: "trial" not in slugs()),
    }
    return {"/p/{slug}" + path: change for path, change in (inside | _of_sites(m) | _of_teams(m)).items()} | {
        "/programmes": Change({"name": "Third"}, lambda _: "third" in slugs()),
        "/demo": Change({}, lambda _: "demo" in slugs()),
        "/api/programmes": Change({"name": "Third"}, lambda _: "third" in slugs(), as_json=True),
        "/api/programmes/{slug}/uploads": Change({}, is_stored, files=FILE),
    }


def _of_rollout(m):
    """A pilot takes more teams than the usual programme has."""
    fit, running = (Manager.of(m.workspace, slug) for slug in ("fit", "running"))
    proposal, home = pilots.pilot_state(*fit.at), "/p/{slug}/calendar"
    lots = {"version": fit.info.version, "first": proposal.first, "months": 6, "team": [t.id for t in proposal.chosen]}
    since = {"version": m.info.version, "since": "2025-09-01"}
    return {
        home + "/results": Change(since, lambda _: planned_against_done(*m.at).since),
        home + "/pilot": Change(lots, lambda _: fit.info.waiting, {"slug": "fit"}),
        home + "/pilot/end": Change(
            {"version": running.info.version}, lambda _: not running.info.waiting, {"slug": "running"}
        ),
    }


def _of_accounts(workspace, client, email):
    spare = accounts.find_account(workspace, "spare@example.org")

    def people():
        return {account.email: account for account in accounts.list_accounts(workspace)}

    def own_tokens():
        return [token.name for token in tokens.list_tokens(workspace, people()[email()].id)]

    def last_event():
        return str(audit.audit_trail(workspace)[0][0].what)

    def signs_in(address, reply):
        return reply is not None and sessions.sign_in(workspace, address, NEW_PASSWORD["password"], "127.0.0.1")

    account, ids = "/admin/accounts/{user_id:id}", {"user_id": spare.id}
    signing_in = {"email": spare.email, "password": PASSWORD}
    return {
        "/sign-in": Change(signing_in, lambda reply: reply is not None and "outreach_session" in reply.cookies),
        "/sign-out": Change({}, lambda _: client().get("/api/programmes").status_code == 401),
        "/account/password": Change(NEW_PASSWORD | {"current": PASSWORD}, lambda reply: signs_in(email(), reply)),
        "/account/tokens": Change({"name": "New"}, lambda _: "New" in own_tokens()),
        "/account/tokens/{token_id:id}/revoke": Change({}, lambda _: not own_tokens()),
        "/admin/accounts": Change(NEW_PASSWORD | {"email": "new@example.org"}, lambda _: "new@example.org" in people()),
        account: Change({"version": 1, "role": "manager"}, lambda _: people()[spare.email].role == "manager", ids),
        account + "/password": Change(NEW_PASSWORD, lambda reply: signs_in(spare.email, reply), ids),
        account + "/remove": Change({}, lambda _: spare.email not in people(), ids),
        "/admin/backup": Change({}, lambda reply: last_event() == "Downloaded a backup" and reply.content[:2] == b"PK"),
    }


def changes(manager, client, email):
    """By the route's pattern. `client` and `email` give those of whoever is trying."""
    of_accounts = _of_accounts(manager.workspace, client, email)
    return _of_programme(manager, client) | _of_reports(manager, email) | _of_rollout(manager) | of_accounts
