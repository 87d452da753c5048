"""Release 1.0's calls on a programme's ledger, answered from today's record."""

from dataclasses import replace

import numpy as np
from sqlalchemy import select

from app.compat.identity import Aliases, Identities, Identity
from app.compat.ledger import Ledger, ledger_facts
from app.compat.spellings import TeamAlias
from app.intake.report import VISIT_COLUMNS
from app.names import fold
from app.records.decisions import SiteAdded, TeamsMerged, VisitCorrected
from app.records.identity.labels import Label, Places
from app.records.record import Record
from app.services.ingest import upload_history
from app.services.ingest.uploads import Upload, upload_of
from app.services.registry.deciding import standing
from app.services.registry.decision_list import decision_row
from app.services.registry.rebuilding import load_record
from app.services.registry.second_thoughts import take_back
from app.services.registry.synchronisation import store_sites_and_teams
from app.services.workspace import UnitOfWork, Workspace
from app.store.documents import UploadSummary
from app.store.models import DecisionRow, SiteRow, TeamRow, UploadRow


def _identities(record: Record) -> Identities:
    sites = []
    aliases: dict[Label, Label] = {}
    for site in record.sites:
        filed, writings = site.filed, [w for origin in site.origins for w in origin.all_writings]
        key = filed.label._replace(team=site.team)
        labels = frozenset(writing.label for writing in writings)
        sites.append(Identity(key, key, filed.name, filed.code, filed.district, filed.team, filed.sharing, labels))
        given = filed.label._replace(name=fold(site.spelling))
        aliases |= {label._replace(team=team): key for label in {*labels, given} for team in site.teams}
    teams = {
        name: record.keys.final(record.keys.own(name)) for name in (*record.keys.given, *record.entries["own_team"])
    }
    position = {site.key._replace(team=""): at for at, site in enumerate(sites)} | {
        s.key: at for at, s in enumerate(sites)
    }
    position |= {
        Label(s.key.code, "", "", team): at for at, s in enumerate(sites) if s.code for team in ("", s.key.team)
    }
    at, by = (np.concatenate([record.entries[name], record.listings[name]]) for name in ("at", "by"))
    places = Places(sorted((site.key._replace(team=""), site.key.team) for site in sites))
    names = {key: team.name for key, team in record.teams.items()}
    return Identities(sites, names, at, by, places, Aliases(teams, aliases), position)


def load_ledger(work: UnitOfWork) -> Ledger:
    record = load_record(work)
    sites, visits = record.sites, record.visits.table
    named = visits.assign(
        team=[record.teams[key].name for key in visits["by"]],
        site=[sites[at].spelling for at in visits["at"]],
        code=[sites[at].filed.code for at in visits["at"]],
        district=[sites[at].filed.district for at in visits["at"]],
        action="replace",
    )
    facts = ledger_facts(record.entries, record.listings, len(sites))
    entries = record.entries[[*VISIT_COLUMNS, "action", "upload", "at", "by"]]
    return Ledger(_identities(record), entries, named.join(facts[["latitude", "longitude"]], on="at"), facts)


def synchronise(work: UnitOfWork, ledger: Ledger) -> tuple[dict[str, TeamRow], list[SiteRow]]:
    """`ledger` is that of `load_ledger`, whose sites are in the record's order."""
    teams, ids = store_sites_and_teams(work, load_record(work))
    return teams, [work.session.get_one(SiteRow, key) for key in ids]


def merged_into(workspace: Workspace, slug: str, team_id: int) -> list[TeamAlias]:
    with workspace.reading(slug) as work:
        key, rows = work.team(team_id).key, work.session.scalars(standing(work))
        merges = [(row.what, row.said) for row in rows if isinstance(row.what, TeamsMerged) and row.what.into == key]
        return [TeamAlias(what.team, key, None, str(said.values["site"])) for what, said in merges]


def _as_upload(row: DecisionRow) -> Upload | None:
    """Corrections and added sites stood in the upload history. They go by the negative of their decision's id."""
    name = str(row.said.values.get("site", row.said.values.get("name", "")))
    if row.at and isinstance(row.what, SiteAdded):
        return Upload(
            -row.id, "sites", name, row.by, row.at, row.taken_back_at, UploadSummary(listed_sites=1, new_sites=1)
        )
    if row.at and isinstance(row.what, VisitCorrected):
        day = row.what.parts[0].day if row.what.parts else None
        summary = replace(UploadSummary(changed=1, first=day, last=day), notes=(row.said,))
        return Upload(-row.id, "correction", name, row.by, row.at, row.taken_back_at, summary)
    return None


def list_uploads(workspace: Workspace, slug: str, page: int = 1) -> tuple[list[Upload], int]:
    with workspace.reading(slug) as work:
        session, ours = work.session, work.programme.id
        found = [
            ((row.id, 0), upload_of(row))
            for row in session.scalars(select(UploadRow).where(UploadRow.programme_id == ours))
        ]
        for row in session.scalars(select(DecisionRow).where(DecisionRow.programme_id == ours)):
            found += [((row.after_upload, row.id), upload)] if (upload := _as_upload(row)) else []
    newest_first, size = (
        [upload for _key, upload in sorted(found, key=lambda pair: pair[0], reverse=True)],
        upload_history.PAGE,
    )
    return newest_first[(page - 1) * size : page * size], len(found)


def find_upload(workspace: Workspace, slug: str, upload_id: int) -> Upload:
    if upload_id < 0:
        with workspace.reading(slug) as work:
            if upload := _as_upload(decision_row(work, -upload_id)):
                return upload
    return upload_history.find_upload(workspace, slug, upload_id)


def undo_upload(workspace: Workspace, slug: str, upload_id: int) -> None:
    if upload_id < 0:
        take_back(workspace, slug, -upload_id)
    else:
        upload_history.undo_upload(workspace, slug, upload_id)
