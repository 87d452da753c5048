"""One site, or one team, under two spellings. The files' records stay as they were written."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from sqlalchemy import delete, select

from app.errors import Refusal
from app.language import Note, _, counted, note, some
from app.names import natural
from app.planning.programme import NO_SITE_RULES, TeamRules
from app.records.comparison import SharedDay, joined_sites, shared_days
from app.records.decisions import Decision, SitesMerged, TeamsMerged
from app.records.record import Record, derive
from app.records.rule_edits import PERIODS, Rules, changed_fields
from app.records.sites import Site
from app.services.registry.consequences import Consequences, clients_note
from app.services.registry.deciding import UNSTORED, decide, newest_upload
from app.services.registry.rebuilding import load_record, rebuild
from app.services.rollout.waiting_teams import require_outside_pilot
from app.services.workspace import UnitOfWork, Workspace
from app.store.models import BookingRow, GrantRow, TeamRow


def _after(work: UnitOfWork, before: Record, what: SitesMerged | TeamsMerged) -> Record:
    decisions = [*before.sources.decisions, Decision(UNSTORED, what, newest_upload(work))]
    return derive(replace(before.sources, decisions=decisions))


def _consequences(
    before: Record, after: Record, subject: Note, notes: Sequence[Note], warnings: Sequence[Note]
) -> Consequences:
    days, (same, other) = shared_days(before, after), clients_note(before, after)
    if doubles := sum(day.is_doubled for day in days):
        text = counted(
            "On {n} day both have a visit with the same count in the files: one visit, entered twice.",
            "On {n} days both have a visit with the same count in the files: each is one visit, entered twice.",
            doubles,
        )
        other.insert(0, text)
    return Consequences(subject, (*notes, *same), (*warnings, *other), tuple(days))


def _added_up(days: Sequence[SharedDay]) -> tuple[tuple[date, int], ...]:
    return tuple((day.day, count) for day in days if not day.is_doubled for count in day.counts)


def _retirement(one: str, into: str, one_is_retired: bool, into_is_retired: bool) -> list[Note]:
    if one_is_retired == into_is_retired:
        return []
    retired, active = (one, into) if one_is_retired else (into, one)
    return [
        note(
            "{retired} is retired, but {active} is not, so after the merge it is in the plan.",
            retired=retired,
            active=active,
        )
    ]


def _loses(default: Rules, own: Rules, merged: Rules) -> bool:
    """Periods add up, but each other rule has one value."""
    return bool(set(changed_fields(default, own)) & set(changed_fields(own, merged)) - set(PERIODS))


def _site_warnings(record: Record, site: Site, into: Site) -> list[Note]:
    warnings = _retirement(site.name, into.name, site.retired, into.retired)
    if site.team != into.team:
        old, new = (record.teams[one.team].name for one in (site, into))
        warnings.append(note("It leaves {old} and is planned for {new}.", old=old, new=new))
    return warnings


def _site_merge(work: UnitOfWork, site_id: int, into_id: int) -> tuple[SitesMerged, Consequences]:
    if work.site(site_id) is work.site(into_id):
        raise Refusal(_("Choose another site to merge this one into."))
    before = load_record(work)
    site, into = (before.sites[before.at_of_id[key]] for key in (site_id, into_id))
    what = SitesMerged(before.ref(site), before.ref(into), restores=into.retired and not site.retired)
    after, warnings = _after(work, before, what), _site_warnings(before, site, into)
    visits = int((before.visits.table["at"] == before.at_of_id[site_id]).sum())
    notes = [
        counted(
            "Its {n} visit joins {other}, and later files with this spelling go there too.",
            "Its {n} visits join {other}, and later files with this spelling go there too.",
            visits,
            other=into.name,
        )
    ]
    if site.rules not in (NO_SITE_RULES, into.rules):
        if _loses(NO_SITE_RULES, site.rules, after.sites[after.at_of_id[into_id]].rules):
            warnings.append(
                note(
                    "Where their local knowledge differs, that of {other} applies, not that of {site}.",
                    site=site.name,
                    other=into.name,
                )
            )
        else:
            notes.append(note("Its local knowledge passes to {other}.", other=into.name))
    found = _consequences(
        before, after, note("Merge {site} into {other}", site=site.name, other=into.name), notes, warnings
    )
    return replace(what, added=_added_up(found.shared_days)), found


def site_merge_consequences(workspace: Workspace, slug: str, site_id: int, into_id: int) -> Consequences:
    with workspace.reading(slug) as work:
        return _site_merge(work, site_id, into_id)[1]


def _said(one: str, into: str, found: Consequences) -> Note:
    if doubles := sum(day.is_doubled for day in found.shared_days):
        return counted(
            "Merged {site} into {other}; {n} visit that both had now counts once",
            "Merged {site} into {other}; {n} visits that both had now count once",
            doubles,
            site=one,
            other=into,
        )
    return note("Merged {site} into {other}", site=one, other=into)


def merge_sites(workspace: Workspace, slug: str, site_id: int, into_id: int, stamp: str | None = None) -> None:
    """`stamp` is that of the consequences which the user was shown."""
    with workspace.editing(slug) as work:
        what, found = _site_merge(work, site_id, into_id)
        found.require_as_seen(stamp)
        decide(work, what, _said(work.site(site_id).name, work.site(into_id).name, found))
        rebuild(work)


def _has_promised(work: UnitOfWork, team: TeamRow) -> bool:
    promised = (BookingRow.status == "published") | BookingRow.pinned
    leaders = select(GrantRow.id).where(GrantRow.team_id == team.id)
    bookings = select(BookingRow.id).where(BookingRow.team_id == team.id, promised)
    return bool(team.feed_hash or work.session.scalar(leaders.limit(1)) or work.session.scalar(bookings.limit(1)))


def _require_nothing_promised(work: UnitOfWork, team: TeamRow, into: TeamRow) -> None:
    if not _has_promised(work, team):
        return
    if _has_promised(work, into):
        way_out = _(
            "So has {other}. Withdraw, unpin and revoke those of one team first, or move its sites and retire it.",
            other=into.name,
        )
    else:
        way_out = _("Merge {other} into this one instead, and rename it if need be.", other=into.name)
    lost = _("{team} has published or pinned visits, a leader or a calendar link, which would be lost.", team=team.name)
    raise Refusal(f"{lost} {way_out}")


def _team_merge(work: UnitOfWork, team: TeamRow, into: TeamRow) -> tuple[TeamsMerged, Consequences]:
    if team is into:
        raise Refusal(_("Choose another team to merge this one into."))
    _require_nothing_promised(work, team, into)
    require_outside_pilot(work, team)
    before, what = load_record(work), TeamsMerged(team.key, into.key, restores=into.retired and not team.retired)
    after, warnings = _after(work, before, what), _retirement(team.name, into.name, team.retired, into.retired)
    notes = [
        note("Its sites and visits join {other}, and later files with this spelling go there too.", other=into.name)
    ]
    if joined := sorted(
        (after.sites[at].name for at, n in Counter(joined_sites(before, after).values()).items() if n > 1), key=natural
    ):
        warnings.append(
            note(
                "Both teams have a site with each of these names, and the two become one: {sites}.",
                sites=some(joined, 20),
            )
        )
    if team.rules not in (TeamRules(), into.rules):
        if _loses(TeamRules(), team.rules, after.teams[into.key].rules):
            warnings.append(
                note(
                    "Where their working days differ, those of {other} apply, not those of {team}.",
                    team=team.name,
                    other=into.name,
                )
            )
        else:
            warnings.append(note("Its working days pass to {other}.", other=into.name))
    found = _consequences(
        before, after, note("Merge {site} into {other}", site=team.name, other=into.name), notes, warnings
    )
    return replace(what, added=_added_up(found.shared_days)), found


def team_merge_consequences(workspace: Workspace, slug: str, team_id: int, into_id: int) -> Consequences:
    with workspace.reading(slug) as work:
        return _team_merge(work, work.team(team_id), work.team(into_id))[1]


def merge_teams(workspace: Workspace, slug: str, team_id: int, into_id: int, stamp: str | None = None) -> None:
    with workspace.editing(slug) as work:
        team, into = work.team(team_id), work.team(into_id)
        what, found = _team_merge(work, team, into)
        found.require_as_seen(stamp)
        work.session.execute(delete(BookingRow).where(BookingRow.team_id == team.id, BookingRow.status == "draft"))
        team.draft_stamp, team.redraft = "", None
        decide(work, what, _said(team.name, into.name, found))
        rebuild(work)
