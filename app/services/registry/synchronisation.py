"""Keep the stored teams and sites in step with the record. Nothing else makes or deletes their rows."""

from collections.abc import Mapping, Sequence

from sqlalchemy import select

from app.names import fold
from app.records.decisions import SiteRulesSet, teams_named
from app.records.effect import effects_of
from app.records.record import Record
from app.records.sites import Site
from app.services.registry.deciding import standing
from app.services.workspace import UnitOfWork
from app.store.database import MOST_IDS
from app.store.documents import Disagreement
from app.store.frames import insert_rows
from app.store.models import BookingRow, DecisionRow, GrantRow, SiteRow, TeamRow

_UNSHOWN = (
    *("label", "name", "search_key", "code", "district", "sharing"),
    *("listed_min_months", "listed_max_months", "present", "same_as"),
)
_SHOWN = ("spelling", "team_id", "latitude", "longitude", "retired", "rules")  # on a form


def _assign(row: SiteRow | TeamRow | DecisionRow, **values: object) -> bool:
    """Touch only what differs, so that an unchanged row is not written again. True if a stored row changed."""
    changed = {name: value for name, value in values.items() if row.id is None or getattr(row, name) != value}
    for name, value in changed.items():
        setattr(row, name, value)
    return bool(changed) and row.id is not None


def _assign_shown(row: SiteRow | TeamRow, **values: object) -> None:
    """What a form shows: one that was opened before this changed is refused."""
    if _assign(row, **values):
        row.version += 1


def _store_teams(work: UnitOfWork, record: Record) -> dict[str, TeamRow]:
    rows = {t.key: t for t in work.session.scalars(select(TeamRow).where(TeamRow.programme_id == work.programme.id))}
    begins = min((row.calendar_start for row in rows.values() if row.calendar_start), default=None)
    for key, team in record.teams.items():
        if key not in rows:
            rows[key] = TeamRow(programme_id=work.programme.id, key=key, calendar_start=begins)
        else:
            work.programme.version += team.rules.days != rows[key].rules.days  # the settings form shows them too
        _assign_shown(rows[key], name=team.name, retired=team.retired, rules=team.rules)
    for key, row in rows.items():
        _assign(row, present=key in record.teams)
    work.session.add_all(rows.values())
    work.session.flush()
    return rows


def _forget_unused(work: UnitOfWork, record: Record, sites: Sequence[SiteRow], teams: Sequence[TeamRow]) -> None:
    """An undone upload leaves no names behind, unless someone has built on them. `sites` are no longer present."""
    decided = [decision.what for decision in record.sources.decisions]
    wanted = {*record.claims, *(what.rules.served_with for what in decided if isinstance(what, SiteRulesSet))}
    named = {key for what in decided for key in teams_named(what)}
    wanted |= {report.site for report in record.sources.reports}
    named |= {report.spelling.team for report in record.sources.reports}
    gone = [site for site in sites if not (site.same_as or site.id in wanted)]
    idle = [team for team in teams if not (team.present or team.key in named or team.published_until or team.feed_hash)]
    if not gone and not idle:
        return
    session, by_hand = work.session, (BookingRow.status != "draft") | BookingRow.pinned
    query = select(BookingRow.site_id, BookingRow.team_id).join(TeamRow)
    booked = session.execute(query.where(TeamRow.programme_id == work.programme.id, by_hand).distinct()).all()
    doomed = {site.id for site in gone} - {site for site, _team in booked}
    for site in (site for site in gone if site.id in doomed):
        session.delete(site)
    session.flush()
    needed = {site.team_id for site in sites if site.id not in doomed} | {team for _site, team in booked}
    led = set(session.scalars(select(GrantRow.team_id)))
    for team in (team for team in idle if team.id not in needed and team.id not in led):
        session.delete(team)


def _values(site: Site, team_id: int) -> tuple[object, ...]:
    """Those of `_UNSHOWN`, then of `_SHOWN`."""
    filed = site.filed
    search_key = "\t".join(map(fold, (site.name, filed.name, filed.code, filed.district)))
    return (
        *(filed.label, site.name, search_key, filed.code, filed.district, filed.sharing),
        *(site.listed_min_months, site.listed_max_months, True, None),
        *(site.spelling, team_id, site.latitude, site.longitude, site.retired, site.rules),
    )


def _site_rows(work: UnitOfWork, ids: Sequence[int]) -> dict[int, SiteRow]:
    ours = select(SiteRow).where(SiteRow.programme_id == work.programme.id)
    rows = work.session.scalars(ours.where(SiteRow.id.in_(ids)) if len(ids) <= MOST_IDS else ours) if ids else ()
    return {row.id: row for row in rows}


def _add_sites(work: UnitOfWork, sites: Sequence[tuple[object, ...]], last_id: int) -> Sequence[int]:
    """Their ids, which rise in the order of insertion. Nobody else adds any while the programme is locked."""
    if not sites:
        return []
    rows = [(work.programme.id, 1, *values) for values in sites]
    insert_rows(work.session, SiteRow, ("programme_id", "version", *_UNSHOWN, *_SHOWN), rows)
    added = select(SiteRow.id).where(SiteRow.programme_id == work.programme.id, SiteRow.id > last_id)
    return work.session.scalars(added.order_by(SiteRow.id)).all()


def store_sites_and_teams(work: UnitOfWork, record: Record) -> tuple[dict[str, TeamRow], list[int]]:
    """The teams by key, and the sites' ids in the record's order. Only sites that differ are loaded as rows."""
    session, teams = work.session, _store_teams(work, record)
    columns = select(SiteRow.id, *(getattr(SiteRow, name) for name in (*_UNSHOWN, *_SHOWN)))
    found = session.connection().execute(columns.where(SiteRow.programme_id == work.programme.id))
    stored = {row[0]: row[1:] for row in found.all()}
    ids, team_ids = [site.id or 0 for site in record.sites], {key: team.id for key, team in teams.items()}
    wanted = (_values(site, team_ids[site.team]) for site in record.sites)
    differing = [(key, values) for key, values in zip(ids, wanted, strict=True) if stored.get(key) != values]
    gone = sorted(stored.keys() - ids)
    loaded = _site_rows(work, [*(key for key, _values in differing if key), *gone])
    for key, values in (pair for pair in differing if pair[0]):
        _assign(loaded[key], **dict(zip(_UNSHOWN, values, strict=False)))
        _assign_shown(loaded[key], **dict(zip(_SHOWN, values[len(_UNSHOWN) :], strict=True)))
    added = iter(_add_sites(work, [values for key, values in differing if not key], max(stored, default=0)))
    ids = [key or next(added) for key in ids]
    for key in gone:
        into = record.at_of_id.get(key)
        _assign(loaded[key], present=False, same_as=None if into is None else ids[into], category=None)
    _forget_unused(work, record, [loaded[key] for key in gone], list(teams.values()))
    return {key: teams[key] for key in record.teams}, ids


def store_effects(work: UnitOfWork, record: Record, teams: Mapping[str, TeamRow], site_ids: Sequence[int]) -> None:
    effects = effects_of(record)
    for row in work.session.scalars(standing(work)):
        effect = effects[row.id]
        dispute = effect.dispute
        _assign(
            row,
            state=effect.state,
            site_id=None if effect.at is None else site_ids[effect.at],
            team_id=teams[effect.team].id if effect.team else None,
            disagreement=Disagreement(dispute.visit.day, dispute.corrected, dispute.in_files) if dispute else None,
        )
